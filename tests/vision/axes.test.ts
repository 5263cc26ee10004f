import { describe, expect, test } from 'vitest';
import { analysable } from '../../src/node/networks.ts';
import { axesFromFound } from '../../src/core/axes/create-axes.ts';
import { calibrate } from '../../src/core/axes/kinds.ts';
import { plotsOf } from '../../src/vision/digitize.ts';
import { multiplierIn } from '../../src/vision/layout/axes/captions.ts';
import { judgeLabels } from '../../src/vision/layout/axes/judge-labels.ts';
import { meaningsOf } from '../../src/vision/layout/axes/label-values.ts';
import { chartOf, frame, FRAME, pixelAt, spot, text } from '../pdf.ts';

const read = async (content) => plotsOf(analysable({ raster: (await chartOf(content)).raster }));

/** Pixels from where the values at the frame's two corners belong. */
function missOf(found, [x0, x1], [y0, y1], place = pixelAt) {
  const { calibration } = calibrate(axesFromFound(found, ''));
  const miss = (data, { px, py }) => Math.hypot(calibration.toPixel(data).px - px, calibration.toPixel(data).py - py);
  return Math.max(miss({ x: x0, y: y0 }, place(0, 0)), miss({ x: x1, y: y1 }, place(1, 1)));
}

describe('labels', () => {
  test.each([
    ['negative', ['-120', '-100', '-80', '-60'], [-120, -60], 'linear'],
    ['decimal comma', ['0,0', '0,5', '1,0', '1,5'], [0, 1.5], 'linear'],
    ['thousands', ['1,980', '1,990', '2,000', '2,010'], [1980, 2010], 'linear'],
    ['three decimals', ['1.980', '1.990', '2.000', '2.010'], [1.98, 2.01], 'linear'],
    ['no leading zero', ['.2', '.4', '.6', '.8'], [0.2, 0.8], 'linear'],
    ['percent', ['0%', '25%', '50%', '75%'], [0, 75], 'linear'],
    ['suffix', ['10k', '20k', '30k', '40k'], [1e4, 4e4], 'linear'],
    ['e notation', ['1e-03', '1e-02', '1e-01', '1e+00'], [1e-3, 1], 'log'],
    ['raised exponents', ['10^1', '10^2', '10^3', '10^4'], [10, 1e4], 'log'],
    ['negative exponents', ['10^-6', '10^-4', '10^-2', '10^0'], [1e-6, 1], 'log'],
    ['mantissa', ['1\xd710^6', '2\xd710^6', '3\xd710^6', '4\xd710^6'], [1e6, 4e6], 'linear'],
    ['reversed', ['400', '300', '200', '100'], [400, 100], 'linear'],
  ])('%s', async (_, y, range, scale) => {
    const [found] = await read(frame({ y }));
    expect([found.x.doubt, found.y.doubt, found.y.scale]).toEqual([undefined, undefined, scale]);
    expect(missOf(found, [0, 10], range)).toBeLessThan(0.5);
  });

  test('turned by 90°, with the titles', async () => {
    const [found] = await read(frame({ y: ['100', '150', '200', '250'], isTurned: true }));
    expect(missOf(found, [0, 10], [100, 250])).toBeLessThan(0.5);
    expect([found.x.title, found.y.title]).toEqual(['Time (h)', 'Yield']);
  });

  test.each([
    ['1e6', [0, 1e8]],
    ['\xd710^-3', [0, 0.1]],
    ['+2.5e3', [2500, 2600]],
  ])('with %s at the end of the axis', async (shared, range) => {
    const [found] = await read(frame() + text(shared, FRAME.left, FRAME.top + 5));
    expect(missOf(found, [0, 10], range)).toBeLessThan(0.5);
  });

  test('dates', async () => {
    const [found] = await read(frame({ x: ['2021-03-01', '2021-03-11', '2021-03-21'] }));
    expect(found.x.scale).toBe('date');
    expect(missOf(found, [Date.UTC(2021, 2, 1), Date.UTC(2021, 2, 21)], [0, 100])).toBeLessThan(0.5);
  });

  test('categories', async () => {
    const [{ x }] = await read(frame({ x: ['Oak', 'Ash', 'Beech'], at: { x: [0.2, 0.5, 0.8] } }));
    expect([x.scale, ...x.ticks.map(({ text }) => text)]).toEqual(['category', 'Oak', 'Ash', 'Beech']);
  });

  test('turned names that are centred, so that the short ones stand far from the axis', async () => {
    const names = ['Silver birch', 'Norway pine', 'Elm', 'Black poplar', 'White willow', 'Red spruce', 'Ash'];
    const at = names.map((_, k) => (k + 0.5) / names.length);
    const turned = names.map((name, k) =>
      text(name, spot(at[k], 0)[0] + 3, 28, { anchor: 0.5, isTurned: true, size: 8 }),
    );
    const [{ x }] = await read(
      `${frame({ x: names.map(() => ''), at: { x: at } }).replace('Time (h)', '')} ${turned.join(' ')}`,
    );
    expect(x.ticks.map((tick) => tick.text)).toEqual(names);
  });
});

