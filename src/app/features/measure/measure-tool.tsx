import { Shape } from 'react-konva/lib/ReactKonvaCore';
import { pixelDistance, type ImagePoint } from '../../../core/geometry/points.ts';
import { axesFor, measure, MEASUREMENT_NAMES } from '../../../core/measure/measure.ts';
import { newId } from '../../../core/project/create.ts';
import { addMeasurement, reshapeMeasurement } from '../../../core/project/edits/measurements.ts';
import { reach } from '../../canvas/grab.ts';
import type { Drag } from '../../canvas/tool.ts';
import { applyEdit, currentSession } from '../../store/editor.ts';
import { focusOn, useViewport } from '../../store/viewport.ts';
import { Button } from '../../ui/Button.tsx';
import { Segmented } from '../../ui/choices.tsx';
import { isOnImage, type View } from '../../ui/view.ts';
import { drawMeasurement } from './draw-measurements.ts';
import { FEWEST_POINTS, useMeasuring } from './state.ts';

/** Keeps the measurement under way if it has enough points. */
function finish(): void {
  const { kind, clicks } = useMeasuring.getState();
  const { figure, table } = currentSession();
  useMeasuring.setState({ clicks: [] });
  if (clicks.length >= FEWEST_POINTS[kind])
    applyEdit(addMeasurement(figure.id, { id: newId(), kind, axesId: table.axes.id, points: clicks }));
}

function click(at: ImagePoint): void {
  if (!isOnImage(at, currentSession().figure)) return;
  const { kind, clicks } = useMeasuring.getState();
  const closes = kind === 'area' && clicks.length >= FEWEST_POINTS.area && pixelDistance(at, clicks[0]) <= reach();
  if (!closes) useMeasuring.setState({ clicks: [...clicks, at] });
  if (closes || (kind !== 'area' && clicks.length + 1 === FEWEST_POINTS[kind])) finish();
}

function drag(from: ImagePoint): Drag | undefined {
  const isHeld = (point: ImagePoint) => pixelDistance(point, from) <= reach();
  const held = currentSession().figure.measurements?.findLast(({ points }) => points.some(isHeld));
  return (
    held && {
      move(to) {
        applyEdit(reshapeMeasurement(held.id, held.points.with(held.points.findIndex(isHeld), to)), {
          gesture: 'drag',
        });
        focusOn(to);
      },
    }
  );
}

function key({ key }: KeyboardEvent): boolean {
  const { clicks } = useMeasuring.getState();
  // Backspace once too often must not go on to delete whatever is still selected.
  if (!clicks.length || !['Enter', 'Escape', 'Backspace'].includes(key)) return key === 'Backspace';
  if (key === 'Enter') finish();
  else useMeasuring.setState({ clicks: key === 'Escape' ? [] : clicks.slice(0, -1) });
  return true;
}

function Overlay({ view }: { readonly view: View }) {
  const { kind, clicks } = useMeasuring();
  const hover = useViewport(({ hover }) => hover);
  const points = hover && clicks.length ? [...clicks, hover] : clicks;
  const { figure, table, tables } = currentSession();
  const scaled = axesFor({ axesId: table.axes.id, points }, figure, tables);
  const quantity = points.length >= FEWEST_POINTS[kind] ? measure({ kind, points }, scaled)[0] : undefined;
  return <Shape sceneFunc={(pen) => drawMeasurement(pen, view, { kind, points }, quantity)} />;
}

function Options() {
  const { kind, clicks } = useMeasuring();
  return (
    <>
      <Segmented
        label="What to measure"
        value={kind}
        options={(['distance', 'angle', 'area'] as const).map((each) => [each, MEASUREMENT_NAMES[each]])}
        onChange={(chosen) => useMeasuring.setState({ kind: chosen, clicks: [] })}
      />
      {kind === 'area' && (
        <Button className="small" disabled={clicks.length < FEWEST_POINTS.area} onClick={finish}>
          Finish
        </Button>
      )}
    </>
  );
}

export const measureTool = {
  cursor: () => 'crosshair',
  click,
  drag,
  key,
  leave: () => useMeasuring.setState({ clicks: [] }),
  Overlay,
  Options,
};
