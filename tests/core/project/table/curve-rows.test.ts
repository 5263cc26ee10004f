import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { changeAxis } from '../../../../src/core/project/edits/axes.ts';
import { lacksOf } from '../../../../src/core/project/cautions/missing-values.ts';
import { axesOf, curvesWith, firstTable } from '../../../projects.ts';

// A unit is 100 pixels along both axes.
const inPixels = (points) => points.map(([x, y]) => [100 + 100 * x, 500 - 100 * y]);
const tableFor = (points, options) => firstTable(curvesWith({ ...options, series: { A: inPixels(points) } }));
const read = (points, options) =>
  tableFor(points, options).series[0].rows.map(({ x, y }) => [x, y].map((value) => Number(value.toFixed(3))));
const traced = (width, gap = 0) => ({ route: 'image', pen: { width, gap } });
const line = (from, to) => [from, to].map((x) => [x, 1 + x / 2]);

describe('the ends of a curve', () => {
  // prettier-ignore
  test.each([
    ['at the frame', traced(2), 0.03, true],
    ['further out', traced(2), 0.08, false],
    ['under the cap of a thick line', traced(8), 0.07, true],
    ['in a last dash gap', traced(2, 12), 0.15, true],
    ['beyond a last dash gap', traced(2, 12), 0.25, false],
    ['drawn by hand', {}, 0.04, true],
    ['drawn by hand, well short', {}, 0.1, false],
    ['traced before widths were kept', { route: 'image' }, 0.04, true],
    ['from exact paths', { route: 'vector' }, 0.005, true],
    ['from exact paths, 3 pixels short', { route: 'vector' }, 0.03, false],
  ])('%s', (_, like, short, reaches) => {
    const rows = read(line(short, 6 - short), { snap: '0, 3, 6', like });
    expect(rows).toEqual(reaches ? [[0, 1], [3, 2.5], [6, 4]] : [[3, 2.5]]);
  });

  test('the first step of a staircase is not carried on above its start', () => {
    const stairs = [
      [0.03, 4],
      [0.06, 3.93],
      [0.14, 3.93],
      [0.16, 3.85],
      [3, 3.85],
    ];
    const [row] = tableFor(stairs, { snap: '0', like: traced(2) }).series[0].rows;
    expect(row).toMatchObject({ x: 0, y: expect.closeTo(4, 6), doubtful: true });
  });

  test('a steep end that merges with the frame is followed to it, and flagged', () => {
    const [row] = tableFor(
      [
        [0.03, 3.8],
        [0.33, 1.8],
      ],
      { snap: '0', like: traced(2) },
    ).series[0].rows;
    expect(row).toMatchObject({ x: 0, y: expect.closeTo(4), doubtful: true });
  });

  test('an asymptote gives no value, and an upright end whose ink touches gives its own', () => {
    expect(
      read(
        [
          [0.04, 4],
          [0.05, 2],
          [1, 1],
        ],
        { snap: '0', like: traced(2) },
      ),
    ).toEqual([]);
    expect(
      read(
        [
          [1, 3],
          [1.99, 3],
          [1.99, 1],
        ],
        { snap: '2', like: traced(2) },
      ),
    ).toEqual([[2, 1]]);
  });

  test('a step near the end does not tilt it', () => {
    const steps = [
      [0, 3],
      [5.9, 3],
      [5.9, 2],
      [5.97, 2],
    ];
    expect(read(steps, { snap: '6', like: traced(2) })).toEqual([[6, 2]]);
  });

  test('a tip that curls back counts once, and so does a gap between two strokes', () => {
    expect(
      read(
        [
          [1.001, 3.01],
          [0.999, 3],
          [1.2, 2],
        ],
        { snap: '1', like: traced(2) },
      ),
    ).toHaveLength(1);
    const like = { ...traced(2), breaks: [2] };
    expect(read([...line(0, 2.98), ...line(3.02, 6)], { snap: '3', like })).toEqual([[3, 2.5]]);
  });

  test('on a log axis the reach is in pixels', () => {
    const options = { x: [1, 1000], xScale: 'log', snap: '0.8, 1, 1000, 1200', like: traced(2) };
    expect(read(line(0.03, 5.97), options)).toEqual([
      [1, 1],
      [1000, 4],
    ]);
  });

  test('a straight line has each value that it reaches once, in its place and in drawing order', () => {
    const short = fc.double({ min: -0.05, max: 0.03, noNaN: true });
    const slope = fc.double({ min: -3, max: 3, noNaN: true });
    fc.assert(
      fc.property(short, short, slope, fc.integer({ min: 1, max: 300 }), fc.boolean(), (a, b, slope, pieces, back) => {
        const xs = Array.from({ length: pieces + 1 }, (_, k) => 1 + a + (k * (4 - a - b)) / pieces);
        const points = (back ? xs.reverse() : xs).map((x) => [x, slope * x]);
        const { rows } = tableFor(points, { snap: '0.8, 1..5, 5.2', like: traced(2) }).series[0];
        expect(rows.map(({ x }) => x)).toEqual(back ? [5, 4, 3, 2, 1] : [1, 2, 3, 4, 5]);
        for (const { x, y } of rows) expect(y).toBeCloseTo(slope * x, 2);
      }),
    );
  });
});

