import { addPointAt } from '../actions/series.ts';
import { isOnImage } from '../canvas/view.ts';
import { currentSession } from '../store/editor.ts';
import { dragBox } from './box.ts';
import { dragPointAt } from './grab.ts';
import type { Tool } from './tool.ts';

/** A click always adds, also beside another point, because data overlap. */
export const addPoints: Tool = {
  cursor: () => 'crosshair',
  click(at) {
    if (isOnImage(at, currentSession().figure)) addPointAt(at);
  },
  // A click that slips must not disturb the axes or another series.
  drag: (from, extend) => (extend ? dragBox(from, false) : dragPointAt(from, currentSession().activeSeriesId)),
};
