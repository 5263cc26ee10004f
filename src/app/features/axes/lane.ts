// Where the values of an axis stand: in a row outside the plot, beyond its printed labels where there is room.
import { least, mean, range } from 'd3-array';
import { centreOf, encloses } from '../../../core/drawing/boxes.ts';
import type { ImagePoint } from '../../../core/geometry/points.ts';
import { overlap, type Box } from '../../../core/image/region.ts';
import { inkMap } from '../../../core/overlay/ink-map.ts';
import type { AxisName, Figure } from '../../../core/project/document.ts';
import { overviewOf } from '../../canvas/overview.ts';
import type { Picture } from '../../picture/picture.ts';
import { fitted, toImage, toScreen, type Size, type View } from '../../ui/view.ts';

/** In screen pixels: the ways from the plot to try. */
const OFFSETS = range(6, 100, 3);
/** For solid ink under a value, standing in another plot or out of sight, the side without labels, and each pixel of the way. */
const COST = { ink: 10, otherPlot: 1.5, outOfSight: 4, farSide: 0.5, way: 0.005 };

/** With its size on screen. */
export interface TickValue extends Size {
  readonly tick: ImagePoint;
}

export interface Surroundings {
  readonly figure: Figure;
  readonly image: Picture;
  readonly plot: Box;
  readonly otherPlots: readonly Box[];
}

interface Lane {
  /** In the figure's pixels: where the values start, across the axis. */
  readonly edge: number;
  /** 1 where they run right or down from there. */
  readonly way: number;
}

function boxIn({ edge, way }: Lane, name: AxisName, { tick, width, height }: TickValue, view: View): Box {
  const { sx, sy } = toScreen(view, name === 'x' ? { ...tick, py: edge } : { ...tick, px: edge });
  const [u, v] = name === 'x' ? [0, way] : [way, 0];
  const [left, top] = [sx + ((u - 1) * width) / 2, sy + ((v - 1) * height) / 2];
  return { left, top, right: left + width, bottom: top + height };
}

/** The box on screen of each value. The lane is chosen for the whole figure, so zooming in and panning do not change it. */
export function boxesOutside(name: AxisName, values: readonly TickValue[], around: Surroundings, view: View): Box[] {
  const { figure, image, plot, otherPlots } = around;
  const whole = fitted(figure, view);
  const inkIn = inkMap(figure, [], overviewOf(image));
  const sight = { left: 0, top: 0, right: view.width, bottom: view.height };
  const [across, ends] =
    name === 'x' ? (['py', [plot.top, plot.bottom]] as const) : (['px', [plot.left, plot.right]] as const);
  const labelled = (mean(values, ({ tick }) => tick[across]) ?? 0) < centreOf(plot)[across] ? -1 : 1;

  function costAt(box: Box): number {
    const [from, to] = [
      toImage(whole, { sx: box.left, sy: box.top }),
      toImage(whole, { sx: box.right, sy: box.bottom }),
    ];
    const under = { left: from.px, top: from.py, right: to.px, bottom: to.py };
    const isInOther = otherPlots.some((other) => overlap(other, under));
    return COST.ink * inkIn(under) + (isInOther ? COST.otherPlot : 0) + (encloses(sight, box) ? 0 : COST.outOfSight);
  }
  const lanes = [-1, 1].flatMap((way, side) =>
    OFFSETS.map((offset) => {
      const lane = { edge: ends[side] + (way * offset) / whole.scale, way };
      const covered = mean(values, (value) => costAt(boxIn(lane, name, value, whole))) ?? 0;
      return { ...lane, cost: covered + COST.way * offset + (way === labelled ? 0 : COST.farSide) };
    }),
  );
  const lane = least(lanes, ({ cost }) => cost) ?? lanes[0];
  return values.map((value) => boxIn(lane, name, value, view));
}
