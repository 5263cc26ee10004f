import { expect, test } from 'vitest';
import { tablesOf } from '../../src/core/project/table/table.ts';
import { readEngaugeProject } from '../../src/formats/engauge/read.ts';
import { digitizerOf } from '../../src/formats/other-projects.ts';
import { readProjectFile, writeProjectFile } from '../../src/formats/project-file.ts';
import { digOf, PLAIN_SYSTEM, system } from '../engauge.ts';
import { ENCODINGS, SIZE } from '../images.ts';

const PNG = await ENCODINGS.PNG();
const read = (systems, method) => readEngaugeProject(digOf(PNG, systems, method), 'old.dig');
const valuesIn = (project) =>
  tablesOf(project).flatMap(({ series }) => series.flatMap(({ rows }) => rows.map(({ x, y }) => [x, y])));
const near = (pairs) => pairs.map((pair) => pair.map((value) => expect.closeTo(value, 6)));

/** A sheared and turned plane. */
const skewed = (u, v) => [100 + 30 * u + 8 * v, 90 - 5 * u - 20 * v];
const around = (degrees, distance) =>
  skewed(distance * Math.cos((degrees * Math.PI) / 180), distance * Math.sin((degrees * Math.PI) / 180));

test('the image, the names and the order of the points come along, also from version 6', () => {
  for (const systems of [system(PLAIN_SYSTEM), [system(PLAIN_SYSTEM)]]) {
    expect(digitizerOf(digOf(PNG, systems)).name).toBe('Engauge Digitizer');
    const { project, leftOut } = read(systems);
    expect([Buffer.from(project.sources[0].bytes), leftOut]).toEqual([PNG, []]);
    expect(project.figures).toMatchObject([{ name: 'old', ...SIZE, series: [{ name: 'Control', kind: 'markers' }] }]);
    expect(valuesIn(project)).toEqual(
      near([
        [2, 4],
        [5, 7],
      ]),
    );
  }
});

test.each([
  [
    'three points anywhere',
    {},
    (x, y) => skewed(x, y),
    [
      [0, 1],
      [3, 2],
      [1, -1],
    ],
    [2.5, 0.5],
  ],
  [
    'log axes',
    { ScaleXTheta: 1, ScaleYRadius: 1 },
    (x, y) => skewed(Math.log10(x), Math.log10(y)),
    [
      [0.1, 1],
      [100, 10],
      [1, 1000],
    ],
    [3, 50],
  ],
  [
    'a sheared polar chart',
    { Type: 1 },
    around,
    [
      [0, 0],
      [0, 2],
      [90, 1],
    ],
    [-135, 1.5],
  ],
  [
    'a clockwise one that starts at 5',
    { Type: 1, Coords: 5 },
    (x, y) => around(-x, y - 5),
    [
      [30, 6],
      [120, 7],
      [200, 7],
    ],
    [60, 6.5],
  ],
  [
    'a log radius',
    { Type: 1, Coords: 1, ScaleYRadius: 1 },
    (x, y) => around(x, Math.log10(y)),
    [
      [0, 1],
      [0, 100],
      [90, 100],
    ],
    [45, 30],
  ],
  [
    'radians',
    { Type: 1, UnitsTheta: 5 },
    (x, y) => around((180 * x) / Math.PI, y),
    [
      [0, 0],
      [0, 2],
      [1, 2],
    ],
    [2, 1],
  ],
])('%s', (_, coords, pixelOf, marked, value) => {
  const axes = marked.map((pair) => [...pixelOf(...pair), ...pair]);
  const { project } = read([system({ coords, axes, curves: { a: [pixelOf(...value)] } })]);
  expect(valuesIn(readProjectFile(writeProjectFile(project)))).toEqual(near([value]));
});

test('four points, whose other coordinate is a placeholder', () => {
  const axes = [
    [...skewed(1, -1), 10, 0, true],
    [...skewed(3, -1), 30, 0, true],
    [...skewed(2, 0), 0, 5],
    [...skewed(2, 2), 0, 7],
  ];
  expect(valuesIn(read([system({ axes, curves: { a: [skewed(0.5, 1)] } })], 1).project)).toEqual(near([[5, 6]]));
});

test('X runs along a tilted scale bar, and Y is negative below it', () => {
  const axes = [
    [10, 10, 0, 0],
    [50, 40, 5, 0],
  ];
  expect(valuesIn(read([system({ axes, curves: { a: [[20, 80]] } })], 2).project)).toEqual(near([[5, -5]]));
});

test('dates count seconds, and turns become degrees', () => {
  const dated = {
    ...PLAIN_SYSTEM,
    coords: { UnitsX: 3 },
    axes: [
      [20, 140, -864_000, 0],
      [220, 140, 0, 0],
      [20, 40, -864_000, 10],
    ],
  };
  const turning = {
    coords: { Type: 1, UnitsTheta: 6 },
    axes: [
      [...around(0, 0), 0, 0],
      [...around(0, 1), 0, 1],
      [...around(90, 1), 0.25, 1],
    ],
    curves: { a: [around(45, 2)] },
  };
  const { project, leftOut } = read([system(dated), system(turning)]);
  expect(valuesIn(project)).toEqual(
    near([
      [Date.UTC(1969, 11, 24), 4],
      [Date.UTC(1969, 11, 27), 7],
      [45, 2],
    ]),
  );
  expect(leftOut).toEqual([expect.stringContaining('UTC'), 'The angles of “Axes 2” are now in degrees.']);
});

test('points that were joined on purpose are a curve', () => {
  expect(read([system({ ...PLAIN_SYSTEM, connectAs: 3 })]).project.figures[0].series[0].kind).toBe('curve');
});

test.each([
  [{ axes: PLAIN_SYSTEM.axes.slice(1) }],
  [
    {
      axes: [
        [0, 0, 0, 0],
        [10, 10, 1, 1],
        [20, 20, 2, 2],
      ],
    },
  ],
  [{ coords: { ScaleXTheta: 1 } }],
])('axes that give no scale are named, and the points stay: %j', (change) => {
  const { project, leftOut } = read([system({ ...PLAIN_SYSTEM, ...change })]);
  expect(leftOut).toEqual([expect.stringContaining('give no values yet')]);
  expect(readProjectFile(writeProjectFile(project)).figures[0].series[0].points.size()).toBe(2);
});

test.each([
  [Buffer.from([0, 0, 0xca, 0xfe, 0, 0, 0, 5]), 'binary project of Engauge Digitizer 5'],
  [Buffer.from('<?xml version="1.0"?><ErrorReport/>'), 'error report'],
  [digOf(PNG, system(PLAIN_SYSTEM)).subarray(0, 900), 'cut short'],
  [digOf(Buffer.alloc(0), system(PLAIN_SYSTEM)), 'image is missing'],
  [digOf(PNG, system({ ...PLAIN_SYSTEM, curves: { a: [['left', 3]] } })), 'no valid PositionScreen'],
])('what cannot be opened is refused by its cause: %#', async (bytes, cause) => {
  const reader = await digitizerOf(bytes).reader();
  expect(() => reader(bytes, 'old.dig')).toThrow(cause);
});
