import { dragPointAt, pointAt } from '../../canvas/grab.ts';
import type { Tool } from '../../canvas/tool.ts';
import { currentSession } from '../../store/editor.ts';
import { isOnImage } from '../../ui/view.ts';
import { AddPointsOptions, LandingPreview } from './AddPointsParts.tsx';
import { dragBox } from './box.ts';
import { addCentredPoint } from './centring.ts';

/** A click always adds, also beside another point, because data overlap. */
export const addPoints: Tool = {
  cursor: () => 'crosshair',
  entersPanel: (at) => !pointAt(at, currentSession().activeSeriesId),
  click(at) {
    if (isOnImage(at, currentSession().figure)) addCentredPoint(at);
  },
  // A click that slips must not disturb the axes or another series.
  drag: (from, extend) => (extend ? dragBox(from, false) : dragPointAt(from, currentSession().activeSeriesId)),
  Overlay: LandingPreview,
  Options: AddPointsOptions,
};
