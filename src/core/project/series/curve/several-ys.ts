// A curve with more than one Y at an X. That is right for a loop, and otherwise a stray point or a second line.
import { overlapOf, type Span } from '../../../curves/along-x.ts';
import { strokesOf } from '../../../curves/strokes.ts';
import { remembered } from '../../../remembered.ts';
import { namedValues } from '../../../snap/snap-list.ts';
import { quoted } from '../../../text/parsed.ts';
import { formatX } from '../../table/column.ts';
import type { SeriesTable, Table } from '../../table/contents.ts';
import { xDirectionOf } from './x-direction.ts';

/** "from X = 6.0 to 10.0". Empty where X has no values to name. */
export function spanInWords([low, high]: Span, { axes, calibration, read }: Table): string {
  if (!calibration || axes.x.scale === 'category') return '';
  return `from X = ${formatX(read(low, false))} to ${formatX(read(high, false))}`;
}

/** Every edit asks again for every series, and a long one takes a pass over its points. */
const knownPlacesOf = remembered(placesOf);

/** A caution, or none. */
export function severalYs(own: SeriesTable, table: Table): readonly string[] {
  const where = knownPlacesOf(own, table);
  if (where === undefined) return [];
  return [`${quoted(own.series.name)} has more than one Y ${where || 'at some X values'}.`];
}

function placesOf({ series, rows, rowsAt, vertices, steps }: SeriesTable, table: Table): string | undefined {
  const doubled = [...rowsAt].filter(([, count]) => count > 1).map(([value]) => value);
  if (doubled.length) return `at X = ${namedValues(doubled, table.notations.x)}`;
  // What lies between listed values is not exported, but steps are made from the whole line.
  const isOneRowEach = rows.every(({ crossing }) => crossing?.count === 1);
  if (!steps && rows !== vertices && (rowsAt.size || isOneRowEach)) return undefined;
  const direction = xDirectionOf(series, table.axes, table);
  const overlap = direction && overlapOf(strokesOf(series), direction);
  return overlap && spanInWords(overlap, table);
}
