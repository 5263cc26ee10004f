import { patientsOf } from '../../../core/project/studies/patients.ts';
import { circle, INK, polyline, stroke, type Pen } from '../../canvas/draw/pen.ts';
import type { SceneState } from '../../canvas/layers.ts';
import { overlayColourOf } from '../../store/overlay-colours.ts';
import { toScreen } from '../../ui/view.ts';

/** The censor marks that were found, and the Kaplan-Meier curve of the reconstructed patients. */
export function drawPatients(pen: Pen, { view, session: { tables } }: SceneState): void {
  for (const table of tables) {
    for (const own of table.series) {
      const { survival, visible } = own.series;
      if (!survival || !visible) continue;
      const corners = patientsOf(own, table).value?.curve.flatMap((corner) => table.calibration?.toPixel(corner) ?? []);
      stroke(pen, { colour: INK.selection, width: 1.25, dash: [4, 3] }, () => polyline(pen, view, corners ?? []));
      stroke(pen, { colour: overlayColourOf(own.series), width: 1.25, halo: true }, () => {
        for (const mark of survival.censorMarks) circle(pen, toScreen(view, mark), 2.5);
      });
    }
  }
}
