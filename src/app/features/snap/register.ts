import { registerLayer } from '../../canvas/layers.ts';
import { activeSeriesOf } from '../../store/editor.ts';
import { registerPanel } from '../../ui/slots.ts';
import { drawGuides, drawYGuides } from './draw-guides.ts';
import { SnapPanel } from './SnapPanel.tsx';
import './snap.css';

export function registerSnap(): void {
  registerPanel('steps', SnapPanel);
  registerLayer('guides', (pen, { view, session }) => {
    drawGuides(pen, view, session.table, session.figure, activeSeriesOf(session)?.missing ?? []);
    drawYGuides(pen, view, session.table, session.figure);
  });
}
