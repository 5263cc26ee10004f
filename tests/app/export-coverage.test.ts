import { expect, test } from 'vitest';
import { exportObstacle } from '../../src/app/features/export/actions.ts';
import { unsetCautions, withValues } from '../../src/app/features/export/coverage.ts';
import { tablesOf } from '../../src/core/project/table/table.ts';
import { projectWith } from '../projects.ts';

const figure = (name, options) => ({ ...projectWith(options).figures[0], name });
const series = { A: [[400, 300]] };
const [read, declined, blank] = [
  figure('read', { series }),
  figure('declined', { series, y: ['', ''] }),
  figure('blank', { y: ['', ''] }),
];

function exportOf(...figures) {
  const all = tablesOf({ figures });
  const kept = withValues(all);
  return [kept.map(({ figureName }) => figureName), exportObstacle(kept), ...unsetCautions(all)];
}

test('points without axes are left out by name, and the rest is exported', () => {
  expect(exportOf(declined, read, blank)).toEqual([
    ['read', 'blank'],
    undefined,
    'This export leaves out “declined”, whose axes are not set.',
  ]);
});

test('where no point has values, there is nothing to export', () => {
  expect(exportOf(declined, blank)).toEqual([['declined', 'blank'], 'Set “Axes 1” of “declined” first.']);
});
