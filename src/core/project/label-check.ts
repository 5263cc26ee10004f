// Holds a calibration against the labels that were read from the same plot.
import { max, mean } from 'd3-array';
import { pixelDistance } from '../geometry/points.ts';
import { boxAround } from '../image/region.ts';
import { formatSignificant } from '../text/format-number.ts';
import { AXIS_NAMES, type AxisName } from './document.ts';
import type { FoundAxes, UnevenScale } from './found.ts';
import { plotOf } from './panels.ts';
import type { Table } from './table.ts';

/** In pixels, and as a share of the axis: more than hasty clicks explain. */
const SLACK = { pixels: 4, share: 0.015 };

export interface Contradiction {
  readonly axis: AxisName;
  readonly text: string;
  /** The scale that the labels do fit, where it is neither linear nor log. */
  readonly uneven?: UnevenScale;
}

/** One for each axis whose values contradict the chart's labels. */
export function contradictions(table: Table, plots: readonly FoundAxes[]): Contradiction[] {
  const plot = table.axes.kind === 'xy' ? plotOf(table.axes, plots) : undefined;
  return AXIS_NAMES.flatMap((axis) => {
    const text = plot && contradiction(table, plot, axis);
    return text ? { axis, text, uneven: plot[axis].uneven } : [];
  });
}

function contradiction({ axes, calibration }: Table, plot: FoundAxes, name: AxisName): string | undefined {
  const { uneven, doubt } = plot[name];
  const { scale, ticks } = uneven ?? plot[name];
  const own = axes[name];
  const read = ticks.flatMap((tick) => (tick.value === null ? [] : [{ ...tick, value: tick.value }]));
  const isComparable = own.scale !== 'category' && (scale === 'date') === (own.scale === 'date');
  if (!calibration || (doubt && !uneven) || read.length < 2 || !isComparable) return undefined;
  // Marks along the opposite side are those of a second axis, whose labels were not read.
  const across = name === 'x' ? 'py' : 'px';
  const { left, top, right, bottom } = boxAround(plot.corners);
  const apart = Math.abs((mean(own.marks, (mark) => mark[across]) ?? 0) - read[0][across]);
  if ((axes.sharesXWith && name === 'y') || apart > 0.8 * (name === 'x' ? bottom - top : right - left))
    return undefined;

  const missOf = (tick: (typeof read)[number]) => {
    const miss = pixelDistance(tick, calibration.toPixel({ ...calibration.toData(tick), [name]: tick.value }));
    return Number.isNaN(miss) ? Infinity : miss;
  };
  const worst = max(read, missOf) ?? 0;
  if (worst <= Math.max(SLACK.pixels, SLACK.share * pixelDistance(read[0], read[read.length - 1]))) return undefined;
  const letter = name.toUpperCase();
  if (!uneven && scale !== own.scale && scale !== 'date')
    return `The chart’s ${letter} labels are on a ${scale} scale, but yours is ${own.scale}.`;
  const tick = read.find((each) => missOf(each) === worst) ?? read[0];
  const given = scale === 'date' ? 'another time' : formatSignificant(calibration.toData(tick)[name], 3);
  const cause = uneven ? `The chart’s ${letter} scale is uneven. ` : '';
  return `${cause}Where the chart’s ${letter} label reads ${tick.text}, your axes give ${given}.`;
}
