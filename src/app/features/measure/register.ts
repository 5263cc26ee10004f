import { RulerDimensionLine } from 'lucide-react';
import { registerLayer } from '../../canvas/layers.ts';
import { lazyTool } from '../../canvas/lazy-tool.ts';
import { registerTool } from '../../canvas/tools.ts';
import { registerPanel } from '../../ui/slots.ts';
import { drawMeasurements } from './draw-measurements.ts';
import { Measurements } from './Measurements.tsx';
import { useMeasuring } from './state.ts';
import './measure.css';

const HINTS = {
  distance: 'Click the two ends of the distance. Drag an end to move it.',
  angle: 'Click a point on one line, then the corner, then a point on the other line.',
  area: 'Click round the outline. Click its first corner, or choose “Finish”, to close it.',
};

const measure = lazyTool(
  async () => (await import('./measure-tool.tsx')).measureTool,
  () => HINTS[useMeasuring.getState().kind],
  useMeasuring,
);

/** A measurement under way may reach into another panel, and is then in pixels. */
const entersPanel = () => !useMeasuring.getState().clicks.length;

export function registerMeasure(): void {
  registerPanel('under-series', Measurements);
  registerTool(
    'measure',
    { ...measure, entersPanel },
    {
      place: 6,
      label: 'Measure',
      icon: RulerDimensionLine,
      key: 'M',
      purpose: 'Measure a distance, angle or area',
      isMinor: true,
    },
  );
  registerLayer('measurements', (pen, { view, session }) => drawMeasurements(pen, view, session));
}
