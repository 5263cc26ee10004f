// Each mean of a chart beside that of its control, as a meta-analysis needs them.
import { bisector, pairs, sort } from 'd3-array';
import type { Axes, Series } from '../document.ts';
import { editFigures, holds, type Edit } from '../edits/edit.ts';
import { valuesIn } from '../table/spread-rows.ts';
import type { Row } from '../table/table.ts';
import { stancesOn } from './bar-stances.ts';
import { inUnitsOf, isHeatMap, isOnCategories, type Group } from './groups.ts';

/** A series, or a category of every series. */
export type Control = { readonly seriesId: string } | { readonly label: string };

export function namedControlOf(series: readonly Series[]): Control | undefined {
  const [own, label] = [series.find(({ isControl }) => isControl), series.find((each) => each.controlLabel)];
  return own ? { seriesId: own.id } : label?.controlLabel ? { label: label.controlLabel } : undefined;
}

export const setControl = (axesId: Axes['id'], control?: Control): Edit =>
  editFigures(
    'name the control',
    ({ axes }) => holds(axes, axesId),
    (figure) => ({
      ...figure,
      series: figure.series.map((series) => {
        if (series.axesId !== axesId) return series;
        const isControl = control && 'seriesId' in control && control.seriesId === series.id ? true : undefined;
        return { ...series, isControl, controlLabel: control && 'label' in control ? control.label : undefined };
      }),
    }),
  );

/** A bar without a name goes by its number. */
export const categoryOf = ({ label, index }: Row) => label ?? String(index + 1);

/** What could be the control of these groups on one axes: their series first, then their categories. */
export function controlsAmong(groups: readonly Group[]): { name: string; control: Control }[] {
  const series = groups.map(({ own: { series } }) => ({ name: series.name, control: { seriesId: series.id } }));
  const labels = new Set(groups.filter(isOnCategories).flatMap(({ own }) => own.rows.map(categoryOf)));
  const categories = [...labels].map((label) => ({ name: label, control: { label } }));
  return [...(series.length > 1 ? series : []), ...(categories.length > 1 ? categories : [])];
}

/** Of one group at one X, in the units of the data set. */
export interface Arm {
  readonly group: Group;
  readonly row: Row;
  readonly mean: number;
  readonly sd?: number;
}

/** Undefined where the point is no mean, and gives no estimate of one. */
function armOf(group: Group, read: Row, isMean: boolean): Arm | undefined {
  const [row, stance] = [inUnitsOf(group, read), stancesOn(group.table).get(read)];
  const value = stance === 'stacked' ? row.bar?.size : row[group.along];
  const mean = isMean ? value : row.estimate?.mean;
  if (mean === undefined || !Number.isFinite(mean) || stance === 'floating') return undefined;
  return { group, row, mean, sd: row.sd ?? row.estimate?.sd };
}

function armsOf(group: Group): Arm[] {
  const { along, centre } = valuesIn(group.own, group.table);
  if (along !== group.along || isHeatMap(group.table)) return [];
  return group.own.rows.flatMap((row) => armOf(group, row, centre === 'mean') ?? []);
}

/** Of the range of the axis: groups are often drawn side by side, a little off their common X. */
const MOST_STAGGER = 0.025;

/** In the order of their X, on the scale of its axis. `room` is the distance to the nearest of the others. */
function placesOf(arms: readonly Arm[]) {
  const places = arms.map((arm) => {
    const { table, across, x } = arm.group;
    const isGiven = (across === 'x' && arm.row.snapped) || arm.row.typed?.[across] !== undefined;
    return { arm, isGiven, at: table.calibration?.scales[across].forward(arm.row[across] / x.factor) ?? NaN };
  });
  const ordered = sort(
    places.filter(({ at }) => Number.isFinite(at)),
    ({ at }) => at,
  );
  return ordered.map((place, k) => {
    const [before, after] = [k ? ordered[k - 1].at : -Infinity, ordered.at(k + 1)?.at ?? Infinity];
    return { ...place, room: Math.min(place.at - before, after - place.at) };
  });
}

const byPlace = bisector(({ at }: { at: number }) => at);

/** Each with the control at the same X, where there is no doubt which that is. */
function pairedByX({ table, across }: Group, arms: readonly Arm[], controls: readonly Arm[]): Comparison[] {
  const { calibration } = table;
  const partners = placesOf(controls);
  if (!calibration || !partners.length) return [];
  const [from, to] = calibration.ranges[across].map((end) => calibration.scales[across].forward(end));
  return placesOf(arms).flatMap(({ arm, at, isGiven, room }) => {
    const partner = partners[byPlace.center(partners, at)];
    const apart = Math.abs(partner.at - at);
    const reach = isGiven && partner.isGiven ? 0 : MOST_STAGGER * Math.abs(to - from);
    return apart <= reach && 2 * apart < Math.min(room, partner.room) ? { treated: arm, control: partner.arm } : [];
  });
}

function soleIn(arms: readonly Arm[], category: string): Arm | undefined {
  const named = arms.filter(({ row }) => categoryOf(row) === category);
  return named.length === 1 ? named[0] : undefined;
}

/** Bars without names go by their numbers, which match only where both series have all their bars, in order. */
function areNumberedAlike(a: Group, b: Group): boolean {
  const directionsOf = ({ own, across }: Group) =>
    pairs(own.rows, (one, next) => Math.sign(next[across] - one[across]));
  return a.own.rows.length === b.own.rows.length && new Set([a, b].flatMap(directionsOf)).size <= 1;
}

export interface Comparison {
  readonly treated: Arm;
  readonly control: Arm;
}

export interface Compared {
  readonly group: Group;
  readonly comparisons: readonly Comparison[];
  /** Why all or some of its points are in none. */
  readonly lack?: 'control' | 'means' | 'partner';
}

/** For each of the groups on one axes, but for the control itself. */
export function comparedAmong(groups: readonly Group[]): Compared[] {
  const control = namedControlOf(groups.map(({ own }) => own.series));
  if (!control) return groups.map((group) => ({ group, comparisons: [], lack: 'control' }));
  const controlGroup = groups.find(({ own }) => 'seriesId' in control && own.series.id === control.seriesId);
  const controls = controlGroup ? armsOf(controlGroup) : [];
  return groups.flatMap((group): Compared[] => {
    const arms = group === controlGroup ? controls : armsOf(group);
    const hasMeans = arms.length === group.own.rows.length;
    if (group === controlGroup) return hasMeans ? [] : [{ group, comparisons: [], lack: 'means' }];
    const treatedArms = arms.filter(({ row }) => !('label' in control) || categoryOf(row) !== control.label);
    const isNumberSure = !controlGroup || areNumberedAlike(group, controlGroup);
    const byCategory = (treated: Arm) => {
      if (treated.row.label === undefined && !isNumberSure) return [];
      const partner = 'label' in control ? soleIn(arms, control.label) : soleIn(controls, categoryOf(treated.row));
      return partner ? { treated, control: partner } : [];
    };
    const comparisons = isOnCategories(group) ? treatedArms.flatMap(byCategory) : pairedByX(group, arms, controls);
    const lack = !hasMeans ? 'means' : comparisons.length < treatedArms.length ? 'partner' : undefined;
    return [{ group, comparisons, lack }];
  });
}
