// What follows from error bars, such as an SD, and why nothing does where they are not what they are said to be.
import { mean, rollup, sum } from 'd3-array';
import {
  errorOfEffect,
  errorOfMean,
  estimateFromQuartiles,
  estimateFromRange,
  quartilesAreSkewed,
  rangeIsSkewed,
  sdFromInterval,
  sdFromStandardError,
} from '../../statistics/spread.ts';
import { counted } from '../../text/format-number.ts';
import { inWords, quoted } from '../../text/parsed.ts';
import { centreOf, isEffect, isMultiplicative, type Setting } from '../studies/centre.ts';
import type { AxisName, Centre, Series, Spread } from '../document.ts';
import type { AxesReader, Row } from './axes-reader.ts';
import { isLine } from '../series/kinds.ts';

export const MEANING_NAMES = {
  sd: 'SD',
  se: 'SE',
  ci95: '95% CI',
  range: 'range',
  quartiles: 'quartiles',
} as const;

type Meaning = NonNullable<Spread['meaning']>;

/** The axis of a row's measured value. Along the other, the ends of a bar are the edges of its bin. */
export function valueAxisOf({ bar, box, xLow, xHigh, yLow, yHigh }: Row): AxisName {
  return (bar ?? box)?.along ?? ((yLow ?? yHigh) === undefined && (xLow ?? xHigh) !== undefined ? 'x' : 'y');
}

function extentOf(row: Row) {
  const along = valueAxisOf(row);
  const [low, high] = row.box ? [row.q1, row.q3] : [row[`${along}Low`], row[`${along}High`]];
  return { along, low, high, ends: [low, high].filter((end) => end !== undefined) };
}

const isBarred = (row: Row) => extentOf(row).ends.length > 0;

/** Whether any row has error bars, a band or a box. */
export const hasSpread = (rows: readonly Row[]) => rows.some(isBarred);

/** The axis of a series' values, and what they are. */
export function valuesIn({ series, rows }: { series: Series; rows: readonly Row[] }, setting: Setting) {
  const example = rows.find((row) => row.bar ?? isBarred(row));
  const along = example ? valueAxisOf(example) : setting.axes.y.scale === 'category' ? 'x' : 'y';
  return { along, centre: centreOf(series, setting, along) } as const;
}

type Derived = Pick<Row, 'sd' | 'se' | 'logSe' | 'estimate' | 'spreadFlaw'>;

/** Arms differ by chance up to this share of their sum, beyond the width of a line. */
const EVEN_SHARE = 0.05;
/** In widths of a line: an arm this short is only a cap. */
const CAP_REACH = 1.5;

/** How far the bar reaches each way, on a plain or a log scale. Undefined where its two arms disagree. */
function armOf(row: Row, isLog: boolean, { calibration, grain }: AxesReader): number | undefined {
  const { along, ends } = extentOf(row);
  const scaled = (value: number) => (isLog ? Math.log(value) : value);
  const blurAt = (value: number) =>
    (grain * (calibration?.pixelSize({ x: row.x, y: row.y, [along]: value })[along] ?? 0)) / (isLog ? value : 1);
  const arms = ends.map((end) => Math.abs(scaled(end) - scaled(row[along])));
  if (!arms.every(Number.isFinite)) return undefined;
  const [short, long] = [Math.min(...arms), Math.max(...arms)];
  if (long - short <= EVEN_SHARE * (short + long) + sum(ends, blurAt) / 2) return mean(arms);
  // A bar to one side often has a cap on the point itself.
  return !isLog && short < CAP_REACH * blurAt(row[along]) ? long : undefined;
}

function fromQuantiles(row: Row, meaning: 'range' | 'quartiles', centre: Centre, n: number): Derived {
  const { along, low, high } = extentOf(row);
  if (centre !== 'mean' && centre !== 'median') return { spreadFlaw: 'noRule' };
  if (low === undefined || high === undefined) return { spreadFlaw: 'oneEnd' };
  if (n < 2) return { spreadFlaw: 'noSize' };
  const summary = [low, row[along], high, n] as const;
  const estimate = (meaning === 'range' ? estimateFromRange : estimateFromQuartiles)(...summary);
  if (centre === 'mean') return { estimate: { ...estimate, mean: row[along] } };
  const isSkewed = (meaning === 'range' ? rangeIsSkewed : quartilesAreSkewed)(...summary);
  return { estimate, spreadFlaw: isSkewed ? 'skewed' : undefined };
}

