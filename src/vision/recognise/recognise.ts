// Says what each place of a figure is. A glance measures its text and strokes, which choose the size for a close look.
import type { Drawing } from '../../core/drawing/drawing.ts';
import type { Raster } from '../../core/image/raster.ts';
import type { Network } from './network.ts';
import type { Recognition } from './recognition.ts';
import { BEST_LINE_WIDTH, BEST_TEXT_SIZE, recognitionAt, STRIDE } from './tiles.ts';

/** In the network's pixels. */
const [GLANCE_PIXELS, SLOW_PIXELS, MOST_PIXELS] = [0.15e6, 1e6, 4e6];
const MOST_ENLARGEMENT = 3;
/** A look will do if its scale is within the first factor of the best, and is taken again if beyond the second. */
const [NEAR_ENOUGH, FAR_OFF] = [1.2, 1.5];
/** Shrinking blurs, and so sizes read too large: by the scale to this power, as far as the given side. */
const [BLUR, SHARP_SIDE] = [0.25, 1000];

/** So many paths take much memory, and small tiles leave it to them. */
const [MANY_PATHS, SMALL_TILE] = [50_000, 384];

const scaleOf = ({ cell }: Recognition) => STRIDE / cell;
const isWithin = (factor: number, a: number, b: number) => Math.abs(Math.log(a / b)) < Math.log(factor);

function bestScale({ width, height }: Raster, look: Recognition): number {
  const blur = Math.max(1, Math.min(1, SHARP_SIDE / Math.max(width, height)) / scaleOf(look)) ** BLUR;
  const scale = Math.min(
    blur * Math.sqrt((BEST_TEXT_SIZE * BEST_LINE_WIDTH) / (look.textSize * look.lineWidth)),
    Math.sqrt(MOST_PIXELS / (width * height)),
    MOST_ENLARGEMENT,
  );
  // The image's own pixels are sharper than any resampled ones.
  return isWithin(NEAR_ENOUGH, scale, 1) ? 1 : scale;
}

/** Too coarse for the series of most figures, but enough to find their axes. */
export function glanceAt(raster: Raster, network: Network): Promise<Recognition> {
  const scale = Math.sqrt(GLANCE_PIXELS / (raster.width * raster.height));
  return recognitionAt(raster, scale * NEAR_ENOUGH > 1 ? 1 : scale, network);
}

export const isSlowToRecognise = (raster: Raster, glance: Recognition) =>
  bestScale(raster, glance) ** 2 * raster.width * raster.height > SLOW_PIXELS;

export async function recognise(
  raster: Raster,
  network: Network,
  glance: Recognition,
  drawing?: Drawing,
): Promise<Recognition> {
  const tile = drawing && drawing.paths.length > MANY_PATHS ? SMALL_TILE : undefined;
  const scale = bestScale(raster, glance);
  if (scale === 1 ? scaleOf(glance) === 1 : isWithin(NEAR_ENOUGH, scale, scaleOf(glance))) return glance;
  const close = await recognitionAt(raster, scale, network, tile);
  // Print that is very small does not show at a glance.
  const better = bestScale(raster, close);
  return better > FAR_OFF * scale ? recognitionAt(raster, better, network, tile) : close;
}
