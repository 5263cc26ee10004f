// What lies under the pointer of the Repair tool, and what can be done with it.
import { least } from 'd3-array';
import { create } from 'zustand';
import { joinedStrokes } from '../../../core/curves/join-strokes.ts';
import { junctionsOf, type CurvePlace, type Junction, type Piece } from '../../../core/curves/junctions.ts';
import {
  cutAt,
  lineOf,
  withoutPiece,
  withOwnTailsSwapped,
  withTailsSwapped,
  withVertexAt,
} from '../../../core/curves/repair.ts';
import { strokesOf } from '../../../core/curves/strokes.ts';
import { verticesUpTo } from '../../../core/curves/along.ts';
import { pixelDistance, type ImagePoint } from '../../../core/geometry/points.ts';
import { createSeries } from '../../../core/project/create.ts';
import type { Figure, Series } from '../../../core/project/document.ts';
import { setStrokes } from '../../../core/project/edits/curves.ts';
import { together, type Edit } from '../../../core/project/edits/edit.ts';
import { addSeries } from '../../../core/project/edits/series.ts';
import { handingOver } from '../../../core/project/edits/handover.ts';
import { remembered } from '../../../core/remembered.ts';
import { selectingOnly } from '../../store/selection.ts';
import { applyEdit, currentSession, NOTHING_SELECTED, type Session } from '../../store/editor.ts';
import { inform } from '../../store/notices.ts';
import { isShownCurve, reach } from '../../canvas/grab.ts';
import { useCurveSettings } from './settings.ts';

/** A picked piece holds only for the figure that it was picked in: any edit may have changed the curves. */
export const usePickedPiece = create<{ piece?: Piece; figure?: Figure }>(() => ({}));

export const pickPiece = (piece?: Piece) =>
  usePickedPiece.setState({ piece, figure: piece && currentSession().figure });

export const pieceIn = ({ figure }: Session, picked = usePickedPiece.getState()) =>
  picked.figure === figure ? picked.piece : undefined;

const junctionsAmong = remembered((series: Figure['series']) => junctionsOf(series.filter(isShownCurve)));

export const junctionsIn = ({ series }: Figure): readonly Junction[] => junctionsAmong(series);

/** Where three curves meet, the pair that includes the active one. */
export function junctionAt(at: ImagePoint, { figure, activeSeriesId }: Session): Junction | undefined {
  const near = junctionsIn(figure).filter((junction) => pixelDistance(at, junction) <= reach());
  const own = near.filter(({ places }) => places.some(({ seriesId }) => seriesId === activeSeriesId));
  return least(own.length ? own : near, (junction) => pixelDistance(at, junction));
}

export function seriesOf({ seriesId }: { readonly seriesId: string }, figure = currentSession().figure): Series {
  const series = figure.series.find(({ id }) => id === seriesId);
  if (!series) throw new Error(`The figure has no series ${seriesId}.`);
  return series;
}

const apply = (edit: Edit) => applyEdit(edit, { also: NOTHING_SELECTED });

export function swapTails({ places: [onA, onB] }: Junction, otherWay: boolean): void {
  const [a, b] = [seriesOf(onA), seriesOf(onB)];
  const name = 'swap curves';
  if (a === b) {
    apply(setStrokes(name, a.id, withOwnTailsSwapped(strokesOf(a), onA, onB, otherWay)));
    inform(`“${a.name}” now takes the other way at this crossing.`);
    return;
  }
  const [newA, newB] = withTailsSwapped(strokesOf(a), onA, strokesOf(b), onB, otherWay);
  apply(handingOver(together(name, setStrokes(name, a.id, newA, [b]), setStrokes(name, b.id, newB, [a]))));
  inform(`Swapped “${a.name}” and “${b.name}” beyond the crossing.`);
}

export function cutCurve(place: CurvePlace): void {
  apply(setStrokes('cut curve', place.seriesId, cutAt(strokesOf(seriesOf(place)), place)));
  useCurveSettings.setState({ repairMode: 'pieces' });
}

/** The new vertex is selected, so that the arrow keys move it. */
export function insertVertex(place: CurvePlace): void {
  const series = seriesOf(place);
  const { seriesId, stroke, along } = place;
  const strokes = withVertexAt(strokesOf(series), place);
  const index = (stroke && series.breaks[stroke - 1]) + verticesUpTo(strokes[stroke], along) - 1;
  const isInHand = series.axesId === currentSession().table.axes.id;
  applyEdit(setStrokes('insert point', seriesId, strokes), {
    also: isInHand ? selectingOnly({ seriesId, index }) : NOTHING_SELECTED,
  });
}

const removal = (piece: Piece) =>
  setStrokes('delete piece', piece.seriesId, withoutPiece(strokesOf(seriesOf(piece)), piece));

export const deletePiece = (piece: Piece) => apply(removal(piece));

/** Without a target, to a new series. */
export function givePiece(piece: Piece, target?: Series): void {
  const source = seriesOf(piece);
  const taker = target ?? createSeries(source.axesId, currentSession().figure.series);
  const strokes = [...strokesOf(taker), lineOf(strokesOf(source), piece)];
  const joined = joinedStrokes(strokes, useCurveSettings.getState().joinTolerance);
  const name = 'give piece to series';
  const edits = [...(target ? [] : [addSeries(taker)]), removal(piece), setStrokes(name, taker.id, joined, [source])];
  apply(handingOver(together(name, ...edits)));
}
