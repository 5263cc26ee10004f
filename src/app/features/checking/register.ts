import { registerPanel } from '../../ui/slots.ts';
import { watchCrops } from './crops.ts';
import { CropStrip } from './CropStrip.tsx';
import { ItemOnFigure } from './ItemOnFigure.tsx';
import { watchQueue } from './queue.ts';
import { QueueCard } from './QueueCard.tsx';
import { MergeDialog, SeriesItems } from './SeriesItems.tsx';
import './checking.css';

export function registerChecking(): void {
  registerPanel('under-steps', QueueCard);
  registerPanel('under-steps', MergeDialog);
  registerPanel('below-stage', CropStrip);
  registerPanel('over-figure', ItemOnFigure);
  registerPanel('series-menu', SeriesItems);
  watchQueue();
  watchCrops();
}
