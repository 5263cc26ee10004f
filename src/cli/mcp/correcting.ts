// An assistant's clicks and words. A click says which ink is meant, and the measuring is ours.
import { least, min, minIndex } from 'd3-array';
import { foundPointsOf } from '../../core/curves/splice.ts';
import { strokesOf } from '../../core/curves/strokes.ts';
import { pixelDistance, type ImagePoint } from '../../core/geometry/points.ts';
import { isSameSeries } from '../../core/project/cautions/same-series.ts';
import type { Figure, Series } from '../../core/project/document.ts';
import { edited, editSeries } from '../../core/project/edits/edit.ts';
import { addMissed, mendTrace } from '../../core/project/edits/found.ts';
import { addPoint, deletePoints } from '../../core/project/edits/points.ts';
import { removeSeries } from '../../core/project/edits/series.ts';
import { withCentre, withMeaning, withSide, withSizes } from '../../core/project/edits/studies.ts';
import { asKnown } from '../../core/project/series/as-known.ts';
import { withFinds } from '../../core/project/finds/read-figure.ts';
import { isLine, kindOf } from '../../core/project/series/kinds.ts';
import { hasSpread } from '../../core/project/table/spread-rows.ts';
import { quoted } from '../../core/text/parsed.ts';
import { checkInside } from '../../node/digitize-chart.ts';
import { usageFailure } from '../../node/failure.ts';
import type { ValueOptions } from '../../node/options.ts';
import { say } from '../../node/report.ts';
import { withStatedSpread } from '../../node/spread.ts';
import { centreOfInkAt, mendOf, onItsY, pickAt, plotsOf, seriesAt, type Chart } from '../../vision/digitize.ts';
import { plotAt } from '../../vision/layout/axes/plot.ts';
import { axesNumbered, numberOf, rowsOf, seriesNumbered } from './answers.ts';
import { axesOfPlot, readAxes } from './reading.ts';
import type { OpenWork } from './workbench.ts';

/** Of the figure's longer side: how far beside a point an assistant may click. */
const REACH = 0.012;
/** The app shows it beside what was said, as it does "the caption". */
const SOURCE = 'an assistant';

const reachIn = ({ width, height }: Figure) => REACH * Math.max(width, height);
const placeOf = ({ px, py }: ImagePoint) => `${px},${py}`;

export interface Click {
  readonly at: readonly ImagePoint[];
  readonly kind?: Series['kind'];
  readonly name?: string;
}

export async function addSeriesAt(open: OpenWork, { at, kind, name }: Click): Promise<Series> {
  const { work, chart } = open;
  for (const point of at) checkInside(point, work.figure, 'The click at');
  if (kind && !isLine({ kind }) && at.length > 1)
    throw usageFailure(`Several points lie along a curve. For ${kind}, give one.`);
  await readAxes(open);
  const found = await seriesAt(chart, at, { kind });
  if (!found)
    throw usageFailure(
      `No ${kind ?? 'series'} found at ${at.map(placeOf).join(' ')}. Zoom in with view, and click on its ink.`,
    );
  const plots = await plotsOf(chart);
  const plot = plotAt(plots, at[0]);
  const { side, series } = onItsY({ ...found, name: name ?? found.name }, plot);
  const finds = { series: side ? [] : [series], onSecondY: side ? [series] : [] };
  const figure = withFinds(work.figure, axesOfPlot(work.figure, plot ? plots.indexOf(plot) : 0), finds);
  const added = figure.series[figure.series.length - 1];
  const twin = work.figure.series.find((other) => other.points.size() && isSameSeries(other, added));
  if (twin)
    throw usageFailure(
      `That is series ${numberOf(twin, work)}, ${quoted(twin.name)}, already. edit_series changes it.`,
    );
  const [stated] = withStatedSpread({ ...figure, series: [added] }, plots, {}).series;
  work.figure = { ...figure, series: [...work.figure.series, stated] };
  return stated;
}

export interface Correction extends Pick<ValueOptions, 'errorBars' | 'centre' | 'errorSide' | 'n'> {
  readonly series: number;
  readonly name?: string;
  readonly axes?: number;
  readonly addAt?: readonly ImagePoint[];
  readonly removeAt?: readonly ImagePoint[];
}

