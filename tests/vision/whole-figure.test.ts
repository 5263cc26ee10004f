// Panels, second axes, legends, and what is no series: each kind on a small page of its own, from its pixels alone.
import { range } from 'd3-array';
import { describe, expect, test } from 'vitest';
import { analysable } from '../../src/node/networks.ts';
import { axesFromFound, blankAxes } from '../../src/core/axes/create-axes.ts';
import { calibrate } from '../../src/core/axes/kinds.ts';
import { withNames } from '../../src/vision/assemble/names.ts';
import { allSeries, onItsY, plotsOf } from '../../src/vision/digitize.ts';
import { chartOf, frame, FRAME, path, pixelAt, spot, text, Y_AXIS_ALONE } from '../pdf.ts';

const pixelsOf = async (...parts) => analysable({ raster: (await chartOf(parts.join('\n'))).raster });
const valueAt = (plot, at) => calibrate(axesFromFound(plot, '')).calibration.toData(at);
const about = (x, y) => ({ x: expect.closeTo(x, 1), y: expect.closeTo(y, 0) });
const findAll = (chart) => allSeries(chart, { axes: blankAxes(''), hasSecondY: true });
const line = (colour, ...shares) => `${colour} RG 1.5 w ${path(shares)} S 0 G`;
const RISING = [
  [0.05, 0.1],
  [0.4, 0.3],
  [0.7, 0.35],
  [0.95, 0.6],
];
const FALLING = [
  [0.05, 0.7],
  [0.3, 0.62],
  [0.6, 0.15],
  [0.95, 0.08],
];
const [RED, BLUE] = ['0.85 0.1 0.1', '0.1 0.2 0.85'];

/** In points. Each axis has five ticks, and labels only if they are given. */
function panel(left, bottom, width, height, { x = [], y = [] } = {}) {
  const ticks = [0.1, 0.3, 0.5, 0.7, 0.9].map((share, k) => {
    const [across, up] = [left + share * width, bottom + share * height];
    return [
      `${across} ${bottom} m ${across} ${bottom - 3} l ${left} ${up} m ${left - 3} ${up} l S`,
      text(x[k] ?? '', across, bottom - 13, { anchor: 0.5, size: 9 }),
      text(y[k] ?? '', left - 6, up - 3, { anchor: 1, size: 9 }),
    ].join(' ');
  });
  return `0.8 w ${left} ${bottom} ${width} ${height} re S ${ticks.join(' ')}`;
}
const [X, Y] = [
  ['1', '3', '5', '7', '9'],
  ['10', '30', '50', '70', '90'],
];
const pixelOf = (x, y) => ({ px: 2 * x, py: 600 - 2 * y });

describe('panels', () => {
  test('without labels take those of their row and column, and are named by their letters', async () => {
    const corners = [
      [45, 165],
      [225, 165],
      [45, 30],
      [225, 30],
    ];
    const plots = await plotsOf(
      await pixelsOf(
        ...corners.map(
          ([left, bottom], k) =>
            `${panel(left, bottom, 160, 110, { x: k > 1 ? X : [], y: k % 2 ? [] : Y })} ${text('ABCD'[k], left, bottom + 115)}`,
        ),
      ),
    );
    expect(plots.map(({ name }) => name)).toEqual(['A', 'B', 'C', 'D']);
    expect(plots.map((plot, k) => valueAt(plot, pixelOf(corners[k][0] + 80, corners[k][1] + 22)))).toEqual(
      corners.map(() => about(5, 20)),
    );
  });

  test('that touch have each their own scale', async () => {
    const plots = await plotsOf(
      await pixelsOf(panel(60, 150, 300, 120, { y: Y }), panel(60, 30, 300, 120, { x: X, y: X })),
    );
    expect([valueAt(plots[0], pixelOf(210, 210)), valueAt(plots[1], pixelOf(210, 90))]).toEqual([
      about(5, 50),
      about(5, 5),
    ]);
  });

  test('an inset is a plot of its own, and its curve is not the outer plot’s', async () => {
    const chart = await pixelsOf(
      frame(),
      panel(120, 175, 120, 75, { x: X, y: X }),
      line(RED, ...RISING),
      line(BLUE, [0.17, 0.62], [0.35, 0.85], [0.54, 0.7]),
    );
    const [outer, inset] = await plotsOf(chart);
    expect(valueAt(inset, pixelOf(180, 212.5))).toEqual(about(5, 5));
    const { series } = await allSeries(chart, { plot: outer, axes: blankAxes('') });
    expect(series.map(({ points }) => Math.round(points[0].px / 10))).toEqual([19]);
  });
});

