import { registerOverlay } from '../../canvas/layers.ts';
import { registerReviewItems } from '../checking/items.ts';
import { differenceItems } from './items.ts';
import { SecondOverlay } from './SecondOverlay.tsx';

export function registerCompare(): void {
  registerReviewItems(differenceItems);
  registerOverlay(SecondOverlay);
}
