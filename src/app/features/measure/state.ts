import { create } from 'zustand';
import type { ImagePoint } from '../../../core/geometry/points.ts';
import type { Measurement } from '../../../core/project/document.ts';

/** `clicks` are those of the measurement under way. */
export const useMeasuring = create<{ kind: Measurement['kind']; clicks: readonly ImagePoint[] }>(() => ({
  kind: 'distance',
  clicks: [],
}));

export const FEWEST_POINTS = { distance: 2, angle: 3, area: 3 };
