import type { Matrix } from '../geometry/matrix.ts';
import type { Raster } from '../image/raster.ts';
import type { Box } from '../image/region.ts';
import type { Citation } from './citation.ts';
import type { Drawing } from './drawing.ts';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A PDF or an SVG. Pages count from 1. `placement` is as in a Figure, and `size` in pixels. */
export interface VectorDocument {
  readonly pageCount: number;
  /** In the source's own units: points for a PDF, after the page's rotation, and CSS pixels for an SVG. */
  pageSize(page: number): Promise<Size>;
  render(page: number, placement: Matrix, size: Size): Promise<Raster>;
  /** With `needsGraphics`, a page of text alone may be given as blank, which is faster. */
  drawing(page: number, placement: Matrix, size: Size, options?: { needsGraphics?: boolean }): Promise<Drawing>;
  /** Of a PDF: which paper it is. */
  citation?(): Promise<Citation>;
  close(): Promise<void>;
}

export interface Framing extends Size {
  readonly placement: Matrix;
}

/** Seven-point labels are then 21 pixels high. */
const PIXELS_PER_UNIT = 3;
const MIN_LONG_SIDE = 1500;
const MAX_LONG_SIDE = 3200;

/** The pixels for a page, or for a box on it in the page's units: sharp, yet bounded, unless `longSide` is given. */
export function framingOf(area: Size | Box, longSide?: number): Framing {
  const { left, top, right, bottom } =
    'left' in area ? area : { left: 0, top: 0, right: area.width, bottom: area.height };
  const longest = Math.max(right - left, bottom - top);
  const scale = (longSide ?? Math.min(MAX_LONG_SIDE, Math.max(MIN_LONG_SIDE, longest * PIXELS_PER_UNIT))) / longest;
  const pixels = (length: number) => Math.max(1, Math.round(length * scale));
  return {
    placement: [scale, 0, 0, scale, 0 - left * scale, 0 - top * scale],
    width: pixels(right - left),
    height: pixels(bottom - top),
  };
}
