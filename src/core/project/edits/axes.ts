import {
  axesFromFound,
  BLANK_AXIS,
  blankAxes,
  createMark,
  secondXFromFound,
  withMarks,
} from '../../axes/create-axes.ts';
import { markValue } from '../../axes/notation.ts';
import type { ScaleKind } from '../../axes/scales.ts';
import { shifted, type ImagePoint } from '../../geometry/points.ts';
import { withListReread } from '../../snap/snap-list.ts';
import {
  AXIS_NAMES,
  shareX,
  type Axes,
  type AxesSettings,
  type Axis,
  type AxisName,
  type Mark,
  type MarkGroup,
} from '../document.ts';
import type { FoundAxes, FoundAxis, UnevenScale } from '../finds/found.ts';
import { scaleOfMarks } from '../cautions/scale-check.ts';
import { editFigures, holds, replaced, together, type Edit } from './edit.ts';

export function addMark(axesId: string, group: MarkGroup, id: string, { px, py }: ImagePoint): Edit {
  const mark = { id, px, py, text: '', value: null };
  return editMarks('place mark', axesId, (marks, own) => (own === group ? [...marks, mark] : marks));
}

export function moveMark(axesId: string, markId: string, by: ImagePoint): Edit {
  return editMarks('move mark', axesId, (marks) =>
    replaced(marks, markId, (mark) => ({ ...mark, ...shifted(mark, by), isRead: undefined })),
  );
}

export function setMarkText(axesId: string, markId: string, text: string): Edit {
  return editLinkedAxes('type mark value', axesId, (axes) =>
    withMarks(axes, (marks, group) => {
      const scale = group === 'anchors' ? undefined : axes[group]?.scale;
      return scale
        ? replaced(marks, markId, (mark) => ({ ...mark, text, value: markValue(text, scale), isRead: undefined }))
        : marks;
    }),
  );
}

/** As `setMarkText`. While nobody has chosen the scale of an X or Y axis, it follows from the values and the ticks. */
export function typeAtMark(axes: Axes, markId: string, text: string, plots: readonly FoundAxes[] = []): Edit {
  const edit = setMarkText(axes.id, markId, text);
  const name = AXIS_NAMES.find((each) => holds(axes[each].marks, markId));
  if (!name || (axes.kind !== 'xy' && axes.kind !== 'perspective')) return edit;
  const axis = axes[name];
  const marks = replaced(axis.marks, markId, (mark) => ({ ...mark, text }));
  const scale = scaleOfMarks({ ...axes, [name]: { ...axis, marks } }, plots, name);
  const follows = axis.isScaleOpen === true || (axis.scale === 'linear' && scale === 'date');
  return follows ? together(edit.name, edit, changeAxis(axes.id, name, { scale, isScaleOpen: true })) : edit;
}

/** The user's word, which typing no longer changes. */
export const chooseScale = (
  axesId: string,
  name: Exclude<MarkGroup, 'anchors'>,
  changes: Partial<Pick<Axis, 'scale' | 'piecewise'>>,
) => changeAxis(axesId, name, { ...changes, isScaleOpen: undefined });

export function removeMark(axesId: string, markId: string): Edit {
  return editMarks('remove mark', axesId, (marks) => marks.filter(({ id }) => id !== markId));
}

/** A second Y axis keeps the X that it shares. */
export function clearMarks(axesId: string): Edit {
  return editLinkedAxes('clear marks', axesId, (axes) =>
    withMarks(axes, (marks, group) => (axes.sharesXWith && group !== 'y' && group !== 'z' ? marks : [])),
  );
}

/** Between numbers, dates and names, what was typed is read again. */
export function changeAxis(
  axesId: string,
  name: Exclude<MarkGroup, 'anchors'>,
  changes: Partial<Omit<Axis, 'marks'>>,
): Edit {
  return editLinkedAxes('change axis', axesId, (axes) => {
    const before = axes[name] ?? BLANK_AXIS;
    const axis = { ...before, ...changes };
    if (textKind(axis.scale) === textKind(before.scale)) return { ...axes, [name]: axis };
    const marks = axis.marks.map((mark) => ({ ...mark, value: markValue(mark.text, axis.scale) }));
    return withListReread({ ...axes, [name]: { ...axis, marks } }, axes);
  });
}