function derived(row: Row, meaning: Meaning, centre: Centre, n: number, reader: AxesReader): Derived {
  if (!isBarred(row) || !reader.calibration || (row.box && meaning !== 'quartiles')) return {};
  if (meaning === 'range' || meaning === 'quartiles') return fromQuantiles(row, meaning, centre, n);
  if (meaning === 'sd' ? centre === 'ratio' : centre === 'median') return { spreadFlaw: 'noRule' };
  const isLog = isMultiplicative(centre);
  const arm = armOf(row, isLog, reader);
  if (arm === undefined) {
    if (isLog) return { spreadFlaw: 'unevenOnLog' };
    return { spreadFlaw: armOf(row, true, reader) === undefined ? 'uneven' : 'evenOnLog' };
  }
  if (meaning === 'sd' && !isLog) return { sd: arm };
  if (isEffect(centre)) return { [isLog ? 'logSe' : 'se']: meaning === 'se' ? arm : errorOfEffect(arm) };
  if (isLog && meaning === 'se') return { logSe: arm };
  if (n < 2) return { spreadFlaw: 'noSize' };
  if (isLog) return { logSe: meaning === 'sd' ? arm / Math.sqrt(n) : errorOfMean(arm, n) };
  return { sd: (meaning === 'se' ? sdFromStandardError : sdFromInterval)(arm, n) };
}

/** An end that was typed stays. */
function onSide(row: Row, side: Spread['side']): Row {
  if (!side || row.box) return row;
  const other = `${valueAxisOf(row)}${side === 'upper' ? 'Low' : 'High'}` as const;
  return { ...row, [other]: row.typed?.[other] };
}

const NOTHING: Derived = { sd: undefined, se: undefined, logSe: undefined, estimate: undefined, spreadFlaw: undefined };

/** It gives a row its n, and what follows from its bars. */
export function spreadReader(series: Series, reader: AxesReader): (row: Row) => Row {
  const { spread, details } = series;
  if (!spread) return (row) => row;
  const centres = { x: centreOf(series, reader, 'x'), y: centreOf(series, reader, 'y') };
  return (whole) => {
    const [row, n] = [onSide(whole, spread.side), details.get(whole.index)?.n ?? spread.n];
    const values = spread.meaning && derived(row, spread.meaning, centres[valueAxisOf(row)], n ?? 0, reader);
    return { ...row, n, ...NOTHING, ...values };
  };
}

const FLAWS = {
  uneven: (at: string, meaning: string) =>
    `has uneven error bars at ${at}, which give no SD or SE: a mean’s ${meaning} reaches as far each way. Mend their ends, or say which side has bars.`,
  evenOnLog: (at: string) =>
    `has uneven error bars at ${at}, which give no SD. They are even on a log scale: if its points are geometric means or ratios, say so.`,
  unevenOnLog: (at: string) => `has error bars that are not even on a log scale at ${at}, so they give no SE.`,
  oneEnd: (at: string, meaning: string) => `lacks one end of its ${meaning}, and so an SD, at ${at}.`,
  skewed: (at: string, meaning: string) =>
    `is skewed at ${at}, by its ${meaning}. The mean and SD are estimated for normal data, and may be far off.`,
  noRule: (_: string, meaning: string) =>
    `has no SD or SE: none follows from the ${meaning} of points that are no means.`,
};

const NEEDS_N = 'an n of 2 or more';

/** One n is often missing for all the series of a plot, and is then asked for once. */
export const needNInWords = (all: readonly Series[]) =>
  `${inWords(all.map(({ name }) => quoted(name)))} ${all.length > 1 ? `need ${NEEDS_N} for their` : `needs ${NEEDS_N} for its`} SD.`;

export const needsN = ({ spread }: Series, rows: readonly Row[]) =>
  spread?.meaning !== undefined && rows.some(({ spreadFlaw }) => spreadFlaw === 'noSize');

export function spreadCautions({ name, spread: { meaning } = {} }: Series, rows: readonly Row[]): string[] {
  if (!meaning) return [];
  const counts = rollup(
    rows,
    ({ length }) => length,
    ({ spreadFlaw }) => spreadFlaw,
  );
  return [...counts].flatMap(([flaw, count]) =>
    flaw && flaw !== 'noSize' ? `${quoted(name)} ${FLAWS[flaw](counted(count, 'point'), MEANING_NAMES[meaning])}` : [],
  );
}

export function unbarredCautions(series: Series, rows: readonly Row[]): string[] {
  const count = !series.spread?.meaning || isLine(series) ? 0 : rows.filter((row) => !isBarred(row)).length;
  return count ? [`${quoted(series.name)} has no error bar, and so no SD, at ${counted(count, 'point')}.`] : [];
}
