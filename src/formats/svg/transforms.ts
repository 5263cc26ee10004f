// CSS can move an element in ways that SVG's own `transform` cannot, and that not every renderer follows. Each is
// turned into a plain matrix or attribute first, so that the paths and the picture agree.
import { heightOf, widthOf } from '../../core/drawing/boxes.ts';
import type { Size } from '../../core/drawing/vector-document.ts';
import { chained, type Matrix } from '../../core/geometry/matrix.ts';
import type { Box } from '../../core/image/region.ts';
import { extentOf } from './extent.ts';
import { lengthOf, matrixOf, rectangleOf, shift, viewBoxOf } from './lengths.ts';
import { childElements, descendants, elementsById, textOf, type SvgElement } from './parse-svg.ts';
import { cascadeOf, type Style } from './styles.ts';

const GEOMETRY = ['cx', 'cy', 'r', 'rx', 'ry', 'x', 'y', 'width', 'height'];
const SHAPES = ['circle', 'ellipse', 'rect'];
const MOVING = new RegExp(String.raw`(?<![\w-])(transform|translate|rotate|scale|${GEOMETRY.join('|')})\s*:`, 'i');

const DEGREES: Readonly<Partial<Record<string, number>>> = { rad: 180 / Math.PI, grad: 0.9, turn: 360 };
const degreesIn = (angle: string) => parseFloat(angle) * (DEGREES[/[a-z]*$/.exec(angle)?.[0] ?? ''] ?? 1);
const partsOf = (text: string) => text.trim().split(/[\s,]+/);

/** One function of CSS as SVG writes it. Percentages are of `box`. */
function plainFunction(name: string, [first, second, ...rest]: readonly (string | undefined)[], box: Box): string {
  const [across, down] = [widthOf(box), heightOf(box)].map((whole) => (text?: string) => lengthOf(text, whole) ?? 0);
  const factor = (text?: string) => lengthOf(text, 1) ?? 1;
  const plain: Readonly<Partial<Record<string, string>>> = {
    translate: `translate(${across(first)} ${down(second)})`,
    translatex: `translate(${across(first)} 0)`,
    translatey: `translate(0 ${down(first)})`,
    scale: `scale(${factor(first)} ${factor(second ?? first)})`,
    scalex: `scale(${factor(first)} 1)`,
    scaley: `scale(1 ${factor(first)})`,
    rotate: `rotate(${[degreesIn(first ?? '0'), second, ...rest].join(' ').trim()})`,
    skewx: `skewX(${degreesIn(first ?? '0')})`,
    skewy: `skewY(${degreesIn(first ?? '0')})`,
    matrix: `matrix(${[first, second, ...rest].join(' ')})`,
  };
  return plain[name.replace(/(?<=translate|scale)3d$|(?<=rotate)z$/, '')] ?? '';
}

const EDGES: Style = { left: '0%', top: '0%', center: '50%', right: '100%', bottom: '100%' };

function originIn(text: string, box: Box): [number, number] {
  const [first, second = 'center'] = partsOf(text.toLowerCase());
  const isSwapped = /top|bottom/.test(first) || /left|right/.test(second);
  const [x, y] = (isSwapped ? [second, first] : [first, second]).map((part) => EDGES[part] ?? part);
  return [box.left + (lengthOf(x, widthOf(box)) ?? 0), box.top + (lengthOf(y, heightOf(box)) ?? 0)];
}

function matrixIn(style: Style, box: Box): Matrix {
  const singles = ['translate', 'rotate', 'scale'].map((name) => (style[name] ? `${name}(${style[name]})` : ''));
  const functions = `${singles.join('')}${style.transform ?? ''}`.toLowerCase().matchAll(/(\w+)\s*\(([^)]*)\)/g);
  const list = Array.from(functions, ([, name, values]) =>
    values === 'none' ? '' : plainFunction(name, partsOf(values), box),
  );
  const [x, y] = originIn(style['transform-origin'] ?? '0 0', box);
  return chained(chained(shift(-x, -y), matrixOf(list.join(' '))), shift(x, y));
}

/** It outranks any rule of a style sheet. */
const plainStyle = (matrix: string) =>
  [
    `transform:${matrix}`,
    'transform-origin:0 0',
    'transform-box:view-box',
    'translate:none',
    'rotate:none',
    'scale:none',
  ]
    .map((declaration) => `;${declaration} !important`)
    .join('');

/** Changes the attributes of a freshly parsed file. `root` has its width and height in plain numbers. */
export function flattenTransforms(root: SvgElement, size: Size): void {
  const elements = descendants(root);
  const mayMove = (element: SvgElement) =>
    element.attributes['transform-origin'] ??
    MOVING.test(element.name === 'style' ? textOf(element) : (element.attributes.style ?? ''));
  if (!elements.some(mayMove)) return;
  const file = { byId: elementsById(elements), cascade: cascadeOf(elements) };

  // Children first, since a group's box rests on theirs.
  function flatten(element: SvgElement, outer: Style, viewport: Size): void {
    const style = file.cascade(element, outer);
    const own = rectangleOf(element, viewport);
    const inner =
      viewBoxOf(element) ?? (element.name === 'svg' ? { width: widthOf(own), height: heightOf(own) } : viewport);
    for (const child of childElements(element)) flatten(child, style, inner);
    for (const name of SHAPES.includes(element.name) ? GEOMETRY : []) {
      if (lengthOf(style[name], 1) !== undefined) element.attributes[name] = style[name];
    }
    const isPlain = style.transform === element.attributes.transform && !style['transform-origin'];
    const isOwnBox = /(fill|stroke|content|border)-box/.test(style['transform-box'] ?? '');
    if (element === root || (isPlain && !isOwnBox && !(style.translate ?? style.rotate ?? style.scale))) return;
    const view = { left: 0, top: 0, right: viewport.width, bottom: viewport.height };
    const matrix = matrixIn(style, isOwnBox ? extentOf(element, style, viewport, file) : view);
    if (!matrix.every(Number.isFinite)) return;
    const transform = `matrix(${matrix.join()})`;
    Object.assign(element.attributes, { transform, style: (element.attributes.style ?? '') + plainStyle(transform) });
  }
  flatten(root, {}, size);
}
