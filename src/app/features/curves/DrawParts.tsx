import { Check } from 'lucide-react';
import { Shape } from 'react-konva/lib/ReactKonvaCore';
import { lineThrough } from '../../../core/geometry/sequences.ts';
import { traceLine } from '../../canvas/draw/curve.ts';
import { circle, INK, stroke, type Pen } from '../../canvas/draw/pen.ts';
import { activeSeriesOf, useEditor } from '../../store/editor.ts';
import { overlayColourOf } from '../../store/overlay-colours.ts';
import { useViewport } from '../../store/viewport.ts';
import { Button } from '../../ui/Button.tsx';
import { Segmented } from '../../ui/choices.tsx';
import { toScreen, type View } from '../../ui/view.ts';
import { canDrawIn, finishStroke, setShape, shaped, useDrawing, useOpenStroke } from './drawing.ts';
import { PixelField } from './PixelField.tsx';
import { useCurveSettings } from './settings.ts';

const SHAPES = [
  ['straight', 'Straight'],
  ['smooth', 'Smooth'],
] as const;

/** A further click changes a spline only back to the click before the last, whose slope needs one more. */
const CLICKS_THAT_BEND = 3;

export function DrawOptions() {
  const shape = useCurveSettings(({ shape }) => shape);
  const isOpen = useOpenStroke().length > 0;
  return (
    <>
      <Segmented label="Line shape" value={shape} options={SHAPES} onChange={setShape} />
      <PixelField label="Join within" title="Strokes whose ends come this near become one" setting="joinTolerance" />
      <Button icon={Check} className="small" title="Enter, or double-click" disabled={!isOpen} onClick={finishStroke}>
        Finish line
      </Button>
    </>
  );
}

/** The hand's path, the clicks so far, the way to the next one, and the reach within which ends join. */
export function DrawOverlay({ view }: { readonly view: View }) {
  const session = useEditor(({ session }) => session);
  const hover = useViewport(({ hover }) => hover);
  const freehand = useDrawing(({ freehand }) => freehand);
  const clicks = useOpenStroke();
  const { joinTolerance } = useCurveSettings();
  if (!session) return null;
  const active = activeSeriesOf(session)?.series;
  const colour = active && canDrawIn(active) ? overlayColourOf(active) : INK.selection;
  const tip = freehand?.at(-1) ?? hover;

  function paint(pen: Pen): void {
    if (freehand) stroke(pen, { colour, width: 1.5, halo: true }, () => traceLine(pen, view, lineThrough(freehand)));
    if (hover && clicks.length) {
      const ahead = shaped([...clicks.slice(-CLICKS_THAT_BEND), hover]);
      stroke(pen, { colour, dash: [5, 4] }, () => traceLine(pen, view, ahead));
    }
    stroke(pen, { colour, width: 1.5, halo: true }, () => {
      for (const click of clicks) circle(pen, toScreen(view, click), 4);
    });
    if (tip) stroke(pen, { colour, opacity: 0.5 }, () => circle(pen, toScreen(view, tip), joinTolerance * view.scale));
  }
  return <Shape sceneFunc={paint} />;
}
