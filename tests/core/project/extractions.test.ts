import { describe, expect, test } from 'vitest';
import { changeAxis } from '../../../src/core/project/edits/axes.ts';
import { addFigure, transformFigure } from '../../../src/core/project/edits/figures.ts';
import { setTypedValue } from '../../../src/core/project/edits/typed.ts';
import { blindCopy } from '../../../src/core/project/extractions/blind-copy.ts';
import {
  comparedInAll,
  compareWith,
  finishComparison,
  verdictsOn,
} from '../../../src/core/project/extractions/compare.ts';
import { sign } from '../../../src/core/project/extractions/credits.ts';
import { comparedIn } from '../../../src/core/project/extractions/differences.ts';
import { withEachSeries } from '../../../src/core/project/series/all-series.ts';
import { tablesOf } from '../../../src/core/project/table/table.ts';
import { creditsOf } from '../../../src/formats/export/report-credits.ts';
import { readProjectFile, writeProjectFile } from '../../../src/formats/project-file.ts';
import { projectJson } from '../../../src/formats/stored-project.ts';
import { axesOf, curvesWith, firstTable, PNG_START, projectWith, seriesOf } from '../../projects.ts';

const STAMP = { date: '2027-01-02', version: '9.9.9' };

/** In `projectWith`, a unit is 100 pixels on both axes. */
const at = (...values) => values.map(([x, y]) => [100 + 100 * x, 500 - 100 * y]);
const along = (ys) => at(...ys.flatMap((y, k) => (y === null ? [] : [[k + 1, y]])));
const traced = (f, from, to, count) =>
  at(...Array.from({ length: count + 1 }, (_, k) => from + ((to - from) * k) / count).map((x) => [x, f(x)]));
const withParts = (project, parts) => withEachSeries(project, (series) => ({ ...series, ...parts }));
const markers = (ys, options) => projectWith({ series: { drug: along(ys) }, ...options });
const curve = (points, options) => curvesWith({ series: { drug: points }, ...options });
const cropped = (project) =>
  transformFigure('', project.figures[0].id, [2, 0, 0, 2, -100, -60], { width: 1400, height: 1100 }).apply(project);
const onPicture = (project, byte, name = 'other') => ({
  ...project,
  sources: [{ ...project.sources[0], bytes: Uint8Array.from([...PNG_START, byte]) }],
  figures: [{ ...project.figures[0], name, placement: undefined }],
});
const joined = (project, other) => addFigure(other.sources[0], other.figures[0]).apply(project);

const reopened = (project) => readProjectFile(writeProjectFile(project));
const compared = (a, b, tolerance = 1) => reopened(compareWith(b, tolerance, STAMP).apply(a));
const round = (value) => (typeof value === 'number' ? Number(value.toFixed(3)) + 0 : value);
const listOf = (project) =>
  comparedInAll(project).differences.map(({ series, x, field, values }) =>
    [series?.name, x, field, values.first, values.second].map(round),
  );
const ysOf = (project) =>
  tablesOf(project).flatMap(({ series }) =>
    series.map(({ rows }) => rows.toSorted((a, b) => a.x - b.x).map(({ y }) => round(y))),
  );

/** Gives each open difference this verdict, or else the first. Each must take one step, and no new one may arise. */
function settled(project, wanted) {
  let now = project;
  for (let left = comparedInAll(now).differences.length + 1; left; left--) {
    const figure = now.figures.find((each) => comparedIn(each).open.length);
    if (!figure) break;
    const verdicts = verdictsOn(comparedIn(figure).open[0], figure);
    now = reopened((verdicts.find(({ verdict }) => verdict === wanted) ?? verdicts[0]).edit.apply(now));
  }
  expect(listOf(now)).toEqual([]);
  return now;
}

test('a blind copy holds the pictures and their crops, and nothing else of the work', () => {
  const project = sign('first', { name: 'secret', ...STAMP }).apply(
    cropped(projectWith({ snap: '1, 2', series: { secret: along([1, 2]) } })),
  );
  const titled = changeAxis(axesOf(project).id, 'y', { title: 'secret' }).apply(project);
  const marked = { ...titled, later: 'secret', figures: [{ ...titled.figures[0], later: 'secret' }] };
  const copy = reopened(blindCopy(compareWith(project, 1, STAMP).apply(marked)));
  expect(projectJson(blindCopy(marked)) + projectJson(copy)).not.toContain('secret');
  expect(copy.sources).toEqual(project.sources);
  expect(copy.figures[0]).toMatchObject({
    placement: project.figures[0].placement,
    axes: [{ x: { marks: [] }, y: { marks: [] }, snap: { text: '' } }],
  });
  expect(ysOf(copy)).toEqual([[]]);
});

