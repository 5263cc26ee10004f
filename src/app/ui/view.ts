import type { ImagePoint } from '../../core/geometry/points.ts';

/** CSS pixels from the canvas's top-left corner. */
export interface ScreenPoint {
  readonly sx: number;
  readonly sy: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A canvas of some size, with the image's corner at (`left`, `top`) and `scale` screen pixels to each of its own. */
export interface View extends Size {
  readonly scale: number;
  readonly left: number;
  readonly top: number;
}

/** The upper margin is also where a tool's options lie. */
const FIT_MARGIN = { width: 20, height: 44 };
const MAX_SCALE = 64;
/** So much of the image always stays in sight. */
const KEPT_IN_SIGHT = 48;

const clamp = (value: number, low: number, high: number) => Math.min(Math.max(value, low), high);

export const toScreen = ({ scale, left, top }: View, { px, py }: ImagePoint): ScreenPoint => ({
  sx: px * scale + left,
  sy: py * scale + top,
});

export const toImage = ({ scale, left, top }: View, { sx, sy }: ScreenPoint): ImagePoint => ({
  px: (sx - left) / scale,
  py: (sy - top) / scale,
});

export const screenDistance = (a: ScreenPoint, b: ScreenPoint) => Math.hypot(a.sx - b.sx, a.sy - b.sy);

export const isOnImage = ({ px, py }: ImagePoint, { width, height }: Size) =>
  px >= 0 && py >= 0 && px <= width && py <= height;

export function centredOn({ px, py }: ImagePoint, scale: number, { width, height }: Size): View {
  return { scale, left: width / 2 - px * scale, top: height / 2 - py * scale, width, height };
}

export function fitted(image: Size, canvas: Size): View {
  const room = (side: keyof Size) => Math.max(canvas[side] - 2 * FIT_MARGIN[side], 1) / image[side];
  return centredOn(
    { px: image.width / 2, py: image.height / 2 },
    Math.min(room('width'), room('height'), MAX_SCALE),
    canvas,
  );
}

export function panned(view: View, { sx, sy }: ScreenPoint, image: Size): View {
  return {
    ...view,
    left: clamp(view.left + sx, KEPT_IN_SIGHT - image.width * view.scale, view.width - KEPT_IN_SIGHT),
    top: clamp(view.top + sy, KEPT_IN_SIGHT - image.height * view.scale, view.height - KEPT_IN_SIGHT),
  };
}

/** The image point under `around` stays where it is. */
export function zoomed(view: View, factor: number, around: ScreenPoint, image: Size): View {
  const scale = clamp(view.scale * factor, fitted(image, view).scale / 2, MAX_SCALE);
  const { px, py } = toImage(view, around);
  return panned({ ...view, scale, left: -px * scale, top: -py * scale }, around, image);
}