describe('ticks', () => {
  test.each([
    ['inside', -4, 0.5],
    ['absent', 0, 1.5],
  ])('%s', async (_, tick, within) => {
    const [found] = await read(frame({ tick }));
    expect(missOf(found, [0, 10], [0, 100])).toBeLessThan(within);
  });

  test('on a tilted scan', async () => {
    const [cos, sin] = [Math.cos(0.03), Math.sin(0.03)];
    const [found] = await read(`${cos} ${sin} ${-sin} ${cos} 0 0 cm ${frame()}`);
    const tilted = (u, v) => {
      const [x, y] = [pixelAt(u, v).px, 600 - pixelAt(u, v).py];
      return { px: cos * x - sin * y, py: 600 - sin * x - cos * y };
    };
    expect(missOf(found, [0, 10], [0, 100], tilted)).toBeLessThan(0.7);
  });
});

describe('it declines, and keeps the marks,', () => {
  test.each([
    ['for a broken axis', ['0', '10', '20', '30', '500', '510']],
    ['for one label beyond a break', ['0', '10', '20', '30', '40', '777']],
    ['for numbers that are categories', ['0', '3', '10', '50', '75', '600']],
    ['for two labels that fit either scale', ['10', '100']],
  ])('%s', async (_, y) => {
    const [found] = await read(frame({ y }));
    expect(found.y.doubt).toMatch(/^The Y labels/);
    expect(found.y.ticks.map(({ value }) => value)).toEqual(y.map(() => null));
  });
});

describe('labels that are not evenly spaced come with their scale', () => {
  const kelvin = [250, 300, 350, 400, 500];
  test.each([
    ['a change of step', [4000, 3000, 2000, 1500, 1000, 500], undefined, { scale: 'linear', piecewise: true }],
    ['a break', [0, 10, 20, 30, 500, 510], undefined, { scale: 'linear', piecewise: true }],
    ['1/x', kelvin, kelvin.map((t) => (1 / 250 - 1 / t) * 500), { scale: 'reciprocal' }],
  ])('%s', async (_, values, y, scale) => {
    const [found] = await read(frame({ y: values.map(String), at: { y } }));
    expect(found.y.uneven).toMatchObject(scale);
    expect(found.y.uneven.ticks.map(({ value }) => value)).toEqual(values);
    expect(found.y.uneven.ticks.at(-1).py).toBeCloseTo(pixelAt(0, 1).py, 0);
  });

  test('but not those that are out of order', async () => {
    const [found] = await read(frame({ y: ['0', '70', '20', '300', '45', '510'] }));
    expect([found.y.doubt, found.y.uneven]).toEqual([expect.any(String), undefined]);
  });
});

