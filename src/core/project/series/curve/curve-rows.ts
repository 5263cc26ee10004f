// Reads a curve at the listed X and Y values, by interpolation in pixels, in drawing order.
import { group, least } from 'd3-array';
import { pixelDistance } from '../../../geometry/points.ts';
import { meetingsAlong } from './along-stroke.ts';
import { meetingsPastEnds, reachOf, withoutCurledTips } from './past-ends.ts';
import { targetsOn, type Meeting, type Targets } from './targets.ts';
import { AXIS_NAMES, type Crossing, type Series } from '../../document.ts';
import { withTyped, type AxesReader, type Row } from '../../table/axes-reader.ts';

export const isSameCrossing = (a: Crossing, b: Crossing) =>
  a.axis === b.axis && a.value === b.value && a.nth === b.nth && a.count === b.count && a.at === b.at;

/** Pixels within which a crossing is still the one that a value was typed into. */
export const SAME_PLACE = 3;

export function curveRows(series: Series, vertices: readonly Row[], reader: AxesReader): Row[] {
  if (!vertices.length) return [];
  const measured = series.details.size ? vertices.map((row) => row.measured ?? row) : vertices;
  const strokes = [0, ...series.breaks].map((start, k) => measured.slice(start, series.breaks.at(k)));
  return AXIS_NAMES.flatMap((name) => {
    const targets = targetsOn(name, reader);
    return targets ? numbered(meetingsOf(strokes, series, targets, reader.grain), series, targets) : [];
  })
    .sort((a, b) => a.position - b.position)
    .map(({ row }) => row);
}

function meetingsOf(strokes: readonly (readonly Row[])[], series: Series, targets: Targets, grain: number): Meeting[] {
  const reach = reachOf(series, grain);
  const along = strokes.map((stroke) => withoutCurledTips(stroke, meetingsAlong(stroke, targets), reach));
  const byValue = group(along.flat(), ({ value }) => value);
  // Two ends that face each other, or an end and the next stroke, meet a value once.
  function isNew(meeting: Meeting): boolean {
    const known = byValue.get(meeting.value) ?? [];
    if (known.some(({ row }) => pixelDistance(row.pixel, meeting.row.pixel) <= reach.margin + reach.gap)) return false;
    byValue.set(meeting.value, [...known, meeting]);
    return true;
  }
  const past = strokes.flatMap((stroke, k) => meetingsPastEnds(stroke, along[k], reach, targets)).filter(isNew);
  return [...along.flat(), ...past].sort((a, b) => a.position - b.position);
}

/** Gives each row its listed value exactly, and whatever was typed into it. */
function numbered(meetings: readonly Meeting[], { typedCrossings }: Series, { name }: Targets): Meeting[] {
  const other = name === 'x' ? 'y' : 'x';
  const byValue = group(meetings, ({ value }) => value);
  const kept = new Map<Meeting | undefined, NonNullable<Series['typedCrossings']>[number]>();
  for (const each of typedCrossings?.filter(({ axis }) => axis === name) ?? []) {
    const own = byValue.get(each.value) ?? [];
    const missOf = ({ row }: Meeting) => Math.abs(row[other] - each.at) / row.pixelSize[other];
    const nearest = least(
      own.filter((meeting) => missOf(meeting) <= SAME_PLACE),
      missOf,
    );
    // With as many crossings as before, a mend or corrected axes have only moved it.
    kept.set(nearest ?? (own.length === each.count ? own[each.nth] : undefined), each);
  }
  const counts = new Map<number, number>();
  return meetings.map((meeting) => {
    const { row, value, position } = meeting;
    const nth = counts.get(value) ?? 0;
    counts.set(value, nth + 1);
    const fresh = { axis: name, value, nth, count: byValue.get(value)?.length ?? 1, at: row[other], typed: undefined };
    const { typed, ...crossing } = kept.get(meeting) ?? fresh;
    const c = row.c === undefined ? undefined : row.c + row[name] - value;
    const [snapped, doubled] = [name === 'x', name === 'x' && fresh.count > 1];
    return { value, position, row: withTyped({ ...row, [name]: value, snapped, doubled, c, crossing }, typed) };
  });
}
