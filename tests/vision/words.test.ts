// Titles, captions, and the names that series get from other words than a plain legend's.
import { range } from 'd3-array';
import { expect, test } from 'vitest';
import { axesFromFound } from '../../src/core/axes/create-axes.ts';
import { analysable } from '../../src/node/networks.ts';
import { allSeries, plotsOf } from '../../src/vision/digitize.ts';
import { keysIn } from '../../src/vision/layout/legend/caption-keys.ts';
import { disc, line, ring, square } from '../marks.ts';
import { chartOf, frame, FRAME, spot, text } from '../pdf.ts';

const ROUTES = ['paths', 'pixels'];

async function read(route, parts, options) {
  const whole = await chartOf(parts.join('\n'), options);
  const chart = route === 'paths' ? whole : analysable({ raster: whole.raster });
  const [plot] = await plotsOf(chart);
  const finds = await allSeries(chart, { plot, axes: axesFromFound(plot, ''), hasSecondY: true });
  const fromTheTop = [...finds.series, ...finds.onSecondY].sort((a, b) => a.points.at(-1).py - b.points.at(-1).py);
  return { plot, finds, names: fromTheTop.map(({ name }) => name) };
}

const rise = (top, step = 0.02) => range(0.06, 0.95, step).map((u) => [u, 0.04 + top * Math.sqrt(u)]);

test.each([
  ['■, caffeine; □, paraxanthine; ▲, theobromine.', ['■ caffeine', '□ paraxanthine', '▲ theobromine']],
  ['Mean values. (–●–) 2.5 mg; (-o-) placebo', ['● 2.5 mg', '○ placebo']],
  ['Levels of caffeine (●) and of its metabolite (Δ) in plasma.', ['● caffeine', '△ its metabolite']],
  ['Normal function (group 1, ●) and mild impairment (group 2, O).', ['● group 1', '○ group 2']],
  ['Uptake in rats (open circles) and mice (inverted triangles).', ['○ rats', '▼▽ mice']],
  ['Least squares fit of O and Δ against time, to scale.', []],
])('the keys of “%s”', (caption, keys) => {
  expect(keysIn(caption).map(({ symbols, name }) => `${symbols.join('')} ${name}`)).toEqual(keys);
});

test('a caption in a picture is read with its symbols, names the series, and is no title', async () => {
  const symbol = (paint, x) => `q 0.7 w ${x} 16 6 6 re ${paint} Q`;
  const { plot, names } = await read(
    'pixels',
    [
      '1 0 0 1 0 40 cm',
      frame().replace('Time (h)', ''),
      ...rise(0.8, 0.14).map((at) => square(at)),
      ...rise(0.4, 0.14).map((at) => ring(at)),
      '1 0 0 1 0 -40 cm',
      text('Fig. 2. Plasma levels after one dose, as mean and SD (n = 12).', 60, 30),
      `${symbol('B', 60)} ${text(', caffeine; open circles, placebo.', 68, 16)}`,
    ],
    { size: { width: 400, height: 340 } },
  );
  expect(plot.caption).toMatch(/^Plasma levels after one dose, as mean and SD \(n = 12\)\. ■, caffeine. open circles/);
  expect([plot.x.title, names]).toEqual(['', ['caffeine', 'placebo']]);
});

test.each(ROUTES)('a title of two lines is read whole from %s', async (route) => {
  const lines = ['Plasma caffeine', '(mg per litre)'].map((each, k) =>
    text(each, 26 + 12 * k, 160, { anchor: 0.5, isTurned: true }),
  );
  const { plot } = await read(route, [frame().replace('Yield', ''), ...lines, line(rise(0.8))]);
  expect(plot.y.title).toBe('Plasma caffeine (mg per litre)');
});

test.each(ROUTES)('a legend of colours and dashes gives each curve both names, from %s', async (route) => {
  const [colours, dashes] = [
    { Rat: '0.85 0.1 0.1', Mouse: '0.1 0.2 0.85' },
    { Fasted: '[] 0 d', Fed: '[4 3] 0 d' },
  ];
  const keys = [
    ...Object.entries(colours).map(([name, colour]) => [name, `${colour} RG`]),
    ...Object.entries(dashes).map(([name, dash]) => [name, `0 G ${dash}`]),
  ].map(([name, style], k) => {
    const v = 0.93 - 0.07 * k;
    return `${line(
      [
        [0.04, v],
        [0.14, v],
      ],
      `1.4 w ${style}`,
    )} ${text(name, spot(0.16, v)[0], spot(0, v)[1] - 3.5)}`;
  });
  const styles = Object.values(colours).flatMap((colour) =>
    Object.values(dashes).map((dash) => `1.4 w ${colour} RG ${dash}`),
  );
  const { names, finds } = await read(route, [
    frame(),
    ...keys,
    ...styles.map((style, k) => line(rise(0.72 - 0.19 * k), style)),
  ]);
  expect([names, finds.unfound]).toEqual([['Rat, Fasted', 'Rat, Fed', 'Mouse, Fasted', 'Mouse, Fed'], []]);
});

test('labels of one pattern that stand between their curves go to one each', async () => {
  const gains = ['G = 1000', 'G = 100', 'G = 10'];
  const parts = gains.map((name, k) => {
    const v = 0.7 - 0.08 * k;
    const curve = range(0.05, 0.96, 0.05).map((u) => [u, v - 2 * Math.max(0, u - 0.5) ** 2]);
    return `${line(curve)} ${text(name, spot(0.1, v)[0], spot(0, v)[1] + 4.5)}`;
  });
  expect((await read('paths', [frame(), ...parts])).names).toEqual(gains);
});

test.each(ROUTES)('on two Y axes, each series takes the title of its colour, from %s', async (route) => {
  const right = range(5).map((k) => {
    const v = k / 4;
    return `${line(
      [
        [1, v],
        [1.014, v],
      ],
      '0.8 w',
    )} ${text(String(k), FRAME.right + 8, spot(0, v)[1] - 3.5)}`;
  });
  const { names, finds } = await read(route, [
    frame(),
    `q 0.85 0.1 0.1 rg ${right.join(' ')} ${text('Loss (g)', 390, 160, { anchor: 0.5, isTurned: true })} Q`,
    line(rise(0.8), '1.4 w'),
    ...rise(0.3, 0.14).map((at) => disc(at, '0.85 0.1 0.1')),
  ]);
  expect([names, finds.onSecondY.map(({ name }) => name)]).toEqual([['Yield', 'Loss'], ['Loss']]);
});
