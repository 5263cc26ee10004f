// Whether an axis whose labels were not read is linear or log: what its ticks show, and what to ask where they do not.
import { extent, mean } from 'd3-array';
import { hasValue } from '../../axes/mark-problems.ts';
import { markValue } from '../../axes/notation.ts';
import { allowsLog, impliedValues, PLAIN_SCALES, scaleShown, type PlainScale } from '../../axes/tick-scale.ts';
import { pixelDistance, type ImagePoint } from '../../geometry/points.ts';
import { boxAround } from '../../image/region.ts';
import { formatSignificant, formatTick } from '../../text/format-number.ts';
import type { Axes, AxisName } from '../document.ts';
import type { FoundAxes, FoundAxis, FoundTick } from '../finds/found.ts';
import { plotOf } from '../panels/panels.ts';

/** Over a narrower range than this ratio, charts all but never use a log scale. */
const LEAST_LOG_RANGE = 2;
/** In pixels: a label's place and a tick this near are one. */
const SAME_TICK = 4;

type Typed = Pick<FoundTick, 'px' | 'py' | 'text'>;

/** What was read on the side of the plot where an axis has its marks. */
export function sideOf(axes: Axes, plot: FoundAxes, name: AxisName): FoundAxis | undefined {
  const across = name === 'x' ? 'py' : 'px';
  const { left, top, right, bottom } = boxAround(plot.corners);
  const placeOf = (points: readonly ImagePoint[]) => mean(points, (point) => point[across]) ?? NaN;
  const isWithin = (share: number, { ticks, uneven }: FoundAxis) =>
    !(
      Math.abs(placeOf(axes[name].marks) - placeOf(uneven?.ticks ?? ticks)) >
      share * (name === 'x' ? bottom - top : right - left)
    );
  // A third Y axis stands a little beyond the second.
  if (name === 'y' && plot.secondY && isWithin(0.05, plot.secondY)) return plot.secondY;
  return !(name === 'y' && axes.sharesXWith) && isWithin(0.8, plot[name]) ? plot[name] : undefined;
}

/** Labelled or not. */
function ticksOn(plot: FoundAxes, name: AxisName): ImagePoint[] {
  const all = plot.allTicks?.[name] ?? [];
  return [...all, ...plot[name].ticks.filter((tick) => all.every((other) => pixelDistance(tick, other) > SAME_TICK))];
}

function ticksUnder(axes: Axes, plots: readonly FoundAxes[], name: AxisName): readonly ImagePoint[] {
  const plot = axes.kind === 'xy' ? plotOf(axes, plots) : undefined;
  const side = plot && sideOf(axes, plot, name);
  return plot && side === plot[name] ? ticksOn(plot, name) : (side?.ticks ?? []);
}

const numbersIn = (typed: readonly Typed[]) =>
  typed.flatMap(({ px, py, text }) => {
    const value = markValue(text, 'linear');
    return value === null ? [] : { px, py, value };
  });

/** For an axis whose scale nobody has chosen. A year alone is a number, unless another of its values is a date. */
function scaleTyped(typed: readonly Typed[], ticks: readonly ImagePoint[]): PlainScale | 'date' {
  const texts = typed.map(({ text }) => text.trim()).filter(Boolean);
  const isDate = (text: string) => markValue(text, 'date') !== null;
  const isNumber = (text: string) => markValue(text, 'linear') !== null;
  const areDates = texts.some((text) => isDate(text) && !isNumber(text)) && texts.filter(isNumber).every(isDate);
  return areDates ? 'date' : (scaleShown(numbersIn(typed), ticks) ?? 'linear');
}

export const scaleOfMarks = (axes: Axes, plots: readonly FoundAxes[], name: AxisName) =>
  scaleTyped(axes[name].marks, ticksUnder(axes, plots, name));

/** Axes on offer, with a value typed at one tick. The scale of an axis in doubt follows. */
export function withTickTyped(offer: FoundAxes, name: AxisName, index: number, text: string): FoundAxes {
  const axis = offer[name];
  const typed = axis.ticks.with(index, { ...axis.ticks[index], text, isTyped: true });
  const scale = axis.doubt && axis.scale !== 'category' ? scaleTyped(typed, ticksOn(offer, name)) : axis.scale;
  const ticks = typed.map((tick) => (tick.isTyped ? { ...tick, value: markValue(tick.text, scale) } : tick));
  return { ...offer, [name]: { ...axis, scale, ticks } };
}

interface ScaleDoubt {
  readonly text: string;
  /** The answers to offer. */
  readonly scales: readonly PlainScale[];
}

/** The ticks show another scale than the axis has, or nothing shows any and nobody has chosen. */
export function scaleDoubt(axes: Axes, plots: readonly FoundAxes[], name: AxisName): ScaleDoubt | undefined {
  const { scale, piecewise, marks, isScaleOpen } = axes[name];
  const known = marks.filter(hasValue);
  const [low = 0, high = 0] = extent(known, ({ value }) => Math.abs(value));
  const isPlain = (scale === 'linear' || scale === 'log') && !piecewise;
  if (!isPlain || !allowsLog(known) || high < LEAST_LOG_RANGE * low) return undefined;
  const [shown, letter] = [scaleShown(known, ticksUnder(axes, plots, name)), name.toUpperCase()];
  if (shown === scale) return undefined;
  if (shown)
    return { text: `The chart’s ${letter} ticks show a ${shown} scale, but yours is ${scale}.`, scales: [shown] };
  // An open scale is log only because something has shown that.
  if (!isScaleOpen || scale === 'log') return undefined;
  const [linear, log] = [(low + high) / 2, Math.sqrt(low) * Math.sqrt(high)].map((middle) =>
    formatTick(Number(formatSignificant(Math.sign(known[0].value) * middle, 3))),
  );
  const text = `Is ${letter} linear or log? Halfway between its marks, linear gives ${linear} and log gives ${log}.`;
  return { text, scales: PLAIN_SCALES };
}

/** The value that each tick of an axis in doubt has on `scale`, once two values are `typed`. */
export function valuesAtTicks(ticks: readonly ImagePoint[], typed: readonly Typed[], scale: string): string[] {
  const known = numbersIn(typed);
  const isReadable = new Set(known.map(({ value }) => value)).size > 1;
  if (!isReadable || !(scale === 'linear' || (scale === 'log' && allowsLog(known)))) return [];
  return impliedValues(scale, known, ticks).map((value) => (value === undefined ? '' : formatTick(value)));
}
