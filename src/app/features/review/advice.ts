import type { ReviewItem } from '../../../core/project/review/items.ts';
import { useSession } from '../../store/editor.ts';
import { useOpenItem } from '../../store/open-item.ts';
import { useProposal } from '../../store/proposal/store.ts';
import { useSpotlight } from '../../store/spotlight.ts';
import { useLookingClosely } from './use-looking-closely.ts';
import { useProposed } from './use-proposed.ts';

const itemAdvice = ({ series }: ReviewItem) =>
  series
    ? 'Each mark should lie at the middle of its crop. To add a point that is missing, press A and click it.'
    : 'Answer the question in the side panel, or pass it over with Page Down.';

/** What to do now, while there is something to review. */
export function useReviewAdvice(): string | undefined {
  const showsLeftOver = useSpotlight(({ showsLeftOver }) => showsLeftOver);
  const isSearching = useProposal(({ series }) => series.stage === 'searching');
  const hasAxes = useSession(({ table }) => table.calibration !== undefined);
  const isLooking = useLookingClosely();
  const proposed = useProposed();
  const item = useOpenItem(({ item }) => item);
  const isSelecting = useSession(({ tool }) => tool === 'select') && hasAxes;
  if (showsLeftOver)
    return 'What has been extracted is faded out, so any data in sight was missed. L shows everything.';
  if (isSearching || isLooking)
    return hasAxes ? undefined : 'Check the values shown at the ticks while the series are being found.';
  if (!proposed.length) return isSelecting && item ? itemAdvice(item) : undefined;
  if (!proposed.some(({ isTicked }) => isTicked))
    return 'None of these is sure. Point at one to see it, then tick it and choose “Accept” to go through its doubts.';
  return proposed.every(({ isTicked }) => isTicked)
    ? 'Check what was found, then choose “Accept”. L shows what is left over.'
    : 'Point at an unticked series to see it, and tick it if you want it. Then choose “Accept”.';
}
