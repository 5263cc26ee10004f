// Walks an SVG as a renderer would, and notes what is painted. Clips count as the boxes round them; masks and filters
// are passed over.
import { boxOfSubpaths, overlapOf, transformedBox, unionOf } from '../../core/drawing/boxes.ts';
import type { Drawing } from '../../core/drawing/drawing.ts';
import { scaleOfMatrix } from '../../core/drawing/path-builder.ts';
import { Recorder } from '../../core/drawing/recorder.ts';
import type { Size } from '../../core/drawing/vector-document.ts';
import { chained, IDENTITY, type Matrix } from '../../core/geometry/matrix.ts';
import type { Box } from '../../core/image/region.ts';
import { FileError } from '../file-error.ts';
import { lengthOf, matrixOf, viewBoxMatrix, viewBoxOf } from './lengths.ts';
import { idIn, opacityOf, paintOf, strokeOf } from './paints.ts';
import { childElements, descendants, type SvgElement } from './parse-svg.ts';
import { subpathsOf } from './shapes.ts';
import { cascadeOf, type Style } from './styles.ts';
import { textRunsOf } from './text.ts';

interface Context {
  readonly matrix: Matrix;
  readonly clip: Box;
  readonly style: Style;
  readonly opacity: number;
  readonly viewport: Size;
  /** The elements being drawn through <use>, so that a loop of them ends. */
  readonly using: readonly SvgElement[];
}

/** Elements that use one another can stand for billions. */
const MAX_ELEMENTS = 1_000_000;

const shift = (x: number, y: number): Matrix => [1, 0, 0, 1, x, y];

/** `root` has its width and height in plain numbers. */
export function readElements(root: SvgElement, placement: Matrix, size: Size): Drawing {
  const recorder = new Recorder(size);
  const context = { matrix: placement, clip: recorder.bounds, style: {}, opacity: 1, viewport: size, using: [] };
  new Walker(root, recorder).visit(root, context);
  return recorder.finish();
}

class Walker {
  readonly #recorder: Recorder;
  readonly #byId: ReadonlyMap<string | undefined, SvgElement>;
  readonly #cascade: ReturnType<typeof cascadeOf>;
  #visited = 0;

