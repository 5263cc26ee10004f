// `plotsnap mcp`, as an assistant's program would call it.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { range } from 'd3-array';
import sharp from 'sharp';
import { afterAll, expect, test } from 'vitest';
import { SAMPLES } from '../../scripts/sample-charts.js';
import { readProjectFile } from '../../src/formats/project-file.ts';
import { line } from '../marks.ts';
import { CAPTIONS, paper, RISE } from '../paper.ts';
import { frame, pdfOf } from '../pdf.ts';
import { meansPage } from '../studies.ts';

const SAMPLE = resolve('src/app/samples/time-course.png');
const folder = mkdtempSync(join(tmpdir(), 'plotsnap-'));
const client = new Client({ name: 'test', version: '1' });
const args = [resolve('dist/cli/plotsnap.js'), 'mcp'];
await client.connect(new StdioClientTransport({ command: process.execPath, args, cwd: folder }));

afterAll(async () => {
  await client.close();
  rmSync(folder, { recursive: true });
});

function fileOf(name, content) {
  writeFileSync(join(folder, name), content);
  return name;
}

async function call(name, given) {
  const { isError, content } = await client.callTool({ name, arguments: given });
  if (isError) throw new Error(content[0].text);
  return { ...JSON.parse(content[0].text), image: content[1] && Buffer.from(content[1].data, 'base64') };
}

test('each tool is described, and the SDK has its notice', async () => {
  const { tools } = await client.listTools();
  expect(tools.map(({ name }) => name)).toEqual(expect.arrayContaining(['list_charts', 'digitize', 'view']));
  for (const { description, inputSchema } of tools) {
    expect(description.length).toBeGreaterThan(80);
    expect(inputSchema.properties).toHaveProperty('file');
  }
  expect(readFileSync('dist/cli/third-party-notices.txt', 'utf8')).toContain('@modelcontextprotocol/sdk');
});

test('the charts of a paper are listed with their captions, and each can be digitized', async () => {
  const file = fileOf('paper.pdf', await paper());
  const { charts } = await call('list_charts', { file });
  expect(charts).toMatchObject([
    { page: 2, figure: 1, name: 'Figure 1', caption: CAPTIONS[0] },
    { page: 2, figure: 2, name: 'Figure 2' },
    { page: 3, figure: 1, name: 'Figure 3' },
  ]);
  const { series } = await call('digitize', { file, page: 2, figure: 2 });
  expect(series[0].points.map(({ y }) => y)).toEqual([30, 75, 50].map((y) => expect.closeTo(y, 1)));
});

test('a long list is cut, and says where to go on', async () => {
  const file = fileOf('long.pdf', pdfOf(range(70).map(() => '')));
  expect((await call('list_charts', { file })).cut).toContain('fromPage 61');
  expect((await call('list_charts', { file, fromPage: 61 })).cut).toBeUndefined();
});

test('rough clicks give measured points, and corrections last', async () => {
  const { xs, series: drawn } = SAMPLES['time-course'];
  const file = SAMPLE;
  const first = await call('digitize', { file });
  const { px, py } = first.series[0].points[3];
  const beside = { px: px + 3, py: py - 2 };
  await expect(call('add_series', { file, at: [beside] })).rejects.toThrow('That is series 1, “Treated”, already');

  const less = await call('edit_series', { file, series: 1, removeAt: [beside] });
  expect(less.series[0].pointCount).toBe(xs.length - 1);
  const more = await call('edit_series', { file, series: 1, addAt: [beside] });
  expect(more.series[0].points[3]).toMatchObject({ px: expect.closeTo(px, 0), py: expect.closeTo(py, 0) });

  await call('delete_series', { file, series: 1 });
  await call('add_series', { file, at: [beside], name: 'Drug <A>' });
  expect((await call('digitize', { file })).series).toMatchObject([
    { series: 2, name: 'Control' },
    { series: 3, name: 'Drug <A>' },
  ]);
  const { points } = await call('get_points', { file, series: 3, snapX: xs.join('; ') });
  expect(points).toMatchObject(xs.map((x, k) => ({ x, y: expect.closeTo(drawn.Treated[k], 0.8) })));
});

