// An SVG names its fonts but does not hold them. A text's anchor is therefore exact here, and its length an estimate.
import { transformedBox } from '../../core/drawing/boxes.ts';
import type { TextRun } from '../../core/drawing/drawing.ts';
import { scaleOfMatrix } from '../../core/drawing/path-builder.ts';
import type { Size } from '../../core/drawing/vector-document.ts';
import { transformed, type Matrix } from '../../core/geometry/matrix.ts';
import { lengthOf } from './lengths.ts';
import { paintOf } from './paints.ts';
import type { SvgElement } from './parse-svg.ts';
import type { Style } from './styles.ts';

interface Letter {
  readonly text: string;
  readonly style: Style;
  x: number;
  readonly y: number;
}

type Cascade = (element: SvgElement, outer: Style) => Style;

// In ems.
const CAPITAL_HEIGHT = 0.72;
const BASELINE_DROPS: Style = { middle: '0.27em', central: '0.35em', hanging: '0.75em', 'text-before-edge': '0.9em' };
const BASELINE_SHIFTS: Style = { super: '0.4em', sub: '-0.2em' };
const ANCHOR_SHARES: Readonly<Partial<Record<string, number>>> = { middle: 0.5, end: 1 };

const sizeOf = (style: Style) => Number(style['font-size']);

const advanceOf = (text: string, style: Style) =>
  sizeOf(style) * (/[ .,:;ijlfrtI()/-]/.test(text) ? 0.29 : /[mwA-Z%]/.test(text) ? 0.72 : 0.55);

export function textRunsOf(
  element: SvgElement,
  style: Style,
  cascade: Cascade,
  matrix: Matrix,
  viewport: Size,
): TextRun[] {
  return chunksOf(element, style, cascade, viewport).flatMap((letters) => {
    while (letters.at(-1)?.text === ' ') letters.pop();
    const last = letters.at(-1);
    if (!last) return [];
    const length = last.x + advanceOf(last.text, last.style) - letters[0].x;
    const shift = length * (ANCHOR_SHARES[letters[0].style['text-anchor'] ?? ''] ?? 0);
    return letters.flatMap((letter) => runOf({ ...letter, x: letter.x - shift }, matrix));
  });
}

/** A chunk starts wherever a letter has an X of its own, and is anchored as a whole. */
function chunksOf(text: SvgElement, textStyle: Style, cascade: Cascade, viewport: Size) {
  const chunks: Letter[][] = [[]];
  let [x, y] = [0, 0];
  // Positions that the enclosing elements hold for the letters to come.
  const waiting = { x: [] as number[], y: [] as number[], dx: [] as number[], dy: [] as number[] };

  function place(letter: string, style: Style, rise: number) {
    if (letter === ' ' && (waiting.x.length === 1 || (chunks.at(-1)?.at(-1)?.text ?? ' ') === ' ')) return;
    if (waiting.x.length) chunks.push([]);
    x = (waiting.x.shift() ?? x) + (waiting.dx.shift() ?? 0);
    y = (waiting.y.shift() ?? y) + (waiting.dy.shift() ?? 0);
    const drop = lengthOf(BASELINE_DROPS[style['dominant-baseline'] ?? ''], 0, sizeOf(style)) ?? 0;
    chunks.at(-1)?.push({ text: letter, style, x, y: y + drop - rise });
    x += advanceOf(letter, style);
  }

  function visit({ attributes, children }: SvgElement, style: Style, outerRise: number) {
    for (const key of ['x', 'y', 'dx', 'dy'] as const) {
      const whole = key.endsWith('x') ? viewport.width : viewport.height;
      const lengths =
        attributes[key]?.split(/[\s,]+/).flatMap((item) => lengthOf(item, whole, sizeOf(style)) ?? []) ?? [];
      waiting[key].splice(0, lengths.length, ...lengths);
    }
    const shift = style['baseline-shift'] ?? '';
    const rise = outerRise + (lengthOf(BASELINE_SHIFTS[shift] ?? shift, sizeOf(style), sizeOf(style)) ?? 0);
    for (const child of children) {
      if (typeof child === 'string') for (const letter of child.replace(/\s+/g, ' ')) place(letter, style, rise);
      else if (child.name === 'tspan' || child.name === 'a') visit(child, cascade(child, style), rise);
    }
  }

  visit(text, textStyle, 0);
  return chunks;
}

function runOf({ text, style, x, y }: Letter, matrix: Matrix): TextRun[] {
  const paint = paintOf(style, 'fill', 1) ?? paintOf(style, 'stroke', 1);
  if (!paint?.opacity || /[\s\u200b]/.test(text)) return [];
  const right = x + advanceOf(text, style);
  const [from, to] = [x, right].map((px) => transformed({ px, py: y }, matrix));
  const box = transformedBox({ left: x, right, top: y - CAPITAL_HEIGHT * sizeOf(style), bottom: y }, matrix);
  const [size, angle] = [sizeOf(style) * scaleOfMatrix(matrix), Math.atan2(matrix[1], matrix[0])];
  return [{ glyphs: [{ text, from, to, box }], size, angle, colour: paint.colour }];
}
