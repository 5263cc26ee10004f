import { range } from 'd3-array';
import { expect, it } from 'vitest';
import { survivalOnOffer } from '../../src/app/features/studies/offers.ts';
import { changeAxis } from '../../src/core/project/edits/axes.ts';
import { axesOf, curvesWith, firstTable } from '../projects.ts';

const falling = range(7).map((k) => [100 + 100 * k, 100 + 50 * k]);
const rising = falling.map(([px, py]) => [px, 600 - py]);
const peak = range(7).map((k) => [100 + 100 * k, 150 + 100 * Math.abs(k - 3)]);

it.each([
  ['survival in percent', falling, { y: [0, 100] }, '%', 'survival'],
  ['an arm that is traced only from its middle', falling.slice(3), { y: [0, 1] }, '', 'survival'],
  ['cumulative incidence', rising, { y: [0, 1] }, '', 'incidence'],
  ['a frequency response', rising, { x: [1, 1e6], xScale: 'log', y: [0, 60] }, '', undefined],
  ['a gain', rising, { y: [0, 60] }, 'dB', undefined],
  ['values above 100', falling, { y: [0, 500] }, '', undefined],
  ['values below 0', rising, { y: [-40, 0] }, '', undefined],
  ['a peak', peak, { y: [0, 100] }, '%', undefined],
])('for %s, the reading on offer is right', (_, points, axes, unit, kind) => {
  const project = curvesWith({ ...axes, series: { A: points } });
  const table = firstTable(changeAxis(axesOf(project).id, 'y', { unit }).apply(project));
  expect(survivalOnOffer(table.series[0], table)).toBe(kind);
});
