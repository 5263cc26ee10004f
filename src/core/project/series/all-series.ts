import type { Project, Series } from '../document.ts';

export const allSeries = ({ figures }: Project) => figures.flatMap(({ series }) => series);

export const countPoints = (project: Project) => allSeries(project).reduce((sum, { points }) => sum + points.size(), 0);

export const withEachSeries = (project: Project, change: (series: Series) => Series): Project => ({
  ...project,
  figures: project.figures.map((figure) => ({ ...figure, series: figure.series.map(change) })),
});
