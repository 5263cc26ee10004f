import { separatePoints } from './separate-points.ts';
import type { SeriesKind } from './series-kind.ts';

export const markers: SeriesKind = {
  ...separatePoints,
  nouns: ['marker', 'markers'],
  hasBody: false,
  columns: () => ({}),
  studyOffers: ['boxes', 'censorMarks'],
  usualCentre(meaning, axes, along) {
    const isForest = along === 'x' && (meaning === 'ci95' || meaning === 'se');
    if (!isForest) return undefined;
    return axes.x.scale === 'log' ? 'ratio' : 'difference';
  },
};
