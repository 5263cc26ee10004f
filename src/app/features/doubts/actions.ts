import type { Doubt, Remedy, Series } from '../../../core/project/document.ts';
import { dismissDoubt, remedyPoints } from '../../../core/project/edits/doubts.ts';
import { countedAs } from '../../../core/project/series/kinds.ts';
import { FIGURE_ID } from '../../canvas/crosshair.ts';
import { closeDoubts, showDoubt } from '../../store/doubts.ts';
import { activeSeriesOf, applyEdit, currentSession, NOTHING_SELECTED } from '../../store/editor.ts';
import { complain, messageOf } from '../../store/notices.ts';
import { focusSoon } from '../../ui/focus-soon.ts';

/** To the doubt that has taken this one's place in the list, or else back to the figure. */
function goOn({ id, doubts = [] }: Series, settled: Doubt): void {
  const series = activeSeriesOf(currentSession())?.series;
  if (series?.id !== id || series.doubts?.includes(settled)) return;
  if (series.doubts?.length) showDoubt(series, doubts.indexOf(settled) % series.doubts.length);
  else focusSoon(FIGURE_ID);
}

export function dismiss(series: Series, doubt: Doubt): void {
  applyEdit(dismissDoubt(series.id, doubt));
  goOn(series, doubt);
}

export function remedyLabel(remedy: Remedy, { kind }: Series): string {
  if (remedy.kind === 'via') return 'Trace that way';
  return `${remedy.kind === 'add' ? 'Add' : 'Remove'} ${countedAs(kind, remedy.points.length)}`;
}

export async function mend(series: Series, doubt: Doubt): Promise<void> {
  const { remedy } = doubt;
  try {
    if (remedy?.kind === 'via') await (await import('../extract/mending.ts')).mendVia(series.id, doubt, remedy.at);
    else applyEdit(remedyPoints(series, doubt), { also: NOTHING_SELECTED });
  } catch (error) {
    complain(`Could not mend the series. ${messageOf(error)}`);
  }
}

export async function applyRemedy(series: Series, doubt: Doubt): Promise<void> {
  await mend(series, doubt);
  goOn(series, doubt);
}

export function close(series: Series): void {
  closeDoubts(series);
  focusSoon(FIGURE_ID);
}
