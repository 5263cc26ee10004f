// Every file that we export opens again as what it is.
import { strFromU8, strToU8 } from 'fflate';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { createSeries } from '../../src/core/project/create.ts';
import { AffineCoordinateSequence } from '../../src/core/geometry/affine-coordinate-sequence.ts';
import { tableOf, tablesOf, valuesOf } from '../../src/core/project/table/table.ts';
import { readAxesJson } from '../../src/formats/axes-json.ts';
import { decodeText } from '../../src/formats/decode-text.ts';
import { DEFAULT_EXPORT_OPTIONS, EXPORT_FORMATS } from '../../src/formats/export/formats.ts';
import { placedSeries } from '../../src/formats/known-series.ts';
import { digitizerOf } from '../../src/formats/other-projects.ts';
import { readTable } from '../../src/formats/table/read.ts';
import { seriesInTable } from '../../src/formats/table/series.ts';
import { readWorkbook } from '../../src/formats/table/workbook.ts';
import { CASES, marks } from '../axes-cases.ts';
import { projectWith } from '../projects.ts';

const picture = sharp({ create: { width: 400, height: 300, channels: 3, background: '#fff' } }).png();
const PNG = new Uint8Array(await picture.toBuffer());

const X = { title: 'Time', unit: 'h', ...marks([100, 500, 0], [700, 500, 6]) };
const Y = { title: 'Mass', unit: 'g', ...marks([100, 500, 0], [100, 100, 4]) };
const categories = (...places) => ({
  scale: 'category',
  categories: places.map(([px, py], k) => ({ px, py, name: ['Liver', 'Lung'][k] })),
});

/** Two series of two points on these axes. `detailsAt` takes a function from an offset to a pixel. */
function projectOn(
  json,
  {
    detailsAt,
    z,
    places = [
      [420, 300],
      [480, 260],
    ],
    ...like
  } = {},
) {
  const base = projectWith();
  const axes = readAxesJson(JSON.stringify(json));
  const series = ['Drug', 'Sham'].map((name, k) => {
    const own = places.map(([px, py]) => (json.y?.categories ? [px + 40 * k, py] : [px, py + 40 * k]));
    const details = own.map(([px, py], n) => [n, detailsAt?.((dx, dy) => ({ px: px + dx, py: py + dy }))]);
    const points = new AffineCoordinateSequence(own.flat(), z && Float64Array.from(z));
    return { ...createSeries(axes.id, []), name, points, details: new Map(detailsAt ? details : []), ...like };
  });
  return { ...base, figures: [{ ...base.figures[0], axes: [axes], series }] };
}

const BARS = (at) => ({ yLow: at(0, 30), yHigh: at(0, -50), xLow: at(-10, 0), xHigh: at(20, 0) });
const box = (at) => ({ q1: at(20), q3: at(-20), outliers: [at(-90), at(-110)] });
const PROJECTS = {
  ...Object.fromEntries(Object.entries(CASES).map(([name, { axes }]) => [name, projectOn(axes)])),
  'ternary with titles': projectOn({
    ...CASES.ternary.axes,
    x: { title: 'Sand', unit: '%' },
    y: { title: 'Silt' },
    thirdTitle: 'Clay',
  }),
  'error bars': projectOn({ x: X, y: Y }, { detailsAt: BARS }),
  'a colour bar': projectOn(
    { x: X, y: Y, z: { title: 'Heat', unit: 'K', ...marks([750, 500, 0], [750, 100, 9]) } },
    { z: [2, 7] },
  ),
  boxes: projectOn(
    { x: categories([420, 500], [480, 500]), y: Y },
    { kind: 'boxes', detailsAt: (at) => ({ ...box((by) => at(0, by)), yLow: at(0, 50), yHigh: at(0, -50) }) },
  ),
  'boxes that lie flat': projectOn(
    { x: X, y: categories([100, 300], [100, 260]) },
    { kind: 'boxes', detailsAt: (at) => ({ ...box((by) => at(-by, 0)), xLow: at(-50, 0), xHigh: at(50, 0) }) },
  ),
  'stacked bars': projectOn(
    { x: categories([420, 500], [480, 500]), y: Y },
    { kind: 'bars', detailsAt: (at) => ({ base: at(0, 40) }) },
  ),
};

const written = (project, format, options) =>
  EXPORT_FORMATS[format].write(
    { project, tables: tablesOf(project), pictureOf: async () => PNG },
    { ...DEFAULT_EXPORT_OPTIONS, digits: 'full', ...options },
  );

