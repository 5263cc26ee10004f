// Making axes: blank, from a search of the figure, or from other axes.
import { mean } from 'd3-array';
import { nanoid } from 'nanoid/non-secure';
import { transformed, type Matrix } from '../geometry/matrix.ts';
import type { ImagePoint } from '../geometry/points.ts';
import type { Axes, AxesOfKind, AxesSettings, Axis, Mark, MarkGroup } from '../project/document.ts';
import type { FoundAxes, FoundAxis } from '../project/finds/found.ts';
import { DAY } from '../text/calendar.ts';
import { calibrateXy } from './xy.ts';

const freshId = () => nanoid(14);

export const BLANK_AXIS: Axis = { scale: 'linear', title: '', unit: '', marks: [] };

const DEFAULTS: { readonly [Kind in Axes['kind']]: Extract<AxesSettings, { kind: Kind }> & { readonly x?: Axis } } = {
  xy: { kind: 'xy' },
  perspective: { kind: 'perspective' },
  polar: { kind: 'polar', angleUnit: 'degrees', clockwise: false },
  ternary: { kind: 'ternary', total: 100, thirdTitle: '' },
  map: { kind: 'map', yRuns: 'up' },
  pixels: { kind: 'pixels' },
  recorder: { kind: 'recorder', period: DAY, clockwise: false, x: { ...BLANK_AXIS, scale: 'date' } },
};

export function blankAxes<Kind extends Axes['kind'] = 'xy'>(name: string, kind?: Kind): AxesOfKind<Kind> {
  const snap = { text: '', values: [], mode: 'nearest', tolerance: 0.02 } as const;
  const parts = { id: freshId(), name, x: BLANK_AXIS, y: BLANK_AXIS, alignment: 'auto', snap } as const;
  const axes: Axes = { ...parts, ...DEFAULTS[kind ?? 'xy'] };
  return axes as AxesOfKind<Kind>;
}

/** Without a value it is an anchor, or with a `text` a category. */
export function createMark({ px, py }: ImagePoint, value: number | null = null, text = String(value ?? '')): Mark {
  return { id: freshId(), px, py, text, value };
}

/** A blank Y axis over the X of `first`. Correcting that X on either corrects both. */
export function secondYAxes(first: Axes, name: string): Axes {
  return {
    ...first,
    id: freshId(),
    name,
    y: BLANK_AXIS,
    z: undefined,
    snapY: undefined,
    sharesXWith: first.sharesXWith ?? first.id,
  };
}

/** Copies with fresh ids, for another figure. Those that shared an X share one again. */
export function copiedAxes(originals: readonly Axes[]): Axes[] {
  const fresh = new Map<string, string>();
  const renamed = (id: string) => fresh.get(id) ?? fresh.set(id, freshId()).get(id) ?? id;
  return originals.map((axes) => ({
    ...withMarks(axes, (marks) => marks.map((mark) => ({ ...mark, id: renamed(mark.id) }))),
    id: renamed(axes.id),
    sharesXWith: axes.sharesXWith && renamed(axes.sharesXWith),
  }));
}

/** Moves every mark, so that points moved likewise keep their values. Those of maps and pixels follow the image. */
export function transformedAxes(axes: Axes, matrix: Matrix): Axes {
  const [a, b] = matrix;
  const staysSquare = Math.abs(a * b) < 1e-12;
  const turning = staysSquare || axes.kind !== 'xy' ? axes : followingItsMarks(axes);
  return withMarks(turning, (marks) => marks.map((mark) => ({ ...mark, ...transformed(mark, matrix) })));
}

/** The same values without help from the image's edges: marks that were read as square are put in line. */
function followingItsMarks(axes: Axes): Axes {
  const { calibration } = calibrateXy(axes);
  if (!calibration) return axes;
  const inLine = withMarks(axes, (marks, group) => {
    if (calibration.followsTilt || (group !== 'x' && group !== 'y')) return marks;
    const other = group === 'x' ? 'y' : 'x';
    const level = mean(marks, (mark) => calibration.toData(mark)[other]) ?? calibration.ranges[other][0];
    return marks.map((mark) => ({ ...mark, ...calibration.toPixel({ ...calibration.toData(mark), [other]: level }) }));
  });
  return { ...inLine, alignment: 'free' };
}

