import fc from 'fast-check';
import { expect, test } from 'vitest';
import { blankAxes, secondYAxes } from '../../../../src/core/axes/create-axes.ts';
import { cropping, levelling, turning } from '../../../../src/core/geometry/framing.ts';
import { chained, inverted, transformed } from '../../../../src/core/geometry/matrix.ts';
import { createFigure } from '../../../../src/core/project/create.ts';
import {
  addAxes,
  addFigure,
  attachImage,
  removeAxes,
  removeFigure,
  reuseAxes,
  transformFigure,
} from '../../../../src/core/project/edits/figures.ts';
import { isOnPlot } from '../../../../src/core/project/finds/found.ts';
import { tablesOf } from '../../../../src/core/project/table/table.ts';
import { axesOf, firstTable, PNG_START, projectWith } from '../../../projects.ts';

const SIZE = { width: 800, height: 600 };
const withPoint = () => projectWith({ series: { A: [[250, 200]] } });
const otherSource = { id: 'other', name: 'chart.png', mediaType: 'image/png', bytes: PNG_START };

function reframed(project, { matrix, ...size }) {
  return transformFigure('reframe', project.figures[0].id, matrix, size).apply(project);
}

test('a quarter turn is exact, and swaps the sides', () => {
  const [figure] = reframed(withPoint(), turning(SIZE, 90)).figures;
  expect([figure.width, figure.height, ...figure.series[0].points.xy]).toEqual([600, 800, 400, 250]);
});

test('no run of turns and crops changes a value, also of a point that is cropped away', () => {
  const step = fc.oneof(
    fc.constantFrom(90, -90, 180),
    fc.double({ min: -180, max: 180, noNaN: true }),
    fc.constant('crop'),
  );
  fc.assert(
    fc.property(fc.array(step, { minLength: 1, maxLength: 4 }), (steps) => {
      const project = steps.reduce((before, step) => {
        const box = { left: 300.5, top: 20, right: 560, bottom: 400 };
        return reframed(before, step === 'crop' ? cropping(box) : turning(before.figures[0], step));
      }, withPoint());
      const [{ x, y, pixel }] = firstTable(project).series[0].rows;
      expect(x).toBeCloseTo(1.5, 8);
      expect(y).toBeCloseTo(3, 8);
      const inSource = transformed(pixel, inverted(project.figures[0].placement));
      expect(inSource).toEqual({ px: expect.closeTo(250, 8), py: expect.closeTo(200, 8) });
    }),
  );
});

test('a matrix and its inverse cancel', () => {
  const matrix = [2, 1, -3, 4, 10, -7];
  expect(chained(matrix, inverted(matrix))).toEqual([1, 0, 0, 1, 0, 0].map((value) => expect.closeTo(value, 12)));
});

test.each([
  [{ px: 100, py: 100 * Math.tan(Math.PI / 60) }, -3],
  [{ px: -100, py: -100 * Math.tan(Math.PI / 60) }, -3],
  [{ px: 100 * Math.tan(Math.PI / 90), py: 100 }, 2],
])('straightening takes the smallest turn', (to, degrees) => {
  expect(levelling({ px: 0, py: 0 }, to)).toBeCloseTo(degrees, 9);
});

test('a further figure gets a name of its own, and takes its source along when it goes', () => {
  const one = withPoint();
  const figure = createFigure(otherSource, SIZE, one.figures);
  const two = addFigure(otherSource, figure).apply(one);
  expect(two.figures.map(({ name }) => name)).toEqual(['chart', 'chart 2']);
  expect(two.sources).toHaveLength(2);
  expect(removeFigure(figure.id).apply(two)).toEqual(one);
  expect(removeFigure(one.figures[0].id).apply(one)).toBe(one);
});

test('reused axes read the next figure, and a second Y axis shares the X of its copy', () => {
  const plain = withPoint();
  const first = addAxes(plain.figures[0].id, [secondYAxes(axesOf(plain), 'Right')]).apply(plain);
  const [next] = projectWith({ x: [0, 60], series: { B: [[400, 300]] } }).figures;
  const project = reuseAxes(next.id, first.figures[0]).apply(addFigure(first.sources[0], { ...next }).apply(first));
  const [left, right] = project.figures[1].axes;
  expect([left.id, right.sharesXWith]).toEqual([next.axes[0].id, next.axes[0].id]);
  expect(tablesOf(project)[2].series[0].rows[0]).toMatchObject({ x: expect.closeTo(3), y: expect.closeTo(2) });
  expect(new Set(project.figures.flatMap(({ axes }) => axes.map(({ id }) => id))).size).toBe(4);
});

test('axes go with their series, but never the last', () => {
  const one = withPoint();
  const panel = blankAxes('Panel');
  const two = addAxes(one.figures[0].id, [panel]).apply(one);
  expect(two.figures[0].series.map(({ axesId }) => axesId)).toEqual([axesOf(one).id, panel.id]);
  expect(removeAxes(panel.id).apply(two)).toEqual(one);
  expect(removeAxes(axesOf(one).id).apply(one)).toBe(one);
});

test('another image replaces the source and leaves the points', () => {
  const before = withPoint();
  const after = attachImage(before.figures[0].id, otherSource, { width: 900, height: 700 }).apply(before);
  expect(after.sources).toEqual([otherSource]);
  expect(after.figures[0]).toMatchObject({ width: 900, sourceId: 'other', series: before.figures[0].series });
});

test('axes belong to the plot that their marks lie on, not to its neighbours', () => {
  const plot = (left, top) => [
    { px: left, py: top },
    { px: left + 600, py: top + 400 },
  ];
  const axes = axesOf(withPoint());
  expect([plot(100, 100), plot(710, 100), plot(100, 510)].map((each) => isOnPlot(axes, each))).toEqual([
    true,
    false,
    false,
  ]);
  expect(isOnPlot(blankAxes('Blank'), plot(100, 100))).toBe(false);
});
