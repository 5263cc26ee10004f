// Each mean of a chart beside that of its control, as a meta-analysis needs them.
import { least, min } from 'd3-array';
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

/** The control at the same X, where there is no doubt which that is. */
function partnerAtX(arm: Arm, own: readonly Arm[], controls: readonly Arm[]): Arm | undefined {
  const { table, across, x } = arm.group;
  const { calibration } = table;
  if (!calibration) return undefined;
  const scaled = (value: number) => calibration.scales[across].forward(value);
  const apart = ({ row: a }: Arm, { row: b }: Arm) =>
    Math.abs(scaled(a[across] / x.factor) - scaled(b[across] / x.factor));
  const partner = least(controls, (control) => apart(arm, control));
  if (!partner) return undefined;
  const isGiven = ({ row }: Arm) => (across === 'x' && row.snapped) || row.typed?.[across] !== undefined;
  const roomOf = (one: Arm, all: readonly Arm[]) => min(all, (other) => (other === one ? NaN : apart(one, other)));
  const room = Math.min(roomOf(arm, own) ?? Infinity, roomOf(partner, controls) ?? Infinity);
  const [from, to] = calibration.ranges[across].map(scaled);
  const reach = isGiven(arm) && isGiven(partner) ? 0 : MOST_STAGGER * Math.abs(to - from);
  return apart(arm, partner) <= reach && 2 * apart(arm, partner) < room ? partner : undefined;
}

function soleIn(arms: readonly Arm[], category: string): Arm | undefined {
  const named = arms.filter(({ row }) => categoryOf(row) === category);
  return named.length === 1 ? named[0] : undefined;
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
    const comparisons = treatedArms.flatMap((treated) => {
      const partner =
        'label' in control
          ? soleIn(arms, control.label)
          : isOnCategories(group)
            ? soleIn(controls, categoryOf(treated.row))
            : partnerAtX(treated, arms, controls);
      return partner ? { treated, control: partner } : [];
    });
    const lack = !hasMeans ? 'means' : comparisons.length < treatedArms.length ? 'partner' : undefined;
    return [{ group, comparisons, lack }];
  });
}
