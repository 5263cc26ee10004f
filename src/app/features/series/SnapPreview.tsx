import { Shape } from 'react-konva/lib/ReactKonvaCore';
import { axisTitle } from '../../../core/project/document.ts';
import { formatX } from '../../../core/project/table.ts';
import { INK, tag, type Pen } from '../../canvas/draw/pen.ts';
import { drawReadings } from '../../canvas/draw/series.ts';
import { activeSeriesOf, useEditor } from '../../store/editor.ts';
import { tableFor } from '../../store/panels.ts';
import { useViewport } from '../../store/viewport.ts';
import { toScreen, type View } from '../../ui/view.ts';

/** Where snapping would take a click at the pointer. */
export function SnapPreview({ view }: { readonly view: View }) {
  const session = useEditor(({ session }) => session);
  const hover = useViewport(({ hover }) => hover);
  const series = session && activeSeriesOf(session)?.series;
  if (!hover || !series || tableFor(session, hover) !== session.table) return null;
  const reading = session.table.read(hover, series.snaps && series.kind !== 'curve');
  if (!reading.snapped) return null;
  const { sx, sy } = toScreen(view, reading.landing);
  const text = `${axisTitle(session.table.axes, 'x')} = ${formatX(reading)}`;
  const paint = (pen: Pen) => {
    drawReadings(pen, view, series, [reading], 0.7);
    tag(pen, text, { sx, sy: sy - 24 }, { ground: '#92400e', text: INK.halo });
  };
  return <Shape sceneFunc={paint} />;
}
