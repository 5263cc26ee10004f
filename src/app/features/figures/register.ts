import { Crop } from 'lucide-react';
import { lazyTool } from '../../canvas/lazy-tool.ts';
import { registerTool } from '../../canvas/tools.ts';
import { registerPanel } from '../../ui/slots.ts';
import { FigureTabs } from './FigureTabs.tsx';
import './figures.css';

const crop = lazyTool(
  async () => (await import('./crop-tool.tsx')).cropTool,
  () => 'Drag a box to crop. To straighten, drag along a line that should be level or upright. Points move along.',
);

export function registerFigures(): void {
  registerPanel('under-figure', FigureTabs);
  registerTool('crop', crop, {
    place: 7,
    label: 'Crop and turn',
    icon: Crop,
    key: 'C',
    purpose: 'Crop or turn the image',
    isMinor: true,
  });
}
