// The way from opening a figure to accepting it, as a state machine. It is pure: what is to be done comes out as effects.
//
//   axes     unread → reading → read          A figure that opens is read, and a glance may offer axes early.
//   series   none → searching → offered ⇄ accepted     Once they are read, the sure plots of an untouched figure are searched.
//
// Another figure starts both anew. Dismissing, or taking up work by hand, leads the series back to none.
import { axesFromFound } from '../../../core/axes/create-axes.ts';
import type { FoundAxes, FoundAxis } from '../../../core/project/finds/found.ts';
import { plotOf } from '../../../core/project/panels/panels.ts';
import { withTickTyped } from '../../../core/project/cautions/scale-check.ts';
import { quoted } from '../../../core/text/parsed.ts';
import type { Answer, Effect, ProposalEvent } from './events.ts';
import {
  awaitsMarks,
  doubtsIn,
  isHandTool,
  NO_SERIES,
  offersFor,
  UNREAD,
  wantsSeries,
  type AxesOnOffer,
  type Panel,
  type Proposal,
  type Search,
  type SeriesOnOffer,
  type Situation,
} from './state.ts';

type Step = readonly [next: Proposal, ...effects: Effect[]];

const MOST_REMEMBERED = 20;

/** An event that does not fit the stage changes nothing. There is no `situation` on the start screen. */
export function transition(state: Proposal, event: ProposalEvent, situation?: Situation): Step {
  const { axes, series } = state;
  const cancelling: Effect[] = axes.stage === 'reading' || series.stage === 'searching' ? [{ type: 'cancel' }] : [];
  const blank = { ...state, axes: UNREAD, series: NO_SERIES };
  if (event.type === 'project closed' || !situation) return [{ ...blank, place: undefined }, ...cancelling];
  if ('job' in event) {
    if (axes.stage === 'reading' && axes.job === event.job) return answerToReading(state, axes, event, situation);
    return series.stage === 'searching' && series.job === event.job ? answerToSearch(state, series, event) : [state];
  }
  switch (event.type) {
    case 'figure shown': {
      const [next, ...effects] = opened({ ...blank, place: event.place }, event, situation);
      return [next, ...cancelling, ...effects];
    }
    case 'tool changed': {
      const [next, ...effects]: Step =
        isHandTool(situation.tool) && !isHandTool(event.from) ? dismissed(state) : [state];
      const needsTicks = situation.tool === 'calibrate' && !axes.ticks.x.length;
      return needsTicks ? [next, ...effects, { type: 'find ticks' }] : [next, ...effects];
    }
    case 'reading asked':
      return axes.stage === 'reading' ? [state] : reading(state, event.view, situation);
    case 'ticks found':
      return [event.place === state.place ? { ...state, axes: { ...axes, ticks: ticksOf(event.plots) } } : state];
    case 'offer picked':
      return [{ ...state, axes: { ...axes, picked: event.offer?.corners } }];
    case 'tick typed': {
      const { offer, axis, index, text } = event;
      const offers = axes.offers.map((each) => (each === offer ? withTickTyped(offer, axis, index, text) : each));
      return [{ ...state, axes: { ...axes, offers } }];
    }
    case 'series asked':
      return searching(state, event.panels, [], true);
    case 'series changed': {
      const proposed = series.proposed.map((each) => (each === event.which ? { ...each, ...event.changes } : each));
      return [{ ...state, series: { ...series, proposed } }];
    }
    case 'accepted':
    case 'reopened': {
      const { stage, proposed, gaps } = series;
      if (stage !== 'offered' && stage !== 'accepted') return [state];
      const next =
        'before' in event ? ({ stage: 'accepted', before: event.before } as const) : ({ stage: 'offered' } as const);
      return [{ ...state, series: { proposed, gaps, ...next } }];
    }
    case 'dismissed':
      return dismissed(state);
    // One worker does both jobs.
    case 'stop asked':
      return [{ ...state, axes: stoppedReading(axes), series: stoppedSearch(series) }, ...cancelling];
  }
}

function opened(state: Proposal, { view, reads }: { view: string; reads: boolean }, situation: Situation): Step {
  const known = state.remembered.find((each) => each.view === view);
  if (known) return read(state, known.plots, situation);
  const [next, ...effects]: Step = reads ? reading(state, view, situation) : [state];
  // A figure that gets another image would keep those of the last.
  return [next, { type: 'use plots', plots: [] }, ...effects];
}

function reading(state: Proposal, view: string, { figure }: Situation): Step {
  const job = state.lastJob + 1;
  return [
    { ...state, lastJob: job, axes: { ...UNREAD, stage: 'reading', job, view, figure } },
    { type: 'read', job },
  ];
}

function answerToReading(
  state: Proposal,
  axes: Extract<AxesOnOffer, { stage: 'reading' }>,
  answer: Answer,
  situation: Situation,
): Step {
  if (answer.type === 'glimpsed')
    return [{ ...state, axes: { ...axes, offers: [answer.plot], ticks: ticksOf([answer.plot]) } }];
  if (answer.type !== 'plots read')
    return [{ ...state, axes: stoppedReading(axes, answer.type === 'failed' ? answer.reason : undefined) }];
  const [{ view }, plots] = [axes, withTyped(answer.plots, axes.offers)];
  const remembered = [...state.remembered.filter((each) => each.view !== view), { view, plots }];
  return read({ ...state, remembered: remembered.slice(-MOST_REMEMBERED) }, plots, situation);
}

