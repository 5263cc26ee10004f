// Says of each place that a series of markers weighs whether the chart's truth has a marker of that series there.
import { cross, greatest, sort } from 'd3-array';
import { distance } from '../../src/vision/image/plane.ts';
import { toleranceOf } from './judge.js';

/** Of a proposal's markers: with so many on one series, it is that one. */
const OWN = 0.5;

function markerSeriesOf({ plots, pixels_per_unit: scale }) {
  return plots.flatMap((plot) =>
    plot.series
      .filter(({ kind }) => kind === 'markers')
      .map(({ points }) => ({
        points: points.map(([x, y]) => ({ px: x * scale, py: y * scale })),
        tolerance: scale * toleranceOf(plot, scale),
      })),
  );
}

/** One to one, the nearest first. */
function paired({ points, tolerance }, places) {
  const near = cross(places, points).filter((pair) => distance(...pair) <= tolerance);
  const [pairs, taken] = [new Map(), new Set()];
  for (const [place, point] of sort(near, (pair) => distance(...pair))) {
    if (pairs.has(place) || taken.has(point)) continue;
    pairs.set(place, point);
    taken.add(point);
  }
  return pairs;
}

/** Undefined for a proposal that is no one series, which is the selector's business. A marker needs only one place. */
export function labelsFor(truth, places) {
  const proposed = places.filter(({ origin }) => origin === 'proposed');
  const all = markerSeriesOf(truth).map((series) => ({ ...series, pairs: paired(series, proposed) }));
  const own = greatest(all, ({ pairs, points }) => pairs.size - points.length / 1000);
  if (!own || own.pairs.size < OWN * proposed.length) return undefined;
  const taken = new Set(own.pairs.values());
  const lacking = own.points.filter((point) => !taken.has(point));
  return places.map((at) =>
    at.origin === 'proposed' ? own.pairs.has(at) : lacking.some((point) => distance(point, at) <= own.tolerance),
  );
}
