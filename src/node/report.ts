// Where the remarks and the progress of a job go: to a terminal, or to the process that asked for the job.
import { AsyncLocalStorage } from 'node:async_hooks';

export interface Reporter {
  /** A sentence that the user should read. */
  readonly say: (remark: string) => void;
  readonly showProgress: (step: string) => void;
}

const reporters = new AsyncLocalStorage<Reporter>();

export const reportingTo = <Result>(reporter: Reporter, work: () => Result) => reporters.run(reporter, work);

export const say = (remark: string) => reporters.getStore()?.say(remark);

export const showProgress = (step: string) => reporters.getStore()?.showProgress(step);
