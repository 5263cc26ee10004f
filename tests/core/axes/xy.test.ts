import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { scaleOf } from '../../../src/core/axes/scales.ts';
import { calibrateXy } from '../../../src/core/axes/xy.ts';

const X = [
  [100, 500, 0],
  [700, 500, 60],
];
const Y = [
  [100, 500, 0],
  [100, 100, 4],
];

function calibrate({ x = X, y = Y, xScale = 'linear', yScale = 'linear', alignment = 'auto' }) {
  const axis = (name, scale, marks) => ({
    scale,
    marks: marks.map(([px, py, value, text = ''], k) => ({ id: `${name}${k + 1}`, px, py, value, text })),
  });
  return calibrateXy({ x: axis('X', xScale, x), y: axis('Y', yScale, y), alignment });
}

const near = (x, y) => ({ x: expect.closeTo(x, 9), y: expect.closeTo(y, 9) });

test.each([
  ['linear', {}, [250, 200], [15, 3]],
  [
    'reversed',
    {
      x: [
        [100, 500, 4000],
        [700, 500, 400],
      ],
    },
    [200, 500],
    [3400, 0],
  ],
  [
    'log',
    {
      xScale: 'log',
      x: [
        [100, 500, 1],
        [700, 500, 1000],
      ],
    },
    [500, 100],
    [100, 4],
  ],
  [
    'all-negative log',
    {
      yScale: 'log',
      y: [
        [100, 500, -100],
        [100, 100, -0.01],
      ],
    },
    [100, 200],
    [0, -0.1],
  ],
  [
    'marks away from the corner',
    {
      x: [
        [200, 40, 10],
        [400, 40, 30],
      ],
      y: [
        [750, 400, 1],
        [750, 300, 2],
      ],
    },
    [250, 200],
    [15, 3],
  ],
  [
    'turned by 90°',
    {
      x: [
        [100, 100, 0],
        [100, 500, 4],
      ],
      y: [
        [100, 100, 0],
        [700, 100, 6],
      ],
    },
    [300, 400],
    [3, 2],
  ],
  [
    'rotated',
    {
      x: [
        [0, 0, 0],
        [400, 300, 5],
      ],
      y: [
        [0, 0, 0],
        [300, -400, 5],
      ],
    },
    [140, -20],
    [1, 1],
  ],
  [
    'skewed',
    {
      y: [
        [100, 500, 0],
        [300, 100, 4],
      ],
    },
    [300, 300],
    [10, 2],
  ],
])('reads %s axes', (_, axes, [px, py], [x, y]) => {
  expect(calibrate(axes).calibration.toData({ px, py })).toEqual(near(x, y));
});

test('fits more marks by least squares and gives each one’s residual', () => {
  const { calibration } = calibrate({
    x: [
      [100, 500, 0],
      [403, 500, 30],
      [700, 500, 60],
    ],
  });
  expect(['X1', 'X2', 'X3'].map((id) => calibration.residuals.get(id))).toEqual(
    [-1, 2, -1].map((r) => expect.closeTo(r)),
  );
  expect(calibration.toData({ px: 401, py: 500 })).toEqual(near(30, 0));
});

test('the size of a pixel follows a log axis', () => {
  const { calibration } = calibrate({
    xScale: 'log',
    x: [
      [100, 500, 1],
      [700, 500, 1000],
    ],
  });
  expect(calibration.pixelSize({ x: 100, y: 1 })).toEqual({
    x: expect.closeTo(Math.LN10 / 2, 4),
    y: expect.closeTo(0.01, 9),
  });
});

describe('tilt', () => {
  test('clicks up to 2 px off never tilt an upright chart', () => {
    const slips = fc.array(
      fc.integer({ min: -20, max: 20 }).map((n) => n / 10),
      { minLength: 4, maxLength: 4 },
    );
    fc.assert(
      fc.property(slips, ([a, b, c, d]) => {
        const { calibration } = calibrate({
          x: [
            [100, 500 + a, 0],
            [700, 500 + b, 60],
          ],
          y: [
            [100 + c, 500, 0],
            [100 + d, 100, 4],
          ],
        });
        expect(calibration.toData({ px: 700, py: 100 })).toEqual(near(60, 4));
      }),
    );
  });

  const turned = (degrees, alignment) => {
    const [cos, sin] = [Math.cos, Math.sin].map((f) => f((degrees * Math.PI) / 180));
    return calibrate({
      x: [
        [0, 0, 0],
        [600 * cos, 600 * sin, 60],
      ],
      y: [
        [0, 0, 0],
        [400 * sin, -400 * cos, 4],
      ],
      alignment,
    }).calibration;
  };

  test('a scan turned by half a degree is followed', () => {
    expect(turned(0.5, 'auto')).toMatchObject({ followsTilt: true, tilts: near(0.5, 0.5) });
  });

  test('the user’s word wins', () => {
    expect(turned(0.1, 'auto').toData({ px: 0, py: -400 }).x).toBeCloseTo(0, 9);
    expect(turned(0.1, 'free').toData({ px: 0, py: -400 }).x).toBeCloseTo(-0.0698, 4);
    expect(turned(3, 'square').toData({ px: 0, py: -400 }).x).toBeCloseTo(0, 9);
  });
});

