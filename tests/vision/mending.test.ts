import { range } from 'd3-array';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { lineOfFound } from '../../src/core/curves/splice.ts';
import { fixedIndices } from '../../src/core/curves/waypoints.ts';
import { firstLeg, mendOf, seriesAt } from '../../src/vision/digitize.ts';
import { distanceTo } from '../lines.ts';
import { chartOf, frame, imageOf, path, pixelAt } from '../pdf.ts';

const sampled = (height, from = 0.04) =>
  range(101)
    .map((k) => from + ((0.94 - from) * k) / 100)
    .map((u) => [u, height(u)]);
const arc = (from, to, count = 120) =>
  range(count + 1)
    .map((k) => ((from + ((to - from) * k) / count) * Math.PI) / 180)
    .map((angle) => [0.5 + 0.3 * Math.cos(angle), 0.5 + 0.35 * Math.sin(angle)]);

const level = (u) => 0.2 + 0.3 * u;
const bump = (u, from, to) => (u > from && u < to ? 0.2 * Math.sin((Math.PI * (u - from)) / (to - from)) : 0);
const at = (share) => pixelAt(...share);
const on = (height, u) => pixelAt(u, height(u));

const strokes = (...curves) => curves.map((shares) => `${path(shares)} S`).join(' ');

async function mended(chart, points, correction) {
  const mend = await mendOf(chart, points, correction);
  return points.toSpliced(mend.start, mend.end - mend.start, ...mend.points);
}

async function guided(chart, clicks) {
  let { points } = await firstLeg(chart, clicks.slice(0, 2));
  for (const [k, click] of clicks.slice(2).entries()) {
    points = await mended(chart, points, { kind: 'add', at: click, after: clicks[k + 1], isGuided: true });
  }
  return points;
}

const pairsOf = (points) => points.map(({ px, py }) => [px, py]);
const lengthOf = (line) =>
  line.reduce((sum, [x, y], k) => sum + (k && Math.hypot(x - line[k - 1][0], y - line[k - 1][1])), 0);

/** On the curve from end to end, and only once. */
function expectOn(points, shares, tolerance = 1.5) {
  const [got, want] = [pairsOf(points), pairsOf(shares.map(at))];
  const misses = [...got.map((point) => distanceTo(want, point)), ...want.map((point) => distanceTo(got, point))];
  expect(Math.max(...misses)).toBeLessThan(tolerance);
  expect(lengthOf(got) / lengthOf(want)).toBeCloseTo(1, 1);
}

const outside = (points, from, to) => points.filter(({ px }) => px < pixelAt(from, 0).px || px > pixelAt(to, 0).px);
const waypointIn = (points) => points.findIndex(({ isWaypoint }) => isWaypoint);

