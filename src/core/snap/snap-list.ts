// The lists of X and Y values as text: numbers, or dates on a date axis.
import { notationOf, type Notation } from '../axes/notation.ts';
import { AXIS_NAMES, type Axes, type AxisName, type ValueList } from '../project/document.ts';
import { parseDateList } from '../text/parse-date-list.ts';
import { parseList } from '../text/parse-list.ts';
import type { ScaleKind } from '../axes/scales.ts';

const NO_LIST: ValueList = { text: '', values: [] };

const listOf = (axes: Axes, name: AxisName): ValueList => (name === 'x' ? axes.snap : (axes.snapY ?? NO_LIST));

export const parseSnapList = (text: string, scale: ScaleKind) =>
  scale === 'date' ? parseDateList(text) : parseList(text);

/** Why the list cannot be read, if it cannot. */
export function listError(axes: Axes, name: AxisName): string | undefined {
  const { text, values } = listOf(axes, name);
  return values.length ? undefined : parseSnapList(text, axes[name].scale).error;
}

/** Text that cannot be read is kept, and snaps nothing: an older list would not be the one on show. */
export const withSnapText = (axes: Axes, name: AxisName, text: string) =>
  withList(axes, name, { text, values: parseSnapList(text, axes[name].scale).value?.values ?? [] });

/** Rewrites the text, so that it reads back as exactly these values. */
export function withSnapValues(axes: Axes, name: AxisName, listed: readonly number[]): Axes {
  const values = [...new Set(listed)].sort((a, b) => a - b);
  const notation = notationOf(axes[name], values);
  return withList(axes, name, { values, text: values.map((value) => notation.exact(value)).join(', ') });
}

/** Reads the list again of an axis that has changed between numbers and dates. */
export const withListReread = (axes: Axes, before: Axes) =>
  AXIS_NAMES.filter((name) => (axes[name].scale === 'date') !== (before[name].scale === 'date')).reduce(
    (changed, name) => withSnapText(changed, name, listOf(axes, name).text),
    axes,
  );

const withList = (axes: Axes, name: AxisName, list: ValueList): Axes =>
  name === 'x' ? { ...axes, snap: { ...axes.snap, ...list } } : { ...axes, snapY: list.text ? list : undefined };

const MOST_NAMED = 8;

/** "1, 2, 3 and 20 more". */
export function namedValues(values: readonly number[], notation: Notation): string {
  const named = values.slice(0, MOST_NAMED).map((value) => notation.exact(value));
  const rest = values.length - named.length;
  return named.join(', ') + (rest ? ` and ${rest.toLocaleString('en')} more` : '');
}
