// Scales that are more than one straight line of labels, from the page to the table.
import { range } from 'd3-array';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { allAxesFromFound } from '../../src/core/axes/create-axes.ts';
import { calibrate } from '../../src/core/axes/kinds.ts';
import { cautionsOf } from '../../src/core/project/cautions/cautions.ts';
import { createProject } from '../../src/core/project/create.ts';
import { withFinds } from '../../src/core/project/finds/read-figure.ts';
import { tableOf } from '../../src/core/project/table/table.ts';
import { axesToJson, readAxesJson } from '../../src/formats/axes-json.ts';
import { analysable } from '../../src/node/networks.ts';
import { openChart } from '../../src/node/open-chart.ts';
import { sourceOf } from '../../src/node/source.ts';
import { allSeries, plotsOf } from '../../src/vision/digitize.ts';
import { disc, line } from '../marks.ts';
import { chartOf, frame, FRAME, path, pixelAt, spot, text } from '../pdf.ts';
import { PNG_START } from '../projects.ts';

const imageOf = async (...parts) => analysable({ raster: (await chartOf(parts.join('\n'))).raster });

async function tablesOf(chart) {
  const [blank] = createProject({ name: 'a.png', mediaType: 'image/png', bytes: PNG_START }, chart.raster).figures;
  const tables = [];
  for (const plot of await plotsOf(chart)) {
    const axes = allAxesFromFound(plot, '');
    const figure = withFinds({ ...blank, axes: [], series: [] }, axes, await allSeries(chart, { plot, axes: axes[0] }));
    const table = tableOf(figure, figure.axes[0]);
    tables.push({
      plot,
      figure,
      table,
      values: (name) => table.series.map(({ rows }) => rows.map((row) => row[name])),
    });
  }
  return tables;
}

const within = (share, values) =>
  values.map((value) => expect.toSatisfy((got) => Math.abs(got - value) <= share * Math.abs(value)));
const rule = (...shares) => `0 G 0.8 w ${path(shares)} S`;
const open = (options) => frame(options).replace(/ \d+ \d+ \d+ \d+ re S/, '');
const [FLOOR, WALL] = [rule([0, 0], [1, 0]), rule([0, 0], [0, 1])];
const bar = (u, from, to, grey = 0.6, width = 30) =>
  `${grey} g ${spot(u, 0)[0] - width / 2} ${spot(u, from)[1]} ${width} ${spot(0, to)[1] - spot(0, from)[1]} re B 0 g`;
const BLUE = '0.1 0.4 0.8';

test('a log axis below zero', async () => {
  const dots = [0.25, 0.5, 0.75].map((u) => disc([u, u], BLUE));
  const [{ values }] = await tablesOf(await imageOf(frame({ y: ['-10000', '-1000', '-100', '-10', '-1'] }), ...dots));
  expect(values('y')).toEqual([within(0.02, [-1000, -100, -10])]);
});

test('a dose of 0 before a log axis is 0, also by way of the axes as JSON', async () => {
  const at = [0.1, 0.3, 0.5, 0.7, 0.9];
  const page = frame({ x: ['0', '0.1', '1', '10', '100'], at: { x: at } });
  const [{ plot, table, figure, values }] = await tablesOf(
    await imageOf(page, ...at.map((u) => disc([u, 1 - u], BLUE))),
  );
  expect(values('x')).toEqual([within(0.03, [0, 0.1, 1, 10, 100])]);
  expect([plot.remark, cautionsOf(table, figure)]).toEqual([expect.stringContaining('an X of 0'), []]);
  const json = axesToJson(table.axes);
  expect(json.x.points.map(({ value }) => value)).toEqual([0.1, 1, 10, 100]);
  expect(calibrate(readAxesJson(JSON.stringify(json))).calibration.toData(pixelAt(0.11, 0.5)).x).toBe(0);
});

test('points between a dose of 0 and the log scale are said to be a guess', async () => {
  const page = frame({ x: ['0', '0.1', '1', '10'], at: { x: [0.1, 0.5, 0.7, 0.9] } });
  const [{ table, figure }] = await tablesOf(
    await imageOf(page, ...[0.1, 0.3, 0.5, 0.7].map((u) => disc([u, u], BLUE))),
  );
  expect(cautionsOf(table, figure)).toEqual([expect.stringContaining('jumps between 0 and 0.1')]);
});

test('a 0 that minor ticks lead down to is a rounded 0.1', async () => {
  const minors = range(4).flatMap((decade) => range(2, 10).map((digit) => (decade + Math.log10(digit)) / 4));
  const ticks = minors.map((u) => rule([u, 0], [u, -0.012]));
  const [{ x }] = await plotsOf(await imageOf(frame({ x: ['0', '1', '10', '100', '1000'] }), ...ticks));
  expect(x.ticks.map(({ value }) => value)).toEqual([1, 10, 100, 1000]);
});

