import { useMeasuring } from '../measure/state.ts';
import { lazyTool } from './lazy.ts';

const HINTS = {
  distance: 'Click the two ends of the distance. Drag an end to move it.',
  angle: 'Click one arm, then the vertex, then the other arm.',
  area: 'Click round the outline. Click its first corner, or choose “Finish”, to close it.',
};

export const measure = lazyTool(
  async () => (await import('../measure/measure-tool.tsx')).measureTool,
  () => HINTS[useMeasuring.getState().kind],
);
