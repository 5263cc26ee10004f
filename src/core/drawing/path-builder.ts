import { transformed, type Matrix } from '../geometry/matrix.ts';
import { pixelDistance, type ImagePoint } from '../geometry/points.ts';
import type { Subpath } from './drawing.ts';

/** In pixels: how far a flattened Bézier may stray. */
const FLATNESS = 0.02;
const MAX_STEPS = 256;
const SAME_POINT = 1e-4;

/** Takes path commands in a file's own coordinates, and gives polylines in pixels. */
export class PathBuilder {
  readonly #matrix: Matrix;
  readonly #subpaths: Subpath[] = [];
  #points: ImagePoint[] = [];
  #curved = false;

  constructor(matrix: Matrix) {
    this.#matrix = matrix;
  }

  moveTo(x: number, y: number) {
    this.#end(false);
    this.lineTo(x, y);
  }

  lineTo(x: number, y: number) {
    this.#points.push(this.#pixel(x, y));
  }

  curveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number) {
    this.#flatten(this.#pixel(x1, y1), this.#pixel(x2, y2), this.#pixel(x, y));
  }

  quadraticTo(x1: number, y1: number, x: number, y: number) {
    const [control, end] = [this.#pixel(x1, y1), this.#pixel(x, y)];
    const towardsControl = ({ px, py }: ImagePoint) => ({
      px: (px + 2 * control.px) / 3,
      py: (py + 2 * control.py) / 3,
    });
    this.#flatten(towardsControl(this.#points.at(-1) ?? control), towardsControl(end), end);
  }

  close() {
    const points = this.#points;
    if (!points.length) return;
    while (points.length > 2 && pixelDistance(points[0], points[points.length - 1]) < SAME_POINT) points.pop();
    this.#end(true);
    this.#points.push(points[0]);
  }

  finish(): Subpath[] {
    this.#end(false);
    return this.#subpaths;
  }

  #pixel(px: number, py: number) {
    return transformed({ px, py }, this.#matrix);
  }

  #end(closed: boolean) {
    const points = this.#points.filter(({ px, py }) => Number.isFinite(px + py));
    if (points.length > 1) this.#subpaths.push({ points, closed, curved: this.#curved });
    this.#points = [];
    this.#curved = false;
  }

  /** Wang's formula gives the number of equal steps. An even one keeps the outline of a symmetric shape symmetric. */
  #flatten(b: ImagePoint, c: ImagePoint, d: ImagePoint) {
    const a = this.#points.at(-1) ?? b;
    const bend = (p: ImagePoint, q: ImagePoint, r: ImagePoint) =>
      Math.hypot(p.px - 2 * q.px + r.px, p.py - 2 * q.py + r.py);
    const needed = Math.sqrt((0.75 * Math.max(bend(a, b, c), bend(b, c, d))) / FLATNESS);
    const steps = Math.min(MAX_STEPS, 2 * Math.ceil(needed / 2));
    for (let step = 1; step < steps; step++) {
      const [t, s] = [step / steps, 1 - step / steps];
      const [wa, wb, wc, wd] = [s * s * s, 3 * s * s * t, 3 * s * t * t, t * t * t];
      this.#points.push({
        px: wa * a.px + wb * b.px + wc * c.px + wd * d.px,
        py: wa * a.py + wb * b.py + wc * c.py + wd * d.py,
      });
    }
    this.#points.push(d);
    this.#curved = true;
  }
}

/** By how much a matrix enlarges lengths, such as a line's width. */
export const scaleOfMatrix = ([a, b, c, d]: Matrix) => Math.sqrt(Math.abs(a * d - b * c));
