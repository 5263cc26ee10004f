import { timeLimit, USUAL_TIME_LIMIT, type TimeCheck } from '../../core/time-limit.ts';

/** A worker's time limit. It leaves out the survey, whose work is bounded but may wait for a download. */
export class SearchLimit {
  #check?: TimeCheck;

  readonly check: TimeCheck = () => this.#check?.();

  start(): void {
    this.#check = timeLimit(USUAL_TIME_LIMIT, () => performance.now());
  }

  after = <Result>(wait: Promise<Result>) => wait.finally(() => this.start());
}
