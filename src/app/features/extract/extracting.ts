// What a click takes from the figure: a new series, or a marker or a bar that its series lacks.
import type { ImagePoint } from '../../../core/geometry/points.ts';
import { createSeries } from '../../../core/project/create.ts';
import type { Series } from '../../../core/project/document.ts';
import { addMissed, filledSeries } from '../../../core/project/edits/found.ts';
import type { Missed, RoutedSeries } from '../../../core/project/found.ts';
import { ownPart } from '../../../core/project/panels.ts';
import { countedAs, nounFor } from '../../../core/project/nouns.ts';
import {
  activeSeriesOf,
  applyEdit,
  currentSession,
  NOTHING_SELECTED,
  showAxes,
  updateSession,
} from '../../store/editor.ts';
import { inform } from '../../store/notices.ts';
import { enterPanelAt, tableFor } from '../../store/panels.ts';
import { pointerSearcher } from '../../worker/searcher.ts';
import { pickAt } from './pick.ts';
import type { Outcome, Search } from './search.ts';
import { useExtraction } from './state.ts';
import { described, takeSeries, twinOf } from './take.ts';

const NOTHING_THERE = {
  auto: 'Nothing to extract there. Click right on a curve, a marker, a bar or a box.',
  curve: 'No curve there. Click right on its line, or try Guided.',
  markers: 'No marker there. Click the middle of one that stands clear.',
  bars: 'No bar there. Click inside one.',
  boxes: 'No box there. Click inside one.',
  guided: 'No path joins those points. Click right on the curve’s line.',
};

const nothingThere = (): Outcome => ({
  take() {
    const { searchMask } = currentSession().figure;
    inform(NOTHING_THERE[useExtraction.getState().mode] + (searchMask ? ' Dimmed parts are not searched.' : ''));
  },
});

export function takeUp({ id, axesId }: Series): void {
  showAxes(axesId);
  updateSession({ activeSeriesId: id });
}

function newSeries(whole: RoutedSeries, at: ImagePoint): Outcome {
  const session = currentSession();
  const table = tableFor(session, at);
  const found = (table && ownPart({ ...session, table }, whole)) ?? whole;
  const active = activeSeriesOf(session)?.series;
  const blank = active && !active.points.size() ? active : createSeries(session.table.axes.id, session.figure.series);
  return {
    preview: filledSeries(blank, found),
    take() {
      enterPanelAt(at);
      const twin = twinOf(found);
      const series = twin ?? takeSeries([found])[0];
      if (twin) takeUp(twin);
      inform(twin ? `That is “${twin.name}” already.` : `Extracted ${described(series)} as “${series.name}”.`);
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
