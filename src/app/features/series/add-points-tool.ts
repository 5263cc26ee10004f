import { dragPointAt, pointAt } from '../../canvas/grab.ts';
import type { Tool } from '../../canvas/tool.ts';
import { currentSession } from '../../store/editor.ts';
import { isOnImage } from '../../ui/view.ts';
import { addPointAt } from './actions.ts';
import { dragBox } from './box.ts';
import { SnapPreview } from './SnapPreview.tsx';

/** A click always adds, also beside another point, because data overlap. */
export const addPoints: Tool = {
  cursor: () => 'crosshair',
  entersPanel: (at) => !pointAt(at, currentSession().activeSeriesId),
  click(at) {
    if (isOnImage(at, currentSession().figure)) addPointAt(at);
  },
  // A click that slips must not disturb the axes or another series.
  drag: (from, extend) => (extend ? dragBox(from, false) : dragPointAt(from, currentSession().activeSeriesId)),
  Overlay: SnapPreview,
};
