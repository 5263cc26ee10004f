import { lazyTool } from './lazy.ts';

export const crop = lazyTool(
  async () => (await import('../figures/crop-tool.tsx')).cropTool,
  () => 'Drag a box to crop. To straighten, drag along a line that should be level or upright. Points move along.',
);
