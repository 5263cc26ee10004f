import type { Raster } from '../../core/image/raster.ts';
import { pageColour } from '../image/background.ts';
import { planesOf, type Window } from '../image/resample.ts';

const DARK_PAGE = 100;

/** The networks know dark ink on light paper best, so a dark page is inverted. */
export function inputFrom(raster: Raster, scale: number, window: Window): Float32Array {
  const planes = planesOf(raster, scale, window);
  return pageColour(raster)[0] < DARK_PAGE ? planes.map((value) => 1 - value) : planes;
}
