// EXIF and TIFF number the eight ways that an image can lie. 1 is upright.
import type { Raster } from '../../core/image/raster.ts';

export const swapsSides = (orientation: number) => orientation >= 5 && orientation <= 8;

export function upright(stored: Raster, orientation: number): Raster {
  if (orientation < 2 || orientation > 8) return stored;
  const swaps = swapsSides(orientation);
  const [width, height] = swaps ? [stored.height, stored.width] : [stored.width, stored.height];
  const mirrorsColumns = [2, 3, 7, 8].includes(orientation);
  const mirrorsRows = [3, 4, 6, 7].includes(orientation);
  const from = new Uint32Array(stored.data.buffer, stored.data.byteOffset, width * height);
  const to = new Uint32Array(width * height);
  for (let row = 0; row < stored.height; row++) {
    const down = mirrorsRows ? stored.height - 1 - row : row;
    for (let column = 0; column < stored.width; column++) {
      const across = mirrorsColumns ? stored.width - 1 - column : column;
      to[swaps ? across * width + down : down * width + across] = from[row * stored.width + column];
    }
  }
  return { width, height, data: new Uint8Array(to.buffer) };
}
