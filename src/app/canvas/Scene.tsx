import { memo } from 'react';
import { Layer, Shape } from 'react-konva/lib/ReactKonvaCore';
import { countRows } from '../../core/project/table.ts';
import type { Picture } from '../picture/picture.ts';
import { activeSeriesOf, type Session } from '../store/editor.ts';
import { drawGrid } from './draw/grid.ts';
import { drawGuides } from './draw/guides.ts';
import { drawImage } from './draw/image.ts';
import { drawMarks } from './draw/marks.ts';
import { drawMeasurements } from './draw/measurements.ts';
import { drawSeries } from './draw/series.ts';
import type { View } from './view.ts';

interface Props {
  readonly session: Session;
  readonly view: View;
  readonly showsGrid: boolean;
  readonly withLabels: boolean;
}

/** A layer of its own, so that an edit does not redraw the image. */
const ImageLayer = memo(function ImageLayer(props: { view: View; image: Picture; width: number; height: number }) {
  return (
    <Layer listening={false}>
      <Shape sceneFunc={(pen) => drawImage(pen, props.view, props.image, props)} />
    </Layer>
  );
});

/** The image and all that lies over it, for the main canvas and the magnifier alike. */
export const Scene = memo(function Scene({ session, view, showsGrid, withLabels }: Props) {
  const { image, figure, table, selection, selectedMarkId } = session;
  const { axes, calibration } = table;
  // A label could cover the very point to click. The grid's stay until the first one, to be checked.
  const namesGridLines = withLabels && (session.tool !== 'add' || !countRows(table));
  const namesMarks = withLabels && session.tool !== 'add';
  return (
    <>
      <ImageLayer view={view} image={image} width={figure.width} height={figure.height} />
      <Layer listening={false}>
        {showsGrid && calibration && (
          <Shape sceneFunc={(pen) => drawGrid(pen, view, axes, calibration, namesGridLines)} />
        )}
        <Shape sceneFunc={(pen) => drawGuides(pen, view, table, figure, activeSeriesOf(session)?.missing ?? [])} />
        <Shape sceneFunc={(pen) => drawMarks(pen, view, axes, selectedMarkId, namesMarks)} />
        <Shape sceneFunc={(pen) => drawMeasurements(pen, view, session)} />
        {session.tables
          .flatMap(({ series }) => series)
          .map((each) => (
            <Shape
              key={each.series.id}
              visible={each.series.visible}
              sceneFunc={(pen) => drawSeries(pen, view, each, selection.get(each.series.id))}
            />
          ))}
      </Layer>
    </>
  );
});