describe('points', () => {
  const [A, B] = [markers([1, 2, 3, null, 2]), markers([1.02, 3, null, 1, 2])];

  test('pair across other names, orders and crops', () => {
    const a = projectWith({ series: { drug: along([1, 2, 3]), placebo: along([1.1, 1.9, 2.8]) } });
    const b = projectWith({ series: { one: along([1.11, 1.9, 2.8]).reverse(), two: along([1, 2.01, 3.1]) } });
    for (const other of [b, cropped(b), onPicture(cropped(b), 1)]) {
      expect(listOf(compared(a, other))).toEqual([['drug', 3, 'y', 3, 3.1]]);
      expect(comparedInAll(compared(a, other))).toMatchObject({
        paired: 6,
        agreement: { points: 6, agreeingPoints: 5 },
      });
    }
    expect(listOf(compared(a, b, 3))).toEqual([]);
    expect(listOf(cropped(compared(a, b)))).toEqual([['drug', 3, 'y', 3, 3.1]]);
  });

  test('that differ, or that only one has, are listed', () => {
    expect(listOf(compared(A, B))).toEqual([
      ['drug', 2, 'y', 2, 3],
      ['drug', 3, 'y', 3, null],
      ['drug', 4, 'y', null, 1],
    ]);
  });

  test.each([
    ['first', [1, 2, 3, 2]],
    ['second', [1, 3, 1, 2]],
    ['mean', [1, 2.5, 3, 2]],
  ])('settle as the %s', (verdict, ys) => expect(ysOf(settled(compared(A, B), verdict))).toEqual([ys]));

  test('on a log axis differ by their ratio', () => {
    const onLog = (project) => changeAxis(axesOf(project).id, 'y', { scale: 'log' }).apply(project);
    const [a, b] = [
      [0, 4],
      [1, 3.99],
    ].map((ys) => onLog(markers(ys, { y: [1, 1e4] })));
    expect(listOf(compared(a, b))).toEqual([['drug', 1, 'y', 1, 10]]);
    expect(ysOf(settled(compared(a, b), 'mean'))).toEqual([[5.5, 1e4]]);
  });

  test('count by what was typed, and by where they were snapped to', () => {
    const b = projectWith({ series: { drug: at([1, 1], [2.1, 2]) } });
    const typed = setTypedValue(seriesOf(b)[0].id, { index: 0 }, 'y', 1.25).apply(b);
    const project = compared(projectWith({ snap: '1, 2', series: { drug: at([1, 1], [2.1, 2]) } }), typed);
    expect(listOf(project)).toEqual([
      ['drug', 1, 'y', 1, 1.25],
      ['drug', 2, 'x', 2, 2.1],
    ]);
    expect(firstTable(settled(project, 'second')).series[0].rows).toMatchObject([
      { y: 1.25 },
      { x: expect.closeTo(2.1) },
    ]);
    expect(ysOf(settled(project, 'first'))).toEqual([[1, 2]]);
  });

  test('differ in their error bars, and in what those are said to show', () => {
    const barred = (meaning, ...tops) =>
      withParts(markers([1, 2]), {
        spread: { meaning },
        details: new Map(tops.map((y, k) => [k, { yHigh: { px: 200 + 100 * k, py: 500 - 100 * y } }])),
      });
    const project = compared(barred('sd', 1.5), barred('se', 1.7, 2.5));
    expect(listOf(project)).toEqual([
      ['drug', null, 'meaning', 'SD', 'SE'],
      ['drug', 1, 'yHigh', 1.5, 1.7],
      ['drug', 2, 'yHigh', null, 2.5],
    ]);
    const highs = (verdict) => firstTable(settled(project, verdict)).series[0].rows.map(({ yHigh }) => round(yHigh));
    expect(['first', 'second', 'mean'].map(highs)).toEqual([
      [1.5, undefined],
      [1.7, 2.5],
      [1.6, undefined],
    ]);
  });

  test('still agree where only one has read error bars, which are one difference', () => {
    const details = new Map([0, 1].map((k) => [k, { yLow: { px: 200 + 100 * k, py: 450 } }]));
    const project = compared(markers([1, 2]), withParts(markers([1, 2]), { details }));
    expect(listOf(project)).toEqual([['drug', null, 'errorBars', null, 2]]);
    expect(project.comparison.agreement.agreeingPoints).toBe(2);
    const lows = (verdict) => firstTable(settled(project, verdict)).series[0].rows.map(({ yLow }) => round(yLow));
    expect([lows('first'), lows('second')]).toEqual([
      [undefined, undefined],
      [0.5, 0.5],
    ]);
  });

  test('on categories go by their labels', () => {
    const bars = (y) => projectWith({ xScale: 'category', x: ['left', 'right'], series: { drug: at([0, 1], [6, y]) } });
    expect(listOf(compared(bars(2), cropped(bars(3))))).toEqual([['drug', 'right', 'y', 2, 3]]);
    expect(ysOf(settled(compared(bars(2), cropped(bars(3))), 'second'))).toEqual([[1, 3]]);
  });
});

