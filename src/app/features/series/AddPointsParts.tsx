import { useEffect } from 'react';
import { Shape } from 'react-konva/lib/ReactKonvaCore';
import { axisTitle } from '../../../core/project/document.ts';
import { formatX } from '../../../core/project/table/column.ts';
import { snapsByMoving } from '../../../core/project/series/kinds.ts';
import { circle, INK, stroke, tag, type Pen } from '../../canvas/draw/pen.ts';
import { drawReadings } from '../../canvas/draw/series.ts';
import { activeSeriesOf, useEditor } from '../../store/editor.ts';
import { tableFor } from '../../store/panels.ts';
import { prefer, usePreferences } from '../../store/preferences.ts';
import { useViewport } from '../../store/viewport.ts';
import { Checkbox } from '../../ui/choices.tsx';
import { toScreen, type View } from '../../ui/view.ts';
import { followPointer, useCentring } from './centring.ts';

export function AddPointsOptions() {
  const isOn = usePreferences(({ drawsToCentres }) => drawsToCentres);
  useEffect(() => followPointer(), []);
  return (
    <Checkbox
      label="Centre clicks on markers and lines (not while Alt is held)"
      value={isOn}
      onChange={(drawsToCentres) => prefer({ drawsToCentres })}
    />
  );
}

/** Where a click at the pointer would land: on the centre of the ink, and then at a snap value. */
export function LandingPreview({ view }: { readonly view: View }) {
  const session = useEditor(({ session }) => session);
  const hover = useViewport(({ hover }) => hover);
  const centre = useCentring(({ ahead }) => ahead?.centre);
  if (!hover || !session) return null;
  const series = tableFor(session, hover) === session.table ? activeSeriesOf(session)?.series : undefined;
  const reading = series && session.table.read(centre ?? hover, series.snaps && snapsByMoving(series));
  const paint = (pen: Pen) => {
    if (centre) {
      stroke(pen, { colour: INK.grid, width: 1.5, halo: true }, () => {
        for (const radius of [0.75, 9]) circle(pen, toScreen(view, centre), radius);
      });
    }
    if (!series || !reading?.snapped) return;
    const { sx, sy } = toScreen(view, reading.landing);
    const text = `${axisTitle(session.table.axes, 'x')} = ${formatX(reading)}`;
    drawReadings(pen, view, series, [reading], 0.7);
    tag(pen, text, { sx, sy: sy - 24 }, { ground: '#92400e', text: INK.halo });
  };
  return <Shape sceneFunc={paint} />;
}