test('the labels of the panel above are no multiplier', async () => {
  const powers = { x: ['10^-1', '10^0', '10^1'] };
  const found = await read(
    `q 0.7 0 0 0.7 0 -28 cm ${frame(powers)} Q 0.7 0 0 0.7 0 132 cm ${frame(powers).replace(/BT[^\n]*Time[^\n]*/, '')}`.replace(
      '0.7 0 0 0.7 0 132',
      '0.7 0 0 0.55 0 137',
    ),
  );
  expect(found.map(({ y }) => y.ticks.at(-1).value)).toEqual([100, 100]);
});

test('a page without a plot has none', async () => {
  expect(await read(text('Nothing but 12 words and 3 numbers', 50, 200))).toEqual([]);
});

const valuesOf = (...texts) => meaningsOf(texts.map((text) => [{ text, likelihood: 1 }]))[0];

test.each([
  [
    'a stray label does not turn thousands into decimals',
    ['1,985', '1,990', '1.995', '2,000'],
    [1985, 1990, 1995, 2000],
  ],
  ['two-digit years run on over the century', ['98', '99', '00', '01'], [1998, 1999, 2000, 2001]],
  ['an apostrophe makes a year', ["'05", "'10", "'15"], [2005, 2010, 2015]],
  ['two digits alone are no years', ['10', '20', '30'], [10, 20, 30]],
  ['a unit is left off', ['0', '5 mm', '10 mm'], [0, 5, 10]],
  ['powers may have another base', ['2⁻¹', '2⁰', '2³'], [0.5, 1, 8]],
  ['a letter may be a digit', ['1O', '20', '3O'], [10, 20, 30]],
])('%s', (_, texts, values) => {
  expect(valuesOf(...texts).values.map(([{ value }]) => value)).toEqual(values);
});

describe('all labels are read together', () => {
  const rowOf = (count) => {
    const ticks = Array.from({ length: count }, (_, k) => ({ at: 50 * k, size: 4, isMajor: true }));
    const labels = ticks.map((tick) => ({ word: { size: 10 }, centre: tick.at, extent: 20, ticks: [tick] }));
    return { labels, ticks, textSize: 10, score: count };
  };
  const judged = (...labels) =>
    judgeLabels(
      rowOf(labels.length),
      labels.map((label) =>
        Object.entries(label)
          .map(([text, likelihood]) => ({ text, likelihood }))
          .sort((a, b) => b.likelihood - a.likelihood),
      ),
    );

  test('so a less likely reading wins where it makes a regular scale', () => {
    const { ticks, doubt } = judged({ 5: 1 }, { 10: 1 }, { 0.15: 0.8, 15: 0.2 }, { 20: 1 });
    expect([doubt, ...ticks.map(({ value }) => value)]).toEqual([undefined, 5, 10, 15, 20]);
  });

  test('and two scales that are as likely are declined', () => {
    expect(judged({ 1.5: 0.5, 15: 0.5 }, { 2.5: 0.5, 25: 0.5 }, { 3.5: 0.5, 35: 0.5 }).doubt).toBe(
      'are too unclear to trust',
    );
  });
});

test('a plain number at the end of an axis is no multiplier', () => {
  expect(['100', '10^-1', '-5', '1e-5+1'].map(multiplierIn)).toEqual([
    undefined,
    undefined,
    undefined,
    { factor: 1e-5, offset: 1 },
  ]);
});

test('a long, thin minus that stands well before its number counts', async () => {
  const minuses = [0.2, 0.6].map((u) => `${spot(u, 0)[0] - 12} 46 7 0.4 re f`);
  const labels = [0.2, 0.6].map((u, k) => text(['50', '25'][k], spot(u, 0)[0] - 3, FRAME.bottom - 17));
  const [found] = await read([frame({ x: ['', '', '0'], at: { x: [0.2, 0.6, 1] } }), ...minuses, ...labels].join(' '));
  expect(found.x.ticks.map(({ value }) => value)).toEqual([-50, -25, 0]);
});
