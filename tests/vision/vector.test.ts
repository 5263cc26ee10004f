import { range } from 'd3-array';
import { expect, test } from 'vitest';
import { analysable } from '../../src/node/networks.ts';
import { openVectorDocument } from '../../src/node/vector-runtime.ts';
import { axesFromFound, blankAxes } from '../../src/core/axes/create-axes.ts';
import { calibrate } from '../../src/core/axes/kinds.ts';
import { IDENTITY } from '../../src/core/geometry/matrix.ts';
import { allSeries, plotsOf, seriesAt } from '../../src/vision/digitize.ts';
import { errorBar } from '../marks.ts';
import { chartOf, dashes, DISC, frame, lockedPdf, path, pdfOf, pixelAt, spot, text } from '../pdf.ts';

const all = async (chart) => (await allSeries(chart, { axes: blankAxes('') })).series;
const near = (u, v) => ({ px: expect.closeTo(pixelAt(u, v).px, 2), py: expect.closeTo(pixelAt(u, v).py, 2) });
const ZIGZAG = [
  [0.1, 0.2],
  [0.35, 0.7],
  [0.6, 0.3],
  [0.9, 0.55],
];
const marker = (share) => `q 1 0 0 1 ${spot(...share).join(' ')} cm /M Do Q`;

test('values are exact, also where another curve hides them, and a minus that is only a shape counts', async () => {
  const minus = [0, 1].map((k) => `${55.5} ${59.6 + 100 * k} 5 0.8 re f`).join(' ');
  const chart = await chartOf(
    `${frame({ y: ['30', '20', '10'] })} ${minus} 55.5 259.6 5 0.8 re f 1 0 0 RG ${path(ZIGZAG)} S 0 0 1 RG 9 w ${path([
      [0.2, 0.7],
      [0.5, 0.7],
      [0.8, 0.9],
    ])} S`,
  );
  const { calibration } = calibrate(axesFromFound((await plotsOf(chart))[0], ''));
  const found = await all(chart);
  expect(found.map(({ route, colour }) => [route, colour])).toEqual([
    ['vector', '#ff0000'],
    ['vector', '#0000ff'],
  ]);
  expect(found[0].points.map((point) => calibration.toData(point))).toEqual(
    ZIGZAG.map(([u, v]) => ({ x: expect.closeTo(10 * u, 4), y: expect.closeTo(20 * v - 30, 4) })),
  );
});

test('markers in form objects come with their error bars and their name, without the legend’s or their line', async () => {
  const whiskers = ZIGZAG.map(
    ([u, v], k) =>
      `${path([
        [u, v - 0.03 * (k + 1)],
        [u, v + 0.1],
      ])} S`,
  ).join(' ');
  const legend = `${marker([0.7, 0.9])} 0 g ${text('Treated', spot(0.74, 0)[0], spot(0, 0.9)[1] - 3.5)}`;
  const found = await all(
    await chartOf(
      `${frame()} 0 0.5 0 RG 0 0.5 0 rg ${path(ZIGZAG)} S ${whiskers} ${ZIGZAG.map(marker).join(' ')} ${legend}`,
      { form: DISC },
    ),
  );
  expect(found).toMatchObject([
    {
      kind: 'markers',
      name: 'Treated',
      points: ZIGZAG.map(([u, v], k) => ({
        ...near(u, v),
        details: { yLow: near(u, v - 0.03 * (k + 1)), yHigh: near(u, v + 0.1) },
      })),
    },
  ]);
});

test('dashes drawn one by one are one curve, cut at the clip', async () => {
  const line = range(41).map((k) => [0.05 + k / 40, 0.2 + k / 80]);
  const [curve, ...others] = await all(await chartOf(`${frame()} 80 60 280 200 re W n 1 0 0 RG ${dashes(line)}`));
  expect([others, curve.breaks]).toEqual([[], []]);
  expect(curve.points[0]).toEqual(near(0.05, 0.2));
  expect(Math.abs(curve.points.at(-1).px - pixelAt(1, 0).px)).toBeLessThan(0.5);
});

test('stacked bars stand on each other', async () => {
  const bar = (u, from, to) => `${spot(u - 0.05, from).join(' ')} 28 ${200 * (to - from)} re f`;
  const tops = [
    [0.2, 0.3, 0.5],
    [0.5, 0.1, 0.8],
    [0.8, 0.6, 0.7],
  ];
  const found = await all(
    await chartOf(
      `${frame()} 1 0 0 rg ${tops.map(([u, a]) => bar(u, 0, a)).join(' ')} 0 0 1 rg ${tops.map(([u, a, b]) => bar(u, a, b)).join(' ')}`,
    ),
  );
  expect(found.map(({ points }) => points)).toEqual([
    tops.map(([u, a]) => ({ ...near(u, a), details: { base: near(u, 0) } })),
    tops.map(([u, a, b]) => ({ ...near(u, b), details: { base: near(u, a) } })),
  ]);
});