test('a crop says which pixels it shows, and its overlay lies on the point', async () => {
  const { px, py } = (await call('digitize', { file: SAMPLE })).series[0].points[2];
  const box = { left: px - 30, top: py - 50, right: px + 70, bottom: py + 20 };
  const [bare, drawn] = await Promise.all([false, true].map((overlay) => call('view', { file: SAMPLE, box, overlay })));
  const { left, top, zoom } = drawn.picture;
  const near = {
    left: Math.round((px - left) * zoom) - 1,
    top: Math.round((py - top) * zoom) - 1,
    width: 3,
    height: 3,
  };
  const [ink, ring] = await Promise.all([bare, drawn].map(({ image }) => sharp(image).extract(near).raw().toBuffer()));
  expect(zoom).toBeGreaterThan(8);
  expect(Math.min(...ink.subarray(0, 3))).toBeLessThan(200);
  expect(ring).not.toEqual(ink);
});

test('typed tick values finish axes that were declined', async () => {
  const file = fileOf('broken.pdf', pdfOf([`${frame({ y: ['0', '70', '20', '300', '45', '510'] })} ${line(RISE)}`]));
  const { axes, doubts } = await call('digitize', { file });
  expect([axes[0].isSet, doubts[0].code]).toEqual([false, 'axes-declined']);
  const ticks = axes[0].y.ticks.map(({ px, py }, k) => ({ px: px - 2, py: py + 4, value: 100 * k }));
  const same = ticks.map((tick) => ({ ...tick, value: 5 }));
  await expect(call('set_axis', { file, axis: 'y', ticks: same })).rejects.toThrow('left as it was');
  expect((await call('set_axis', { file, axis: 'y', ticks, scale: 'linear' })).doubts).toEqual([]);
  const { points } = await call('get_points', { file, series: 1, snapX: '4' });
  expect(points).toMatchObject([{ x: 4, y: expect.closeTo(50, 1) }]);
});

test('a curve is read a part at a time, on axes that were typed where the chart has none', async () => {
  const wave = range(300).map((k) => [k / 300, 0.5 + 0.3 * Math.sin(k / 30)]);
  const file = fileOf('bare.pdf', pdfOf([line(wave, '0.8 0 0 RG 1.5 w')]));
  const chart = { file, figure: 0 };
  expect((await call('digitize', chart)).remarks[0]).toContain('No X and Y axes were found');
  const tick = (u, v, value) => ({ px: 300 + 1050 * u, py: 900 - 750 * v, value });
  await call('set_axis', { ...chart, axis: 'x', ticks: [tick(0, 0, 0), tick(1, 0, 10)], scale: 'linear' });
  await call('set_axis', { ...chart, axis: 'y', ticks: [tick(0, 0, 1), tick(0, 1, 100)], scale: 'log' });
  const [{ pointCount }] = (await call('digitize', chart)).series;
  const [first, rest] = await Promise.all([0, 200].map((from) => call('get_points', { ...chart, series: 1, from })));
  expect([first.cut, first.points.length + rest.points.length]).toEqual([
    expect.stringContaining('from 200'),
    pointCount,
  ]);
  expect(first.points[0].y).toBeCloseTo(10, 0);
});

test('what an assistant says of error bars gives the SD, and is saved in a project', async () => {
  const file = fileOf('means.pdf', pdfOf([meansPage()]));
  await call('digitize', { file });
  const { series } = await call('edit_series', { file, series: 1, name: 'High dose', errorBars: 'se', n: 100 });
  const [{ y, yHigh, sd }] = series[0].points;
  expect(sd).toBeCloseTo(10 * (yHigh - y), 1);

  await call('save', { out: 'means.plotsnap', file });
  const [figure] = readProjectFile(readFileSync(join(folder, 'means.plotsnap'))).figures;
  expect(figure.series[0]).toMatchObject({ name: 'High dose', spread: { meaning: 'se', n: 100 } });
  await expect(call('save', { out: 'means.plotsnap' })).rejects.toThrow('exists');
  await expect(call('save', { out: file, overwrite: true })).rejects.toThrow('is an input');
});

test.each([
  ['digitize', { file: 'missing.png' }, 'missing.png: No such file'],
  ['digitize', { file: '.' }, 'It is a folder'],
  ['digitize', { file: SAMPLE, page: 2 }, 'There is no page 2'],
  ['digitize', { file: SAMPLE, figure: 2 }, 'There is no figure 2'],
  ['digitize', { file: SAMPLE, colour: 'red' }, 'colour'],
  ['add_series', { file: SAMPLE, at: [{ px: 5000, py: 1 }] }, 'outside the figure'],
  ['edit_series', { file: SAMPLE, series: 9 }, 'There is no series 9'],
  ['view', { file: SAMPLE, box: { left: 50, top: 0, right: 10, bottom: 10 } }, 'holds nothing'],
])('an error names its cause: %s %#', async (name, given, cause) => {
  await expect(call(name, given)).rejects.toThrow(cause);
});
