// Which doubt is open on the figure. It is not saved.
import { create } from 'zustand';
import type { Series } from '../../core/project/document.ts';
import { focusSoon } from '../ui/focus-soon.ts';
import { currentSession, showAxes, updateSession } from './editor.ts';
import { useOpenItem } from './open-item.ts';
import { reveal } from './viewport.ts';

export const DOUBT_ID = 'open-doubt';

/** What the user last chose for a series. Without an index, its doubts are closed. */
export const useOpenDoubt = create<{ seriesId?: string; index?: number }>(() => ({}));

/** Takes up the series, in whichever figure, and goes to the place. */
export function showDoubt({ id, axesId, doubts }: Series, index = 0): void {
  const doubt = doubts?.at(index);
  if (!doubt) return;
  useOpenItem.setState({ isOpen: false, item: undefined });
  if (currentSession().table.axes.id !== axesId) showAxes(axesId);
  updateSession({ activeSeriesId: id });
  useOpenDoubt.setState({ seriesId: id, index });
  reveal(doubt.at);
  focusSoon(DOUBT_ID);
}

export const closeDoubts = ({ id }: Series) => useOpenDoubt.setState({ seriesId: id, index: undefined });