test('bars run on through a break in their axis', async () => {
  const y = {
    y: ['0', '10', '20', '30', '400', '500', '600'],
    at: { y: [0, 0.15, 0.3, 0.45, 0.68, 0.84, 1], x: [0.2, 0.5, 0.8] },
  };
  const axis = [rule([0, 0], [0, 0.52]), rule([0, 0.6], [0, 1]), FLOOR];
  const bars = [bar(0.2, 0, 0.3), bar(0.5, 0, 0.52), bar(0.5, 0.6, 0.92), bar(0.8, 0, 0.15)];
  const [{ table, values }, ...others] = await tablesOf(
    await imageOf(open({ x: ['Oak', 'Ash', 'Elm'], ...y }), ...axis, ...bars),
  );
  expect([values('y'), others]).toEqual([[within(0.02, [20, 550, 10])], []]);
  const json = axesToJson(table.axes);
  expect(json.y.beyondBreak.map(({ value }) => value)).toEqual([expect.closeTo(350, -1), 400, 500, 600]);
  expect(axesToJson(readAxesJson(JSON.stringify(json)))).toEqual(json);
});

test('a late sample stands alone beyond a break in X', async () => {
  const page = open({ x: ['0', '2', '4', '6', '24'], at: { x: [0, 0.25, 0.5, 0.75, 0.94] } });
  const axis = [rule([0, 0], [0.8, 0]), rule([0.86, 0], [1, 0]), WALL];
  const dots = [0.25, 0.5, 0.75, 0.94].map((u) => disc([u, 1.1 - u], BLUE));
  const [{ values }] = await tablesOf(await imageOf(page, ...axis, ...dots));
  expect(values('x')).toEqual([within(0.01, [2, 4, 6, 24])]);
});

test('two panels whose X values follow on are no broken axis', async () => {
  const bytes = new Uint8Array(readFileSync('tests/fixtures/figures/panels-that-follow-on.pdf'));
  const { chart } = await openChart(sourceOf('panels.pdf', bytes));
  expect((await plotsOf(chart)).map(({ x }) => x.ticks.map(({ value }) => value))).toEqual([
    [1e-6, 1e-5, 1e-4, 1e-3],
    [0.1, 1, 10],
  ]);
});

test('a panel of ratios close under its plot is no broken axis', async () => {
  const page = open({
    y: ['0.9', '1.0', '1.1', '10', '20', '30', '40'],
    at: { y: [0.05, 0.15, 0.25, 0.45, 0.6, 0.75, 0.9] },
  });
  const box = (from, to) => `${rule([0, from], [1, from], [1, to], [0, to], [0, from])}`;
  const plots = await plotsOf(await imageOf(page, box(0, 0.3), box(0.32, 1)));
  expect(plots.map(({ y }) => y.ticks.map(({ value }) => value))).toEqual([
    [10, 20, 30, 40],
    [0.9, 1, 1.1],
  ]);
});

test('a Y axis without numbers runs from 0 to 1, and loses its unit', async () => {
  const page = frame({ y: [] }).replace('Yield', 'Signal (mV)');
  const [{ plot, table }] = await tablesOf(await imageOf(page));
  expect(plot.remark).toContain('arbitrary units');
  expect(table.axes.y).toMatchObject({ title: 'Signal', unit: 'arbitrary units' });
  expect(table.calibration.toData(pixelAt(0.5, 0.25)).y).toBeCloseTo(0.25, 2);
});

test('but one whose numbers are cut off is declined', async () => {
  const [{ y }] = await plotsOf(await imageOf(`1 0 0 1 ${6 - FRAME.left} 0 cm`, frame()));
  expect(y.doubt).toMatch(/^The Y labels/);
});

test('a ruled table with numbered rows is no plot', async () => {
  const rows = range(8).flatMap((row) =>
    (row ? [String(row), 'Elm', 'Oak'] : ['Row', 'North', 'South']).map((cell, column) =>
      text(cell, spot(column / 3, 0)[0] + 6, spot(0, 1 - (row + 0.7) / 8)[1]),
    ),
  );
  const rules = [
    ...range(9).map((k) => rule([0, k / 8], [1, k / 8])),
    ...range(4).map((k) => rule([k / 3, 0], [k / 3, 1])),
  ];
  expect(await plotsOf(await chartOf([...rules, ...rows].join('\n')))).toEqual([]);
});

test('two years make a linear axis', async () => {
  const [{ x }] = await plotsOf(await imageOf(frame({ x: ['1990', '2020'] })));
  expect([x.scale, x.doubt]).toEqual(['linear', undefined]);
});

test('grouped bars are of the X that they stand round', async () => {
  const at = [0.2, 0.5, 0.8];
  const bars = at.flatMap((u) => [bar(u - 0.05, 0, u, 0.3, 28), bar(u + 0.05, 0, 1 - u / 2, 0.8, 28)]);
  const [{ values }] = await tablesOf(await imageOf(frame({ x: ['1995', '1996', '1997'], at: { x: at } }), ...bars));
  expect(values('x')).toEqual([0, 1].map(() => [1995, 1996, 1997]));
});

