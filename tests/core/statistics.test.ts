import { mean, quantile, range, sort } from 'd3-array';
import fc from 'fast-check';
import jStat from 'jstat';
import { describe, expect, test } from 'vitest';
import { patientsOf } from '../../src/core/project/studies/patients.ts';
import { reconstructed } from '../../src/core/statistics/guyot.ts';
import { atRiskAt, kaplanMeier, medianOf } from '../../src/core/statistics/kaplan-meier.ts';
import {
  estimateFromQuartiles,
  estimateFromRange,
  quartilesAreSkewed,
  rangeIsSkewed,
  sdFromInterval,
  sdFromStandardError,
} from '../../src/core/statistics/spread.ts';
import { curvesWith, firstTable } from '../projects.ts';
import '../seed.ts';
import { cornersOf, trialOf } from '../trial.ts';

const close = (value) => expect.closeTo(value, 6);

describe('as in R 4.2', () => {
  test('an SD from a standard error, and from an interval by qt(0.975, n - 1)', () => {
    expect([
      sdFromStandardError(2.5, 24),
      sdFromInterval(3, 5),
      sdFromInterval(3, 2),
      sdFromInterval(1.2, 400),
    ]).toEqual([12.2474487139, 2.41611257501, 0.33390306352, 12.2079794354].map(close));
  });

  test('a mean and an SD from quartiles, and from a range, by qnorm', () => {
    expect(estimateFromQuartiles(10, 13, 19, 30)).toEqual({ mean: close(14.0695), sd: close(7.00578196908) });
    expect(estimateFromRange(4, 13, 31, 30)).toEqual({ mean: close(14.0702430103), sd: close(6.61673459163) });
  });

  test('the curve and the median of survfit, with ties', () => {
    const steps = kaplanMeier([1, 2, 2, -2, -4, 5, 7, -9].map((time) => ({ time: Math.abs(time), event: time > 0 })));
    expect(steps.map(({ survival }) => survival)).toEqual([0.875, 0.625, 0.416666666667, 0.208333333333].map(close));
    expect(medianOf(steps)).toBe(5);
  });
});

describe.each([
  ['quartiles', quartilesAreSkewed, 0.25],
  ['a range', rangeIsSkewed, 0],
])('the test of skewness from %s', (_, isSkewed, tail) => {
  function shareSkewed(n, shaped) {
    let state = 1;
    const normal = () => jStat.normal.inv((state = (state * 48271) % 2147483647) / 2147483647, 0, 1);
    return mean(range(2000), () => {
      const sample = range(n).map(() => shaped(normal()));
      return Number(isSkewed(...[tail, 0.5, 1 - tail].map((share) => quantile(sample, share)), n));
    });
  }

  test.each([21, 81])('fires on one in twenty normal samples of %i', (n) => {
    expect(Math.abs(shareSkewed(n, (value) => value) - 0.05)).toBeLessThan(0.015);
  });

  test('fires on most log-normal samples of 161', () => {
    expect(shareSkewed(161, Math.exp)).toBeGreaterThan(0.75);
  });
});

