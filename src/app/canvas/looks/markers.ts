import { vertexOf } from '../../../core/geometry/sequences.ts';
import { toScreen } from '../../ui/view.ts';
import { circle } from '../draw/pen.ts';
import { distinctSpots } from '../draw/spots.ts';
import { nextOrMissed, separatePoints } from './separate-points.ts';
import type { SeriesLook } from './series-look.ts';

export const markers: SeriesLook = {
  ...separatePoints,
  words: {
    title: 'Markers',
    nothingThere: 'No marker there. Click the middle of one that stands clear.',
    nextStep: nextOrMissed('marker'),
  },
  ink: {
    usualWidth: 10,
    cap: 'butt',
    traceSpots(pen, view, { points }, width) {
      for (const index of distinctSpots(view, points.xy))
        circle(pen, toScreen(view, vertexOf(points, index)), width / 2);
    },
  },
};
