// Judges what `plotsnap digitize --format json` gave for a chart of the gallery. docs/gallery.md says what is good.
import { max, mean, min, pairs, range, sum } from 'd3-array';

const TOLERANCE_SHARE = 0.006;
const LEAST_TOLERANCE = 3;
const GOOD_SHARE = 0.9;
// In tolerances.
const AXES_SLACK = 2;
const SLACK_ALONG_A_BAR_END = 8;
const SAMPLES_OF_A_CURVE = 300;
// Below this harmonic mean of the shares found and right, a result is no attempt at the series.
const LEAST_LIKENESS = 0.2;

const distance = ([ax, ay], [bx, by]) => Math.hypot(ax - bx, ay - by);
const shareOf = (items, holds) => (items.length > 0 ? items.filter(holds).length / items.length : 0);
const holds = ([left, top, right, bottom], [x, y]) => x >= left && x <= right && y >= top && y <= bottom;
const segmentsOf = (strokes) => strokes.flatMap((stroke) => pairs(stroke));

function distanceToSegment(point, [start, end]) {
  const [dx, dy] = [end[0] - start[0], end[1] - start[1]];
  const along = ((point[0] - start[0]) * dx + (point[1] - start[1]) * dy) / (dx * dx + dy * dy || 1);
  const share = Math.min(1, Math.max(0, along));
  return distance(point, [start[0] + share * dx, start[1] + share * dy]);
}

function evenlyAlong(segments) {
  const step = sum(segments, (ends) => distance(...ends)) / SAMPLES_OF_A_CURVE;
  const samples = [];
  let travelled = 0;
  for (const [start, end] of step > 0 ? segments : []) {
    const length = distance(start, end);
    while ((samples.length + 0.5) * step < travelled + length) {
      const share = ((samples.length + 0.5) * step - travelled) / length;
      samples.push(start.map((from, axis) => from + share * (end[axis] - from)));
    }
    travelled += length;
  }
  return samples;
}

/** The series that a reader should give, in page units. Bands are none, and nor is what is wholly hidden. */
function wantedSeries({ plots }) {
  return plots.flatMap((plot, index) => {
    const insets = plots.slice(index + 1).map(({ covers }) => covers);
    const covers = [plot.legend_covers, ...plot.pictures, ...insets].filter(Boolean);
    return plot.series
      .filter(({ kind, points, hidden }) => kind !== 'band' && hidden.length < points.length)
      .map((series) => {
        const strokes = { curve: series.line?.pieces, area: series.edges }[series.kind];
        return { ...series, plot, covers, strokes };
      });
  });
}

/** A result's points in page units, a list for each stroke. */
export function strokesOf({ points, breaks = [] }, pixelsPerUnit) {
  const places = points.map(({ px, py }) => [px / pixelsPerUnit, py / pixelsPerUnit]);
  return pairs([0, ...breaks, places.length]).map(([start, end]) => places.slice(start, end));
}

function compareCurves({ strokes, covers }, given, tolerance) {
  const [wanted, traced] = [segmentsOf(strokes), segmentsOf(given)];
  const isOn = (segments) => (point) => segments.some((ends) => distanceToSegment(point, ends) <= tolerance);
  const shown = evenlyAlong(wanted).filter((point) => !covers.some((cover) => holds(cover, point)));
  return { found: shareOf(shown, isOn(traced)), right: shareOf(evenlyAlong(traced), isOn(wanted)) };
}

