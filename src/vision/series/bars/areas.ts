// The areas that could be bars: those of one flat colour.
import type { ImagePoint } from '../../../core/geometry/points.ts';
import type { Raster } from '../../../core/image/raster.ts';
import { pageColour, thickestLine } from '../../image/background.ts';
import { blobsOf, type Blob } from '../../image/blobs.ts';
import { clamp, colourAt, difference, medianColour, middleOf, nearness, type Colour } from '../../image/colour.ts';
import { recentResults } from '../../image/recent.ts';

const FAINTEST_FILL = 12;

/** Calls `visit` with each run of `value` that is no longer than `longest`, in every row or in every column. */
function shortRuns(
  mask: Uint8Array,
  width: number,
  isDown: boolean,
  value: number,
  longest: number,
  visit: (first: number, end: number, stride: number) => void,
): void {
  const stride = isDown ? width : 1;
  for (let first = stride; first < mask.length; first++) {
    if (mask[first] !== value || mask[first - stride] === value) continue;
    let end = first + stride;
    const limit = first + longest * stride;
    while (end <= limit && mask[end] === value) end += stride;
    if (end <= limit && end < mask.length) visit(first, end, stride);
  }
}

function eraseThin(mask: Uint8Array, width: number, isDown: boolean, thickest: number): void {
  shortRuns(mask, width, isDown, 1, thickest, (first, end, stride) => {
    for (let pixel = first; pixel < end; pixel += stride) mask[pixel] = 0;
  });
}

export interface Fill {
  readonly colour: Colour;
  readonly tolerance: number;
}

/** The flat colour at a click, unless it is the page's. */
export function fillAt(raster: Raster, { px, py }: ImagePoint): Fill | undefined {
  const around = (reach: number) => {
    const side = 2 * reach + 1;
    return Array.from({ length: side ** 2 }, (_, i) =>
      colourAt(raster, px + (i % side) - reach, py + Math.floor(i / side) - reach),
    );
  };
  for (const colours of [around(thickestLine(raster)), around(1)]) {
    const colour = medianColour(colours);
    const noise = middleOf(colours.map((other) => difference(other, colour)));
    const contrast = difference(colour, pageColour(raster));
    if (contrast < FAINTEST_FILL + 2 * noise || noise > 10) continue;
    return { colour, tolerance: clamp(0.08 * contrast + 3 * noise, 6, 0.5 * contrast) };
  }
  return undefined;
}

const recentAreas = recentResults<Blob[]>(8);

/** Without lines and text of the same colour, and joined across the lines that are drawn over them. */
export function filledAreas(raster: Raster, { colour, tolerance }: Fill): Blob[] {
  return recentAreas(raster, [...colour, tolerance].map(Math.round).join(), () => {
    const { width, height } = raster;
    const isFill = nearness(raster, colour, tolerance);
    const isPage = nearness(raster, pageColour(raster), Math.min(25, 0.4 * difference(colour, pageColour(raster))));
    const mask = new Uint8Array(width * height);
    for (let pixel = 0; pixel < mask.length; pixel++) if (isFill(pixel)) mask[pixel] = 1;
    const line = thickestLine(raster);
    const isGrey = Math.hypot(colour[1], colour[2]) < 6;
    for (const isDown of [false, true]) eraseThin(mask, width, isDown, isGrey ? line : 1);
    for (const isDown of [false, true]) {
      shortRuns(mask, width, isDown, 0, line + 2, (first, end, stride) => {
        for (let pixel = first; pixel < end; pixel += stride) if (isPage(pixel)) return;
        for (let pixel = first; pixel < end; pixel += stride) mask[pixel] = 1;
      });
    }
    return blobsOf(mask, width).filter((blob) => blob.area >= 8);
  });
}
