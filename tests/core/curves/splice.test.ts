import fc from 'fast-check';
import { expect, test } from 'vitest';
import { foundPointsOf, spliced } from '../../../src/core/curves/splice.ts';
import { fromStrokes, strokesOf } from '../../../src/core/curves/strokes.ts';
import { fixedIndices } from '../../../src/core/curves/waypoints.ts';
import { createSeries } from '../../../src/core/project/create.ts';
import { line } from '../../lines.ts';

const number = fc.double({ min: -1e4, max: 1e4, noNaN: true });
const vertex = fc.tuple(number, number, number, fc.constantFrom(0, 0.2, 1.37, NaN));
const curves = fc
  .tuple(fc.array(fc.array(vertex, { minLength: 1 }), { minLength: 1, maxLength: 4 }), fc.uniqueArray(fc.nat(40)))
  .map(([strokes, labelled]) => {
    const stroked = fromStrokes(strokes.map((vertices) => line(...vertices)));
    const details = labelled.filter((index) => index < stroked.points.size()).map((k) => [k, { label: `${k}` }]);
    return { ...createSeries('axes', []), kind: 'curve', route: 'image', ...stroked, details: new Map(details) };
  });
const added = fc.array(fc.record({ px: number, py: number, uncertainty: fc.constant(0.2) }), { minLength: 1 });

/** Everything that each point has, stroke by stroke. */
const contentOf = (series) =>
  strokesOf(series).map((stroke, k) =>
    stroke.toCoordinateArray().map((own, i) => [own, series.details.get((k && series.breaks[k - 1]) + i)]),
  );

test('a mend leaves the rest of a trace unchanged, bit for bit', () => {
  fc.assert(
    fc.property(curves, added, fc.nat(), fc.nat(), fc.nat(), (series, points, pick, a, b) => {
      const before = contentOf(series);
      const stroke = pick % before.length;
      const [start, end] = [a, b].map((n) => n % (before[stroke].length + 1)).sort((x, y) => x - y);
      const mended = spliced(series, stroke, { start, end, points });
      const after = contentOf(mended);
      expect(after.with(stroke, after[stroke].toSpliced(start, points.length))).toEqual(
        before.with(stroke, before[stroke].toSpliced(start, end - start)),
      );
      expect(foundPointsOf(strokesOf(mended)[stroke]).slice(start, start + points.length)).toEqual(points);
      expect({ ...mended, points: series.points, breaks: series.breaks, details: series.details }).toEqual(series);
      expect(contentOf(series)).toEqual(before);
    }),
  );
});

test('the ends, the waypoints and the ends of stretches made by hand are fixed', () => {
  const uncertainties = [0.2, 0.2, 0, 0.2, 0, 0, 0, 1.5, NaN, NaN, NaN, 0.2, 0.2];
  expect(fixedIndices(line(...uncertainties.map((m, x) => [x, 0, 0, m])))).toEqual([0, 2, 4, 6, 8, 10, 12]);
  expect(fixedIndices(line([0, 0], [1, 0], [2, 0]))).toEqual([0, 2]);
});
