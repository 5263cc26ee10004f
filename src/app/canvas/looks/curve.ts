// A line, with markers only where it is read at listed values.
import { strokesOf } from '../../../core/curves/strokes.ts';
import { distanceToVertex } from '../../../core/geometry/segments.ts';
import { drawCurve, traceLine } from '../draw/curve.ts';
import { drawDetails, drawRows, drawSelection, landingsOf } from '../draw/series.ts';
import type { SeriesLook } from './series-look.ts';

export const curve: SeriesLook = {
  words: {
    title: 'Curve',
    nothingThere: 'No curve there. Click right on its line, or try Guided.',
    nextStep: 'Click the next series. If this trace strays, drag it or its ends onto the right line.',
  },

  draw(pen, view, table, selected) {
    const { series, rows, vertices, summary } = table;
    drawCurve(pen, view, series, 1);
    drawDetails(pen, view, series, 1, vertices);
    if (summary.has.has('snapped') || summary.has.has('readAtY')) drawRows(pen, view, table, landingsOf(rows), false);
    if (selected) drawSelection(pen, view, series, series.points.xy, selected);
  },

  drawPreview(pen, view, series, opacity) {
    drawDetails(pen, view, series, opacity);
    drawCurve(pen, view, series, opacity);
  },

  distancesFrom({ px, py }, { series }) {
    return (index) => distanceToVertex(series.points.xy, index, px, py);
  },

  handlesOf: () => [],

  ink: {
    usualWidth: 3,
    cap: 'round',
    traceLines(pen, view, series) {
      for (const stroke of strokesOf(series)) traceLine(pen, view, stroke);
    },
  },

  replot: {
    joined: ({ series: { breaks }, vertices }) => [0, ...breaks].map((start, k) => vertices.slice(start, breaks.at(k))),
    marked: ({ rows }) => (rows.at(0)?.crossing ? rows : []),
    bodyOpacity: 0.75,
  },
};
