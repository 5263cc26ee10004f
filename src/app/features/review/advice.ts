import type { ReviewItem } from '../../../core/project/review/items.ts';
import { useSession, type ToolName } from '../../store/editor.ts';
import { useOpenItem } from '../../store/open-item.ts';
import { useProposal } from '../../store/proposal/store.ts';
import { useSpotlight } from '../../store/spotlight.ts';
import { useLookingClosely } from './use-looking-closely.ts';
import { useProposed } from './use-proposed.ts';

function itemAdvice({ code, series }: ReviewItem, tool: ToolName): string | undefined {
  if (series && tool === 'add') return 'Click each point that is missing. Then go on with the review.';
  if (tool !== 'select' || code === 'settled') return undefined;
  return series
    ? 'Each mark should lie at the middle of its crop. To add a missing point, press A and click it.'
    : 'Answer in the side panel, or leave this for later with Page Down.';
}

/** What to do now, while there is something to review. */
export function useReviewAdvice(): string | undefined {
  const showsLeftOver = useSpotlight(({ showsLeftOver }) => showsLeftOver);
  const isSearching = useProposal(({ series }) => series.stage === 'searching');
  const hasAxes = useSession(({ table }) => table.calibration !== undefined);
  const isLooking = useLookingClosely();
  const proposed = useProposed();
  const item = useOpenItem(({ item }) => item);
  const tool = useSession(({ tool }) => tool);
  if (showsLeftOver)
    return 'What has been extracted is faded out, so any data in sight was missed. L shows everything.';
  if (isSearching || isLooking)
    return hasAxes ? undefined : 'Check the values shown at the ticks while the series are being found.';
  if (!proposed.length) return hasAxes && item ? itemAdvice(item, tool) : undefined;
  if (!proposed.some(({ isTicked }) => isTicked))
    return 'None of these is sure. Point at one to see it, then tick it and choose “Accept” to go through its doubts.';
  return proposed.every(({ isTicked }) => isTicked)
    ? 'Check what was found, then choose “Accept”. L shows what is left over.'
    : 'Point at an unticked series to see it, and tick it if you want it. Then choose “Accept”.';
}
