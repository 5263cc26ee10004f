import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { inputsOf } from '../../src/cli/folders.ts';

const root = mkdtempSync(join(tmpdir(), 'plotsnap-'));
afterAll(() => rmSync(root, { recursive: true }));

function folderOf(files) {
  const folder = mkdtempSync(join(root, 'charts-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

test('charts are told by name or by bytes, and come once each, in the order of their numbers', async () => {
  const folder = folderOf({ '10.PNG': '', '2.png': '', download: '%PDF-1.4', 'page.html': '<svg >', '.git/a.png': '' });
  symlinkSync(folder, join(folder, 'loop'));
  const inputs = await inputsOf([folder], [], false);
  expect(inputs.map(({ file }) => file)).toEqual(['2.png', '10.PNG', 'download']);
  expect(await inputsOf([folder, join(folder, '2.png')], [], false)).toHaveLength(3);
});

test('files of one name are told apart by their folders or their types', async () => {
  const paths = ['a.pdf', 'a.png', 'x/figures/1.png', 'x/figures/2.png', 'y/figures/1.png'];
  const inputs = await inputsOf([folderOf(Object.fromEntries(paths.map((path) => [path, ''])))], [], false);
  expect(inputs.map(({ name }) => name)).toEqual([
    'a (pdf).pdf',
    'a (png).png',
    'x/figures/1.png',
    '2.png',
    'y/figures/1.png',
  ]);
});

test('a folder without charts is a failure', async () => {
  await expect(inputsOf([folderOf({ 'a.txt': 'words' })], [], false)).rejects.toThrow('There is no image, PDF or SVG');
});
