// What a click takes from the figure: a new series, or a marker or a bar that its series lacks.
import type { ImagePoint } from '../../../core/geometry/points.ts';
import { createSeries } from '../../../core/project/create.ts';
import type { Series } from '../../../core/project/document.ts';
import { withDoubts } from '../../../core/project/finds/doubts.ts';
import { addMissed, filledSeries } from '../../../core/project/edits/found.ts';
import { Y_AXIS_DOUBTS, type Doubt, type Missed, type RoutedSeries } from '../../../core/project/finds/found.ts';
import { ownPart, plotOf, ySideOf, type YSide } from '../../../core/project/panels/panels.ts';
import { countedAs, described, nounFor } from '../../../core/project/series/kinds.ts';
import {
  activeSeriesOf,
  applyEdit,
  checkAgainstLabels,
  currentSession,
  NOTHING_SELECTED,
  showAxes,
  updateSession,
} from '../../store/editor.ts';
import { inform } from '../../store/notices.ts';
import { enterPanelAt, tableFor } from '../../store/panels.ts';
import { enterYAxis } from '../../store/y-axes.ts';
import { pointerSearcher } from '../../worker/searcher.ts';
import { pickAt } from './pick.ts';
import type { Outcome, Search } from './search.ts';
import { useExtraction } from './state.ts';
import { takeSeries, twinOf } from './take.ts';
import { lookOf } from '../../canvas/looks/looks.ts';

const NOTHING_THERE = {
  auto: 'Nothing to extract there. Click right on a curve, a marker, a bar or a box.',
  guided: 'No path joins those points. Click right on the curve’s line.',
};

const nothingThere = (): Outcome => ({
  take() {
    const { searchMask } = currentSession().figure;
    const { mode } = useExtraction.getState();
    const text = mode === 'auto' || mode === 'guided' ? NOTHING_THERE[mode] : lookOf({ kind: mode }).words.nothingThere;
    inform(text + (searchMask ? ' Dimmed parts are not searched.' : ''));
  },
});

export function takeUp({ id, axesId }: Series): void {
  showAxes(axesId);
  updateSession({ activeSeriesId: id });
}

/** Takes up the Y axis that a series is drawn against. Where nothing shows that, the one in hand stays, in doubt. */
function onYAxis(found: RoutedSeries, side: YSide): RoutedSeries {
  const { table, plots } = currentSession();
  const { doubts = [], points } = found;
  if (!doubts.some(({ reason }) => reason === Y_AXIS_DOUBTS.undecided)) {
    const isPlaced = enterYAxis(side) || side === 'left';
    return isPlaced ? found : withDoubts(found, [...doubts, { reason: Y_AXIS_DOUBTS.other, at: points[0] }]);
  }
  const plot = plotOf(table.axes, plots);
  if (!plot || ySideOf(table.axes, plot) === 'left') return found;
  const reworded = (doubt: Doubt) =>
    doubt.reason === Y_AXIS_DOUBTS.undecided ? { ...doubt, reason: Y_AXIS_DOUBTS.undecidedOnRight } : doubt;
  return withDoubts(found, doubts.map(reworded));
}

/** A click may come before the figure's panels and Y axes are known to the page, so it asks for them. */
async function newSeries(picked: RoutedSeries, at: ImagePoint): Promise<Outcome> {
  const read = await pointerSearcher.run((vision) => vision.plots());
  const hasSecondY = read.some(({ secondY }) => secondY);
  const { series: whole, side } = hasSecondY
    ? await pointerSearcher.run((vision) => vision.onItsY(picked, at))
    : { series: picked, side: 0 };
  const lacksPlots = () => !currentSession().plots?.length && (hasSecondY || read.length > 1);
  const session = lacksPlots() ? { ...currentSession(), plots: read } : currentSession();
  const table = tableFor(session, at);
  const found = (table && ownPart({ ...session, table }, whole)) ?? whole;
  const active = activeSeriesOf(session)?.series;
  const blank = active && !active.points.size() ? active : createSeries(session.table.axes.id, session.figure.series);
  return {
    preview: filledSeries(blank, found),
    take() {
      if (lacksPlots()) checkAgainstLabels(read);
      enterPanelAt(at);
      const twin = twinOf(found);
      const series = twin ?? takeSeries([onYAxis(found, side ? 'right' : 'left')])[0];
      if (twin) takeUp(twin);
      const { axes } = currentSession().table;
      const where = plotOf(axes, read)?.secondY ? `, on “${axes.name}”` : '';
      inform(twin ? `That is “${twin.name}” already.` : `Extracted ${described(series)} as “${series.name}”${where}.`);
      if (useExtraction.getState().mode === 'guided') useExtraction.setState({ guidedId: series.id });
    },
  };
}

function morePoints(missed: Missed): Outcome | undefined {
  const series = currentSession().figure.series.find(({ id }) => id === missed.seriesId);
  if (!series) return undefined;
  const { points } = missed;
  return {
    preview: filledSeries(series, { kind: series.kind, colour: series.colour, route: 'image', points }),
    take() {
      takeUp(series);
      if (points.length) applyEdit(addMissed(missed), { also: NOTHING_SELECTED });
      const added = points.length > 1 ? countedAs(series.kind, points.length) : `the ${nounFor(series.kind)}`;
      inform(points.length ? `Added ${added} to “${series.name}”.` : `That is “${series.name}” already.`);
    },
  };
}

export const clickAt =
  (at: ImagePoint): Search =>
  async () => {
    const { mode } = useExtraction.getState();
    const picked = await pickAt(at, mode === 'auto' ? undefined : mode === 'guided' ? 'curve' : mode);
    if (!picked) return nothingThere();
    return 'seriesId' in picked ? morePoints(picked) : newSeries(picked, at);
  };

/** The start of a guided trace. */
export const firstLeg =
  (clicks: readonly ImagePoint[]): Search =>
  async () => {
    const { searchMask } = currentSession().figure;
    const found = await pointerSearcher.run((vision) => vision.firstLeg(clicks, searchMask));
    return found ? newSeries(found, found.points[found.points.length >> 1]) : nothingThere();
  };
