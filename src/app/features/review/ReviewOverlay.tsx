import { Shape } from 'react-konva/lib/ReactKonvaCore';
import type { Series } from '../../../core/project/document.ts';
import { drawImage } from '../../canvas/draw/image.ts';
import { circle, INK, stroke, type Pen } from '../../canvas/draw/pen.ts';
import { SeriesNames } from '../../canvas/SeriesNames.tsx';
import { useSession } from '../../store/editor.ts';
import { useSpotlight } from '../../store/spotlight.ts';
import { toScreen, type View } from '../../ui/view.ts';
import { coverInkOf, paperOf } from './ink.ts';
import { useProposed } from './use-proposed.ts';
import { lookOf } from '../../canvas/looks/looks.ts';

/** How much the paper covers: ink that is accounted for, and all but a lit series. */
const [FADED, DIMMED] = [0.92, 0.7];
/** The opacity of a series that would be left out. */
const UNTICKED = 0.4;
const DOUBT_RADIUS = 14;

/** The series on offer, or else the spotlight. That draws the figure anew, to cover the layers below. */
export function ReviewOverlay({ view }: { readonly view: View }) {
  const { litId, showsLeftOver } = useSpotlight();
  const [image, figure] = [useSession(({ image }) => image), useSession(({ figure }) => figure)];
  const proposed = useProposed();
  const ticked = proposed.filter(({ isTicked }) => isTicked).map(({ series }) => series);
  const lit = [...proposed.map(({ series }) => series), ...figure.series].find(
    ({ id, points }) => id === litId && points.size(),
  );

  /** The figure shows through wherever `cover` leaves no paper. */
  function underPaper(pen: Pen, cover: () => void): void {
    pen.save();
    pen.fillStyle = pen.strokeStyle = paperOf(image);
    cover();
    pen.globalAlpha = 1;
    pen.globalCompositeOperation = 'destination-over';
    drawImage(pen, view, image, figure);
    pen.restore();
  }

  function light(pen: Pen, series: Series): void {
    underPaper(pen, () => {
      pen.globalAlpha = DIMMED;
      pen.fillRect(view.left, view.top, view.scale * figure.width, view.scale * figure.height);
      pen.globalAlpha = 1;
      pen.globalCompositeOperation = 'destination-out';
      coverInkOf(pen, view, series);
    });
    lookOf(series).drawPreview(pen, view, series, 1);
    stroke(pen, { colour: INK.doubt, width: 2, halo: true }, () => {
      for (const { at } of series.doubts ?? []) circle(pen, toScreen(view, at), DOUBT_RADIUS);
    });
  }

  function paint(pen: Pen): void {
    if (lit) light(pen, lit);
    else if (showsLeftOver) {
      underPaper(pen, () => {
        pen.globalAlpha = FADED;
        for (const series of [...figure.series, ...ticked]) coverInkOf(pen, view, series);
      });
    } else {
      for (const { series, isTicked } of proposed)
        lookOf(series).drawPreview(pen, view, series, isTicked ? 1 : UNTICKED);
    }
  }
  return (
    <>
      <Shape sceneFunc={paint} />
      <SeriesNames view={view} proposed={proposed} />
    </>
  );
}
