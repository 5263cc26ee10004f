// Drawing in screen pixels, so that lines keep their width at any zoom.
import type { Context } from 'konva/lib/Context';
import type { ImagePoint } from '../../../core/geometry/points.ts';
import { NAME_TAG } from '../../../core/overlay/names.ts';
import { haloFor } from '../../ui/series-colour.ts';
import { toScreen, type ScreenPoint, type View } from '../../ui/view.ts';

export type Pen = Context;

/** These lie on the user's image, so they do not change with the theme. */
export const INK = {
  x: '#2552d9',
  y: '#0b7a4b',
  grid: '#2f7df6',
  guide: '#d97706',
  doubt: '#f59e0b',
  selection: '#111827',
  halo: '#ffffff',
};

export function line(pen: Pen, from: ScreenPoint, to: ScreenPoint): void {
  pen.moveTo(from.sx, from.sy);
  pen.lineTo(to.sx, to.sy);
}

export function polyline(pen: Pen, view: View, points: readonly ImagePoint[]): void {
  points.forEach((point, index) => {
    const { sx, sy } = toScreen(view, point);
    pen[index ? 'lineTo' : 'moveTo'](sx, sy);
  });
}

export function circle(pen: Pen, { sx, sy }: ScreenPoint, radius: number): void {
  pen.moveTo(sx + radius, sy);
  pen.arc(sx, sy, radius, 0, 2 * Math.PI);
}

interface Stroke {
  readonly colour: string;
  readonly width?: number;
  readonly opacity?: number;
  readonly dash?: number[];
  /** An edge that keeps the line visible on ink of any colour. */
  readonly halo?: boolean;
  /** The width of a faint band under the halo, which tells a trace from the ink that it lies on. */
  readonly glow?: number;
}

const GLOW_OPACITY = 0.25;

/** Strokes whatever `trace` adds to a new path. */
export function stroke(
  pen: Pen,
  { colour, width = 1, opacity = 1, dash = [], halo, glow }: Stroke,
  trace: () => void,
): void {
  pen.save();
  pen.beginPath();
  trace();
  pen.lineJoin = 'round';
  pen.setLineDash(dash);
  if (glow) {
    pen.globalAlpha = GLOW_OPACITY * opacity;
    pen.strokeStyle = colour;
    pen.lineWidth = glow;
    pen.stroke();
  }
  pen.globalAlpha = opacity;
  if (halo) {
    pen.strokeStyle = haloFor(colour);
    pen.lineWidth = width + 2;
    pen.stroke();
  }
  pen.strokeStyle = colour;
  pen.lineWidth = width;
  pen.stroke();
  pen.restore();
}

export const TAG_FONT = `600 ${NAME_TAG.fontSize}px "Inter Variable", sans-serif`;

/** It sets the pen's font. */
export function tagWidth(pen: Pen, text: string): number {
  pen.font = TAG_FONT;
  return pen.measureText(text).width + 2 * NAME_TAG.padding;
}

/** A label on a coloured ground. `anchor` is the share of its width that lies left of `at`. */
export function tag(
  pen: Pen,
  text: string,
  at: ScreenPoint,
  colours: { ground: string; text: string },
  anchor = 0.5,
): void {
  const width = tagWidth(pen, text);
  const left = at.sx - width * anchor;
  pen.beginPath();
  pen.roundRect(left, at.sy - NAME_TAG.height / 2, width, NAME_TAG.height, NAME_TAG.corner);
  pen.fillStyle = colours.ground;
  pen.fill();
  pen.fillStyle = colours.text;
  pen.textBaseline = 'middle';
  pen.fillText(text, left + NAME_TAG.padding, at.sy + 0.5);
}

export const isInSight = ({ sx, sy }: ScreenPoint, { width, height }: View) =>
  sx > -20 && sy > -20 && sx < width + 20 && sy < height + 20;
