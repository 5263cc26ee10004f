// What lies beyond one end of a box: its whisker, solid or dashed, and the outliers past that.
import { quantile, range, sum } from 'd3-array';
import type { ImagePoint } from '../../../core/geometry/points.ts';
import { isInBox } from '../../../core/image/region.ts';
import { inkAt } from '../../image/background.ts';
import { clamp, difference, middleOf } from '../../image/colour.ts';
import { distance, lastOf } from '../../image/plane.ts';
import type { FigureAnalysis } from '../../layout/analysis.ts';
import { likelihoodAt, type MapName } from '../../recognise/recognition.ts';
import { breadth, colourIn, middleU, pointIn, type Block, type View } from '../bars/block.ts';

/** Likelihoods. */
const [FAINTEST_STEM, CLEAR_MARKER, CLEAR] = [0.15, 0.35, 0.5];
/** A difference in colour. */
const FAINTEST_INK = 28;
/** In sizes of the text. */
const WIDEST_GAP = 0.7;

/** The share of the stem's ink from which a place counts as inked. */
const INKED = 0.45;

/** The pixels beyond one end of a box, by steps away from it. */
function trackFrom({ recognition }: FigureAnalysis, view: View, block: Block, outward: number) {
  const { cell } = recognition;
  const [u, start] = [middleU(block), outward < 0 ? Math.floor(block.v0) - 1 : Math.ceil(block.v1)];
  const rowAt = (step: number) => start + outward * step + 0.5;
  const placeAt = (step: number, aside = 0) => pointIn(view, u + aside, rowAt(step));
  // What differs from neither side is a grid line across the stem.
  const ink = (step: number, aside: number) => {
    const [{ px, py }, colour] = [placeAt(step, aside), colourIn(view, u + aside, rowAt(step))];
    const grounds = [block.u0 - 3 * cell, block.u1 + 3 * cell].map((at) => colourIn(view, at, rowAt(step)));
    return Math.min(inkAt(view.raster, px, py), Math.max(...grounds.map((ground) => difference(colour, ground))));
  };
  const asides = range(-Math.ceil(cell / 2), Math.ceil(cell / 2) + 1);
  const markers = recognition.markers.filter(
    ({ px, py, likelihood, size }) => likelihood > CLEAR_MARKER && Math.abs((view.isFlat ? py : px) - u) < size,
  );
  return {
    rowAt,
    ink,
    length: outward < 0 ? start : (view.isFlat ? view.raster.width : view.raster.height) - start,
    stem: (step: number) => Math.max(...asides.map((aside) => ink(step, aside))),
    seen: (name: MapName, step: number) => likelihoodAt(recognition, name, placeAt(step)),
    markerAt: (step: number) => markers.find((marker) => distance(marker, placeAt(step)) < marker.size / 2 + 1.5),
  };
}

type Track = ReturnType<typeof trackFrom>;

/** The first of the widest strokes across a stem that are as long on both sides, and wider than any marker there. */
function capOn({ ink, rowAt, markerAt }: Track, last: number, full: number, width: number): number | undefined {
  const armsAt = (step: number) =>
    [-1, 1].map((way) => range(1, 0.6 * width + 3).find((aside) => ink(step, way * aside) < INKED * full) ?? Infinity);
  const arms = range(last + 2).map(armsAt);
  const stemArm = Math.min(middleOf(arms.map((both) => Math.min(...both))), 0.1 * width + 1);
  const lengths = arms.map(([left, right], step) => {
    const arm = Math.min(left, right);
    const isEven = Math.abs(left - right) <= 2 + 0.2 * arm;
    return step && isEven && arm >= Math.max(stemArm + 1.5, 0.08 * width, (markerAt(step)?.size ?? 0) / 2 + 2)
      ? arm
      : 0;
  });
  const longest = Math.max(...lengths);
  const first = lengths.findIndex((arm) => arm > 0.8 * longest);
  if (first < 0) return undefined;
  const aside = 0.8 * lengths[first] - 0.5;
  const weight = (step: number) => Math.min(ink(step, -aside), ink(step, aside));
  const beyond = range(first + 1, first + aside + 2).find((step) => weight(step) < INKED * full);
  const rows = range(first - 1, (beyond ?? first) + 1);
  return beyond && sum(rows, weight) ? sum(rows, (step) => weight(step) * rowAt(step)) / sum(rows, weight) : undefined;
}

/** Along v: where the whisker ends, or undefined where the box has none on that side. */
export function whiskerOf(analysis: FigureAnalysis, view: View, block: Block, outward: number): number | undefined {
  const track = trackFrom(analysis, view, block, outward);
  const { stem, seen, rowAt, markerAt } = track;
  const gap = WIDEST_GAP * analysis.recognition.textSize;
  const full = quantile(range(1, gap), 0.85, stem) ?? 0;
  const flanks = (step: number) => Math.min(...[-0.3, 0.3].map((share) => track.ink(step, share * breadth(block))));
  // What is as broad as the box is the next bar.
  if (full < FAINTEST_INK || middleOf(range(1, gap).map(flanks)) > INKED * full) return undefined;
  // Each dash's last step.
  const stops: number[] = [];
  for (let step = 1, last = 0; step - last < gap && step < track.length; step++) {
    if (stem(step) <= INKED * full) continue;
    last = step;
    if (stem(step + 1) <= INKED * full) stops.push(step);
  }
  if (!stops.length) return undefined;
  const cap = capOn(track, lastOf(stops), full, breadth(block));
  if (cap !== undefined) return cap;
  const isDashed = stops[0] < 1.5 * gap && stops.length > 2;
  const end =
    (isDashed ? stops.findLast((step) => !markerAt(step) && seen('text', step) < CLEAR) : undefined) ?? stops[0];
  // A line that runs on to the frame is the grid's.
  if (seen('frame', end) > CLEAR && seen('whisker', end / 2) < FAINTEST_STEM) return undefined;
  return rowAt(end) + outward * (clamp(stem(end) / full) + clamp(stem(end + 1) / full) - 0.5);
}

/** Whether the recogniser takes any of the stretch from a box to `end` for a whisker, and not all for a grid line. */
export function isSeenWhisker({ recognition }: FigureAnalysis, view: View, block: Block, end: number): boolean {
  const from = end < block.v0 ? block.v0 : block.v1;
  const places = [0.2, 0.4, 0.6, 0.8].map((share) => pointIn(view, middleU(block), from + share * (end - from)));
  return places.some((at) => likelihoodAt(recognition, 'whisker', at) > FAINTEST_STEM);
}

/** The markers in line with a box, from `from` outwards, nearest first. */
export function outliersOf(
  { recognition, layout }: FigureAnalysis,
  view: View,
  block: Block,
  from: number,
  outward: number,
): ImagePoint[] {
  const placeOf = ({ px, py }: ImagePoint) => (view.isFlat ? { u: py, v: px } : { u: px, v: py });
  const isText = (at: ImagePoint) =>
    likelihoodAt(recognition, 'text', at) > CLEAR || layout.legend.some(({ sample }) => isInBox(at, sample));
  return recognition.markers
    .filter((marker) => marker.likelihood > CLEAR_MARKER && !isText(marker))
    .map(placeOf)
    .filter(({ u, v }) => Math.abs(u - middleU(block)) < recognition.cell && outward * (v - from) > 0)
    .sort((a, b) => outward * (a.v - b.v))
    .map(({ v }) => pointIn(view, middleU(block), v));
}