test('a mistyped axis shows in every value, and is settled once', () => {
  const project = compared(markers([1, 2, 3]), cropped(markers([1, 2, 3.5], { y: [0, 40] })));
  expect(listOf(project).map((each) => each.slice(3))).toEqual([
    [1, 10],
    [2, 20],
    [3, 35],
  ]);
  expect(comparedInAll(project).open.map(({ text }) => text)).toEqual([
    expect.stringMatching(/Y axes differ.*A marked 0 to 4.*B marked 0 to 40/),
  ]);
  expect(ysOf(settled(project, 'first'))).toEqual([[1, 2, 3]]);
  expect(ysOf(settled(project, 'second'))).toEqual([[10, 20, 35]]);
  expect(settled(project, 'second').comparison.settled).toHaveLength(2);
});

test('figures from different files pair by their values, though one has a series more', () => {
  const other = onPicture(cropped(projectWith({ series: { same: along([1, 2]), more: along([3, 4]) } })), 1);
  expect(listOf(compared(markers([1, 2]), other))).toEqual([['more', null, 'points', null, 2]]);
});

test('axes that only one has set are a difference, and points without values never count as agreeing', () => {
  const unset = markers([1, 2], { y: ['', ''] });
  expect(comparedInAll(compared(unset, markers([1, 2]))).open.map(({ kind }) => kind)).toEqual(['axes']);
  expect(ysOf(settled(compared(unset, markers([1, 2])), 'second'))).toEqual([[1, 2]]);
  expect(comparedInAll(compared(unset, unset))).toMatchObject({
    paired: 0,
    omissions: [expect.stringContaining('neither')],
  });
});

test('names that are swapped are a difference', () => {
  const both = (one, other) => projectWith({ series: { [one]: along([1, 1]), [other]: along([3, 3]) } });
  const project = compared(both('drug', 'placebo'), both('Placebo', 'Drug'));
  expect(listOf(project)[0]).toEqual(['drug', null, 'name', 'drug', 'Placebo']);
  expect(seriesOf(settled(project, 'second')).map(({ name }) => name)).toEqual(['Placebo', 'Drug']);
});

test('series and figures that only one has are listed, and can be kept or dropped', () => {
  const a = joined(
    projectWith({ series: { both: along([1, 1]), mine: along([2, 2]) } }),
    onPicture(markers([0.5]), 1, 'my figure'),
  );
  const b = joined(
    onPicture(markers([3.5, 0, 3.5]), 2, 'their figure'),
    projectWith({ series: { theirs: along([3, 3]), same: along([1, 1]) } }),
  );
  const project = compared(a, b);
  expect(listOf(project)).toEqual([
    ['mine', null, 'points', 2, null],
    ['theirs', null, 'points', null, 2],
    [undefined, null, 'points', 1, null],
    [undefined, null, 'points', null, 3],
  ]);
  expect(ysOf(project)).toEqual(ysOf(a));
  expect(ysOf(settled(project, 'first'))).toEqual(ysOf(a));
  expect(ysOf(settled(project, 'second'))).toEqual([
    [1, 1],
    [3, 3],
    [3.5, 0, 3.5],
  ]);
  expect(listOf(compared(project, b))).toEqual(listOf(project));
});

