// What a user must know of a data set, in sentences: the units that it mixes, and what it has no column for.
import { stancesOn, type Stance } from '../../core/project/data-set/bar-stances.ts';
import { groupsIn, isHeatMap, type Group } from '../../core/project/data-set/groups.ts';
import { distinctUnits, unitsIn } from '../../core/project/data-set/mixed-units.ts';
import { AXIS_NAMES, CENTRES, type AxisName } from '../../core/project/document.ts';
import { unitColumnOf } from '../../core/project/own-columns/names.ts';
import { CENTRE_NAMES } from '../../core/project/studies/centre.ts';
import type { RowFeature } from '../../core/project/table/row-summary.ts';
import { valuesIn } from '../../core/project/table/spread-rows.ts';
import { inWords, quoted } from '../../core/text/parsed.ts';
import type { Covered } from '../export/exported.ts';
import { firstFewOf, seriesNamed } from '../export/series-names.ts';
import { ownColumnsFor, type OwnColumn } from './own-cells.ts';

const mixture = (column: string, units: readonly string[]) =>
  units.length > 1
    ? [
        `The column ${quoted(column)} mixes ${firstFewOf(
          units.map((unit) => unit || 'values without a unit'),
          'units',
        )}.`,
      ]
    : [];

/** `titles` are what the table calls its columns x and y. */
export function unitRemarks(groups: readonly Group[], titles: Partial<Record<AxisName, string>>): string[] {
  return AXIS_NAMES.flatMap((column) => {
    const title = titles[column];
    return title
      ? mixture(
          title,
          unitsIn(groups, column).map(({ unit }) => unit),
        )
      : [];
  });
}

/** For a table that has no column of units to say so. */
export function conversionRemarks(groups: readonly Group[]): string[] {
  const converted = groups.flatMap(({ x, y }) => [x, y]).filter(({ factor }) => factor !== 1);
  const steps = new Set(converted.map(({ printedUnit, unit }) => `${printedUnit} to ${unit}`));
  return steps.size ? [`Values are converted from ${inWords([...steps])}.`] : [];
}

export const ownUnitRemarks = (columns: readonly OwnColumn[]) =>
  columns.flatMap(({ name, values }) => {
    const units = columns.find((other) => other.name === unitColumnOf(name))?.values ?? [];
    return mixture(name, distinctUnits(units.filter((_, k) => values[k])));
  });

/** The sentence about the groups that pass the test, if any does. */
export function remarkOn(groups: readonly Group[], passes: (group: Group) => boolean, say: (whose: string) => string) {
  const whose = seriesNamed(groups, passes);
  return whose ? [say(whose)] : [];
}

const has = ({ own }: Group, ...features: RowFeature[]) => features.some((feature) => own.summary.has.has(feature));

const hasEnds = (group: Group, axis: AxisName) => has(group, `${axis}Low`, `${axis}High`);

const stands = (stance: Stance) => (group: Group) =>
  has(group, 'bar') && group.own.rows.some((row) => stancesOn(group.table).get(row) === stance);

const BEYOND_TIDY: readonly (readonly [what: string, passes: (group: Group) => boolean])[] = [
  ['error bars along X', (group) => hasEnds(group, group.across) && !has(group, 'bar')],
  ['edges of the bins', (group) => hasEnds(group, group.across) && has(group, 'bar')],
  ['whiskers and outliers', (group) => has(group, 'box')],
  ['Z', (group) => has(group, 'z') && !isHeatMap(group.table)],
  ['second X scale', ({ table }) => table.calibration?.secondXAt !== undefined],
  ['third component', ({ table }) => table.axes.kind === 'ternary'],
  ['estimated mean and SD', (group) => has(group, 'estimate')],
  ['standard errors', (group) => has(group, 'se', 'logSe')],
];

export function tidyRemarks({ project, tables }: Covered): string[] {
  const groups = groupsIn(tables, project.units);
  const lost = BEYOND_TIDY.flatMap(([what, passes]) => remarkOn(groups, passes, (whose) => `the ${what} of ${whose}`));
  const centreOf = (group: Group) =>
    group.own.series.spread?.meaning && !has(group, 'box') ? valuesIn(group.own, group.table).centre : 'mean';
  return [
    ...ownUnitRemarks(ownColumnsFor(project, groups)),
    ...(lost.length ? [`The tidy table has no column for ${lost.join('; nor for ')}. The long form has.`] : []),
    ...CENTRES.filter((centre) => centre !== 'mean').flatMap((centre) =>
      remarkOn(
        groups,
        (group) => centreOf(group) === centre,
        (whose) => `The values of ${whose} are ${CENTRE_NAMES[centre]}s, which no column says.`,
      ),
    ),
    ...remarkOn(
      groups,
      stands('stacked'),
      (whose) => `The bars of ${whose} are stacked, so y is each one’s own length.`,
    ),
    ...remarkOn(groups, stands('floating'), (whose) => `The bars of ${whose} float, so they have two ends and no y.`),
    ...remarkOn(
      groups,
      ({ own }) => own.series.band?.isAlone === true,
      (whose) => `No line is drawn in the band of ${whose}, so y is only its middle.`,
    ),
  ];
}
