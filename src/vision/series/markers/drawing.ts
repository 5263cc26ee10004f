import type { ImagePoint } from '../../../core/geometry/points.ts';
import { FULL, type InkMap } from './ink-map.ts';
import { coverage, reachOf, type Form } from './shapes.ts';

/** Markers are placed on a grid this many times finer than the pixels. */
const FINE = 12;
/** Ink that is drawn but not in the picture counts this much more than ink left unexplained, which may be a line. */
const ABSENCE_WEIGHT = 2;

interface Stamp {
  readonly offsets: Int32Array;
  readonly values: Uint8Array;
}

/** A picture made of copies of one marker, to be brought as close as possible to the real one. */
export class Drawing {
  readonly map: InkMap;
  /** The summed coverage of the markers placed so far. */
  readonly drawn: Int16Array;
  /** How far a marker reaches, in whole pixels. */
  readonly span: number;
  readonly #form: Form;
  readonly #stamps: (Stamp | undefined)[] = [];
  readonly #energy: number;

  constructor(map: InkMap, form: Form) {
    this.map = map;
    this.drawn = new Int16Array(map.width * map.height);
    this.span = Math.ceil(reachOf(form) + form.softness) + 1;
    this.#form = form;
    this.#energy = this.#stamp(0, 0).values.reduce((sum, value) => sum + value * value, 0);
  }

  #stamp(phaseX: number, phaseY: number): Stamp {
    const known = this.#stamps[phaseY * FINE + phaseX];
    if (known) return known;
    const [offsets, values]: number[][] = [[], []];
    for (let y = -this.span; y <= this.span; y++) {
      for (let x = -this.span; x <= this.span; x++) {
        const value = Math.round(FULL * coverage(this.#form, x + 0.5 - phaseX / FINE, y + 0.5 - phaseY / FINE));
        if (value === 0) continue;
        offsets.push(y * this.map.width + x);
        values.push(value);
      }
    }
    return (this.#stamps[phaseY * FINE + phaseX] = {
      offsets: Int32Array.from(offsets),
      values: Uint8Array.from(values),
    });
  }

  #place({ px, py }: ImagePoint) {
    const [x, y] = [Math.round((px - this.map.left) * FINE), Math.round((py - this.map.top) * FINE)];
    const { offsets, values } = this.#stamp(x % FINE, y % FINE);
    return { offsets, values, origin: Math.floor(y / FINE) * this.map.width + Math.floor(x / FINE) };
  }

  #holds({ px, py }: ImagePoint): boolean {
    const { left, top, width, height } = this.map;
    return Math.min(px - left, py - top, left + width - px - 1, top + height - py - 1) > this.span;
  }

  add(at: ImagePoint, times: 1 | -1 = 1): void {
    const { offsets, values, origin } = this.#place(at);
    for (let i = 0; i < offsets.length; i++) this.drawn[origin + offsets[i]] += times * values[i];
  }

  /** How much closer a marker here would bring the drawing: 1 for a perfect one that stands free. */
  gain(at: ImagePoint): number {
    if (!this.#holds(at)) return -Infinity;
    const { offsets, values, origin } = this.#place(at);
    const { drawn } = this;
    const { least, most } = this.map;
    let gain = 0;
    for (let i = 0; i < offsets.length; i++) {
      const pixel = origin + offsets[i];
      const before = Math.min(FULL, drawn[pixel]);
      gain +=
        error(before, least[pixel], most[pixel]) - error(Math.min(FULL, before + values[i]), least[pixel], most[pixel]);
    }
    return gain / this.#energy;
  }

  /** The share of a marker here that falls on bare paper. */
  absence(at: ImagePoint): number {
    const { offsets, values, origin } = this.#place(at);
    let absent = 0;
    for (let i = 0; i < offsets.length; i++) absent += Math.max(0, values[i] - this.map.most[origin + offsets[i]]) ** 2;
    return absent / this.#energy;
  }

  /** The best place near `start` for one more marker. */
  settle(start: ImagePoint): ImagePoint & { gain: number } {
    let best = { px: start.px, py: start.py, gain: this.gain(start) };
    for (const step of [6 / FINE, 2 / FINE, 1 / FINE]) {
      for (let from; from !== best;) {
        from = best;
        for (const [dx, dy] of STEPS) {
          const at = { px: from.px + dx * step, py: from.py + dy * step };
          const gain = this.gain(at);
          if (gain > best.gain + 1e-5) best = { ...at, gain };
        }
      }
    }
    return best;
  }
}

const STEPS = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
];

const error = (drawn: number, least: number, most: number) =>
  drawn > most ? ABSENCE_WEIGHT * (drawn - most) ** 2 : drawn < least ? (least - drawn) ** 2 : 0;
