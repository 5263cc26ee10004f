import { range } from 'd3-array';
import { Shape } from 'react-konva/lib/ReactKonvaCore';
import type { ImagePoint } from '../../../core/geometry/points.ts';
import { fitOf } from '../../../core/project/fits/fit.ts';
import type { SeriesTable, Table } from '../../../core/project/table/table.ts';
import { stroke, type Pen } from '../../canvas/draw/pen.ts';
import { useSession } from '../../store/editor.ts';
import { overlayColourOf } from '../../store/overlay-colours.ts';
import { toScreen, type View } from '../../ui/view.ts';

const STEPS = 200;

/** Each fit of the figure, dashed, from its first point to its last. */
export default function FitLines({ view }: { readonly view: View }) {
  const tables = useSession(({ tables }) => tables);
  function paint(pen: Pen): void {
    for (const table of tables) {
      for (const own of table.series) {
        const look = { colour: overlayColourOf(own.series), width: 2, dash: [8, 5], halo: true };
        if (own.series.fit) stroke(pen, look, () => trace(pen, view, pixelsOf(own, table)));
      }
    }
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

/** A fitted line may fall below 0, where a log axis has no pixel for it. */
function trace(pen: Pen, view: View, pixels: readonly ImagePoint[]): void {
  let isDown = false;
  for (const pixel of pixels) {
    const { sx, sy } = toScreen(view, pixel);
    const isShown = Number.isFinite(sx + sy);
    if (isShown) pen[isDown ? 'lineTo' : 'moveTo'](sx, sy);
    isDown = isShown;
  }
}
