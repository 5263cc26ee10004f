// The text that a vector file itself has at a place.
import { extent, max } from 'd3-array';
import { centreOf } from '../../../core/drawing/boxes.ts';
import type { Drawing } from '../../../core/drawing/drawing.ts';
import { textOfSorts } from '../../../core/drawing/phrases.ts';
import { inverted, transformed } from '../../../core/geometry/matrix.ts';
import type { ImagePoint } from '../../../core/geometry/points.ts';
import { distance } from '../../image/plane.ts';
import type { Page } from '../page.ts';
import { scripted } from './alphabet.ts';
import type { TextLine } from './strip.ts';

/** In font sizes: an SVG's widths are estimates, so the last letter of a word may stand this far past its ink. */
const OVERHANG = 0.9;

/** Empty where the file has none, or only a part: a minus or a Greek letter may be an outline. */
export function printedOn({ texts }: Drawing, page: Page, { centre, length, height, angle }: TextLine): string {
  const [toPage, cos, sin] = [inverted(page.toImage), Math.cos(angle), Math.sin(angle)];
  const scale = Math.hypot(toPage[0], toPage[1]);
  const onLine = (at: ImagePoint) => {
    const { px, py } = transformed(at, toPage);
    return { px: (px - centre.px) * cos + (py - centre.py) * sin, py: (py - centre.py) * cos - (px - centre.px) * sin };
  };
  const isInside = ({ px, py }: ImagePoint, slack: number) =>
    Math.abs(px) < length / 2 + slack && Math.abs(py) < height / 2;
  const near = texts
    .flatMap(({ glyphs, size }) =>
      glyphs
        .filter(({ text, box }) => text.trim() && isInside(onLine(centreOf(box)), OVERHANG * scale * size))
        .map(({ text, from, to, box }) => {
          const isOn = isInside(onLine(centreOf(box)), 0.2 * scale * size);
          return { text, from: onLine(from), to: onLine(to), size: scale * size, isOn };
        }),
    )
    .sort((a, b) => a.from.px - b.from.px);
  const endsWord = (k: number) =>
    k > 0 &&
    near[k - 1].isOn &&
    /^\p{L}+$/u.test(near[k - 1].text + near[k].text) &&
    distance(near[k - 1].to, near[k].from) < 0.01 * near[k].size;
  const glyphs = near.filter(({ isOn }, k) => isOn || endsWord(k));
  const [start = 0, end = 0] = extent(glyphs.flatMap(({ from, to }) => [from.px, to.px]));
  const size = max(glyphs, (glyph) => glyph.size) ?? 0;
  const runsAlong = glyphs.every(({ from, to }) => to.px - from.px >= 0.9 * distance(from, to));
  if (!glyphs.length || !runsAlong || end - start < length - 0.4 * size) return '';
  const sorts = glyphs.map(({ text, from, to, size }) => ({ text, from: from.px, to: to.px, baseline: from.py, size }));
  return textOfSorts(sorts, scripted);
}
