// A project as WebPlotDigitizer's JSON, version 4. That holds no images, so they are loaded beside it.
import { groups } from 'd3-array';
import { MEASUREMENT_NAMES } from '../../core/measure/measure.ts';
import { countRows, type Row, type Table } from '../../core/project/table/table.ts';
import { figuresIn, measurementsIn, seriesIn, type Exported } from '../export/exported.ts';
import { storedOrder } from './read-series.ts';
import { axesToWpd } from './write-axes.ts';

export function wpdText(exported: Exported): string {
  const tables = exported.tables.filter((table) => table.calibration ?? countRows(table));
  const names = uniqueNames(tables);
  const figures = figuresIn(exported);
  const parts = figures.map((part, k) => {
    const file = figures.length > 1 ? k : undefined;
    return {
      axes: part.tables
        .filter((table) => tables.includes(table))
        .map((table) => ({ name: names.get(table.axes.id), file, ...axesToWpd(table) })),
      datasets: seriesIn(part).map(({ table, series, rows }) => ({
        name: series.name,
        axesName: names.get(table.axes.id) ?? '',
        file,
        colorRGB: [...[1, 3, 5].map((at) => parseInt(series.colour.slice(at, at + 2), 16)), 255],
        ...pointsOf(rows, table),
        autoDetectionData: null,
      })),
      measurements: groups(
        measurementsIn(part),
        ({ measurement }) => `${measurement.kind} ${measurement.axesId ?? ''}`,
      ).map(([, alike]) => {
        const { kind, axesId = '' } = alike[0].measurement;
        const data = alike.map(({ measurement }) => measurement.points.flatMap(({ px, py }) => [px, py]));
        return {
          type: MEASUREMENT_NAMES[kind],
          name: MEASUREMENT_NAMES[kind],
          axesName: names.get(axesId),
          file,
          data,
        };
      }),
    };
  });
  return JSON.stringify({
    version: [4, 2],
    axesColl: parts.flatMap(({ axes }) => axes),
    datasetColl: parts.flatMap(({ datasets }) => datasets),
    measurementColl: parts.flatMap(({ measurements }) => measurements),
  });
}

/** By axes id. Their datasets find their axes by name. */
function uniqueNames(tables: readonly Table[]): Map<string, string> {
  const names = new Map<string, string>();
  for (const { axes } of tables) {
    const taken = new Set(names.values());
    let name = axes.name || 'Axes';
    for (let copy = 2; taken.has(name); copy++) name = `${axes.name} (${copy})`;
    names.set(axes.id, name);
  }
  return names;
}

/** A snapped or typed point goes where its values lie, since they read every value from its pixel. */
function pointsOf(rows: readonly Row[], { axes, calibration }: Table) {
  const order = storedOrder(axes);
  const areBars = order.length === 1;
  const isLabelled = areBars || rows.some(({ label }) => label);
  const placeOf = (row: Row) => {
    const typed = row.typed && calibration?.toPixel(row);
    const { px, py } = typed && Number.isFinite(typed.px + typed.py) ? typed : row.landing;
    return { x: px, y: py };
  };
  const data = rows.map((row) => ({
    ...placeOf(row),
    metadata: isLabelled ? { label: row.label ?? (areBars ? String(row.index + 1) : '') } : undefined,
    value: [...order.map((name) => row[name]), ...(row.c === undefined ? [] : [row.c])],
  }));
  return { metadataKeys: isLabelled ? ['label'] : [], data };
}
