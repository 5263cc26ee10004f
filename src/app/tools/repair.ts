import { isShownCurve } from './grab.ts';
import { lazyTool } from './lazy.ts';

export const repair = lazyTool(
  async () => (await import('../curves/repair-tool.ts')).repairTool,
  ({ figure }) =>
    figure.series.some(isShownCurve)
      ? 'Click a node to swap the curves’ tails there, or a piece to delete it or give it away. Drag a vertex to move it.'
      : 'There is no curve to repair yet. Trace or draw one first.',
);
