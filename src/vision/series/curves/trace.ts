// The curve that a click means: one of those chosen for its plot, or else one followed from the click alone.
import { greatest, min } from 'd3-array';
import { isInBox, regionTest, type Region } from '../../../core/image/region.ts';
import { direction, distance, itemNear, moved, type Point } from '../../image/plane.ts';
import { recentResults } from '../../image/recent.ts';
import type { FigureAnalysis } from '../../layout/analysis.ts';
import { cellAt, likelihoodAt } from '../../recognise/recognition.ts';
import { groundAt, groundOf, type Ground } from '../ground.ts';
import { explainedBy, worthOf } from '../select.ts';
import type { TracedCurve } from './describe.ts';
import { likenessTo } from './likeness.ts';
import { ridgeNear } from './look.ts';
import { curvesAmong, curvesIn, type PlotCurve, type PlotCurves } from './plot-curves.ts';
import { proposalsFrom, sampleAround } from './proposal.ts';
import { placeOf, ridgesIn, valueAt, type Ridges } from './ridges.ts';
import { bendingOf } from './together.ts';

const ON_A_RULE = 'This looks like a grid line or a reference line.';
/** In cells: anything shorter is a speck or a marker, and a curve further from the clicked line is another. */
const [SHORTEST_CURVE, SAME_LINE] = [6, 1.6];

/** The end from which the line goes on out of the ground, if any. A plot that was found too small cuts it so. */
export function endCutOff({ analysis: { recognition } }: Ridges, { region }: Ground, line: readonly Point[]) {
  return [line, line.toReversed()].find((points) => {
    const inner = points.find((at) => distance(at, points[0]) > 5 * recognition.cell) ?? itemNear(points, 1);
    const beyond = [6, 9, 12].map((cells) => moved(points[0], direction(inner, points[0]), cells * recognition.cell));
    return beyond.every((at) => !isInBox(at, region.box) && likelihoodAt(recognition, 'line', at) > 0.3);
  })?.[0];
}

async function curveThrough({ ridges, curves }: PlotCurves, ground: Ground, at: Point): Promise<PlotCurve | undefined> {
  const { recognition } = ridges.analysis;
  const start = cellAt(recognition, at);
  const awayOf = ({ cells }: PlotCurve) =>
    (min(cells, (cell) => distance(placeOf(ridges, cell), at)) ?? 0) / recognition.cell;
  const near = curves.filter((curve) => awayOf(curve) < SAME_LINE);
  // Where two of one look run as one, the smoother is meant.
  const chosen = greatest(
    near,
    (curve) =>
      2 * valueAt(ridges, curve.likeness, start) - Math.floor(awayOf(curve)) - bendingOf(ridges, curve.cells) / 10,
  );
  const sample = sampleAround(ridges, start);
  if (chosen ?? !sample.cells.length) return chosen;
  const explained = explainedBy(curves, ridges.cells.length);
  const made = await proposalsFrom(ridges, await likenessTo(ridges, sample), start, explained);
  const forced = greatest(made, (proposal) => worthOf(proposal, explained));
  return forced && forced.cells.length > SHORTEST_CURVE
    ? curvesAmong(ridges, [forced, ...curves], ground)[0]
    : undefined;
}

const recentWithRules = recentResults<FigureAnalysis>(1);

/** From near by, a level curve looks like a grid line. It is measured as a line is, once the map of lines shows it. */
const withRules = (analysis: FigureAnalysis) =>
  recentWithRules(analysis, '', () => {
    const { maps } = analysis.recognition;
    const fillEdge = maps.grid.map((grid, i) => Math.min(255, 2 * Math.max(grid, maps.annotation[i])));
    return { ...analysis, recognition: { ...analysis.recognition, maps: { ...maps, fillEdge } } };
  });

async function ruleAt(figure: FigureAnalysis, ground: Ground, click: Point): Promise<TracedCurve | undefined> {
  const analysis = withRules(figure);
  const at = ridgeNear(analysis.recognition, click);
  const rule = at && (await curveThrough({ ridges: ridgesIn(analysis, ground, 'rule'), curves: [] }, ground, at));
  return rule && { ...rule.traced(), doubts: [{ reason: ON_A_RULE, at: click }] };
}

export async function traceCurve(analysis: FigureAnalysis, click: Point, region?: Region) {
  const { recognition } = analysis;
  const at = ridgeNear(recognition, click);
  const ground = groundAt(analysis, at ?? click, region);
  if (!at) return ruleAt(analysis, ground, click);
  if (!regionTest(region)(at.px, at.py)) return undefined;
  const kind =
    likelihoodAt(recognition, 'line', at) > 0.6 * likelihoodAt(recognition, 'fillEdge', at) ? 'line' : 'edge';
  const inPlot = await curvesIn(analysis, ground, kind);
  const curve = (await curveThrough(inPlot, ground, at))?.traced();
  if (curve && !endCutOff(inPlot.ridges, ground, curve.points)) return curve;
  // The layout may be wrong about the plot, or about a legend.
  const whole = { ...groundOf(analysis, undefined, region), covers: [] };
  const alone = await curveThrough({ ridges: ridgesIn(analysis, whole, kind), curves: [] }, whole, at);
  return alone?.traced() ?? curve ?? ruleAt(analysis, ground, click);
}
