// Keeps each point's Z equal to what its axes' colour bar makes of the colour under it.
import { colourBarOf, colourReader } from '../../axes/colour-bar.ts';
import { AffineCoordinateSequence } from '../../geometry/affine-coordinate-sequence.ts';
import type { ImagePoint } from '../../geometry/points.ts';
import type { Raster } from '../../image/raster.ts';
import type { Axis, Figure, Series } from '../document.ts';
import { replaced, type Edit } from './edit.ts';

/** The same edit, after which the points that it moved or added on `before` are read again: all of them, if it changed the bar. */
export function withColoursRead(edit: Edit, before: Figure, raster: () => Raster): Edit {
  return {
    name: edit.name,
    apply(project) {
      const edited = edit.apply(project);
      const after = edited.figures.find(({ id }) => id === before.id);
      // A turn or crop moves the points with the colours under them.
      if (!after || after === before || after.placement !== before.placement) return edited;
      if (![...before.axes, ...after.axes].some(({ z }) => z)) return edited;
      const series = after.series.map((each) => reread(each, before, after, raster));
      return { ...edited, figures: replaced(edited.figures, after.id, () => ({ ...after, series })) };
    },
  };
}

function reread(series: Series, before: Figure, after: Figure, raster: () => Raster): Series {
  const old = before.series.find(({ id }) => id === series.id);
  const barOf = ({ axes }: Figure, on?: Series) => axes.find(({ id }) => id === on?.axesId)?.z;
  const [oldBar, bar] = [barOf(before, old), barOf(after, series)];
  if (bar === oldBar && (!bar || old?.points === series.points)) return series;

  return withZ(series, bar, raster, bar === oldBar ? old?.points : undefined);
}

/** Without a bar the points lose their Z. Those that are still where `known` has them keep theirs. */
export function withZ(series: Series, bar: Axis | undefined, raster: () => Raster, known?: Series['points']): Series {
  const { xy, m } = series.points;
  const z =
    bar &&
    Float64Array.from({ length: xy.length / 2 }, (_, index) => {
      const [px, py] = [xy[2 * index], xy[2 * index + 1]];
      const stayed = known?.xy[2 * index] === px && known.xy[2 * index + 1] === py;
      return stayed && known.z ? known.z[index] : readerOf(bar, raster)({ px, py });
    });
  return { ...series, points: new AffineCoordinateSequence(xy, z, m, series.points.getMeasures()) };
}

const readers = new WeakMap<Axis, (at: ImagePoint) => number>();

/** Gives NaN until the bar is set. */
function readerOf(axis: Axis, raster: () => Raster): (at: ImagePoint) => number {
  const known = readers.get(axis);
  if (known) return known;
  const { bar } = colourBarOf(axis);
  const reader = bar ? colourReader(raster(), bar) : () => NaN;
  readers.set(axis, reader);
  return reader;
}
