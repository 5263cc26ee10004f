import { pixelDistance } from '../../../core/geometry/points.ts';
import { AXIS_NAMES } from '../../../core/project/document.ts';
import { plotOf } from '../../../core/project/panels/panels.ts';
import { sideOf, valuesAtTicks } from '../../../core/project/cautions/scale-check.ts';
import { countRows } from '../../../core/project/table/table.ts';
import { tag, type Pen } from '../../canvas/draw/pen.ts';
import { cautionsInHand, type Session } from '../../store/editor.ts';
import { toScreen, type View } from '../../ui/view.ts';

const COLOURS = { ground: '#fff4e0f0', text: '#8f4a06' };
/** In screen pixels: from a tick to its value, inside the plot, and how near a mark's own name would cover that. */
const [INWARDS, BY_A_MARK] = [{ x: [0, -18], y: [10, 0] }, 12] as const;

/** Where labels could not be read, what the user's values make of each tick, to hold against the label across from it. */
export function drawImpliedValues(pen: Pen, view: View, session: Session): void {
  const { axes, calibration } = session.table;
  const plot = calibration && axes.kind === 'xy' ? plotOf(axes, session.plots) : undefined;
  // Later they could cover the very point to click.
  if (!plot || (countRows(session.table) && !cautionsInHand(session).axes.length)) return;
  for (const name of AXIS_NAMES) {
    const { marks, scale, piecewise } = axes[name];
    const side = sideOf(axes, plot, name);
    if (!side?.doubt || piecewise) continue;
    const ticks = side.ticks.filter((tick) =>
      marks.every((mark) => pixelDistance(mark, tick) * view.scale > BY_A_MARK),
    );
    const [right, down] = INWARDS[name];
    for (const [k, text] of valuesAtTicks(ticks, marks, scale).entries()) {
      const { sx, sy } = toScreen(view, ticks[k]);
      tag(pen, text, { sx: sx + right, sy: sy + down }, COLOURS, name === 'y' ? 0 : undefined);
    }
  }
}
