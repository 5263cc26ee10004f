// What a figure says about a series' points, its error bars and its n. Where it says two things, it has said nothing.
import { shortened } from '../../text/parsed.ts';
import { centreOf } from './centre.ts';
import { axisLabel, type Figure, type Spread } from '../document.ts';
import type { FoundAxes } from '../finds/found.ts';
import { placeOrder } from '../series/place-order.ts';
import { valuesIn } from '../table/spread-rows.ts';
import { agreedIn, firmCentresIn, meaningsIn, sizesIn, type Mention } from './statements.ts';
import type { SeriesTable, Table } from '../table/table.ts';
import { kindOf } from '../series/kinds.ts';

export interface Stated extends Pick<Spread, 'meaning' | 'centre' | 'sources'> {
  /** One for the series, or one for each of its points, in the order of their places. */
  readonly ns: readonly number[];
}

const EXCERPT = { before: 16, length: 44 };

/** From the first text that speaks of it, unless that says several things. */
function firstStated<Value>(
  texts: readonly (readonly [string, string])[],
  mentionsIn: (text: string) => Mention<Value>[],
) {
  const [place, text] = texts.find(([, own]) => mentionsIn(own).length) ?? ['', ''];
  const mentions = mentionsIn(text);
  const value = agreedIn(mentions);
  if (value === undefined) return undefined;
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
  const { along } = valuesIn({ series, rows }, { axes });
  const title = axisLabel(axes, along);
  const notes = (plot?.notes ?? []).join('; ');
  const around = [
    ['the axis title', title],
    ['the plot', notes],
    ['the caption', caption || (plot?.caption ?? '')],
  ] as const;
  const own = ['its name', series.name] as const;
  const { fixedSpread, isLine } = kindOf(series);
  // Quartiles are what a box is, so naming them asks for no estimate.
  const meaning = fixedSpread ? undefined : firstStated([own, ...around], meaningsIn);
  const said = fixedSpread ? undefined : firstStated([own, ...around], firmCentresIn);
  // What would be taken anyway needs no saying.
  const unsaid = { ...series, spread: { meaning: series.spread?.meaning ?? meaning?.value } };
  const isUsual = [{ axes }, { axes, caption }].every((setting) => centreOf(unsaid, setting, along) === said?.value);
  const centre = isUsual ? undefined : said;
  const named = around.map(([place, text]) => [place, afterName(text, series.name)] as const);
  const byPoint = isLine
    ? []
    : placeOrder(series).map((index) => firstStated([['the labels', rows[index].label ?? '']], sizesIn));
  const size = firstStated([own], sizesIn) ?? firstStated([...named, ...around], sizesIn);
  const sizes = byPoint.length && byPoint.every(Boolean) && !sizesIn(series.name).length ? byPoint : [size];
  return {
    meaning: meaning?.value,
    centre: centre?.value,
    ns: sizes.flatMap((each) => each?.value ?? []),
    sources: { meaning: meaning?.source, centre: centre?.source, n: sizes[0]?.source },
  };
}

/** The n in a name such as "Placebo (n = 24)". */
export const sizeNamedIn = (name: string) => firstStated([['', name]], sizesIn)?.value;
