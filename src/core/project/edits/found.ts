// Taking what a search found into the document.
import { joinedStrokes } from '../../curves/join-strokes.ts';
import { detailsAt, fromStrokes, strokesOf } from '../../curves/strokes.ts';
import { AffineCoordinateSequence } from '../../geometry/affine-coordinate-sequence.ts';
import { createSeries, isDefaultColour } from '../create.ts';
import type { Series } from '../document.ts';
import type { RoutedSeries } from '../found.ts';
import { editFigures, editSeries, holds, type Edit } from './edit.ts';

/** Found strokes are exact to a fraction of a pixel, so only ends that all but touch are one place. */
const JOIN_TOLERANCE = 0.25;

/** `blank` with the found points. A name or a colour that the user has chosen outranks the figure's. */
export function filledSeries(
  blank: Series,
  { kind, name, colour, points, breaks = [], route, style }: RoutedSeries,
): Series {
  const xy = points.flatMap(({ px, py }) => [px, py]);
  const hasUncertainty = points.some(({ uncertainty }) => uncertainty !== undefined);
  const m = hasUncertainty ? Float64Array.from(points, ({ uncertainty }) => uncertainty ?? NaN) : undefined;
  const series: Series = {
    ...blank,
    name: name && /^Series \d+$/.test(blank.name) ? name : blank.name,
    colour: isDefaultColour(blank.colour) && !blank.points.size() ? colour : blank.colour,
    kind,
    route,
    pen: style ? { width: style.width, gap: style.dashes?.gap ?? 0 } : blank.pen,
    visible: true,
    points: new AffineCoordinateSequence(xy, undefined, m),
    breaks,
    details: new Map(points.flatMap(({ details }, index) => (details ? [[index, details] as const] : []))),
  };
  if (kind !== 'curve') return series;
  const joined = fromStrokes(joinedStrokes(strokesOf(series), JOIN_TOLERANCE));
  return { ...series, ...joined, details: detailsAt(joined.points, [series]) };
}

/** Fills the axes' empty series, `preferredId` first, and adds new ones for the rest. */
export function addFoundSeries(axesId: string, found: readonly RoutedSeries[], preferredId?: string): Edit {
  return editFigures(
    'extract series',
    (figure) => holds(figure.axes, axesId),
    (figure) => {
      const series = [...figure.series];
      const isFree = (each: Series) => each.axesId === axesId && !each.points.size();
      for (const each of found) {
        const free = series.find((one) => one.id === preferredId && isFree(one)) ?? series.find(isFree);
        if (free) series[series.indexOf(free)] = filledSeries(free, each);
        else series.push(filledSeries(createSeries(axesId, series), each));
      }
      return { ...figure, series };
    },
  );
}

export const retrace = (seriesId: string, found: RoutedSeries): Edit =>
  editSeries('re-route curve', seriesId, (series) => filledSeries(series, found));
