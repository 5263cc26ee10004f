import { range } from 'd3-array';
import { Shape } from 'react-konva/lib/ReactKonvaCore';
import { fitOf } from '../../../core/project/fits/fit.ts';
import type { SeriesTable, Table } from '../../../core/project/table/table.ts';
import { INK, stroke, type Pen } from '../../canvas/draw/pen.ts';
import { useSession } from '../../store/editor.ts';
import { toScreen, type View } from '../../ui/view.ts';

const STEPS = 200;

/** Each fit of the figure, dashed, from its first point to its last. */
export default function FitLines({ view }: { readonly view: View }) {
  const tables = useSession(({ tables }) => tables);
  function paint(pen: Pen): void {
    stroke(pen, { colour: INK.selection, width: 1.75, dash: [7, 4], halo: true }, () => {
      for (const pixels of tables.flatMap((table) => table.series.map((own) => pixelsOf(own, table)))) {
        let isDown = false;
        for (const pixel of pixels) {
          const { sx, sy } = toScreen(view, pixel);
          // A line may fall below 0, which a log axis cannot show.
          const isShown = Number.isFinite(sx + sy);
          if (isShown) pen[isDown ? 'lineTo' : 'moveTo'](sx, sy);
          isDown = isShown;
        }
      }
    });
  }
  return <Shape sceneFunc={paint} />;
}

function pixelsOf(own: SeriesTable, table: Table) {
  const [fit, { calibration }] = [own.series.visible ? fitOf(own, table)?.value : undefined, table];
  if (!fit || !calibration) return [];
  const scale = calibration.scales.x;
  const places = fit.points.map(({ row }) => scale.forward(row.x)).filter(Number.isFinite);
  const [from, to] = [places[0], places[places.length - 1]];
  return range(STEPS + 1).map((step) => {
    const x = scale.inverse(from + ((to - from) * step) / STEPS);
    return calibration.toPixel({ x, y: fit.yAt(x) });
  });
}
