// The text of a drawing as phrases: glyphs that follow each other along one baseline, in whatever order they were set.
import { groups, max, mode } from 'd3-array';
import type { Box } from '../image/region.ts';
import { remembered } from '../remembered.ts';
import { unionOf } from './boxes.ts';
import type { Drawing, Glyph, TextRun } from './drawing.ts';

/** A glyph, measured along and across the way that its line runs. */
export interface Sort {
  readonly text: string;
  readonly from: number;
  readonly to: number;
  readonly baseline: number;
  readonly size: number;
}

export interface Phrase extends Pick<TextRun, 'size' | 'angle' | 'colour'> {
  readonly box: Box;
  readonly sorts: readonly (Sort & { readonly glyph: Glyph })[];
}

/** In font sizes: a gap that is a space, the widest within a phrase, and the shifts that make a script. */
const [SPACE, WIDEST_SPACE, LEAST_SHIFT, MOST_SHIFT] = [0.15, 0.75, 0.1, 0.6];
const [SCRIPT_SIZE, BETWEEN_NUMBERS] = [0.9, 0.4];

type Placed = Sort & { readonly glyph: Glyph; readonly run: TextRun };

export const phrasesOf = remembered((drawing: Drawing): readonly Phrase[] =>
  groups(drawing.texts, ({ angle }) => Math.round(20 * angle)).flatMap(([, runs]) => linesOf(runs).map(phraseOf)),
);

function linesOf(runs: readonly TextRun[]): Placed[][] {
  const [cos, sin] = [Math.cos(runs[0].angle), Math.sin(runs[0].angle)];
  const sorts = runs.flatMap((run) =>
    run.glyphs.map((glyph): Placed => {
      const { text, from, to } = glyph;
      const baseline = from.py * cos - from.px * sin;
      return {
        text,
        from: from.px * cos + from.py * sin,
        to: to.px * cos + to.py * sin,
        baseline,
        size: run.size,
        glyph,
        run,
      };
    }),
  );
  const lines: Placed[][] = [];
  let open: { sorts: Placed[]; end: number; main: Sort }[] = [];
  for (const sort of sorts.filter(({ text }) => text.trim()).sort((a, b) => a.from - b.from)) {
    let best: (typeof open)[number] | undefined;
    let [least, hasEnded] = [Infinity, false];
    for (const line of open) {
      const { size, baseline } = line.main;
      const [larger, shift] = [Math.max(size, sort.size), Math.abs(baseline - sort.baseline)];
      const reach = Math.min(size, sort.size) < SCRIPT_SIZE * larger ? MOST_SHIFT : 2 * LEAST_SHIFT;
      if (sort.from - line.end > WIDEST_SPACE * size) hasEnded = true;
      else if (shift < reach * larger && shift < least) [best, least] = [line, shift];
    }
    if (hasEnded) open = open.filter(({ end, main }) => sort.from - end <= WIDEST_SPACE * main.size);
    if (best) {
      best.sorts.push(sort);
      best.end = Math.max(best.end, sort.to);
      if (sort.size > best.main.size) best.main = sort;
    } else {
      open.push({ sorts: [sort], end: sort.to, main: sort });
      lines.push(open[open.length - 1].sorts);
    }
  }
  return lines;
}

function phraseOf(sorts: readonly Placed[]): Phrase {
  const { angle, colour } = sorts[0].run;
  return {
    box: unionOf(sorts.map(({ glyph }) => glyph.box)),
    sorts,
    size: max(sorts, ({ size }) => size) ?? 0,
    angle,
    colour,
  };
}

/** The labels of an axis may stand as close as words. The boxes of a phrase's parts, cut between such numbers. */
export function partsOf({ sorts, size }: Phrase): Box[] {
  const isCut = (k: number) =>
    sorts[k].from - sorts[k - 1].to > BETWEEN_NUMBERS * size && /[\d%]/.test(sorts[k - 1].text);
  const starts = [...sorts.keys()].filter((k) => !k || isCut(k));
  return starts.map((start, k) => unionOf(sorts.slice(start, starts.at(k + 1)).map(({ glyph }) => glyph.box)));
}

/** `scripted` writes a raised or a lowered run. Empty where a font has no map to Unicode, and gives codes for letters. */
export function textOfSorts(
  sorts: readonly Sort[],
  scripted: (run: string, level: '^' | '_') => string = (run) => run,
): string {
  const size = max(sorts, (sort) => sort.size) ?? 0;
  const full = sorts.filter((sort) => sort.size > SCRIPT_SIZE * size);
  const usual = full.length ? mode(full, ({ baseline }) => Math.round(baseline)) : 0;
  const runs: { level?: '^' | '_'; run: string }[] = [];
  for (const [k, { text, from, baseline, size: own }] of sorts.entries()) {
    const shift = own < SCRIPT_SIZE * size ? (baseline - usual) / size : 0;
    const level = shift < -LEAST_SHIFT ? '^' : shift > LEAST_SHIFT ? '_' : undefined;
    const [before, last] = [k ? sorts[k - 1] : undefined, runs.at(-1)];
    // Bold is sometimes the same text twice.
    if (before?.text === text && from - before.from < LEAST_SHIFT * size) continue;
    if (level && last?.level === level) last.run += text;
    else runs.push({ level, run: before && from - before.to > SPACE * size && !level ? ` ${text}` : text });
  }
  const text = runs.map(({ level, run }) => (level ? scripted(run.replace('−', '-'), level) : run)).join('');
  return /[\p{C}\ufffd]/u.test(text)
    ? ''
    : text.replace(/[ﬀ-ﬆ]/g, (ligature) => ligature.normalize('NFKC')).normalize('NFC');
}
