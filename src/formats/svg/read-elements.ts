// Walks an SVG as a renderer would, and notes what is painted. Filters are passed over.
import { heightOf, transformedBox, widthOf } from '../../core/drawing/boxes.ts';
import { stencilOf, stencilOfMask, through, withinBox, type Clip } from '../../core/drawing/clip.ts';
import type { Drawing } from '../../core/drawing/drawing.ts';
import { scaleOfMatrix } from '../../core/drawing/path-builder.ts';
import { Recorder } from '../../core/drawing/recorder.ts';
import type { Size } from '../../core/drawing/vector-document.ts';
import { chained, IDENTITY, type Matrix } from '../../core/geometry/matrix.ts';
import type { Box } from '../../core/image/region.ts';
import { FileError } from '../file-error.ts';
import { extentOf, type SvgFile } from './extent.ts';
import { lengthOf, matrixOf, rectangleOf, shift, viewBoxMatrix, viewBoxOf } from './lengths.ts';
import { idIn, opacityOf, paintOf, strokeOf } from './paints.ts';
import { childElements, descendants, elementsById, type SvgElement } from './parse-svg.ts';
import { subpathsOf } from './shapes.ts';
import { cascadeOf, type Style } from './styles.ts';
import { textRunsOf } from './text.ts';

interface Context {
  /** That of the figure, or of the mask that is being drawn. */
  readonly recorder: Recorder;
  readonly matrix: Matrix;
  readonly clip: Clip;
  readonly style: Style;
  readonly opacity: number;
  readonly viewport: Size;
  /** The elements being drawn by reference, so that a loop of them ends. */
  readonly using: readonly SvgElement[];
}

/** Elements that use one another can stand for billions. */
const MAX_ELEMENTS = 1_000_000;

/** `root` has its width and height in plain numbers. */
export function readElements(root: SvgElement, placement: Matrix, size: Size): Drawing {
  const recorder = new Recorder(size);
  const context = {
    recorder,
    matrix: placement,
    clip: recorder.whole,
    style: {},
    opacity: 1,
    viewport: size,
    using: [],
  };
  new Walker(root, size).visit(root, context);
  return recorder.finish();
}

class Walker {
  readonly #size: Size;
  readonly #byId: SvgFile['byId'];
  readonly #cascade: SvgFile['cascade'];
  /** Of clipping paths and their parts, which a chart may use for each of its marks. */
  readonly #clipStyles = new Map<SvgElement, Style>();
  #visited = 0;

  constructor(root: SvgElement, size: Size) {
    const elements = descendants(root);
    this.#size = size;
    this.#byId = elementsById(elements);
    this.#cascade = cascadeOf(elements);
  }

