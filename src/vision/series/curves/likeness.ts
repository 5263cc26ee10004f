// How like one curve each ridge of a plot is, from 0 to 1, given some cells of that curve.
import { greatest, range, sort } from 'd3-array';
import { remembered } from '../../../core/remembered.ts';
import { paperAt } from '../../image/background.ts';
import { angleOf, colourAt, difference, medianColour, type Colour } from '../../image/colour.ts';
import { dot, moved, normalOf, ramp } from '../../image/plane.ts';
import { askerAbout, queryOf } from '../../recognise/identity.ts';
import { wayAt } from './look.ts';
import { inkNear, placeOf, type RidgeKind, type Ridges } from './ridges.ts';

/** Cells of one curve, and how much each counts. They need not be ridges of the plot: a legend's are not. */
export interface Sample {
  readonly cells: readonly number[];
  readonly weights: readonly number[];
}

type Judge = (sample: Sample) => Promise<Float32Array>;

/** Differences in colour. */
const [SAME_FILL, OTHER_FILL] = [8, 24];

/** In radians, and as the logarithm of a ratio. */
const [OTHER_HUE, OTHER_SHADE] = [0.3, 0.8];

const heaviestOf = ({ cells, weights }: Sample) => {
  const most = greatest(weights) ?? 0;
  return cells.filter((_, k) => weights[k] >= most / 2);
};

/** The identity network knows what the recogniser takes for a line. A stretch that it takes for a rule goes by its ink. */
function strokeJudge(ridges: Ridges): Judge {
  const { analysis, cells, heights } = ridges;
  const { raster, recognition } = analysis;
  const ask = askerAbout(analysis, 'line', cells);
  const inkOn = (cell: number) => inkNear(raster, placeOf(ridges, cell), recognition.cell);
  const mistaken = range(cells.length).filter((k) => heights[k] > recognition.maps.line[cells[k]] / 255 + 0.01);
  const inks = mistaken.map((k) => inkOn(cells[k]));
  return async (sample) => {
    const likeness = await ask(queryOf(recognition, sample.cells, (k) => sample.weights[k]));
    if (!mistaken.length || !sample.cells.length) return likeness;
    const strongest = sort(heaviestOf(sample).map(inkOn), (ink) => -Math.hypot(...ink));
    const own = medianColour(strongest.slice(0, 1 + strongest.length / 2));
    for (const [n, ink] of inks.entries()) {
      const ratio = Math.abs(Math.log((1 + Math.hypot(...ink)) / (1 + Math.hypot(...own))));
      likeness[mistaken[n]] =
        ramp(angleOf(ink, own), OTHER_HUE, OTHER_HUE / 2) * ramp(ratio, OTHER_SHADE, OTHER_SHADE / 2) || 0;
    }
    return likeness;
  };
}

/** An edge is known by the fill beside it. */
function edgeJudge(ridges: Ridges): Judge {
  const { raster, recognition } = ridges.analysis;
  const sidesOf = (cell: number): Colour[] => {
    const at = placeOf(ridges, cell);
    const across = normalOf(wayAt(recognition, at));
    const paper = paperAt(raster, at.px, at.py);
    return [-1, 1]
      .map((side) => moved(at, across, side * (recognition.cell + 1.5)))
      .map(({ px, py }) => colourAt(raster, px, py))
      .sort((a, b) => difference(b, paper) - difference(a, paper));
  };
  const sides = Array.from(ridges.cells, sidesOf);
  return (sample) => {
    const fill = medianColour(heaviestOf(sample).map((cell) => sidesOf(cell)[0]));
    const likenessOf = ([a, b]: Colour[]) =>
      ramp(Math.min(difference(a, fill), difference(b, fill)), OTHER_FILL, SAME_FILL);
    return Promise.resolve(Float32Array.from(sides, likenessOf));
  };
}

/** All the lines of a grid look alike, so a rule is known by its direction. */
function ruleJudge(ridges: Ridges): Judge {
  return (sample) => {
    const [first, last] = [sample.cells[0], sample.cells[sample.cells.length - 1]].map((cell) => placeOf(ridges, cell));
    const isLevel = Math.abs(first.px - last.px) >= Math.abs(first.py - last.py);
    const across = { px: Number(!isLevel), py: Number(isLevel) };
    const { cell } = ridges.analysis.recognition;
    const likenessOf = (at: number) =>
      Number(Math.abs(dot(placeOf(ridges, at), across) - dot(first, across)) < 3 * cell);
    return Promise.resolve(Float32Array.from(ridges.cells, likenessOf));
  };
}

const JUDGES: Record<RidgeKind, (ridges: Ridges) => Judge> = { line: strokeJudge, edge: edgeJudge, rule: ruleJudge };

const judgeOf = remembered((ridges: Ridges) => JUDGES[ridges.kind](ridges));

export const likenessTo = (ridges: Ridges, sample: Sample) => judgeOf(ridges)(sample);
