import svgpath from 'svgpath';
import type { Subpath } from '../../core/drawing/drawing.ts';
import { PathBuilder } from '../../core/drawing/path-builder.ts';
import type { Size } from '../../core/drawing/vector-document.ts';
import type { Matrix } from '../../core/geometry/matrix.ts';
import { lengthOf, numbersIn } from './lengths.ts';
import type { SvgElement } from './parse-svg.ts';

/** Nothing for an element that is not a shape. A rectangle's corners are left square. */
export function subpathsOf(element: SvgElement, matrix: Matrix, viewport: Size): Subpath[] {
  const data = pathDataOf(element, viewport);
  if (!data) return [];
  const path = new PathBuilder(matrix);
  svgpath(data)
    .abs()
    .unshort()
    .unarc()
    .iterate((segment, _index, x, y) => {
      if (segment[0] === 'M') path.moveTo(segment[1], segment[2]);
      else if (segment[0] === 'L') path.lineTo(segment[1], segment[2]);
      else if (segment[0] === 'H') path.lineTo(segment[1], y);
      else if (segment[0] === 'V') path.lineTo(x, segment[1]);
      else if (segment[0] === 'C') path.curveTo(segment[1], segment[2], segment[3], segment[4], segment[5], segment[6]);
      else if (segment[0] === 'Q') path.quadraticTo(segment[1], segment[2], segment[3], segment[4]);
      else path.close();
    });
  return path.finish();
}

function pathDataOf({ name, attributes }: SvgElement, viewport: Size) {
  const across = (key: string) => lengthOf(attributes[key], viewport.width) ?? 0;
  const down = (key: string) => lengthOf(attributes[key], viewport.height) ?? 0;
  const ellipse = (rx: number, ry: number) => {
    const half = (direction: number) => `a${rx} ${ry} 0 0 1 ${2 * rx * direction} 0`;
    return rx > 0 && ry > 0 ? `M${across('cx') - rx} ${down('cy')}${half(1)}${half(-1)}z` : undefined;
  };
  switch (name) {
    case 'path':
      return attributes.d;
    case 'line':
      return `M${across('x1')} ${down('y1')}L${across('x2')} ${down('y2')}`;
    case 'polyline':
    case 'polygon':
      return `M${numbersIn(attributes.points).join(' ')}${name === 'polygon' ? 'z' : ''}`;
    case 'rect':
      return across('width') > 0 && down('height') > 0
        ? `M${across('x')} ${down('y')}h${across('width')}v${down('height')}h${-across('width')}z`
        : undefined;
    case 'circle':
      return ellipse(across('r'), across('r'));
    case 'ellipse':
      return ellipse(across('rx'), down('ry'));
    default:
      return undefined;
  }
}
