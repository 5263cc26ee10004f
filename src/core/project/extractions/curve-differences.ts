// Two traces of one curve, stretch by stretch.
import { bisectRight, extent, least, range, sort } from 'd3-array';
import { between, distancesOf, lengthOf, nearestOn } from '../../curves/along.ts';
import { inRisingX } from '../../curves/rising-x.ts';
import { directionOf } from '../../curves/waypoints.ts';
import {
  concatenated,
  lineThrough,
  reversed,
  subLine,
  vertexOf,
  withoutRepeats,
  type Line,
} from '../../geometry/sequences.ts';
import { quoted } from '../../text/parsed.ts';
import { setStrokes } from '../edits/curves.ts';
import { editSeries, together, type Edit } from '../edits/edit.ts';
import { deletePoints } from '../edits/points.ts';
import { isLine } from '../series/kinds.ts';
import { byExtraction, deferred, valueInWords, type Difference } from './difference.ts';
import { samplesOf } from './likeness.ts';
import { FIELD_NAMES } from './point-values.ts';
import { readings, type Extracted, type Pair } from './sides.ts';
import { isClosed, linesOf, stretchesOf, type Place, type Stretch } from './stretches.ts';

/** Of a stroke, by the distances along it. */
interface Part {
  readonly stroke: number;
  readonly from: number;
  readonly to: number;
}

/** At least one of the two is a line. The other may be points that were clicked along it. */
export function compareCurves(pair: Pair) {
  const [lead, rest] = isLine(pair[1].series) ? withCommonStart(pair) : [pair[1], pair[0]];
  const forward = stretchesOf(lead, rest);
  // A narrow peak that only the other line has is near no sample of the first.
  const taken = forward.flatMap(({ samples, worst }) => (worst.other ? partOf(samples) : []));
  const backward = stretchesOf(rest, lead).filter(
    ({ worst: { other } }) => !other || (isLine(lead.series) && !taken.some((part) => holds(part, other))),
  );
  const differences = [
    ...forward.map((stretch) => differenceOf(stretch, lead, rest)),
    ...backward.map((stretch) => differenceOf(stretch, rest, lead)),
  ];
  const lone = forward.flatMap(({ samples, worst }) => (worst.other ? [] : partOf(samples)));
  return {
    paired: countRowsOutside(lone, lead),
    agreeing: differences.length ? 0 : 1,
    differences: sort(differences, ({ place }) => place[0].px),
  };
}

/** Two loops, each started where they are nearest, so that no stretch that differs runs over a seam. */
function withCommonStart(pair: Pair): readonly Extracted[] {
  const lines = pair.map(linesOf);
  if (!pair.every(({ series }, k) => isLine(series) && lines[k].length === 1 && isClosed(lines[k][0]))) return pair;
  const loops = lines.flat();
  const start = least(samplesOf(pair[0].series), (at) => nearestOn(loops[1], at, Infinity)?.distance);
  return pair.map((own, k) => {
    const along = (start && nearestOn(loops[k], start, Infinity)?.along) ?? 0;
    const points = withoutRepeats(concatenated([between(loops[k], along, Infinity), between(loops[k], 0, along)]));
    return { ...own, series: { ...own.series, points } };
  });
}

function partOf(places: readonly Place[]): Part {
  const [from = 0, to = 0] = extent(places, ({ along }) => along);
  return { stroke: places[0].stroke, from, to };
}

const SLACK = 1e-6;

const holds = ({ stroke, from, to }: Part, place: Omit<Place, 'at'>) =>
  place.stroke === stroke && place.along >= from - SLACK && place.along <= to + SLACK;

/** Of a stored point. Points that stand for a curve are joined from left to right, whatever their order. */
function placeOfPoint({ series }: Extracted, lines: readonly Line[], index: number): Omit<Place, 'at'> {
  if (!isLine(series)) return { stroke: 0, along: nearestOn(lines[0], vertexOf(series.points, index), 1)?.along ?? 0 };
  const stroke = bisectRight(series.breaks, index);
  return { stroke, along: distancesOf(lines[stroke])[index - (stroke && series.breaks[stroke - 1])] };
}

function countRowsOutside(parts: readonly Part[], own: Extracted): number {
  const lines = linesOf(own);
  return own.rows.filter(({ index }) => !parts.some((part) => holds(part, placeOfPoint(own, lines, index)))).length;
}

