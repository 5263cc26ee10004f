import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { tablesOf } from '../../src/core/project/table/table.ts';
import { DEFAULT_EXPORT_OPTIONS, EXPORT_FORMATS } from '../../src/formats/export/formats.ts';
import { sheetOf } from '../../src/formats/sheet.ts';
import { projectWith } from '../projects.ts';
import { sheetsOf } from '../workbook.ts';

const project = projectWith({ snap: '0.3', series: { '=1+1': [[131, 350]], '<b>2020-01-02': [[129, 100]] } });
const written = (format) =>
  EXPORT_FORMATS[format].write({ project, tables: tablesOf(project) }, DEFAULT_EXPORT_OPTIONS);

test('TSV has the cells of the CSV', async () => {
  expect(strFromU8(await written('tsv'))).toBe("series\tx\ty\r\n'=1+1\t0.3\t1.500\r\n<b>2020-01-02\t0.3\t4.000\r\n");
});

test('JSON has the axes, and each point at full precision with its pixel', async () => {
  const { axes, series } = JSON.parse(strFromU8(await written('json')));
  expect(axes.y).toEqual({
    scale: 'linear',
    points: [
      { px: 100, py: 500, value: 0 },
      { px: 100, py: 100, value: 4 },
    ],
  });
  expect(series[0]).toEqual({ name: '=1+1', kind: 'markers', points: [{ x: 0.3, y: 1.5, px: 131, py: 350 }] });
});

test('in a workbook, names are text and values are numbers', async () => {
  const parts = unzipSync(await written('xlsx'));
  const [sheet, strings] = ['xl/worksheets/sheet1.xml', 'xl/sharedStrings.xml'].map((name) => strFromU8(parts[name]));
  expect(sheet).not.toContain('<f>');
  expect(sheet).toMatch(/r="A2"[^>]*t="s".*r="B2"[^>]*><v>0\.3<\/v>/);
  expect(strings).toMatch(/>=1\+1<.*>&lt;b&gt;2020-01-02</);
});

test('a workbook has a sheet for each figure, under a name that Excel takes', async () => {
  const names = ['data', "'Fig. 1/2: [a]?'", `${'x'.repeat(40)}, Figure 7`];
  const parts = names.map((name, k) => ({
    ...projectWith({ series: { A: [[200 + 100 * k, 400]] } }).figures[0],
    name,
  }));
  const several = { ...project, figures: parts };
  const sheets = sheetsOf(
    await EXPORT_FORMATS.xlsx.write({ project: several, tables: tablesOf(several) }, DEFAULT_EXPORT_OPTIONS),
  );
  expect(Object.keys(sheets)).toEqual(['Data', 'Figures', 'data (2)', 'Fig. 1 2   a', `…${'x'.repeat(20)}, Figure 7`]);
  expect([sheets.Data.length, sheets['Fig. 1 2   a'][1]]).toEqual([4, ['A', 2, 1]]);
});

// The axis is 600 pixels long.
test.each([
  ['2021-01-01', '2021-06-01', [118.8, 301], ['2021-01-31', '2021-03-18']],
  ['2021-01-01', '2021-01-31', [99.4, 200.5], ['2021-01-06', '2021-01-11']],
  ['2021-01-01', '2021-01-31', [99.4, 210.2], ['2021-01-06T00:00', '2021-01-11T12:00']],
  ['08:00', '18:00', [59.6, 93.2], ['09:00', '09:33']],
  ['08:00', '08:10', [63.2], ['08:01:03']],
  ['08:00:00', '08:00:06', [123.4], ['08:00:01.230']],
])('from %s to %s, dates have no more digits than a pixel resolves', (from, to, places, expected) => {
  const dated = projectWith({ x: [from, to], xScale: 'date', series: { A: places.map((px) => [100 + px, 300]) } });
  const sheet = sheetOf(tablesOf(dated), DEFAULT_EXPORT_OPTIONS);
  expect(sheet.slice(1).map(([, { text }]) => text)).toEqual(expected);
});
