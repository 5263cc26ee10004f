import { formatList, parseList } from '../../text/parse-list.ts';
import type { SnapSettings } from '../document.ts';
import { editAxes, type Edit } from './edit.ts';

/** Text that cannot be read is kept, and snaps nothing: an older list would not be the one on show. */
export function setSnapText(axesId: string, text: string): Edit {
  const values = parseList(text).value?.values ?? [];
  return editSnap(text ? 'change snap values' : 'clear snap values', axesId, () => ({ text, values }));
}

export function addSnapValues(axesId: string, added: readonly number[]): Edit {
  return editSnap('add snap values', axesId, ({ values }) =>
    listing([...new Set([...values, ...added])].sort((a, b) => a - b)),
  );
}

export function removeSnapValue(axesId: string, removed: number): Edit {
  return editSnap('remove snap value', axesId, ({ values }) => listing(values.filter((value) => value !== removed)));
}

export function setSnapRule(axesId: string, rule: Partial<Pick<SnapSettings, 'mode' | 'tolerance'>>): Edit {
  return editSnap('change snap mode', axesId, () => rule);
}

const listing = (values: readonly number[]) => ({ values, text: formatList(values) });

function editSnap(name: string, axesId: string, changes: (snap: SnapSettings) => Partial<SnapSettings>): Edit {
  return editAxes(name, axesId, (axes) => ({ ...axes, snap: { ...axes.snap, ...changes(axes.snap) } }));
}
