// How much of each pixel one ink covers, and measurements of strokes on that map. It is worked out only where it is read.
import { cross } from 'd3-array';
import { paperAt } from '../../image/background.ts';
import { colourAt, difference, dot, medianColour, minus, type Colour } from '../../image/colour.ts';
import { moved, type Point } from '../../image/plane.ts';
import { likelihoodAt } from '../../recognise/recognition.ts';
import type { Look } from './look.ts';
import type { FigureAnalysis } from '../../layout/analysis.ts';

/** The level of a fully covered pixel. */
const FULL = 100;
/** From this share on, a pixel is part of a stroke. Under a half, since a hairline may straddle two pixels. */
export const INKED = 0.42;
export const WIDEST_STROKE = 64;
/** Marks a pixel of another ink. As a level it is as good as none. */
const FOREIGN = 1;
/** How far a pixel may be from every blend of the ink and its ground, at least, and further on a stroke's soft edge. */
const [TOLERANCE, EDGE_TOLERANCE] = [6, 18];
/** Beside another ink, a pixel below this share is that ink's soft edge. */
const FRINGE = 0.8;
const [TILE_BITS, TILE] = [4, 16];
/** A tile holds one more row and column to blend with, and a border to find fringes by. */
const STRIDE = TILE + 3;
const GROUND_SAMPLES = cross([-0.2, 0.25, 0.75, 1.2], [-0.2, 0.25, 0.75, 1.2]);

export class Cover {
  readonly analysis: FigureAnalysis;
  readonly look: Look;
  readonly #isInside: (px: number, py: number) => boolean;
  readonly #tiles = new Map<number, Uint8Array>();
  #last?: { readonly key: number; readonly levels: Uint8Array };

  constructor(analysis: FigureAnalysis, look: Look, isInside: (px: number, py: number) => boolean) {
    [this.analysis, this.look, this.#isInside] = [analysis, look, isInside];
  }

  /** About 1 inside a stroke and 0 beside it. */
  at(px: number, py: number): number {
    const x = px + 0.5;
    const y = py + 0.5;
    if (!(x >= 0 && y >= 0 && px <= this.analysis.raster.width && py <= this.analysis.raster.height)) return 0;
    const key = ((y >> TILE_BITS) << 14) + (x >> TILE_BITS);
    if (this.#last?.key !== key) {
      const levels = this.#tiles.get(key) ?? this.#read((x >> TILE_BITS) * TILE - 2, (y >> TILE_BITS) * TILE - 2);
      this.#tiles.set(key, levels);
      this.#last = { key, levels };
    }
    const { levels } = this.#last;
    const right = x - (x | 0);
    const i = ((y & (TILE - 1)) + 1) * STRIDE + (x & (TILE - 1)) + 1;
    const upper = levels[i] + (levels[i + 1] - levels[i]) * right;
    const lower = levels[i + STRIDE] + (levels[i + STRIDE + 1] - levels[i + STRIDE]) * right;
    return (upper + (lower - upper) * (y - (y | 0))) / FULL;
  }

  /** The paper, and before it any band or fill that the tile lies on. */
  #groundsOf(left: number, top: number): Colour[] {
    const { raster, recognition } = this.analysis;
    const side = Math.max(TILE, 4 * recognition.cell);
    const beside = GROUND_SAMPLES.map(([u, v]) => ({
      px: left + TILE / 2 + (u - 0.5) * side,
      py: top + TILE / 2 + (v - 0.5) * side,
    }))
      .filter((at) => likelihoodAt(recognition, 'line', at) < 0.2)
      .map(({ px, py }) => colourAt(raster, px, py));
    const paper = paperAt(raster, left, top);
    const local = beside.length > 2 ? medianColour(beside) : paper;
    if (difference(local, this.look.colour) < 0.3 * difference(paper, this.look.colour)) return [paper];
    return difference(local, paper) < 4 ? [local] : [local, paper];
  }

