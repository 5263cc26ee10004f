import { useMemo } from 'react';
import { Shape } from 'react-konva/lib/ReactKonvaCore';
import { circle, INK, stroke, type Pen } from '../../canvas/draw/pen.ts';
import { veilAround } from '../../canvas/draw/veil.ts';
import { useEditor } from '../../store/editor.ts';
import { usePreferences } from '../../store/preferences.ts';
import { useViewport } from '../../store/viewport.ts';
import { toScreen, type View } from '../../ui/view.ts';
import { handlesOf, traceAt, traceInHand } from './mending.ts';
import { useExtraction } from './state.ts';
import { lookOf } from '../../canvas/looks/looks.ts';

/** The search mask, what a click would give, and the ends and waypoints of the trace at hand. */
export function ExtractOverlay({ view }: { readonly view: View }) {
  const { draftMask, maskTool, preview, firstEnd, dragged } = useExtraction();
  const mask = useEditor(({ session }) => draftMask ?? session?.figure.searchMask);
  const hover = useViewport(({ hover }) => hover);
  const curve = useEditor(({ session }) => session && ((hover && traceAt(session, hover)) ?? traceInHand(session)));
  const brushSize = usePreferences(({ brushSize }) => brushSize);
  const handles = useMemo(() => (curve ? handlesOf(curve) : []), [curve]);
  const brush = maskTool && maskTool !== 'box' ? (draftMask?.dabs?.at(-1) ?? hover) : undefined;

  function paint(pen: Pen): void {
    if (mask) veilAround(pen, view, mask);
    if (preview) lookOf(preview).drawPreview(pen, view, preview, 0.85);
    stroke(pen, { colour: INK.selection, width: 1.5, halo: true }, () => {
      for (const handle of firstEnd ? [firstEnd] : handles) circle(pen, toScreen(view, handle), 5.5);
      if (dragged) circle(pen, toScreen(view, dragged), 5.5);
      if (brush) circle(pen, toScreen(view, brush), brushSize / 2);
    });
  }
  return <Shape sceneFunc={paint} />;
}
