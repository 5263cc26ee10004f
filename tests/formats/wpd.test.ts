import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { changeAxis } from '../../src/core/project/edits/axes.ts';
import { tablesOf } from '../../src/core/project/table/table.ts';
import { readAxesJson } from '../../src/formats/axes-json.ts';
import { isWpdProject } from '../../src/formats/wpd/detect.ts';
import { readWpdProject } from '../../src/formats/wpd/read.ts';
import { wpdText } from '../../src/formats/wpd/write.ts';
import { CASES } from '../axes-cases.ts';
import { axesOf, firstTable, projectWith } from '../projects.ts';
import { wpdDocument, wpdTar } from '../wpd.ts';

const PNG = readFileSync('src/app/samples/time-course.png');
const read = (file) =>
  readWpdProject(new Uint8Array(Buffer.isBuffer(file) ? file : Buffer.from(JSON.stringify(file))), 'old.tar');
const rowsOf = (project) =>
  tablesOf(project).flatMap((table) =>
    table.series.flatMap(({ series, rows }) =>
      rows.map(({ x, y, label }) => [series.name, +x.toPrecision(9), +y.toPrecision(9), label]),
    ),
  );

test('a tar keeps its image, names, colours, labels and measurements, and its values are worked out anew', () => {
  expect(isWpdProject(wpdTar(PNG))).toBe(true);
  const { project, leftOut } = read(wpdTar(PNG));
  expect(rowsOf(project)).toEqual([
    ['Treated', 12.5, 50, 'peak'],
    ['Control', 5, 20, undefined],
  ]);
  expect(project.figures[0]).toMatchObject({
    width: 1200,
    series: [{ colour: '#c80000' }, {}],
    measurements: [{ kind: 'distance' }],
  });
  expect([project.sources[0].mediaType, leftOut]).toEqual([
    'image/png',
    [expect.stringContaining('own values differ')],
  ]);
});

test('JSON alone opens, and says that the image is missing', () => {
  const { project, leftOut } = read(wpdDocument());
  expect([rowsOf(project)[1], leftOut]).toEqual([
    ['Control', 5, 20, undefined],
    expect.arrayContaining([expect.stringContaining('is not in the file')]),
  ]);
});

test('noRotation keeps the axes square', () => {
  const [axes] = wpdDocument().axesColl;
  axes.calibrationPoints[1].py = 642;
  const yWith = (noRotation) => rowsOf(read(wpdDocument({ axesColl: [{ ...axes, noRotation }] })).project)[0][2];
  expect([yWith(true), yWith(false)]).toEqual([50, 50 - (49 / 640) * 100]);
});

test.each(['dates', 'times of day', 'polar', 'pixels'])(
  '%s axes come back from their export with the same values',
  (name) => {
    const { axes, probes } = CASES[name];
    const plain = projectWith({ series: { a: probes.map(([px, py]) => [px, py]) } });
    const [figure] = plain.figures;
    const project = {
      ...plain,
      figures: [{ ...figure, axes: [{ ...readAxesJson(JSON.stringify(axes)), id: figure.axes[0].id }] }],
    };
    expect(rowsOf(read(JSON.parse(wpdText({ project, tables: tablesOf(project) }))).project)).toEqual(rowsOf(project));
  },
);

test('a tar that is cut short, or holds something else, is refused', () => {
  expect(() => read(wpdTar(PNG).subarray(0, 1700))).toThrow(/cut short|damaged|not valid/);
  expect(() => read(wpdTar(PNG, [1, 2]))).toThrow(/WebPlotDigitizer/);
});

test.each([
  ['linear', [1e9, 1e9 + 0.001], 'log', [1e-30, 1e30]],
  ['log', [1e-300, 1e300], 'linear', [-1e12 - 1, -1e12]],
  ['linear', [1e-200, 3e-200], 'linear', [1e9, 1e9 + 0.001]],
])('%s %j against %s %j is exported, and comes back within a pixel', (xScale, x, scale, y) => {
  const plain = projectWith({
    x,
    xScale,
    y,
    series: {
      a: [
        [250, 420],
        [610, 130],
      ],
    },
  });
  const project = changeAxis(axesOf(plain).id, 'y', { scale }).apply(plain);
  const back = read(JSON.parse(wpdText({ project, tables: tablesOf(project) }))).project;
  const [before, after] = [project, back].map((each) => firstTable(each).series[0].rows);
  for (const name of ['x', 'y'])
    for (const [k, row] of before.entries())
      expect(Math.abs((after[k][name] - row[name]) / row.pixelSize[name])).toBeLessThan(0.5);
});
