// One small page for each way in which real programs draw a series, and for what they draw that is none.
import { pairs, range } from 'd3-array';
import { describe, expect, test } from 'vitest';
import { analysable } from '../../src/node/networks.ts';
import { blankAxes } from '../../src/core/axes/create-axes.ts';
import { allSeries, plotsOf } from '../../src/vision/digitize.ts';
import { disc, line } from '../marks.ts';
import { chartOf as pdfChartOf, dashes, DISC, frame, FRAME, path, pixelAt, spot, text, Y_AXIS_ALONE } from '../pdf.ts';
import { svgChartOf } from '../svg.ts';

const sure = (series) => series.filter(({ doubts }) => !doubts?.length);
const near = ([u, v], digits = 2) => ({
  px: expect.closeTo(pixelAt(u, v).px, digits),
  py: expect.closeTo(pixelAt(u, v).py, digits),
});
const ZIGZAG = [
  [0.1, 0.2],
  [0.35, 0.7],
  [0.6, 0.3],
  [0.9, 0.55],
];
const LOWER = ZIGZAG.map(([u, v]) => [u, v / 2]);
const exactly = (kind, shares, more = {}) => ({
  kind,
  route: 'vector',
  points: shares.map((share) => near(share)),
  ...more,
});
const stamp = (share, shape) => `q 1 0 0 1 ${spot(...share).join(' ')} cm ${shape} Q`;
const CLIPPED = `${FRAME.left} ${FRAME.bottom} ${FRAME.right - FRAME.left} ${FRAME.top - FRAME.bottom} re W n`;
const RING = DISC.replace(/f$/, 'S');
const bar = (u, from, to) => `${spot(u - 0.04, from).join(' ')} 22.4 ${200 * (to - from)} re`;
const entry = (row, name, sample) =>
  `${sample(0.93 - 0.07 * row)} 0 g ${text(name, spot(0.75, 0)[0], spot(0, 0.93 - 0.07 * row)[1] - 3.5)}`;
const lineSample = (style) => (v) =>
  line(
    [
      [0.64, v],
      [0.73, v],
    ],
    style,
  );

