import { registerOverlay } from '../../canvas/layers.ts';
import { registerPanel } from '../../ui/slots.ts';
import { FindAll, Finds, RouteNote } from './FindAll.tsx';
import { LeftOverButton } from './LeftOverButton.tsx';
import { ReviewOverlay } from './ReviewOverlay.tsx';
import './review.css';

export function registerReview(): void {
  registerPanel('above-series', Finds);
  registerPanel('above-series', RouteNote);
  registerPanel('series-actions', FindAll);
  registerPanel('view-controls', LeftOverButton);
  registerOverlay(ReviewOverlay);
}
