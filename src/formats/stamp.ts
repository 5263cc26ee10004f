import manifest from '../../package.json' with { type: 'json' };
import { DAY, MINUTE } from '../core/text/calendar.ts';
import { formatDate } from '../core/text/format-date.ts';

export const VERSION = manifest.version;

/** Today where the user is, and this version of Plotsnap. */
export function stampNow() {
  const now = new Date();
  const local = now.getTime() - now.getTimezoneOffset() * MINUTE;
  return { date: formatDate(Math.floor(local / DAY) * DAY), version: VERSION };
}
