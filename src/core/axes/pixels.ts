import { calibrated, type AxesKind } from './calibration.ts';
import { linear } from './scales.ts';

/** The image's own pixels, with Y running down. */
export const pixels: AxesKind = {
  guide: () => [],
  calibrate: () =>
    calibrated({
      scales: { x: linear, y: linear },
      ranges: { x: [0, 1], y: [0, 1] },
      toData: ({ px, py }) => ({ x: px, y: py }),
      toPixel: ({ x, y }) => ({ px: x, py: y }),
    }),
};
