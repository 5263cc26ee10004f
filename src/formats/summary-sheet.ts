// The table that a meta-analysis starts from: one line for each group and X, with its mean, SD and n.
import { groupOf, groupsIn, inUnitsOf, type Group } from '../core/project/data-set/groups.ts';
import { CENTRE_NAMES, isEffect } from '../core/project/studies/centre.ts';
import { columnsOf, statisticText } from '../core/project/table/columns.ts';
import { hasSpread, MEANING_NAMES, valuesIn } from '../core/project/table/spread-rows.ts';
import { formatExact, type Digits } from '../core/text/format-number.ts';
import { cellOf, number, text, type Cell } from './cell.ts';
import { conversionRemarks, remarkOn } from './data-set/remarks.ts';
import type { Covered } from './export/exported.ts';

const TITLES = ['figure', 'panel', 'group', 'x', 'mean', 'sd', 'n', 'from', 'estimated'];
/** For what is no mean and has no SD. Each is there only where a line needs it. */
const FURTHER_TITLES = ['median', 'geometric mean', 'effect', 'se', 'log se'];

function linesOf(group: Group, digits: Digits): Partial<Record<string, Cell>>[] {
  const { table, own } = group;
  const [columns, { along, centre }] = [columnsOf(table), valuesIn(own, table)];
  const [value, place] = [columns.find(({ key }) => key === along), columns.find(({ key }) => key !== along)];
  const meaning = own.series.spread?.meaning;
  return own.rows.map((read) => {
    const row = inUnitsOf(group, read);
    const statistic = (of?: number, isLog?: boolean) => number(statisticText(row, of, digits, isLog));
    return {
      figure: text(table.figureName),
      panel: text(table.axes.name),
      group: text(own.series.name),
      x: cellOf(place, row, digits),
      ...(centre === 'median' && row.estimate
        ? { mean: statistic(row.estimate.mean) }
        : { [isEffect(centre) ? 'effect' : CENTRE_NAMES[centre]]: cellOf(value, row, digits) }),
      sd: statistic(row.sd ?? row.estimate?.sd),
      n: number(formatExact(row.n ?? NaN)),
      from: meaning ? text(MEANING_NAMES[meaning]) : null,
      estimated: number(row.estimate ? '1' : '0'),
      se: statistic(row.se),
      'log se': statistic(row.logSe, true),
    };
  });
}

/** The series with error bars, bands or boxes, unless none has any. */
export function summaryGroups({ project, tables }: Covered): Group[] {
  const all = groupsIn(tables);
  const barred = all.filter(({ own }) => hasSpread(own.rows));
  return (barred.length ? barred : all).map(({ own, table }) =>
    groupOf(own, table, project.units, valuesIn(own, table).along),
  );
}

export function summaryRemarks(covered: Covered): string[] {
  const groups = summaryGroups(covered);
  return [
    ...remarkOn(
      groupsIn(covered.tables),
      ({ own }) => !groups.some((listed) => listed.own === own),
      (whose) => `The summary leaves out ${whose}, for lack of error bars, a band or boxes.`,
    ),
    ...conversionRemarks(groups),
  ];
}

/** Only a mean is given as a mean. */
export function summarySheet(covered: Covered, digits: Digits): Cell[][] {
  const lines = summaryGroups(covered).flatMap((group) => linesOf(group, digits));
  const titles = [...TITLES, ...FURTHER_TITLES.filter((title) => lines.some((line) => line[title]))];
  return [titles.map(text), ...lines.map((line) => titles.map((title) => line[title] ?? null))];
}
