import { Shape } from 'react-konva/lib/ReactKonvaCore';
import { circle, INK, stroke, type Pen } from '../../canvas/draw/pen.ts';
import { drawSeriesPreview } from '../../canvas/draw/series.ts';
import { veilAround } from '../../canvas/draw/veil.ts';
import { toScreen, type View } from '../../ui/view.ts';
import { useEditor } from '../../store/editor.ts';
import { useViewport } from '../../store/viewport.ts';
import { routableCurve, waypointsOf } from './extracting.ts';
import { BRUSH_RADIUS } from './limits.ts';
import { useExtraction } from './state.ts';

/** The limit of the search, what a click would give, and the waypoints of the active curve. */
export function ExtractOverlay({ view }: { readonly view: View }) {
  const { region, limiting, preview, firstEnd, dragged } = useExtraction();
  const curve = useEditor(({ session }) => session && routableCurve(session));
  const hover = useViewport(({ hover }) => hover);
  const handles = firstEnd ? [firstEnd] : (dragged ?? (curve ? waypointsOf(curve) : []));

  function paint(pen: Pen): void {
    if (region) veilAround(pen, view, region);
    if (preview) drawSeriesPreview(pen, view, preview, 0.85);
    stroke(pen, { colour: INK.selection, width: 1.5, halo: true }, () => {
      for (const handle of handles) circle(pen, toScreen(view, handle), 5.5);
      if (hover && limiting === 'brush') circle(pen, toScreen(view, hover), BRUSH_RADIUS);
    });
  }
  return <Shape sceneFunc={paint} />;
}