  constructor(root: SvgElement, recorder: Recorder) {
    const elements = descendants(root);
    this.#recorder = recorder;
    this.#byId = new Map(
      elements
        .filter(({ attributes }) => attributes.id)
        .map((e) => [e.attributes.id, e] as const)
        .reverse(),
    );
    this.#cascade = cascadeOf(elements);
  }

  visit(element: SvgElement, outer: Context) {
    if (++this.#visited > MAX_ELEMENTS) throw new FileError('This SVG draws more than a million elements.');
    const style = this.#cascade(element, outer.style);
    if (style.display === 'none') return;
    const matrix = chained(matrixOf(style.transform), outer.matrix);
    const clip = this.#clipped(outer, matrix, style);
    const context = { ...outer, matrix, clip, style, opacity: outer.opacity * opacityOf(style.opacity) };
    if (element.name === 'svg') this.#enter(element, rectangleOf(element, context.viewport), context);
    else if (element.name === 'use') this.#use(element, context);
    else if (element.name === 'g' || element.name === 'a') this.#visitChildren(element, context);
    else if (element.name === 'switch')
      childElements(element)
        .slice(0, 1)
        .forEach((child) => this.visit(child, context));
    else if (context.opacity && !/hidden|collapse/.test(style.visibility ?? '')) this.#paint(element, context);
  }

  #visitChildren(element: SvgElement, context: Context) {
    for (const child of childElements(element)) this.visit(child, context);
  }

  #clipped({ clip, viewport }: Context, matrix: Matrix, style: Style) {
    const path = this.#byId.get(idIn(style['clip-path']));
    if (!path || path.attributes.clipPathUnits === 'objectBoundingBox') return clip;
    const within = (element: SvgElement, outer: Matrix) => chained(matrixOf(element.attributes.transform), outer);
    const boxes = childElements(path).map((child) => {
      const [used, own] = [this.#byId.get(idIn(child.attributes.href)), within(child, within(path, matrix))];
      return boxOfSubpaths(subpathsOf(used ?? child, used ? within(used, own) : own, viewport));
    });
    return overlapOf(clip, unionOf(boxes));
  }

  /** An <svg> or a <symbol> sets up a viewport of its own. */
  #enter(element: SvgElement, box: Box, context: Context) {
    const size = { width: box.right - box.left, height: box.bottom - box.top };
    const spills = /visible|auto/.test(context.style.overflow ?? '');
    this.#visitChildren(element, {
      ...context,
      matrix: chained(chained(viewBoxMatrix(element, size), shift(box.left, box.top)), context.matrix),
      clip: spills ? context.clip : overlapOf(context.clip, transformedBox(box, context.matrix)),
      viewport: viewBoxOf(element) ?? size,
    });
  }

  #use(element: SvgElement, outer: Context) {
    const used = this.#byId.get(idIn(element.attributes.href));
    if (!used || outer.using.includes(used)) return;
    const box = rectangleOf(element, outer.viewport);
    const context = { ...outer, using: [...outer.using, used] };
    if (used.name === 'symbol') this.#enter(used, box, { ...context, style: this.#cascade(used, outer.style) });
    else this.visit(used, { ...context, matrix: chained(shift(box.left, box.top), outer.matrix) });
  }

  #paint(element: SvgElement, context: Context) {
    const { matrix, clip, style, opacity, viewport } = context;
    if (element.name === 'text') {
      for (const run of textRunsOf(element, style, this.#cascade, matrix, viewport)) this.#recorder.text(run, clip);
    } else if (element.name === 'image') {
      if (element.attributes.href) this.#recorder.image(transformedBox(rectangleOf(element, viewport), matrix), clip);
    } else {
      const scale = style['vector-effect'] === 'non-scaling-stroke' ? 1 : scaleOfMatrix(matrix);
      const fill = element.name === 'line' ? undefined : paintOf(style, 'fill', opacity);
      this.#recorder.path({
        subpaths: subpathsOf(element, matrix, viewport),
        fill,
        stroke: strokeOf(style, opacity, scale),
        clip,
      });
      this.#markVertices(element, context);
    }
  }

  /** Markers that turn with the line are arrowheads, and left out. */
  #markVertices(element: SvgElement, context: Context) {
    const { style, viewport, using } = context;
    const markers = ['start', 'mid', 'end'].map((place) =>
      this.#byId.get(idIn(style[`marker-${place}`] ?? style.marker)),
    );
    if (!markers.some(Boolean)) return;
    const vertices = subpathsOf(element, IDENTITY, viewport).flatMap(({ points, curved }) => (curved ? [] : points));
    vertices.forEach(({ px, py }, index) => {
      const marker = markers[index === 0 ? 0 : index < vertices.length - 1 ? 1 : 2];
      if (!marker || using.includes(marker) || marker.attributes.orient?.startsWith('auto')) return;
      const { refX = 0, refY = 0, markerWidth = 3, markerHeight = 3, markerUnits } = marker.attributes;
      const [fit] = viewBoxMatrix(marker, { width: Number(markerWidth), height: Number(markerHeight) });
      const scale = fit * (markerUnits === 'userSpaceOnUse' ? 1 : (lengthOf(style['stroke-width'], 0) ?? 1));
      const matrix = chained(
        [scale, 0, 0, scale, px - Number(refX) * scale, py - Number(refY) * scale],
        context.matrix,
      );
      this.#visitChildren(marker, { ...context, matrix, style: this.#cascade(marker, {}), using: [...using, marker] });
    });
  }
}

function rectangleOf({ attributes }: SvgElement, { width, height }: Size): Box {
  const [left, top] = [lengthOf(attributes.x, width) ?? 0, lengthOf(attributes.y, height) ?? 0];
  const [right, bottom] = [
    left + (lengthOf(attributes.width, width) ?? width),
    top + (lengthOf(attributes.height, height) ?? height),
  ];
  return { left, top, right, bottom };
}
