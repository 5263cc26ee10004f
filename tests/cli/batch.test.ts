// Batches on the built command line: folders, projects, manifests and pictures.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { range } from 'd3-array';
import { strToU8, zipSync } from 'fflate';
import sharp from 'sharp';
import { afterAll, describe, expect, test } from 'vitest';
import { once as lazily } from '../../src/core/once.ts';
import { setMarkText } from '../../src/core/project/edits/axes.ts';
import { together } from '../../src/core/project/edits/edit.ts';
import { removeFigure } from '../../src/core/project/edits/figures.ts';
import { reviewItems } from '../../src/core/project/review/items.ts';
import { tableOf } from '../../src/core/project/table/table.ts';
import { readAnyProject } from '../../src/formats/any-project.ts';
import { readProjectFile, writeProjectFile } from '../../src/formats/project-file.ts';
import { ENCODINGS } from '../images.ts';
import { disc } from '../marks.ts';
import { A4, DOSES, prose } from '../paper.ts';
import { frame, pdfOf, text } from '../pdf.ts';

const BIN = resolve('dist/cli/plotsnap.js');
const folder = mkdtempSync(join(tmpdir(), 'plotsnap-'));
afterAll(() => rmSync(folder, { recursive: true }));

const run = (...args) => spawnSync(process.execPath, [BIN, ...args], { cwd: folder, encoding: 'utf8' });
const read = (name) => readFileSync(join(folder, name));

function file(name, content) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), content);
  return name;
}

const chart = (labels) => `${frame(labels)} ${DOSES.map((share) => disc(share, '0 0.4 0')).join(' ')}`;
const [GOOD, DECLINED] = [chart(), chart({ y: ['0', '70', '20', '300', '45', '510'] })];

test('one page of a paper gives its chart with its caption, and names its figure without axes', () => {
  const page = [
    `q 0.8 0 0 0.8 130 520 cm ${GOOD} Q`,
    text('Figure 1. Five samples.', 70, 515, { size: 9 }),
    prose(490, 8),
    '0.7 0.3 0.2 rg 180 200 m 300 370 l 420 200 l f 0 g',
    text('Figure 2. The vessel.', 70, 180, { size: 9 }),
    prose(150, 6),
  ].join('\n');
  file('page/one.pdf', pdfOf([page], { size: A4 }));
  file('page/two.pdf', pdfOf([page, prose(770, 30)], { size: A4 }));
  run('digitize', 'page', '--out', 'page.plotsnap', '--manifest', 'page.json');
  const project = readProjectFile(read('page.plotsnap'));
  const charts = project.figures.filter(({ series }) => series[0].points.size());
  expect(charts.map(({ caption }) => caption)).toEqual(Array(2).fill(expect.stringContaining('Five samples.')));
  const skipped = { code: 'no-chart', text: expect.stringContaining('Figure 2” on page 1') };
  expect(JSON.parse(read('page.json')).files[1]).toEqual({ file: 'two.pdf', status: 'doubtful', doubts: [skipped] });
  expect(reviewItems(project)).toContainEqual(expect.objectContaining(skipped));
});

describe('a folder', () => {
  const ARGS = ['digitize', 'charts', '--out', 'charts/run.plotsnap', '--manifest', 'charts/files.json'];
  const batch = lazily(async () => {
    file('charts/one/fig.pdf', pdfOf([GOOD]));
    file('charts/two/fig.pdf', pdfOf([DECLINED]));
    file('charts/bad.png', 'no image');
    file('charts/blank.png', await ENCODINGS.PNG());
    file('charts/notes.txt', 'words');
    file('charts/.hidden.png', 'no image');
    return { ...run(...ARGS), project: readProjectFile(read('charts/run.plotsnap')) };
  });

  test('gives a manifest with the status and the coded doubts of each chart file', async () => {
    const { status, stderr } = await batch();
    expect([status, stderr]).toEqual([1, expect.stringContaining('1 file of other kinds: notes.txt')]);
    expect(JSON.parse(read('charts/files.json')).files).toMatchObject([
      { file: 'bad.png', status: 'failed', doubts: [{ code: 'failed-file', text: expect.stringMatching(/^It is/) }] },
      { file: 'blank.png', status: 'failed', doubts: [{ code: 'failed-figure', text: 'No X and Y axes were found.' }] },
      { file: 'one/fig.pdf', status: 'done', doubts: [] },
      { file: 'two/fig.pdf', status: 'failed', doubts: [{ code: 'axes-declined', figure: 'two/fig' }] },
    ]);
  });

  test('gives a project in which two typed values finish a declined figure', async () => {
    const { project } = await batch();
    expect(project.figures.map(({ name }) => name)).toEqual(['blank', 'one/fig', 'two/fig']);
    expect(
      reviewItems(project)
        .slice(0, 3)
        .map(({ code }) => code),
    ).toEqual(['failed-file', 'failed-figure', 'axes-declined']);
    const [{ id, y }] = project.figures[2].axes;
    const typed = together('', ...y.marks.map((mark, k) => setMarkText(id, mark.id, String(100 * k))));
    const figure = typed.apply(project).figures[2];
    expect(tableOf(figure, figure.axes[0]).series[0].rows).toMatchObject(
      DOSES.map(([u, v]) => ({ x: expect.closeTo(10 * u, 1), y: expect.closeTo(100 * v, 1) })),
    );
  });

  test('is exported without a value from axes in doubt, and with a word on all that is missing', async () => {
    await batch();
    const { stdout, stderr } = run('export', 'charts/run.plotsnap', '--format', 'json');
    const values = JSON.parse(stdout).series.flatMap(({ points }) => points.flatMap(({ y }) => y ?? []));
    expect(values).toEqual(DOSES.map(([, v]) => expect.closeTo(100 * v, 1)));
    expect(stderr).toMatch(/bad\.png: It is neither.*blank: No X and Y.*two\/fig: The Y labels/s);
  });

  test('is not read again, nor are the outputs that lie in it', async () => {
    await batch();
    mkdirSync(join(folder, 'charts/seen'));
    run('export', 'charts/run.plotsnap', '--format', 'png', '--out', 'charts/seen');
    expect(readdirSync(join(folder, 'charts/seen'))).toEqual([
      'run, blank.png',
      'run, one-fig.png',
      'run, two-fig.png',
    ]);
    const state = () => [statSync(join(folder, 'charts/run.plotsnap')).mtimeMs, String(read('charts/files.json'))];
    const before = state();
    expect(run(...ARGS).stderr.match(/\[\d\/4\] .*: done before/g)).toHaveLength(3);
    expect(state()).toEqual(before);
  });
});