// The wide form sorts by X.
const byPlace = (a, b) => a.pixel.px + a.pixel.py / 100 - b.pixel.px - b.pixel.py / 100;
const rounded = (_, value) => (typeof value === 'number' ? Number(value.toPrecision(7)) : value);
const contentsOf = (tables) =>
  tables.flatMap(({ series }) =>
    series.map(({ series: { name, kind }, rows }) =>
      JSON.parse(JSON.stringify({ name, kind, rows: rows.toSorted(byPlace).map(valuesOf) }, rounded)),
    ),
  );

/** The table with the file's series in the place of its own. */
function laidOver(project, bytes, table = tablesOf(project)[0]) {
  const text = bytes[1] === 75 ? readWorkbook(bytes).text : decodeText(bytes).text;
  const { axes, calibration } = table;
  const read = readTable(text, table);
  const series = seriesInTable(read, axes, calibration).map(({ name, points }) =>
    placedSeries({ ...createSeries(axes.id, []), name }, points, axes, calibration),
  );
  return { ...tableOf({ ...project.figures[0], series }, axes), elsewhere: read.elsewhere };
}

const opened = async (bytes) => (await digitizerOf(bytes).reader())(bytes, 'again.json');

describe.each(Object.entries(PROJECTS))('%s', (_, project) => {
  const wanted = contentsOf(tablesOf(project));

  test.each([
    ['csv', 'long'],
    ['csv', 'wide'],
    ['csv', 'long', { separator: ';', decimalMark: ',', pixels: true, uncertainty: true, unsnappedX: true }],
    ['tsv', 'wide'],
    ['xlsx', 'long'],
  ])('%s, %s, gives the same series', async (format, form, options) => {
    expect(contentsOf([laidOver(project, await written(project, format, { form, ...options }))])).toEqual(wanted);
  });

  test('the summary gives the same groups and points', async () => {
    const centres = (all) => all.map(({ name, rows }) => [name, rows.map(({ x, y }) => [x, y])]);
    const again = laidOver(project, await written(project, 'csv', { form: 'summary' }));
    expect(centres(contentsOf([again]))).toEqual(centres(wanted));
  });

  test.each(['json', 'report'])('%s gives the same project', async (format) => {
    expect(contentsOf(tablesOf((await opened(await written(project, format))).project))).toEqual(wanted);
  });
});

describe('of several figures', () => {
  const figures = [PROJECTS['error bars'], PROJECTS.boxes, PROJECTS.dates].map(({ figures: [figure] }, k) => ({
    ...figure,
    name: `Figure ${k + 1}`,
  }));
  const project = {
    name: 'paper',
    sources: figures.map(({ sourceId: id }) => ({ id, name: 'a', bytes: PNG })),
    figures,
  };

  test.each([
    ['csv', 'long'],
    ['csv', 'wide'],
    ['xlsx', 'long'],
  ])('%s, %s, gives each figure its own series, and counts the rest', async (format, form) => {
    const bytes = await written(project, format, { form });
    for (const table of tablesOf(project)) {
      const again = laidOver(project, bytes, table);
      expect(contentsOf([again])).toEqual(contentsOf([table]));
      expect(again.elsewhere).toEqual(
        form === 'long' ? { count: 8, of: 'row' } : { count: expect.any(Number), of: 'column' },
      );
    }
  });

  test.each(['json', 'report'])('%s gives every figure', async (format) => {
    const { project: again } = await opened(await written(project, format));
    expect(again.figures.map(({ name }) => name)).toEqual(['Figure 1', 'Figure 2', 'Figure 3']);
    expect(contentsOf(tablesOf(again))).toEqual(contentsOf(tablesOf(project)));
  });
});

test.each(['long', 'summary'])('the %s form may have its columns moved, and its titles in capitals', async (form) => {
  const [titles, ...lines] = strFromU8(await written(PROJECTS.polar, 'csv', { form }))
    .trim()
    .split('\r\n');
  const moved = [titles.toUpperCase(), ...lines].map((line) => line.split(',').reverse().join()).join('\n');
  expect(contentsOf([laidOver(PROJECTS.polar, strToU8(moved))])).toEqual(contentsOf(tablesOf(PROJECTS.polar)));
});

test('on axes with other titles, error bars stay on their own axis', async () => {
  const bare = projectWith();
  const again = laidOver(bare, await written(PROJECTS['error bars'], 'csv'));
  expect(contentsOf([again])).toEqual(contentsOf(tablesOf(PROJECTS['error bars'])));
});

