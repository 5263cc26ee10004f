import type { Series } from '../../../core/project/document.ts';
import type { Reading, SeriesTable } from '../../../core/project/table.ts';
import { MARKER_OUTLINES } from '../../marker-shapes.ts';
import { screenDistance, toScreen, type View } from '../view.ts';
import { circle, INK, isInSight, line, stroke, type Pen } from './pen.ts';

const MARKER_RADIUS = 5;

export function drawSeries(pen: Pen, view: View, { series, rows }: SeriesTable, selected?: ReadonlySet<number>): void {
  const shown = rows.filter(
    ({ pixel, landing }) => isInSight(toScreen(view, landing), view) || isInSight(toScreen(view, pixel), view),
  );
  drawReadings(pen, view, series, shown);
  stroke(pen, { colour: INK.guide, width: 2, dash: [3, 2], halo: true }, () => {
    for (const row of shown) if (row.sharesX && row.snapped) circle(pen, toScreen(view, row.landing), 13);
  });
  stroke(pen, { colour: INK.selection, width: 1.5, halo: true }, () => {
    for (const row of shown) if (selected?.has(row.index)) circle(pen, toScreen(view, row.landing), 10);
  });
}

/** Open markers where the points land, each tied to its click where snapping moved it. */
export function drawReadings(
  pen: Pen,
  view: View,
  { colour, shape }: Pick<Series, 'colour' | 'shape'>,
  readings: readonly Reading[],
  opacity = 1,
): void {
  stroke(pen, { colour, opacity, halo: true }, () => {
    for (const { pixel, landing } of readings) {
      const [click, marker] = [toScreen(view, pixel), toScreen(view, landing)];
      if (screenDistance(click, marker) > MARKER_RADIUS) line(pen, click, marker);
    }
  });
  stroke(pen, { colour, opacity, width: 2, halo: true }, () => {
    for (const { landing } of readings) {
      const { sx, sy } = toScreen(view, landing);
      MARKER_OUTLINES[shape].forEach(([u, v], k) =>
        pen[k ? 'lineTo' : 'moveTo'](sx + u * MARKER_RADIUS, sy + v * MARKER_RADIUS),
      );
      pen.closePath();
    }
  });
  stroke(pen, { colour, opacity, width: 1.5 }, () => {
    for (const { pixel } of readings) circle(pen, toScreen(view, pixel), 0.75);
  });
}
