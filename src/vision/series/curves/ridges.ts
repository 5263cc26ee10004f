// The cells of one plot in which the recogniser sees a line, and what it costs a curve to pass through the others.
import { greatest, mean, range } from 'd3-array';
import type { ImagePoint } from '../../../core/geometry/points.ts';
import { type Raster } from '../../../core/image/raster.ts';
import { regionTest, type Box } from '../../../core/image/region.ts';
import { clamp, ramp } from '../../image/plane.ts';
import type { FigureAnalysis } from '../../layout/analysis.ts';
import { centreOfCell, LAYER_COUNT } from '../../recognise/recognition.ts';
import { paperAt } from '../../image/background.ts';
import { angleOf, colourAt, dot, medianColour, minus, type Colour } from '../../image/colour.ts';
import { type Ground } from '../ground.ts';

/** Strokes of data, the edges of filled areas, or grid and reference lines. */
export type RidgeKind = 'line' | 'edge' | 'rule';

export interface Ridges {
  readonly analysis: FigureAnalysis;
  readonly kind: RidgeKind;
  /** In cells, and inclusive. */
  readonly window: Box;
  /** A ridge is known by its place in this list of cells. */
  readonly cells: Int32Array;
  /** For each cell of the figure: its ridge, or -1. */
  readonly ridgeOf: Int32Array;
  /** For each ridge: how likely a line is there. */
  readonly heights: Float32Array;
  /** For each ridge and layer: what a cell's length in the layer's direction costs, for running across the line. */
  readonly across: Float32Array;
  /** For each cell of the figure: what a cell's length of curve costs there for want of a line. */
  readonly tolls: Float32Array;
}

const [FAINTEST_RIDGE, CLEAR_RIDGE] = [0.05, 0.55];
const [FRAME_SHADOW, TEXT_SHADOW] = [0.15, 0.7];
/** The height of a stretch that the recogniser has taken for something else: it carries a curve on, and starts none. */
const MISTAKEN = 0.33;
/** Of 255, as a difference in colour, in cells, and of the plot's width. */
const [FAINTEST_RULE, COLOURED, CLEAR_OF_FRAME, RULE_SPAN] = [40, 12, 6, 0.6];
const RULES_SAMPLED = 7;
/** In radians. */
export const OTHER_HUE = 0.15;
/** Tolls. A cell's length on the curve's own line earns 1. */
const [ON_PAPER, UNDER_OTHER_THINGS, ACROSS_A_LINE] = [0.7, 0.15, 0.35];

export const presenceOf = (height: number) => ramp(height, FAINTEST_RIDGE, CLEAR_RIDGE);

export const placeOf = ({ analysis }: Ridges, cell: number): ImagePoint => centreOfCell(analysis.recognition, cell);

/** The value at a cell of what is known for each ridge, or 0 off the ridges. */
export const valueAt = ({ ridgeOf }: Ridges, values: Float32Array, cell: number) =>
  ridgeOf[cell] >= 0 ? values[ridgeOf[cell]] : 0;

/** Whether a cell that the recogniser takes for a rule may be a level stretch of a curve: it has a colour, or ends short of the frame. */
function strayRuleTest({ raster, recognition }: FigureAnalysis, window: Box): (cell: number) => boolean {
  const { maps, columns } = recognition;
  const isRule = (cell: number) => Math.max(maps.grid[cell], maps.frame[cell]) > FAINTEST_RULE;
  const shares = range(window.bottom + 1).map(
    (y) => mean(range(window.left, window.right + 1), (x) => Number(isRule(y * columns + x))) ?? 0,
  );
  const inkOn = (cell: number) => inkNear(raster, centreOfCell(recognition, cell), recognition.cell);
  // Graph paper has a colour of its own.
  const rules = range(0, maps.grid.length, RULES_SAMPLED).filter(
    (cell) => maps.grid[cell] > 128 || maps.frame[cell] > 128,
  );
  const usual = rules.length ? medianColour(rules.map(inkOn)) : undefined;
  return (cell) => {
    if (!isRule(cell) && maps.annotation[cell] <= FAINTEST_RULE) return false;
    const y = Math.floor(cell / columns);
    const isInner = Math.min(y - window.top, window.bottom - y) > CLEAR_OF_FRAME;
    if (isInner && shares[y] < RULE_SPAN && [-3, 0, 3].every((by) => isRule(cell + by))) return true;
    const ink = inkOn(cell);
    return Math.hypot(ink[1], ink[2]) > COLOURED && (!usual || angleOf(ink, usual) > OTHER_HUE);
  };
}

