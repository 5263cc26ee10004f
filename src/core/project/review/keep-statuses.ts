// Keeps each series' status true through any edit, so that no tool has to think of it.
import { AXIS_NAMES, MARK_GROUPS, marksIn, type Axes, type Figure, type Series } from '../document.ts';
import type { Edit } from '../edits/edit.ts';
import { endsOf } from '../series/point-ends.ts';

/**
 * The same edit, after which a found series whose measurements it changed is corrected, and one whose values now come
 * from other axes awaits its check again.
 */
export const keepingStatuses = (edit: Edit): Edit => ({
  name: edit.name,
  apply(project) {
    const edited = edit.apply(project);
    if (edited === project) return project;
    const old = new Map(project.figures.map((figure) => [figure.id, figure]));
    const figures = edited.figures.map((after) => {
      const before = old.get(after.id);
      // A turn or a crop moves the points and the axes with the picture.
      if (!before || before === after || before.placement !== after.placement) return after;
      const series = after.series.map((each) => withStatus(each, before, after));
      return series.every((each, k) => each === after.series[k]) ? after : { ...after, series };
    });
    return { ...edited, figures };
  },
});

function withStatus(series: Series, before: Figure, after: Figure): Series {
  const old = before.series.find(({ id }) => id === series.id);
  if (!old?.route || !old.points.size()) return series;
  const axesOf = ({ axes }: Figure, { axesId }: Series) => axes.find(({ id }) => id === axesId);
  const isCorrected = !series.isCorrected && old !== series && !measuresAlike(old, series);
  const isStale = series.isChecked && !readsAlike(axesOf(before, old), axesOf(after, series));
  if (!isCorrected && !isStale) return series;
  return { ...series, ...(isCorrected && { isCorrected }), ...(isStale && { isChecked: undefined }) };
}

const saysAlike = <Some>(a: Some, b: Some, said: (some: Some) => unknown) =>
  a === b || JSON.stringify(said(a)) === JSON.stringify(said(b));

/** A label, an n, or what the error bars stand for is no measurement. */
function measuresAlike(a: Series, b: Series): boolean {
  const [from, to] = [a.points.xy, b.points.xy];
  return (
    (from === to || (from.length === to.length && from.every((value, k) => value === to[k]))) &&
    saysAlike(a.typedCrossings, b.typedCrossings, (typed) => typed) &&
    saysAlike(a.details, b.details, (details) =>
      [...details].flatMap(([index, own]) => (own.typed || endsOf(own).length ? [index, own.typed, endsOf(own)] : [])),
    )
  );
}

/** Names, titles, units and lists of wanted values change nothing of where a value lies. */
const readsAlike = (a?: Axes, b?: Axes) =>
  saysAlike(a, b, (axes) => {
    if (!axes) return undefined;
    const settings = Object.entries(axes).filter(
      ([key, value]) => typeof value !== 'object' && !['id', 'name', 'thirdTitle', 'sharesXWith'].includes(key),
    );
    return [
      settings.sort(),
      AXIS_NAMES.map((name) => [axes[name].scale, axes[name].piecewise ?? false]),
      MARK_GROUPS.map((group) => marksIn(axes, group).map(({ px, py, value }) => [px, py, value])),
    ];
  });
