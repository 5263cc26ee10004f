// What a figure says about a series' error bars and its n. Where it says two things, it has said nothing.
import { shortened } from '../text/parsed.ts';
import { axisLabel, MEANINGS, type Figure, type Spread } from './document.ts';
import type { FoundAxes } from './found.ts';
import { valueAxisOf } from './spread-rows.ts';
import type { SeriesTable, Table } from './table.ts';

export interface Stated extends Pick<Spread, 'meaning' | 'sources'> {
  /** One for the series, or one for each of its points. */
  readonly ns: readonly number[];
}

const WORDS: Record<(typeof MEANINGS)[number], RegExp> = {
  sd: /(?<![\p{L}.])(?:S\.? ?D|s\.? ?d|STD|[Ss]td(?:\.? ?dev)?|[Ss]tandard deviations?)(?!\.? ?err|\p{L})/gu,
  se: /(?<![\p{L}.])(?:S\.?E\.?M?|s\.?e\.?m|s\.e|(?<=± ?)se|[Ss](?:tandard|td\.?) err(?:ors?)?)(?!\p{L})/gu,
  ci95: /95 ?% ?(?:C\.?[IL]|confidence)|CI ?95/gi,
  range:
    /(?<=(?:median|mean)s?(?: and| with|,)? [([]?|bars? (?:show|are|indicate|represent)s? (?:the )?)(?:range|min\w*\W+(?:to |and )?max)/gi,
  quartiles: /IQR|(?:inter-?)?quartiles?/gi,
};
/** "± 2 SE" is no SE, and the interval of a ratio in the text is none of the bars. */
const OTHER_SENSE =
  /(?:(?<![\d.=] ?)\b(?:[2-9]|1\.96|two|twice the) ?[×x*]? ?|(?:ratio|\b[HOR]R)\b[^a-z]{0,14}[\d.]+\W*)$/;

const SIZE = /(?<!\p{L})[nN] ?= ?(\d{1,3}(?:,\d{3})+|\d+)(?!\d|[.,]\d)( ?(?:[–−-]|to|,|and|or) ?\d)?/gu;

interface Mention<Value> {
  /** Undefined where it is a range or a list. */
  readonly value?: Value;
  readonly index: number;
}

const meaningsIn = (text: string) =>
  MEANINGS.flatMap((value) =>
    Array.from(text.matchAll(WORDS[value]), ({ index }) => ({ value, index })).filter(
      ({ index }) => !OTHER_SENSE.test(text.slice(0, index)),
    ),
  );

const sizesIn = (text: string): Mention<number>[] =>
  Array.from(text.matchAll(SIZE), ({ 1: digits, 2: more, index }) => ({
    value: more ? undefined : Number(digits.replaceAll(',', '')) || undefined,
    index,
  }));

const EXCERPT = { before: 16, length: 44 };

/** From the first text that speaks of it, unless that says several things. */
function firstStated<Value>(
  texts: readonly (readonly [string, string])[],
  mentionsIn: (text: string) => Mention<Value>[],
) {
  const [place, text] = texts.find(([, own]) => mentionsIn(own).length) ?? ['', ''];
  const mentions = mentionsIn(text);
  const value = mentions.at(0)?.value;
  if (value === undefined || mentions.some((other) => other.value !== value)) return undefined;
  const from = text.length > EXCERPT.length ? text.lastIndexOf(' ', mentions[0].index - EXCERPT.before) + 1 : 0;
  return { value, source: `${place}, “${from ? '…' : ''}${shortened(text.slice(from), EXCERPT.length)}”` };
}

/** The words after a series' name, as in "placebo (n = 12) and drug (n = 14)". */
function afterName(text: string, name: string): string {
  const at = name.length > 2 ? text.toLowerCase().indexOf(name.toLowerCase()) : -1;
  return at < 0 ? '' : name + (/^[^,.;(]{0,14}[,(;] ?[nN] ?=[^);]*\)?/.exec(text.slice(at + name.length))?.[0] ?? '');
}

export function statedSpread(
  { series, rows }: SeriesTable,
  { axes }: Table,
  { caption = '' }: Figure,
  plot?: FoundAxes,
): Stated {
  const title = axisLabel(axes, rows.length ? valueAxisOf(rows[0]) : 'y');
  const notes = (plot?.notes ?? []).join('; ');
  const around = [
    ['the axis title', title],
    ['the plot', notes],
    ['the caption', caption],
  ] as const;
  const own = ['its name', series.name] as const;
  // Quartiles are what a box is, so naming them asks for no estimate.
  const meaning = series.kind === 'boxes' ? undefined : firstStated([own, ...around], meaningsIn);
  const named = around.map(([place, text]) => [place, afterName(text, series.name)] as const);
  const byPoint =
    series.kind === 'curve' ? [] : rows.map(({ label = '' }) => firstStated([['the labels', label]], sizesIn));
  const size = firstStated([own], sizesIn) ?? firstStated([...named, ...around], sizesIn);
  const sizes = byPoint.length && byPoint.every(Boolean) && !sizesIn(series.name).length ? byPoint : [size];
  return {
    meaning: meaning?.value,
    ns: sizes.flatMap((each) => each?.value ?? []),
    sources: { meaning: meaning?.source, n: sizes[0]?.source },
  };
}

/** The n in a name such as "Placebo (n = 24)". */
export const sizeNamedIn = (name: string) => firstStated([['', name]], sizesIn)?.value;
