// Columns whose values are in several units, and the conversions that would mend them.
import { groups, sort } from 'd3-array';
import { factorBetween } from '../../text/units.ts';
import { AXIS_NAMES, type AxisName } from '../document.ts';
import type { Edit } from '../edits/edit.ts';
import { isOnCategories, type Group } from './groups.ts';
import { factorTo, type Quantity } from './quantity.ts';

const quantitiesIn = (all: readonly Group[], column: AxisName) =>
  all.filter((group) => column === 'y' || !isOnCategories(group)).map((group) => group[column]);

/** "ng/ml" and "ng/mL" count as one. */
export const distinctUnits = (units: readonly string[]) =>
  [...new Set(units)].filter((unit, k, all) => all.findIndex((other) => factorBetween(unit, other) === 1) === k);

const NO_NUMBERS = { date: 'dates', time: 'times of day' };

/** Empty text stands for values without a unit. */
export const unitsIn = (all: readonly Group[], column: AxisName) =>
  distinctUnits(quantitiesIn(all, column).map(({ kind, unit }) => (kind === 'number' ? unit : NO_NUMBERS[kind])));

/** Units of one column that convert to each other. */
export interface UnitChoice {
  readonly column: AxisName;
  /** As printed, the commonest first. */
  readonly units: readonly string[];
  readonly chosen?: string;
}

export function unitChoices(all: readonly Group[]): UnitChoice[] {
  return AXIS_NAMES.flatMap((column) => {
    const quantities = quantitiesIn(all, column);
    const kindOf = (own: Quantity) =>
      quantities.find((other) => factorTo(own, other.printedUnit) && factorTo(other, own.printedUnit));
    return groups(quantities, kindOf).flatMap(([first, alike]) => {
      const byUse = sort(
        groups(alike, ({ printedUnit }) => printedUnit),
        ([, { length }]) => -length,
      );
      const chosen = alike.find(({ unit, printedUnit }) => unit !== printedUnit)?.unit;
      const printed = distinctUnits(byUse.map(([unit]) => unit));
      if (!first || (printed.length < 2 && !chosen)) return [];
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
