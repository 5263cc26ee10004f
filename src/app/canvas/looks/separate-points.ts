// What markers, bars and boxes share on screen: a marker where each point lands, with its ends.
import { pixelDistance } from '../../../core/geometry/points.ts';
import { distanceToVertex } from '../../../core/geometry/segments.ts';
import { drawDetails, drawPoints, drawRows, drawSelection, landingsOf } from '../draw/series.ts';
import { errorBarHandles } from './handles.ts';
import type { SeriesLook } from './series-look.ts';

export const nextOrMissed = (noun: string) => `Click the next series, or a ${noun} that this one has missed.`;

export const separatePoints: Omit<SeriesLook, 'words' | 'ink'> = {
  draw(pen, view, table, selected) {
    const { series, vertices, summary } = table;
    const spots = summary.has.has('snapped') ? landingsOf(vertices) : series.points.xy;
    drawDetails(pen, view, series, 1, vertices);
    drawRows(pen, view, table, spots, true);
    if (selected) drawSelection(pen, view, series, spots, selected);
  },

  drawPreview(pen, view, series, opacity) {
    drawDetails(pen, view, series, opacity);
    drawPoints(pen, view, series, opacity);
  },

  // A snapped point answers both where it was clicked and where it is drawn.
  distancesFrom(at, { series, vertices, summary }) {
    const toClick = (index: number) => distanceToVertex(series.points.xy, index, at.px, at.py);
    if (!summary.has.has('snapped')) return toClick;
    return (index) => Math.min(toClick(index), pixelDistance(at, vertices[index].landing));
  },

  handlesOf: errorBarHandles,

  replot: { joined: () => [], marked: ({ rows }) => rows, bodyOpacity: 0.75 },
};
