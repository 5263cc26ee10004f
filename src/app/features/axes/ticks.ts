// Draws a mark that is placed by hand to the tick that it was aimed at.
import { least } from 'd3-array';
import { pixelDistance, type ImagePoint } from '../../../core/geometry/points.ts';
import { currentSession } from '../../store/editor.ts';
import { usePreferences } from '../../store/preferences.ts';
import { useProposal } from '../../store/proposal/store.ts';
import { currentView } from '../../store/viewport.ts';
import { nextMark } from './marks.ts';

/** In screen pixels, so that zooming in lets a mark go anywhere. A tick is short along its axis and long across it. */
const REACH = { along: 4, across: 9 };

export function drawnToTick(at: ImagePoint): ImagePoint {
  const session = currentSession();
  const name = nextMark(session)?.axis;
  const isOn = usePreferences.getState().drawsToTicks && session.table.axes.kind === 'xy';
  if (!isOn || (name !== 'x' && name !== 'y')) return at;
  const { scale } = currentView();
  const [along, across] = name === 'x' ? (['px', 'py'] as const) : (['py', 'px'] as const);
  const isNear = (tick: ImagePoint) =>
    Math.abs(tick[along] - at[along]) * scale <= REACH.along &&
    Math.abs(tick[across] - at[across]) * scale <= REACH.across;
  return least(useProposal.getState().axes.ticks[name].filter(isNear), (tick) => pixelDistance(tick, at)) ?? at;
}