/** The values that the user has typed into a glance's offer stay. */
function withTyped(plots: readonly FoundAxes[], offers: readonly FoundAxes[]): readonly FoundAxes[] {
  const offer = offers.find(({ x, y }) => [...x.ticks, ...y.ticks].some(({ isTyped }) => isTyped));
  if (!offer) return plots;
  const own = plotOf(axesFromFound(offer, ''), plots);
  return plots.map((plot) => (plot === own ? { ...plot, x: offer.x, y: offer.y } : plot));
}

function read(state: Proposal, plots: readonly FoundAxes[], situation: Situation): Step {
  const before = state.axes;
  const offers = plots.map((plot) => ({ ...plot, x: trusted(plot.x), y: trusted(plot.y) }));
  const axes: AxesOnOffer = { stage: 'read', ticks: ticksOf(plots), offers };
  const using: Effect = { type: 'use plots', plots, settled: before.stage === 'reading' ? before.figure : undefined };
  const inHand = situation.table.axes;
  const isTakenAtAGlance = before.offers.length > 0 && !awaitsMarks(inHand);
  const { panels, gaps } = isTakenAtAGlance
    ? { panels: [{ name: inHand.name, axes: inHand, hasSecondY: false }], gaps: [] }
    : surePanels(offersFor(situation, axes).open);
  if (!panels.length || !wantsSeries(situation) || state.series.stage === 'searching')
    return [{ ...state, axes }, using];
  const [next, ...effects] = searching({ ...state, axes }, panels, gaps, false);
  return [next, using, ...effects];
}

function trusted(axis: FoundAxis): FoundAxis {
  if (!axis.doubt || axis.scale === 'category') return axis;
  return { ...axis, ticks: axis.ticks.map((tick) => ({ ...tick, text: '', value: null })) };
}

function surePanels(offers: readonly FoundAxes[]): { panels: Panel[]; gaps: string[] } {
  const all = offers.map((offer, k) => ({
    name: offer.name || `Panel ${k + 1}`,
    offer,
    hasSecondY: offer.secondY !== undefined,
  }));
  const panels = all.filter(({ offer }) => !doubtsIn(offer).length);
  const unsure = all.filter((panel) => !panels.includes(panel));
  return { panels, gaps: unsure.map(({ name }) => `${quoted(name)} is left out, because its axes could not be read.`) };
}

const ticksOf = (plots: readonly FoundAxes[]) => ({
  x: plots.flatMap(({ allTicks }) => allTicks?.x ?? []),
  y: plots.flatMap(({ allTicks }) => allTicks?.y ?? []),
});

/** What a glance has offered stays. */
function stoppedReading(axes: AxesOnOffer, failure?: string): AxesOnOffer {
  return axes.stage === 'reading' ? { stage: 'unread', ticks: axes.ticks, offers: axes.offers, failure } : axes;
}

function searching(state: Proposal, panels: readonly Panel[], gaps: readonly string[], isAsked: boolean): Step {
  return searchingOn(state, { proposed: [], gaps }, { panels, index: 0, failed: [], isAsked });
}

function searchingOn(
  state: Proposal,
  { proposed, gaps }: Pick<SeriesOnOffer, 'proposed' | 'gaps'>,
  search: Search,
): Step {
  const { panels, index, failed, isAsked } = search;
  const job = state.lastJob + 1;
  const series = { stage: 'searching', job, proposed, gaps, panels, index, failed, isAsked } as const;
  if (index < panels.length)
    return [
      { ...state, lastJob: job, series },
      { type: 'search', job, panel: panels[index] },
    ];
  const ended = { ...state, series: stoppedSearch(series) };
  return isAsked && !failed.length ? [ended, { type: 'report search' }] : [ended];
}

function answerToSearch(state: Proposal, series: Extract<SeriesOnOffer, { stage: 'searching' }>, answer: Answer): Step {
  const { panels, index, failed, proposed, gaps } = series;
  const onward = { ...series, index: index + 1 };
  if (answer.type === 'panel searched')
    return searchingOn(state, { proposed: [...proposed, ...answer.proposed], gaps: [...gaps, ...answer.gaps] }, onward);
  if (answer.type !== 'failed') return [{ ...state, series: stoppedSearch(series) }];
  const text = `Could not find the series of ${quoted(panels[index].name)}. ${answer.reason}`;
  const [next, ...effects] = searchingOn(state, series, { ...onward, failed: [...failed, panels[index]] });
  return [next, { type: 'complain', text, retry: { type: 'series asked', panels } }, ...effects];
}

/** What the earlier panels gave is kept. */
function stoppedSearch(series: SeriesOnOffer): SeriesOnOffer {
  if (series.stage !== 'searching') return series;
  const { panels, index, failed, proposed, gaps } = series;
  const unsearched = [...failed, ...panels.slice(index)].map(({ name }) => `${quoted(name)} was not searched.`);
  return { stage: 'offered', proposed, gaps: [...gaps, ...unsearched] };
}

function dismissed(state: Proposal): Step {
  const next = { ...state, series: NO_SERIES };
  return state.series.stage === 'searching' ? [next, { type: 'cancel' }] : [next];
}
