// What a rerun does to a batch's project. The figures are made up, so that no chart is read.
import { copyFileSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { range, sum } from 'd3-array';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { plannerFor } from '../../src/cli/batch/plan.ts';
import { openSaver, restAfter } from '../../src/cli/batch/saver.ts';
import { removeFigure, renameFigure } from '../../src/core/project/edits/figures.ts';
import { blindCopy } from '../../src/core/project/extractions/blind-copy.ts';
import { compareWith, finishComparison } from '../../src/core/project/extractions/compare.ts';
import { withFailure } from '../../src/core/project/review/figure-doubts.ts';
import { readProjectFile, writeProjectFile } from '../../src/formats/project-file.ts';
import { stampNow } from '../../src/formats/stamp.ts';
import { projectWith, withFound } from '../projects.ts';

let [folder, out] = ['', ''];
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'plotsnap-'));
  out = join(folder, 'run.plotsnap');
});
afterEach(() => rmSync(folder, { recursive: true }));

const put = (name, content = name) => writeFileSync(join(folder, name), content);
const saved = () => readProjectFile(readFileSync(out));
const names = () => saved().figures.map(({ name }) => name);
const correct = (editOf) => writeFileSync(out, writeProjectFile(editOf(saved()).apply(saved())));
const rename = (index, name) => correct(({ figures }) => renameFigure(figures[index].id, name));
const remove = (index) => correct(({ figures }) => removeFigure(figures[index].id));

/** Each page of a file gives a figure that is named after the file's content. Gives each plan's action. */
async function run(files, { pages = 1, stopAt = pages, isLast, afterPage, change, ...options } = {}) {
  const saver = await openSaver(out, files);
  const planOf = plannerFor(saver.found, out, options);
  const actions = [];
  for (const name of files) {
    const { action, reading, source, from, foundFrom, error } = await planOf({ path: join(folder, name), name });
    actions.push(action);
    if (foundFrom) saver.add({ kind: 'found', from: foundFrom, path: reading.path });
    if (action === 'fail') saver.add({ kind: 'failed', reading, reason: error.message });
    for (const page of action === 'read' ? range(from.pagesRead + 1, stopAt + 1) : []) {
      const [found] = withFound(projectWith(), { points: [[300, 200]] }).figures;
      const figure = { ...found, sourceId: source.id, name: `${Buffer.from(source.bytes)}${pages > 1 ? page : ''}` };
      const result = {
        page,
        after: page - 1,
        pageCount: pages,
        isLast: isLast ?? page === pages,
        leftOut: [],
        figures: [change?.(figure) ?? figure],
      };
      saver.add({ kind: 'page', reading, source, page: result });
      if (afterPage) await saver.caughtUp().then(() => afterPage(page));
    }
  }
  await saver.finish();
  return actions;
}

test('a rerun reads only new files, in their places, and keeps corrections and deletions', async () => {
  ['a', 'b', 'c', 'd'].forEach((name) => put(name));
  await run(['a', 'c', 'd']);
  rename(0, 'mine');
  remove(2);
  expect(await run(['a', 'b', 'c', 'd'])).toEqual(['skip', 'read', 'skip', 'skip']);
  expect(names()).toEqual(['mine', 'b', 'c']);
});

test('a paper goes on after its last page, even if all of its figures were deleted', async () => {
  ['a', 'p'].forEach((name) => put(name));
  await run(['a']);
  await run(['a', 'p'], { pages: 4, stopAt: 2 });
  remove(1);
  remove(1);
  await run(['a', 'p'], { pages: 4 });
  expect(names()).toEqual(['a', 'p3', 'p4']);
});

test('runs for single pages add up, and a run for all takes the pages that are missing', async () => {
  put('p');
  await run(['p'], { pages: 3, stopAt: 1, isLast: true });
  rename(0, 'mine');
  await run(['p'], { page: 'all', pages: 3 });
  expect(await run(['p'])).toEqual(['skip']);
  await run(['p'], { page: 2 });
  await run(['p'], { page: 3 });
  expect(names()).toEqual(['mine', 'p2', 'p3', 'p', 'p 2']);
});

