import { Shape } from 'react-konva/lib/ReactKonvaCore';
import { circle, INK, line, stroke, type Pen } from '../../canvas/draw/pen.ts';
import { toScreen, type View } from '../../ui/view.ts';
import { useEditor } from '../../store/editor.ts';
import { selectedHandles } from './ends.ts';

const PLUS = 3.5;

/** A ring on each end of the selected point, and a plus for each that can be pulled out. */
export function EndHandles({ view }: { readonly view: View }) {
  const session = useEditor(({ session }) => session);
  if (!session || session.history.gesture === 'drag') return null;
  const handles = selectedHandles(session, view.scale);
  const paint = (pen: Pen) =>
    stroke(pen, { colour: INK.selection, width: 1.5, halo: true }, () => {
      for (const { at, isSet } of handles) {
        const { sx, sy } = toScreen(view, at);
        if (isSet) circle(pen, { sx, sy }, 5);
        else {
          line(pen, { sx: sx - PLUS, sy }, { sx: sx + PLUS, sy });
          line(pen, { sx, sy: sy - PLUS }, { sx, sy: sy + PLUS });
        }
      }
    });
  return <Shape sceneFunc={paint} />;
}
