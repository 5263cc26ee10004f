// Holds a calibration against the labels that were read from the same plot.
import { greatest } from 'd3-array';
import type { Calibration } from '../../axes/calibration.ts';
import type { PlainScale } from '../../axes/tick-scale.ts';
import { pixelDistance } from '../../geometry/points.ts';
import { formatSignificant } from '../../text/format-number.ts';
import { AXIS_NAMES, type Axis, type AxisName } from '../document.ts';
import type { FoundAxes, FoundAxis, UnevenScale } from '../finds/found.ts';
import { plotOf } from '../panels/panels.ts';
import { scaleDoubt, sideOf } from './scale-check.ts';
import type { Table } from '../table/table.ts';

/** In pixels, and as a share of the axis: more than hasty clicks explain. */
const SLACK = { pixels: 4, share: 0.015 };

export interface Contradiction {
  readonly axis: AxisName;
  readonly text: string;
  /** The scale that the labels do fit, where it is neither linear nor log. */
  readonly uneven?: UnevenScale;
  /** The plain scales that would settle it. */
  readonly scales?: readonly PlainScale[];
}

/** One for each axis whose values contradict the chart's labels, or, where none were read, whose scale is in doubt. */
export function contradictions(
  { axes, calibration }: Pick<Table, 'axes' | 'calibration'>,
  plots: readonly FoundAxes[],
): Contradiction[] {
  if (!calibration || (axes.kind !== 'xy' && axes.kind !== 'perspective')) return [];
  const plot = axes.kind === 'xy' ? plotOf(axes, plots) : undefined;
  return AXIS_NAMES.flatMap((axis) => {
    const side = plot && sideOf(axes, plot, axis);
    const found =
      side && canCheck(side, axes[axis])
        ? contradiction(side, axes[axis], calibration, axis)
        : scaleDoubt(axes, plots, axis);
    return found ? { axis, ...found } : [];
  });
}

type Label = FoundAxis['ticks'][number] & { readonly value: number };

export const readLabels = (ticks: FoundAxis['ticks']) => ticks.filter((tick): tick is Label => tick.value !== null);

/** Of two labels or more, the one whose value the calibration puts furthest from its tick, if that is too far. */
export function worstMissed(labels: readonly Label[], calibration: Calibration, name: AxisName): Label | undefined {
  const missOf = (label: Label) => {
    // Not from the label itself: beside a break or a log axis's 0, the way back moves it along the other axis too.
    const given = calibration.toData(label);
    const miss = pixelDistance(calibration.toPixel(given), calibration.toPixel({ ...given, [name]: label.value }));
    return Number.isNaN(miss) ? Infinity : miss;
  };
  const slack = Math.max(SLACK.pixels, SLACK.share * pixelDistance(labels[0], labels[labels.length - 1]));
  return greatest(
    labels.filter((label) => missOf(label) > slack),
    missOf,
  );
}

function canCheck(side: FoundAxis, own: Axis): boolean {
  const { scale, ticks } = side.uneven ?? side;
  const isComparable = own.scale !== 'category' && (scale === 'date') === (own.scale === 'date');
  return isComparable && (!side.doubt || side.uneven !== undefined) && readLabels(ticks).length > 1;
}

function contradiction(side: FoundAxis, own: Axis, calibration: Calibration, name: AxisName) {
  const { uneven } = side;
  const { scale, ticks } = uneven ?? side;
  const tick = worstMissed(readLabels(ticks), calibration, name);
  if (!tick) return undefined;
  const letter = name.toUpperCase();
  if (!uneven && scale !== own.scale && (scale === 'linear' || scale === 'log'))
    return {
      text: `The chart’s ${letter} labels are on a ${scale} scale, but yours is ${own.scale}.`,
      scales: [scale],
    };
  const given = scale === 'date' ? 'another time' : formatSignificant(calibration.toData(tick)[name], 3);
  const cause = uneven ? `The chart’s ${letter} scale is uneven. ` : '';
  return { text: `${cause}Where the chart’s ${letter} label reads ${tick.text}, your axes give ${given}.`, uneven };
}
