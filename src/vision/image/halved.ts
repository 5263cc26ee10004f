import type { Raster } from '../../core/image/raster.ts';
import { remembered } from '../../core/remembered.ts';

/** At half the size, each pixel the mean of four. */
export const halved = remembered(({ width: fullWidth, height: fullHeight, data: full }: Raster): Raster => {
  const [width, height] = [fullWidth >> 1, fullHeight >> 1];
  const data = new Uint8Array(4 * width * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const upper = 8 * (y * fullWidth + x);
      const lower = upper + 4 * fullWidth;
      for (let c = 0; c < 4; c++) {
        data[4 * (y * width + x) + c] =
          (full[upper + c] + full[upper + c + 4] + full[lower + c] + full[lower + c + 4] + 2) >> 2;
      }
    }
  }
  return { width, height, data };
});