describe('labels', () => {
  test('at a slant name their categories', async () => {
    const names = ['Liver', 'Kidney', 'Spleen', 'Muscle'];
    const at = [0.15, 0.38, 0.62, 0.85];
    const slanted = names.map((name, k) =>
      text(name, spot(at[k], 0)[0] + 2, FRAME.bottom - 12, { anchor: 1, slant: Math.PI / 4 }),
    );
    const [{ x }] = await plotsOf(
      await pixelsOf(frame({ x: ['', '', '', ''], at: { x: at } }).replace(/BT[^\n]*Time[^\n]*/, ''), ...slanted),
    );
    expect(x.ticks.map(({ text, px }) => [text, Math.round(px)])).toEqual(
      names.map((name, k) => [name, Math.round(pixelAt(at[k], 0).px)]),
    );
  });

  test('that are turned and centred keep all their words', async () => {
    const [names, at] = [
      ['Zoo Lake', 'Delta', 'Old Mill', 'Red Hill', 'River'],
      [0.1, 0.3, 0.5, 0.7, 0.9],
    ];
    const turned = names.map((name, k) =>
      text(name, spot(at[k], 0)[0] + 3, FRAME.bottom - 29, { anchor: 0.5, isTurned: true }),
    );
    const bare = frame({ x: names.map(() => ''), at: { x: at } }).replace(/BT[^\n]*Time[^\n]*/, '');
    expect((await plotsOf(await pixelsOf(bare, ...turned)))[0].x.ticks.map(({ text }) => text)).toEqual(names);
  });

  test('of a word and a narrow digit are one name', async () => {
    const x = ['Sham', 'Day  1', 'Day 7', 'High'];
    const [plot] = await plotsOf(await pixelsOf(frame({ x, at: { x: [0.125, 0.375, 0.625, 0.875] } })));
    expect(plot.x.ticks.map(({ text }) => text)).toEqual(['Sham', 'Day 1', 'Day 7', 'High']);
  });

  test('that sit above their grid lines belong to those', async () => {
    const rows = [0, 1, 2, 3, 4].map(
      (k) =>
        `0.75 G 0.6 w ${path([
          [0, k / 4.4],
          [1, k / 4.4],
        ])} S ${text(String(25 * k), FRAME.left, spot(0, k / 4.4)[1] + 3)}`,
    );
    const years = X.map(
      (label, k) =>
        `0 G ${spot(0.1 + k / 5, 0).join(' ')} m ${spot(0.1 + k / 5, -0.02).join(' ')} l S ${text(label, spot(0.1 + k / 5, 0)[0], 43, { anchor: 0.5 })}`,
    );
    const [plot] = await plotsOf(
      await pixelsOf(
        ...rows,
        ...years,
        `0 G 0.8 w ${path([
          [0, 0],
          [1, 0],
        ])} S`,
      ),
    );
    expect(valueAt(plot, pixelAt(0.5, 2 / 4.4))).toEqual(about(5, 50));
  });

  test('that are many and turned do not lay an upright page on its side', async () => {
    const labels = range(21).map((k) =>
      text(String(1000 + k), spot(k / 20, 0)[0] + 3, 54, { anchor: 1, isTurned: true }),
    );
    const [plot] = await plotsOf(await pixelsOf(frame({ x: Array(21).fill(''), y: ['0', '50', '100'] }), ...labels));
    expect(valueAt(plot, pixelAt(0.5, 0.8))).toEqual(about(1010, 80));
  });

  test.each([
    ['one way', '0 0.75 -0.75 0 310 0 cm', (x, y) => pixelOf(310 - 0.75 * y, 0.75 * x)],
    ['the other', '0 -0.75 0.75 0 90 300 cm', (x, y) => pixelOf(90 + 0.75 * y, 300 - 0.75 * x)],
  ])('on a page that lies on its side, %s', async (_, matrix, place) => {
    const [plot] = await plotsOf(await pixelsOf(matrix, frame()));
    expect([plot.x.title, valueAt(plot, place(...spot(0.3, 0.8)))]).toEqual(['Time (h)', about(3, 80)]);
  });
});

