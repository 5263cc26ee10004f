// e2e/exports.spec.ts holds the formats of points to the same size.
import { range, sum } from 'd3-array';
import { expect, test } from 'vitest';
import { DEFAULT_EXPORT_OPTIONS, EXPORT_FORMATS } from '../../src/formats/export/formats.ts';
import { tablesOf } from '../../src/core/project/table/table.ts';
import { curvesWith, projectWith } from '../projects.ts';

const ROWS = 20_000;

async function rowsOf(project, format) {
  const bytes = await EXPORT_FORMATS[format].write({ project, tables: tablesOf(project) }, DEFAULT_EXPORT_OPTIONS);
  const [, ...lines] = new TextDecoder().decode(bytes).trim().split('\r\n');
  return lines.map((line) => line.split(','));
}

test('the measurements CSV holds all of 20,000 distances', async () => {
  const project = projectWith();
  const measurements = range(1, ROWS + 1).map((k) => ({
    id: String(k),
    kind: 'distance',
    points: [
      { px: 0, py: 0 },
      { px: k / 100, py: 0 },
    ],
  }));
  const rows = await rowsOf({ ...project, figures: [{ ...project.figures[0], measurements }] }, 'measurements');
  expect([rows.length, rows.at(-1)]).toEqual([ROWS, ['Distance 20000', 'length', '200', 'px']]);
});

test('the patients CSV holds all of 20,000 patients', async () => {
  // A quarter die at time 2, and another quarter at time 4.
  const Arm = [
    [100, 100],
    [300, 100],
    [300, 200],
    [500, 200],
    [500, 300],
    [700, 300],
  ];
  const survival = { kind: 'survival', censorMarks: [], atRisk: [{ time: 0, count: ROWS }] };
  const rows = await rowsOf(
    curvesWith({ y: [0, 1], series: { Arm }, like: { route: 'vector', survival } }),
    'patients',
  );
  expect([rows.length, sum(rows, ([, , event]) => Number(event))]).toEqual([ROWS, ROWS / 2]);
});
