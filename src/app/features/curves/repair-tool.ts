import { pieceAt } from '../../../core/curves/junctions.ts';
import type { ImagePoint } from '../../../core/geometry/points.ts';
import { clearSelection } from '../../store/selection.ts';
import { currentSession } from '../../store/editor.ts';
import { curveAt, dragPointAt } from '../../canvas/grab.ts';
import {
  cutCurve,
  deletePiece,
  insertVertex,
  junctionAt,
  junctionsIn,
  pickPiece,
  pieceIn,
  swapTails,
} from './repairing.ts';
import { RepairOptions, RepairOverlay } from './RepairParts.tsx';
import { useCurveSettings } from './settings.ts';

export const repairTool = {
  cursor: (at: ImagePoint) => (curveAt(at, currentSession().figure.series) ? 'pointer' : 'default'),
  click(at: ImagePoint, extend: boolean): void {
    const session = currentSession();
    const { repairMode } = useCurveSettings.getState();
    const [junction, place] = [junctionAt(at, session), curveAt(at, session.figure.series)];
    if (place && repairMode === 'cut') cutCurve(place);
    else if (place && repairMode === 'insert') insertVertex(place);
    else if (junction) swapTails(junction, extend);
    else {
      clearSelection();
      pickPiece(place && pieceAt(place, junctionsIn(session.figure)));
    }
  },
  drag(from: ImagePoint) {
    const place = curveAt(from, currentSession().figure.series);
    return place && dragPointAt(from, place.seriesId);
  },
  key({ key }: KeyboardEvent): boolean {
    const piece = pieceIn(currentSession());
    if (!piece || !['Delete', 'Backspace', 'Escape'].includes(key)) return false;
    if (key !== 'Escape') deletePiece(piece);
    pickPiece();
    return true;
  },
  leave: () => pickPiece(),
  Overlay: RepairOverlay,
  Options: RepairOptions,
};