/** The strongest colour above or below a place, taken from the paper. */
export function inkNear(raster: Raster, { px, py }: ImagePoint, cell: number): Colour {
  const paper = paperAt(raster, px, py);
  const inks = [-0.6, 0, 0.6].map((by) => minus(colourAt(raster, px, py + by * cell), paper));
  return greatest(inks, (ink) => dot(ink, ink)) ?? inks[0];
}

function heightReader(analysis: FigureAnalysis, kind: RidgeKind, window: Box): (cell: number) => number {
  const { maps } = analysis.recognition;
  const ruleAt = (cell: number) => Math.max(maps.grid[cell], maps.annotation[cell]);
  if (kind === 'rule') return (cell) => Math.min(1, ruleAt(cell) / 128);
  if (kind === 'edge') return (cell) => Math.max(maps.fillEdge[cell], MISTAKEN * maps.barEnd[cell]) / 255;
  const isStray = strayRuleTest(analysis, window);
  return (cell) => {
    // A frame that a curve touches is faintly a line too, and so is a large letter.
    const line = (maps.line[cell] - Math.max(maps.frame[cell] * FRAME_SHADOW, maps.text[cell] * TEXT_SHADOW)) / 255;
    const rule = Math.min(MISTAKEN, Math.max(ruleAt(cell), maps.frame[cell]) / 255);
    return rule > line && isStray(cell) ? rule : line;
  };
}

export function ridgesIn(analysis: FigureAnalysis, { region, covers }: Ground, kind: RidgeKind): Ridges {
  const { columns, rows, cell, maps, traits, traitsAt } = analysis.recognition;
  const inCells = ({ left, top, right, bottom }: Box): Box => {
    const [x0, x1] = [left, right].map((px) => clamp(Math.floor(px / cell), 0, columns - 1));
    const [y0, y1] = [top, bottom].map((py) => clamp(Math.floor(py / cell), 0, rows - 1));
    return { left: x0, top: y0, right: x1, bottom: y1 };
  };
  const window = inCells(region.box);
  const isCovered = new Uint8Array(columns * rows);
  for (const { left, top, right, bottom } of covers.map(inCells)) {
    for (let y = top; y <= bottom; y++) isCovered.fill(1, y * columns + left, y * columns + right + 1);
  }
  const [isInRegion, heightAt] = [regionTest(region), heightReader(analysis, kind, window)];
  const [ridgeOf, tolls] = [new Int32Array(columns * rows).fill(-1), new Float32Array(columns * rows).fill(Infinity)];
  const [cells, heights, across]: number[][] = [[], [], []];
  for (let y = window.top; y <= window.bottom; y++) {
    for (let x = window.left, at = y * columns + x; x <= window.right; x++, at++) {
      if (region.dabs && !isInRegion((x + 0.5) * cell, (y + 0.5) * cell)) continue;
      // The level start of a curve passes for a legend's sample.
      const height = isCovered[at] ? 0 : heightAt(at) * (1 - ((1 - MISTAKEN) * maps.legendKey[at]) / 255);
      const cover = Math.max(maps.frame[at], maps.grid[at], maps.text[at], maps.marker[at], maps.annotation[at]);
      const other = isCovered[at] || ramp(kind === 'line' ? cover : Math.max(cover, maps.line[at]), 25, 128);
      tolls[at] = (ON_PAPER + (UNDER_OTHER_THINGS - ON_PAPER) * other) * (1 - presenceOf(height)) ** 2;
      if (height <= FAINTEST_RIDGE) continue;
      ridgeOf[at] = cells.length;
      cells.push(at);
      heights.push(height);
      // Only strokes have layers.
      const toll = kind === 'line' ? ACROSS_A_LINE * presenceOf(Math.min(height, maps.line[at] / 255)) : 0;
      for (let k = 0; k < LAYER_COUNT; k++)
        across.push(toll && toll * ramp(traits[traitsAt[at] + k] / maps.line[at], 0.65, 0));
    }
  }
  return {
    analysis,
    kind,
    window,
    cells: Int32Array.from(cells),
    ridgeOf,
    heights: Float32Array.from(heights),
    across: Float32Array.from(across),
    tolls,
  };
}