  visit(element: SvgElement, outer: Context) {
    if (++this.#visited > MAX_ELEMENTS) throw new FileError('This SVG draws more than a million elements.');
    const style = this.#cascade(element, outer.style);
    if (style.display === 'none') return;
    const matrix = chained(matrixOf(style.transform), outer.matrix);
    const own = { ...outer, matrix, style, opacity: outer.opacity * opacityOf(style.opacity) };
    const context = this.#masked(element, this.#clipped(element, own));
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

  /** From shares of an element's bounding box to pixels. */
  #byExtent(element: SvgElement, { style, viewport, matrix }: Context): Matrix {
    const box = extentOf(element, style, viewport, { byId: this.#byId, cascade: this.#cascade });
    return box.left > box.right ? matrix : chained([widthOf(box), 0, 0, heightOf(box), box.left, box.top], matrix);
  }

  #clipStyle(element: SvgElement, outer: Style): Style {
    const style = this.#clipStyles.get(element) ?? this.#cascade(element, outer);
    this.#clipStyles.set(element, style);
    return style;
  }

  #clipped(element: SvgElement, context: Context, reference = context.style['clip-path']): Context {
    const path = this.#byId.get(idIn(reference));
    if (!path || context.using.includes(path)) return context;
    const units =
      path.attributes.clipPathUnits === 'objectBoundingBox' ? this.#byExtent(element, context) : context.matrix;
    const within = (part: SvgElement, outer: Matrix) => chained(matrixOf(part.attributes.transform), outer);
    const pathStyle = this.#clipStyle(path, {});
    const outlines = childElements(path).flatMap((child) => {
      const [used, style] = [this.#byId.get(idIn(child.attributes.href)), this.#clipStyle(child, pathStyle)];
      if (style.display === 'none') return [];
      const [own, { left, top }] = [within(child, within(path, units)), rectangleOf(child, context.viewport)];
      const matrix = used ? within(used, chained(shift(left, top), own)) : own;
      return {
        subpaths: subpathsOf(used ?? child, matrix, context.viewport),
        isEvenOdd: style['clip-rule'] === 'evenodd',
      };
    });
    const clipped = { ...context, clip: through(context.clip, stencilOf(outlines)), using: [...context.using, path] };
    // A clipping path can be clipped in its turn.
    return { ...this.#clipped(element, clipped, pathStyle['clip-path'] ?? ''), using: context.using };
  }

  #masked(element: SvgElement, context: Context): Context {
    const mask = this.#byId.get(idIn(context.style.mask ?? context.style['mask-image']));
    if (mask?.name !== 'mask' || context.using.includes(mask)) return context;
    const { maskUnits, maskContentUnits, x, y, width, height } = mask.attributes;
    const [recorder, style] = [new Recorder(this.#size), this.#cascade(mask, {})];
    const isInUserSpace = maskUnits === 'userSpaceOnUse';
    // Unless it is stated, the region is round the element or the viewport, and cuts off no mark.
    const attributes = { x: x ?? '-10%', y: y ?? '-10%', width: width ?? '120%', height: height ?? '120%' };
    const region = () =>
      isInUserSpace
        ? transformedBox(rectangleOf({ attributes }, context.viewport), context.matrix)
        : transformedBox(rectangleOf({ attributes }, { width: 1, height: 1 }), this.#byExtent(element, context));
    this.#visitChildren(mask, {
      ...context,
      recorder,
      matrix: maskContentUnits === 'objectBoundingBox' ? this.#byExtent(element, context) : context.matrix,
      clip: (x ?? y ?? width ?? height) ? withinBox(recorder.whole, region()) : recorder.whole,
      style,
      opacity: 1,
      using: [...context.using, mask],
    });
    const stencil = stencilOfMask(recorder.finish(), { isAlpha: style['mask-type'] === 'alpha' });
    return { ...context, clip: through(context.clip, stencil) };
  }

  /** An <svg> or a <symbol> sets up a viewport of its own. */
  #enter(element: SvgElement, box: Box, context: Context) {
    const size = { width: box.right - box.left, height: box.bottom - box.top };
    const spills = /visible|auto/.test(context.style.overflow ?? '');
    this.#visitChildren(element, {
      ...context,
      matrix: chained(chained(viewBoxMatrix(element, size), shift(box.left, box.top)), context.matrix),
      clip: spills ? context.clip : withinBox(context.clip, transformedBox(box, context.matrix)),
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
    const { recorder, matrix, clip, style, opacity, viewport } = context;
    if (element.name === 'text') {
      for (const run of textRunsOf(element, style, this.#cascade, matrix, viewport)) recorder.text(run, clip);
    } else if (element.name === 'image') {
      if (element.attributes.href) recorder.image(transformedBox(rectangleOf(element, viewport), matrix), clip);
    } else {
      const scale = style['vector-effect'] === 'non-scaling-stroke' ? 1 : scaleOfMatrix(matrix);
      const fill = element.name === 'line' ? undefined : paintOf(style, 'fill', opacity);
      recorder.path(
        {
          subpaths: subpathsOf(element, matrix, viewport),
          fill,
          stroke: strokeOf(style, opacity, scale),
        },
        clip,
      );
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