test('from JSON, a snapped point keeps its X, and a typed one what was measured', async () => {
  const snapped = projectWith({ snap: '1', series: { A: [[205, 300]] } });
  const typed = projectOn({ x: X, y: Y }, { detailsAt: () => ({ typed: { y: 9 } }) });
  const firstRow = async (project) =>
    contentsOf(tablesOf((await opened(await written(project, 'json'))).project))[0].rows[0];
  expect(await firstRow(snapped)).toMatchObject({ x: 1, y: 2 });
  expect(await firstRow(typed)).toMatchObject({ y: 9, typed: ['y'], measured: { y: 2 } });
});

test('a report lies over its own pictures, and holds no series that it does not show', async () => {
  const {
    figures: [figure],
    ...rest
  } = PROJECTS['error bars'];
  const other = PROJECTS.dates.figures[0];
  const project = {
    ...rest,
    figures: [{ ...figure, axes: [...figure.axes, ...other.axes], series: [...figure.series, ...other.series] }],
  };
  const exported = { project, tables: tablesOf(project).slice(0, 1), pictureOf: async () => PNG };
  const { project: again } = await opened(await EXPORT_FORMATS.report.write(exported, DEFAULT_EXPORT_OPTIONS));
  expect([again.sources[0].bytes, again.figures[0].placement]).toEqual([PNG, [2, 0, 0, 2, 0, 0]]);
  expect(again.figures[0].series).toHaveLength(2);
});

test.each([
  ['json', (text) => text.slice(0, -40), 'cut short'],
  ['json', (text) => text.replace('"px":420', '"px":"far"'), 'series.0.points.0.px is missing or not valid'],
  ['report', (text) => text.replace(/<meta name="plotsnap".*?>/, ''), 'only for reading'],
  ['report', (text) => text.slice(0, text.indexOf('<svg')), 'is missing'],
])('a damaged %s is refused with its cause', async (format, damage, cause) => {
  const text = strFromU8(await written(PROJECTS['error bars'], format));
  await expect(opened(strToU8(damage(text)))).rejects.toThrow(cause);
});

test('from JSON, points whose axes were not set keep their places beside the others', async () => {
  const parts = [{}, { y: ['', ''] }].map((axes) => projectWith({ ...axes, series: { A: [[400, 300]] } }));
  const figures = parts.map(({ figures: [figure] }, k) => ({ ...figure, name: `Figure ${k}` }));
  const { project } = await opened(await written({ ...parts[0], figures }, 'json'));
  expect(tablesOf(project).map(({ series }) => valuesOf(series[0].rows[0]))).toMatchObject([
    { x: 3, y: 2 },
    { x: NaN, px: 400, py: 300 },
  ]);
});

test('lists that hold no points are refused as what they are', async () => {
  const measurements = await written(PROJECTS.dates, 'measurements');
  expect(() => laidOver(PROJECTS.dates, measurements)).toThrow('a list of measurements, and holds no points');
  expect(() => laidOver(PROJECTS.dates, strToU8('arm,time,event\r\nDrug,2,1\r\n'))).toThrow('a list of patients');
});

test.each([
  [
    'ternary with titles',
    ['<td>Corners</td><td>C</td><td></td><td></td><td>400.00, 100.00<', 'Sand (%), Silt and Clay, which add up to 100'],
  ],
  ['polar', ['<td>Centre</td><td></td><td></td><td>400.00, 300.00<', 'in degrees, and run anticlockwise']],
  ['a colour bar', ['<td>Heat (K)</td><td>Z2</td><td>linear</td><td>9</td><td>750.00, 100.00<']],
  ['broken', ['linear, through every mark']],
])('the report has the calibration of %s', async (name, parts) => {
  const text = strFromU8(await written(PROJECTS[name], 'report'));
  for (const part of parts) expect(text).toContain(part);
});

test.each([
  ['error bars', 'the error bars of “Drug” and “Sham”.'],
  ['a colour bar', 'the Z of “Drug” and “Sham”.'],
  ['boxes', 'nor for the quartiles and outliers of'],
  ['stacked bars', 'the bars’ bases of'],
  ['polar', undefined],
])('WebPlotDigitizer’s format says what it lacks of %s', (name, lack) => {
  const said = EXPORT_FORMATS.wpd.omissions({ project: PROJECTS[name], tables: tablesOf(PROJECTS[name]) });
  expect(said).toEqual(lack ? [expect.stringContaining(lack)] : []);
});

test('JSON gives a floating bar its two ends', async () => {
  const { series } = JSON.parse(new TextDecoder().decode(await written(PROJECTS['stacked bars'], 'json')));
  const floating = series.flatMap(({ points }) => points).filter(({ yLow }) => yLow !== undefined);
  expect(floating.length).toBeGreaterThan(0);
  expect(floating.map(({ yLow, yHigh }) => [yLow, yHigh])).toEqual(floating.map(({ base, y }) => [base, y]));
});
