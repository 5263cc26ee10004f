import { describe, expect, test } from 'vitest';
import { NO_PROPOSAL, showsSeries } from '../../src/app/store/proposal/state.ts';
import { transition } from '../../src/app/store/proposal/transition.ts';
import { createProject } from '../../src/core/project/create.ts';
import { axesOf, PNG_START, plotWith, projectWith } from '../projects.ts';

const situationOf = (project, tool = 'select') => ({
  figure: project.figures[0],
  table: { axes: axesOf(project) },
  tool,
});
const BLANK = createProject({ name: 'a.png', mediaType: 'image/png', bytes: PNG_START }, { width: 800, height: 600 });

const plotNamed = (name, doubt?) => {
  const plot = plotWith([0, 3, 6]);
  return { ...plot, name, x: { ...plot.x, doubt }, allTicks: { x: plot.x.ticks, y: [] } };
};
const [A, B, UNSURE] = [plotNamed('A'), plotNamed('B'), plotNamed('C', 'Unread.')];

/** A machine on a figure that has just opened. `send` gives the effects; an answer is to the last job unless it names one. */
function opened({ reads = true, project = BLANK } = {}) {
  const machine = {
    state: NO_PROPOSAL,
    situation: situationOf(project),
    send(type, rest = {}) {
      const [next, ...effects] = transition(Object.freeze(machine.state), { type, ...rest }, machine.situation);
      machine.state = next;
      return effects;
    },
    answer: (type, rest = {}) => machine.send(type, { job: machine.state.lastJob, ...rest }),
    show: (view) => machine.send('figure shown', { place: view, view, reads }),
    found: (...proposed) => machine.answer('panel searched', { proposed, gaps: [] }),
    takeUp(tool) {
      const from = machine.situation.tool;
      machine.situation = { ...machine.situation, tool };
      return machine.send('tool changed', { from });
    },
    stages: () => `${machine.state.axes.stage}, ${machine.state.series.stage}`,
  };
  machine.show('first');
  return machine;
}

const typesOf = (effects) => effects.map(({ type }) => type);

test('a figure is read, its sure panels are searched in turn, and their series are offered and accepted', () => {
  const machine = opened();
  expect(machine.stages()).toBe('reading, none');
  expect(machine.answer('plots read', { plots: [A, UNSURE, B] })).toMatchObject([
    { type: 'use plots', plots: [A, UNSURE, B], settled: BLANK.figures[0] },
    { type: 'search', panel: { name: 'A' } },
  ]);
  expect(machine.state.axes.offers[1].x.ticks.map(({ value }) => value)).toEqual([null, null, null]);
  expect(machine.found('a')).toMatchObject([{ type: 'search', panel: { name: 'B' } }]);
  expect(machine.found('b')).toEqual([]);
  expect(machine.state.series).toEqual({
    stage: 'offered',
    proposed: ['a', 'b'],
    gaps: ['“C” is left out, because its axes could not be read.'],
  });

  const after = projectWith();
  machine.send('accepted', { before: BLANK });
  expect([after, BLANK].map((present) => showsSeries(machine.state.series, present))).toEqual([false, true]);
  machine.send('reopened');
  expect(showsSeries(machine.state.series, after)).toBe(true);
});

describe('a glance', () => {
  test('keeps what was typed into its offer', () => {
    const machine = opened();
    machine.answer('glimpsed', { plot: A });
    machine.send('tick typed', { offer: A, axis: 'x', index: 1, text: '3.0' });
    machine.answer('plots read', { plots: [plotNamed('close')] });
    expect(machine.state.axes.offers).toMatchObject([{ name: 'close', x: { ticks: [{}, { text: '3.0' }, {}] } }]);
  });

  test('whose axes were taken gets its series on those', () => {
    const machine = opened();
    machine.answer('glimpsed', { plot: A });
    machine.situation = situationOf(projectWith(), 'extract');
    expect(machine.answer('plots read', { plots: [A] })[1].panel.axes).toBe(machine.situation.table.axes);
  });

  test('stays on offer when the close look fails', () => {
    const machine = opened();
    machine.answer('glimpsed', { plot: A });
    machine.answer('failed', { reason: 'No memory.' });
    expect(machine.state.axes).toMatchObject({ stage: 'unread', failure: 'No memory.', offers: [A] });
  });
});