describe('a second Y axis', () => {
  const right = (labels, colour) =>
    labels.map((label, k) => {
      const [x, y] = spot(1, k / (labels.length - 1));
      return `0.8 w ${x} ${y} m ${x + 4} ${y} l S ${colour} rg ${text(label, x + 8, y - 3.5)} 0 g`;
    });

  test('takes the series of its colour', async () => {
    const chart = await pixelsOf(
      frame(),
      ...right(['0.1', '0.2', '0.3', '0.4'], RED),
      line(BLUE, ...RISING),
      line(RED, ...FALLING),
    );
    const [{ secondY }] = await plotsOf(chart);
    expect(secondY.ticks.map(({ value }) => value)).toEqual([0.1, 0.2, 0.3, 0.4]);
    const { series, onSecondY } = await findAll(chart);
    const starts = (found) => found.map(({ points, doubts }) => [Math.round(points[0].py / 20), doubts.length]);
    expect([starts(series), starts(onSecondY)]).toEqual([[[22, 0]], [[10, 0]]]);
    const alone = await allSeries(chart, { axes: blankAxes('') });
    expect(alone.series[1].doubts[0].reason).toMatch(/other Y axis/);
  });

  test('takes the curve whose arrow points to it', async () => {
    const arrow = (u, v, way) =>
      `0.8 w ${path([
        [u, v],
        [u + 0.12 * way, v],
      ])} S ${path([
        [u + 0.13 * way, v],
        [u + 0.1 * way, v + 0.015],
        [u + 0.1 * way, v - 0.015],
      ])} f`;
    const [lower, upper] = [RISING.map(([u, v]) => [u, 0.7 * v]), RISING.map(([u, v]) => [u, 0.35 + v])];
    const chart = await pixelsOf(
      frame(),
      ...right(['0.1', '0.2', '0.3', '0.4'], '0 0 0'),
      line('0 0 0', ...lower),
      line('0 0 0', ...upper),
      arrow(0.25, 0.12, 1),
      arrow(0.33, 0.66, -1),
    );
    const { series, onSecondY } = await findAll(chart);
    const starts = (found) => found.map(({ points }) => points[0].py);
    expect([series, onSecondY].map(starts)).toEqual(
      [upper, lower].map(([start]) => [expect.closeTo(pixelAt(...start).py, -1)]),
    );
  });

  test('and the first bound a plot whose X axis lies under its bars', async () => {
    const left = ['-40', '-20', '0', '20', '40'].map((label, k) => {
      const [x, y] = spot(0, k / 4);
      return `${x} ${y} m ${x - 4} ${y} l S ${text(label, x - 8, y - 3.5, { anchor: 1 })}`;
    });
    const bars = [0.2, -0.3, -0.25, -0.1, 0.15, 0.3, 0.25, 0.4].map((height, k) => {
      const [x, y] = spot(k / 8, 0.5);
      return `0.4 0.4 1 rg ${x + 2} ${y} 31 ${200 * height} re f 0 g ${text(String(2001 + k), x + 17, FRAME.bottom - 17, { anchor: 0.5 })}`;
    });
    const axes = [0, 1].map(
      (u) =>
        `${path([
          [u, 0],
          [u, 1],
        ])} S`,
    );
    const plots = await plotsOf(
      await pixelsOf('0.8 w', ...axes, ...left, ...bars, ...right(['1', '2', '3', '4'], '0 0 0')),
    );
    expect(plots.map(({ y, secondY }) => [y, secondY].map((axis) => axis?.ticks.at(-1).value))).toEqual([[40, 4]]);
  });

  test('is none where it repeats the first', async () => {
    const [plot] = await plotsOf(await pixelsOf(frame(), ...right(['0', '20', '40', '60', '80', '100'], '0 0 0')));
    expect([plot.y.doubt, plot.secondY]).toEqual([undefined, undefined]);
  });

  test.each([
    ['Rainfall (right)', 1, 0],
    ['Mean yield', 0, 0],
    ['Total loss', 1, 0],
    ['Oak', 0, 1],
  ])('“%s” is on side %i, with %i doubts', (name, side, doubts) => {
    const placed = onItsY(
      { name, colour: '#000000', points: [pixelAt(0, 0)] },
      { y: { title: 'Yield' }, secondY: { title: 'Loss' } },
    );
    expect([placed.side, placed.series.doubts?.length ?? 0]).toEqual([side, doubts]);
  });
});

