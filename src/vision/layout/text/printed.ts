// The text that a vector file itself has at a place.
import { extent, max, mode } from 'd3-array';
import { centreOf } from '../../../core/drawing/boxes.ts';
import type { Drawing } from '../../../core/drawing/drawing.ts';
import { inverted, transformed } from '../../../core/geometry/matrix.ts';
import type { ImagePoint } from '../../../core/geometry/points.ts';
import { distance } from '../../image/plane.ts';
import type { Page } from '../page.ts';
import { scripted } from './alphabet.ts';
import type { TextLine } from './strip.ts';

/** In font sizes: a gap that is a space, and a shift that makes a script. */
const [SPACE, SHIFT] = [0.15, 0.1];

/** Empty where the file has none, or only a part: a minus or a Greek letter may be an outline. */
export function printedOn({ texts }: Drawing, page: Page, { centre, length, height, angle }: TextLine): string {
  const [toPage, cos, sin] = [inverted(page.toImage), Math.cos(angle), Math.sin(angle)];
  const scale = Math.hypot(toPage[0], toPage[1]);
  const onLine = (at: ImagePoint) => {
    const { px, py } = transformed(at, toPage);
    return { px: (px - centre.px) * cos + (py - centre.py) * sin, py: (py - centre.py) * cos - (px - centre.px) * sin };
  };
  const isInside = ({ px, py }: ImagePoint, slack: number) =>
    Math.abs(px) < length / 2 + slack && Math.abs(py) < height / 2 + slack;
  const glyphs = texts
    .flatMap(({ glyphs, size }) =>
      glyphs
        .filter(({ text, box }) => text.trim() && isInside(onLine(centreOf(box)), 0.2 * scale * size))
        .map(({ text, from, to }) => ({ text, from: onLine(from), to: onLine(to), size: scale * size })),
    )
    .sort((a, b) => a.from.px - b.from.px);
  const [start = 0, end = 0] = extent(glyphs.flatMap(({ from, to }) => [from.px, to.px]));
  const size = max(glyphs, (glyph) => glyph.size) ?? 0;
  const runsAlong = glyphs.every(({ from, to }) => to.px - from.px >= 0.9 * distance(from, to));
  if (!glyphs.length || !runsAlong || end - start < length - 0.4 * size) return '';
  const baseline = mode(
    glyphs.filter((glyph) => glyph.size > 0.9 * size),
    ({ from }) => Math.round(from.py),
  );
  const runs: { level?: '^' | '_'; run: string }[] = [];
  for (const [k, { text, from, size: own }] of glyphs.entries()) {
    const shift = own < 0.9 * size ? (from.py - baseline) / size : 0;
    const level = shift < -SHIFT ? '^' : shift > SHIFT ? '_' : undefined;
    const isApart = k > 0 && from.px - glyphs[k - 1].to.px > SPACE * size;
    const last = runs.at(-1);
    if (level && last?.level === level) last.run += text;
    else runs.push({ level, run: isApart && !level ? ` ${text}` : text });
  }
  const text = runs.map(({ level, run }) => (level ? scripted(run.replace('−', '-'), level) : run)).join('');
  // A font without a map to Unicode gives codes, not letters.
  return /[\p{C}\ufffd]/u.test(text) ? '' : text.normalize('NFC');
}