test('a click picks the path under it, and two clicks the part between them', async () => {
  const chart = await chartOf(
    `${frame()} ${path(ZIGZAG)} S ${path([
      [0.1, 0.9],
      [0.9, 0.8],
    ])} S`,
  );
  expect(await seriesAt(chart, [pixelAt(0.35, 0.69)])).toMatchObject({
    route: 'vector',
    points: ZIGZAG.map((share) => near(...share)),
  });
  expect((await seriesAt(chart, [pixelAt(0.75, 0.425), pixelAt(0.35, 0.7)])).points.slice(0, 2)).toEqual([
    near(0.75, 0.425),
    near(0.6, 0.3),
  ]);
});

test('a picture inside a page takes the image route', async () => {
  const { raster } = await chartOf(`${frame()} 1 0 0 RG 1.5 w ${path(ZIGZAG)} S`);
  const drawing = {
    ...raster,
    paths: [],
    texts: [],
    images: [{ left: 0, top: 0, right: raster.width, bottom: raster.height }],
  };
  expect((await all(analysable({ raster, drawing }))).map(({ route, kind }) => [route, kind])).toEqual([
    ['image', 'curve'],
  ]);
});

test('an SVG is read through its styles and transforms, and its script and links go nowhere', async () => {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="100" height="50" viewBox="0 0 200 100"><style>.a{stroke:red;fill:none}</style>
    <script>throw 1</script><image href="other.png" width="9" height="9"/><g transform="translate(10 20)"><path class="a" d="M0 0 l40 20"/></g></svg>`;
  const { paths } = await (await openVectorDocument(Buffer.from(svg))).drawing(1, IDENTITY, { width: 100, height: 50 });
  expect(paths).toMatchObject([
    {
      stroke: { colour: '#ff0000' },
      subpaths: [
        {
          points: [
            { px: 5, py: 10 },
            { px: 25, py: 20 },
          ],
        },
      ],
    },
  ]);
});

test('a locked or cut PDF is refused by name', async () => {
  await expect(openVectorDocument(lockedPdf())).rejects.toThrow('protected by a password');
  await expect(openVectorDocument(pdfOf([frame()]).subarray(0, 40))).rejects.toThrow('damaged or incomplete');
});

const countsOf = async (...parts) =>
  (await all(await chartOf([frame(), ...parts].join('\n')))).map(({ kind, points }) => [kind, points.length]);

test('a long line whose pieces are painted from the last to the first is one curve', async () => {
  const wave = range(199).map((k) => [0.02 + k / 210, 0.5 + 0.3 * Math.sin(k / 8)]);
  const pieces = [132, 66, 0].map((from) => `${path(wave.slice(from, from + 67))} S`);
  expect(await countsOf(...pieces)).toEqual([['curve', 199]]);
});

test('squares on error bars are no boxes, though another series’ cap crosses them', async () => {
  const parts = ZIGZAG.map(([u, v]) => `${errorBar([u, v], 0.1, 0.1)} ${errorBar([u, v - 0.05], 0.05, 0.05)}`);
  const squares = ZIGZAG.map(
    (at) =>
      `${spot(...at)
        .map((middle) => middle - 4)
        .join(' ')} 8 8 re S`,
  );
  expect((await countsOf(...parts, ...squares)).filter(([kind]) => kind !== 'curve')).toEqual([['markers', 4]]);
});

test('a star beside a plus and a cross is one series, and a dot in open markers is none', async () => {
  const arms = (angles) => (at) =>
    angles
      .map(
        (angle) =>
          `${[-3, 3].map((by, k) => `${spot(...at)[0] + by * Math.cos(angle)} ${spot(...at)[1] + by * Math.sin(angle)} ${'ml'[k]}`).join(' ')} S`,
      )
      .join(' ');
  const dotted = (shape) => (at) => `${shape(at)} q 1 J ${path([at, at])} S Q`;
  const box = (at) =>
    `${spot(...at)
      .map((middle) => middle - 3)
      .join(' ')} 6 6 re S`;
  const circle = (at) => `q 1 0 0 1 ${spot(...at).join(' ')} cm ${DISC.replace(/f$/, 's')} Q`;
  const [plus, cross] = [
    [0, 2],
    [1, 3],
  ].map((eighths) => eighths.map((k) => (k * Math.PI) / 4));
  const shapes = [arms(plus), arms(cross), arms([...plus, ...cross]), dotted(box), dotted(circle)];
  const parts = shapes.map((shape, k) => {
    const shares = range(0.1, 0.95, 0.2).map((u) => [u, 0.1 + 0.15 * k + 0.2 * u * u]);
    return `1.2 w ${path(shares)} S ${shares.map(shape).join(' ')}`;
  });
  expect(await countsOf(...parts)).toEqual(shapes.map(() => ['markers', 5]));
});

test('specks on the frame, a strip above it and two sides of a box round a note are no series', async () => {
  const specks = range(0.2, 1, 0.2).map(
    (u) =>
      `q 1 J 0.6 w ${path([
        [u, 1],
        [u, 1],
      ])} S Q`,
  );
  const strip = 'q 1 0.9 0.8 rg 80 260 280 16 re f Q';
  const note = `${path([
    [0.7, 1],
    [0.7, 0.85],
    [1, 0.85],
  ])} S ${text('Batch two', 290, 241)}`;
  expect(await countsOf(...specks, strip, note, `1 0 0 RG ${path(ZIGZAG)} S`)).toEqual([['curve', 4]]);
});
