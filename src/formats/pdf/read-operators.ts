// Follows a page's operators as a renderer would, and notes what is painted.
import { OPS } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { transformedBox } from '../../core/drawing/boxes.ts';
import {
  outlineOf,
  stencilOf,
  stencilOfMask,
  through,
  withinBox,
  type Clip,
  type Stencil,
} from '../../core/drawing/clip.ts';
import type { Drawing, Subpath } from '../../core/drawing/drawing.ts';
import { scaleOfMatrix } from '../../core/drawing/path-builder.ts';
import { Recorder } from '../../core/drawing/recorder.ts';
import type { Size } from '../../core/drawing/vector-document.ts';
import { chained, type Matrix } from '../../core/geometry/matrix.ts';
import type { Font } from './fonts.ts';
import { initialState, type GraphicsState } from './graphics-state.ts';
import { boxFrom, matrixFrom, subpathsFrom, type Handlers, type Operators } from './operators.ts';
import { textHandlers } from './text-operators.ts';

interface Page {
  /** From PDF's user space to pixels. */
  readonly matrix: Matrix;
  readonly size: Size;
  readonly fonts: ReadonlyMap<string, Font>;
  readonly isLayerVisible: (layer: unknown) => boolean;
}

const BOTH = [OPS.fillStroke, OPS.eoFillStroke, OPS.closeFillStroke, OPS.closeEOFillStroke];
const FILLING = new Set([OPS.fill, OPS.eoFill, ...BOTH]);
const STROKING = new Set([OPS.stroke, OPS.closeStroke, ...BOTH]);
const CLOSING = new Set([OPS.closeStroke, OPS.closeFillStroke, OPS.closeEOFillStroke]);
const IMAGES = [OPS.paintImageXObject, OPS.paintInlineImageXObject, OPS.paintImageMaskXObject];
/** The numbers that a rectangle takes. */
const RECTANGLE_DATA = 16;
const PATTERN_COLOUR = '#808080';

/** Tables and fractions have rules alone, and fewer than this. A rule is this many times as long as it is thick. */
const [MOST_RULES, RULE_SHAPE] = [150, 12];

/** Whether a page paints anything that could be a chart. */
export function hasGraphics({ fnArray, argsArray }: Operators): boolean {
  let rules = 0;
  return fnArray.some((code, index) => {
    if (code !== OPS.constructPath) return IMAGES.includes(code);
    const [paint, [data], bounds] = argsArray[index] as [
      number,
      (ArrayLike<number> | null)[],
      ArrayLike<number> | null,
    ];
    if (paint === OPS.endPath || !data || !bounds) return false;
    const [short, long] = [bounds[2] - bounds[0], bounds[3] - bounds[1]].sort((a, b) => a - b);
    return RULE_SHAPE * short > long || data.length > RECTANGLE_DATA || ++rules > MOST_RULES;
  });
}

export function readOperators(
  { fnArray, argsArray }: Operators,
  { matrix, size, fonts, isLayerVisible }: Page,
): Drawing {
  const recorder = new Recorder(size);
  const state = initialState(matrix, recorder);
  const layers: boolean[] = [];
  // A soft mask is drawn just before the operator that puts it on.
  const masks: Stencil[] = [];
  const visible = () => (layers.includes(false) || !state.groupAlpha ? undefined : state.recorder);
  // An image comes as its name and its size, or as an object that has the size.
  const image = (own: string | Size, width: number, height: number) => {
    const pixels = typeof own === 'string' ? width * height : own.width * own.height;
    visible()?.image(transformedBox(boxFrom([0, 0, 1, 1]), state.matrix), clipOf(state), pixels);
  };
  const handlers: Handlers = {
    ...nestingHandlers(state, masks, size),
    ...styleHandlers(state, masks),
    ...pathHandlers(state, visible),
    ...textHandlers(state, fonts, (run) => visible()?.text(run, clipOf(state))),
    ...Object.fromEntries(IMAGES.map((code) => [code, image])),
    [OPS.beginMarkedContent]: () => layers.push(true),
    [OPS.beginMarkedContentProps]: (tag: string, layer: unknown) => layers.push(tag !== 'OC' || isLayerVisible(layer)),
    [OPS.endMarkedContent]: () => layers.pop(),
  };
  fnArray.forEach((code, index) => handlers[code]?.(...((argsArray[index] ?? []) as never[])));
  return recorder.finish();
}

const clipOf = ({ clip, mask }: GraphicsState): Clip => (mask ? through(clip, mask) : clip);

interface Group {
  readonly matrix: ArrayLike<number> | null;
  readonly bbox: ArrayLike<number> | null;
  readonly smask?: { readonly subtype: string; readonly backdrop?: string; readonly transferMap?: Uint8Array };
}

