import { lazyTool } from './lazy.ts';

export const draw = lazyTool(
  async () => (await import('../curves/draw-tool.ts')).drawTool,
  () => 'Drag along the curve, or click along it and press Enter. Start and end on a curve to redraw that stretch.',
);