describe('mending a trace from one click', async () => {
  const [first, second] = [(u) => level(u) + bump(u, 0.15, 0.4), (u) => level(u) + bump(u, 0.6, 0.85)];
  const chart = await imageOf(strokes(sampled(level), sampled(first), sampled(second)));
  const trace = (await seriesAt(chart, [on(level, 0.5)])).points;

  test.each([
    ['clicked', { kind: 'add', at: on(second, 0.72) }],
    ['pulled', { kind: 'pull', from: on(level, 0.7), at: on(second, 0.72) }],
  ])('a %s waypoint changes only the stretch where the lines part', async (_, correction) => {
    const points = await mended(chart, trace, correction);
    expectOn(points, sampled(second));
    expect(outside(points, 0.58, 0.87)).toEqual(outside(trace, 0.58, 0.87));
  });

  test('removing a waypoint takes back its own stretch, and no other', async () => {
    const clicks = [on(first, 0.27), on(second, 0.72)];
    const both = await mended(chart, await mended(chart, trace, { kind: 'add', at: clicks[0] }), {
      kind: 'add',
      at: clicks[1],
    });
    const points = await mended(chart, both, { kind: 'remove', index: waypointIn(both) });
    expectOn(points, sampled(second));
    expect(outside(points, 0.12, 0.43)).toEqual(outside(both, 0.12, 0.43));
  });

  test('a waypoint that was put on bare paper leaves no trace once moved or removed', async () => {
    const wrong = await mended(chart, trace, { kind: 'add', at: pixelAt(0.5, 0.15) });
    const index = waypointIn(wrong);
    expect(wrong[index].py).toBeCloseTo(pixelAt(0.5, 0.15).py, 0);
    expectOn(await mended(chart, wrong, { kind: 'remove', index }), sampled(level));
    expectOn(await mended(chart, wrong, { kind: 'move', index, at: on(level, 0.52) }), sampled(level));
  });

  test('an end that is dragged back shortens the trace, and dragged on again restores it', async () => {
    const short = await mended(chart, trace, { kind: 'move', index: trace.length - 1, at: on(level, 0.5) });
    expect(short.at(-1).px).toBeCloseTo(on(level, 0.5).px, 0);
    expect(outside(short, 0.48, 1)).toEqual(outside(trace, 0.48, 1));
    expectOn(
      await mended(chart, short, { kind: 'move', index: short.length - 1, at: on(level, 0.94) }),
      sampled(level),
    );
  });

  test('whatever is asked, and wherever, no point beyond the nearest fixed points changes', async () => {
    const share = fc.double({ min: 0, max: 1, noNaN: true });
    const kinds = fc.constantFrom('add', 'pull', 'move', 'remove');
    const step = fc.record({ kind: kinds, u: share, v: share, pick: fc.nat(), isGuided: fc.boolean() });
    await fc.assert(
      fc.asyncProperty(fc.array(step, { minLength: 1, maxLength: 5 }), async (steps) => {
        let points = trace;
        for (const { kind, u, v, pick, isGuided } of steps) {
          const fixed = fixedIndices(lineOfFound(points));
          const choice = kind === 'remove' ? fixed.slice(1, -1) : fixed;
          const index = choice[pick % choice.length];
          if (index === undefined) continue;
          const place = kind === 'remove' ? {} : { at: pixelAt(u, v), from: points[pick % points.length] };
          const mend = await mendOf(chart, points, { kind, index, isGuided, ...place });
          const gone = fixed.filter((each) => each >= mend.start && each < mend.end);
          expect(gone).toEqual(kind === 'move' || kind === 'remove' ? gone.filter((each) => each === index) : []);
          expect(mend.points.every(({ px, py }) => Number.isFinite(px + py))).toBe(true);
          points = points.toSpliced(mend.start, mend.end - mend.start, ...mend.points);
        }
      }),
      { numRuns: 40 },
    );
  }, 120_000);
});

test('dragging the end of a dashed trace does not move the rest onto the solid curve beside it', async () => {
  const solid = (u) => 0.8 - 0.6 * u;
  const dashed = (u) => solid(u) - 0.1 * Math.sin((Math.PI * (u - 0.04)) / 0.93);
  const chart = await imageOf(`${strokes(sampled(solid))} [4 4] 0 d ${strokes(sampled(dashed))}`);
  const trace = (
    await guided(
      chart,
      [0.04, 0.3, 0.5, 0.7].map((u) => on(dashed, u)),
    )
  ).map((point) => ({ ...point, uncertainty: 0.2, isWaypoint: undefined }));
  const points = await mended(chart, trace, { kind: 'move', index: trace.length - 1, at: on(dashed, 0.9) });
  expect(outside(points, 0.68, 1)).toEqual(outside(trace, 0.68, 1));
  const { style } = await mendOf(chart, trace, { kind: 'move', index: trace.length - 1, at: on(dashed, 0.9) });
  expect(style).toMatchObject({ width: expect.closeTo(2.8, 0), dashes: { gap: expect.closeTo(8, -0.6) } });
  expectOn(points, sampled(dashed).slice(0, 97), 4.5);
});

