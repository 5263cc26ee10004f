// Taking what a search found into the document.
import { bisectRight, range } from 'd3-array';
import { lineOfFound, spliced } from '../../curves/splice.ts';
import { createSeries, isDefaultColour } from '../create.ts';
import type { Axes, Series } from '../document.ts';
import { movedDoubt, withDoubts } from '../finds/doubts.ts';
import type { FoundPoint, Mend, Missed, RoutedSeries } from '../finds/found.ts';
import { withGroupsSnapped } from '../finds/grouped-bars.ts';
import { settledAlong, settledAt } from '../finds/settle-doubts.ts';
import { editFigures, editSeries, holds, type Edit } from './edit.ts';
import { kindOf } from '../series/kinds.ts';

const penOf = (style: RoutedSeries['style']) => style && { width: style.width, gap: style.dashes?.gap ?? 0 };

export const isUnnamed = ({ name }: Pick<Series, 'name'>) => /^Series \d+$/.test(name);

/** `blank` with the found points. A name or a colour that the user has chosen outranks the figure's. */
export function filledSeries(
  blank: Series,
  { kind, name, colour, points, breaks = [], route, style, doubts = [], confidence, band }: RoutedSeries,
  axes?: Axes,
): Series {
  const series: Series = {
    ...withDoubts(
      blank,
      doubts.map((doubt) => movedDoubt(doubt, (place) => place)),
    ),
    name: name && isUnnamed(blank) ? name : blank.name,
    colour: isDefaultColour(blank.colour) && !blank.points.size() ? colour : blank.colour,
    kind,
    route,
    ...(confidence !== undefined && { confidence }),
    pen: penOf(style) ?? blank.pen,
    ...(band && { band }),
    ...((blank.isChecked ?? blank.isCorrected) && { isChecked: undefined, isCorrected: undefined }),
    visible: true,
    points: lineOfFound(points),
    breaks,
    details: new Map(points.flatMap(({ details }, index) => (details ? [[index, details] as const] : []))),
  };
  return kindOf(series).ordered(series, axes);
}

/** Fills the axes' empty series, `preferredId` first, and adds new ones for the rest. */
export function addFoundSeries(axesId: string, found: readonly RoutedSeries[], preferredId?: string): Edit {
  return editFigures(
    'extract series',
    (figure) => holds(figure.axes, axesId),
    (figure) => {
      const series = [...figure.series];
      const axes = figure.axes.find(({ id }) => id === axesId);
      const isFree = (each: Series) => each.axesId === axesId && !each.points.size();
      for (const each of found) {
        const free = series.find((one) => one.id === preferredId && isFree(one)) ?? series.find(isFree);
        if (free) series[series.indexOf(free)] = filledSeries(free, each, axes);
        else series.push(filledSeries(createSeries(axesId, series), each, axes));
      }
      return withGroupsSnapped({ ...figure, series }, axesId);
    },
  );
}

/** A curve counts as read from the file's paths only while all of it is. */
export const mendedSeries = (series: Series, stroke: number, mend: Mend): Series => ({
  ...spliced(series, stroke, mend),
  pen: penOf(mend.style) ?? series.pen,
  route: series.route === 'vector' ? mend.route : series.route,
});

export const mendTrace = (seriesId: string, stroke: number, mend: Mend): Edit =>
  editSeries('mend trace', seriesId, (series, figure) =>
    settledAlong(mendedSeries(series, stroke, mend), series, figure),
  );

/** A series that runs from left to right stays so. */
export function withMissed(series: Series, point: FoundPoint): Series {
  const xs = range(series.points.size()).map((index) => series.points.getX(index));
  const isSorted = xs.every((x, index) => !index || x >= xs[index - 1]);
  const start = isSorted ? bisectRight(xs, point.px) : xs.length;
  return spliced(series, 0, { start, end: start, points: [point] });
}

export const addMissed = ({ seriesId, points }: Missed): Edit =>
  editSeries(points.length > 1 ? 'add points' : 'add point', seriesId, (series, figure) =>
    settledAt({ ...points.reduce(withMissed, series), visible: true }, figure, () => points),
  );
