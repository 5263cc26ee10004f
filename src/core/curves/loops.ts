// Closing a line, and the area inside it.
import { least } from 'd3-array';
import { isRing, lineString } from '../geometry/geometry.ts';
import { pixelDistance, type DataPoint, type ImagePoint } from '../geometry/points.ts';
import { concatenated, subLine, vertexOf, withoutRepeats, asLine, type Line } from '../geometry/sequences.ts';
import { GeometrySnapper } from '../snap/geometry-snapper.ts';
import { SnappingNoder } from '../snap/snapping-noder.ts';
import { between, lengthOf, verticesUpTo } from './along.ts';
import { OVERSHOOT } from './join-strokes.ts';
import { EXACT, meetingsOf } from './meetings.ts';

/** With a straight bridge back to its start. */
export const closed = (line: Line) => withoutRepeats(concatenated([line, subLine(line, 0, 1)]));

/** Closes a line whose ends come within the tolerance or overshoot each other a little. Any other stays as it is. */
export function closedIfNear(line: Line, tolerance: number): Line {
  const [length, overshoot] = [lengthOf(line), OVERSHOOT * tolerance];
  if (isRing(line) || length <= 2 * overshoot) return line;
  const nearEnds = (within: number) =>
    least(
      meetingsOf([line], within).filter(({ a, b }) => a.along <= overshoot && length - b.along <= overshoot),
      ({ a, b }) => a.along - b.along,
    );
  const meeting = nearEnds(EXACT) ?? nearEnds(tolerance);
  if (!meeting) return line;
  const loop = between(line, meeting.a.along, meeting.b.along);
  const tailStart = verticesUpTo(loop, lengthOf(loop) - tolerance);
  const start = { type: 'Point', coordinates: subLine(loop, 0, 1) } as const;
  const tail = new GeometrySnapper(lineString(subLine(loop, tailStart, loop.size()))).snapTo(start, tolerance);
  const ring = closed(concatenated([subLine(loop, 0, tailStart), asLine(tail.coordinates)]));
  return isRing(ring) ? ring : line;
}

/** The area that a ring encloses. Where it crosses itself each lobe counts, whichever way it runs. */
export function enclosedArea(ring: Line, toData: (pixel: ImagePoint) => DataPoint): number {
  const noder = new SnappingNoder(EXACT);
  noder.computeNodes([{ coordinates: ring }]);
  const origin = toData(vertexOf(ring, 0));
  const open: { start: ImagePoint; swept: number }[] = [];
  let area = 0;
  for (const { coordinates } of noder.getNodedSubstrings()) {
    const piece = asLine(coordinates);
    open.push({ start: vertexOf(piece, 0), swept: sweptArea(piece, toData, origin) });
    const end = vertexOf(piece, piece.size() - 1);
    const lobeStart = open.findIndex(({ start }) => pixelDistance(start, end) === 0);
    if (lobeStart >= 0) area += Math.abs(open.splice(lobeStart).reduce((sum, { swept }) => sum + swept, 0));
  }
  return area;
}

/** So that a vertex far off the image cannot stall the sum. */
const MAX_STEPS_PER_SEGMENT = 4096;

/** Pixel by pixel, because a segment that is straight on log axes is curved in the data. */
function sweptArea(line: Line, toData: (pixel: ImagePoint) => DataPoint, origin: DataPoint): number {
  let swept = 0;
  let before = toData(vertexOf(line, 0));
  for (let index = 1; index < line.size(); index++) {
    const [from, to] = [vertexOf(line, index - 1), vertexOf(line, index)];
    const steps = Math.min(Math.ceil(pixelDistance(from, to)), MAX_STEPS_PER_SEGMENT);
    for (let step = 1; step <= steps; step++) {
      const t = step / steps;
      const next = toData({ px: from.px + (to.px - from.px) * t, py: from.py + (to.py - from.py) * t });
      swept += (next.x - before.x) * ((next.y + before.y) / 2 - origin.y);
      before = next;
    }
  }
  return swept;
}
