import { Shape } from 'react-konva/lib/ReactKonvaCore';
import { INK, line, stroke, tag, type Pen } from '../../canvas/draw/pen.ts';
import { useEditor } from '../../store/editor.ts';
import { useViewport } from '../../store/viewport.ts';
import { toScreen, type View } from '../../ui/view.ts';
import { MARK_INK } from './draw-marks.ts';
import { nextMark } from './marks.ts';

/** Crossed lines under the pointer, named after the mark that a click would place. */
export function NextMark({ view }: { readonly view: View }) {
  const session = useEditor(({ session }) => session);
  const hover = useViewport(({ hover }) => hover);
  const mark = session && nextMark(session);
  if (!hover || !mark) return null;
  const { sx, sy } = toScreen(view, hover);
  const colour = MARK_INK[mark.axis];
  function paint(pen: Pen, name: string): void {
    stroke(pen, { colour, opacity: 0.45 }, () => {
      line(pen, { sx: 0, sy }, { sx: view.width, sy });
      line(pen, { sx, sy: 0 }, { sx, sy: view.height });
    });
    tag(pen, name, { sx: sx + 12, sy: sy - 18 }, { ground: colour, text: INK.halo }, 0);
  }
  return <Shape sceneFunc={(pen) => paint(pen, mark.name)} />;
}
