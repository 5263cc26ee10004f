// Some programs set each marker as a letter of a font of symbols. In a drawing those are paths, not text.
import { groups } from 'd3-array';
import { pixelDistance } from '../geometry/points.ts';
import type { Box } from '../image/region.ts';
import { centreOf } from './boxes.ts';
import type { PaintedPath, TextRun } from './drawing.ts';

const FEWEST_MARKERS = 3;
/** In font sizes: a different glyph that starts or ends this near makes a word with it. */
const IN_A_WORD = 0.45;
/** Stars and daggers say what is significant. */
const NEVER_A_MARKER = /[\d*∗†‡#%,:;=−–-]/;

export function glyphMarkersAmong(runs: readonly TextRun[]): Set<TextRun> {
  const textAt = (k: number) => runs[k]?.glyphs.map(({ text }) => text).join('');
  const isApart = (k: number) => {
    const [before, after] = [runs[k]?.glyphs.at(-1), runs.at(k + 1)?.glyphs[0]];
    if (!before || !after) return true;
    return pixelDistance(before.to, after.from) > (textAt(k) === textAt(k + 1) ? 0.001 : IN_A_WORD) * runs[k].size;
  };
  const singles = [...runs.keys()].filter((k) => runs[k].glyphs.length === 1 && !NEVER_A_MARKER.test(textAt(k)));
  const kinds = groups(singles, (k) => `${textAt(k)} ${runs[k].angle.toFixed(2)}`).map(([text, all]) => {
    const lone = all.filter((k) => isApart(k - 1) && isApart(k));
    // A letter may label a tick in each panel, but not several times running.
    const repeated = /\p{L}/u.test(text) ? lone.filter((k) => textAt(k) === textAt(k + 1)).length + 1 : lone.length;
    return repeated >= FEWEST_MARKERS ? lone : [];
  });
  return new Set(kinds.flat().map((k) => runs[k]));
}

/** A diamond that fills the glyph's box. The pattern tells one symbol from another. */
export function pathOfGlyph({ glyphs: [{ text, box }], colour }: TextRun, clip: Box): PaintedPath {
  const { px, py } = centreOf(box);
  const points = [
    { px: box.left, py },
    { px, py: box.top },
    { px: box.right, py },
    { px, py: box.bottom },
  ];
  return {
    subpaths: [{ points, closed: true, curved: true }],
    fill: { colour, opacity: 1, pattern: `glyph ${text}` },
    clip,
  };
}
