// Reads a curve at the listed X and Y values, by interpolation in pixels, in drawing order.
import { group } from 'd3-array';
import { pixelDistance } from '../geometry/points.ts';
import { meetingsAlong } from './curve-reading/along-stroke.ts';
import { meetingsPastEnds, reachOf, withoutCurledTips } from './curve-reading/past-ends.ts';
import { targetsOn, type Meeting, type Targets } from './curve-reading/targets.ts';
import { AXIS_NAMES, type Crossing, type Series } from './document.ts';
import { withTyped, type AxesReader, type Row } from './reading.ts';

export const isSameCrossing = (a: Crossing, b: Crossing) => a.axis === b.axis && a.value === b.value && a.nth === b.nth;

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
  const counts = new Map<number, number>();
  return meetings.map(({ row, value, position }) => {
    const crossing = { axis: name, value, nth: counts.get(value) ?? 0 };
    counts.set(value, crossing.nth + 1);
    const c = row.c === undefined ? undefined : row.c + row[name] - value;
    const { typed } = typedCrossings?.find((each) => isSameCrossing(each, crossing)) ?? {};
    return { value, position, row: withTyped({ ...row, [name]: value, snapped: name === 'x', c, crossing }, typed) };
  });
}
