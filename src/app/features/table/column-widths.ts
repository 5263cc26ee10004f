import { max, range, sum } from 'd3-array';
import type { Column } from '../../../core/project/table/column.ts';
import type { Table } from '../../../core/project/table/table.ts';

/** In pixels, as data-table.css has them. A letter is a little wider than the font's mean, so that a word fits. */
const SIZE = { letter: 7, capital: 8.4, digit: 8.4, padding: 10, mark: 16, symbol: 20, sides: 24 };
/** `kept` holds “Series 10” whole. A longer name takes what the values leave, up to a share of the table. */
const SERIES = { least: 76, kept: 94, roomy: 220, share: '42%' };
const LEAST = { number: 52, time: 64, date: 92, text: 84 };
/** A heading wraps between words, and a longer word is broken. */
const LONGEST_WORD = 18;
/** Of each series: enough to meet a peak that has more digits than its ends. */
const SAMPLES = 24;

/** In the grid's `tracks` no value is cut and headings wrap. In a table `roomy` pixels wide they have a line each. */
export function columnWidths(table: Table, columns: readonly Column[]) {
  const samples = table.series.flatMap(({ rows }) =>
    range(SAMPLES + 1).flatMap((k) => rows.at(Math.round((k * (rows.length - 1)) / SAMPLES)) ?? []),
  );
  const hasMarks = table.series.some(({ summary }) => summary.has.has('typed') || summary.has.has('doubled'));
  const least = columns.map(({ title, kind, text }) => {
    const word = Math.min(max(title.split(' '), ({ length }) => length) ?? 0, LONGEST_WORD);
    const value = kind === 'text' ? 0 : (max(samples, (row) => text(row).length) ?? 0);
    const content = Math.max(
      word * (/\p{Lu}{4}/u.test(title) ? SIZE.capital : SIZE.letter),
      value * SIZE.digit + (hasMarks ? SIZE.mark : 0),
    );
    return Math.ceil(Math.max(LEAST[kind], content + SIZE.padding));
  });
  const name = (max(table.series, ({ series }) => series.name.length) ?? 0) * SIZE.letter + SIZE.symbol + SIZE.padding;
  const roomy = sum(columns, ({ title }, k) => Math.max(least[k], title.length * SIZE.letter + SIZE.padding));
  const wanted = Math.min(Math.max(name, SERIES.least), SERIES.roomy);
  const series = `minmax(${Math.min(wanted, SERIES.kept)}px, min(${wanted}px, ${SERIES.share}))`;
  return {
    tracks: [series, ...least.map((width) => `minmax(${width}px, 1fr)`)].join(' '),
    roomy: roomy + wanted + SIZE.sides,
  };
}
