// Signs that a table's numbers may not be what the user means. None of them stops an export.
import type { Calibration, MarkGuide } from '../../axes/calibration.ts';
import { colourBarOf } from '../../axes/colour-bar.ts';
import { guidesOf } from '../../axes/kinds.ts';
import { notationOf } from '../../axes/notation.ts';
import { listError } from '../../snap/snap-list.ts';
import { counted } from '../../text/format-number.ts';
import { quoted } from '../../text/parsed.ts';
import { pointsInBreaks } from './axis-breaks.ts';
import { anyHas } from '../table/columns.ts';
import { marksIn, type Axis, type Figure } from '../document.ts';
import { doubtsInWords } from '../finds/doubts.ts';
import type { FoundAxes } from '../finds/found.ts';
import { contradictions } from './label-check.ts';
import { pointsFarOutside } from './far-outside.ts';
import { spreadCautions } from '../table/spread-rows.ts';
import { isSameSeries } from './same-series.ts';
import { isStaggered } from './stagger.ts';
import type { SeriesTable, Table } from '../table/table.ts';
import { kindOf, snapsByMoving } from '../series/kinds.ts';

/** More pixels than this between a mark and its value's place are no shaky click. */
const SUSPECT_RESIDUAL = 3;
/** Degrees of skew that a misplaced mark explains more often than the chart does. */
const SUSPECT_SKEW = 1.5;
/** A snap over more than this share of the image's width is no correction of a click, but another point. */
const SUSPECT_SNAP_SHARE = 0.02;

export const isSuspectMark = (calibration: Calibration | undefined, markId: string) =>
  Math.abs(calibration?.residuals.get(markId) ?? 0) > SUSPECT_RESIDUAL;

export const fitsBadly = (calibration: Calibration | undefined, { marks }: Pick<Axis, 'marks'>) =>
  marks.some(({ id }) => isSuspectMark(calibration, id));

/** In degrees, unless the user has asked to follow the marks. */
export function suspectSkew({ calibration, axes }: Table): number | undefined {
  if (!calibration?.followsTilt || axes.alignment !== 'auto') return undefined;
  const skew = Math.abs(calibration.tilts.x - calibration.tilts.y);
  return skew > SUSPECT_SKEW ? skew : undefined;
}

/** The longest move in pixels, if it is too long, and not just the series' stagger beside the others. */
export function suspectSnap(own: SeriesTable, table: Table, figure: Figure): number | undefined {
  const { furthestSnap } = own.summary;
  return furthestSnap > SUSPECT_SNAP_SHARE * figure.width && !isStaggered(own, table, figure)
    ? furthestSnap
    : undefined;
}

/** Linear, though marked only at powers of ten that lie decades apart. */
export function looksLogarithmic({ scale, marks }: Axis): boolean {
  const exponents = marks.map(({ value }) => Math.log10(value ?? NaN));
  const arePowers = exponents.every((exponent) => Math.abs(exponent - Math.round(exponent)) < 1e-9);
  return scale === 'linear' && arePowers && Math.max(...exponents) - Math.min(...exponents) > 1.5;
}

/** Times of day that fall along their axis have most likely passed midnight. */
function passesMidnight({ axes, calibration }: Table): boolean {
  if (!calibration || axes.kind === 'recorder' || notationOf(axes.x).kind !== 'time') return false;
  const [early, late] = calibration.ranges.x.map((x) => calibration.toPixel({ x, y: calibration.ranges.y[0] }));
  return early.px - late.px > Math.abs(early.py - late.py);
}

/** By the step in which each is resolved. The doubts of found series stand apart, since each has a place to show. */
export type Cautions = Readonly<Record<'axes' | 'series' | 'snap' | 'doubts', readonly string[]>>;

export const allOf = ({ axes, series, snap, doubts }: Cautions) => [...axes, ...series, ...snap, ...doubts];

