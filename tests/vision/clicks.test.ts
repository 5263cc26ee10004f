import { describe, expect, test } from 'vitest';
import { regionTest, withDabs } from '../../src/core/image/region.ts';
import { centreOfInkAt, pickAt, seriesAt } from '../../src/vision/digitize.ts';
import { disc, errorBar, square } from '../marks.ts';
import { imageOf, path, pixelAt, spot, text } from '../pdf.ts';

const dot = (u, v, colour) => disc([u, v], colour);

const near = ({ px, py }, digits = 0) => ({ px: expect.closeTo(px, digits), py: expect.closeTo(py, digits) });
const beside = ({ px, py }, dx, dy) => ({ px: px + dx, py: py + dy });
const knownAt = (shares, ends = []) => ({
  id: 'known',
  kind: 'markers',
  route: 'image',
  points: shares.map((share) => pixelAt(...share)),
  ends,
});

const dots = [0.1, 0.25, 0.4, 0.55, 0.7].map((u) => [u, 0.3 + 0.4 * u * u]);
const drawn = dots.map((share) => dot(...share)).join(' ');

describe('a click on a marker', async () => {
  const [labelled, covered] = [
    [0.3, 0.8],
    [dots[2][0] + 0.014, dots[2][1] + 0.01],
  ];
  const [x, y] = spot(...labelled);
  const others = [0.2, 0.5, 0.8].flatMap((u) => [square([u, 0.12]), dot(u, 0.62, '1 0 0')]);
  const chart = await imageOf(drawn, dot(...labelled), text('Site B', x + 8, y - 3), dot(...covered), ...others);

  test.each([
    ['stands clear', dots[3], dots.toSpliced(3, 1)],
    ['has a label, like a legend’s sample', labelled, dots],
    ['is half under another', covered, dots],
  ])('that %s adds it to its series, centred', async (_, share, known) => {
    expect(await pickAt(chart, beside(pixelAt(...share), 2, -1), [knownAt(known)])).toMatchObject({
      seriesId: 'known',
      points: [near(pixelAt(...share))],
    });
  });

  test('that the series has adds nothing', async () => {
    const picked = await pickAt(chart, beside(pixelAt(...dots[0]), 3, 2), [knownAt(dots)]);
    expect(picked).toEqual({ seriesId: 'known', points: [] });
  });

  test.each([
    ['shape', 0.12],
    ['colour', 0.62],
  ])('of another %s starts a series', async (_, v) => {
    const picked = await pickAt(chart, pixelAt(0.5, v), [knownAt(dots)]);
    expect(picked).toMatchObject({ kind: 'markers', points: [0.2, 0.5, 0.8].map((u) => near(pixelAt(u, v))) });
  });

  test('is not added to one point that was placed by hand', async () => {
    const picked = await pickAt(chart, pixelAt(...dots[1]), [{ ...knownAt([dots[0]]), route: undefined }]);
    expect(picked.kind).toBe('markers');
  });
});

test('a missed marker comes with its error bars', async () => {
  const [u, v] = [0.3, 0.8];
  const [x, y] = spot(u, v);
  const whiskers = [...dots, [u, v]].map((share) => errorBar(share, 0.08, 0.1));
  const chart = await imageOf(drawn, dot(u, v), text('Site B', x + 9, y - 3), ...whiskers);
  const [point] = (await pickAt(chart, pixelAt(u, v), [knownAt(dots, ['yLow', 'yHigh'])])).points;
  expect(point.details).toMatchObject({ yLow: near(pixelAt(u, v - 0.08)), yHigh: near(pixelAt(u, v + 0.1)) });
});

test('a click on a dashed line is a curve, even where its dashes were taken for markers', async () => {
  const along = (u) => [u, 0.2 + 0.5 * u];
  const chart = await imageOf(`2.4 w [3 5] 0 d ${path([along(0), along(0.9)])} S`);
  const step = 8 / Math.hypot(280, 100);
  const dashes = [3, 9, 15, 21, 27].map((k) => along((k + 1.5 / 8) * step));
  expect((await pickAt(chart, pixelAt(...dashes[2]), [knownAt(dashes.toSpliced(2, 1))])).kind).toBe('curve');
});

test('a missed bar joins its series', async () => {
  const bars = [0.3, 0.7, 0.5, 0.6].map(
    (v, k) => `0.2 0.4 0.8 rg ${spot(0.1 + 0.2 * k, 0).join(' ')} 30 ${200 * v} re f`,
  );
  const chart = await imageOf(...bars);
  const { points } = await seriesAt(chart, [pixelAt(0.15, 0.1)]);
  const known = { id: 'known', kind: 'bars', route: 'image', points: points.toSpliced(1, 1), ends: [] };
  expect((await pickAt(chart, pixelAt(0.33, 0.1), [known])).points).toMatchObject([near(points[1])]);
  expect((await pickAt(chart, pixelAt(0.53, 0.1), [known])).points).toEqual([]);
});

describe('a click by hand', async () => {
  const line = `1.4 w ${path([
    [0.1, 0.6],
    [0.9, 0.9],
  ])} S ${path([
    [0.1, 0.9],
    [0.9, 0.6],
  ])} S`;
  const chart = await imageOf(
    drawn,
    line,
    `0.5 w ${path([
      [0, 0.2],
      [1, 0.2],
    ])} S`,
    text('Control', ...spot(0.7, 0.08)),
  );
  const drawnTo = (at) => centreOfInkAt(chart, at, 3);

  test('is drawn to the centre of a marker, and straight across to the middle of a line', async () => {
    expect(await drawnTo(beside(pixelAt(...dots[1]), 2, -2))).toEqual(near(pixelAt(...dots[1])));
    const middle = pixelAt(0.3, 0.675);
    expect(await drawnTo(beside(middle, 0.52, 1.93))).toEqual(near(middle));
  });

  test.each([
    ['on bare paper', pixelAt(0.85, 0.4)],
    ['well beside a line', beside(pixelAt(0.3, 0.675), 0, 6)],
    ['where two lines cross', beside(pixelAt(0.5, 0.75), 1, 1)],
    ['beside a grid line', beside(pixelAt(0.5, 0.2), 0, 1.5)],
    ['beside an axis', beside(pixelAt(0, 0.5), 1.5, 0)],
    ['on a word', beside(pixelAt(0.7, 0.08), 20, -5)],
  ])('stays where it is %s', async (_, at) => expect(await drawnTo(at)).toBeUndefined());
});

describe('the search mask', async () => {
  const size = { width: 100, height: 100 };
  const dab = (px, erases) => ({ px, py: 50, radius: 10, erases });
  const covers = (region) => [5, 25, 35, 50, 80].filter((px) => regionTest(region)(px, 50));

  test('is painted and erased in order, over a box too', () => {
    const painted = withDabs(undefined, [dab(20), dab(30), dab(50)], size);
    expect(covers(painted)).toEqual([25, 35, 50]);
    const erased = withDabs(painted, [dab(30, true)], size);
    expect(covers(erased)).toEqual([50]);
    expect(covers(withDabs(erased, [dab(20)], size))).toEqual([25, 50]);
    const box = { left: 0, top: 45, right: 60, bottom: 55 };
    expect(covers(withDabs({ box }, [dab(30, true), dab(80)], size))).toEqual([5, 50, 80]);
  });

  test('starts from the whole figure under the eraser', () => {
    expect(covers(withDabs(undefined, [dab(50, true)], size))).toEqual([5, 25, 35, 80]);
  });
});
