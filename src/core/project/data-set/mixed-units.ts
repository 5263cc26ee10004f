// Columns whose values are in several units, and the conversions that would mend them.
import { groups, sort } from 'd3-array';
import { factorBetween } from '../../text/units.ts';
import { AXIS_NAMES, type AxisName } from '../document.ts';
import type { Edit } from '../edits/edit.ts';
import { isOnCategories, type Group } from './groups.ts';
import { factorTo, type Quantity } from './quantity.ts';

/** A category is no value of x. */
const holding = (all: readonly Group[], column: AxisName) =>
  all.filter((group) => column === 'y' || !isOnCategories(group));

/** "ng/ml" and "ng/mL" count as one. */
export const distinctUnits = (units: readonly string[]) =>
  [...new Set(units)].filter((unit, k, all) => all.findIndex((other) => factorBetween(unit, other) === 1) === k);

const NO_NUMBERS = { date: 'dates', time: 'times of day' };

const unitOf = ({ kind, unit }: Quantity) => (kind === 'number' ? unit : NO_NUMBERS[kind]);

/** Each unit of a column, with the figures that have it. Empty text, for values without a unit, comes last. */
export function unitsIn(all: readonly Group[], column: AxisName): { unit: string; figures: string[] }[] {
  const byUnit = groups(holding(all, column), (group) => unitOf(group[column]));
  return sort(distinctUnits(byUnit.map(([unit]) => unit)), (unit) => !unit).map((unit) => {
    const own = byUnit.flatMap(([spelled, each]) => (factorBetween(spelled, unit) === 1 ? each : []));
    return { unit, figures: [...new Set(own.map(({ table }) => table.figureName))] };
  });
}

/** Units of one column that convert to each other. */
export interface UnitChoice {
  readonly column: AxisName;
  /** As printed, the commonest first. */
  readonly units: readonly string[];
  readonly chosen?: string;
}

export function unitChoices(all: readonly Group[]): UnitChoice[] {
  return AXIS_NAMES.flatMap((column) => {
    const quantities = holding(all, column).map((group) => group[column]);
    const firsts: Quantity[] = [];
    const kindOf = (own: Quantity) =>
      firsts.find((other) => factorTo(own, other.printedUnit) && factorTo(other, own.printedUnit)) ??
      firsts[firsts.push(own) - 1];
    return groups(quantities, kindOf).flatMap(([, alike]) => {
      const byUse = sort(
        groups(alike, ({ printedUnit }) => printedUnit),
        ([, { length }]) => -length,
      );
      const chosen = alike.find(({ unit, printedUnit }) => unit !== printedUnit)?.unit;
      const printed = distinctUnits(byUse.map(([unit]) => unit));
      if (printed.length < 2 && !chosen) return [];
      const units = printed.map((unit) => (chosen && factorBetween(unit, chosen) === 1 ? chosen : unit));
      return { column, units: [...new Set([...units, chosen ?? units[0]])], chosen };
    });
  });
}

/** All that converts to `unit` is given in it, or else, without `isWanted`, as printed again. */
export const chooseUnit = (column: AxisName, unit: string, isWanted = true): Edit => ({
  name: 'convert units',
  apply(project) {
    const others = project.units?.[column]?.filter((other) => !factorBetween(other, unit)) ?? [];
    return { ...project, units: { ...project.units, [column]: isWanted ? [...others, unit] : others } };
  },
});
