import { expect, test, vi } from 'vitest';
import { useCrops } from '../../src/app/features/checking/crops.ts';
import { pressInQueue } from '../../src/app/features/checking/keys.ts';
import {
  applyEdit,
  checkAgainstLabels,
  currentSession,
  finishGesture,
  startSession,
} from '../../src/app/store/editor.ts';
import { useOpenItem } from '../../src/app/store/open-item.ts';
import { currentView, resetViewport, resizeView, reveal, zoomView } from '../../src/app/store/viewport.ts';
import { newId } from '../../src/core/project/create.ts';
import { setMarkText } from '../../src/core/project/edits/axes.ts';
import { editSeries } from '../../src/core/project/edits/edit.ts';
import { setEnds } from '../../src/core/project/edits/ends.ts';
import { reviewItems } from '../../src/core/project/review/items.ts';
import { withReadingDoubts } from '../../src/core/project/review/figure-doubts.ts';
import { statusOf } from '../../src/core/project/review/status.ts';
import { plotWith, projectWith, seriesOf, withFound } from '../projects.ts';
import { at, drag, press, shown } from './user.ts';

vi.stubGlobal('Element', Object);

const pixels = (...places) => places.map(at).map(({ px, py }) => [px, py]);
const chart = (snap) => projectWith({ x: [0, 10], y: [0, 10], snap });
const stray = { reason: 'On text.', at: at([3, 9]), remedy: { kind: 'remove', points: [at([3, 9])] } };
const missed = { reason: 'Left out.', at: at([4, 4]), remedy: { kind: 'add', points: [at([4, 4]), at([5, 5])] } };
const markers = (...doubts) => withFound(chart(), { name: 'A', points: pixels([1, 1], [2, 2], [3, 9]), doubts });

function review(...projects) {
  const [sources, figures] = ['sources', 'figures'].map((part) => projects.flatMap((project) => project[part]));
  startSession({ name: 'Trial', sources, figures }, { id: newId(), revision: 0 }, {});
  press('q');
}

/** With the focus on the queue's card. */
function keys(...all) {
  for (const each of all) {
    const [key, held] = each.split('+').reverse();
    pressInQueue({ key, shiftKey: held === 'Shift', target: null, preventDefault: () => undefined });
    finishGesture();
  }
}

const inHand = () => useOpenItem.getState().item?.text;
const statuses = () => currentSession().history.present.figures.flatMap(({ series }) => series.map(statusOf));

test('Enter goes through the doubts of all figures, then their series, and deletes nothing', () => {
  const second = withFound(chart(), { name: 'B', points: pixels([6, 6]), doubts: [missed] });
  review(markers(stray), second);
  const seen = [0, 1, 2, 3].map(() => {
    const before = [inHand(), ...shown()];
    keys('Enter');
    return before;
  });
  expect(seen).toEqual([
    ['“A”: On text.', '1=1 2=2 3=9'],
    ['“B”: Left out.', '6=6'],
    ['“A”, 3 markers, has not been checked.', '1=1 2=2 3=9'],
    ['“B”, 1 marker, has not been checked.', '6=6'],
  ]);
  expect([inHand(), statuses()]).toEqual([undefined, ['checked', 'checked']]);
});

test('a number key mends, undo comes back to the item, and what is passed over comes again', async () => {
  review(markers(stray, missed));
  keys('1');
  await vi.waitUntil(() => inHand() !== 'That is settled.');
  expect([inHand(), shown(), statuses()]).toEqual(['“A”: Left out.', ['1=1 2=2'], ['corrected']]);
  press('Control+z');
  expect([inHand(), statuses()]).toEqual(['“A”: On text.', ['unchecked']]);
  keys('PageDown', 'Enter', 'Enter');
  expect(inHand()).toBe('“A”: On text.');
});

test('deleting a series takes its own keys, and leads on to the next item', async () => {
  review(withFound(markers(stray), { name: 'B', points: pixels([6, 6]) }));
  keys('Shift+Delete');
  await vi.waitUntil(() => inHand() !== 'That is settled.');
  expect([inHand(), statuses()]).toEqual(['“B”, 1 marker, has not been checked.', ['unchecked']]);
});

test('an edit by hand stays at its place, and Shift Enter then approves the series with its other doubts', () => {
  review(markers(stray, missed));
  drag([3, 9], [3, 3]);
  expect(inHand()).toBe('That is settled.');
  press('Shift+Enter');
  expect([inHand(), shown(), statuses()]).toEqual([undefined, ['1=1 2=2 3=3'], ['corrected']]);
});

test('the keys add one offered point, move a point without its cap, and move or remove a cap', () => {
  const found = markers(missed);
  review(setEnds(seriesOf(found)[0].id, 0, { yHigh: at([1, 2]) }).apply(found));
  const first = () => currentSession().table.series[0].rows[0];
  keys(' ', 'Home', 'Shift+ArrowUp', 'Shift+ArrowUp');
  expect([shown(), first().yHigh]).toEqual([['1=1.05 2=2 3=9 4=4'], expect.closeTo(2)]);
  keys('ArrowUp', 'Shift+ArrowDown');
  expect(first().yHigh).toBeCloseTo(1.975);
  keys('Delete');
  expect(first().yHigh).toBeUndefined();
  keys('ArrowRight', 'Delete');
  expect(shown()).toEqual(['1=1.05 3=9 4=4']);
});