describe('listed Y values', () => {
  const hill = [
    [0, 0],
    [3, 3],
    [6, 0],
  ];

  test('give every crossing, in drawing order among those at listed X', () => {
    expect(read(hill, { snapY: '1, 2', snap: '3' })).toEqual([
      [1, 1],
      [2, 2],
      [3, 3],
      [4, 2],
      [5, 1],
    ]);
  });

  test('on steps, give the time of the drop, or that at which a tread on the value begins', () => {
    const survival = [
      [0, 4],
      [1, 4],
      [1, 3],
      [2, 3],
      [2, 2.003],
      [3, 1.998],
      [4, 2.002],
      [4, 1],
      [6, 1],
    ];
    expect(read(survival, { snapY: '1, 2, 3.5, 4' })).toEqual([
      [0, 4],
      [1, 3.5],
      [2, 2],
      [4, 1],
    ]);
    expect(read(survival.toReversed(), { snapY: '2' })).toEqual([[2, 2]]);
  });

  test('a shallow trace that wobbles across counts once, in the middle', () => {
    const shallow = [
      [0, 2.1],
      [2.8, 2.003],
      [2.9, 1.999],
      [3.1, 2.001],
      [3.2, 1.997],
      [6, 1.9],
    ];
    expect(read(shallow, { snapY: '2' })).toEqual([[3, 2]]);
  });

  test('a curve that levels off just short has not reached the value', () => {
    const table = tableFor(
      [
        [0, 4],
        [5, 2.12],
        [6, 2.02],
      ],
      { snapY: '2', like: traced(2) },
    );
    expect(table.series[0].rows).toEqual([]);
    expect(lacksOf(table)).toEqual(['“A” does not reach Y = 2.']);
  });

  test('are read again when the axis changes to dates', () => {
    const project = curvesWith({ snapY: '2020-03' });
    expect(axesOf(project).snapY.values).toEqual([]);
    const dated = changeAxis(axesOf(project).id, 'y', { scale: 'date' }).apply(project);
    expect(axesOf(dated).snapY.values).toEqual([Date.UTC(2020, 2)]);
  });
});

test('the listed X values that a series lacks are named', () => {
  expect(lacksOf(tableFor(line(1, 4), { snap: '0..6' }))).toEqual(['“A” has no value at X = 0, 5, 6.']);
  const series = { A: inPixels(line(0, 5)), B: inPixels(line(0, 6)), C: inPixels(line(0, 5.5)), D: [] };
  expect(lacksOf(firstTable(curvesWith({ snap: '0..6', series })))).toEqual(['“A” and “C” have no value at X = 6.']);
});