/** A short sentence for each kind of doubt, the gravest first. `plots` are those found in the figure, if any. */
export const cautionsOf = (table: Table, figure: Figure, plots?: readonly FoundAxes[]) =>
  allOf(cautionsByStep(table, figure, plots));

export function cautionsByStep(table: Table, figure: Figure, plots: readonly FoundAxes[] = []): Cautions {
  const { axes, calibration, series } = table;
  const misfits = guidesOf(axes).filter(({ group }) => fitsBadly(calibration, { marks: marksIn(axes, group) }));
  const nameOf = ({ title }: MarkGuide) => (title.endsWith(' axis') ? title.charAt(0) : title.toLowerCase());
  const hasColourBar = axes.z !== undefined && colourBarOf(axes.z).bar !== undefined;
  const onAxes = [
    ...contradictions(table, plots).map(({ text }) => text),
    ...misfits.map((guide) => `The ${nameOf(guide)} marks do not fit one scale.`),
    suspectSkew(table) !== undefined && 'The axes are skewed. Check the marks.',
    passesMidnight(table) && 'Time runs backwards along X. After midnight, count on: 02:00 is 26:00.',
    ...pointsInBreaks(table),
  ];
  const onSeries = [
    calibration !== undefined &&
      anyHas(table, 'offScale') &&
      'Some points lie beyond what the axes can show, and have no value.',
    hasColourBar && anyHas(table, 'noZ') && 'Some points are on a colour that the colour bar lacks, and have no Z.',
    ...firstFew(series.flatMap((each) => kindOf(each.series).cautions(each, table))),
    ...firstFew(strays(table, figure, plots)),
    ...firstFew(twins(table, figure)),
    ...firstFew(series.flatMap((each) => spreadCautions(each.series, each.rows))),
  ];
  const onSnap = [
    listError(axes, 'x') !== undefined && 'The snap list cannot be read, so X is not snapped.',
    listError(axes, 'y') !== undefined && 'The list of Y values cannot be read, so it is not used.',
    series.some((each) => suspectSnap(each, table, figure)) && 'Snapping moves some points a long way.',
    series.some(sharesAnX) && 'Some points of one series share an X.',
  ];
  const said = (cautions: readonly (string | false)[]) => cautions.filter((caution) => caution !== false);
  const doubts = series.flatMap((each) => doubtsInWords(each.series));
  return { axes: said(onAxes), series: said(onSeries), snap: said(onSnap), doubts };
}

/** Markers that were measured above each other are no mistake, but those that snapping or typing put there may be. */
function sharesAnX({ series, summary, vertices }: SeriesTable): boolean {
  if (!snapsByMoving(series)) return false;
  const isTypedOntoAnother = (index: number) => vertices[index].sharesX && vertices[index].typed?.x !== undefined;
  return (
    summary.has.has('doubled') || (summary.has.has('typed') && [...series.details.keys()].some(isTypedOntoAnother))
  );
}

/** Of one kind. The rest show as these are resolved. */
const firstFew = (cautions: readonly string[]) => cautions.slice(0, 3);

const strays = (table: Table, figure: Figure, plots: readonly FoundAxes[]) =>
  pointsFarOutside(table, figure, plots).map(
    ({ series, count }) => `${quoted(series.name)} has ${counted(count, 'point')} far outside its axes.`,
  );

/** Each pair is named once, on the axes of the later series. */
function twins({ axes, series: own }: Table, figure: Figure): string[] {
  return own.flatMap(({ series }) => {
    const twin = figure.series.slice(0, figure.series.indexOf(series)).find((other) => isSameSeries(other, series));
    if (!twin) return [];
    const elsewhere = figure.axes.find((other) => other.id === twin.axesId && other.id !== axes.id);
    return `${quoted(series.name)} has the same points as ${quoted(twin.name)}${elsewhere ? ` on ${elsewhere.name}` : ''}.`;
  });
}
