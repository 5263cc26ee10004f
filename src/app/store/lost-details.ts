import type { Series } from '../../core/project/document.ts';
import { counted } from '../../core/text/format-number.ts';
import { currentSession } from './editor.ts';

/** What to tell the user, if an edit of this series has since taken points that held more than their place. */
export function lostDetailsNotice(before: Series): string | undefined {
  const now = currentSession().figure.series.find(({ id }) => id === before.id);
  const lost = before.details.size - (now?.details.size ?? 0);
  if (lost <= 0) return undefined;
  return `Typed values, labels or error bars went with ${counted(lost, 'point')}. Undo brings them back.`;
}
