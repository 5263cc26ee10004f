// Asks the worker what lies at a place, and spares it the same question twice.
import type { ImagePoint } from '../../../core/geometry/points.ts';
import type { Project, Series } from '../../../core/project/document.ts';
import type { Missed, RoutedSeries } from '../../../core/project/finds/found.ts';
import { asKnown } from '../../../core/project/series/as-known.ts';
import { isLine } from '../../../core/project/series/kinds.ts';
import { currentSession } from '../../store/editor.ts';
import { pointerSearcher } from '../../worker/searcher.ts';

type Picked = RoutedSeries | Missed | undefined;

/** A click mostly comes where its preview was made. Any edit makes another project, and so a new search. */
const lastPicks = new WeakMap<Project, { readonly question: string; readonly picked: Promise<Picked> }>();

export function pickAt(at: ImagePoint, kind?: Series['kind']): Promise<Picked> {
  const { history, figure } = currentSession();
  const question = [figure.id, at.px, at.py, kind].join();
  const last = lastPicks.get(history.present);
  if (last?.question === question) return last.picked;
  const known = figure.series.filter((each) => !isLine(each) && each.points.size()).map(asKnown);
  const picked = pointerSearcher.run<Picked>((vision) => vision.pickAt(at, known, { kind, region: figure.searchMask }));
  lastPicks.set(history.present, { question, picked });
  picked.catch(() => lastPicks.delete(history.present));
  return picked;
}
