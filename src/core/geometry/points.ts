// Each space names its fields differently, so that the compiler refuses a point from the wrong one.

/** (0, 0) is the top-left corner of the top-left pixel, after EXIF rotation; `py` runs down. */
export interface ImagePoint {
  readonly px: number;
  readonly py: number;
}

/** In the units of the axes. */
export interface DataPoint {
  readonly x: number;
  readonly y: number;
}

export const pixelDistance = (a: ImagePoint, b: ImagePoint) => Math.hypot(a.px - b.px, a.py - b.py);

export const shifted = ({ px, py }: ImagePoint, by: ImagePoint): ImagePoint => ({ px: px + by.px, py: py + by.py });
