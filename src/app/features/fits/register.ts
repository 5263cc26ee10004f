import { registerOverlay } from '../../canvas/layers.ts';
import { registerPanel } from '../../ui/slots.ts';
import { FitOverlay, SeriesDialogs, SeriesMenuItems } from './entries.tsx';

export function registerFits(): void {
  registerPanel('series-menu', SeriesMenuItems);
  registerPanel('over-figure', SeriesDialogs);
  registerOverlay(FitOverlay);
}
