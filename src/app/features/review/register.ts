import { registerOverlay } from '../../canvas/layers.ts';
import { registerPanel } from '../../ui/slots.ts';
import { FindAll } from './FindAll.tsx';
import { LeftOverButton } from './LeftOverButton.tsx';
import { ReviewOverlay } from './ReviewOverlay.tsx';
import './review.css';

export function registerReview(): void {
  registerPanel('above-series', FindAll);
  registerPanel('view-controls', LeftOverButton);
  registerOverlay(ReviewOverlay);
}
