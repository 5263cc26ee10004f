// The X values that a chart's markers and bars stand for: the simplest numbers within a pixel or so of them, with
// series that are staggered about one nominal X brought together. Distinct points of one series keep distinct values.
import { extent, greatest, max, mean, median, range } from 'd3-array';
import { LIMITS } from '../../limits.ts';
import { centreOf, columnsOf, staggerOf, type Group, type Stagger } from '../../snap/nominal-places.ts';
import { LIMIT, placeOf, simplestAt, valuesAt, type Ruler } from '../../snap/read-places.ts';
import { MOST_STAGGERED } from '../cautions/stagger.ts';
import type { SeriesTable, Table } from './table.ts';
import { kindOf, snapsByMoving } from '../series/kinds.ts';

/** In grains: the usual error of a point that was found, and of one that was clicked. */
const ERROR = { found: 0.25, clicked: 0.5 };

/** Whether the series has points whose X can be snapped. Bars that lie flat have their value there. */
export const hasOwnXs = ({ series, vertices }: SeriesTable) =>
  series.snaps && snapsByMoving(series) && vertices.length > 0 && vertices[0].bar?.along !== 'x';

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
  const kind = series.every((own) => kindOf(own.series).hasBody) ? 'bars' : 'markers';
  const isFew = series.every(({ vertices }) => vertices.length <= MOST_STAGGERED);
  const stagger = isFew ? staggerOf(columns, kind, end - start, ruler.error) : undefined;
  const values = stagger ? nominalValues(stagger, ruler) : valuesAt(columns.map(centreOf), ruler);
  const { xPeriod, ranges } = calibration;
  // A whole turn on is the start again.
  const wrapped = values.map((value) => (xPeriod && value >= ranges.x[0] + xPeriod ? ranges.x[0] : value));
  const typed = points.flatMap((point) => point.typed ?? []);
  return [...new Set([...wrapped, ...typed])].sort((a, b) => a - b).slice(0, LIMITS.snapValues);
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
  return valuesAt(placesFor(best?.shift ?? 0), ruler);
}
