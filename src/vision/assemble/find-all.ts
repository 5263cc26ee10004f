// Finds every series of a plot in its pixels. docs/extracting.md describes the method and its limits.
import { areaOf, encloses, grown, unionOf } from '../../core/drawing/boxes.ts';
import type { ImagePoint } from '../../core/geometry/points.ts';
import { boxAround, isBounded, isInBox, type Region } from '../../core/image/region.ts';
import type { FoundSeries } from '../../core/project/found.ts';
import { thickestLine } from '../image/background.ts';
import type { FigureAnalysis } from '../layout/analysis.ts';
import { allBars } from './all-bars.ts';
import { allBoxes } from './all-boxes.ts';
import { allCurves } from './all-curves.ts';
import { allMarkers } from './all-markers.ts';
import { Claims } from './claims.ts';
import { wholeOf } from './in-paths.ts';
import { withRoles } from './roles.ts';

/** Boxes and bars come first, then markers, then curves: each kind leaves the next what it does not account for. */
export async function findAll(
  analysis: FigureAnalysis,
  corners: readonly ImagePoint[] | undefined,
  limit?: Region,
): Promise<FoundSeries[]> {
  const { raster, recognition, layout } = analysis;
  const area = boxAround(corners ?? wholeOf(raster));
  const insets = layout.plots
    .map((plot) => boxAround(plot.corners))
    .filter((box) => encloses(grown(area, 2 * recognition.textSize), box) && areaOf(box) < 0.8 * areaOf(area));
  const legend = layout.legend
    .filter(({ isInColumn }) => isInColumn)
    .map(({ name, sample }) => unionOf([name, sample]));
  const foreign = [...layout.labels, ...legend, ...(corners ? insets : [])];
  const claims = new Claims(recognition);
  for (const box of foreign) claims.claimBox(box);
  const region = limit && isBounded(limit) ? limit : { ...limit, box: grown(area, thickestLine(raster)) };
  const search = {
    analysis,
    corners: corners ?? wholeOf(raster),
    area,
    region,
    claims,
    isForeign: (at: ImagePoint) => foreign.some((box) => isInBox(at, box)),
  };
  const marks = [...allBoxes(search), ...allBars(search), ...(await allMarkers(search))];
  return [...marks, ...withRoles(search, allCurves(search), marks)];
}
