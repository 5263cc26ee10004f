import { range } from 'd3-array';
import { pixelDistance } from '../geometry/points.ts';
import { boxAround, type Box } from '../image/region.ts';
import { areaOf, boxOfSubpaths, cornersOf, grown, longSideOf, meets, overlapOf } from './boxes.ts';
import { isAreaShown, shownStretches, type Clip } from './clip.ts';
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
  readonly whole: Clip;
  readonly #paths: PaintedPath[] = [];
  readonly #texts: TextRun[] = [];
  readonly #images: Picture[] = [];

  constructor({ width, height }: Size) {
    this.whole = { box: { left: 0, top: 0, right: width, bottom: height }, stencils: [] };
  }

  path({ subpaths, ...paints }: Omit<PaintedPath, 'clip'>, clip: Clip) {
    const [fill, stroke] = [
      paints.fill?.opacity ? paints.fill : undefined,
      paints.stroke?.opacity ? paints.stroke : undefined,
    ];
    const reach = (stroke?.width ?? 0) / 2;
    if (!(fill ?? stroke) || !meets(grown(boxOfSubpaths(subpaths), reach), clip.box)) return;
    const shownOf = (subpath: Subpath) => {
      if (!fill && !subpath.closed) return shownStretches(clip, subpath, reach);
      return isAreaShown(clip, subpath.points) ? subpath : [];
    };
    const shown = clip.stencils.length ? subpaths.flatMap(shownOf) : subpaths;
    if (!shown.length) return;
    const last = this.#paths.length > MANY_PATHS ? this.#paths.at(-1) : undefined;
    this.#paths.push({
      subpaths: last ? shown.map(thinned) : shown,
      fill: shared(fill, last?.fill),
      stroke: shared(stroke, last?.stroke),
      clip: clip.box,
    });
  }

  text(run: TextRun, clip: Clip) {
    const glyphs = run.glyphs.filter(({ box }) => meets(box, clip.box) && isAreaShown(clip, cornersOf(box)));
    if (glyphs.length) this.#texts.push({ ...run, glyphs });
  }

  /** `pixels` is how many the whole image has. */
  image(box: Box, clip: Clip, pixels?: number) {
    const visible = overlapOf(box, clip.box);
    if (areaOf(visible) > 0) this.#images.push({ ...visible, resolution: pixels && Math.sqrt(pixels / areaOf(box)) });
  }

  finish(): Drawing {
    const { right: width, bottom: height } = this.whole.box;
    const markers = glyphMarkersAmong(this.#texts);
    const paths = [...this.#paths, ...Array.from(markers, (run) => pathOfGlyph(run, this.whole.box))];
    return { width, height, paths, texts: this.#texts.filter((run) => !markers.has(run)), images: this.#images };
  }
}
