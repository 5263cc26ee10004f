import { withSnapText, withSnapValues } from '../../snap/snap-list.ts';
import type { AxisName, SnapSettings } from '../document.ts';
import { editLinkedAxes } from './axes.ts';
import type { Edit } from './edit.ts';

export function setSnapText(axesId: string, text: string, name: AxisName = 'x'): Edit {
  return editLinkedAxes(text ? 'change snap values' : 'clear snap values', axesId, (axes) =>
    withSnapText(axes, name, text),
  );
}

export function setSnapValues(axesId: string, values: readonly number[]): Edit {
  return editLinkedAxes('change snap values', axesId, (axes) => withSnapValues(axes, 'x', values));
}

export function addSnapValues(axesId: string, added: readonly number[]): Edit {
  return editLinkedAxes('add snap values', axesId, (axes) =>
    withSnapValues(axes, 'x', [...axes.snap.values, ...added]),
  );
}

export function removeSnapValue(axesId: string, removed: number): Edit {
  return editLinkedAxes('remove snap value', axesId, (axes) =>
    withSnapValues(
      axes,
      'x',
      axes.snap.values.filter((value) => value !== removed),
    ),
  );
}

export function setSnapRule(axesId: string, rule: Partial<Pick<SnapSettings, 'mode' | 'tolerance'>>): Edit {
  return editLinkedAxes('change snap mode', axesId, (axes) => ({ ...axes, snap: { ...axes.snap, ...rule } }));
}
