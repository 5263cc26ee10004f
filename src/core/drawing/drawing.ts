// What a vector page paints, in figure pixels. Plain data, so that it can cross to a worker.
import type { ImagePoint } from '../geometry/points.ts';
import type { Box } from '../image/region.ts';

export interface Drawing {
  readonly width: number;
  readonly height: number;
  /** In painting order, without those that lie wholly outside the figure. */
  readonly paths: readonly PaintedPath[];
  readonly texts: readonly TextRun[];
  readonly images: readonly Picture[];
}

/** The visible part of an embedded image. */
export interface Picture extends Box {
  /** How many of its own pixels go to one of the figure's, along a side, where the file says. */
  readonly resolution?: number;
}

export interface PaintedPath {
  readonly subpaths: readonly Subpath[];
  readonly fill?: Paint;
  readonly stroke?: Stroke;
  /** The box round the clipping region, within the figure. The subpaths are not cut to it, but are to any other shape. */
  readonly clip: Box;
}

export interface Subpath {
  /** Béziers are flattened, and their end points kept. A closed subpath does not repeat its first point. */
  readonly points: readonly ImagePoint[];
  readonly closed: boolean;
  readonly curved: boolean;
}

export interface Paint {
  /** #rrggbb */
  readonly colour: string;
  readonly opacity: number;
  /** Tells one hatching or gradient from another. */
  readonly pattern?: string;
}

export interface Stroke extends Paint {
  readonly width: number;
  /** Empty for a solid line. */
  readonly dash: readonly number[];
}

/** Glyphs that the file sets in one go. That may be a line of text, or a single letter of one. */
export interface TextRun {
  readonly glyphs: readonly Glyph[];
  /** The font's size. */
  readonly size: number;
  /** Of the baseline, in radians clockwise. */
  readonly angle: number;
  readonly colour: string;
}

export interface Glyph {
  readonly text: string;
  /** On the baseline: where it starts, and where the next would. */
  readonly from: ImagePoint;
  readonly to: ImagePoint;
  /** Round its ink. An estimate where the file does not hold the font. */
  readonly box: Box;
}
