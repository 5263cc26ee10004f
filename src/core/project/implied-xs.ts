// The X values that a chart's markers and bars stand for: the simplest numbers within a pixel or so of them, with
// series that are staggered about one nominal X brought together. Distinct points of one series keep distinct values.
import { extent, greatest, max, mean, median, range, sum } from 'd3-array';
import type { Scale } from '../axes/scales.ts';
import { LIMITS } from '../limits.ts';
import { centreOf, columnsOf, staggerOf, type Group, type Stagger } from '../snap/nominal-places.ts';
import { simplest, type Simplest } from '../snap/simplest.ts';
import { withoutFloatError } from '../text/format-number.ts';
import { MOST_STAGGERED } from './stagger.ts';
import type { SeriesTable, Table } from './table.ts';

/** In grains: the usual error of a point that was found, and of one that was clicked. */
const ERROR = { found: 0.25, clicked: 0.5 };
/** In usual errors. */
const LIMIT = 3;
/** Of the way to the next point, so that each point's own value stays its nearest. */
const MOST_OF_GAP = 0.45;
/** As a share of the axis: markers further apart than this are at different values, however regular. */
const WIDEST_STAGGER = 0.05;

/** The X axis as a line of pixels. */
interface Ruler {
  readonly scale: Scale;
  readonly pixelsPerPlace: number;
  readonly isDate: boolean;
  readonly ticks: readonly number[];
  /** In pixels. */
  readonly error: number;
}

/** Whether the series has points whose X can be snapped. Bars that lie flat have their value there. */
export const hasOwnXs = ({ series, vertices }: SeriesTable) =>
  series.snaps && series.kind !== 'curve' && vertices.length > 0 && vertices[0].bar?.along !== 'x';

/** Ascending. `tables` are those that share one X axis. Empty without markers or bars, and on a category axis. */
export function impliedXs(tables: readonly Table[]): number[] {
  const { axes, calibration, grain } = tables[0];
  const series = tables.flatMap((table) => table.series.filter(hasOwnXs));
  if (!calibration || axes.x.scale === 'category') return [];
  const scale = calibration.scales.x;
  const points = series.flatMap(({ vertices }, k) =>
    vertices
      .map((row) => ({ series: k, x: row.typed?.x ?? row.unsnappedX, pixel: row.pixelSize.x, typed: row.typed?.x }))
      .filter(({ x }) => Number.isFinite(scale.forward(x))),
  );
  const pixelsPerPlace = median(
    points,
    ({ x, pixel }) => 1 / (scale.forward(x + pixel / 2) - scale.forward(x - pixel / 2)),
  );
  if (!pixelsPerPlace) return [];
  const ruler = {
    scale,
    pixelsPerPlace,
    isDate: axes.x.scale === 'date',
    ticks: axes.x.marks.flatMap(({ value }) => value ?? []),
    error: grain * (series.every((own) => own.series.route) ? ERROR.found : ERROR.clicked),
  };
  const spots = points.flatMap(({ series, x, typed }) =>
    typed === undefined ? { series, place: placeOf(x, ruler) } : [],
  );
  const columns = columnsOf(spots, ruler.error);
  const [start = 0, end = 0] = extent([...calibration.ranges.x, ...points.map(({ x }) => x)], (x) => placeOf(x, ruler));
  const widestGap = series.every((own) => own.series.kind === 'bars') ? Infinity : WIDEST_STAGGER * (end - start);
  const isFew = series.every(({ vertices }) => vertices.length <= MOST_STAGGERED);
  const stagger = isFew ? staggerOf(columns, widestGap, ruler.error) : undefined;
  const values = stagger
    ? nominalValues(stagger, ruler)
    : valuesAt(columns.map(centreOf), ruler).map(({ value }) => value);
  const { xPeriod, ranges } = calibration;
  // A whole turn on is the start again.
  const wrapped = values.map((value) => (xPeriod && value >= ranges.x[0] + xPeriod ? ranges.x[0] : value));
  const typed = points.flatMap((point) => point.typed ?? []);
  return [...new Set([...wrapped, ...typed])].sort((a, b) => a - b).slice(0, LIMITS.snapValues);
}

const placeOf = (x: number, { scale, pixelsPerPlace }: Ruler) => scale.forward(x) * pixelsPerPlace;

const valueAt = (place: number, { scale, pixelsPerPlace }: Ruler) => scale.inverse(place / pixelsPerPlace);

