// Groups points by the X that they stand for. Everything here is in pixels along the X axis.
import { extent, group, max, mean, median, pairs, range, sum } from 'd3-array';

export interface Spot {
  readonly place: number;
  readonly series: number;
}

export interface Group {
  readonly spots: readonly Spot[];
  readonly low: number;
  readonly high: number;
}

/** In usual errors: points this close are at one X. */
const SAME_X = 3;
/** Points of one series that are further apart than this are distinct, unless it stacks replicates. */
const SAME_PLACE = 0.05;
/** Of the way between nominal values: how far apart neighbours in a group may be, and how wide an uneven group. */
const WIDEST = { bars: 0.47, markers: 0.35, uneven: 0.25 };
/** As a share of the axis: markers further apart than this are at different values, however regular. */
const WIDEST_ON_AXIS = 0.05;
/** The share of a series that must take part in a stagger, and of the groups that must follow its pattern. */
const QUORUM = { points: 0.6, groups: 0.8 };

function groupOf(spots: readonly Spot[]): Group {
  const [low = NaN, high = NaN] = extent(spots, ({ place }) => place);
  return { spots, low, high };
}

export const centreOf = ({ spots }: Group) => mean(spots, ({ place }) => place) ?? NaN;

const seriesIn = ({ spots }: Group) => new Set(spots.map(({ series }) => series));

/** Joins neighbours, the closest first, where `mayJoin` agrees. `groups` are in order, and so is the result. */
function joined(groups: readonly Group[], widestGap: number, mayJoin: (a: Group, b: Group) => boolean): Group[] {
  // Each group is kept at the indices of its first and last part.
  const ends = groups.map((each, k) => ({ group: each, first: k, last: k }));
  const gapAfter = (k: number) => groups[k + 1].low - groups[k].high;
  const close = range(groups.length - 1).filter((k) => gapAfter(k) <= widestGap);
  for (const k of close.sort((a, b) => gapAfter(a) - gapAfter(b))) {
    const [left, right] = [ends[k], ends[k + 1]];
    if (!mayJoin(left.group, right.group)) continue;
    const both = { group: groupOf([...left.group.spots, ...right.group.spots]), first: left.first, last: right.last };
    ends[both.first] = ends[both.last] = both;
  }
  const result: Group[] = [];
  for (let k = 0; k < ends.length; k = ends[k].last + 1) result.push(ends[k].group);
  return result;
}

/** The points that are drawn at one X, within the `error` of measuring them. */
export function columnsOf(spots: readonly Spot[], error: number): Group[] {
  const sorted = spots.toSorted((a, b) => a.place - b.place);
  const stacking = new Set(
    [...group(sorted, ({ series }) => series)].filter(([, own]) => stacksReplicates(own, error)).map(([key]) => key),
  );
  const exact = [...group(sorted, ({ place }) => Math.round(place / SAME_PLACE)).values()].map(groupOf);
  return joined(exact, SAME_X * error, (a, b) => {
    const inA = seriesIn(a);
    const clashes = b.spots.some(({ series }) => inA.has(series) && !stacking.has(series));
    return b.high - a.low <= 2 * SAME_X * error && (!clashes || b.high - a.low <= SAME_PLACE);
  });
}

/** Most of its points stand in narrow columns, with room between them. */
function stacksReplicates(sorted: readonly Spot[], error: number): boolean {
  const gaps = pairs(sorted, (a, b) => b.place - a.place);
  const narrow = gaps.filter((gap) => gap <= SAME_X * error).length;
  const wide = gaps.filter((gap) => gap > 4 * SAME_X * error).length;
  return narrow >= 0.4 * gaps.length && wide > 0 && wide >= 0.8 * (gaps.length - narrow) && isNarrow(sorted, error);
}

const isNarrow = (sorted: readonly Spot[], error: number) =>
  joined(
    sorted.map((spot) => groupOf([spot])),
    SAME_X * error,
    () => true,
  ).every(({ low, high }) => high - low <= 2 * SAME_X * error);

