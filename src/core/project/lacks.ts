// What the user asked for and an export will not hold. Unlike a caution, none of it need be a mistake.
import { sum } from 'd3-array';
import { namedValues } from '../snap/snap-list.ts';
import { counted } from '../text/format-number.ts';
import { quoted } from '../text/parsed.ts';
import type { TypedValues } from './document.ts';
import type { SeriesTable, Table } from './table.ts';

/** A sentence for each series and kind of lack. */
export function lacksOf({ series, notations, listed }: Table): string[] {
  const filled = series.filter(({ vertices }) => vertices.length);
  const lacks = filled.flatMap((own) => {
    const name = quoted(own.series.name);
    const unused = unusedTypedValues(own);
    return [
      own.missing.length > 0 && `${name} has no value at X = ${namedValues(own.missing, notations.x)}.`,
      own.missingY.length > 0 && `${name} does not reach Y = ${namedValues(own.missingY, notations.y)}.`,
      unused > 0 && `${name} has ${counted(unused, 'typed value')} in rows that the snap lists now leave out.`,
    ];
  });
  const isIdle = listed.y.length > 0 && filled.length > 0 && filled.every((own) => own.series.kind !== 'curve');
  return [...lacks, isIdle && 'Only curves are read at Y values, and there are none.'].filter((lack) => lack !== false);
}

/** They are kept, and count again when their rows come back. */
function unusedTypedValues({ series, rows, vertices }: SeriesTable): number {
  const count = (holders: Iterable<{ readonly typed?: TypedValues }>) =>
    sum(holders, ({ typed }) => (typed ? Object.keys(typed).length : 0));
  const atCrossings = count(series.typedCrossings ?? []);
  if (rows === vertices) return atCrossings;
  return count(series.details.values()) + atCrossings - (atCrossings && count(rows));
}