describe('work by hand', () => {
  test('gets no series unasked', () => {
    const [byHand, withPoints] = [opened(), opened({ project: projectWith({ series: { a: [[200, 200]] } }) })];
    byHand.takeUp('add');
    withPoints.answer('glimpsed', { plot: A });
    for (const machine of [byHand, withPoints])
      expect(typesOf(machine.answer('plots read', { plots: [A] }))).toEqual(['use plots']);
  });

  test('ends a search, whose late answer counts for nothing', () => {
    const machine = opened();
    machine.answer('plots read', { plots: [A] });
    expect(machine.takeUp('extract')).toEqual([]);
    expect(typesOf(machine.takeUp('calibrate'))).toEqual(['cancel']);
    machine.found('late');
    expect(machine.state.series).toEqual(NO_PROPOSAL.series);
  });

  test('has its ticks found where nothing is read, for this figure only', () => {
    const machine = opened({ reads: false });
    expect([machine.stages(), typesOf(machine.takeUp('calibrate'))]).toEqual(['unread, none', ['find ticks']]);
    machine.send('ticks found', { place: 'another', plots: [A] });
    expect(machine.state.axes.ticks.x).toEqual([]);
    machine.send('ticks found', { place: 'first', plots: [A] });
    expect(machine.state.axes.ticks.x).toEqual(A.allTicks.x);
  });
});

describe('another figure', () => {
  test('cancels the job under way, and never gets its answer', () => {
    const machine = opened();
    const job = machine.state.lastJob;
    expect(typesOf(machine.show('second'))).toEqual(['cancel', 'use plots', 'read']);
    const before = machine.state;
    for (const type of ['glimpsed', 'plots read', 'cancelled']) machine.answer(type, { job, plot: A, plots: [A] });
    expect(machine.state).toBe(before);
    expect([typesOf(machine.send('project closed')), machine.stages()]).toEqual([['cancel'], 'unread, none']);
  });

  test('is not read twice, and none of its points is moved on coming back', () => {
    const machine = opened();
    machine.answer('plots read', { plots: [UNSURE] });
    machine.show('second');
    expect(machine.show('first')).toEqual([{ type: 'cancel' }, { type: 'use plots', plots: [UNSURE] }]);
  });
});

describe('a search that the user asked for', () => {
  const panels = ['A', 'B', 'C'].map((name) => ({ name, axes: axesOf(BLANK), hasSecondY: false }));

  test('is not displaced when the reading ends, and reports at its own end', () => {
    const machine = opened();
    const job = machine.state.lastJob;
    machine.send('series asked', { panels: panels.slice(0, 1) });
    expect(typesOf(machine.answer('plots read', { job, plots: [A] }))).toEqual(['use plots']);
    expect(typesOf(machine.found())).toEqual(['report search']);
  });

  test('goes on past a panel that fails, keeps its finds when stopped, and names what it lacks', () => {
    const machine = opened({ reads: false });
    machine.send('series asked', { panels });
    expect(machine.answer('failed', { reason: 'No memory.' })).toMatchObject([
      { text: 'Could not find the series of “A”. No memory.', retry: { type: 'series asked', panels } },
      { type: 'search', panel: { name: 'B' } },
    ]);
    machine.found('b');
    expect(typesOf(machine.send('stop asked'))).toEqual(['cancel']);
    expect(machine.state.series).toEqual({
      stage: 'offered',
      proposed: ['b'],
      gaps: ['“A” was not searched.', '“C” was not searched.'],
    });
  });
});
