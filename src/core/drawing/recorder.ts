import { range } from 'd3-array';
import { pixelDistance } from '../geometry/points.ts';
import { boxAround, type Box } from '../image/region.ts';
import { areaOf, boxOfSubpaths, grown, longSideOf, meets, overlapOf } from './boxes.ts';
import type { Drawing, Paint, PaintedPath, Picture, Subpath, TextRun } from './drawing.ts';
import { glyphMarkersAmong, pathOfGlyph } from './glyph-markers.ts';
import type { Size } from './vector-document.ts';

/** Beyond this many paths, a round shape no larger than a marker, in pixels, is kept as an octagon. */
const [MANY_PATHS, LARGEST_MARKER] = [5000, 40];
const WAYS = range(8).map((k) => [Math.cos((k * Math.PI) / 4), Math.sin((k * Math.PI) / 4)]);

/** Its box stays as it is. */
function thinned(subpath: Subpath): Subpath {
  const { points, closed, curved } = subpath;
  const isRing = closed || pixelDistance(points[0], points[points.length - 1]) < 0.1;
  if (!curved || !isRing || longSideOf(boxAround(points)) > LARGEST_MARKER) return subpath;
  // Copies, so that the collector sees all the others die young.
  const corners = WAYS.map(([x, y]) => {
    const { px, py } = points.reduce((a, b) => (x * b.px + y * b.py > x * a.px + y * a.py ? b : a));
    return { px, py };
  });
  return { points: corners, closed: true, curved };
}

/** One object serves a run of paths that are painted alike. */
const shared = <Own extends Paint>(paint?: Own, last?: Own) =>
  last && JSON.stringify(last) === JSON.stringify(paint) ? last : paint;

/** Gathers a Drawing, and leaves out what cannot be seen in the figure. */
export class Recorder {
  /** The whole figure: the clip to start from. */
  readonly bounds: Box;
  readonly #paths: PaintedPath[] = [];
  readonly #texts: TextRun[] = [];
  readonly #images: Picture[] = [];

  constructor({ width, height }: Size) {
    this.bounds = { left: 0, top: 0, right: width, bottom: height };
  }

  path({ subpaths, clip, ...paints }: PaintedPath) {
    const [fill, stroke] = [
      paints.fill?.opacity ? paints.fill : undefined,
      paints.stroke?.opacity ? paints.stroke : undefined,
    ];
    if ((fill ?? stroke) && meets(grown(boxOfSubpaths(subpaths), (stroke?.width ?? 0) / 2), clip)) {
      const last = this.#paths.length > MANY_PATHS ? this.#paths.at(-1) : undefined;
      const own = last ? subpaths.map(thinned) : subpaths;
      this.#paths.push({ subpaths: own, fill: shared(fill, last?.fill), stroke: shared(stroke, last?.stroke), clip });
    }
  }

  text(run: TextRun, clip: Box) {
    const glyphs = run.glyphs.filter(({ box }) => meets(box, clip));
    if (glyphs.length) this.#texts.push({ ...run, glyphs });
  }

  /** `pixels` is how many the whole image has. */
  image(box: Box, clip: Box, pixels?: number) {
    const visible = overlapOf(box, clip);
    if (areaOf(visible) > 0) this.#images.push({ ...visible, resolution: pixels && Math.sqrt(pixels / areaOf(box)) });
  }

  finish(): Drawing {
    const { right: width, bottom: height } = this.bounds;
    const markers = glyphMarkersAmong(this.#texts);
    const paths = [...this.#paths, ...Array.from(markers, (run) => pathOfGlyph(run, this.bounds))];
    return { width, height, paths, texts: this.#texts.filter((run) => !markers.has(run)), images: this.#images };
  }
}
