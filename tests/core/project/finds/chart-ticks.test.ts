import { expect, test } from 'vitest';
import { chartTicks } from '../../../../src/core/project/finds/chart-ticks.ts';
import { addMark, setMarkText } from '../../../../src/core/project/edits/axes.ts';
import { axesOf, plotWith, projectWith } from '../../../projects.ts';

const ticksOf = (options, plots = []) => chartTicks(axesOf(projectWith(options)), plots, 'x');

test('the labels count where the axes agree with them', () => {
  const plots = [plotWith([0, 0.5, 1, 3, 6])];
  expect(ticksOf({ x: [0, 6] }, plots)).toEqual([0, 0.5, 1, 3, 6]);
  expect(ticksOf({ x: [0, 60] }, plots)).toEqual([0, 10, 20, 30, 40, 50, 60]);
});

test('three marks or more are the ticks', () => {
  const project = projectWith();
  const { id } = axesOf(project);
  const marked = setMarkText(id, 'third', '2').apply(addMark(id, 'x', 'third', { px: 300, py: 500 }).apply(project));
  expect(chartTicks(axesOf(marked), [], 'x')).toEqual([0, 2, 6]);
});

test.each([
  [{ x: [0, 24] }, [0, 4, 8, 12, 16, 20, 24]],
  [{ x: [-0.9, 0.9] }, [-0.9, -0.6, -0.3, 0, 0.3, 0.6, 0.9]],
  [{ x: [0.01, 100], xScale: 'log' }, [0.01, 0.1, 1, 10, 100]],
  [{ x: ['a', 'b'], xScale: 'category' }, []],
  [{ x: ['', ''] }, []],
])('two marks give round values through both: %j', (options, ticks) => {
  expect(ticksOf(options)).toEqual(ticks);
});