function differenceOf({ samples, worst }: Stretch, own: Extracted, other: Extracted): Difference {
  const { extraction } = own.side;
  const { first, second } = byExtraction(extraction, own, other);
  const part = partOf(samples);
  const ownPiece = () => between(linesOf(own)[part.stroke], part.from, part.to);
  const ends = sort(
    [samples[0], samples[samples.length - 1]].map(({ at }) => own.table.read(at, false)),
    ({ x }) => x,
  );
  const [from, to] = ends.map((end) => valueInWords(end, 'x'));
  const span = from === to ? `at X = ${from}` : `from X = ${from} to ${to}`;
  const about = { kind: 'stretch', series: first.series } as const;

  if (!worst.other) {
    const { x, y } = own.table.read(worst.at, false);
    return {
      ...about,
      text: `${quoted(first.series.name)}: only ${own.side.name} has the curve ${span}.`,
      x,
      field: 'y',
      values: byExtraction(extraction, y, null),
      onlyIn: extraction,
      spots: byExtraction(extraction, worst.at, undefined),
      place: [worst.at],
      verdicts: byExtraction(
        extraction,
        deferred(() => replacePart(other, undefined, ownPiece())),
        deferred(() => replacePart(own, part, undefined)),
      ),
    };
  }

  const others = samples.map((sample) => sample.other ?? sample);
  const otherPart = partOf(others);
  const asOther = (line: Line) => (others[0].along > others[others.length - 1].along ? reversed(line) : line);
  const otherPiece = () =>
    isLine(own.series)
      ? asOther(between(linesOf(other)[otherPart.stroke], otherPart.from, otherPart.to))
      : lineThrough(others.map(({ at }) => at));
  const middle = () =>
    lineThrough(samples.map(({ at }, k) => ({ px: (at.px + others[k].at.px) / 2, py: (at.py + others[k].at.py) / 2 })));
  const places = byExtraction(extraction, worst.at, worst.other.at);
  const read = readings(first.table, places.first, second.table, places.second);
  const most = read.find(({ apart }) => apart > own.side.tolerance) ?? read[0];
  const [a, b] = [most.first, most.second].map((reading) => valueInWords(reading, most.name));
  return {
    ...about,
    text:
      `${quoted(first.series.name)} differs ${span}. At X = ${valueInWords(most.first, 'x')}, ` +
      `${FIELD_NAMES[most.name]} is ${a} for ${first.side.name} and ${b} for ${second.side.name}.`,
    x: most.first.x,
    field: most.name,
    spots: places,
    values: { first: most.first[most.name], second: most.second[most.name] },
    place: [places.first, places.second],
    verdicts: {
      ...byExtraction(
        extraction,
        deferred(() => replacePart(other, otherPart, asOther(ownPiece()))),
        deferred(() => replacePart(own, part, otherPiece())),
      ),
      mean: deferred(() =>
        together('', replacePart(own, part, middle()), replacePart(other, otherPart, asOther(middle()))),
      ),
    },
  };
}

/** Without a `part` the piece is added, and without a `piece` the part is cut out. */
function replacePart(own: Extracted, part: Part | undefined, piece: Line | undefined): Edit {
  const { series, table, side } = own;
  const lines = linesOf(own);
  const added = piece ? [piece] : [];
  if (!isLine(series)) {
    const gone = range(series.points.size()).filter((index) => part && holds(part, placeOfPoint(own, lines, index)));
    const append = editSeries('', series.id, (rest) => ({ ...rest, points: concatenated([rest.points, ...added]) }));
    return side.edit(together('', deletePoints(new Map([[series.id, new Set(gone)]])), append));
  }
  const strokes = part
    ? lines.flatMap((line, k) => (k === part.stroke ? withPart(line, part, added) : [line]))
    : [...lines, ...added];
  return side.edit(setStrokes('', series.id, joinedWhereNear(inRisingX(strokes, table.axes), own)));
}

/** Strokes that follow each other within the tolerance become one. A larger jump stays a gap, as nobody traced it. */
function joinedWhereNear(strokes: readonly Line[], { table, side }: Extracted): Line[] {
  const joined: Line[] = [];
  for (const stroke of strokes) {
    const last = joined.at(-1);
    const gaps = last && readings(table, vertexOf(last, last.size() - 1), table, vertexOf(stroke, 0));
    if (last && gaps?.every(({ apart }) => apart <= side.tolerance))
      joined[joined.length - 1] = withoutRepeats(concatenated([last, stroke]));
    else joined.push(stroke);
  }
  return joined;
}

function withPart(line: Line, { from, to }: Part, added: readonly Line[]): Line[] {
  const before = from > SLACK ? [between(line, 0, from)] : [];
  const after = to < lengthOf(line) - SLACK ? [between(line, to, Infinity)] : [];
  const pieces = [...before, ...added, ...after];
  if (!added.length || directionOf(line)) return pieces;
  // A line that turns back has no order in X by which its pieces could find each other again.
  return [withoutRepeats(concatenated(isClosed(line) ? [...pieces, subLine(pieces[0], 0, 1)] : pieces))];
}
