import { Crosshair, MousePointer2 } from 'lucide-react';
import { registerLayer } from '../../canvas/layers.ts';
import { registerTool } from '../../canvas/tools.ts';
import { registerPanel } from '../../ui/slots.ts';
import { addPoints } from './add-points-tool.ts';
import { select } from './select-tool.ts';
import { SeriesPanel } from './SeriesPanel.tsx';
import { lookOf } from '../../canvas/looks/looks.ts';
import './series.css';

export function registerSeries(): void {
  registerPanel('steps', SeriesPanel);
  registerTool('add', addPoints, {
    place: 2,
    label: 'Add points',
    icon: Crosshair,
    key: 'A',
    purpose: 'Click to add a point',
  });
  registerTool('select', select, {
    place: 4,
    label: 'Select',
    icon: MousePointer2,
    key: 'V',
    purpose: 'Click a point, or drag a box round several',
  });
  registerLayer('series', (pen, { view, session: { tables, selection } }) => {
    for (const each of tables.flatMap(({ series }) => series)) {
      if (each.series.visible) lookOf(each.series).draw(pen, view, each, selection.get(each.series.id));
    }
  });
}
