// Random sessions of the real tools, keys and edits.
import { group, pairs } from 'd3-array';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as curve from '../../src/app/features/curves/actions.ts';
import { setShape, settleClash } from '../../src/app/features/curves/drawing.ts';
import { givePiece, pieceIn } from '../../src/app/features/curves/repairing.ts';
import { useCurveSettings } from '../../src/app/features/curves/settings.ts';
import { deleteSeries, toggleVisibility } from '../../src/app/features/series/actions.ts';
import { deleteRows } from '../../src/app/features/table/delete-rows.ts';
import { activeSeriesOf, applyEdit, currentSession, updateSession } from '../../src/app/store/editor.ts';
import { transferSelection } from '../../src/app/store/selection.ts';
import { changeSeries } from '../../src/core/project/edits/series.ts';
import { setSnapText } from '../../src/core/project/edits/snap.ts';
import { tableOf, valuesOf } from '../../src/core/project/table/table.ts';
import { cautions, click, drag, draw, open, press, type } from './user.ts';

const seriesAt = (k) => currentSession().table.series.at(k % currentSession().table.series.length)?.series;
const activeCurve = () =>
  [activeSeriesOf(currentSession())?.series].find((own) => own?.kind === 'curve' && own.points.size());

// A coarse grid, so that clicks often land on what is there.
const place = fc.tuple(fc.integer({ min: 0, max: 10 }), fc.integer({ min: 1, max: 4 })).map(([x, y]) => [x, 2 * y]);
const path = fc.array(place, { minLength: 2, maxLength: 4 });
const oneOf = fc.constantFrom;
const small = fc.nat(30);
const LISTS = oneOf('0..10 step 1', '', '1, 2.5, 7');
const KEYS = 'Enter Escape Backspace Delete ArrowUp ArrowLeft Shift+ArrowRight Control+a n'.split(' ');

/** By name: how often, the arguments, and the act. */
const ACTS = {
  draw: [4, [path], (places) => draw(...places)],
  drawRightwards: [4, [path], (places) => draw(...places.toSorted(([a], [b]) => a - b))],
  click: [8, [oneOf('a', 'd', 'r', 'v'), place, fc.boolean()], (tool, ...rest) => press(tool) && click(...rest)],
  drag: [4, [oneOf('a', 'd', 'r', 'v'), path], (tool, places) => press(tool) && drag(...places)],
  key: [8, [oneOf(...KEYS), oneOf('figure', 'elsewhere', 'field')], (key, where) => press(key, { place: where })],
  undo: [3, [], () => press('Control+z')],
  redo: [2, [], () => press('Control+y')],
  answer: [3, [oneOf('replace', 'both', 'series')], settleClash],
  shape: [1, [oneOf('smooth', 'straight')], setShape],
  repairMode: [1, [oneOf('pieces', 'cut', 'insert')], (repairMode) => useCurveSettings.setState({ repairMode })],
  type: [3, [small, oneOf('x', 'y'), oneOf('2', '7', '')], type],
  deleteRows: [1, [], deleteRows],
  list: [2, [LISTS, oneOf('x', 'y')], (...list) => applyEdit(setSnapText(currentSession().table.axes.id, ...list))],
  reshape: [
    2,
    [oneOf('cleanUp', 'simplify', 'resample', 'joinOwnStrokes', 'closeLoop')],
    (name) => activeCurve() && curve[name](activeCurve()),
  ],
  series: [5, [oneOf('activate', 'hide', 'delete', 'snaps', 'take', 'give', 'join'), small], onSeries],
};

function onSeries(what, k) {
  const [series, active, piece] = [seriesAt(k), activeCurve(), pieceIn(currentSession())];
  if (!series) return;
  const isCurve = series.kind === 'curve' && series.points.size() > 0;
  if (what === 'activate') updateSession({ activeSeriesId: series.id });
  if (what === 'hide') toggleVisibility(series);
  if (what === 'delete') deleteSeries(series);
  if (what === 'snaps') applyEdit(changeSeries(series.id, { snaps: !series.snaps }));
  if (what === 'take') transferSelection(series.id);
  if (what === 'give' && piece) givePiece(piece, isCurve && series.id !== piece.seriesId ? series : undefined);
  if (what === 'join' && active && isCurve && series !== active) curve.joinCurve(active, series);
}

const act = fc.oneof(
  ...Object.entries(ACTS).map(([name, [weight, args]]) => ({
    weight,
    arbitrary: fc.tuple(fc.constant(name), ...args),
  })),
);
const sessions = [LISTS, fc.array(act, { maxLength: 30, size: 'max' })];
const perform = ([name, ...args]) => ACTS[name][2](...args);

const contentOf = (table) =>
  JSON.stringify(table.series.map(({ series, rows, missing }) => [series.name, rows.map(valuesOf), missing]));
const content = () => contentOf(currentSession().table);
const depth = () => currentSession().history.past.length;

test('undo and redo bring back each table, which is always that of the document', async () => {
  let undone = 0;
  await fc.assert(
    fc.asyncProperty(...sessions, async (list, acts) => {
      await open(list);
      // By depth of undo. An act of several steps leaves holes.
      const tables = [content()];
      for (const each of acts) {
        const before = depth();
        perform(each);
        const { figure, table, history } = currentSession();
        const now = content();
        expect(now).toBe(contentOf(tableOf(figure, table.axes)));
        const isNewStep = depth() > before && each[0] !== 'redo';
        if (isNewStep) tables.length = before + 1;
        expect(now).toBe((tables[history.past.length] ??= now));
      }
      const end = depth();
      for (const [key, goal] of [
        ['Control+z', 0],
        ['Control+y', end],
      ]) {
        while (depth() !== goal) {
          press(key);
          expect(content()).toBe((tables[depth()] ??= content()));
        }
      }
      undone += end;
    }),
    { numRuns: 100 },
  );
  expect(undone).toBeGreaterThan(500);
});

/** From the rows and the points alone. Upright steps and markers measured above each other are meant so. */
function hasTwoValuesAtOneX({ series, rows, vertices }) {
  if (series.kind !== 'curve') {
    const isPut = ({ snapped, typed }) => snapped || typed?.x !== undefined;
    return [...group(rows, ({ x }) => x).values()].some((same) => same.length > 1 && same.some(isPut));
  }
  if (rows !== vertices) {
    const xs = rows.filter(({ crossing }) => crossing.axis === 'x').map(({ x }) => x);
    return new Set(xs).size < xs.length;
  }
  const legs = pairs(rows).filter(([, to]) => !series.breaks.includes(to.index));
  const passes = (px) => legs.filter(([from, to]) => from.pixel.px < px !== to.pixel.px < px).length;
  // Halfway between the grid's columns, where a spline's bulge does not count as a line.
  return [130, 190, 250, 310, 370, 430, 490, 550, 610, 670].some((px) =>
    [px - 10, px + 10].every((own) => passes(own) > 1),
  );
}

test('a series with two values at one X always has a caution', async () => {
  const seen = { curve: 0, markers: 0 };
  await fc.assert(
    fc.asyncProperty(...sessions, async (list, acts) => {
      await open(list);
      for (const each of acts) {
        perform(each);
        for (const { series } of currentSession().table.series.filter(hasTwoValuesAtOneX)) {
          seen[series.kind]++;
          const words = series.kind === 'curve' ? `“${series.name}” has more than one Y` : 'share an X';
          expect(cautions()).toContainEqual(expect.stringContaining(words));
        }
      }
    }),
  );
  expect(seen.curve).toBeGreaterThan(100);
  expect(seen.markers).toBeGreaterThan(0);
});
