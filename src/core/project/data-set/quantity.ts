// What an axis measures, with its unit apart from its title.
import { splitTitle } from '../../axes/create-axes.ts';
import { notationOf, type Notation } from '../../axes/notation.ts';
import { factorBetween, isTransformed, isUnit } from '../../text/units.ts';
import { axisTitle, type Axes, type Axis, type AxisName } from '../document.ts';

export interface Quantity {
  readonly title: string;
  /** That of its values, once they are multiplied by `factor`. */
  readonly unit: string;
  /** As its axis has it. */
  readonly printedUnit: string;
  readonly factor: number;
  readonly kind: Notation['kind'];
}

/** Where nothing else says so, only a known unit is one: "Dose, mg/kg", "Time in hours", "Time(h)", "ng/mL", "Days". */
const UNIT_AT_END = [
  /^(.+?),\s*([^,]+)$/,
  /^(.+?) in (.+)$/,
  /^(.*?)\((.{2,}|[hs%])\)$/,
  /^(.*?)\s*(\S+\/\S+|%)$/,
  /^()(\p{L}{3,}s)$/iu,
];

function parted({ title, unit }: Pick<Axis, 'title' | 'unit'>): Pick<Axis, 'title' | 'unit'> {
  const split = splitTitle(title);
  if (unit.trim()) return { title: split.unit === unit.trim() ? split.title : title.trim(), unit: unit.trim() };
  if (split.unit) return split;
  const parts = UNIT_AT_END.map((pattern) => pattern.exec(split.title)).find((each) => each && isUnit(each[2]));
  return parts ? { title: parts[1], unit: parts[2] } : split;
}

function unitOfKind(axes: Axes, name: AxisName): string {
  if (axes.kind === 'polar') return name === 'x' ? axes.angleUnit : '';
  return axes.kind === 'pixels' ? 'px' : axes.kind === 'map' ? axes.x.unit.trim() : '';
}

/** Undefined where its values do not convert to that unit. */
export function factorTo({ title, printedUnit, kind }: Omit<Quantity, 'unit' | 'factor'>, unit: string) {
  const factor = kind === 'number' ? factorBetween(printedUnit, unit) : undefined;
  return factor !== 1 && isTransformed(title) ? undefined : factor;
}

/** In the first of the `wanted` units that it converts to. */
export function quantityOf(axes: Axes, name: AxisName | 'z', wanted: readonly string[] = []): Quantity {
  const axis = axes[name] ?? { title: '', unit: '', scale: 'linear' };
  const { title, unit } = axis.scale === 'category' ? { title: axis.title.trim(), unit: '' } : parted(axis);
  const isNamedByKind = name !== 'z' && !axis.title.trim() && ![name, 'category'].includes(axisTitle(axes, name));
  const printed = {
    title: isNamedByKind ? axisTitle(axes, name) : title,
    printedUnit: unit || (name === 'z' ? '' : unitOfKind(axes, name)),
    kind: name === 'z' ? 'number' : notationOf(axes[name]).kind,
  };
  const chosen = wanted.find((each) => factorTo(printed, each)) ?? printed.printedUnit;
  return { ...printed, unit: chosen, factor: factorTo(printed, chosen) ?? 1 };
}
