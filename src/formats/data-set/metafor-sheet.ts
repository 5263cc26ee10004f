// One line for each comparison with a control, under the names that metafor's `escalc` gives its arguments.
import { groups as grouped } from 'd3-array';
import { categoryOf, comparedAmong, type Arm, type Compared } from '../../core/project/data-set/comparisons.ts';
import type { Comparison } from '../../core/project/data-set/comparisons.ts';
import { groupsIn, isOnCategories, type Group } from '../../core/project/data-set/groups.ts';
import { COMPARISON_COLUMNS } from '../../core/project/own-columns/names.ts';
import { statusOf } from '../../core/project/review/status.ts';
import { isLine } from '../../core/project/series/kinds.ts';
import { statisticText } from '../../core/project/table/columns.ts';
import { hasSpread } from '../../core/project/table/spread-rows.ts';
import { formatExact, type Digits } from '../../core/text/format-number.ts';
import { number, text, type Cell } from '../cell.ts';
import type { Covered } from '../export/exported.ts';
import { firstFewOf } from '../export/series-names.ts';
import { FileError } from '../file-error.ts';
import { ownCellsAt, ownColumnsFor } from './own-cells.ts';
import { ownUnitRemarks, remarkOn, unitRemarks } from './remarks.ts';
import { placeWriter } from './tidy-sheet.ts';

/** A curve without a band is a fit, or only joins the points. */
const isBareLine = ({ own }: Group) => isLine(own.series) && !hasSpread(own.rows);

/** Each axes with groups that could be compared. */
export function plotsIn({ project, tables }: Covered) {
  const comparable = groupsIn(tables, project.units).filter((group) => !isBareLine(group));
  return grouped(comparable, ({ table }) => table).map(([{ figureName, axes }, groups]) => {
    const hasPanels = tables.some((other) => other.axes !== axes && other.figureName === figureName);
    return { name: hasPanels ? `${figureName} (${axes.name})` : figureName, groups, compared: comparedAmong(groups) };
  });
}

/** A comparison is no better checked than its two groups. */
function statusOfBoth({ treated, control }: Comparison): string {
  const both = [treated, control].map(({ group }) => statusOf(group.own.series));
  return (['unchecked', 'corrected'] as const).find((status) => both.includes(status)) ?? 'checked';
}

function statisticsOf({ row, mean, sd }: Arm, digits: Digits): Cell[] {
  const isAsTyped = Object.values(row.typed ?? {}).includes(mean);
  const written = isAsTyped ? formatExact(mean) : statisticText(row, mean, digits);
  return [written, statisticText(row, sd, digits), formatExact(row.n ?? NaN)].map(number);
}

/** Throws a FileError where there is no comparison. */
export function metaforSheet(covered: Covered, digits: Digits): Cell[][] {
  const compared = plotsIn(covered)
    .flatMap((plot) => plot.compared)
    .filter(({ comparisons }) => comparisons.length);
  if (!compared.length) throw new FileError('No group has a control to be compared with.');
  const ownColumns = ownColumnsFor(
    covered.project,
    compared.map(({ group }) => group),
  );
  const lines = compared.flatMap(({ group, comparisons }, index) => {
    const placeOf = placeWriter(group, digits);
    return comparisons.map((comparison) => {
      const { treated, control } = comparison;
      const [[m1i, sd1i, n1i], [m2i, sd2i, n2i]] = [treated, control].map((arm) => statisticsOf(arm, digits));
      const line = {
        ...placeOf(treated.row),
        control: text(control.group === group ? categoryOf(control.row) : control.group.own.series.name),
        ...{ m1i, sd1i, n1i, m2i, sd2i, n2i },
        estimated: number((treated.row.estimate ?? control.row.estimate) ? '1' : '0'),
        status: text(statusOfBoth(comparison)),
      };
      return [...COMPARISON_COLUMNS.map((column) => line[column] ?? null), ...ownCellsAt(ownColumns, index)];
    });
  });
  return [[...COMPARISON_COLUMNS, ...ownColumns.map(({ name }) => name)].map(text), ...lines];
}

/** Further apart than a line is wide. */
function isStaggered({ treated: { group, row }, control }: Comparison): boolean {
  const { across, table } = group;
  return !isOnCategories(group) && Math.abs(row[across] - control.row[across]) > table.grain * row.pixelSize[across];
}

export function metaforRemarks(covered: Covered): string[] {
  const plots = plotsIn(covered);
  const compared = plots.flatMap((plot) => plot.compared);
  const groups = groupsIn(covered.tables, covered.project.units);
  const among = (found: readonly Group[]) => (group: Group) => found.some(({ own }) => own === group.own);
  const where = (passes: (each: Compared) => boolean) => among(compared.filter(passes).map(({ group }) => group));
  const comparisons = compared.flatMap((each) => each.comparisons);
  const incomplete = comparisons
    .flatMap(({ treated, control }) => [treated, control])
    .filter(({ sd, row }) => sd === undefined || !row.n);
  const uncontrolled = plots.filter((plot) => plot.compared.some(({ lack }) => lack === 'control'));
  const unnamed = firstFewOf(
    uncontrolled.map(({ name }) => `“${name}”`),
    'plots',
  );
  const written = compared.filter((each) => each.comparisons.length).map(({ group }) => group);
  const controls = comparisons.map(({ control }) => control);
  return [
    ...(unnamed ? [`Left out, as no control is named: ${unnamed}.`] : []),
    ...remarkOn(groups, isBareLine, (whose) => `Left out, as curves without a band: ${whose}.`),
    ...remarkOn(
      groups,
      where(({ lack }) => lack === 'means'),
      (whose) => `Left out, as they are no means and give no estimate of one: points of ${whose}.`,
    ),
    ...remarkOn(
      groups,
      where(({ lack }) => lack === 'partner'),
      (whose) =>
        `Left out, as the control has no one point at the same place: points of ${whose}. If they are drawn side by side, snap X.`,
    ),
    ...remarkOn(
      groups,
      among(incomplete.map(({ group }) => group)),
      (whose) => `An SD or an n is missing from ${whose}, so those rows will give no effect size.`,
    ),
    ...remarkOn(
      groups,
      where((each) => each.comparisons.some(isStaggered)),
      (whose) => `Points of ${whose} are compared with the control at a slightly different X. Snap X to be sure.`,
    ),
    ...unitRemarks(written, { x: 'x', y: 'm1i' }),
    ...ownUnitRemarks(ownColumnsFor(covered.project, written)),
    ...(new Set(controls).size < controls.length ? ['Some rows share a control, and so are not independent.'] : []),
  ];
}
