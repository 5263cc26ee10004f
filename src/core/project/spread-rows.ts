// What error bars mean: the n and the SD of each row, and the sign that they are not what they are said to be.
import { mean } from 'd3-array';
import { estimateFromQuartiles, estimateFromRange, sdFromInterval, sdFromStandardError } from '../statistics/spread.ts';
import { counted } from '../text/format-number.ts';
import { quoted } from '../text/parsed.ts';
import type { AxisName, Series, Spread } from './document.ts';
import type { Row } from './reading.ts';

export const MEANING_NAMES = {
  sd: 'SD',
  se: 'SE',
  ci95: '95% CI',
  range: 'range',
  quartiles: 'quartiles',
} as const;

/** The axis of a row's measured value. Along the other, the ends of a bar are the edges of its bin. */
export function valueAxisOf({ bar, box, xLow, xHigh, yLow, yHigh }: Row): AxisName {
  return (bar ?? box)?.along ?? ((yLow ?? yHigh) === undefined && (xLow ?? xHigh) !== undefined ? 'x' : 'y');
}

function extentOf(row: Row) {
  const name = valueAxisOf(row);
  const [low, high] = row.box ? [row.q1, row.q3] : [row[`${name}Low`], row[`${name}High`]];
  const arms = [low, high].flatMap((end) => (end === undefined ? [] : Math.abs(end - row[name])));
  return { centre: row[name], low, high, arms, pixel: row.pixelSize[name] };
}

/** Whether any row has error bars, a band or a box. */
export const hasSpread = (rows: readonly Row[]) => rows.some((row) => extentOf(row).arms.length);

function derived(row: Row, meaning: Spread['meaning'], n?: number): Pick<Row, 'sd' | 'estimate'> {
  const { centre, low, high, arms } = extentOf(row);
  const arm = mean(arms);
  if (arm === undefined || !meaning || (row.box && meaning !== 'quartiles')) return {};
  if (meaning === 'sd') return { sd: arm };
  if (n === undefined || n < 2) return {};
  if (meaning === 'se') return { sd: sdFromStandardError(arm, n) };
  if (meaning === 'ci95') return { sd: sdFromInterval(arm, n) };
  if (low === undefined || high === undefined) return {};
  return { estimate: (meaning === 'range' ? estimateFromRange : estimateFromQuartiles)(low, centre, high, n) };
}

export function withSpread(row: Row, { spread, details }: Series): Row {
  if (!spread) return row;
  const n = details.get(row.index)?.n ?? spread.n;
  const { sd, estimate } = derived(row, spread.meaning, n);
  return { ...row, n, sd, estimate };
}

/** Arms differ by chance up to this share of their sum, and this many pixels. */
const [EVEN_SHARE, EVEN_PIXELS] = [0.1, 2];

function isUneven(row: Row): boolean {
  const { arms, pixel } = extentOf(row);
  return arms.length === 2 && Math.abs(arms[0] - arms[1]) > EVEN_SHARE * (arms[0] + arms[1]) + EVEN_PIXELS * pixel;
}

export function spreadCautions({ name, spread: { meaning } = {}, kind }: Series, rows: readonly Row[]): string[] {
  if (!meaning) return [];
  const barred = rows.filter((row) => extentOf(row).arms.length);
  const [uneven, unsized] = [barred.filter(isUneven), barred.filter(({ n = 0 }) => n < 2)];
  const isMirrored = kind !== 'boxes' && meaning !== 'range' && meaning !== 'quartiles';
  const claim = `A mean’s ${MEANING_NAMES[meaning]} reaches as far each way, so its SD may be wrong.`;
  return [
    ...(isMirrored && uneven.length
      ? [`${quoted(name)} has uneven error bars at ${counted(uneven.length, 'point')}. ${claim}`]
      : []),
    ...(kind !== 'curve' && barred.length < rows.length
      ? [`${quoted(name)} has no error bar, and so no SD, at ${counted(rows.length - barred.length, 'point')}.`]
      : []),
    ...(meaning !== 'sd' && unsized.length ? [`${quoted(name)} needs an n of 2 or more for its SD.`] : []),
  ];
}
