/** An upright, opaque image. Never changed once made, so that what is derived from it can be cached beside it. */
export interface Raster {
  readonly width: number;
  readonly height: number;
  /** RGBA, row by row from the top. Alpha is 255 throughout. */
  readonly data: Uint8Array | Uint8ClampedArray;
}
