import { describe, expect, test } from 'vitest';
import { joinCurve } from '../../src/app/features/curves/actions.ts';
import { clashIn } from '../../src/app/features/curves/clash.ts';
import { setShape, settleClash } from '../../src/app/features/curves/drawing.ts';
import { givePiece, pieceIn } from '../../src/app/features/curves/repairing.ts';
import { applyEdit, currentSession } from '../../src/app/store/editor.ts';
import { transferSelection } from '../../src/app/store/selection.ts';
import { centrePoint } from '../../src/core/project/edits/points.ts';
import { changeSeries } from '../../src/core/project/edits/series.ts';
import { setSnapText } from '../../src/core/project/edits/snap.ts';
import { setSurvival } from '../../src/core/project/edits/studies.ts';
import { lacksOf } from '../../src/core/project/cautions/missing-values.ts';
import { parsed } from '../lines.ts';
import { at, cautions, click, drag, draw, open, press, shown, type } from './user.ts';

const EVEN = '0..10 step 2';
const line = (text) => draw(...parsed(text));
const series = (index) => currentSession().figure.series[index];
const list = (text) => applyEdit(setSnapText(currentSession().table.axes.id, text));
const isAsked = () => clashIn(currentSession()) !== undefined;

describe('a point added to a curve', () => {
  test.each([
    ['before its start', ['1 8, 10 8'], [0, 9], '0=9 1=8 10=8'],
    ['before its start, though nearer to its other end', ['1 1, 2 9'], [0, 9], '0=9 1=1 2=9'],
    ['beyond its end', ['1 8, 9 8'], [10, 9], '1=8 9=8 10=9'],
    ['on a curve drawn leftwards', ['10 8, 1 8'], [0, 9], '10=8 1=8 0=9'],
    ['in its middle', ['0 1, 4 1, 5 9'], [3, 9], '0=1 3=9 4=1 5=9'],
    ['in the part that has its X', ['0 9, 4 9', '5 1, 9 1'], [6, 9], '0=9 4=9 5=1 6=9 9=1'],
    ['in the nearest side of a loop', ['2 2, 8 2, 5 8, 2 2'], [5, 1], '2=2 5=1 8=2 5=8 2=2'],
  ])('goes %s', async (_, lines, place, expected) => {
    await open('');
    lines.forEach(line);
    press('a');
    click(place);
    expect(shown()).toEqual([expected]);
    const { table, selection } = currentSession();
    expect(table.series[0].vertices[[...selection.get(series(0).id)][0]].pixel).toEqual(at(place));
  });

  test('fills a listed X, and changes no other row', async () => {
    await open(EVEN);
    line('0.5 8, 10 8');
    press('a');
    click([0, 9]);
    expect([shown(), cautions()]).toEqual([['0=9 2=8 4=8 6=8 8=8 10=8'], []]);
  });

  test('is centred later wherever it then is, but not past its neighbour', async () => {
    await open('');
    line('4 5, 6 5');
    press('a');
    click([5, 6]);
    click([1, 1]);
    applyEdit(centrePoint(series(0).id, 1, at([5, 6]), at([6.1, 6])));
    expect(shown()).toEqual(['1=1 4=5 5=6 6=5']);
    applyEdit(centrePoint(series(0).id, 1, at([5, 6]), at([5.1, 6])));
    expect(shown()).toEqual(['1=1 4=5 5.1=6 6=5']);
  });

  test('from another series goes to its place too, with what was typed', async () => {
    await open('');
    line('2 5, 8 5');
    press('a');
    press('n');
    click([5, 6]);
    click([0, 1]);
    type(2, 'y', '6.5');
    press('v');
    drag([-1, 9], [1, 0], [5.5, 0]);
    click([2, 5], true);
    transferSelection(series(0).id);
    expect(shown()).toEqual(['0=1 2=5 5=6.5 8=5', '']);
  });
});

describe('a line over X values that the curve has', () => {
  test.each([
    ['a tail', '6 5, 8 7, 10 7', '0=5 2=5 4=5 6=5 8=7 10=7'],
    ['a tail, drawn inwards', '10 7, 8 7, 6 5', '0=5 2=5 4=5 6=5 8=7 10=7'],
    ['a tail that ends on the old end', '6 5, 8 7, 10 5', '0=5 2=5 4=5 6=5 8=7 10=5'],
    ['a head', '4 5, 2 7, 0 7', '0=7 2=7 4=5 6=5 8=5 10=5'],
    ['a stretch that misses the curve at its end', '2 5, 4 7, 6 6', '0=5 2=5 4=7 6=6 8=5 10=5'],
  ])('redraws %s', async (_, redrawn, expected) => {
    await open(EVEN);
    line('0 5, 10 5');
    line(redrawn);
    expect([shown(), cautions()]).toEqual([[expected], []]);
  });

  test.each([
    ['replace', ['0=5 2=5 4=8 6=8 8=5 10=5'], []],
    ['series', ['0=5 2=5 4=5 6=5 8=5 10=5', '4=8 6=8'], []],
    ['both', ['0=5 2=5 4=5 6=5 8=5 10=5 4=8 6=8'], ['“A” has more than one Y at X = 4, 6.']],
  ])('elsewhere is asked about: %s', async (answer, rows, said) => {
    await open(EVEN);
    line('0 5, 10 5');
    line('4 8, 6 8');
    expect([isAsked(), cautions()]).toEqual([true, ['“A” has more than one Y at X = 4, 6.']]);
    settleClash(answer);
    expect([shown(), cautions(), isAsked()]).toEqual([rows, said, false]);
  });

  test('can be a second curve that branches off the first', async () => {
    await open(EVEN);
    line('0 5, 10 5');
    line('6 5, 10 9');
    settleClash('series');
    expect(shown()).toEqual(['0=5 2=5 4=5 6=5 8=5 10=5', '6=5 8=7 10=9']);
  });

  test('can close a loop, which is named with and without a list', async () => {
    await open('4');
    line('2 5, 4 2, 8 5');
    line('8 5, 4 8, 2 5');
    expect([shown(), cautions()]).toEqual([['4=8 4=2'], ['“A” has more than one Y at X = 4.']]);
    list('');
    expect(cautions()).toEqual(['“A” has more than one Y from X = 2.000 to 8.000.']);
  });
});

