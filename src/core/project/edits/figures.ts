// The figures of a project, and the axes of a figure.
import { copiedAxes, transformedAxes } from '../../axes/create-axes.ts';
import type { Reframing } from '../../geometry/framing.ts';
import { chained, IDENTITY, transformed, type Matrix } from '../../geometry/matrix.ts';
import type { ImagePoint } from '../../geometry/points.ts';
import { createSeries, type FigureView } from '../create.ts';
import { withMovedEnds } from '../series/point-ends.ts';
import type { Axes, Figure, Project, Series, Source } from '../document.ts';
import { movedDoubt, withDoubts } from '../finds/doubts.ts';
import { withListsOf } from '../panels/same-quantity.ts';
import { movedReview } from '../review/figure-doubts.ts';
import { editAxes, editFigures, holds, type Edit } from './edit.ts';

const editFigure = (name: string, id: string, change: (figure: Figure) => Figure) =>
  editFigures(name, (figure) => figure.id === id, change);

/** `source` may be in the project already. */
export const addFigure = (source: Source, figure: Figure): Edit => ({
  name: 'add figure',
  apply: (project) => withFigures(project, [...project.figures, figure], source),
});

/** The last figure stays. */
export const removeFigure = (id: string): Edit => ({
  name: 'delete figure',
  apply(project) {
    const figures = project.figures.filter((figure) => figure.id !== id);
    return figures.length ? withFigures(project, figures) : project;
  },
});

export const renameFigure = (id: string, name: string) =>
  editFigure('rename figure', id, (figure) => ({ ...figure, name }));

export const setSearchMask = (name: string, id: string, searchMask: Figure['searchMask']) =>
  editFigure(name, id, (figure) => ({ ...figure, searchMask }));

/** Puts another image under a figure's points. */
export const attachImage = (id: string, source: Source, view: FigureView): Edit => ({
  name: 'attach image',
  apply(project) {
    const attach = editFigure('', id, (figure) => ({
      ...figure,
      page: undefined,
      caption: undefined,
      placement: undefined,
      searchMask: undefined,
      ...view,
      sourceId: source.id,
    }));
    return withFigures(project, attach.apply(project).figures, source);
  },
});

function withFigures(project: Project, figures: readonly Figure[], added?: Source): Project {
  const sources = added && !holds(project.sources, added.id) ? [...project.sources, added] : project.sources;
  return { ...project, figures, sources: sources.filter(({ id }) => figures.some(({ sourceId }) => sourceId === id)) };
}

/** Turns or crops: everything on the figure moves with its image. What falls outside is kept. */
export const transformedFigure = (figure: Figure, { matrix, width, height }: Reframing): Figure => ({
  ...figure,
  placement: chained(figure.placement ?? IDENTITY, matrix),
  width,
  height,
  searchMask: undefined,
  ...movedReview(figure, (place) => transformed(place, matrix)),
  axes: figure.axes.map((axes) => transformedAxes(axes, matrix)),
  series: figure.series.map((series) => transformedSeries(series, matrix)),
  ...(figure.second && {
    second: {
      ...figure.second,
      axes: figure.second.axes.map((axes) => transformedAxes(axes, matrix)),
      series: figure.second.series.map((series) => transformedSeries(series, matrix)),
    },
  }),
  measurements: figure.measurements?.map((each) => ({
    ...each,
    points: each.points.map((point) => transformed(point, matrix)),
  })),
});

export const transformFigure = (name: string, id: string, matrix: Matrix, size: Pick<Figure, 'width' | 'height'>) =>
  editFigure(name, id, (figure) => transformedFigure(figure, { matrix, width: size.width, height: size.height }));

function transformedSeries(series: Series, matrix: Matrix): Series {
  const points = series.points.copy();
  for (let index = 0; index < points.size(); index++) {
    const { px, py } = transformed({ px: points.getX(index), py: points.getY(index) }, matrix);
    points.setX(index, px);
    points.setY(index, py);
  }
  const move = (place: ImagePoint) => transformed(place, matrix);
  const details = new Map([...series.details].map(([index, own]) => [index, withMovedEnds(own, move)]));
  const { band, survival } = series;
  const moved = {
    ...series,
    points,
    details,
    ...(band && { band: { ...band, upper: band.upper.map(move), lower: band.lower.map(move) } }),
    ...(survival && { survival: { ...survival, censorMarks: survival.censorMarks.map(move) } }),
  };
  return withDoubts(moved, series.doubts?.map((doubt) => movedDoubt(doubt, move)) ?? []);
}

/** Each comes with an empty series, and with the snap lists of the panels that are like it. */
export function addAxes(figureId: string, added: readonly Axes[]): Edit {
  return editFigure('add axes', figureId, (figure) => {
    const axes = added.reduce((all, each) => [...all, withListsOf(all, each)], figure.axes);
    return withSeriesFor(added, { ...figure, axes });
  });
}

const withSeriesFor = (added: readonly Axes[], figure: Figure): Figure => ({
  ...figure,
  series: added.reduce((series, { id }) => [...series, createSeries(id, series)], figure.series),
});

export const renameAxes = (id: string, name: string) => editAxes('rename axes', id, (axes) => ({ ...axes, name }));

/** Copies of the axes of `model` take the places of the figure's own, in order. Its series stay. */
export function reuseAxes(figureId: string, model: Figure): Edit {
  return editFigure('reuse axes', figureId, (figure) => {
    const copies = copiedAxes(model.axes);
    const idFor = (id: string) => figure.axes.at(copies.findIndex((copy) => copy.id === id))?.id ?? id;
    const reused = copies.map((copy) => ({
      ...copy,
      id: idFor(copy.id),
      sharesXWith: copy.sharesXWith && (holds(copies, copy.sharesXWith) ? idFor(copy.sharesXWith) : copy.sharesXWith),
    }));
    const rest = figure.axes.slice(copies.length).map((axes) => ({ ...axes, sharesXWith: undefined }));
    return withSeriesFor(reused.slice(figure.axes.length), { ...figure, axes: [...reused, ...rest] });
  });
}

/** With its series. A figure's last axes stay. */
export function removeAxes(id: string): Edit {
  return editFigures(
    'delete axes',
    ({ axes }) => axes.length > 1 && holds(axes, id),
    (figure) => ({
      ...figure,
      axes: figure.axes.filter((axes) => axes.id !== id),
      series: figure.series.filter(({ axesId }) => axesId !== id),
      measurements: figure.measurements?.map((each) => (each.axesId === id ? { ...each, axesId: undefined } : each)),
    }),
  );
}