test('a legend entry whose sample has no ink does not stop the search', () => {
  const raster = { width: 60, height: 60, data: new Uint8ClampedArray(4 * 60 * 60).fill(255) };
  const box = { left: 10, top: 10, right: 30, bottom: 20 };
  const series = { kind: 'markers', colour: '#000000', points: [{ px: 40, py: 40 }] };
  expect(() => withNames(raster, [series], [{ text: 'Oak', name: box, sample: box }])).not.toThrow();
});

describe('series', () => {
  const entry = (colour, name, v) =>
    `${line(colour, [0.45, v], [0.53, v])} ${text(name, spot(0.55, v)[0], spot(0, v)[1] - 3.5)}`;

  test('take their whole names from the legend, and an entry without one is reported', async () => {
    const legend = [
      entry(RED, 'Placebo \\(n = 24\\)', 0.93),
      entry(BLUE, 'Drug, 5 \xb5M', 0.86),
      entry('0.1 0.6 0.1', 'Sham', 0.79),
    ];
    const { series, unfound } = await findAll(
      await pixelsOf(frame(), line(RED, ...RISING), line(BLUE, ...FALLING), ...legend),
    );
    expect([series.map(({ name }) => name), unfound]).toEqual([['Placebo (n = 24)', 'Drug, 5 μM'], ['Sham']]);
  });

  test('are named by a label beside them', async () => {
    const labels = [text('Treated', ...spot(0.8, 0.6)), text('Control', ...spot(0.1, 0.71))];
    const { series } = await findAll(
      await pixelsOf(frame(), line('0 0 0', ...RISING), line(BLUE, ...FALLING), ...labels),
    );
    expect(series.map(({ name }) => name)).toEqual(['Control', 'Treated']);
  });

  test('a line fitted to markers is not sure, and pale bars are found beside dark ones', async () => {
    const squares = [0.2, 0.33, 0.31, 0.5, 0.47, 0.66, 0.62].map(
      (v, k) =>
        `${spot(0.1 + 0.13 * k, v)
          .map((at) => at - 2.5)
          .join(' ')} 5 5 re f`,
    );
    const fitted = await findAll(await pixelsOf(frame(), ...squares, line(RED, [0.05, 0.19], [0.95, 0.72])));
    expect(fitted.series.map(({ kind, doubts }) => [kind, doubts.map(({ reason }) => /fitted/.test(reason))])).toEqual([
      ['markers', []],
      ['curve', [true]],
    ]);
    const bars = [0.1, 0.4, 0.7].flatMap((u, k) =>
      ['1', '0.3'].map(
        (grey, side) => `${grey} g ${spot(u + 0.1 * side, 0).join(' ')} 28 ${60 + 30 * k + 25 * side} re B`,
      ),
    );
    const { series } = await findAll(await pixelsOf(frame(), ...bars));
    expect(series.map(({ kind, points }) => [kind, points.length])).toEqual([
      ['bars', 3],
      ['bars', 3],
    ]);
  });
});

