// From a drawn paper, through the built command line, into R. CI installs R; elsewhere that test may be skipped.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { pdfOf, text } from '../../pdf.ts';
import { findR } from '../../programs.ts';
import { GROUPS, meansPage } from '../../studies.ts';

const folder = mkdtempSync(join(tmpdir(), 'plotsnap-'));
afterAll(() => rmSync(folder, { recursive: true }));

const run = (...args) =>
  spawnSync(process.execPath, [resolve('dist/cli/plotsnap.js'), ...args], { cwd: folder, encoding: 'utf8' });

beforeAll(() => {
  const front = [
    text('Yield of warm vessels over time', 40, 260, { size: 18 }),
    text('Chidi Okafor and Li Wei', 40, 240),
    text('Published 3 May 2019. doi:10.1234/own', 40, 220),
    text('References', 40, 60),
    text('Cold vessels. doi:10.1234/cited', 40, 45),
  ];
  writeFileSync(join(folder, 'paper.pdf'), pdfOf([front.join(' '), meansPage()]));
  run('digitize', 'paper.pdf', '--page', 'all', '--snap-x', '2..8 step 2', '--out', 'run.plotsnap');
});

test('the tidy table of a paper has its study and DOI, and the unit that was asked for', () => {
  const [titles, first] = run('export', 'run.plotsnap', '--format', 'tidy', '--x-unit', 'min').stdout.split('\r\n');
  expect(titles).toMatch(/^figure,panel,series,.*,n,status,study,doi$/);
  expect(first).toMatch(/,120,Time,min,20.00,Yield,,15.00,25.00,se,20.00,16,unchecked,Okafor 2019,10.1234\/own$/);
});

test('a control that no plot has is named, and gives no table', () => {
  const { stdout, stderr, status } = run('export', 'run.plotsnap', '--format', 'metafor', '--control', 'Placebo');
  expect([stdout, status > 0]).toEqual(['', true]);
  expect(stderr).toContain('No plot has a series or a category “Placebo”');
});

const r = findR();
const hasMetafor = r?.('cat(nzchar(system.file(package = "metafor")))') === 'TRUE';

test.skipIf(!hasMetafor)('escalc gives the effect sizes of the data that the chart was drawn from', () => {
  run('export', 'run.plotsnap', '--format', 'metafor', '--control', 'sham', '--out', 'effects.csv');
  const printed = r(`
    rows <- read.csv(${JSON.stringify(join(folder, 'effects.csv'))})
    effects <- metafor::escalc("SMD", m1i = m1i, sd1i = sd1i, n1i = n1i, m2i = m2i, sd2i = sd2i, n2i = n2i, data = rows)
    cat(rbind(effects$yi, effects$vi))`);
  // Hedges' g and its variance. The bars are standard errors of 16 and 25, and so both SDs are 20.
  const wanted = GROUPS[0].means.flatMap((mean, k) => {
    const g = ((mean - GROUPS[1].means[k]) / 20) * (1 - 3 / (4 * 39 - 1));
    return [g, 1 / 16 + 1 / 25 + g ** 2 / (2 * 41)];
  });
  expect(printed.split(' ').map(Number)).toEqual(wanted.map((value) => expect.closeTo(value, 3)));
});
