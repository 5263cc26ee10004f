import type { ImagePoint } from '../../../core/geometry/points.ts';
import type { Raster } from '../../../core/image/raster.ts';
import { ERROR_BAR_ENDS, type PointDetails } from '../../../core/project/document.ts';
import { whiskerEnds } from '../whiskers.ts';

const HEADINGS = { xLow: { dx: -1, dy: 0 }, xHigh: { dx: 1, dy: 0 }, yLow: { dx: 0, dy: 1 }, yHigh: { dx: 0, dy: -1 } };
/** Half the widest cap, in marker reaches. */
const LONGEST_ARM = 4;

/** For each marker, the ends of the error bars that it has. */
export function errorBarsOf(raster: Raster, markers: readonly ImagePoint[], reach: number): PointDetails[] {
  const ends = ERROR_BAR_ENDS.map((name) =>
    whiskerEnds(raster, markers, HEADINGS[name], reach, LONGEST_ARM * reach + 4),
  );
  return markers.map((_, i) =>
    Object.fromEntries(ERROR_BAR_ENDS.flatMap((name, side) => (ends[side][i] ? [[name, ends[side][i]]] : []))),
  );
}