describe('a simulated trial comes back', () => {
  const TIMES = range(0, 37, 6);
  const trials = fc.record({
    seed: fc.integer({ min: 1, max: 1e9 }),
    size: fc.integer({ min: 80, max: 1500 }),
    median: fc.integer({ min: 5, max: 20 }),
  });
  const pixelOf = ([time, survival]) => [100 + (600 * time) / 40, 500 - 400 * survival];

  /** How far its reconstruction is off: in patients, in the share of events, and in steps at the median. */
  function missOf(design, route, hasMarks) {
    const drawn = (corner) => (route === 'image' ? pixelOf(corner).map(Math.round) : pixelOf(corner));
    const patients = trialOf(design);
    const censorMarks = patients
      .filter(({ event }) => hasMarks && !event)
      .map(({ time }) => ({ px: drawn([time, 0])[0], py: 0 }));
    const survival = {
      kind: 'survival',
      censorMarks,
      atRisk: TIMES.map((time) => ({ time, count: atRiskAt(patients, time) })),
    };
    const table = firstTable(
      curvesWith({ x: [0, 40], y: [0, 1], series: { Arm: cornersOf(patients).map(drawn) }, like: { route, survival } }),
    );
    const { value } = patientsOf(table.series[0], table);
    const times = sort(new Set([...table.series[0].rows.map(({ x }) => x), Infinity]));
    const stepOf = (time = Infinity) => times.findIndex((each) => each >= time - 1e-6);
    return {
      patients: value.patients.length - design.size,
      events: Math.abs(value.events / patients.filter(({ event }) => event).length - 1),
      median: Math.abs(stepOf(value.medians.patients) - stepOf(medianOf(kaplanMeier(patients)))),
    };
  }
  const isClose = ({ events, median }) => events <= 0.03 && median <= 1;

  test('from exact paths with censor marks, always', () => {
    const holds = (miss) => miss.patients === 0 && isClose(miss);
    fc.assert(
      fc.property(trials, (design) => holds(missOf(design, 'vector', true))),
      { numRuns: 100 },
    );
  });

  // Nothing then says when within an interval patients left, or on which side of a half a level lies.
  test.each([
    ['without marks', 'vector', false],
    ['from a curve on whole pixels', 'image', true],
  ])('%s, whole, and close in 95 of 100', (_, route, hasMarks) => {
    const misses = fc.sample(fc.noBias(trials), 100).map((design) => missOf(design, route, hasMarks));
    expect(misses.filter(({ patients }) => patients)).toEqual([]);
    expect(misses.filter(isClose).length).toBeGreaterThanOrEqual(95);
  });
});

describe('numbers at risk', () => {
  const steps = range(1, 9).map((time) => ({ time, survival: 1 - time / 10 }));
  const armWith = (counts, more) =>
    reconstructed({
      steps,
      end: 10,
      marks: [],
      error: { time: 0.01, survival: 0.002 },
      isExact: false,
      atRisk: counts.map((count, k) => ({ time: 4.5 * k, count })),
      ...more,
    });

  test.each([
    [[100, 80, 10], 'Between 0 and 4.5 the curve falls so far that at most 60 of 100 are left, but the table has 80.'],
    [[100, 50, 51], 'Between 4.5 and 9 the number at risk rises, from 50 to 51.'],
    [[100, 50, 10, 4], 'Between 9 and 13.5 the curve ends, yet the table has 4 at risk after that.'],
    [[], 'The number at risk at time 0 is missing.'],
  ])('%j cannot fit', (counts, error) => {
    expect(armWith(counts)).toEqual({ error });
  });

  test.each([
    ['exact paths', true, 4.5 - 1e-4],
    ['a trace, measured early', false, 4.496],
    ['a trace, measured late', false, 4.504],
  ])('count those whose step falls on their time, in %s', (_, isExact, time) => {
    const { value } = armWith([100, 90, 10], { steps: [{ time, survival: 0.5 }], marks: [2, time], isExact });
    expect(atRiskAt(value, 4.5)).toBe(90);
    expect(value.filter(({ event }) => event)).toEqual(range(45).map(() => ({ time: 4.5, event: true })));
  });

  test('do not count those whose exact step is a pixel earlier', () => {
    const { value } = armWith([100, 50, 10], { steps: [{ time: 4.495, survival: 0.5 }], isExact: true });
    expect(value.filter(({ event, time }) => event && time === 4.495)).toHaveLength(50);
  });

  test('with only the first, the total of events says how many were censored', () => {
    const eventsWith = (events) => armWith([100], { events }).value.filter(({ event }) => event).length;
    expect([eventsWith(undefined), eventsWith(64)]).toEqual([80, 64]);
  });
});
