// All that it takes to work a value out again from its pixel, for the report.
import { guidesOf } from '../../core/axes/kinds.ts';
import { axisLabel, marksIn, withUnit, type Axes } from '../../core/project/document.ts';
import type { Table } from '../../core/project/table/table.ts';
import { HOUR } from '../../core/text/calendar.ts';

/** The header, then a line for each mark: of the axes, of a centre, an origin or corners, and of a colour bar. */
export function markLines(axes: Axes): string[][] {
  const lines = guidesOf(axes).flatMap(({ group, title, name }) => {
    const axis = group === 'anchors' ? undefined : axes[group];
    const label =
      group === 'x' || group === 'y'
        ? axisLabel(axes, group)
        : axis
          ? withUnit(axis.title.trim() || title, axis)
          : title;
    return marksIn(axes, group).map(({ px, py, text, isRead }, index) => [
      label,
      name(index),
      axis ? axis.scale + (axis.piecewise ? ', through every mark' : '') : '',
      text,
      `${px.toFixed(2)}, ${py.toFixed(2)}`,
      isRead ? 'read automatically' : 'set by hand',
    ]);
  });
  return [['axis', 'mark', 'scale', 'value', 'pixel', 'origin'], ...lines];
}

export function settingsInWords({ axes, calibration }: Table): string {
  const turning = (clockwise: boolean) => (clockwise ? 'clockwise' : 'anticlockwise');
  switch (axes.kind) {
    case 'xy':
      return `X/Y axes that ${calibration?.followsTilt ? 'follow the tilt of their marks' : 'are parallel to the image’s edges'}.`;
    case 'perspective':
      return 'X/Y axes in perspective.';
    case 'polar':
      return `Polar axes. Angles are in ${axes.angleUnit}, and run ${turning(axes.clockwise)}.`;
    case 'ternary':
      return `A ternary chart. Corners A, B and C are all ${axisLabel(axes, 'x')}, ${axisLabel(axes, 'y')} and ${axes.thirdTitle.trim() || 'c'}, which add up to ${axes.total}.`;
    case 'map':
      return `A map with a scale bar. Y runs ${axes.yRuns}.`;
    case 'pixels':
      return 'Values are pixels from the image’s top-left corner.';
    case 'recorder':
      return `A circular recorder. One turn takes ${axes.period / HOUR} hours, and time runs ${turning(axes.clockwise)}.`;
  }
}
