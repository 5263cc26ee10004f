// Where a stroke meets listed values just beyond its ends. A trace stops short of where its curve ends: at the frame,
// under a cap, or before a last gap between dashes. It is carried straight on over that much, and no further.
import { bisectLeft, bisectRight, extent } from 'd3-array';
import { shortWay } from '../../../axes/calibration.ts';
import { lengthOf, pointAlong } from '../../../curves/along.ts';
import { pixelDistance, shifted, type ImagePoint } from '../../../geometry/points.ts';
import { lineThrough } from '../../../geometry/sequences.ts';
import type { Series } from '../../document.ts';
import type { Row } from '../../table/axes-reader.ts';
import { across, meetingAt, meetingBetween, type Meeting, type Targets } from './targets.ts';

/** In pixels. */
export interface Reach {
  /** What the frame and the line's own breadth may hide of an end. */
  readonly margin: number;
  /** What a last gap may hide, with a scrap of a dash too short to be traced. */
  readonly gap: number;
  /** The last stretch of a trace, which bends towards a corner of the ink and says nothing of its direction. */
  readonly tip: number;
}

/** Fitted on lines 1 to 8 pixels wide, solid, dashed and dotted, at one and three times the usual resolution. */
const MARGIN = { grains: 1.5, widths: 0.75, exactGrains: 0.5 };
const GAPS = 1.3;
/** In grains: the width taken for a curve drawn by hand, or traced before widths were kept. */
const USUAL_WIDTH = 1.5;
/** In margins: a steep curve merges with the frame so far before it ends. */
const STEEP_RUN = 7;
/** Over how many margins the direction is taken, and by what share of its length that stretch may bend. */
const HEADING = { length: 2.5, bend: 0.05 };

export function reachOf({ route, pen }: Series, grain: number): Reach {
  const gap = GAPS * (pen?.gap ?? 0);
  if (route === 'vector') return { margin: MARGIN.exactGrains * grain, gap, tip: 0 };
  const width = pen?.width ?? USUAL_WIDTH * grain;
  return { margin: MARGIN.grains * grain + MARGIN.widths * width, gap, tip: route ? width : 0 };
}

/** A tip that curls back over a listed value does not meet it a second time. */
export function withoutCurledTips(stroke: readonly Row[], met: readonly Meeting[], { margin, tip }: Reach): Meeting[] {
  const isCurl = (end: Row, outer?: Meeting, inner?: Meeting) =>
    outer?.value === inner?.value &&
    [outer, inner].every((each) => each && pixelDistance(each.row.pixel, end.pixel) < (tip ? 2 * margin : 0));
  const kept = met.slice(isCurl(stroke[0], met.at(0), met.at(1)) ? 1 : 0);
  return isCurl(stroke[stroke.length - 1], kept.at(-1), kept.at(-2)) ? kept.slice(0, -1) : kept;
}

/** `met` are the stroke's meetings between its ends. A ring has no ends. */
export function meetingsPastEnds(stroke: readonly Row[], met: readonly Meeting[], reach: Reach, targets: Targets) {
  if (pixelDistance(stroke[0].pixel, stroke[stroke.length - 1].pixel) < 1e-9) return [];
  return [
    ...meetingsPast((k) => stroke.at(k), -1, met, reach, targets),
    ...meetingsPast((k) => stroke.at(-1 - k), 1, met, reach, targets),
  ];
}

/** The vertices from an end inwards, up to the first that is not `near`. */
function tailOf(inwards: (k: number) => Row | undefined, near: (row: Row) => boolean): Row[] {
  const tail: Row[] = [];
  for (let row; (row = inwards(tail.length));) {
    tail.push(row);
    if (!near(row)) break;
  }
  return tail;
}

function meetingsPast(
  inwards: (k: number) => Row | undefined,
  order: 1 | -1,
  met: readonly Meeting[],
  reach: Reach,
  targets: Targets,
): Meeting[] {
  const { name, all, ats, period, read } = targets;
  const { margin, gap } = reach;
  const end = inwards(0);
  if (!end) return [];
  const window = (margin + gap) * end.pixelSize[name];
  const near = all.slice(bisectLeft(ats, end[name] - window), bisectRight(ats, end[name] + window));
  if (!near.length) return [];

  const tail = tailOf(inwards, (row) => Math.abs(across(end[name], row, targets)) <= margin + gap);
  const [low = 0, high = 0] = extent(tail, (row) => end[name] + shortWay(row[name] - end[name], period));
  const [first = 0, last = 0] = extent(tail.slice(0, Math.max(1, tail.length - 1)), ({ index }) => index);
  const metInTail = new Set(met.filter(({ position }) => position >= first && position <= last).map((m) => m.value));

  const heading = headingOf(inwards, end, reach);
  const rowAt = (pixel: ImagePoint): Row => ({ ...end, ...read(pixel, false) });
  // A curve that levels off short of a listed Y has not reached it, however near it comes.
  const longest = gap + (name === 'x' ? STEEP_RUN : 1) * margin;
  const run = longest + pixelDistance(heading.from, end.pixel);
  const from = rowAt(heading.from);
  const to = rowAt(shifted(heading.from, { px: run * heading.way.px, py: run * heading.way.py }));
  const gapAcross = (gap * Math.abs(across(from[name], to, targets))) / run;

  return near.flatMap((target) => {
    const miss = Math.abs(across(target.at, end, targets));
    const isMet = (target.at > low && target.at < high) || metInTail.has(target.value);
    if (isMet || !(miss <= margin + gapAcross)) return [];
    const position = end.index + (order * miss) / (2 * (margin + gap));
    if (across(target.at, from, targets) * across(target.at, to, targets) <= 0) {
      const { row, value } = meetingBetween(from, to, target, targets);
      const carried = pixelDistance(row.pixel, end.pixel);
      // A short rise before a corner, such as the first step of a survival curve, is no slope to go on with.
      if (name === 'x' && !gap && carried > heading.holdsFor)
        return { ...meetingAt({ ...end, doubtful: true }, target), position };
      const isGuessed = carried > margin + gapAcross;
      return { value, position, row: { ...row, doubtful: row.doubtful || isGuessed } };
    }
    // An upright end heads nowhere near the X that its ink touches.
    return name === 'x' && miss <= margin / 2 ? { ...meetingAt(end, target), position } : [];
  });
}

/** A point just inside an end, and the unit direction from there outwards. A corner near the end is not cut. */
function headingOf(inwards: (k: number) => Row | undefined, end: Row, { margin, tip }: Reach) {
  const wanted = HEADING.length * margin;
  const tail = tailOf(inwards, ({ pixel }) => pixelDistance(pixel, end.pixel) <= tip + wanted);
  const line = lineThrough(tail.map(({ pixel }) => pixel));
  const start = Math.min(tip, lengthOf(line) / 3);
  const from = pointAlong(line, start);
  const bend = (length: number) => {
    const [middle, back] = [length / 2, length].map((along) => pointAlong(line, start + along));
    return pixelDistance(middle, { px: (from.px + back.px) / 2, py: (from.py + back.py) / 2 });
  };
  const most = Math.min(wanted, lengthOf(line) - start);
  const length = [most, most / 2].find((each) => bend(each) <= HEADING.bend * each) ?? most / 4;
  const back = pointAlong(line, start + length);
  const size = pixelDistance(from, back);
  const way = { px: (from.px - back.px) / size, py: (from.py - back.py) / size };
  return { from, way, holdsFor: length < most ? length : Infinity };
}