export function withMarks<Own extends Axes>(
  axes: Own,
  change: (marks: readonly Mark[], group: MarkGroup) => readonly Mark[],
): Own {
  const changed = (axis: Axis, group: MarkGroup) => {
    const marks = change(axis.marks, group);
    return marks.length === axis.marks.length && marks.every((mark, k) => mark === axis.marks[k])
      ? axis
      : { ...axis, marks };
  };
  const { anchors = [], x, y, secondX, z } = axes;
  return {
    ...axes,
    anchors: change(anchors, 'anchors'),
    x: changed(x, 'x'),
    y: changed(y, 'y'),
    ...(secondX && { secondX: changed(secondX, 'secondX') }),
    ...(z && { z: changed(z, 'z') }),
  };
}

/** Every tick that was read becomes a mark. Where too few were, the outer ticks come too, to be given values. */
export function axesFromFound(found: FoundAxes, name: string): Axes {
  // Found ticks are exact enough that any tilt they show is the chart's.
  return { ...blankAxes(name), x: axisFromFound(found.x), y: axisFromFound(found.y), alignment: 'free' };
}

/** With those of its second Y axis, if it has one, which take that axis's title for a name. */
export function allAxesFromFound(found: FoundAxes, name: string): Axes[] {
  const first = axesFromFound(found, name);
  return found.secondY ? [first, secondYFromFound(first, found.secondY)] : [first];
}

export function secondYFromFound(first: Axes, found: FoundAxis, side = 'right'): Axes {
  const y = axisFromFound(found);
  return { ...secondYAxes(first, `${first.name}, ${y.title || side}`), y };
}

/** Such a scale is often reciprocal, and its labels then count as uneven. */
export function secondXFromFound(found: FoundAxis): Axis {
  const { uneven } = found;
  if (!uneven) return axisFromFound(found);
  return { ...axisFromFound({ ...found, ticks: uneven.ticks, doubt: undefined }), scale: uneven.scale };
}

function axisFromFound({ scale, title, ticks, doubt }: FoundAxis): Axis {
  const isRead = ({ text, value }: (typeof ticks)[number]) => (scale === 'category' ? text !== '' : value !== null);
  const needsMore = scale !== 'category' && ticks.filter(isRead).length < 2;
  const kept = ticks.filter((tick, k) => isRead(tick) || (needsMore && (k === 0 || k === ticks.length - 1)));
  const marks = kept.map((tick) => ({
    ...createMark(tick, scale === 'category' ? null : tick.value, tick.text),
    isRead: !tick.isTyped,
    ...(tick.isBeyondBreak && { isBeyondBreak: true }),
  }));
  const piecewise = kept.some(({ isBeyondBreak }) => isBeyondBreak);
  return {
    scale,
    ...(piecewise && { piecewise }),
    ...splitTitle(title),
    marks,
    ...(doubt && scale !== 'category' && { isScaleOpen: true }),
  };
}

/** "Time (h)", "Time [h]" and "Time / h" have a unit; "log(x)" and "A/B" have none. */
export function splitTitle(label: string): Pick<Axis, 'title' | 'unit'> {
  const text = label.trim();
  const parts =
    /^(.+?)\s+\(((?:[^()]|\([^()]*\))+)\)$/.exec(text) ??
    /^(.+?)\s*\[([^[\]]+)\]$/.exec(text) ??
    /^(.+?) \/ (\S{1,4})$/.exec(text);
  const isFunction = parts && /^(log|ln|lg|exp|sin|cos|tan|sqrt)\d*$/i.test(parts[1]);
  return parts && !isFunction
    ? { title: parts[1].replace(/,$/, ''), unit: parts[2].trim() }
    : { title: text, unit: '' };
}
