// Places where a click would likely meet a marker: where ink is thicker than a line, and small holes in it.
import { centreOf, heightOf, longSideOf, widthOf } from '../../core/drawing/boxes.ts';
import type { ImagePoint } from '../../core/geometry/points.ts';
import type { Raster } from '../../core/image/raster.ts';
import type { Box } from '../../core/image/region.ts';
import { inkMask } from '../image/background.ts';
import { blobsOf, type Blob } from '../image/blobs.ts';
import { COMPASS } from './unexplained.ts';

const CONTRAST = 60;
const LARGEST_SHARE = 0.05;

/** The most marker-like first. */
export function markerSpots(raster: Raster, box: Box): ImagePoint[] {
  const { width } = raster;
  const largest = LARGEST_SHARE * Math.max(width, raster.height);
  const ink = inkMask(raster, CONTRAST);
  const isCompact = (blob: Blob) =>
    longSideOf(blob) <= largest &&
    longSideOf(blob) <= 1.6 * Math.min(widthOf(blob), heightOf(blob)) + 1 &&
    blob.left >= box.left &&
    blob.right <= box.right &&
    blob.top >= box.top &&
    blob.bottom <= box.bottom;
  const levels = [ink];
  // Each peeling takes thinner lines away, and parts markers from them.
  for (let k = 0; k < Math.min(8, 2 + largest / 16); k++) levels.push(peeled(levels[k], width, k % 2 === 0));
  const holes = blobsOf(
    grownBy(ink, width).map((value) => 1 - value),
    width,
  ).filter(isCompact);
  const cores = levels.flatMap((mask, depth) =>
    blobsOf(mask, width)
      .filter((blob) => isCompact(blob) && longSideOf(blob) + 2 * depth >= 5)
      .map((blob) => ({ blob, depth })),
  );
  const rated = [...cores, ...holes.map((blob) => ({ blob, depth: 2 }))].map(({ blob, depth }) => {
    const [at, size] = [centreOf(blob), longSideOf(blob) + 2 * depth];
    const beside = COMPASS.filter(
      ([dx, dy]) =>
        ink[Math.floor(at.py + dy * (0.75 * size + 1)) * width + Math.floor(at.px + dx * (0.75 * size + 1))],
    );
    const roundness = (Math.min(widthOf(blob), heightOf(blob)) + 1) / (longSideOf(blob) + 1);
    // One that stands free shows best what the others look like.
    return {
      at,
      rating: Math.sqrt(size) * roundness ** 3 * (1 - beside.length / COMPASS.length) ** 2 * (depth ? 1 : 1.1),
    };
  });
  return rated.sort((a, b) => b.rating - a.rating).map(({ at }) => at);
}

function peeled(mask: Uint8Array, width: number, isPlus: boolean): Uint8Array {
  const inner = new Uint8Array(mask.length);
  const [a, b] = isPlus ? [1, width] : [width - 1, width + 1];
  for (let i = mask.indexOf(1, width + 1); i >= 0; i = mask.indexOf(1, i + 1))
    inner[i] = mask[i - a] & mask[i + a] & mask[i - b] & mask[i + b];
  return inner;
}

/** Closes the corners through which a hole would else leak. */
function grownBy(mask: Uint8Array, width: number): Uint8Array {
  const closed = mask.slice();
  for (let i = mask.indexOf(1); i >= 0; i = mask.indexOf(1, i + 1)) {
    if (mask[i + width - 1] || mask[i + width + 1]) closed[i + width] = 1;
  }
  return closed;
}
