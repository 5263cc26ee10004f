import type { Raster } from '../../core/image/raster.ts';

/** Derives a value once for each raster. */
export function perRaster<Value extends object>(derive: (raster: Raster) => Value): (raster: Raster) => Value {
  const values = new WeakMap<Raster, Value>();
  return (raster) => {
    let value = values.get(raster);
    if (!value) values.set(raster, (value = derive(raster)));
    return value;
  };
}

/** At half the size, each pixel the mean of four. */
export const halved = perRaster(({ width: fullWidth, height: fullHeight, data: full }): Raster => {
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