test('steps, shakes and parts side by side have one Y for each X, and run in order', async () => {
  await open('');
  line('6 4, 8 4, 7.95 1, 10 1');
  line('4 6, 2 6, 2 9, 0 9');
  expect([shown(), cautions(), isAsked()]).toEqual([['0=9 2=9 2=6 4=6 6=4 8=4 7.95=1 10=1'], [], false]);
});

test('an X typed onto that of another marker is named', async () => {
  await open('');
  press('a');
  click([2, 2]);
  click([3, 3]);
  type(0, 'x', '2.5');
  type(1, 'x', '2.5');
  expect(cautions()).toEqual(['Some points of one series share an X.']);
});

describe('a typed value', () => {
  async function cross() {
    await open('2, 8');
    line('0 0, 10 10');
    press('n');
    line('0 10, 10 0');
    type(0, 'y', '2.1');
    type(1, 'y', '8.1');
    press('r');
  }

  test('changes curves in a swap, and comes back in the next', async () => {
    await cross();
    click([5, 5]);
    expect(shown()).toEqual(['2=2.1 8=2', '2=8 8=8.1']);
    click([5, 5]);
    expect(shown()).toEqual(['2=2.1 8=8.1', '2=8 8=2']);
  });

  test('does so while the list leaves it out', async () => {
    await cross();
    list('');
    click([5, 5]);
    list('2, 8');
    expect(shown()).toEqual(['2=2.1 8=2', '2=8 8=8.1']);
  });

  test('goes with a piece that is given away, and with a curve that is joined', async () => {
    await cross();
    click([7, 7]);
    givePiece(pieceIn(currentSession()));
    expect(shown()).toEqual(['2=2.1', '2=8 8=2', '8=8.1']);
    joinCurve(series(0), series(2));
    expect(shown()).toEqual(['2=2.1 8=8.1', '2=8 8=2']);
  });

  test('whose piece was deleted does not pass to a piece that comes instead', async () => {
    await cross();
    click([7, 7]);
    press('Delete');
    click([7, 3]);
    givePiece(pieceIn(currentSession()), series(0));
    expect(shown()).toEqual(['2=2.1 8=2', '2=8']);
    expect(lacksOf(currentSession().table)).toContainEqual(expect.stringMatching(/1 typed value/));
  });
});

test('censor marks change curves in a swap', async () => {
  await open('');
  line('0 9, 10 1');
  press('n');
  line('0 7, 10 3');
  const marks = parsed('2.5 7, 7.5 3, 7.5 4').map(at);
  [marks.slice(0, 2), marks.slice(2)].forEach((censorMarks, k) =>
    applyEdit(setSurvival(series(k).id, { kind: 'survival', censorMarks, atRisk: [] })),
  );
  press('r');
  click([5, 5]);
  expect([0, 1].map((k) => series(k).survival.censorMarks)).toEqual([[marks[0], marks[2]], [marks[1]]]);
});

describe('keys', () => {
  test.each([
    ['d', 'draw'],
    ['e', 'extract'],
    ['v', 'add'],
  ])('after %s, a new series has the tool %s', async (key, tool) => {
    await open();
    press(key);
    press('n');
    expect([currentSession().tool, shown()]).toEqual([tool, ['', '']]);
  });

  test('Backspace in Draw takes back clicks, and nothing else', async () => {
    await open('');
    press('a');
    click([9, 9]);
    press('d');
    press('Backspace');
    for (const place of parsed('1 1, 2 2, 3 3')) click(place);
    applyEdit(changeSeries(series(1).id, { name: 'B' }));
    press('Backspace');
    expect([shown(), series(1).name]).toEqual([['9=9', '1=1 2=2'], 'B']);
    for (let k = 0; k < 4; k++) press('Backspace');
    expect([shown(), series(1).name]).toEqual([['9=9', ''], 'B']);
  });

  test('a long smooth stroke goes on from where undo has left it', async () => {
    await open('0, 4, 10');
    press('d');
    setShape('smooth');
    for (const place of parsed('0 1, 2 3, 4 1, 6 3, 8 1, 9 3')) click(place);
    for (let k = 0; k < 3; k++) press('Control+z');
    click([10, 9]);
    expect(shown()).toEqual(['0=1 4=1 10=9']);
  });

  test.each(['field', 'draft', 'elsewhere'])('nothing is moved or deleted from the place “%s”', async (place) => {
    await open('');
    press('a');
    click([5, 5]);
    for (const key of ['ArrowUp', 'Delete', 'Backspace']) expect(press(key, { place })).toBe(false);
    expect(shown()).toEqual(['5=5']);
    press('ArrowRight');
    expect(shown()).toEqual(['5.02=5']);
  });

  test('Enter on a button is the button’s, also during a stroke', async () => {
    await open('');
    press('d');
    click([1, 1]);
    expect(press('Enter', { place: 'figure', keeps: 'enter' })).toBe(false);
    expect(press('Enter')).toBe(true);
  });
});
