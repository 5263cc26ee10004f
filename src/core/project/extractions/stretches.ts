// Where one line runs apart from another, whatever their vertices.
import { least, max, range, sort } from 'd3-array';
import { distancesOf, lengthOf, nearestOn, pointAlong } from '../../curves/along.ts';
import { directionOf } from '../../curves/waypoints.ts';
import { pixelDistance, type ImagePoint } from '../../geometry/points.ts';
import { vertexOf, type Line } from '../../geometry/sequences.ts';
import { isLine, kindOf } from '../series/kinds.ts';
import { readings, type Extracted } from './sides.ts';

export interface Place {
  readonly stroke: number;
  readonly along: number;
  readonly at: ImagePoint;
}

export interface Sample extends Place {
  /** The place that the other line has for it. There is none beyond that line's ends, or in its gaps. */
  readonly other?: Place;
  /** No place on the other line is within the tolerance. */
  readonly differs: boolean;
  /** From `other`, in percent of an axis. */
  readonly apart: number;
}

/** Samples in a row that are beyond the tolerance, between the nearest on either side that are not. */
export interface Stretch {
  readonly samples: readonly Sample[];
  readonly worst: Sample;
}

/** Along one stroke. A finer one is sampled at its vertices less often than it has them. */
const MOST_SAMPLES = 4000;
/** In pixels. */
const ON_THE_LINE = 0.25;

export const linesOf = ({ series }: Extracted) => kindOf(series).linesOf(series);

/** Those of `own`. Points that stand for a curve are compared only where they are. */
export function stretchesOf(own: Extracted, other: Extracted): Stretch[] {
  const [lines, { tolerance }, { grain }] = [linesOf(other), own.side, own.table];
  const apart = (at: ImagePoint, place: Place) => {
    const read =
      own.side.extraction === 'first'
        ? readings(own.table, at, other.table, place.at)
        : readings(other.table, place.at, own.table, at);
    return max(read, (each) => each.apart) ?? 0;
  };
  // Lines that are functions of X are matched at equal X, so that a part of one fits into the other without turning back.
  const areFunctions = [...linesOf(own), ...lines].every((line) => directionOf(line) || lengthOf(line) < 2 * grain);
  function partnerOf(at: ImagePoint, nearest: Place): Place | undefined {
    if (areFunctions) return least(placesAtX(lines, at.px), (place) => pixelDistance(at, place.at));
    const isEnd = nearest.along === 0 || nearest.along >= lengthOf(lines[nearest.stroke]);
    return isEnd && !isClosed(lines[nearest.stroke]) ? undefined : nearest;
  }
  return linesOf(own).flatMap((line, stroke) => {
    const samples = alongsOf(line, isLine(own.series) ? grain : Infinity).map((along): Sample => {
      const at = pointAlong(line, along);
      const nearest = nearestPlace(lines, at);
      const [distance, partner] = [apart(at, nearest), partnerOf(at, nearest)];
      const differs = distance > tolerance;
      // On the same ink, only the axes can differ.
      const other = differs && pixelDistance(at, nearest.at) <= grain ? nearest : partner;
      return { stroke, along, at, other, differs, apart: other ? apart(at, other) : distance };
    });
    return runsOf(samples, tolerance, lines, isLine(own.series));
  });
}

/** Its vertices, so that no peak is missed, and places between those that are more than `step` apart. */
function alongsOf(line: Line, step: number): number[] {
  const vertices = distancesOf(line);
  const stride = Math.ceil(vertices.length / MOST_SAMPLES);
  const kept = vertices.filter((_, index) => index % stride === 0 || index === vertices.length - 1);
  const between = step < Infinity ? range(0, lengthOf(line), Math.max(step, lengthOf(line) / MOST_SAMPLES)) : [];
  return sort(new Set([...kept, ...between]));
}

function nearestPlace(lines: readonly Line[], at: ImagePoint): Place {
  const found = lines.map((line, stroke) => ({
    stroke,
    ...(nearestOn(line, at, Infinity) ?? { along: 0, distance: Infinity }),
  }));
  const { stroke, along } = least(found, ({ distance }) => distance) ?? found[0];
  return { stroke, along, at: pointAlong(lines[stroke], along) };
}

function placesAtX(lines: readonly Line[], px: number): Place[] {
  const places: Place[] = [];
  for (const [stroke, line] of lines.entries()) {
    const distances = distancesOf(line);
    for (let k = 1; k < line.size(); k++) {
      const share = (px - line.getX(k - 1)) / (line.getX(k) - line.getX(k - 1));
      if (!(share >= 0 && (share < 1 || (share === 1 && k === line.size() - 1)))) continue;
      const along = distances[k - 1] + share * (distances[k] - distances[k - 1]);
      places.push({ stroke, along, at: pointAlong(line, along) });
    }
  }
  return places;
}

export const isClosed = (line: Line) =>
  line.size() > 2 && pixelDistance(vertexOf(line, 0), vertexOf(line, line.size() - 1)) < 1;

/** A run keeps to one stroke of the other line, and never passes the seam of a loop, so that it can replace one part. */
function runsOf(samples: readonly Sample[], tolerance: number, others: readonly Line[], isCurve: boolean): Stretch[] {
  const goesOn = ({ other: a }: Sample, { other: b }: Sample) => {
    if (!a || !b) return a === b;
    const line = others[a.stroke];
    return a.stroke === b.stroke && !(isClosed(line) && Math.abs(a.along - b.along) > lengthOf(line) / 2);
  };
  const gapOf = ({ at, other }: Sample) => (other ? pixelDistance(at, other.at) : Infinity);
  /** Out to where the two lines are nearest, so that a settled stretch joins on without a step. */
  function widened(from: number, step: 1 | -1): number {
    for (let end = from; ; end += step) {
      const next = end + step < 0 ? undefined : samples.at(end + step);
      if (!next) return end;
      // What only one has reaches up to the last place that both have.
      if (!samples[from].other) {
        if (!isCurve) return end;
        if (next.other) return end + step;
        continue;
      }
      if (next.differs || !goesOn(samples[end], next)) return end;
      if (samples[end].apart > tolerance) continue;
      if (!isCurve || gapOf(next) >= gapOf(samples[end]) || gapOf(samples[end]) < ON_THE_LINE) return end;
    }
  }
  // Lines that waver about the tolerance are one stretch, and not many.
  const isStillApart = ({ differs, apart }: Sample) => differs || (isCurve && apart > tolerance / 2);
  const stretches: Stretch[] = [];
  for (let start = 0; start < samples.length; start++) {
    if (!samples[start].differs) continue;
    let [end, worst] = [start, samples[start]];
    for (let k = start + 1; k < samples.length && isStillApart(samples[k]) && goesOn(samples[k - 1], samples[k]); k++) {
      if (!samples[k].differs) continue;
      end = k;
      if (samples[k].apart > worst.apart) worst = samples[k];
    }
    stretches.push({ samples: samples.slice(widened(start, -1), widened(end, 1) + 1), worst });
    start = end;
  }
  return stretches;
}