describe('curves', () => {
  const wave = (x) => 2 + Math.sin(x);
  const bump = (height, width) => (x) => wave(x) + height * Math.max(0, 1 - Math.abs(x - 3) / width);
  const A = curve(traced(wave, 0, 6, 300));
  const yAt = (project, x) =>
    firstTable(project).series[0].rows.reduce((a, b) => (Math.abs(b.x - x) < Math.abs(a.x - x) ? b : a)).y;

  test('agree whatever their vertices and direction', () => {
    const project = compared(A, cropped(curve(traced(wave, 6, 0, 23))));
    expect(comparedInAll(project)).toMatchObject({
      paired: 301,
      differences: [],
      agreement: { curves: 1, agreeingCurves: 1 },
    });
  });

  test.each([1, 0.04])('differ once where one strays, over a width of %d', (width) => {
    const project = compared(A, curve(traced(bump(1, width), 6, 0, 600)));
    expect(listOf(project)).toHaveLength(1);
    const rises = ['first', 'second', 'mean'].map((verdict) => yAt(settled(project, verdict), 3) - wave(3));
    expect(rises).toEqual([0, 1, 0.5].map((rise) => expect.closeTo(rise, 1)));
  });

  test('differ where only one goes on, or has no gap', () => {
    const gapped = curve([...traced(wave, 0, 2, 20), ...traced(wave, 3, 5, 20)], { like: { breaks: [21] } });
    for (const [a, b, whole, part] of [
      [A, gapped, 'first', 'second'],
      [gapped, A, 'second', 'first'],
    ]) {
      const project = compared(a, b);
      expect(comparedInAll(project).differences.map(({ onlyIn }) => onlyIn)).toEqual([whole, whole]);
      const shapeOf = (verdict) =>
        firstTable(settled(project, verdict)).series.map(({ series, rows }) => [series.breaks.length, rows.at(-1).x]);
      expect([shapeOf(whole), shapeOf(part)]).toEqual([[[0, expect.closeTo(6)]], [[1, expect.closeTo(5, 0)]]]);
    }
  });

  test('with steps take the other place of a riser, and never turn back', () => {
    const [a, b] = [2, 2.2].map((x) => curve(at([0, 3], [x, 3], [x, 1], [6, 1])));
    const { rows } = firstTable(settled(compared(a, b), 'second')).series[0];
    expect(rows.filter(({ x, y }) => Math.abs(y - (x < 2.2 ? 3 : 1)) > 1e-6 && Math.abs(x - 2.2) > 1e-6)).toEqual([]);
    expect(rows.map(({ x }) => x)).toEqual(rows.map(({ x }) => x).sort((p, q) => p - q));
  });

  test('show a mistyped axis', () => {
    const project = compared(A, curve(traced(wave, 0, 6, 40), { x: [0, 60] }));
    expect(listOf(project)).toEqual([['drug', 6, 'x', 6, 60]]);
    expect(ysOf(settled(project, 'first'))).toEqual(ysOf(A));
  });

  test('that are loops agree from any start', () => {
    const ring = (start, radius) =>
      curve(
        at(
          ...Array.from({ length: 61 }, (_, k) => start + (k * Math.PI) / 30).map((turn) => [
            3 + radius * Math.cos(turn),
            2 + Math.sin(turn),
          ]),
        ),
      );
    expect(listOf(compared(ring(0, 1), ring(2, 1)))).toEqual([]);
    for (const verdict of ['first', 'second', 'mean'])
      expect(settled(compared(ring(0, 1), ring(2, 1.1)), verdict).comparison.differences).toBe(2);
  });

  test('are compared with points clicked along them', () => {
    const clicks = projectWith({ series: { clicks: traced(bump(0.5, 0.5), 0, 6, 6) } });
    expect(listOf(compared(clicks, A))).toEqual([['clicks', 3, 'y', round(wave(3) + 0.5), round(wave(3))]]);
    expect(ysOf(settled(compared(clicks, A), 'second'))[0]).toEqual(
      [0, 1, 2, 3, 4, 5, 6].map((x) => expect.closeTo(wave(x))),
    );
    expect(yAt(settled(compared(A, clicks), 'second'), 3)).toBeCloseTo(wave(3) + 0.5);
  });
});

test('the report states who, when, with which version, the agreement and what is open', () => {
  const signed = (project, role, name) => sign(role, { name, ...STAMP }).apply(project);
  const project = signed(
    compared(signed(markers([1, 2, 3]), 'first', 'one <b>'), signed(markers([1, 2, 3.5]), 'first', 'two')),
    'checker',
    'three',
  );
  const { source } = creditsOf(project);
  for (const name of ['one &#60;b&#62;', 'two', 'three'])
    expect(source).toContain(`<td>${name}</td><td>2027-01-02</td><td>9.9.9</td>`);
  expect(source).toContain('2 of 3 paired points (66.7%) agreed within 1% of the axes');
  expect(source).toContain('Still open: 1 difference');
  const finished = creditsOf(
    joined(finishComparison.apply(settled(project, 'mean')), onPicture(markers([1]), 1)),
  ).source;
  expect(finished).toMatch(/66\.7%[^]*1 as the mean\. No difference is open[^]*not compared: “other”/);
});
