// Bands, histograms, forest plots, boxes and survival plots, each from its paths and from its pixels alone.
import { pairs, range } from 'd3-array';
import { describe, expect, test } from 'vitest';
import { analysable } from '../../src/node/networks.ts';
import { blankAxes } from '../../src/core/axes/create-axes.ts';
import { atRiskAt } from '../../src/core/statistics/kaplan-meier.ts';
import { allSeries, censorMarksOn, plotsOf, seriesAt } from '../../src/vision/digitize.ts';
import { levelAt } from '../../src/vision/series/bands/limits.ts';
import { disc, errorBar, line, square } from '../marks.ts';
import { chartOf, frame, path, pixelAt, spot, text } from '../pdf.ts';
import { ARMS, survivalPage, TIMES } from '../studies.ts';

describe.each([
  ['paths', chartOf, 1],
  ['pixels', async (content) => analysable({ raster: (await chartOf(content)).raster }), -0.4],
])('from %s,', (_, open, digits) => {
  const near = (u, v) => ({
    px: expect.closeTo(pixelAt(u, v).px, digits),
    py: expect.closeTo(pixelAt(u, v).py, digits),
  });
  const allIn = async (chart) => (await allSeries(chart, { axes: blankAxes('') })).series;
  const page = (...parts) => open([frame(), ...parts].join(' '));
  const along = (height) => range(0.05, 0.951, 0.01).map((u) => [u, height(u)]);
  const PROBES = [0.15, 0.4, 0.85];
  const levelsOf = (points) => PROBES.map((u) => levelAt(points, pixelAt(u, 0).px));
  const levelsFor = (height) => PROBES.map((u) => near(u, height(u)).py);

  describe('a band', () => {
    const [middle, upper, lower] = [0, 1, -0.7].map(
      (side) => (u) => 0.5 + 0.2 * Math.sin(5 * u) + side * (0.08 + 0.1 * u),
    );
    const shade = `0.75 0.84 0.95 rg ${path([...along(upper), ...along(lower).reverse()])} f`;
    const limitsOf = ({ band }) => [levelsOf(band.upper), levelsOf(band.lower)];

    test('gives its curve limits, whether the line or the shade is clicked', async () => {
      const chart = await page(shade, line(along(middle), '0.1 0.35 0.7 RG 1.3 w'));
      const found = [...(await allIn(chart)), await seriesAt(chart, [pixelAt(0.7, middle(0.7) + 0.09)])];
      expect(found.map(limitsOf)).toEqual([0, 1].map(() => [levelsFor(upper), levelsFor(lower)]));
      expect(found.map(({ points }) => levelsOf(points))).toEqual([0, 1].map(() => levelsFor(middle)));
    });

    test('with no line is a series of its own', async () => {
      const found = await allIn(await page(shade));
      expect(found.map((series) => [series.band.isAlone, ...limitsOf(series)])).toEqual([
        [true, levelsFor(upper), levelsFor(lower)],
      ]);
    });
  });

  test('stacked areas give an edge each', async () => {
    const heights = [(u) => 0.2 + 0.2 * u * u, (u) => 0.55 + 0.1 * Math.sin(6 * u), (u) => 0.9 - 0.15 * u];
    const areas = heights.map(
      (height, k) =>
        `${['0.1 0.5 0.7', '1 0.5 0.1', '0.2 0.6 0.2'][k]} rg ${path([...along(height), ...along(heights[k - 1] ?? (() => 0)).reverse()])} f`,
    );
    const found = (await allIn(await page(...areas)))
      .filter(({ doubts }) => !doubts?.length)
      .map(({ points }) => levelsOf(points));
    expect(found.sort(([a], [b]) => b - a)).toEqual(heights.map(levelsFor));
  });

  describe('a histogram has the edges of its bins', () => {
    const COUNTS = [0.1, 0.35, 0.8, 0.6, 0.6, 0.3, 0.15];
    const even = range(0.1, 0.81, 0.1);
    const blocks = (edges, counts) =>
      pairs(edges).map(([from, to], k) => `${spot(from, 0).join(' ')} ${280 * (to - from)} ${200 * counts[k]} re`);
    const outline = [
      [0.1, 0],
      ...COUNTS.flatMap((count, k) => [
        [even[k], count],
        [even[k + 1], count],
      ]),
      [0.8, 0],
    ];
    const [uneven, fewer] = [even.toSpliced(4, 1), COUNTS.toSpliced(4, 1)];
    test.each([
      ['as bars', `0.2 0.6 0.2 rg ${blocks(even, COUNTS).join(' f ')} f`, even, COUNTS],
      ['as bars of which one is broader', `0.6 0.7 0.9 rg ${blocks(uneven, fewer).join(' B ')} B`, uneven, fewer],
      ['as an outline', line(outline, '0.1 0.3 0.8 RG 1.2 w'), even, COUNTS],
    ])('%s', async (_name, drawn, edges, counts) => {
      const points = pairs(edges).map(([from, to], k) => ({
        ...near((from + to) / 2, counts[k]),
        details: { xLow: near(from, counts[k]), xHigh: near(to, counts[k]) },
      }));
      expect(await allIn(await page(drawn))).toMatchObject([{ kind: 'bars', points }]);
    });

    test('unless it is a smooth hill', async () => {
      const hill = range(0.05, 0.951, 0.004).map((u) => [u, 0.3 * Math.sin((Math.PI * (u - 0.05)) / 0.9) ** 2]);
      expect(await allIn(await page(line(hill, '0.1 0.3 0.8 RG 1.2 w')))).toMatchObject([{ kind: 'curve' }]);
    });

    test('unless some of its steps are too fine to tell', async () => {
      const fine = range(30).flatMap((k) => [0, 1].map((side) => [0.02 + (0.08 * (k + side)) / 30, 0.9 - 0.025 * k]));
      const drawn = line([[0.02, 0], ...fine, ...outline.slice(1)], '0.1 0.3 0.8 RG 1.2 w');
      expect((await allIn(await page(drawn))).map(({ kind }) => kind)).not.toContain('bars');
    });

    test('unless its outline is asked for as a curve', async () => {
      const chart = await page(line(outline, '0.1 0.3 0.8 RG 1.2 w'));
      expect((await allSeries(chart, { axes: blankAxes(''), kind: 'curve' })).series).toMatchObject([
        { kind: 'curve' },
      ]);
    });
  });

  test('a forest plot with no Y axis has a name, an estimate and an interval for each row', async () => {
    const ROWS = [
      ['Adams 2004', 0.2, 0.4, 0.75, 4],
      ['Baker 2009', 0.45, 0.6, 0.8, 9],
      ['Chen 2011', 0.1, 0.35, 0.62, 6],
      ['Overall', 0.3, 0.42, 0.54],
    ];
    const rows = ROWS.map(([name, low, estimate, high, size], k) => {
      const [v, [x, y]] = [0.8 - 0.18 * k, spot(estimate, 0.8 - 0.18 * k)];
      const marks = size
        ? `${line(
            [
              [low, v],
              [high, v],
            ],
            '0.8 w',
          )} ${x - size / 2} ${y - size / 2} ${size} ${size} re f`
        : `${path([
            [low, v],
            [estimate, v + 0.025],
            [high, v],
            [estimate, v - 0.025],
          ])} f`;
      return `${marks} ${text(name, 8, y - 3.5)}`;
    });
    const scale = frame({ y: [] })
      .replace(
        / \d+ \d+ \d+ \d+ re S/,
        ` ${path([
          [0, 0],
          [1, 0],
        ])} S`,
      )
      .replace('Yield', '');
    const chart = await open(
      `${scale} ${line(
        [
          [0.5, 0],
          [0.5, 0.9],
        ],
        '0.6 w',
      )} ${rows.join(' ')}`,
    );
    expect((await plotsOf(chart)).map(({ y }) => y.ticks.map((tick) => tick.text))).toEqual([
      ROWS.map(([name]) => name),
    ]);
    const roughly = (u) => ({ px: expect.closeTo(pixelAt(u, 0).px, digits < 0 ? -0.7 : digits) });
    const points = ROWS.map(([, low, estimate, high]) => ({
      ...roughly(estimate),
      details: { xLow: roughly(low), xHigh: roughly(high) },
    }));
    expect([...(await allIn(chart)), await seriesAt(chart, [pixelAt(0.7, 0.8)])]).toMatchObject([
      { points },
      { points },
    ]);
  });

  test('notched boxes keep their medians under strewn points', async () => {
    const FIVES = [
      [0.1, 0.3, 0.42, 0.55, 0.75],
      [0.3, 0.45, 0.6, 0.72, 0.9],
      [0.08, 0.2, 0.33, 0.5, 0.62],
    ];
    const boxes = FIVES.map(([low, q1, median, q3, high], k) => {
      const u = 0.2 + 0.3 * k;
      const side = (way) => [
        [u + way * 0.08, q1],
        [u + way * 0.08, median - 0.04],
        [u + way * 0.04, median],
        [u + way * 0.08, median + 0.04],
        [u + way * 0.08, q3],
      ];
      const strewn = range(14).map((n) =>
        disc([u + 0.05 * Math.sin(2.4 * n), q1 + (q3 - q1) * ((0.618 * n) % 1)], '0.4 0.6 0.9', 3),
      );
      return [
        line([...side(1), ...side(-1).reverse(), side(1)[0]]),
        line(
          [
            [u - 0.04, median],
            [u + 0.04, median],
          ],
          '1.2 w',
        ),
        line([
          [u, low],
          [u, q1],
        ]),
        line([
          [u, q3],
          [u, high],
        ]),
        ...strewn,
      ].join(' ');
    });
    const points = FIVES.map((five, k) => {
      const [yLow, q1, median, q3, yHigh] = five.map((v) => near(0.2 + 0.3 * k, v));
      return { ...median, details: { yLow, q1, q3, yHigh } };
    });
    expect(await allIn(await page(...boxes))).toMatchObject([{ kind: 'boxes', points }]);
  });

  test('an error bar is found though its cap touches the marker', async () => {
    const arms = [0.06, 0.07, 0.017, 0.05, 0.08, 0.06];
    const shares = arms.map((_arm, k) => [0.12 + 0.15 * k, 0.3 + 0.08 * k]);
    const { points } = await seriesAt(
      await page(...shares.map((at, k) => `${errorBar(at, arms[k], arms[k])} ${square(at)}`)),
      [pixelAt(...shares[0])],
    );
    expect(points.map(({ details }) => details)).toMatchObject(
      shares.map(([u, v], k) => ({ yLow: near(u, v - arms[k]), yHigh: near(u, v + arms[k]) })),
    );
  });

  test('a survival plot has its numbers at risk and its censor marks', async () => {
    const chart = await open(survivalPage());
    const [{ atRisk }] = await plotsOf(chart);
    const countsOf = ({ patients }) => TIMES.map((time) => ({ time, count: atRiskAt(patients, time) }));
    expect(atRisk).toMatchObject(ARMS.toReversed().map((arm) => ({ name: arm.name, counts: countsOf(arm) })));
    const { points, colour } = (await allIn(chart)).find(({ name }) => name === 'Drug');
    const marks = await censorMarksOn(chart, points, colour);
    const drawn = ARMS[1].patients.filter(({ event }) => !event).map(({ time }) => pixelAt(time / 40, 0).px);
    const meets = (others) => (px) => others.some((other) => Math.abs(other - px) < 1.5);
    expect(marks.map(({ px }) => px).filter(meets(drawn)).length).toBeGreaterThan(0.9 * marks.length);
    expect(drawn.filter(meets(marks.map(({ px }) => px))).length).toBeGreaterThan(
      (digits < 0 ? 0.6 : 0.99) * drawn.length,
    );
  });
});