/** What is typed for a value on such a scale. */
export const textKind = (scale: ScaleKind) => (scale === 'date' || scale === 'category' ? scale : 'number');

export function setAlignment(axesId: string, alignment: Axes['alignment']): Edit {
  return editLinkedAxes('change tilt', axesId, (axes) => ({ ...axes, alignment }));
}

/** Does nothing to axes of another kind. */
export function changeSettings(axesId: string, settings: Partial<AxesSettings> & Pick<Axes, 'kind'>): Edit {
  return editLinkedAxes('change axes', axesId, (axes) =>
    axes.kind === settings.kind ? ({ ...axes, ...settings } as Axes) : axes,
  );
}

/** Points stay. So do the marks, between a flat chart and a photo of one. */
export function setKind(axesId: string, kind: Axes['kind']): Edit {
  return editLinkedAxes('change kind of axes', axesId, (axes) => {
    const areBothXy = [axes.kind, kind].every((each) => each === 'xy' || each === 'perspective');
    return inPlaceOf(axes, {
      ...blankAxes(axes.name, kind),
      ...(areBothXy && { x: axes.x, y: axes.y, secondX: axes.secondX }),
      z: axes.z,
    });
  });
}

/** Takes the kind, marks and settings of `source`. The id, name, snap list and series stay. */
export function replaceCalibration(axesId: string, source: Axes, name = 'replace axes'): Edit {
  return editLinkedAxes(name, axesId, (axes) => inPlaceOf(axes, source));
}

export function setFoundAxes(axesId: string, found: FoundAxes): Edit {
  return replaceCalibration(axesId, axesFromFound(found, ''), 'read axes');
}

/** A mark at every label takes the place of the axis's own. */
export function setUnevenScale(axesId: string, name: AxisName, { scale, piecewise, ticks }: UnevenScale): Edit {
  const marks = ticks.map((tick) => createMark(tick, tick.value, tick.text));
  return editLinkedAxes('use the uneven scale', axesId, (axes) => ({
    ...axes,
    [name]: { ...axes[name], scale, piecewise, marks, isScaleOpen: undefined },
  }));
}

export const removeColourBar = (axesId: string): Edit =>
  editLinkedAxes('remove colour bar', axesId, (axes) => ({ ...axes, z: undefined }));

export const setSecondX = (axesId: string, found: FoundAxis): Edit =>
  editLinkedAxes('add second X scale', axesId, (axes) => ({ ...axes, secondX: secondXFromFound(found) }));

export const removeSecondX = (axesId: string): Edit =>
  editLinkedAxes('remove second X scale', axesId, (axes) => ({ ...axes, secondX: undefined }));

function inPlaceOf(before: Axes, source: Axes): Axes {
  const { id, name, snap, snapY, kind, sharesXWith } = before;
  const axes = { ...source, id, name, snap, snapY, sharesXWith: source.kind === kind ? sharesXWith : undefined };
  return withListReread(axes, before);
}

function editMarks(
  name: string,
  axesId: string,
  change: (marks: readonly Mark[], group: MarkGroup) => readonly Mark[],
): Edit {
  return editLinkedAxes(name, axesId, (axes) => withMarks(axes, change));
}

/** Changes one axes, and hands its X on to those of its kind that share it. */
export function editLinkedAxes(name: string, id: string, change: (axes: Axes) => Axes): Edit {
  return editFigures(
    name,
    (figure) => holds(figure.axes, id),
    (figure) => {
      const all = replaced(figure.axes, id, change);
      const [changed] = all.filter((axes) => axes.id === id);
      const { x, secondX, anchors, snap, kind } = changed;
      const follows = (axes: Axes) => axes !== changed && axes.kind === kind && shareX(axes, changed);
      return { ...figure, axes: all.map((axes) => (follows(axes) ? { ...axes, x, secondX, anchors, snap } : axes)) };
    },
  );
}
