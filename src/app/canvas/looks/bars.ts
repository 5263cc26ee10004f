import { nextOrMissed, separatePoints } from './separate-points.ts';
import type { SeriesLook } from './series-look.ts';

export const bars: SeriesLook = {
  ...separatePoints,
  words: { title: 'Bars', nothingThere: 'No bar there. Click inside one.', nextStep: nextOrMissed('bar') },
  ink: { usualWidth: 16, cap: 'butt' },
};
