// What the user asked for and an export will not hold. Unlike a caution, none of it need be a mistake.
import { groups, sum } from 'd3-array';
import { namedValues } from '../../snap/snap-list.ts';
import { counted } from '../../text/format-number.ts';
import { inWords, quoted } from '../../text/parsed.ts';
import type { AxisName, TypedValues } from '../document.ts';
import type { SeriesTable, Table } from '../table/table.ts';
import { snapsByMoving } from '../series/kinds.ts';

/** A sentence for each lack. Series that lack the same values share one. */
export function lacksOf({ series, notations, listed }: Table): string[] {
  const filled = series.filter(({ vertices }) => vertices.length);
  const lacking = (name: AxisName, field: 'missing' | 'missingY', one: string, several: string) =>
    groups(
      filled.filter((own) => own[field].length),
      (own) => namedValues(own[field], notations[name]),
    ).map(([values, alike]) => {
      const names = inWords(alike.map((own) => quoted(own.series.name)));
      return `${names} ${alike.length > 1 ? several : one} ${name.toUpperCase()} = ${values}.`;
    });
  const lacks = [
    ...lacking('x', 'missing', 'has no value at', 'have no value at'),
    ...lacking('y', 'missingY', 'does not reach', 'do not reach'),
    ...filled.map((own) => {
      const unused = unusedTypedValues(own);
      return (
        unused > 0 &&
        `${quoted(own.series.name)} has ${counted(unused, 'typed value')} in rows that the lists, or the curve, now leave out.`
      );
    }),
  ];
  const isIdle = listed.y.length > 0 && filled.length > 0 && filled.every((own) => snapsByMoving(own.series));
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
