import { expect, test } from 'vitest';
import {
  axesFromFound,
  createMark,
  secondXFromFound,
  secondYAxes,
  transformedAxes,
} from '../../src/core/axes/create-axes.ts';
import { calibrate } from '../../src/core/axes/kinds.ts';
import { setSecondX } from '../../src/core/project/edits/axes.ts';
import { addAxes } from '../../src/core/project/edits/figures.ts';
import { axesToJson, readAxesJson } from '../../src/formats/axes-json.ts';
import { analysable } from '../../src/node/networks.ts';
import { plotsOf } from '../../src/vision/digitize.ts';
import { ARRHENIUS, celsiusAt, XS } from '../arrhenius.ts';
import { line } from '../marks.ts';
import { chartOf, frame, spot, text } from '../pdf.ts';
import { projectWith } from '../projects.ts';

const chart = await chartOf(ARRHENIUS);
const axesOn = async (figure) => {
  const [plot] = await plotsOf(figure);
  return { ...axesFromFound(plot, ''), secondX: secondXFromFound(plot.secondX) };
};
const temperaturesOn = (axes) => XS.map(calibrate(axes).calibration.secondXAt);
const WANTED = XS.map((x) => expect.closeTo(celsiusAt(x), -0.3));

test.each([
  ['paths', chart],
  ['pixels', analysable({ raster: chart.raster })],
])('°C above 1000/T is read from %s as a reciprocal scale', async (_, figure) => {
  const axes = await axesOn(figure);
  expect(axes.secondX).toMatchObject({ scale: 'reciprocal-celsius', title: 'Temperature', unit: '°C' });
  expect(temperaturesOn(axes)).toEqual(WANTED);
});

test('over a short range, which a log scale nearly fits, it is told by its labels where they have no ticks', async () => {
  const labels = [400, 350, 300, 250, 200].map((celsius) =>
    text(String(celsius), spot((1000 / (celsius + 273.15) - 1.2) / 1.2, 1)[0], 265, { anchor: 0.5 }),
  );
  const strays = [0.245, 0.345].map((u) =>
    line(
      [
        [u, 1],
        [u, 0.98],
      ],
      '0.8 w',
    ),
  );
  const page = [frame({ x: ['1.2', '1.6', '2.0', '2.4'] }), ...labels, ...strays].join(' ');
  const { secondX } = await axesOn(analysable({ raster: (await chartOf(page)).raster }));
  expect(secondX.scale).toBe('reciprocal-celsius');
});

test('it keeps its values through JSON and a turn of the figure', async () => {
  const axes = await axesOn(chart);
  expect(temperaturesOn(readAxesJson(JSON.stringify(axesToJson(axes))))).toEqual(WANTED);
  expect(temperaturesOn(transformedAxes(axes, [0, 1, -1, 0, 600, 0]))).toEqual(WANTED);
});

test('a second Y axis has it too, whichever was added first', async () => {
  const [plot] = await plotsOf(chart);
  const project = projectWith({});
  const [{ id, axes }] = project.figures;
  const both = addAxes(id, [secondYAxes(axes[0], 'Right')]).apply(project);
  const titles = (each) => each.figures[0].axes.map(({ secondX }) => secondX?.title);
  expect(titles(setSecondX(axes[0].id, plot.secondX).apply(both))).toEqual(['Temperature', 'Temperature']);
  expect(secondYAxes(await axesOn(chart), 'Right').secondX.title).toBe('Temperature');
});

test('a faulty second scale says so, and leaves X and Y in use', async () => {
  const axes = await axesOn(chart);
  const marks = [200, 400].map((px) => createMark({ px, py: 80 }, 50));
  const { calibration, problems } = calibrate({ ...axes, secondX: { ...axes.secondX, marks } });
  expect([problems.map(({ message }) => message), calibration.secondXAt, calibration.ranges.x]).toEqual([
    ['T1 has the same value. Each mark needs its own.'],
    undefined,
    [1.5, 3.5],
  ]);
});

test('the same labels again along the top are no second scale', async () => {
  const again = [0, 2, 4, 6, 8, 10].map(
    (x) =>
      `${line(
        [
          [x / 10, 1],
          [x / 10, 1.02],
        ],
        '0.8 w',
      )} ${text(String(x), spot(x / 10, 1)[0], 268, { anchor: 0.5 })}`,
  );
  const plots = await plotsOf(await chartOf([frame(), ...again].join(' ')));
  expect(plots.map(({ secondX }) => secondX)).toEqual([undefined]);
});
