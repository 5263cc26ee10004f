import { withEachSeries } from '../src/core/project/series/all-series.ts';
import { createProject, createSeries, newId } from '../src/core/project/create.ts';
import { addMark, changeAxis, setMarkText } from '../src/core/project/edits/axes.ts';
import { together } from '../src/core/project/edits/edit.ts';
import { addFoundSeries } from '../src/core/project/edits/found.ts';
import { addPoint } from '../src/core/project/edits/points.ts';
import { addSeries, removeSeries } from '../src/core/project/edits/series.ts';
import { setSnapRule, setSnapText } from '../src/core/project/edits/snap.ts';
import { tableOf } from '../src/core/project/table/table.ts';

export const PNG_START = Uint8Array.from([0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10]);

/** X runs from px 100 to 700 and Y from py 500 up to 100. `series` maps names to [px, py] pairs. */
export function projectWith({ x = [0, 6], y = [0, 4], xScale = 'linear', snap = '', rule = {}, series = {} } = {}) {
  const blank = createProject(
    { name: 'chart.png', mediaType: 'image/png', bytes: PNG_START },
    { width: 800, height: 600 },
  );
  const [figure] = blank.figures;
  const axesId = figure.axes[0].id;
  const mark = (axis, px, py, value, id = newId()) => [
    addMark(axesId, axis, id, { px, py }),
    setMarkText(axesId, id, String(value)),
  ];
  return together(
    'set up',
    changeAxis(axesId, 'x', { scale: xScale }),
    ...mark('x', 100, 500, x[0]),
    ...mark('x', 700, 500, x[1]),
    ...mark('y', 100, 500, y[0]),
    ...mark('y', 100, 100, y[1]),
    setSnapText(axesId, snap),
    setSnapRule(axesId, rule),
    removeSeries(figure.series[0].id),
    ...Object.entries(series).flatMap(([name, points]) => {
      const created = { ...createSeries(axesId, []), name };
      return [addSeries(created), ...points.map(([px, py]) => addPoint(created.id, { px, py }))];
    }),
  ).apply(blank);
}

export const axesOf = (project) => project.figures[0].axes[0];
export const seriesOf = (project) => project.figures[0].series;
export const firstTable = (project) => tableOf(project.figures[0], axesOf(project));

/** The plot of `projectWith` as a search would find it, with labels at these X values of 0 to 6. */
export function plotWith(labels = []) {
  const ticks = labels.map((value) => ({ px: 100 + 100 * value, py: 500, text: String(value), value }));
  const axis = { scale: 'linear', title: '', ticks: [] };
  const corners = [
    { px: 100, py: 100 },
    { px: 700, py: 100 },
    { px: 700, py: 500 },
    { px: 100, py: 500 },
  ];
  return { x: { ...axis, ticks }, y: axis, corners };
}

/** As `projectWith`, but each series is a curve, with the further fields of `like`. */
export function curvesWith({ like = {}, snapY = '', ...options }) {
  const project = withEachSeries(projectWith(options), (series) => ({ ...series, kind: 'curve', ...like }));
  return setSnapText(axesOf(project).id, snapY, 'y').apply(project);
}

/** The project with one more series, as a search gives it. `points` are [px, py] pairs. */
export function withFound(project, { points, ...found }) {
  const series = { kind: 'markers', colour: '#112233', route: 'image', ...found };
  return addFoundSeries(axesOf(project).id, [{ ...series, points: points.map(([px, py]) => ({ px, py })) }]).apply(
    project,
  );
}
