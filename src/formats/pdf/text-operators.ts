import { OPS } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { transformedBox } from '../../core/drawing/boxes.ts';
import type { Glyph, TextRun } from '../../core/drawing/drawing.ts';
import { chained, IDENTITY, transformed, type Matrix } from '../../core/geometry/matrix.ts';
import type { Font, PdfGlyph } from './fonts.ts';
import type { GraphicsState } from './graphics-state.ts';
import { matrixFrom, type Handlers } from './operators.ts';

/** Text modes, less the bit that adds the glyphs to the clip. Scans carry what an OCR once read as invisible text. */
const [STROKED, INVISIBLE, MODE_BITS] = [1, 3, 3];

export function textHandlers(
  state: GraphicsState,
  fonts: ReadonlyMap<string, Font>,
  show: (run: TextRun) => void,
): Handlers {
  const startLine = (matrix: Matrix) => (state.textMatrix = state.lineMatrix = matrix);
  const move = (x: number, y: number) => startLine(chained([1, 0, 0, 1, x, y], state.lineMatrix));
  return {
    [OPS.beginText]: () => startLine(IDENTITY),
    [OPS.setTextMatrix]: (matrix: ArrayLike<number>) => startLine(matrixFrom(matrix)),
    [OPS.moveText]: move,
    [OPS.nextLine]: () => move(0, -state.leading),
    [OPS.setLeadingMoveText]: (x: number, y: number) => {
      state.leading = -y;
      move(x, y);
    },
    [OPS.setLeading]: (leading: number) => (state.leading = leading),
    [OPS.setCharSpacing]: (spacing: number) => (state.characterSpacing = spacing),
    [OPS.setWordSpacing]: (spacing: number) => (state.wordSpacing = spacing),
    [OPS.setHScale]: (percent: number) => (state.horizontalScale = percent / 100),
    [OPS.setTextRise]: (rise: number) => (state.rise = rise),
    [OPS.setTextRenderingMode]: (mode: number) => (state.textMode = mode & MODE_BITS),
    [OPS.setFont]: (name: string, fontSize: number) => Object.assign(state, { font: fonts.get(name), fontSize }),
    [OPS.showText]: (items: readonly (PdfGlyph | number)[]) => {
      const run = state.font && setGlyphs(state, state.font, items);
      if (run && state.textMode !== INVISIBLE && state.groupAlpha) show(run);
    },
  };
}

/** Moves the text position on past them. A number among the glyphs is a step back, in thousandths of an em. */
function setGlyphs(state: GraphicsState, font: Font, items: readonly (PdfGlyph | number)[]): TextRun {
  const { fontSize, horizontalScale, rise } = state;
  const toPixels = chained(state.textMatrix, state.matrix);
  const emAt = (x: number) => chained([fontSize * horizontalScale, 0, 0, fontSize, x, rise], toPixels);
  const glyphs: Glyph[] = [];
  let x = 0;
  for (const item of items) {
    if (typeof item === 'number') {
      x -= (item / 1000) * fontSize * horizontalScale;
      continue;
    }
    const [em, advance] = [emAt(x), font.advance(item)];
    const [from, to] = [0, advance].map((px) => transformed({ px, py: 0 }, em));
    if (item.unicode !== ' ') glyphs.push({ text: item.unicode, from, to, box: transformedBox(font.ink(item), em) });
    x += (advance * fontSize + state.characterSpacing + (item.isSpace ? state.wordSpacing : 0)) * horizontalScale;
  }
  state.textMatrix = chained([1, 0, 0, 1, x, 0], state.textMatrix);
  const [a, b, c, d] = emAt(0);
  const paint = state.textMode === STROKED ? state.stroke : state.fill;
  return { glyphs, size: font.size * Math.hypot(c, d), angle: Math.atan2(b, a), colour: paint?.colour ?? '#000000' };
}
