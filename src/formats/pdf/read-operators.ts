// Follows a page's operators as a renderer would, and notes what is painted. Clips count as the boxes round them.
import { OPS } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { boxOfSubpaths, overlapOf, transformedBox } from '../../core/drawing/boxes.ts';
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
  const state = initialState(matrix, recorder.bounds);
  const layers: boolean[] = [];
  const visible = () => (layers.includes(false) || !state.groupAlpha ? undefined : recorder);
  // An image comes as its name and its size, or as an object that has the size.
  const image = (own: string | Size, width: number, height: number) => {
    const pixels = typeof own === 'string' ? width * height : own.width * own.height;
    visible()?.image(transformedBox(boxFrom([0, 0, 1, 1]), state.matrix), state.clip, pixels);
  };
  const handlers: Handlers = {
    ...nestingHandlers(state),
    ...styleHandlers(state),
    ...pathHandlers(state, visible),
    ...textHandlers(state, fonts, (run) => visible()?.text(run, state.clip)),
    ...Object.fromEntries(IMAGES.map((code) => [code, image])),
    [OPS.beginMarkedContent]: () => layers.push(true),
    [OPS.beginMarkedContentProps]: (tag: string, layer: unknown) => layers.push(tag !== 'OC' || isLayerVisible(layer)),
    [OPS.endMarkedContent]: () => layers.pop(),
  };
  fnArray.forEach((code, index) => handlers[code]?.(...((argsArray[index] ?? []) as never[])));
  return recorder.finish();
}

function nestingHandlers(state: GraphicsState): Handlers {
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
      if (bounds) state.clip = overlapOf(state.clip, transformedBox(boxFrom(bounds), state.matrix));
    },
    [OPS.paintFormXObjectEnd]: restore,
    [OPS.beginGroup]: ({ smask }: { smask?: unknown }) => {
      save();
      Object.assign(state, {
        groupAlpha: smask ? 0 : state.groupAlpha * state.fillAlpha,
        fillAlpha: 1,
        strokeAlpha: 1,
      });
    },
    [OPS.endGroup]: restore,
  };
}

function styleHandlers(state: GraphicsState): Handlers {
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
  let clipsNext = false;

  function paint(subpaths: readonly Subpath[], code: number) {
    const { fill, stroke, groupAlpha, clip } = state;
    const scale = scaleOfMatrix(state.matrix);
    const line = { width: state.lineWidth * scale, dash: state.dash.map((length) => length * scale) };
    visible()?.path({
      subpaths: CLOSING.has(code) ? subpaths.map((subpath) => ({ ...subpath, closed: true })) : subpaths,
      fill: fill && FILLING.has(code) ? { ...fill, opacity: state.fillAlpha * groupAlpha } : undefined,
      stroke:
        stroke && STROKING.has(code) ? { ...stroke, ...line, opacity: state.strokeAlpha * groupAlpha } : undefined,
      clip,
    });
  }

  return {
    [OPS.clip]: () => (clipsNext = true),
    [OPS.eoClip]: () => (clipsNext = true),
    [OPS.constructPath]: (code: number, [data]: readonly (ArrayLike<number> | null)[]) => {
      const subpaths = subpathsFrom(data ?? [], state.matrix);
      paint(subpaths, code);
      if (clipsNext) Object.assign(state, { clip: overlapOf(state.clip, boxOfSubpaths(subpaths)), clipPath: subpaths });
      clipsNext = false;
    },
    [OPS.shadingFill]: () => {
      const fill = { ...patternPaint(['Shading']), opacity: state.fillAlpha * state.groupAlpha };
      visible()?.path({ subpaths: state.clipPath, fill, clip: state.clip });
    },
  };
}
