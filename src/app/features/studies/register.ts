import { registerLayer } from '../../canvas/layers.ts';
import { registerPanel } from '../../ui/slots.ts';
import { drawPatients } from './draw-patients.ts';
import { drawUnreadEnds } from './draw-unread-ends.ts';
import { StudyMenuItems } from './StudyMenuItems.tsx';
import { StudyPanel } from './StudyPanel.tsx';
import './studies.css';

export function registerStudies(): void {
  registerPanel('under-series', StudyPanel);
  registerPanel('series-menu', StudyMenuItems);
  registerLayer('patients', (pen, scene) => {
    drawPatients(pen, scene);
    drawUnreadEnds(pen, scene);
  });
}
