import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { tablesOf } from '../../src/core/project/table.ts';
import { DEFAULT_EXPORT_OPTIONS, EXPORT_FORMATS } from '../../src/formats/export/formats.ts';
import { projectWith } from '../projects.ts';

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
