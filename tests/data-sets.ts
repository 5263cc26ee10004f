// Figures given as values, and their exports as rows.
import Papa from 'papaparse';
import { createProject, createSeries } from '../src/core/project/create.ts';
import { tableOf, tablesOf } from '../src/core/project/table/table.ts';
import { readAxesJson } from '../src/formats/axes-json.ts';
import { DEFAULT_EXPORT_OPTIONS, EXPORT_FORMATS } from '../src/formats/export/formats.ts';
import { placedSeries } from '../src/formats/known-series.ts';
import { marks } from './axes-cases.ts';
import { PNG_START } from './projects.ts';

export const xAxis = (title = 'Time', unit = 'h', to = 6) => ({ title, unit, ...marks([100, 500, 0], [700, 500, to]) });
export const yAxis = (title = 'Mass', unit = 'g', to = 40) => ({
  title,
  unit,
  ...marks([100, 500, 0], [100, 100, to]),
});

/** They lie at 200, 300 and so on, along either axis. */
export const categories = (...names) => ({
  scale: 'category',
  categories: names.map((name, k) => ({ px: 200 + 100 * k, py: 200 + 100 * k, name })),
});

/** `series` maps names to points, or to `points` with further fields. A point's X or Y may be a category's name. */
export function figureOf(name, series, { x = xAxis(), y = yAxis(), ...settings } = {}) {
  const source = { name, mediaType: 'image/png', bytes: PNG_START };
  const [blank] = createProject(source, { width: 800, height: 600 }).figures;
  const axes = readAxesJson(JSON.stringify({ x, y, ...settings }));
  const { calibration } = tableOf(blank, axes);
  const placeOf = (axis, value) =>
    typeof value === 'string' ? calibration.toData(axes[axis].marks.find(({ text }) => text === value))[axis] : value;
  const placed = Object.entries(series).map(([name, own]) => {
    const { points, ...like } = Array.isArray(own) ? { points: own } : own;
    const known = points.map((point) => ({ ...point, x: placeOf('x', point.x), y: placeOf('y', point.y) }));
    return { ...placedSeries({ ...createSeries(axes.id, []), name }, known, axes, calibration), ...like };
  });
  return { ...blank, name, axes: [{ ...axes, name: 'A' }], series: placed };
}

export const projectOf = (...figures) => ({
  name: 'review',
  sources: figures.map(({ sourceId: id, name }) => ({ id, name, mediaType: 'image/png', bytes: PNG_START })),
  figures,
});

/** Means at X = 1, 2 and so on, each with bars that reach `arm` both ways. */
export const means = (values, arm, spread) => ({
  points: values.map((y, k) => ({ x: k + 1, y, yLow: y - arm, yHigh: y + arm })),
  spread,
});

export function exportOf(project, format, options) {
  const [covered, all] = [
    { project, tables: tablesOf(project) },
    { ...DEFAULT_EXPORT_OPTIONS, digits: 6, ...options },
  ];
  const bytes = EXPORT_FORMATS[format].write(covered, all);
  const text = Buffer.from(bytes).toString();
  const { data: rows } = Papa.parse(text, { header: true, skipEmptyLines: true });
  return {
    text,
    rows,
    remarks: EXPORT_FORMATS[format].omissions?.(covered, all),
    /** A line for each row, with these columns. */
    only: (columns) =>
      rows.map((row) =>
        columns
          .split(' ')
          .map((column) => row[column])
          .join(),
      ),
  };
}