describe.each([
  ['PDF', pdfChartOf],
  ['SVG', svgChartOf],
])('in a %s,', (_, chartOf) => {
  const findsIn = async (...parts) =>
    allSeries(await chartOf(parts.join('\n')), { axes: blankAxes(''), hasSecondY: true });
  const all = async (...parts) => (await findsIn(frame(), ...parts)).series;

  describe('no series', () => {
    test('comes from a dashed grid, a reference line, an arrow or the legend', async () => {
      const grid = [0.2, 0.4, 0.6, 0.8].map((v) => dashes(range(41).map((k) => [k / 40, v])));
      const arrow = `${line([
        [0.2, 0.92],
        [0.33, 0.75],
      ])} ${path([
        [0.33, 0.75],
        [0.3, 0.76],
        [0.325, 0.8],
      ])} f`;
      const found = await all(
        `0.6 G ${grid.join(' ')} 0 G`,
        line(
          [
            [0.5, 0],
            [0.5, 1],
          ],
          '1 0 0 RG',
        ),
        arrow,
        line(ZIGZAG, '0 0 1 RG'),
        `1 g ${spot(0.62, 0.87).join(' ')} 95 22 re B`,
        entry(0, 'Treated', lineSample('0 0 1 RG')),
      );
      expect(found).toMatchObject([exactly('curve', ZIGZAG, { name: 'Treated' })]);
    });

    test('comes from the heads of several like arrows', async () => {
      const arrows = [0.2, 0.45, 0.7].map(
        (u) =>
          `${line([
            [u, 0.95],
            [u + 0.08, 0.82],
          ])} ${path([
            [u + 0.09, 0.8],
            [u + 0.065, 0.82],
            [u + 0.088, 0.84],
          ])} f`,
      );
      expect(await all(...arrows, line(ZIGZAG, '0 0 1 RG'))).toMatchObject([exactly('curve', ZIGZAG)]);
    });

    test('comes from the line that joins markers and runs on out of the plot', async () => {
      const joined = line([...ZIGZAG, [0.95, 1.4]], `${CLIPPED} 0 0 1 RG`);
      const found = await all(joined, ...ZIGZAG.map((at) => disc(at, '0 0 1')));
      expect(found).toMatchObject([exactly('markers', ZIGZAG)]);
    });

    test('comes from the second part of a curve that has left the plot', async () => {
      const parts = [
        [
          [0.05, 0.5],
          [0.2, 0.8],
          [0.4, 0],
        ],
        [
          [0.45, 0],
          [0.6, 0.7],
          [0.95, 0.3],
        ],
      ];
      const found = await all(...parts.map((part) => line(part)));
      expect(found).toMatchObject([exactly('curve', parts.flat(), { breaks: [3] })]);
    });

    test('comes from a path that is painted over', async () => {
      const found = await all(
        line(LOWER, '1 0 0 RG'),
        `1 g ${spot(0.02, 0.02).join(' ')} 265 100 re f`,
        line(ZIGZAG, '0 0 1 RG'),
      );
      expect(found).toMatchObject([exactly('curve', ZIGZAG)]);
    });

    test('that is sure comes from the edges of a band', async () => {
      const [upper, lower] = [0.1, -0.1].map((by) => ZIGZAG.map(([u, v]) => [u, v + by]));
      const band = `0.8 0.8 1 rg ${path([...upper, ...lower.toReversed()])} f ${line(upper)} ${line(lower)}`;
      expect(sure(await all(band, line(ZIGZAG, '1.5 w')))).toMatchObject([exactly('curve', ZIGZAG)]);
    });
  });

  describe('a fill and an outline that are painted apart', () => {
    const painted = (shape, k) => (k % 2 ? `${shape} B` : `${shape} f ${shape} S`);

    test('are the same marker as those painted together', async () => {
      const squares = ZIGZAG.map((share, k) => stamp(share, painted('-3 -3 6 6 re', k)));
      expect(await all('1 0 0 rg', ...squares)).toMatchObject([exactly('markers', ZIGZAG)]);
    });

    test('are the same bar', async () => {
      const bars = ZIGZAG.map(([u, v], k) => painted(bar(u, 0, v), k));
      expect(await all('0.6 g', ...bars)).toMatchObject([exactly('bars', ZIGZAG)]);
    });

    test('are one area, whose sides and floor are no data', async () => {
      const area = `${path([[0.1, 0], ...ZIGZAG, [0.9, 0]])} h`;
      expect(await all('1 0.8 0.8 rg', painted(area, 0))).toMatchObject([exactly('curve', ZIGZAG)]);
    });
  });

  describe('one curve', () => {
    test.each([
      [
        'a segment at a time',
        pairs(ZIGZAG)
          .map((ends) => line(ends))
          .join(' '),
      ],
      ['in pieces that overlap', `${line(ZIGZAG.slice(0, 3))} ${line(ZIGZAG.slice(1))}`],
      ['twice, over a halo', `${line(ZIGZAG, '0.9 G 4 w')} ${line(ZIGZAG)} ${line(ZIGZAG)}`],
    ])('is drawn %s', async (_, drawn) => {
      expect(await all(drawn)).toMatchObject([exactly('curve', ZIGZAG)]);
    });

    test('has the error bars at its vertices, but no censor marks', async () => {
      const across = (reachAt) =>
        ZIGZAG.map(([u, v], k) =>
          line([
            [u, v - reachAt(k)],
            [u, v + reachAt(k)],
          ]),
        );
      const [[barred], [censored]] = [
        await all(line(ZIGZAG), ...across((k) => 0.03 * (k + 1))),
        await all(line(ZIGZAG), ...across(() => 0.02)),
      ];
      expect(barred.points.map(({ details }) => details.yHigh)).toEqual(
        ZIGZAG.map(([u, v], k) => near([u, v + 0.03 * (k + 1)])),
      );
      expect(censored.points).toEqual(ZIGZAG.map((share) => near(share)));
    });

    test('is drawn as the outline of its stroke', async () => {
      const wave = (u) => 0.5 + 0.3 * Math.sin(7 * u);
      const side = (way) =>
        range(0.1, 0.901, 0.01).map((u) => {
          const [[x, y], angle] = [spot(u, wave(u)), Math.atan2(420 * Math.cos(7 * u), 280)];
          return `${x - way * Math.sin(angle)} ${y + way * Math.cos(angle)}`;
        });
      const outline = [...side(1), ...side(-1).reverse()].map((at, k) => `${at} ${k ? 'l' : 'm'}`);
      expect(await all(`1 0 0 rg ${outline.join(' ')} f`)).toMatchObject([
        { kind: 'curve', route: 'vector', points: range(0.1, 0.901, 0.01).map((u) => near([u, wave(u)], 0)) },
      ]);
    });

    test('is the upper edge of each of two stacked areas', async () => {
      const areas = `1 0 0 rg ${path([[0.1, 0], ...LOWER, [0.9, 0]])} f 0 0 1 rg ${path([...ZIGZAG, ...LOWER.toReversed()])} f`;
      expect(await all(areas)).toMatchObject([exactly('curve', LOWER), exactly('curve', ZIGZAG)]);
    });
  });

  describe('markers', () => {
    const sides = ['-3 -3 6 1', '-3 2 6 1', '-3 -2 1 4', '2 -2 1 4'].map((box) => `${box} re`).join(' ');
    test.each([
      ['a fill and then an outline', `1 0 0 rg ${DISC} ${RING}`],
      ['a hollow square of four strips', `${sides} f`],
      ['an open square with a dot', `-3 -3 6 6 re S 0.2 0 0 0.2 0 0 cm ${DISC}`],
      ['two strokes', '-3 -3 m 3 3 l S -3 3 m 3 -3 l S'],
    ])('may each be %s', async (_, shape) => {
      expect(await all(...ZIGZAG.map((share) => stamp(share, shape)))).toMatchObject([exactly('markers', ZIGZAG)]);
    });

    test('that are glyphs are all found, also those that coincide', async () => {
      const shares = [
        ...range(40).map((k) => [0.1 + 0.02 * k, 0.5 + 0.3 * Math.sin(k)]),
        [0.5, 0.1],
        [0.5, 0.1],
        [0.501, 0.1],
      ];
      const found = await all(...shares.map((share) => stamp(share, 'BT /Z 8 Tf -3.16 -2.77 Td (l) Tj ET')));
      expect(found).toMatchObject([
        { kind: 'markers', points: shares.toSorted(([a], [b]) => a - b).map((share) => near(share, 0)) },
      ]);
    });

    test('take in a line that leaves gaps for them', async () => {
      const short = ([a, b]) => [0.1, 0.9].map((share) => a.map((from, k) => from + share * (b[k] - from)));
      const found = await all(
        ...pairs(ZIGZAG).map((ends) => line(short(ends))),
        ...ZIGZAG.map((share) => stamp(share, RING)),
      );
      expect(found).toMatchObject([exactly('markers', ZIGZAG)]);
    });

    test('that look alike are told apart by their lines, and open ones from the outlines of filled ones', async () => {
      const upper = ZIGZAG.map(([u, v]) => [u, v + 0.2]);
      const series = (shares, shape) => [line(shares), ...shares.map((share) => stamp(share, shape))];
      expect(
        await all(...series(ZIGZAG, RING), ...series(LOWER, RING), ...series(upper, `${DISC} ${RING}`)),
      ).toMatchObject([ZIGZAG, LOWER, upper].map((shares) => exactly('markers', shares)));
    });
  });

  describe('bars', () => {
    const HEIGHTS = [
      [0.2, 0.3],
      [0.5, 0.7],
      [0.8, 0.45],
    ];

    test('are told apart by their hatching, which is no curve', async () => {
      const hatched = ([u, v], slope) => {
        const lines = range(-0.2, 1, 0.04).map(
          (from) =>
            `${path([
              [u - 0.1, from],
              [u + 0.1, from + slope],
            ])} S`,
        );
        return `q ${bar(u, 0, v)} W n ${lines.join(' ')} Q ${bar(u, 0, v)} S`;
      };
      const beside = HEIGHTS.map(([u, v]) => [u + 0.08, v / 2]);
      const found = await all(...HEIGHTS.map((top) => hatched(top, 0.28)), ...beside.map((top) => hatched(top, -0.28)));
      expect(found).toMatchObject([exactly('bars', HEIGHTS), exactly('bars', beside)]);
    });

    test('that are stacked to one height stand on the axis, though the top ones are painted first', async () => {
      const found = await all(
        `1 0 0 rg ${HEIGHTS.map(([u, v]) => bar(u, v, 0.9)).join(' ')} f 0 0 1 rg ${HEIGHTS.map(([u, v]) => bar(u, 0, v)).join(' ')} f`,
      );
      expect(found).toMatchObject([
        exactly(
          'bars',
          HEIGHTS.map(([u]) => [u, 0.9]),
        ),
        exactly('bars', HEIGHTS),
      ]);
    });

    test('need no line to stand on', async () => {
      const names = ['Liver', 'Lung', 'Skin'];
      const chart = await chartOf(
        `${Y_AXIS_ALONE} ${HEIGHTS.map(([u, v], k) => `0.7 g ${bar(u, 0, v)} B 0 g ${text(names[k], spot(u, 0)[0], FRAME.bottom - 15, { anchor: 0.5 })}`).join(' ')}`,
      );
      const [plot] = await plotsOf(chart);
      expect(plot.x.ticks.map((tick) => tick.text)).toEqual(names);
      expect((await allSeries(chart, { plot, axes: blankAxes('') })).series).toMatchObject([exactly('bars', HEIGHTS)]);
    });
  });

  describe('names', () => {
    test('go by the dashes of a sample, and a curve that the legend does not list is in doubt', async () => {
      const styles = ['[6 2] 0 d', '[1 2] 0 d'];
      const found = await all(
        line(LOWER, styles[1]),
        line(ZIGZAG, styles[0]),
        line(
          LOWER.map(([u, v]) => [u, v / 3]),
          '1 0 0 RG',
        ),
        ...['Dashed', 'Dotted'].map((name, k) => entry(k, name, lineSample(styles[k]))),
      );
      expect(found).toMatchObject([
        exactly('curve', ZIGZAG, { name: 'Dashed' }),
        exactly('curve', LOWER, { name: 'Dotted' }),
        { doubts: [{ reason: 'The legend does not list this.' }] },
      ]);
    });

    test('do not come from a title, and nor does an offset', async () => {
      const chart = await chartOf(`${frame()} ${text('k + 1', FRAME.left, FRAME.top + 6)} ${line(ZIGZAG)}`);
      expect((await plotsOf(chart))[0].y.ticks.map(({ value }) => value)).toEqual([0, 20, 40, 60, 80, 100]);
      expect((await allSeries(chart, { axes: blankAxes('') })).series.map(({ name }) => name)).toEqual([undefined]);
    });
  });

  test('labels that stand as close as words are read one by one, from the file’s text', async () => {
    const x = range(11).map((k) => String(1000 + 100 * k));
    expect((await plotsOf(await chartOf(frame({ x }))))[0].x.ticks.map((tick) => tick.text)).toEqual(x);
  });

  test('a curve that is painted after the right axis is read on it', async () => {
    const right = range(6).map(
      (k) =>
        `${path([
          [1, k / 5],
          [1.015, k / 5],
        ])} S ${text(String(k), FRAME.right + 8, spot(1, k / 5)[1] - 3.5)}`,
    );
    expect(await findsIn(frame(), line(ZIGZAG), ...right, line(LOWER))).toMatchObject({
      series: [exactly('curve', ZIGZAG)],
      onSecondY: [exactly('curve', LOWER)],
    });
  });

  test('ink that no path explains is a doubt', async () => {
    const drawn = `${frame()} ${line(ZIGZAG)}`;
    const [page, paths] = [
      await chartOf(`${drawn} ${LOWER.map((share) => disc(share)).join(' ')}`),
      await chartOf(drawn),
    ];
    const chart = analysable({ raster: page.raster, drawing: paths.drawing });
    expect((await allSeries(chart, { axes: blankAxes('') })).series).toMatchObject([
      { doubts: [{ reason: expect.stringContaining('belongs to no series') }] },
    ]);
  });
});