/** `error` and `limit` are in pixels. */
function simplestAt(place: number, ruler: Ruler, error = ruler.error, limit = LIMIT * error): Simplest {
  const pixel = valueAt(place + 0.5, ruler) - valueAt(place - 0.5, ruler);
  return simplest(
    { value: valueAt(place, ruler), error: error * pixel, limit: limit * pixel },
    ruler.isDate,
    ruler.ticks,
  );
}

/** For ascending places. */
function valuesAt(places: readonly number[], ruler: Ruler): Simplest[] {
  const own = places.map((place, k) => {
    const room = Math.min(k ? place - places[k - 1] : Infinity, (places.at(k + 1) ?? Infinity) - place);
    return simplestAt(place, ruler, ruler.error, Math.min(LIMIT * ruler.error, MOST_OF_GAP * room));
  });
  return progression(places, own, ruler)?.map((value, k) => ({ value, score: own[k].score })) ?? own;
}

const FEWEST_IN_PROGRESSION = 4;

const digitsOf = (value: number) =>
  Math.abs(value)
    .toExponential()
    .replace(/\.|e.*/g, '').length;

/** Evenly spaced points are read together, so that 7, 14 … 49 has no 50, and doubling gives 512 rather than 500. */
function progression(places: readonly number[], own: readonly Simplest[], ruler: Ruler): number[] | undefined {
  if (ruler.isDate || places.length < FEWEST_IN_PROGRESSION) return undefined;
  const last = places.length - 1;
  const limit = Math.min(LIMIT * ruler.error, (MOST_OF_GAP * (places[last] - places[0])) / last);
  const [low, high] = [places[0], places[last]].map((place) => valueAt(place, ruler));
  const error = (valueAt(places[last] + ruler.error, ruler) - high) / last;
  const step = simplest({ value: (high - low) / last, error, limit: 2 * LIMIT * error }, false).value;
  const factor = Math.round((high / low) ** (1 / last));
  const rules = [
    // A step of 0.333 is none that anybody chose.
    ...(digitsOf(step) <= 2 ? [(from: number, steps: number) => withoutFloatError(from + steps * step, step)] : []),
    ...(factor > 1 ? [(from: number, steps: number) => withoutFloatError(from * factor ** steps)] : []),
  ];
  const anchors = range(places.length).sort((a, b) => own[b].score - own[a].score);
  const fitting = rules.flatMap((rule) =>
    [0, ...anchors.slice(0, 3)]
      .map((anchor) => places.map((_, k) => rule(own[anchor].value, k - anchor)))
      .filter((values) => values.every((value, k) => Math.abs(placeOf(value, ruler) - places[k]) <= limit)),
  );
  return greatest(fitting, (values) => -sum(values, digitsOf));
}

/** The value that each group stands for. */
function nominalValues({ groups, offsets }: Stagger, ruler: Ruler): number[] {
  if (!offsets) {
    return groups.map(({ low, high }) => {
      const half = (high - low) / 2;
      return simplestAt(low + half, ruler, ruler.error + half / 2, LIMIT * ruler.error + half).value;
    });
  }
  const middleOf = ({ spots }: Group) => mean(spots, ({ place, series }) => place - (offsets.get(series) ?? 0)) ?? NaN;
  // Some charts draw a group in one place, such as a common baseline, or shift a point only where it would be hidden.
  const placeFor = (each: Group, shift: number) =>
    each.high - each.low > LIMIT * ruler.error
      ? middleOf(each) + shift
      : (greatest([middleOf(each) + shift, centreOf(each)], (place) => simplestAt(place, ruler).score) ?? NaN);
  const placesFor = (shift: number) => groups.map((each) => placeFor(each, shift)).sort((a, b) => a - b);

  // The nominal X is most often in the middle of a group, else under one series, and otherwise somewhere between.
  const reach = max(offsets.values()) ?? 0;
  const shifts = [
    { shift: 0, odds: 20 },
    ...[...offsets.values()].map((shift) => ({ shift, odds: 4 })),
    ...range(-reach, reach, Math.max(ruler.error, reach / 50)).map((shift) => ({ shift, odds: 1 })),
  ];
  const best = greatest(
    shifts,
    ({ shift, odds }) => Math.log(odds) + (mean(placesFor(shift), (place) => simplestAt(place, ruler).score) ?? 0),
  );
  return valuesAt(placesFor(best?.shift ?? 0), ruler).map(({ value }) => value);
}
