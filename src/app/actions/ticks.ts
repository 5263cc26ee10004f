import type { ImagePoint } from '../../core/geometry/points.ts';

export const drawnToTick = (at: ImagePoint): ImagePoint => at;
