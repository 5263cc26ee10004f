// The box, brush and eraser that make the search mask.
import { pixelDistance, type ImagePoint } from '../../../core/geometry/points.ts';
import { boxAround, withDabs, type Dab, type Region } from '../../../core/image/region.ts';
import { setSearchMask } from '../../../core/project/edits/figures.ts';
import type { Drag } from '../../canvas/tool.ts';
import { applyEdit, currentSession } from '../../store/editor.ts';
import { prefer, usePreferences } from '../../store/preferences.ts';
import { currentView } from '../../store/viewport.ts';
import { useExtraction, type MaskTool } from './state.ts';

/** Diameters in screen pixels, so that zooming in gives a finer brush. */
export const BRUSH_SIZES = { least: 6, most: 120, step: 6 };

const EDIT_NAMES = { box: 'limit search', brush: 'paint mask', eraser: 'erase mask' };

export function resizeBrush(steps: number): void {
  const { least, most, step } = BRUSH_SIZES;
  prefer({ brushSize: Math.max(least, Math.min(most, usePreferences.getState().brushSize + steps * step)) });
}

export function clearMask(): void {
  applyEdit(setSearchMask('clear mask', currentSession().figure.id, undefined));
  useExtraction.setState({ maskTool: undefined });
}

/** The mask reaches the document when the drag ends, as one step of undo. */
export function dragMask(from: ImagePoint, tool: MaskTool): Drag {
  const { figure } = currentSession();
  const radius = usePreferences.getState().brushSize / 2 / currentView().scale;
  const dabAt = (at: ImagePoint): Dab => ({ ...at, radius, erases: tool === 'eraser' });
  const dabs = [dabAt(from)];

  function maskTo(to: ImagePoint): Region {
    if (tool === 'box') return { box: boxAround([from, to]) };
    const last = dabs[dabs.length - 1];
    const steps = Math.floor((3 * pixelDistance(last, to)) / radius);
    for (let step = 1; step <= steps; step++) {
      const share = step / steps;
      dabs.push(dabAt({ px: last.px + (to.px - last.px) * share, py: last.py + (to.py - last.py) * share }));
    }
    return withDabs(figure.searchMask, dabs, figure);
  }

  let draftMask = maskTo(from);
  return {
    move: (to) => useExtraction.setState({ draftMask: (draftMask = maskTo(to)) }),
    end(isCancelled) {
      if (!isCancelled) applyEdit(setSearchMask(EDIT_NAMES[tool], figure.id, draftMask));
      useExtraction.setState({ draftMask: undefined, maskTool: tool === 'box' && !isCancelled ? undefined : tool });
    },
  };
}
