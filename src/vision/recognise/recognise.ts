// Says what each place of a figure is. A glance measures its text and strokes, which choose the size for a close look.
import type { Drawing } from '../../core/drawing/drawing.ts';
import type { Raster } from '../../core/image/raster.ts';
import type { Network } from './network.ts';
import type { Recognition } from './recognition.ts';
import { BEST_LINE_WIDTH, BEST_TEXT_SIZE, recognitionAt, STRIDE } from './tiles.ts';

/** In the network's pixels. A smaller glance misjudges thin strokes by a fifth, and series are then lost. */
const [GLANCE_SIDE, SLOW_PIXELS, MOST_PIXELS] = [1000, 1e6, 4e6];
/** A strip is not made lower than this, or its text would be lost. */
const LEAST_GLANCE_SIDE = 300;
const MOST_ENLARGEMENT = 3;
/** The glance will do if its scale is within this factor of the best. */
const NEAR_ENOUGH = 1.2;

/** So many paths take much memory, and small tiles leave it to them. */
const [MANY_PATHS, SMALL_TILE] = [50_000, 384];

const tileFor = (drawing?: Drawing) => (drawing && drawing.paths.length > MANY_PATHS ? SMALL_TILE : undefined);

export function glanceAt(raster: Raster, network: Network, drawing?: Drawing): Promise<Recognition> {
  const [short, long] = [raster.width, raster.height].sort((a, b) => a - b);
  const scale = Math.min(
    1,
    Math.max(GLANCE_SIDE / long, LEAST_GLANCE_SIDE / short),
    Math.sqrt(MOST_PIXELS / (short * long)),
  );
  return recognitionAt(raster, scale, network, tileFor(drawing));
}

/** Undefined where the glance will do. */
function closeScale({ width, height }: Raster, glance: Recognition): number | undefined {
  const scale = Math.min(
    Math.sqrt((BEST_TEXT_SIZE * BEST_LINE_WIDTH) / (glance.textSize * glance.lineWidth)),
    Math.sqrt(MOST_PIXELS / (width * height)),
    MOST_ENLARGEMENT,
  );
  return Math.abs(Math.log((scale * glance.cell) / STRIDE)) < Math.log(NEAR_ENOUGH) ? undefined : scale;
}

export const isSlowToRecognise = (raster: Raster, glance: Recognition) =>
  (closeScale(raster, glance) ?? 0) ** 2 * raster.width * raster.height > SLOW_PIXELS;

export async function recognise(
  raster: Raster,
  network: Network,
  glance: Recognition,
  drawing?: Drawing,
): Promise<Recognition> {
  const scale = closeScale(raster, glance);
  return scale ? recognitionAt(raster, scale, network, tileFor(drawing)) : glance;
}