test('a changed file replaces its figures, but not one that was worked on', async () => {
  ['a', 'b'].forEach((name) => put(name));
  await run(['a', 'b']);
  rename(1, 'mine');
  put('a', 'new a');
  put('b', 'new b');
  await run(['a', 'b']);
  expect(names()).toEqual(['new a', 'mine', 'new b']);
  expect(saved().sources.map(({ bytes }) => String(Buffer.from(bytes)))).toEqual(['b', 'new a', 'new b']);
});

test('other options read again only the files that nobody has worked on', async () => {
  ['a', 'b', 'c'].forEach((name) => put(name));
  await run(['a', 'b', 'c']);
  rename(0, 'mine');
  remove(2);
  expect(await run(['a', 'b', 'c'], { kind: 'bars' })).toEqual(['skip', 'read', 'skip']);
  expect(names()).toEqual(['mine', 'b']);
});

test('figures that were compared stay, even where nothing differed', async () => {
  put('a');
  await run(['a']);
  correct((project) => compareWith(project, 1, stampNow()));
  correct(() => finishComparison);
  expect(await run(['a'], { kind: 'bars' })).toEqual(['skip']);
  put('a', 'new a');
  await run(['a']);
  expect(names()).toEqual(['a', 'new a']);
});

test('a blind copy knows nothing of the batch, and a run into it keeps its figures', async () => {
  put('a');
  await run(['a']);
  correct(() => ({ apply: blindCopy }));
  const { batch, figures } = saved();
  expect(batch).toBeUndefined();
  await run(['a']);
  expect(saved().figures[0]).toEqual(figures[0]);
});

test('a longer time limit reads again only what failed', async () => {
  ['a', 'b'].forEach((name) => put(name));
  await run(['a', 'b'], { change: (figure) => (figure.name === 'b' ? withFailure(figure, 'Out of time.') : figure) });
  expect(await run(['a', 'b'])).toEqual(['skip', 'skip']);
  expect(await run(['a', 'b'], { timeLimit: 600 })).toEqual(['skip', 'read']);
});

test('a file that has moved is known, and a copy is a file of its own', async () => {
  put('a');
  await run(['a']);
  renameSync(join(folder, 'a'), join(folder, 'b'));
  put('c', 'a');
  expect(await run(['b', 'c'])).toEqual(['skip', 'read']);
  expect([names(), saved().batch.map(({ path }) => path)]).toEqual([
    ['a', 'a 2'],
    ['b', 'c'],
  ]);
});

test('a failure is listed once, stays dismissed, and goes when the file is mended', async () => {
  ['a', 'b', 'c'].forEach((name) => put(name, name === 'a' ? 'a' : ''));
  await run(['a', 'b', 'c']);
  correct(() => ({ apply: (project) => ({ ...project, failedFiles: project.failedFiles.slice(1) }) }));
  await run(['a', 'b', 'c']);
  expect(saved().failedFiles).toEqual([{ file: 'c', text: 'The file is empty.' }]);
  put('c');
  put('a', '');
  await run(['a', 'b', 'c']);
  expect([names(), saved().failedFiles.map(({ file }) => file)]).toEqual([['a', 'c'], ['a']]);
});

test('what a person saves during the run is kept, and gets the pages that it lacks', async () => {
  put('p');
  const opened = join(folder, 'opened');
  function afterPage(page) {
    if (page === 1) copyFileSync(out, opened);
    if (page !== 3) return;
    renameSync(opened, out);
    rename(0, 'mine');
  }
  await run(['p'], { pages: 4, afterPage });
  expect(names()).toEqual(['mine', 'p2', 'p3', 'p4']);
});

test('the half-written file of a killed run is cleared away, and no other', async () => {
  const [dead, alive] = [2 ** 22 + 1, process.pid].map((pid) => `.run.plotsnap.${pid}.${crypto.randomUUID()}.tmp`);
  [dead, alive].forEach((name) => put(name));
  await run([]);
  expect(readdirSync(folder)).toEqual([alive]);
});

test('saving takes a bounded share of a batch, although each save is slower than the last', () => {
  const [figures, reading] = [10_000, 1000];
  const saves = [];
  for (let time = 0; time < figures * reading;) {
    const save = time / reading;
    saves.push(save);
    time += Math.max(reading, save + restAfter(save));
  }
  expect(sum(saves) / (figures * reading)).toBeLessThan(0.11);
});