  #read(left: number, top: number): Uint8Array {
    const { raster } = this.analysis;
    const { colour, scatter, width } = this.look;
    const strongest = width < 2.5 ? 2.2 : 1.35;
    const blends = this.#groundsOf(left, top).map((ground) => {
      const tint = minus(colour, ground);
      const power = Math.max(1, dot(tint, tint));
      return { ground, tint, power, tolerance: TOLERANCE + 0.6 * scatter * Math.sqrt(power) };
    });
    const levelOf = (pixel: Colour) => {
      let level = 0;
      for (const { ground, tint, power, tolerance } of blends) {
        const light = pixel[0] - ground[0];
        const blue = pixel[1] - ground[1];
        const red = pixel[2] - ground[2];
        const share = (light * tint[0] + blue * tint[1] + red * tint[2]) / power;
        const allowed = tolerance + EDGE_TOLERANCE * Math.abs(1 - share);
        const isBlend =
          light * light + blue * blue + red * red - share * share * power <= allowed * allowed && share <= strongest;
        if (isBlend) return share < 0.04 ? 0 : share * FULL + 0.5;
        if (share > INKED) level = FOREIGN;
      }
      return level;
    };
    const levels = new Uint8Array(STRIDE * STRIDE);
    for (let y = Math.max(0, top); y < Math.min(raster.height, top + STRIDE); y++) {
      for (let x = Math.max(0, left); x < Math.min(raster.width, left + STRIDE); x++) {
        if (this.#isInside(x + 0.5, y + 0.5)) levels[(y - top) * STRIDE + x - left] = levelOf(colourAt(raster, x, y));
      }
    }
    const isFringe = (i: number) =>
      levels[i - 1] === FOREIGN ||
      levels[i + 1] === FOREIGN ||
      levels[i - STRIDE] === FOREIGN ||
      levels[i + STRIDE] === FOREIGN;
    const kept = levels.slice();
    for (let i = 0; i < levels.length; i++) {
      if (levels[i] >= INKED * FULL && levels[i] < FRINGE * FULL && isFringe(i)) kept[i] = 0;
    }
    return kept;
  }
}

/** About 1 inside a stroke and 0 on the paper. */
export const coverAt = (cover: Cover, { px, py }: Point) => cover.at(px, py);

const STEP = 0.5;

/** How far the cover stays above `level` going from `from` along the unit vector `way`, up to `limit`. */
export function inkAhead(cover: Cover, from: Point, way: Point, level: number, limit: number): number {
  let before = cover.at(from.px, from.py);
  if (before < level) return 0;
  for (let at = STEP; at <= limit; at += STEP) {
    const here = cover.at(from.px + way.px * at, from.py + way.py * at);
    if (here < level) return at - (STEP * (level - here)) / (before - here);
    before = here;
  }
  return limit;
}

export interface Section {
  readonly centre: Point;
  /** Between the edges, where the cover is half its peak. */
  readonly span: number;
  /** Of a fully covered stroke with as much ink: unlike the span, it does not depend on how pixels cut a hairline. */
  readonly width: number;
}

/** The cut through the stroke at `at` along the unit vector `across`, looking no farther than `limit` either way. */
export function sectionAt(cover: Cover, at: Point, across: Point, limit: number): Section | undefined {
  let peak = 0;
  let offset = 0;
  for (let step = -1; step <= 1; step += STEP) {
    const here = cover.at(at.px + across.px * step, at.py + across.py * step) - 0.01 * Math.abs(step);
    if (here <= peak) continue;
    peak = here;
    offset = step;
  }
  if (peak < 0.7 * INKED) return undefined;
  const core = moved(at, across, offset);
  const ahead = inkAhead(cover, core, across, peak / 2, limit);
  const behind = inkAhead(cover, core, { px: -across.px, py: -across.py }, peak / 2, limit);
  return { centre: moved(core, across, (ahead - behind) / 2), span: ahead + behind, width: (ahead + behind) * peak };
}
