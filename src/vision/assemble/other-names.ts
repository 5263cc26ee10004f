// Names for the series that match no sample of a legend: from their symbol, or from the title of their own Y axis.
import { splitTitle } from '../../core/axes/create-axes.ts';
import { centreOf } from '../../core/drawing/boxes.ts';
import type { FoundAxis, FoundSeries } from '../../core/project/finds/found.ts';
import { isGrey, hasHue } from '../image/colour.ts';
import { type FigureAnalysis } from '../layout/analysis.ts';
import type { CaptionKey } from '../layout/legend/caption-keys.ts';
import { type Entry } from '../layout/legend/entries.ts';
import { symbolOf } from '../series/markers/symbol.ts';

/** In black and white, a sample that is printed larger or bolder than its markers still has their symbol. */
export function keysOfLegend(
  analysis: FigureAnalysis,
  legend: readonly Entry[],
  all: readonly FoundSeries[],
): CaptionKey[] {
  const unused = legend.filter(({ text, isInColumn }) => text && isInColumn && all.every(({ name }) => name !== text));
  return (all.every(({ colour }) => isGrey(colour)) ? unused : []).flatMap(({ text, sample }) => {
    const symbol = symbolOf(analysis, [centreOf(sample)]);
    return symbol ? { symbols: [symbol], name: text } : [];
  });
}

/** Each key and its series must fit no other. A symbol that two series have says nothing. */
export function withKeyNames<Found extends FoundSeries>(all: readonly Found[], keys: readonly CaptionKey[]): Found[] {
  const fits = (key: CaptionKey, { symbol = '' }: Found) => key.symbols.includes(symbol);
  return all.map((series) => {
    const own = keys.filter((key) => fits(key, series));
    const isClear = own.length === 1 && all.filter((other) => fits(own[0], other)).length === 1;
    return isClear && !series.name ? { ...series, name: own[0].name } : series;
  });
}

/** `all` are those on one of two Y axes. Its title names the only one, or the only one in its colour. */
export function withTitleName<Found extends FoundSeries>(all: readonly Found[], { title, hue }: FoundAxis): Found[] {
  const own = all.filter(({ colour }) => all.length === 1 || (hue !== undefined && hasHue(colour, hue)));
  const name = own.length === 1 ? splitTitle(title).title : '';
  return all.map((series) => (name && series === own[0] && !series.name ? { ...series, name } : series));
}