export interface Stagger {
  readonly groups: readonly Group[];
  /** By series: how far it is drawn from the middle of a full group. Absent where the shifts are uneven. */
  readonly offsets?: ReadonlyMap<number, number>;
}

/**
 * Brings together neighbouring columns of different series, if that is the chart's pattern:
 * most points are in such groups, and either each series keeps its own offset, or the groups are tight.
 */
export function staggerOf(
  columns: readonly Group[],
  kind: 'bars' | 'markers',
  axisLength: number,
  error: number,
): Stagger | undefined {
  const widestGap = kind === 'bars' ? Infinity : WIDEST_ON_AXIS * axisLength;
  const bySeries = group(
    columns.flatMap((column) => [...seriesIn(column)].map((series) => ({ series, place: centreOf(column) }))),
    ({ series }) => series,
  );
  const spacing = median([...bySeries.values()].flatMap((own) => pairs(own, (a, b) => b.place - a.place)));
  if (!spacing) return undefined;
  const groups = joined(columns, Math.min(widestGap, WIDEST[kind] * spacing), (a, b) => {
    const inA = seriesIn(a);
    return b.spots.every(({ series }) => !inA.has(series));
  });
  const spread = groups.filter((each) => !columns.includes(each));
  const shared = groups.filter((each) => seriesIn(each).size > 1);
  const sizes = [...bySeries.values()].map(({ length }) => length).sort((a, b) => b - a);
  // The longest series may have values of its own, where the others have ended.
  if (spread.length < 2 || shared.length < QUORUM.points * sizes[1]) return undefined;

  const offsets = offsetsIn(spread);
  const isEven = ({ spots }: Group) => {
    const { low, high } = groupOf(
      spots.map(({ place, series }) => ({ series, place: place - (offsets.get(series) ?? 0) })),
    );
    return high - low <= 2 * SAME_X * error;
  };
  // An offset is measured on one group, so only the others can confirm it.
  const confirming = sum(spread.filter(isEven), (each) => seriesIn(each).size - 1) - (offsets.size - 1);
  const isConfirmed =
    confirming >= Math.max(2, offsets.size - 1) || (confirming > 0 && shared.length === groups.length);
  if (isConfirmed && spread.filter(isEven).length >= QUORUM.groups * spread.length) return { groups, offsets };
  const isTight = (each: Group) => {
    const k = groups.indexOf(each);
    const room = Math.min(
      k ? each.low - groups[k - 1].high : Infinity,
      (groups.at(k + 1)?.low ?? Infinity) - each.high,
    );
    return each.high - each.low <= Math.min(WIDEST.uneven * room, widestGap / 2);
  };
  const isJitter = spread.length > 2 && shared.length >= QUORUM.groups * groups.length && spread.every(isTight);
  return isJitter ? { groups } : undefined;
}

/** Starts from the fullest groups, and places each further series by those that it stands beside. */
function offsetsIn(groups: readonly Group[]): Map<number, number> {
  const placeIn = ({ spots }: Group, series: number) =>
    mean(spots, (spot) => (spot.series === series ? spot.place : undefined));
  const all = [...new Set(groups.flatMap((each) => [...seriesIn(each)]))];
  const most = max(groups, (each) => seriesIn(each).size);
  const [first] = seriesIn(groups.find((each) => seriesIn(each).size === most) ?? groups[0]);
  const offsets = new Map([[first, 0]]);
  for (const [known, offset] of offsets) {
    for (const series of all.filter((each) => !offsets.has(each))) {
      const apart = median(groups, (each) => (placeIn(each, series) ?? NaN) - (placeIn(each, known) ?? NaN));
      if (apart !== undefined) offsets.set(series, offset + apart);
    }
  }
  const [low = 0, high = 0] = extent(offsets.values());
  return new Map([...offsets].map(([series, offset]) => [series, offset - (low + high) / 2]));
}