test('a curve has a crop at each listed X, or else at even steps, and a nudge moves the value read there', () => {
  const points = pixels(...Array.from({ length: 5001 }, (_, k) => [k / 500, 5]));
  review(withFound(chart(), { kind: 'curve', points }));
  expect(useCrops.getState().crops.spots).toHaveLength(12);
  review(withFound(chart('2.0005, 7'), { kind: 'curve', points }));
  keys('ArrowRight', 'Shift+ArrowUp', 'Shift+ArrowUp');
  expect([useCrops.getState().crops.spots.length, shown()]).toEqual([2, ['2=5.05 7=5']]);
});

test('that the labels contradict the axes is known without reading them again, until the axes are mended', () => {
  review(markers());
  const stored = () => reviewItems(currentSession().history.present).map(({ code }) => code);
  checkAgainstLabels([plotWith([0, 3, 6])]);
  expect(stored()).toEqual(['axis-labels', 'unchecked']);
  const { id, x } = currentSession().table.axes;
  applyEdit(setMarkText(id, x.marks[1].id, '6'));
  expect(stored()).toEqual(['unchecked']);
});

const withFigure = (project, change) => ({ ...project, figures: project.figures.map(change) });

test('an item on a large page fills the window with its plot, unless the user has zoomed', () => {
  review(withFigure(markers(stray), (figure) => ({ ...figure, width: 2000, height: 3000 })));
  keys('Escape');
  resetViewport();
  resizeView({ width: 880, height: 728 });
  const { scale: whole } = currentView();
  press('q');
  // The plot has 600 × 400 pixels, and its margin 120.
  expect(currentView()).toMatchObject({ scale: 1, left: 40, top: 64 });
  keys('Escape');
  expect(currentView().scale).toBe(whole);
  zoomView(2);
  press('q');
  expect(currentView().scale).toBe(2 * whole);
});

test('a legend entry that lacks its series is shown with the whole figure', () => {
  const doubts = [
    { code: 'legend-entry', text: 'No “B”.', name: 'B', corners: [at([8, 9]), at([9, 9]), at([9, 8.5]), at([8, 8.5])] },
  ];
  review(withFigure(markers(), (figure) => ({ ...figure, doubts })));
  keys('Escape');
  resetViewport();
  resizeView({ width: 880, height: 728 });
  const whole = currentView();
  press('q');
  expect([inHand(), currentView()]).toEqual(['No “B”.', whole]);
});

test('an item that is shown before the canvas has a size leaves the figure fitted', () => {
  review(markers(stray));
  resizeView({ width: 0, height: 0 });
  resetViewport();
  reveal(at([3, 9]));
  resizeView({ width: 840, height: 688 });
  expect(currentView().scale).toBe(1);
});

test.each([
  ['figure', (read, declined) => [declined, read]],
  [
    'plot',
    (read, { figures: [{ axes, series, doubts }] }) => [
      withFigure(read, (own) => ({ ...own, doubts, axes: [...axes, ...own.axes], series: [...series, ...own.series] })),
    ],
  ],
])('a %s whose axes were declined can be deleted from the queue', (_, joined) => {
  const plot = { ...plotWith(), y: { ticks: [], doubt: 'The Y labels were not found.' } };
  const unset = projectWith({ y: ['', ''], series: { B: [[300, 300]] } });
  const declined = withFigure(unset, (figure) =>
    withReadingDoubts(figure, [{ plot, finds: { series: [{}], unfound: [] } }]),
  );
  review(...joined(markers(), declined));
  keys('Enter');
  expect(inHand()).toContain('The Y labels were not found.');
  keys('2');
  expect(reviewItems(currentSession().history.present).map(({ text }) => text)).toEqual([
    '“A”, 3 markers, has not been checked.',
  ]);
});

test('Shift+Enter on a doubt also accepts that some points of its series have no error bar', () => {
  const found = markers(stray);
  const [{ id }] = seriesOf(found);
  const barred = setEnds(id, 0, { yHigh: at([1, 2]), yLow: at([1, 0]) }).apply(found);
  review(editSeries('', id, (series) => ({ ...series, spread: { meaning: 'se' } })).apply(barred));
  expect(inHand()).toBe('“A”: On text.');
  keys('Shift+Enter');
  expect(reviewItems(currentSession().history.present).map(({ text }) => text)).toEqual([
    '“A” needs an n of 2 or more for its SD.',
  ]);
});

test('Shift+Enter on a caution about a series accepts it, and approves the series', () => {
  const found = markers();
  const [{ id }] = seriesOf(found);
  const barred = setEnds(id, 0, { yHigh: at([1, 2]), yLow: at([1, 0]) }).apply(found);
  review(editSeries('', id, (series) => ({ ...series, spread: { meaning: 'sd' } })).apply(barred));
  expect(inHand()).toBe('“A” has no error bar, and so no SD, at 2 points.');
  keys('Shift+Enter');
  expect(reviewItems(currentSession().history.present).map(({ text }) => text)).toEqual([]);
});
