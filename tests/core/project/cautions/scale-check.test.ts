import { range, ticks } from 'd3-array';
import { describe, expect, test } from 'vitest';
import { axesFromFound } from '../../../../src/core/axes/create-axes.ts';
import { scaleShown } from '../../../../src/core/axes/tick-scale.ts';
import { cautionsOf } from '../../../../src/core/project/cautions/cautions.ts';
import { chooseScale, setFoundAxes, typeAtMark } from '../../../../src/core/project/edits/axes.ts';
import { keepShownScales } from '../../../../src/core/project/edits/shown-scales.ts';
import { valuesAtTicks, withTickTyped } from '../../../../src/core/project/cautions/scale-check.ts';
import { axesOf, firstTable, plotWith, projectWith } from '../../../projects.ts';

/** Up the Y axis of `plotWith`, from the first value to the last, on whole pixels. */
function ticksAt(scale, values) {
  const forward = scale === 'log' ? (value) => Math.log(Math.abs(value)) : (value) => value;
  const [from, to] = [forward(values[0]), forward(values.at(-1))];
  return values.map((value) => ({
    px: 100,
    py: Math.round(500 - (400 * (forward(value) - from)) / (to - from)),
    value,
  }));
}

const ONE_TWO_FIVE = [5e-6, 1e-5, 2e-5, 5e-5, 1e-4, 2e-4, 5e-4];
const decades = (from, to) => range(from, to + 1).map((power) => Number(`1e${power}`));

describe('two values and the ticks between them', () => {
  const shownBy = (all) => scaleShown([all[0], all.at(-1)], all);

  test.each([
    ['log', ONE_TWO_FIVE],
    ['log', [...range(1, 10), ...range(10, 101, 10)]],
    ['log', decades(-2, 2)],
    ['log', [0.25, 0.5, 1, 2, 4, 8, 16]],
    ['log', [-1, -2, -5, -10, -20, -50, -100]],
    ['log', ONE_TWO_FIVE.toReversed()],
    ['linear', range(10, 101, 10)],
    ['linear', range(6, 43, 6)],
    ['linear', [0, 100]],
    ['linear', [-1, 10]],
  ])('show a %s scale at %j', (scale, values) => {
    expect(shownBy(ticksAt(scale, values))).toBe(scale);
  });

  test('never show the wrong one', () => {
    const logs = range(-6, 3).flatMap((from) => range(1, 11).map((count) => decades(from, from + count)));
    const lines = range(1, 30).flatMap((low) => [2, 3, 10, 40].map((times) => ticks(low, low * times, 6)));
    expect(logs.map((values) => shownBy(ticksAt('log', values)))).not.toContain('linear');
    expect(lines.map((values) => shownBy(ticksAt('linear', values)))).not.toContain('log');
  });

  test('show nothing without further ticks, where a third value does', () => {
    const three = ticksAt('log', [2, 7, 300]);
    expect([scaleShown([three[0], three[2]], []), scaleShown(three, [])]).toEqual([undefined, 'log']);
  });
});

/** A plot whose Y labels could not be read. */
function unreadPlot(values) {
  const unread = ticksAt('log', values).map(({ px, py }) => ({ px, py, text: '', value: null }));
  return { ...plotWith([0, 3, 6]), y: { scale: 'linear', title: '', ticks: unread, doubt: 'Unread.' } };
}

/** The project on the plot's marks, after typing each [mark, text] on Y. */
function typedOn(plot, ...keys) {
  const blank = projectWith();
  return keys.reduce(
    (project, [index, text]) =>
      typeAtMark(axesOf(project), axesOf(project).y.marks[index].id, text, [plot]).apply(project),
    setFoundAxes(axesOf(blank).id, plot).apply(blank),
  );
}

const middleOf = (project) => firstTable(project).calibration.toData({ px: 400, py: 300 }).y;
const cautionsOn = (project, plot) => cautionsOf(firstTable(project), project.figures[0], [plot]);
const chosen = (project, scale) => chooseScale(axesOf(project).id, 'y', { scale }).apply(project);

describe('an axis whose labels were not read', () => {
  const plot = unreadPlot(ONE_TWO_FIVE);

  test('takes the scale of its ticks while on offer, and shows the value at each', () => {
    const offer = withTickTyped(withTickTyped(plot, 'y', 0, '5e-6'), 'y', 6, '5e-4');
    expect(axesFromFound(offer, '').y.scale).toBe('log');
    expect(valuesAtTicks(offer.y.ticks, offer.y.ticks, offer.y.scale).map(Number)).toEqual(ONE_TWO_FIVE);
  });

  test('does so too when its marks get their values, and objects to another choice', () => {
    const project = typedOn(plot, [0, '5e-6'], [1, '5e-4']);
    expect([middleOf(project) / 5e-5, cautionsOn(project, plot)]).toEqual([expect.closeTo(1, 6), []]);
    expect(cautionsOn(chosen(project, 'linear'), plot)).toEqual([
      'The chart’s Y ticks show a log scale, but yours is linear.',
    ]);
  });

  test('is not asked about later, without its plot, once the ticks have shown its scale', () => {
    const even = {
      ...plot,
      y: { ...plot.y, ticks: plot.y.ticks.map((tick, k) => ({ ...tick, py: 500 - (400 * k) / 6 })) },
    };
    const countLater = (shown, low, high) => {
      const typed = typedOn(shown, [0, low], [1, high]);
      const project = keepShownScales(typed.figures[0].id, [shown]).apply(typed);
      return cautionsOf(firstTable(project), project.figures[0]).length;
    };
    const bare = unreadPlot([10, 70]);
    expect([countLater(plot, '5e-6', '5e-4'), countLater(even, '10', '70'), countLater(bare, '10', '70')]).toEqual([
      0, 0, 1,
    ]);
  });

  test('asks where the ticks do not tell, until the user has chosen', () => {
    const bare = unreadPlot([2, 200]);
    const project = typedOn(bare, [0, '2'], [1, '200']);
    expect(cautionsOn(project, bare)).toEqual([
      'Is Y linear or log? Halfway between its marks, linear gives 101 and log gives 20.',
    ]);
    expect(['linear', 'log'].map((scale) => cautionsOn(chosen(project, scale), bare))).toEqual([[], []]);
    expect(cautionsOn(typedOn(bare, [0, '0'], [1, '200']), bare)).toEqual([]);
  });
});

describe('a date axis', () => {
  const plot = unreadPlot([1, 10]);
  const scaleAfter = (...keys) => axesOf(typedOn(plot, ...keys)).y.scale;

  test('lasts as long as a date is typed on it', () => {
    expect(scaleAfter([0, '2000-1'])).toBe('date');
    expect(scaleAfter([0, '2000-1'], [1, '2010'])).toBe('date');
    const undone = typedOn(plot, [1, '2010'], [0, '2000-1'], [0, '2000-'], [0, '2000']);
    expect([axesOf(undone).y.scale, middleOf(undone)]).toEqual(['linear', expect.closeTo(2005, 6)]);
  });

  test('is not made by a slip beside a number', () => {
    expect(scaleAfter([1, '2.5'], [0, '2000-1'])).toBe('linear');
  });

  test('stays once the user has chosen it', () => {
    const project = chosen(typedOn(plot, [0, '2000-1']), 'date');
    const axes = axesOf(project);
    expect(axesOf(typeAtMark(axes, axes.y.marks[0].id, '2000').apply(project)).y.scale).toBe('date');
  });
});