const INSET = [
  `${spot(0.12, 0.58).join(' ')} 112 74 re S`,
  ...[0, 1, 2].flatMap((k) => {
    const [u, v] = [0.12 + 0.2 * k, 0.58 + 0.185 * k];
    const labels = [
      text(String(3 * k), ...spot(u, 0.5), { anchor: 0.5 }),
      text(String(5 * k), ...spot(0.09, v - 0.018), { anchor: 1 }),
    ];
    return [rule([u, 0.58], [u, 0.56]), rule([0.12, v], [0.105, v]), ...labels];
  }),
].join(' ');

test('the markers of an inset stay out of the plot round it', async () => {
  const dots = [
    [0.2, 0.1],
    [0.5, 0.3],
    [0.7, 0.5],
    [0.9, 0.8],
    [0.18, 0.65],
    [0.3, 0.85],
    [0.42, 0.75],
  ];
  const tables = await tablesOf(await imageOf(frame(), INSET, ...dots.map((at) => disc(at, BLUE))));
  expect(tables.map(({ values }) => values('x').map(({ length }) => length))).toEqual([[4], [3]]);
});

/** The second panel has an X axis of its own, and no Y labels. */
const twoPanels = (...more) => {
  const at = [0, 0.22, 0.44, 0.56, 0.78, 1];
  const page = open({ x: ['0', '5', '10', '0', '5', '10'], at: { x: at } }).replace(/BT[^\n]*Time[^\n]*/, '');
  const data = [0, 0.56].map((u) =>
    line(
      [
        [u + 0.05, 0.2],
        [u + 0.4, 0.8],
      ],
      `${BLUE} RG 1.5 w`,
    ),
  );
  return imageOf(page, WALL, rule([0, 0], [0.44, 0]), rule([0.56, 0], [1, 0]), ...data, ...more);
};

test('a panel without a Y axis of its own shares that of the one beside it', async () => {
  const plots = await plotsOf(
    await twoPanels(text('n = 12', ...spot(0.35, 0.3)), text('p < 0.05', ...spot(0.33, 0.1))),
  );
  expect(plots.map(({ y }) => [y.doubt, y.ticks.at(-1).value])).toEqual([0, 1].map(() => [undefined, 100]));
});

test('but not if its own ticks stand elsewhere', async () => {
  const ticks = range(5).map((k) => rule([0.56, k / 4], [0.545, k / 4]));
  const plots = await plotsOf(await twoPanels(rule([0.56, 0], [0.56, 1]), ...ticks));
  expect(plots.map(({ y }) => y.doubt)).toEqual([undefined, expect.stringContaining('do not fit the ticks')]);
});

test('a scale is not stretched over labels that could not be read', async () => {
  const x = ['1990', '1991', '1992', ...range(7).map(() => '')];
  const blot = text('WWWWWWWWWWWWWWWWWWW', spot(0.32, 0)[0], FRAME.bottom - 17);
  const [plot] = await plotsOf(await imageOf(frame({ x }), blot));
  expect(plot.x.doubt).toContain('only along a part');
});

test('a strip that is twenty times as wide as it is high', async () => {
  const [size, labels] = [{ width: 3000, height: 150 }, range(0, 301, 10)];
  const ticks = labels.map(
    (value) =>
      `${60 + 9.6 * value} 40 m ${60 + 9.6 * value} 36 l S ${text(String(value), 60 + 9.6 * value, 23, { anchor: 0.5 })}`,
  );
  const levels = [0, 5, 10].map(
    (value) =>
      `60 ${40 + 9 * value} m 56 ${40 + 9 * value} l S ${text(String(value), 52, 36.5 + 9 * value, { anchor: 1 })}`,
  );
  const { raster } = await chartOf(['0.8 w 60 40 2880 90 re S', ...ticks, ...levels].join('\n'), { size });
  const [{ x, y }] = await plotsOf(analysable({ raster }));
  expect([x.doubt, y.doubt, x.ticks.at(-1).value]).toEqual([undefined, undefined, 300]);
});

test('framed panels with narrow gutters between them stay apart', async () => {
  const panels = range(3).map((k) => {
    const left = 60 + 110 * k;
    const ticks = range(3).map(
      (n) =>
        `${left + 12 + 40 * n} 60 m ${left + 12 + 40 * n} 57 l S ${text(String(5 * n), left + 12 + 40 * n, 46, { anchor: 0.5 })}`,
    );
    return `0.6 w ${left} 60 105 200 re S ${ticks.join(' ')} ${left + 12} 80 m ${left + 50} ${150 + 30 * k} l ${left + 92} 130 l S`;
  });
  const side = range(5).map(
    (k) => `60 ${70 + 45 * k} m 57 ${70 + 45 * k} l S ${text(String(10 * k), 54, 66.5 + 45 * k, { anchor: 1 })}`,
  );
  const plots = await plotsOf(await imageOf(...panels, ...side));
  expect(plots.map(({ x }) => x.ticks.map(({ px }) => px))).toEqual(
    range(3).map((k) => [72, 112, 152].map((left) => expect.closeTo(2 * (left + 110 * k), -0.3))),
  );
});
