// The snap list as text: numbers, or dates where X is a date.
import { notationOf } from '../axes/notation.ts';
import type { Axes } from '../project/document.ts';
import { parseDateList } from '../text/parse-date-list.ts';
import { parseList } from '../text/parse-list.ts';

export const parseSnapList = (text: string, { x }: Pick<Axes, 'x'>) =>
  x.scale === 'date' ? parseDateList(text) : parseList(text);

/** Text that cannot be read is kept, and snaps nothing: an older list would not be the one on show. */
export function withSnapText(axes: Axes, text: string): Axes {
  return { ...axes, snap: { ...axes.snap, text, values: parseSnapList(text, axes).value?.values ?? [] } };
}

/** Rewrites the text, so that it reads back as exactly these values. */
export function withSnapValues(axes: Axes, listed: readonly number[]): Axes {
  const values = [...new Set(listed)].sort((a, b) => a - b);
  const notation = notationOf(axes.x, values);
  return { ...axes, snap: { ...axes.snap, values, text: values.map((value) => notation.exact(value)).join(', ') } };
}
