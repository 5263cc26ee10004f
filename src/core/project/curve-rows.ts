// Reads a curve at the snap values, by interpolation in pixels, in drawing order. A loop gives every crossing, a
// vertical step the value after it, and nothing comes from beyond the ends or from between strokes.
import { bisectLeft } from 'd3-array';
import { shortWay, type Calibration } from '../axes/calibration.ts';
import type { ImagePoint } from '../geometry/points.ts';
import type { AxesReader, Row } from './reading.ts';

/** A vertex this close to a snap value, in pixels, is on it: paths in files are rounded to about this. */
const ON_VALUE = 0.01;

/** A snap value, and an X at which the curve meets it. Round a dial the two may be whole turns apart. */
interface Target {
  readonly value: number;
  readonly x: number;
}

export function curveRows(vertices: readonly Row[], breaks: readonly number[], reader: AxesReader): Row[] {
  const { calibration, snapper } = reader;
  if (!calibration || !snapper) return [];
  const targets = targetsOf(snapper.values, calibration);
  const xs = targets.map(({ x }) => x);
  const at = (row: Row, { value }: Target): Row => ({
    ...row,
    x: value,
    snapped: true,
    c: row.c && row.c + row.x - value,
  });

  function readStroke(start: number, end: number): Row[] {
    const rows: Row[] = [];
    /** The run of vertices on one target that the last row came from. */
    let run: { target: Target; first: Row; cameFromAbove: boolean } | undefined;
    for (let index = start, next = 0; index < end; index++) {
      const vertex = vertices[index];
      const before = index > start ? vertices[index - 1] : undefined;
      const slack = ON_VALUE * vertex.pixelSize.x || 0;
      const low = vertex.x - slack;
      if (!(xs[next] >= low && (next === 0 || xs[next - 1] < low))) next = bisectLeft(xs, low);
      const on = xs[next] <= vertex.x + slack ? targets[next] : undefined;
      if (before) {
        const reached = before.x + shortWay(vertex.x - before.x, calibration?.xPeriod);
        if (
          run &&
          run.target.value !== on?.value &&
          !run.cameFromAbove &&
          reached < before.x &&
          run.first.index === start
        ) {
          rows[rows.length - 1] = at(run.first, run.target);
        }
        const passed = between(targets, xs, before.x, reached);
        for (const target of passed) {
          if (target.value === run?.target.value || target.value === on?.value) continue;
          rows.push(at(crossing(before, vertex, target.x, reader), target));
        }
      }
      if (on && on.value === run?.target.value) {
        // "After" a step is its side towards higher X, whichever way the curve was drawn.
        if (!run.cameFromAbove) rows[rows.length - 1] = at(vertex, on);
      } else {
        const cameFromAbove = before !== undefined && shortWay(before.x - vertex.x, calibration?.xPeriod) > 0;
        run = on && { target: on, first: vertex, cameFromAbove };
        if (on) rows.push(at(vertex, on));
      }
    }
    const [first, last] = [vertices[start], vertices[end - 1]];
    const isClosed = first.pixel.px === last.pixel.px && first.pixel.py === last.pixel.py;
    return isClosed && run && rows.length > 1 ? rows.slice(0, -1) : rows;
  }

  const starts = vertices.length ? [0, ...breaks] : [];
  return starts.flatMap((start, k) => readStroke(start, starts.at(k + 1) ?? vertices.length));
}

function targetsOf(values: readonly number[], { xPeriod }: Calibration): Target[] {
  const turns = xPeriod ? [-xPeriod, 0, xPeriod] : [0];
  return turns.flatMap((turn) => values.map((value) => ({ value, x: value + turn }))).sort((a, b) => a.x - b.x);
}

const NONE: readonly Target[] = [];

/** In the order in which they are passed. */
function between(targets: readonly Target[], xs: readonly number[], from: number, to: number): readonly Target[] {
  if (Number.isNaN(from + to)) return NONE;
  const [start, end] = [bisectLeft(xs, Math.min(from, to)), bisectLeft(xs, Math.max(from, to))];
  if (start === end) return NONE;
  return from < to ? targets.slice(start, end) : targets.slice(start, end).reverse();
}

/** Bisection, since X need not be even along a straight line. This many rounds exhaust a double. */
const ROUNDS = 52;

function crossing(from: Row, to: Row, x: number, { calibration, read }: AxesReader): Row {
  const along = (share: number): ImagePoint => ({
    px: from.pixel.px + share * (to.pixel.px - from.pixel.px),
    py: from.pixel.py + share * (to.pixel.py - from.pixel.py),
  });
  let share = 0.5;
  for (let round = 0, step = 0.25; round < ROUNDS; round++, step /= 2) {
    const miss = shortWay((calibration?.toData(along(share)).x ?? NaN) - x, calibration?.xPeriod);
    if (!miss) break;
    share += miss > 0 === from.x < x ? -step : step;
  }
  return {
    ...read(along(share), false),
    index: (share < 0.5 ? from : to).index,
    sharesX: false,
    doubled: false,
    doubtful: from.doubtful || to.doubtful,
    z: from.z === undefined || to.z === undefined ? undefined : from.z + share * (to.z - from.z),
  };
}
