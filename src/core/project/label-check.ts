// Holds a calibration against the labels that were read from the same plot.
import { greatest, mean } from 'd3-array';
import type { Calibration } from '../axes/calibration.ts';
import { pixelDistance } from '../geometry/points.ts';
import { boxAround } from '../image/region.ts';
import { formatSignificant } from '../text/format-number.ts';
import { AXIS_NAMES, type AxisName } from './document.ts';
import type { FoundAxes, FoundAxis, UnevenScale } from './found.ts';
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

type Label = FoundAxis['ticks'][number] & { readonly value: number };

export const readLabels = (ticks: FoundAxis['ticks']) => ticks.filter((tick): tick is Label => tick.value !== null);

/** Of two labels or more, the one whose value the calibration puts furthest from its tick, if that is too far. */
export function worstMissed(labels: readonly Label[], calibration: Calibration, name: AxisName): Label | undefined {
  const missOf = (label: Label) => {
    const miss = pixelDistance(label, calibration.toPixel({ ...calibration.toData(label), [name]: label.value }));
    return Number.isNaN(miss) ? Infinity : miss;
  };
  const slack = Math.max(SLACK.pixels, SLACK.share * pixelDistance(labels[0], labels[labels.length - 1]));
  return greatest(
    labels.filter((label) => missOf(label) > slack),
    missOf,
  );
}

function contradiction({ axes, calibration }: Table, plot: FoundAxes, name: AxisName): string | undefined {
  const { uneven, doubt } = plot[name];
  const { scale, ticks } = uneven ?? plot[name];
  const own = axes[name];
  const read = readLabels(ticks);
  const isComparable = own.scale !== 'category' && (scale === 'date') === (own.scale === 'date');
  if (!calibration || (doubt && !uneven) || read.length < 2 || !isComparable) return undefined;
  // Marks along the opposite side are those of a second axis, whose labels were not read.
  const across = name === 'x' ? 'py' : 'px';
  const { left, top, right, bottom } = boxAround(plot.corners);
  const apart = Math.abs((mean(own.marks, (mark) => mark[across]) ?? 0) - read[0][across]);
  if ((axes.sharesXWith && name === 'y') || apart > 0.8 * (name === 'x' ? bottom - top : right - left))
    return undefined;

  const tick = worstMissed(read, calibration, name);
  if (!tick) return undefined;
  const letter = name.toUpperCase();
  if (!uneven && scale !== own.scale && scale !== 'date')
    return `The chart’s ${letter} labels are on a ${scale} scale, but yours is ${own.scale}.`;
  const given = scale === 'date' ? 'another time' : formatSignificant(calibration.toData(tick)[name], 3);
  const cause = uneven ? `The chart’s ${letter} scale is uneven. ` : '';
  return `${cause}Where the chart’s ${letter} label reads ${tick.text}, your axes give ${given}.`;
}
