// The ink of a plot that no series accounts for yet.
import type { ImagePoint } from '../../core/geometry/points.ts';
import type { Raster } from '../../core/image/raster.ts';
import { regionTest, type Box, type Region } from '../../core/image/region.ts';
import { inkMask } from '../image/background.ts';
import { densified } from '../image/plane.ts';

const FAINTEST_SERIES = 48;

export class Unexplained {
  /** 1 for ink, 2 for ink that is accounted for. */
  readonly #mask: Uint8Array;
  readonly #width: number;
  readonly #height: number;

  constructor(raster: Raster) {
    [this.#width, this.#height] = [raster.width, raster.height];
    this.#mask = inkMask(raster, FAINTEST_SERIES);
  }

  #at({ px, py }: ImagePoint): number {
    return px < 0 || py < 0 || px >= this.#width ? 0 : (this.#mask[Math.floor(py) * this.#width + Math.floor(px)] ?? 0);
  }

  isInk = (at: ImagePoint) => this.#at(at) > 0;

  has = (at: ImagePoint) => this.#at(at) === 1;

  explainBox({ left, top, right, bottom }: Box): void {
    for (let y = Math.max(0, Math.floor(top)); y < Math.min(this.#height, bottom); y++) {
      const row = y * this.#width;
      for (let i = row + Math.max(0, Math.floor(left)); i < row + Math.min(this.#width, right); i++)
        if (this.#mask[i]) this.#mask[i] = 2;
    }
  }

  explainAround({ px, py }: ImagePoint, reach: number): void {
    this.explainBox({
      left: px - reach + 0.5,
      top: py - reach + 0.5,
      right: px + reach - 0.5,
      bottom: py + reach - 0.5,
    });
  }

  explainLine(line: readonly ImagePoint[], reach: number): void {
    for (const point of densified(line, Math.max(1, reach / 2))) this.explainAround(point, reach);
  }

  /** One pixel from each cell of a grid that has any, the cells taken in a scattered order. */
  spots(region: Region, cell: number): ImagePoint[] {
    const isInside = regionTest(region);
    const { left, top, right, bottom } = region.box;
    const cells = new Map<number, ImagePoint[]>();
    for (let y = Math.max(0, Math.ceil(top)); y < Math.min(this.#height, bottom); y++) {
      for (let x = Math.max(0, Math.ceil(left)); x < Math.min(this.#width, right); x++) {
        if (this.#mask[y * this.#width + x] !== 1 || !isInside(x, y)) continue;
        const key = Math.floor(y / cell) * 4096 + Math.floor(x / cell);
        const pixels = cells.get(key) ?? [];
        if (pixels.push({ px: x + 0.5, py: y + 0.5 }) === 1) cells.set(key, pixels);
      }
    }
    const scattered = (k: number) => (k * 0.618034) % 1;
    return [...cells.values()]
      .map((pixels, k) => ({ at: pixels[pixels.length >> 1], order: scattered(k) }))
      .sort((a, b) => a.order - b.order)
      .map(({ at }) => at);
  }

  /** The radius of the largest disc of ink round a point, up to `limit`. */
  depthAt({ px, py }: ImagePoint, limit: number): number {
    let radius = 1;
    const fits = () => COMPASS.every(([dx, dy]) => this.isInk({ px: px + dx * radius, py: py + dy * radius }));
    while (radius < limit && fits()) radius += 0.5;
    return radius - 0.5;
  }
}

const COMPASS = Array.from({ length: 12 }, (_, k) => [Math.cos((k * Math.PI) / 6), Math.sin((k * Math.PI) / 6)]);
