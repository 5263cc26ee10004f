// One column of a table, and how it writes a row's value.
import type { Notation } from '../../axes/notation.ts';
import type { Digits } from '../../text/format-number.ts';
import { axisTitle, withUnit, type AxisName, type ValueField } from '../document.ts';
import type { Reading, Row } from './axes-reader.ts';
import type { Table } from './contents.ts';

export interface Column<From extends Reading = Row> {
  readonly key: string;
  readonly title: string;
  readonly kind: Notation['kind'] | 'text';
  /** Empty where the row has no such value. */
  readonly text: (row: From, digits?: Digits) => string;
}

/** A snapped or typed value is written as it was given, whatever the digits. */
export function formatX({ x, snapped, typed, pixelSize, notations }: Reading, digits?: Digits): string {
  return snapped || typed?.x !== undefined ? notations.x.exact(x) : notations.x.measured(x, pixelSize.x, digits);
}

export function formatY({ y, crossing, typed, pixelSize, notations }: Reading, digits?: Digits): string {
  const isGiven = crossing?.axis === 'y' || typed?.y !== undefined;
  return isGiven ? notations.y.exact(y) : notations.y.measured(y, pixelSize.y, digits);
}

export function fieldColumn({ axes, notations }: Table, field: ValueField, name: AxisName, suffix: string): Column {
  return {
    key: field,
    title: withUnit(`${axisTitle(axes, name)} ${suffix}`, axes[name]),
    kind: notations[name].kind,
    text: (row, digits) =>
      row.typed?.[field] !== undefined
        ? notations[name].exact(row.typed[field])
        : notations[name].measured(row[field] ?? NaN, row.pixelSize[name], digits),
  };
}