test.each([
  [
    {
      x: [
        [100, 500, 5],
        [700, 500, 5],
      ],
    },
    'X2',
    /X1 has the same value/,
  ],
  [
    {
      y: [
        [100, 500, 0],
        [100.5, 500, 4],
      ],
    },
    'Y2',
    /same spot as Y1/,
  ],
  [
    {
      y: [
        [100, 100, 0],
        [600, 110, 4],
      ],
    },
    'Y2',
    /parallel/,
  ],
  [{ xScale: 'log' }, 'X1', /no zero/],
  [
    {
      yScale: 'log',
      y: [
        [100, 500, -1],
        [100, 100, 4],
      ],
    },
    'Y2',
    /cross zero/,
  ],
  [{ x: [[100, 500, null, 'abc'], X[1]] }, 'X1', /not a number/],
  [
    {
      x: [
        [100, 500, -1e308],
        [700, 500, 1e308],
      ],
    },
    'X2',
    /extreme/,
  ],
  [{ x: [300, 200, 900, 600, 100].map((px, value) => [px, 500, value]) }, 'X5', /order/],
])('names what is wrong (%#)', (axes, markId, message) => {
  expect(calibrate(axes)).toEqual({ problems: [{ markId, message: expect.stringMatching(message) }] });
});

test('a missing value gives neither a calibration nor a complaint', () => {
  expect(calibrate({ x: [[100, 500, null], X[1]] })).toEqual({ problems: [] });
});

test('recovers any affine chart, and pixels survive the round trip', () => {
  const between = (min, max) => fc.integer({ min: min * 100, max: max * 100 }).map((n) => n / 100);
  const axis = fc.record({
    kind: fc.constantFrom('linear', 'log', 'negative log'),
    from: between(-20, 20),
    span: fc.oneof(between(0.5, 12), between(-12, -0.5)),
    length: between(50, 3000),
    share: between(-0.5, 1.5),
  });
  const valueAt = ({ kind, from, span }, share) =>
    kind === 'linear' ? from + share * span : (kind === 'log' ? 1 : -1) * 10 ** (from + share * span);
  fc.assert(
    fc.property(axis, axis, between(0, 6.28), between(0.4, 2.7), (x, y, angle, opening) => {
      const pixel = (u, v) =>
        [Math.cos, Math.sin].map((f) => 900 + u * x.length * f(angle) + v * y.length * f(angle - opening));
      const { calibration } = calibrate({
        x: [0, 0.3, 1].map((u) => [...pixel(u, 0.1), valueAt(x, u)]),
        y: [0.2, 1].map((v) => [...pixel(-0.1, v), valueAt(y, v)]),
        xScale: x.kind.replace('negative ', ''),
        yScale: y.kind.replace('negative ', ''),
        alignment: 'free',
      });
      const [px, py] = pixel(x.share, y.share);
      const same = { px: expect.closeTo(px, 6), py: expect.closeTo(py, 6) };
      expect(calibration.toPixel({ x: valueAt(x, x.share), y: valueAt(y, y.share) })).toEqual(same);
      expect(calibration.toPixel(calibration.toData({ px, py }))).toEqual(same);
    }),
  );
});

test('log ticks are decades, or 1-2-5 on a short axis, on either side of zero', () => {
  const majors = (low, high) =>
    scaleOf('log', low)
      .ticks(low, high, 8)
      .filter(({ major }) => major)
      .map(({ value }) => value);
  expect(majors(0.001, 10)).toEqual([0.001, 0.01, 0.1, 1, 10]);
  expect(majors(-20, -1)).toEqual([-20, -10, -5, -2, -1]);
});
