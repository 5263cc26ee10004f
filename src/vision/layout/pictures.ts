// What lies in a plot and is no series: a photograph, a heat map, or a cloud of markers that have run together.
import { max, rollup, sort, sum } from 'd3-array';
import { areaOf } from '../../core/drawing/boxes.ts';
import { isInBox, type Box } from '../../core/image/region.ts';
import { remembered } from '../../core/remembered.ts';
import { indicesOf, blobsOf } from '../image/blobs.ts';
import { colourAt } from '../image/colour.ts';
import { boxOfCells, centreOfCell } from '../recognise/recognition.ts';
import type { FigureAnalysis } from './analysis.ts';

export interface Picture {
  readonly box: Box;
  readonly isCloud: boolean;
}

/** Of 255, summed over the maps that a picture lights up. */
const LIT = 64;
/** In cells. */
const SMALLEST = 30 * 30;
/** A picture fills its box, and fills and bars have a few colours only: the commonest so many cover most of them. */
const [FULL, COMMONEST, MOST_OF_IT, SHADE] = [0.75, 8, 0.7, 8];
/** A cloud has so many markers round a core that looks filled, and is this share of it. */
const [FEWEST_IN_CLOUD, CORE] = [300, 0.25];

export const picturesIn = remembered(({ raster, recognition }: FigureAnalysis): Picture[] => {
  const { maps, columns, markers } = recognition;
  const mask = maps.fill.map((fill, at) => Number(fill + maps.picture[at] + maps.marker[at] > LIT));
  return blobsOf(mask, columns).flatMap((blob): Picture[] => {
    if (blob.area < SMALLEST) return [];
    const [box, cells] = [boxOfCells(recognition, blob), indicesOf(blob, columns)];
    const shadeOf = (at: number) => {
      const { px, py } = centreOfCell(recognition, at);
      return colourAt(raster, px, py)
        .map((value) => Math.round(value / SHADE))
        .join();
    };
    const counts = sort(rollup(cells, ({ length }) => length, shadeOf).values(), (count) => -count);
    const isVaried = sum(counts.slice(0, COMMONEST)) < MOST_OF_IT * blob.area;
    if (isVaried && blob.area > FULL * areaOf(blob)) return [{ box, isCloud: false }];
    const isCloud =
      (max(counts) ?? 0) > CORE * blob.area &&
      sum(cells, (at) => maps.fill[at] / 255) > CORE * blob.area &&
      markers.filter((at) => at.likelihood > 0.3 && isInBox(at, box)).length > FEWEST_IN_CLOUD;
    return isCloud ? [{ box, isCloud }] : [];
  });
});
