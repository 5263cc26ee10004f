// A typed value or a censor mark is about one piece of a curve, and goes to whichever series gets the piece.
import { least, min, sort } from 'd3-array';
import { nearestOn } from '../../curves/along.ts';
import { strokesOf } from '../../curves/strokes.ts';
import { pixelDistance, type ImagePoint } from '../../geometry/points.ts';
import { isSameCrossing, SAME_PLACE } from '../series/curve/curve-rows.ts';
import type { AxisName, Figure, Series } from '../document.ts';
import { createReader, type Row } from '../table/axes-reader.ts';
import { readSeries } from '../table/series-table.ts';
import type { Edit } from './edit.ts';
import { isLine } from '../series/kinds.ts';

type Typed = NonNullable<Series['typedCrossings']>[number];

/** For an edit that hands pieces of curves from one series to another, and leaves them where they lie. */
export const handingOver = (edit: Edit): Edit => ({
  name: edit.name,
  apply(project) {
    const edited = edit.apply(project);
    if (edited === project) return project;
    const figures = project.figures.map((before, k) => withCensorMarks(before, withTyped(before, edited.figures[k])));
    return { ...edited, figures };
  },
});

/** A mark leaves a curve that has moved away from it. One whose new curve is not of survival counts nowhere. */
function withCensorMarks(before: Figure, after: Figure): Figure {
  const givers = before.series.filter((series) => series.survival && !after.series.includes(series));
  if (!givers.length) return after;
  const changed = after.series.filter((series) => isLine(series) && !before.series.includes(series));
  const handed = givers.flatMap((giver) =>
    (giver.survival?.censorMarks ?? []).map((mark) => ({ mark, taker: takerOf(mark, giver, changed) })),
  );
  const series = after.series.map((each) => {
    if (!each.survival || !changed.includes(each)) return each;
    const censorMarks = handed.filter(({ taker }) => taker === each).map(({ mark }) => mark);
    return { ...each, survival: { ...each.survival, censorMarks } };
  });
  return { ...after, series };
}

function withTyped(before: Figure, after: Figure): Figure {
  const givers = before.series.filter((series) => series.typedCrossings && !after.series.includes(series));
  if (!givers.length) return after;
  const changed = after.series.filter((series) => !before.series.includes(series));
  const held = new Map(changed.map(({ id }): [string, Typed[]] => [id, []]));
  for (const giver of givers) {
    const rows = rowsAt(giver.typedCrossings ?? [], giver, before);
    const takers = changed.filter((each) => isLine(each) && each.axesId === giver.axesId);
    const keeper = held.has(giver.id) ? giver : takers.at(0);
    for (const typed of giver.typedCrossings ?? []) {
      const place = rows.find(({ crossing }) => crossing && isSameCrossing(crossing, typed))?.pixel;
      const taker = place && takerOf(place, giver, takers);
      const crossing = taker && crossingAt(place, typed, taker, after);
      // With a count of none it waits for a line through its very place, and is not given to another that has come.
      if (crossing) held.get(taker.id)?.push({ ...crossing, typed: typed.typed });
      else if (keeper) held.get(keeper.id)?.push({ ...typed, nth: 0, count: 0 });
    }
  }
  const series = after.series.map((each) => {
    const own = held.get(each.id);
    return own ? { ...each, typedCrossings: own.length ? own : undefined } : each;
  });
  return { ...after, series };
}

/** The nearest. Where curves run together to the pixel, the giver keeps what it has. */
const takerOf = (place: ImagePoint, giver: Series, curves: readonly Series[]) =>
  least(
    sort(curves, ({ id }) => id !== giver.id),
    (curve) => Math.round(distanceTo(curve, place)),
  );

const distanceTo = (curve: Series, place: ImagePoint) =>
  min(strokesOf(curve), (stroke) => nearestOn(stroke, place, Infinity)?.distance) ?? Infinity;

function crossingAt(place: ImagePoint, typed: Typed, curve: Series, figure: Figure) {
  const missOf = ({ pixel }: Row) => pixelDistance(pixel, place);
  const nearest = least(rowsAt([typed], { ...curve, typedCrossings: undefined }, figure), missOf);
  return nearest && missOf(nearest) <= SAME_PLACE ? nearest.crossing : undefined;
}

/** Whether or not the lists hold those values now. */
function rowsAt(crossings: readonly Typed[], curve: Series, { axes }: Figure): readonly Row[] {
  const own = axes.find(({ id }) => id === curve.axesId);
  if (!own) return [];
  const valuesOn = (name: AxisName) =>
    sort(new Set(crossings.filter(({ axis }) => axis === name).map(({ value }) => value)));
  const listed = { x: valuesOn('x'), y: valuesOn('y') };
  return readSeries({ ...curve, snaps: true }, { ...createReader(own), listed }).rows;
}
