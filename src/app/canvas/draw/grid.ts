import { extent } from 'd3-array';
import type { Calibration } from '../../../core/axes/xy.ts';
import { AXIS_NAMES, type Axes, type AxisName } from '../../../core/project/document.ts';
import { formatTick } from '../../../core/text/format-number.ts';
import { marksOf } from '../../actions/marks.ts';
import { screenDistance, toScreen, type ScreenPoint, type View } from '../view.ts';
import { INK, line, stroke, tag, type Pen } from './pen.ts';

const LABEL_COLOURS = { ground: '#e8f0ffe6', text: '#1d4ed8' };
const LABEL_SPACING = { x: 44, y: 20 };

/** Lines at round values across the marked area. Labels go on the far sides, clear of the chart's own. */
export function drawGrid(pen: Pen, view: View, axes: Axes, calibration: Calibration, withLabels: boolean): void {
  const corners = marksOf(axes).map((mark) => calibration.toData(mark));
  const reach = (name: AxisName) => {
    const [low = NaN, high = NaN] = extent([...corners.map((corner) => corner[name]), ...calibration.ranges[name]]);
    return [low, high] as const;
  };
  for (const name of AXIS_NAMES) {
    const across = reach(name === 'x' ? 'y' : 'x');
    const lines = calibration.scales[name].ticks(...reach(name), 7).map(({ value, major }) => {
      const ends = across.map((other) =>
        toScreen(view, calibration.toPixel(name === 'x' ? { x: value, y: other } : { x: other, y: value })),
      );
      const [near, far] = ends.sort((a, b) => a.sx - a.sy - (b.sx - b.sy));
      return { value, major, near, far };
    });
    for (const { major, near, far } of lines) {
      stroke(pen, { colour: INK.grid, opacity: major ? 0.5 : 0.16 }, () => line(pen, near, far));
    }
    let labelled: ScreenPoint | undefined;
    for (const { value, major, far } of withLabels ? lines : []) {
      if (!major || (labelled && screenDistance(labelled, far) < LABEL_SPACING[name])) continue;
      labelled = far;
      if (name === 'x') tag(pen, formatTick(value), { sx: far.sx, sy: far.sy - 12 }, LABEL_COLOURS);
      else tag(pen, formatTick(value), { sx: far.sx + 5, sy: far.sy }, LABEL_COLOURS, 0);
    }
  }
}
