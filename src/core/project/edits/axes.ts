import { shifted, type ImagePoint } from '../../geometry/points.ts';
import { parseNumber } from '../../text/parse-number.ts';
import type { Axes, Axis, AxisName, Mark } from '../document.ts';
import { editAxes, replaced, type Edit } from './edit.ts';

export function addMark(axesId: string, axis: AxisName, id: string, { px, py }: ImagePoint): Edit {
  const mark = { id, px, py, text: '', value: null };
  return editAxes('place mark', axesId, (axes) => ({
    ...axes,
    [axis]: { ...axes[axis], marks: [...axes[axis].marks, mark] },
  }));
}

export function moveMark(axesId: string, markId: string, by: ImagePoint): Edit {
  return editMarks('move mark', axesId, (marks) =>
    replaced(marks, markId, (mark) => ({ ...mark, ...shifted(mark, by) })),
  );
}

export function setMarkText(axesId: string, markId: string, text: string): Edit {
  const value = parseNumber(text).value ?? null;
  return editMarks('type mark value', axesId, (marks) => replaced(marks, markId, (mark) => ({ ...mark, text, value })));
}

export function removeMark(axesId: string, markId: string): Edit {
  return editMarks('remove mark', axesId, (marks) => marks.filter(({ id }) => id !== markId));
}

export const clearMarks = (axesId: string): Edit => editMarks('clear marks', axesId, () => []);

export function changeAxis(axesId: string, axis: AxisName, changes: Partial<Omit<Axis, 'marks'>>): Edit {
  return editAxes('change axis', axesId, (axes) => ({ ...axes, [axis]: { ...axes[axis], ...changes } }));
}

export function setAlignment(axesId: string, alignment: Axes['alignment']): Edit {
  return editAxes('change tilt', axesId, (axes) => ({ ...axes, alignment }));
}

function editMarks(name: string, axesId: string, change: (marks: readonly Mark[]) => readonly Mark[]): Edit {
  return editAxes(name, axesId, (axes) => ({
    ...axes,
    x: { ...axes.x, marks: change(axes.x.marks) },
    y: { ...axes.y, marks: change(axes.y.marks) },
  }));
}
