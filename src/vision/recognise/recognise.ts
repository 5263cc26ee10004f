// Says what each place of a figure is. A first look measures its text and strokes, which choose the size for a second.
import type { Drawing } from '../../core/drawing/drawing.ts';
import type { Raster } from '../../core/image/raster.ts';
import type { Network } from './network.ts';
import type { Recognition } from './recognition.ts';
import { BEST_LINE_WIDTH, BEST_TEXT_SIZE, recognitionAt } from './tiles.ts';

/** In the network's pixels. */
const [FIRST_LOOK, MOST_PIXELS, GLANCE_PIXELS] = [1000, 4e6, 0.15e6];
const MOST_ENLARGEMENT = 3;
/** The first look will do if its scale is within this factor of the best. */
const NEAR_ENOUGH = 1.2;

/** So many paths take much memory, and small tiles leave it to them. */
const [MANY_PATHS, SMALL_TILE] = [50_000, 384];

export async function recognise(raster: Raster, network: Network, drawing?: Drawing): Promise<Recognition> {
  const tile = drawing && drawing.paths.length > MANY_PATHS ? SMALL_TILE : undefined;
  const firstScale = Math.min(1, FIRST_LOOK / Math.max(raster.width, raster.height));
  const first = await recognitionAt(raster, firstScale, network, tile);
  const scale = Math.min(
    Math.sqrt((BEST_TEXT_SIZE * BEST_LINE_WIDTH) / (first.textSize * first.lineWidth)),
    Math.sqrt(MOST_PIXELS / (raster.width * raster.height)),
    MOST_ENLARGEMENT,
  );
  const isNearEnough = Math.abs(Math.log(scale / firstScale)) < Math.log(NEAR_ENOUGH);
  return isNearEnough ? first : recognitionAt(raster, scale, network, tile);
}

/** Too coarse for series, but enough to find most axes, in a fraction of the time. */
export const glanceAt = (raster: Raster, network: Network) =>
  recognitionAt(raster, Math.min(1, Math.sqrt(GLANCE_PIXELS / (raster.width * raster.height))), network);
