import fc from 'fast-check';
import { expect, test } from 'vitest';
import { journalChange, replayed, withoutPoints, withPoints } from '../../../src/app/storage/journal.ts';
import { LIMITS } from '../../../src/core/limits.ts';
import { editSeries, renameProject } from '../../../src/core/project/edits/edit.ts';
import { addPoint, centrePoint, deletePoints, movePoints } from '../../../src/core/project/edits/points.ts';
import { amend, record, redo, startHistory, undo } from '../../../src/core/project/history/history.ts';
import { patchBetween, patched, weightOf } from '../../../src/core/project/history/point-patch.ts';
import { AffineCoordinateSequence } from '../../../src/index.ts';
import { projectWith, seriesOf } from '../../projects.ts';

const blank = projectWith({ series: { A: [] } });
const { id } = seriesOf(blank)[0];
const wave = (length) => Float64Array.from({ length }, (_, index) => 300 + 200 * Math.sin(index));
const fill = (size, details = new Map()) =>
  editSeries('fill', id, (series) => ({ ...series, points: new AffineCoordinateSequence(wave(2 * size)), details }));
const chosen = (...indices) => new Map([[id, new Set(indices)]]);

const labels = new Map([3, 40, 41, 200].map((index) => [index, { label: `L${index}` }]));
const start = fill(400, labels).apply(blank);
const indices = fc.array(fc.nat(250), { minLength: 1, maxLength: 5 });
const edit = fc.oneof(
  indices.map((some) => movePoints(chosen(...some), { px: 1, py: 0 })),
  indices.map((some) => deletePoints(chosen(...some))),
  fc.nat(500).map((px) => addPoint(id, { px, py: 7 })),
  fc.string().map(renameProject),
);
const contentOf = (project) => {
  const [{ points, details }] = seriesOf(project);
  return JSON.stringify([project.name, points.xy.join(), [...details]]);
};

test('a patch gives the exact target, whatever the two are', () => {
  const value = fc.constantFrom(0, -0, 1, 2, NaN);
  const points = fc
    .tuple(fc.array(fc.tuple(value, value, value), { maxLength: 30, size: 'max' }), fc.boolean(), fc.boolean())
    .map(([rows, hasZ, hasM]) => {
      const third = rows.map((row) => row[2]);
      const xy = rows.flatMap((row) => row.slice(0, 2));
      return {
        points: new AffineCoordinateSequence(xy, hasZ ? third : null, hasM ? third : null),
        details: new Map(third.flatMap((each, index) => (each === 1 ? [[index, { label: `${index}` }]] : []))),
      };
    });
  fc.assert(fc.property(points, points, (from, to) => void expect(patched(from, patchBetween(from, to))).toEqual(to)));
});

test('undo and redo in any order revisit exactly the documents that were there', () => {
  const move = fc.oneof(edit, fc.constantFrom('undo', 'redo'));
  fc.assert(
    fc.property(fc.array(move, { maxLength: 25, size: 'max' }), (moves) => {
      let [history, line, at] = [startHistory(start), [contentOf(start)], 0];
      for (const each of [...moves, ...moves.map(() => 'undo')]) {
        if (each === 'undo') [history, at] = [undo(history), Math.max(at - 1, 0)];
        else if (each === 'redo') [history, at] = [redo(history), Math.min(at + 1, line.length - 1)];
        else {
          history = record(history, each);
          line = [...line.slice(0, ++at), contentOf(history.present)];
        }
        expect(contentOf(history.present)).toBe(line[at]);
      }
    }),
    { numRuns: 30 },
  );
});

function bytesHeldBy(value, seen = new Set()) {
  if (typeof value !== 'object' || !value) return 8;
  if (seen.has(value)) return 0;
  seen.add(value);
  if (ArrayBuffer.isView(value)) return bytesHeldBy(value.buffer, seen);
  if (value instanceof ArrayBuffer) return value.byteLength;
  const parts = value instanceof Map ? [...value.values()] : Object.values(value);
  return parts.reduce((sum, part) => sum + bytesHeldBy(part, seen), 0);
}

const large = fill(100_000).apply(blank);
const smallEdits = [
  ...Array.from({ length: 20 }, (_, step) => movePoints(chosen(step, 90_000 + step), { px: 1, py: 1 })),
  deletePoints(chosen(5, 50_000, 99_000)),
  renameProject('renamed'),
  addPoint(id, { px: 1, py: 2 }),
  renameProject('again'),
];

test('the history of 100,000 points holds them twice, however many steps it has', () => {
  const edited = smallEdits.reduce((history, each) => record(history, each), startHistory(large));
  const undone = smallEdits.reduce(undo, edited);
  for (const history of [edited, undone]) expect(bytesHeldBy(history)).toBeLessThan(2.1 * bytesHeldBy(large));
  expect(contentOf(undone.present)).toBe(contentOf(large));
});

test('the autosave of 100,000 points writes only those that changed', () => {
  let [project, { journals }] = [large, journalChange(new Map(), large)];
  for (const each of smallEdits) {
    project = each.apply(project);
    const change = journalChange(journals, project);
    expect(change.entries.reduce((sum, { patch }) => sum + weightOf(patch), 0)).toBeLessThan(50);
    journals = change.journals;
  }
});

test('the stored journal adds up to the project, through any edits and restarts', () => {
  const anyEdit = fc.oneof({ arbitrary: edit, weight: 8 }, fc.constant(fill(500)));
  fc.assert(
    fc.property(fc.array(anyEdit, { maxLength: 25, size: 'max' }), (edits) => {
      let [project, stored] = [start, []];
      for (const each of [renameProject('first'), ...edits]) {
        project = each.apply(project);
        const { erased, entries } = journalChange(replayed(stored), project);
        stored = [...stored.filter(({ seriesId }) => !erased.includes(seriesId)), ...structuredClone(entries)];
      }
      expect(contentOf(withPoints(withoutPoints(project), replayed(stored)))).toBe(contentOf(project));
    }),
    { numRuns: 20 },
  );
});

test('an edit past the limit on points is refused', () => {
  expect(() => record(startHistory(blank), fill(LIMITS.points + 1))).toThrow('up to 1,000,000 points');
});

test.each([0, 400])(
  'centring a click after later ones adds no step, and holds through undo, with %i points',
  (size) => {
    const [clicks, centre] = [[10, 20, 30].map((px) => ({ px, py: 5 })), { px: 21, py: 6 }];
    const clicked = (points) =>
      points.reduce((history, at) => record(history, addPoint(id, at)), startHistory(fill(size).apply(blank)));
    const steps = (history) => [0, 1, 2, 3].map(() => [contentOf(history.present), (history = undo(history))][0]);
    const amended = amend(clicked(clicks), centrePoint(id, size + 1, clicks[1], centre));
    expect(steps(amended)).toEqual(steps(clicked(clicks.with(1, centre))));
    // The point has moved since.
    expect(amend(amended, centrePoint(id, size + 1, clicks[1], clicks[0]))).toBe(amended);
  },
);