test('a paper that is killed half-way goes on from its last page, and keeps a deletion', async () => {
  const pages = 8;
  const args = ['digitize', dirname(file('papers/long.pdf', pdfOf(Array(pages).fill(GOOD)))), '--out', 'long.plotsnap'];
  const child = spawn(process.execPath, [BIN, ...args], { cwd: folder, stdio: 'ignore' });
  const ended = once(child, 'exit');
  const saved = () => readProjectFile(read('long.plotsnap'));
  const isUnderWay = () => existsSync(join(folder, 'long.plotsnap')) && saved().figures.length > 1;
  while (child.exitCode === null && !isUnderWay()) await sleep(10);
  child.kill('SIGKILL');
  await ended;
  const half = saved();
  expect(half.figures.length).toBeLessThan(pages);
  file('long.plotsnap', writeProjectFile(removeFigure(half.figures[0].id).apply(half)));

  expect(run(...args)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining(`after page ${half.figures.length}.`),
  });
  expect(saved().figures.map(({ page }) => page)).toEqual(range(2, pages + 1));
  expect(saved().figures[0].id).toBe(half.figures[1].id);
});

test.each([
  ['newer Plotsnap', zipSync({ 'project.json': strToU8('{"format":"plotsnap","version":99}') })],
  ['is damaged', readFileSync('tests/fixtures/format-3.plotsnap').subarray(0, 200)],
  ['not a Plotsnap project', Buffer.from('words')],
])('an --out that cannot be opened is left as it is: %s', (cause, bytes) => {
  const { status, stderr } = run('digitize', 'missing.png', '--out', file('old.plotsnap', bytes));
  expect([status, stderr, read('old.plotsnap').equals(bytes)]).toEqual([1, expect.stringContaining(cause), true]);
});

test.each([
  ['would overwrite it', ['--format', 'json', '--out', file('p.plotsnap', zipSync({ a: strToU8('a') }))]],
  ['Give --out a folder', ['b.png', '--format', 'png']],
  ['both the manifest and an output', ['--out', 'same.json', '--manifest', 'same.json']],
])('wrong usage is refused before any work: %s', (cause, args) => {
  expect(run('digitize', 'a.png', ...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
});

test('the JSON opens as a project, and its picture has the overlay on the points', async () => {
  const { stdout } = run('digitize', file('good.pdf', pdfOf([GOOD])), '--format', 'json', '--manifest', 'good.files');
  expect(JSON.parse(read('good.files')).files).toEqual([{ file: 'good.pdf', status: 'done', doubts: [] }]);
  const { project } = await readAnyProject(Buffer.from(stdout), 'good.json', '');
  expect(project.figures[0].series[0].points.size()).toBe(DOSES.length);

  expect(run('digitize', 'good.pdf', '--out', 'good.png').status).toBe(0);
  for (const { px, py } of JSON.parse(stdout).series[0].points) {
    const near = { left: Math.round(px) - 25, top: Math.round(py) - 25, width: 50, height: 50 };
    const rgb = await sharp(read('good.png')).extract(near).removeAlpha().raw().toBuffer();
    // The chart has only green on white.
    expect(range(0, rgb.length, 3).some((k) => Math.max(rgb[k], rgb[k + 2]) > rgb[k + 1] + 60)).toBe(true);
  }
});

test('calibrate gives the axis that it could read, and digitize refuses the other', () => {
  const { status, stdout } = run('calibrate', file('declined.pdf', pdfOf([DECLINED])));
  const { x, y } = JSON.parse(stdout);
  expect([status, x.points.map(({ value }) => value), y.points]).toEqual([3, [0, 2, 4, 6, 8, 10], undefined]);
  expect(y).toMatchObject({
    doubt: expect.stringContaining('do not agree'),
    ticks: range(6).map((k) => ({ px: 300, py: 900 - 150 * k })),
  });
  expect(run('digitize', 'declined.pdf', '--axes', file('part.json', stdout)).stderr).toContain(
    'y.points needs at least 2',
  );
});
