import type { ImagePoint } from '../../../core/geometry/points.ts';
import { valuesIn } from '../../../core/project/table/spread-rows.ts';
import type { SeriesTable, Table } from '../../../core/project/table/table.ts';
import { INK, line, stroke, type Pen } from '../../canvas/draw/pen.ts';
import type { SceneState } from '../../canvas/layers.ts';
import { toScreen } from '../../ui/view.ts';

/** In screen pixels. */
const ARM = 4;

/** Each where it is drawn: it goes along with a point that snapping moved. */
function unreadEnds(own: SeriesTable, { axes, calibration }: Table): ImagePoint[] {
  const { spread, details, visible } = own.series;
  if (!spread?.side || !visible || !calibration) return [];
  const [{ along }, sign] = [valuesIn(own, { axes }), spread.side === 'upper' ? -1 : 1];
  return [...details].flatMap(([index, ends]) => {
    const { pixel, landing } = own.vertices[index];
    return [ends[`${along}Low`], ends[`${along}High`]].flatMap((end) =>
      end && sign * (calibration.toData(end)[along] - calibration.toData(pixel)[along]) > 0
        ? { px: end.px + landing.px - pixel.px, py: end.py + landing.py - pixel.py }
        : [],
    );
  });
}

/** Crosses out the ends on the side that a series is said not to have. */
export function drawUnreadEnds(pen: Pen, { view, session: { tables } }: SceneState): void {
  const ends = tables.flatMap((table) => table.series.flatMap((own) => unreadEnds(own, table)));
  stroke(pen, { colour: INK.selection, width: 1.5, halo: true }, () => {
    for (const { sx, sy } of ends.map((end) => toScreen(view, end))) {
      for (const by of [-ARM, ARM]) line(pen, { sx: sx - ARM, sy: sy - by }, { sx: sx + ARM, sy: sy + by });
    }
  });
}