describe('waypoints in any order', async () => {
  const wave = sampled((u) => 0.8 * Math.sin(2.6 * u) ** 2 + 0.3 * u * Math.sin(14 * u) ** 2, 0);
  const chart = await imageOf(
    strokes(
      wave,
      sampled((u) => 0.9 - 0.8 * u),
    ),
  );
  const clicks = [0, 15, 40, 62, 85, 100].map((k) => at(wave[k]));
  const orders = fc.shuffledSubarray(clicks, { minLength: clicks.length });

  test('clicks from the origin to the right extend one line, and any other order gives the same', async () => {
    const line = await guided(chart, clicks);
    expectOn(line, wave, 3);
    await fc.assert(
      fc.asyncProperty(orders, async (order) => void expect(await guided(chart, order)).toEqual(line)),
      { numRuns: 12 },
    );
  }, 60_000);

  test('given all at once, they are put in order only where the line would double back', async () => {
    expectOn(
      (
        await seriesAt(
          chart,
          [0, 5, 2, 4, 1, 3].map((k) => clicks[k]),
        )
      ).points,
      wave,
      3,
    );
    const backwards = (await seriesAt(chart, clicks.toReversed())).points;
    expect(backwards[0].px).toBeGreaterThan(backwards.at(-1).px);
    const zigzag = [pixelAt(0.1, 0.6), pixelAt(0.2, 0.62), pixelAt(0.12, 0.7)];
    expect((await seriesAt(chart, zigzag)).points.at(-1)).toMatchObject(zigzag[2]);
  });
});

test.each([
  ['along it', [0, 30, 60, 90, 120]],
  ['from its ends', [0, 120, 60]],
  ['from its middle', [60, 30, 90, 120, 0]],
])('a curve that turns back is traced %s', async (_, order) => {
  const bow = arc(-100, 120);
  const chart = await imageOf(strokes(bow));
  const clicks = order.map((k) => at(bow[k]));
  expectOn(await guided(chart, clicks), bow);
  expectOn((await seriesAt(chart, clicks)).points, bow);
});

test.each([1, -1])('a loop is clicked round, and closed', async (way) => {
  const ring = arc(180, 180 + way * 360);
  const chart = await imageOf(strokes(ring));
  const open = await guided(
    chart,
    [0, 30, 60, 90].map((k) => at(ring[k])),
  );
  expectOn(open, ring.slice(0, 91));
  const closed = await mended(chart, open, { kind: 'close' });
  expectOn(closed, ring);
  expect(closed.at(-1)).toEqual(closed[0]);
});

test('the two branches of a hysteresis loop are clicked out and back', async () => {
  const branch = (side) => sampled((u) => level(u) + 0.2 + side * bump(u, 0.04, 0.94));
  const loop = [...branch(1), ...branch(-1).toReversed()];
  const chart = await imageOf(strokes(loop));
  const open = await guided(
    chart,
    [0, 30, 70, 100, 130, 170].map((k) => at(loop[k])),
  );
  expectOn(await mended(chart, open, { kind: 'close' }), loop, 3);
});

test('in a PDF, clicks in any order and a dragged end keep to the file’s own path', async () => {
  const wave = sampled((u) => 0.5 + 0.3 * Math.sin(7 * u));
  const chart = await chartOf(`${frame()} 1.4 w ${strokes(wave, sampled(level))}`);
  const clicks = [20, 40, 80, 5].map((k) => at(wave[k]));
  const points = await guided(chart, clicks);
  expectOn(points, wave.slice(5, 81), 0.01);
  expectOn((await seriesAt(chart, clicks)).points, wave.slice(5, 81), 0.01);
  const end = { kind: 'move', index: points.length - 1, at: at(wave[95]) };
  expect((await mendOf(chart, points, end)).route).toBe('vector');
  expectOn(await mended(chart, points, end), wave.slice(5, 96), 0.01);
});