/** Pairs points one to one, those that show first, and then the nearest first. A hidden one may be given or not. */
function comparePoints({ kind, points, hidden, ends, plot }, given, tolerance) {
  const along = plot.is_sideways ? 1 : 0;
  const apart = (wanted, point) => {
    const offsets = wanted.map((at, axis) => at - point[axis]);
    if (kind !== 'markers') offsets[along] /= SLACK_ALONG_A_BAR_END;
    return Math.hypot(...offsets);
  };
  // Either end may stand for a floating bar.
  const isFloating = kind === 'bars' && ends.length > points.length;
  const middleOf = (end) => [0, 1].map((axis) => mean(end, (corner) => corner[axis]));
  const placesOf = (index) => (isFloating ? ends.slice(2 * index, 2 * index + 2).map(middleOf) : [points[index]]);
  const isHidden = (index) => hidden.includes(index);
  const candidates = range(points.length)
    .flatMap((index) => given.map((point) => ({ index, point, gap: min(placesOf(index), (at) => apart(at, point)) })))
    .filter(({ gap }) => gap <= tolerance)
    .sort((a, b) => isHidden(a.index) - isHidden(b.index) || a.gap - b.gap);
  const [found, used] = [new Set(), new Set()];
  for (const { index, point } of candidates) {
    if (found.has(index) || used.has(point)) continue;
    found.add(index);
    used.add(point);
  }
  const shown = range(points.length).filter((index) => !isHidden(index));
  return { found: shareOf(shown, (index) => found.has(index)), right: shareOf(given, (point) => used.has(point)) };
}

/** How far from their places a result's axis puts the values of the outer ticks, in page units. */
function axisMiss(wanted, given, key, pixelsPerUnit) {
  if (wanted.scale === 'category') return 0;
  if (given?.scale !== wanted.scale) return Infinity;
  const warp = wanted.scale === 'log' ? Math.log : Number;
  const outer = (marks) => [marks[0], marks.at(-1)];
  const [first, last] = outer(given.points.toSorted((a, b) => a[key] - b[key]));
  const slope = (last[key] - first[key]) / (warp(last.value) - warp(first.value));
  const misses = outer(wanted.ticks.length > 1 ? wanted.ticks : wanted.ends).map(({ place, value }) =>
    Math.abs((first[key] + slope * (warp(value) - warp(first.value))) / pixelsPerUnit - place),
  );
  return misses.every(Number.isFinite) ? max(misses) : Infinity;
}

/** In page units. */
export const toleranceOf = ({ bounds: [left, top, right, bottom] }, pixelsPerUnit) =>
  Math.max(LEAST_TOLERANCE / pixelsPerUnit, TOLERANCE_SHARE * Math.max(right - left, bottom - top));

function compare(wanted, given, axes, pixelsPerUnit) {
  const { plot } = wanted;
  const tolerance = toleranceOf(plot, pixelsPerUnit);
  const strokes = strokesOf(given, pixelsPerUnit);
  const shares = wanted.strokes
    ? compareCurves(wanted, strokes, tolerance)
    : comparePoints(wanted, strokes.flat(), tolerance);
  const isOnAxes =
    axisMiss(plot.x, axes?.x, 'px', pixelsPerUnit) <= AXES_SLACK * tolerance &&
    axisMiss(plot[wanted.y_axis], axes?.y, 'py', pixelsPerUnit) <= AXES_SLACK * tolerance;
  const isGood = isOnAxes && shares.found >= GOOD_SHARE && shares.right >= GOOD_SHARE;
  const likeness = (2 * shares.found * shares.right) / (shares.found + shares.right) || 0;
  return { wanted, given, ...shares, isOnAxes, isGood, likeness };
}

/**
 * A verdict for each wanted series, with the result that is `given` for it if any is, and one for each result that is
 * left over, which has no `wanted`.
 */
export function judge(truth, { series = [], axes, allAxes = [axes] }, pixelsPerUnit) {
  const wanted = wantedSeries(truth);
  const candidates = wanted
    .flatMap((one) => series.map((given) => compare(one, given, allAxes[given.axesIndex ?? 0], pixelsPerUnit)))
    .filter(({ likeness }) => likeness >= LEAST_LIKENESS)
    .sort((a, b) => b.isGood - a.isGood || b.likeness - a.likeness);
  const matches = [];
  for (const candidate of candidates) {
    const isTaken = matches.some((match) => match.wanted === candidate.wanted || match.given === candidate.given);
    if (!isTaken) matches.push(candidate);
  }
  return [
    ...wanted.map((one) => matches.find((match) => match.wanted === one) ?? { wanted: one, isGood: false }),
    ...series.filter((given) => !matches.some((match) => match.given === given)).map((given) => ({ given })),
  ].map((verdict) => {
    const isVouchedFor = Boolean(verdict.given) && verdict.given.sure !== false;
    return { ...verdict, isVouchedFor, isWrong: isVouchedFor && !verdict.isGood };
  });
}
