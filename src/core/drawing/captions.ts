// The running text of a page: its captions, and the lines of its paragraphs.
import { greatest, rollups } from 'd3-array';
import type { Box } from '../image/region.ts';
import { meets, unionOf, widthOf } from './boxes.ts';
import { textOfSorts, type Phrase } from './phrases.ts';

export interface Caption {
  /** "Figure 3", whatever the page calls it. Empty for a table's. */
  readonly name: string;
  /** After the number. */
  readonly text: string;
  readonly box: Box;
  readonly lines: readonly Phrase[];
}

const OPENING =
  /^((?:supplement\w+|suppl\.|extended data|appendix) )?(fig(?:ure|ura)?|abb(?:ildung)?|chart|exhibit|graph|tab(?:le)?)\.? ?([A-Z]?\.?\d+(?:[.-]\d+)*[a-z]?)(?:\s*([.:|—–-])\s*|\s+|$)(.*)/i;
/** In font sizes: the shortest line that is prose by itself, the widest step between lines, and the gap after a number. */
const [LONG_LINE, WIDEST_STEP, WIDEST_TAB] = [14, 2.1, 2.5];

/** Undefined unless the text opens as a figure's caption does. */
export function afterOpening(text: string): string | undefined {
  const parts = /^[FAS]/.test(text) ? OPENING.exec(text) : null;
  return parts && !/^tab/i.test(parts[2]) ? parts[5] : undefined;
}

export const joinedLines = (lines: readonly string[]) =>
  lines
    .join('\n')
    .replace(/(?<=\p{Ll})-\n(?=\p{Ll})/gu, '')
    .replace(/\s+/g, ' ')
    .trim();

const isLevel = ({ angle }: Phrase) => Math.abs(angle) < 0.01;
const baselineOf = ({ sorts, size }: Phrase) => sorts.find((sort) => sort.size === size)?.baseline ?? 0;

const isUnder = (line: Phrase, above: Phrase) => {
  const step = (baselineOf(line) - baselineOf(above)) / above.size;
  return (
    step > 0.8 &&
    step < WIDEST_STEP &&
    Math.abs(line.size - above.size) < 0.12 * above.size &&
    meets(line.box, { ...above.box, bottom: Infinity })
  );
};

/** Long lines that stand flush with another, and the short ones that end their paragraphs. */
export function proseAmong(phrases: readonly Phrase[]): Set<Phrase> {
  const level = phrases.filter(isLevel);
  const long = level.filter(
    ({ box, size, sorts }) =>
      widthOf(box) > LONG_LINE * size && 2 * sorts.filter(({ text }) => /\p{L}/u.test(text)).length > sorts.length,
  );
  const [usual = 0] =
    greatest(
      rollups(
        long,
        ({ length }) => length,
        ({ size }) => Math.round(size),
      ),
      ([, count]) => count,
    ) ?? [];
  const isFlush = (a: Phrase, b: Phrase) => Math.abs(a.box.left - b.box.left) < 2.5 * a.size;
  const body = long.filter(
    (line) =>
      long.length > 3 &&
      line.size > 0.85 * usual &&
      long.some((other) => isFlush(line, other) && (isUnder(line, other) || isUnder(other, line))),
  );
  return new Set([
    ...body,
    ...level.filter((line) => body.some((above) => isFlush(line, above) && isUnder(line, above))),
  ]);
}

export function captionsAmong(phrases: readonly Phrase[]): Caption[] {
  const level = phrases.filter(isLevel);
  return level.flatMap((first) => {
    const parts = /^[FACEGTS]/.test(first.sorts[0].text) ? OPENING.exec(textOfSorts(first.sorts)) : null;
    if (!parts) return [];
    const [, series = '', word, number, mark, rest] = parts as (string | undefined)[];
    // "Figure 3 shows…" opens a sentence, and "Fig. 3." may end one.
    const goesOn = level.some(
      (above) =>
        isUnder(first, above) &&
        baselineOf(first) - baselineOf(above) < 1.4 * first.size &&
        widthOf(above.box) > LONG_LINE * first.size &&
        Math.abs(above.box.left - first.box.left) < first.size,
    );
    if (goesOn || (!mark && /^[a-z]{2}/.test(rest ?? ''))) return [];
    const lines = [first];
    for (const last of lines) {
      const isBeside = (line: Phrase) =>
        Math.abs(baselineOf(line) - baselineOf(last)) < 0.3 * last.size &&
        line.box.left > last.box.right &&
        line.box.left < last.box.right + (last === first && !rest ? WIDEST_TAB : 1.2) * last.size;
      const whole = {
        ...(last.size < 0.9 * first.size ? (lines.findLast(({ size }) => size > 0.9 * first.size) ?? last) : last),
        box: unionOf(lines.map(({ box }) => box)),
      };
      const isNext = (line: Phrase) =>
        isUnder(line, whole) &&
        baselineOf(line) - baselineOf(last) < 1.65 * last.size &&
        !OPENING.test(textOfSorts(line.sorts));
      const next =
        level.find((line) => !lines.includes(line) && isBeside(line)) ??
        level.find((line) => !lines.includes(line) && isNext(line));
      if (next) lines.push(next);
    }
    const text = joinedLines([rest ?? '', ...lines.slice(1).map(({ sorts }) => textOfSorts(sorts))]);
    const name = /^tab/i.test(word ?? '') ? '' : `${series}Figure ${number ?? ''}`;
    return { name, text, box: unionOf(lines.map(({ box }) => box)), lines };
  });
}
