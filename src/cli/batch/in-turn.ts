// Files are read side by side, and reported one after the other.
import type { Digitized, Job } from '../../node/job.ts';
import { digitizeInPool, type Listener } from '../../node/pool.ts';
import { TERMINAL } from '../terminal.ts';

export const progressOf = (index: number, { length }: readonly unknown[]) =>
  length > 1 ? `[${index + 1}/${length}] ` : '';

/** A failure begins with the file's name, which is needless where that stands beside it. */
export const withoutLabel = (message: string, label: string) =>
  message.startsWith(`${label}: `) ? message.slice(label.length + 2) : message;

/** Starts at once. Its remarks and its progress wait until its result is asked for. */
export function startedInPool(
  jobOf: () => Promise<Job>,
  { takePage, signal }: Pick<Listener, 'takePage'> & { readonly signal?: AbortSignal } = {},
): (progress: string) => Promise<Digitized> {
  const remarks: string[] = [];
  let prefix: string | undefined;
  const listener: Listener = {
    say: (remark) => (prefix === undefined ? remarks.push(remark) : TERMINAL.say(remark)),
    showProgress: (step) => prefix !== undefined && TERMINAL.showProgress(prefix + step),
    takePage,
  };
  const result = digitizeInPool(jobOf, listener, signal);
  result.catch(() => undefined);
  return (progress) => {
    prefix = progress;
    remarks.forEach(TERMINAL.say);
    return result;
  };
}
