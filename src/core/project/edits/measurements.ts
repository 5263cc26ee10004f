import type { ImagePoint } from '../../geometry/points.ts';
import type { Measurement } from '../document.ts';
import { editFigures, holds, replaced, type Edit } from './edit.ts';

export function addMeasurement(figureId: string, measurement: Measurement): Edit {
  return editFigures(
    `measure ${measurement.kind}`,
    ({ id }) => id === figureId,
    (figure) => ({ ...figure, measurements: [...(figure.measurements ?? []), measurement] }),
  );
}

export function reshapeMeasurement(id: string, points: readonly ImagePoint[]): Edit {
  return editMeasurements('change measurement', id, (all) => replaced(all, id, (own) => ({ ...own, points })));
}

export function removeMeasurement(id: string): Edit {
  return editMeasurements('delete measurement', id, (all) => all.filter((each) => each.id !== id));
}

function editMeasurements(name: string, id: string, change: (all: readonly Measurement[]) => Measurement[]): Edit {
  return editFigures(
    name,
    ({ measurements = [] }) => holds(measurements, id),
    (figure) => ({ ...figure, measurements: change(figure.measurements ?? []) }),
  );
}