function nestingHandlers(state: GraphicsState, masks: Stencil[], size: Size): Handlers {
  const saved: GraphicsState[] = [];
  const save = () => saved.push({ ...state });
  const restore = () => Object.assign(state, saved.pop());
  const transform = (...numbers: number[]) => (state.matrix = chained(matrixFrom(numbers), state.matrix));
  return {
    [OPS.save]: save,
    [OPS.restore]: restore,
    [OPS.transform]: transform,
    [OPS.paintFormXObjectBegin]: (matrix: Iterable<number> | null, bounds: ArrayLike<number> | null) => {
      save();
      if (matrix) transform(...matrix);
      if (bounds) state.clip = withinBox(state.clip, transformedBox(boxFrom(bounds), state.matrix));
    },
    [OPS.paintFormXObjectEnd]: restore,
    [OPS.beginGroup]: ({ matrix, bbox, smask }: Group) => {
      save();
      const recorder = smask ? new Recorder(size) : state.recorder;
      const clip = smask ? recorder.whole : clipOf(state);
      const toPixels = matrix ? chained(matrixFrom(matrix), state.matrix) : state.matrix;
      Object.assign(state, {
        recorder,
        clip: bbox ? withinBox(clip, transformedBox(boxFrom(bbox), toPixels)) : clip,
        mask: undefined,
        ...(smask && { isInMask: true, clipPath: [] }),
        groupAlpha: smask ? 1 : state.groupAlpha * state.fillAlpha,
        fillAlpha: 1,
        strokeAlpha: 1,
      });
    },
    [OPS.endGroup]: ({ smask }: Group) => {
      if (smask) {
        const rule = { isAlpha: smask.subtype === 'Alpha', backdrop: smask.backdrop, transfer: smask.transferMap };
        masks.push(stencilOfMask(state.recorder.finish(), rule));
      }
      restore();
    },
  };
}

function styleHandlers(state: GraphicsState, masks: Stencil[]): Handlers {
  return {
    [OPS.setLineWidth]: (width: number) => (state.lineWidth = Math.abs(width)),
    [OPS.setDash]: (dash: number[]) => (state.dash = dash),
    [OPS.setFillRGBColor]: (colour: string) => (state.fill = { colour }),
    [OPS.setStrokeRGBColor]: (colour: string) => (state.stroke = { colour }),
    [OPS.setFillColorN]: (...pattern: unknown[]) => (state.fill = patternPaint(pattern)),
    [OPS.setStrokeColorN]: (...pattern: unknown[]) => (state.stroke = patternPaint(pattern)),
    [OPS.setFillTransparent]: () => (state.fill = undefined),
    [OPS.setStrokeTransparent]: () => (state.stroke = undefined),
    [OPS.setGState]: (entries: readonly [string, unknown][]) => {
      for (const [key, value] of entries) {
        if (key === 'LW') state.lineWidth = Number(value);
        else if (key === 'ca') state.fillAlpha = Number(value);
        else if (key === 'CA') state.strokeAlpha = Number(value);
        else if (key === 'SMask') state.mask = value ? masks.pop() : undefined;
        else if (key === 'D') [state.dash] = value as [number[]];
      }
    },
  };
}

/** Two hatchings are alike when their tiles are drawn alike, wherever each is anchored. Gradients all count as one. */
function patternPaint([kind, colour, tile]: readonly unknown[]) {
  if (kind !== 'TilingPattern') return { colour: PATTERN_COLOUR, pattern: 'gradient' };
  const content = JSON.stringify([colour, (tile as Operators).argsArray]);
  let hash = 0;
  for (let index = 0; index < content.length; index++) hash = (Math.imul(hash, 31) + content.charCodeAt(index)) | 0;
  return { colour: /#(?!ffffff)[\da-f]{6}/.exec(content)?.[0] ?? PATTERN_COLOUR, pattern: String(hash) };
}

function pathHandlers(state: GraphicsState, visible: () => Recorder | undefined): Handlers {
  let nextClip: { isEvenOdd: boolean } | undefined;

  function paint(subpaths: readonly Subpath[], code: number) {
    const { fill, stroke, groupAlpha } = state;
    const scale = scaleOfMatrix(state.matrix);
    const line = { width: state.lineWidth * scale, dash: state.dash.map((length) => length * scale) };
    visible()?.path(
      {
        subpaths: CLOSING.has(code) ? subpaths.map((subpath) => ({ ...subpath, closed: true })) : subpaths,
        fill: fill && FILLING.has(code) ? { ...fill, opacity: state.fillAlpha * groupAlpha } : undefined,
        stroke:
          stroke && STROKING.has(code) ? { ...stroke, ...line, opacity: state.strokeAlpha * groupAlpha } : undefined,
      },
      clipOf(state),
    );
  }

  return {
    [OPS.clip]: () => (nextClip = { isEvenOdd: false }),
    [OPS.eoClip]: () => (nextClip = { isEvenOdd: true }),
    [OPS.constructPath]: (code: number, [data]: readonly (ArrayLike<number> | null)[]) => {
      const subpaths = subpathsFrom(data ?? [], state.matrix);
      paint(subpaths, code);
      if (nextClip)
        Object.assign(state, { clip: through(state.clip, stencilOf([{ subpaths, ...nextClip }])), clipPath: subpaths });
      nextClip = undefined;
    },
    [OPS.shadingFill]: () => {
      // On the page, a shading without a clip is a background. In a mask, it is the mask.
      const unclipped = () => (state.isInMask ? outlineOf(state.clip.box) : []);
      const fill = { ...patternPaint(['Shading']), opacity: state.fillAlpha * state.groupAlpha };
      visible()?.path({ subpaths: state.clipPath.length ? state.clipPath : unclipped(), fill }, clipOf(state));
    },
  };
}