test('a dark page gives its curves, and no bars', async () => {
  const page = `0.1 0.1 0.12 rg 0 0 400 300 re f ${frame().replace('0 G 0 g', '0.9 G 0.9 g')}`;
  const { series } = await findAll(await pixelsOf(page, line('1 0.6 0.1', ...RISING), line('0.4 0.6 0.9', ...FALLING)));
  expect(series.map(({ kind }) => kind)).toEqual(['curve', 'curve']);
});

test('two curves of one ink that run as one for a while are trusted less than one alone', async () => {
  const shared = [
    [0.05, 0.1],
    [0.45, 0.4],
  ];
  const chart = await pixelsOf(frame(), line('0 0 0', ...shared, [0.95, 0.9]), line('0 0 0', ...shared, [0.95, 0.55]));
  const [alone] = (await findAll(await pixelsOf(frame(), line('0 0 0', ...shared, [0.95, 0.9])))).series;
  const hasFork = ({ signs }) => signs.some(({ name }) => name === 'fork');
  const verdicts = (await findAll(chart)).series.map((each) => [
    hasFork(each),
    each.confidence < alone.confidence - 0.1,
  ]);
  expect(verdicts).toEqual(Array(2).fill([true, true]));
});

test('bars beside a Y axis need no line to stand on', async () => {
  const names = ['Liver', 'Lung', 'Skin'];
  const bars = names.map(
    (name, k) => `0.7 g ${110 + 80 * k} 60 50 ${70 + 40 * k} re B 0 g ${text(name, 135 + 80 * k, 45, { anchor: 0.5 })}`,
  );
  expect(
    (await plotsOf(await pixelsOf(Y_AXIS_ALONE, ...bars))).map(({ x }) => x.ticks.map((tick) => tick.text)),
  ).toEqual([names]);
});

test('two curves of one ink that start at one point are two series', async () => {
  const limits = [0.8, 0.2].map((level) =>
    line(RED, [0.1, 0.5], [0.22, level], [0.6, 0.5 * level + 0.25], [0.95, 0.7 * level + 0.15]),
  );
  const { series } = await findAll(await pixelsOf(frame(), ...limits));
  const ends = series.map(({ points }) => [points[0].px, points.at(-1).px]);
  expect(ends).toEqual(Array(2).fill([0.1, 0.95].map((u) => expect.closeTo(pixelAt(u, 0).px, -1))));
});

test('two lines of one ink cross, though it would be further to turn there', async () => {
  const [steep, level] = [
    [
      [0.3, 0.05],
      [0.6, 0.95],
    ],
    [
      [0.05, 0.45],
      [0.95, 0.6],
    ],
  ];
  const { series } = await findAll(await pixelsOf(frame(), line(RED, ...steep), line(RED, ...level)));
  const near = (share) => ({
    px: expect.closeTo(pixelAt(...share).px, -1),
    py: expect.closeTo(pixelAt(...share).py, -1),
  });
  expect(series.map(({ points }) => [points[0], points.at(-1)])).toMatchObject([level.map(near), steep.map(near)]);
});

test('a name in the legend may have two lines, or a colon before it', async () => {
  const key = (colour, v, ...lines) =>
    [
      line(colour, [0.5, v], [0.6, v]),
      ...lines.map((words, k) => text(words, spot(0.63, v)[0], spot(0, v)[1] - 3 - 11 * k)),
    ].join(' ');
  const { series } = await findAll(
    await pixelsOf(
      frame(),
      line(RED, ...RISING),
      line(BLUE, ...FALLING),
      key(RED, 0.94, ': Roads'),
      key(BLUE, 0.83, 'Houses and', 'bridges'),
    ),
  );
  expect(series.map(({ name }) => name).sort()).toEqual(['Houses and bridges', 'Roads']);
});
