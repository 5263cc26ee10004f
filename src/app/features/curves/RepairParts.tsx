import { CornerDownRight, Plus, Trash2 } from 'lucide-react';
import { Shape } from 'react-konva/lib/ReactKonvaCore';
import { pointAlong } from '../../../core/curves/along.ts';
import { pieceAt, type Piece } from '../../../core/curves/junctions.ts';
import { lineOf } from '../../../core/curves/repair.ts';
import { strokesOf } from '../../../core/curves/strokes.ts';
import type { ImagePoint } from '../../../core/geometry/points.ts';
import type { Figure } from '../../../core/project/document.ts';
import { traceLine } from '../../canvas/draw/curve.ts';
import { circle, INK, isInSight, stroke, tag, type Pen } from '../../canvas/draw/pen.ts';
import { overlayColourOf } from '../../store/overlay-colours.ts';
import { toScreen, type View } from '../../ui/view.ts';
import { useEditor, useSession, type Session } from '../../store/editor.ts';
import { useViewport } from '../../store/viewport.ts';
import { curveAt } from '../../canvas/grab.ts';
import { Button } from '../../ui/Button.tsx';
import { Segmented } from '../../ui/choices.tsx';
import { Menu, MenuItem } from '../../ui/Menu.tsx';
import { canDrawIn } from './drawing.ts';
import { deletePiece, givePiece, junctionAt, junctionsIn, pieceIn, seriesOf, usePickedPiece } from './repairing.ts';
import { useCurveSettings } from './settings.ts';

const MODES = [
  ['pieces', 'Crossings and pieces'],
  ['cut', 'Cut'],
  ['insert', 'Insert point'],
] as const;

const ADVICE = {
  pieces: 'If a swap joins the wrong halves, undo it and Shift-click the crossing.',
  cut: 'Click a curve to cut it in two.',
  insert: 'Click a curve to insert a point, then drag it.',
};

export function RepairOptions() {
  const mode = useCurveSettings(({ repairMode }) => repairMode);
  const picked = usePickedPiece();
  const piece = useSession((session) => pieceIn(session, picked));
  const series = useSession(({ figure }) => figure.series);
  return (
    <>
      <Segmented
        label="Repair mode"
        value={mode}
        options={MODES}
        onChange={(repairMode) => useCurveSettings.setState({ repairMode })}
      />
      {piece ? (
        <>
          <Button icon={Trash2} title="Delete" onClick={() => deletePiece(piece)}>
            Delete piece
          </Button>
          <Menu text="Give piece to" icon={CornerDownRight}>
            {series
              .filter((each) => each.id !== piece.seriesId && canDrawIn(each))
              .map((each) => (
                <MenuItem key={each.id} onClick={() => givePiece(piece, each)}>
                  {each.name}
                </MenuItem>
              ))}
            <MenuItem icon={Plus} onClick={() => givePiece(piece)}>
              A new series
            </MenuItem>
          </Menu>
        </>
      ) : (
        <span className="muted">{ADVICE[mode]}</span>
      )}
    </>
  );
}

export function RepairOverlay({ view }: { readonly view: View }) {
  const session = useEditor(({ session }) => session);
  const hover = useViewport(({ hover }) => hover);
  const picked = usePickedPiece();
  const mode = useCurveSettings(({ repairMode }) => repairMode);
  // Finding the nodes anew at every step of a drag would slow it.
  if (!session || session.history.gesture === 'drag') return null;
  const piece = pieceIn(session, picked);
  return (
    <Shape
      sceneFunc={(pen) => {
        if (piece) drawPiece(pen, view, session.figure, piece, 0.5);
        if (mode === 'pieces') drawNodes(pen, view, session, hover);
        else if (hover) drawSpot(pen, view, session.figure, hover);
      }}
    />
  );
}

function drawPiece(pen: Pen, view: View, figure: Figure, piece: Piece, opacity: number): void {
  const series = seriesOf(piece, figure);
  stroke(pen, { colour: overlayColourOf(series), width: 9, opacity }, () =>
    traceLine(pen, view, lineOf(strokesOf(series), piece)),
  );
}

/** Also shows what a click at `hover` would take. */
function drawNodes(pen: Pen, view: View, session: Session, hover?: ImagePoint): void {
  const { figure } = session;
  const junctions = junctionsIn(figure);
  const junction = hover && junctionAt(hover, session);
  const place = hover && !junction ? curveAt(hover, figure.series) : undefined;
  if (place) drawPiece(pen, view, figure, pieceAt(place, junctions), 0.25);
  stroke(pen, { colour: INK.selection, width: 2, halo: true }, () => {
    for (const each of junctions) {
      const at = toScreen(view, each);
      if (isInSight(at, view)) circle(pen, at, each === junction ? 9 : 6);
    }
  });
  if (!junction) return;
  const { sx, sy } = toScreen(view, junction);
  tag(pen, 'Swap the curves from here', { sx, sy: sy - 24 }, { ground: INK.selection, text: INK.halo });
}

function drawSpot(pen: Pen, view: View, figure: Figure, hover: ImagePoint): void {
  const place = curveAt(hover, figure.series);
  if (!place) return;
  const at = pointAlong(strokesOf(seriesOf(place, figure))[place.stroke], place.along);
  stroke(pen, { colour: INK.selection, width: 1.5, halo: true }, () => circle(pen, toScreen(view, at), 4));
}
