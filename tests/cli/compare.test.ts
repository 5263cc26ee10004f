import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { writeProjectFile } from '../../src/formats/project-file.ts';
import { PNG_START, projectWith } from '../projects.ts';

const folder = mkdtempSync(join(tmpdir(), 'plotsnap-'));
afterAll(() => rmSync(folder, { recursive: true }));

// prettier-ignore
const FILES = {
  a: writeProjectFile(projectWith({ series: { drug: [[200, 400], [300, 300], [400, 200]] } })),
  b: writeProjectFile(projectWith({ series: { other: [[300, 290], [200, 401]] } })),
  unset: writeProjectFile(projectWith({ y: ['', ''], series: { drug: [[200, 400]] } })),
  picture: PNG_START,
};
for (const [name, bytes] of Object.entries(FILES)) writeFileSync(join(folder, name), bytes);

const compare = (...args) =>
  spawnSync(process.execPath, [resolve('dist/cli/plotsnap.js'), 'compare', ...args], { cwd: folder, encoding: 'utf8' });

test('gives the differences as JSON', () => {
  const { status, stdout } = compare('a', 'b', '--format', 'json');
  const entry = (x, a, b) => ({ figure: 'chart', series: 'drug', x: expect.closeTo(x), a: expect.closeTo(a), b });
  expect(JSON.parse(stdout)).toMatchObject({
    paired: 2,
    differences: [entry(2, 2, expect.closeTo(2.1)), entry(3, 3, null)],
  });
  expect(status).toBe(0);
});

test('gives them as sentences, within the tolerance that is asked for', () => {
  expect(compare('a', 'b', '--tolerance', '3').stdout).toMatch(
    /^chart: “drug”: only A has a marker at X = 3.*\n2 of 2 paired points/,
  );
});

test('says what it cannot compare', () => {
  expect(compare('a', 'picture')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('picture: It is a PNG file, not a project.'),
  });
  expect(compare('unset', 'unset').stderr).toContain(
    'Not compared in “chart”, where neither has set the axes: “drug”.',
  );
});