/** All of it is done, or none. */
export async function correctSeries({ work, chart }: OpenWork, correction: Correction): Promise<Series> {
  const { addAt = [], removeAt = [] } = correction;
  const original = seriesNumbered(correction.series, work);
  let { figure } = work;
  const current = () => figure.series.find(({ id }) => id === original.id) ?? original;
  for (const at of [...addAt, ...removeAt]) checkInside(at, figure, 'The click at');
  for (const at of addAt) figure = edited(figure, await additionAt(at, current(), figure, chart));
  for (const at of removeAt) figure = edited(figure, removalAt(at, current(), figure));
  const said = withWords(current(), figure, correction);
  work.figure = edited(
    figure,
    editSeries('change series', original.id, () => said),
  );
  return said;
}

export function deleteSeries({ work }: OpenWork, number: number): void {
  work.figure = edited(work.figure, removeSeries(seriesNumbered(number, work).id));
}

async function additionAt(at: ImagePoint, series: Series, figure: Figure, chart: Chart) {
  if (isLine(series)) {
    const strokes = strokesOf(series).map(foundPointsOf);
    const nearest = minIndex(strokes, (points) => min(points, (point) => pixelDistance(point, at)));
    const mend = await mendOf(chart, strokes[nearest], { kind: 'add', at });
    if (!mend) throw usageFailure(`No line leads from the curve to ${placeOf(at)}.`);
    return mendTrace(series.id, nearest, mend);
  }
  const picked = await pickAt(chart, at, [asKnown(series)], { kind: series.kind });
  if (picked && 'seriesId' in picked) {
    if (!picked.points.length) say(`The series has a point at ${placeOf(at)} already.`);
    return addMissed(picked);
  }
  // It looks unlike the rest of the series, as a marker that is half covered does.
  const near = least(picked?.points ?? [], (point) => pixelDistance(point, at));
  if (near && pixelDistance(near, at) <= reachIn(figure)) return addMissed({ seriesId: series.id, points: [near] });
  const centre = await centreOfInkAt(chart, at, reachIn(figure));
  if (centre) return addPoint(series.id, centre);
  say(
    `Nothing could be measured at ${placeOf(at)}, so the point stands where you clicked, and is flagged as doubtful.`,
  );
  return addMissed({ seriesId: series.id, points: [{ ...at, uncertainty: reachIn(figure) }] });
}

function removalAt(at: ImagePoint, series: Series, figure: Figure) {
  const distances = foundPointsOf(series.points).map((point) => pixelDistance(point, at));
  const index = minIndex(distances);
  if (!(distances[index] <= reachIn(figure))) throw usageFailure(`The series has no point near ${placeOf(at)}.`);
  return deletePoints(new Map([[series.id, new Set([index])]]));
}

function withWords(
  series: Series,
  figure: Figure,
  { name, axes, errorBars, centre, errorSide, n }: Correction,
): Series {
  const count = series.points.size();
  if (n && n.length > 1 && (isLine(series) || n.length !== count))
    throw usageFailure(
      `n has ${n.length} numbers. Give one${isLine(series) ? '' : `, or one for each of the ${count} points`}.`,
    );
  const { fixedSpread } = kindOf(series);
  if (fixedSpread && (centre ?? errorSide ?? (errorBars && errorBars !== fixedSpread.meaning)))
    throw usageFailure(`Of ${series.kind}, errorBars can only be ${fixedSpread.meaning}, with no centre or side.`);
  if ((errorBars ?? n) && !hasSpread(rowsOf(series, figure)))
    say('No error bars were measured on this series, or its axes are not set, so it has no SD yet.');
  let said = { ...series, name: name ?? series.name, axesId: axes ? axesNumbered(axes, figure).id : series.axesId };
  if (errorBars) said = withMeaning(said, errorBars, SOURCE);
  if (centre) said = withCentre(said, centre, SOURCE);
  if (errorSide) said = withSide(said, errorSide);
  return n ? withSizes(said, n, SOURCE) : said;
}
