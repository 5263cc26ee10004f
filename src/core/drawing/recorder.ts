import type { Box } from '../image/region.ts';
import { areaOf, boxOfSubpaths, grown, meets, overlapOf } from './boxes.ts';
import type { Drawing, PaintedPath, Picture, TextRun } from './drawing.ts';
import { glyphMarkersAmong, pathOfGlyph } from './glyph-markers.ts';
import type { Size } from './vector-document.ts';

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
      this.#paths.push({ subpaths, fill, stroke, clip });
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
