// Slow work cannot be interrupted from outside, so it asks now and then whether it may go on.

export const USUAL_TIME_LIMIT = 60;

export class OutOfTime extends Error {}

/** Throws OutOfTime once the time is up. */
export type TimeCheck = () => void;

/** From now. `clock` gives milliseconds. */
export function timeLimit(seconds: number, clock: () => number): TimeCheck {
  const end = clock() + 1000 * seconds;
  return () => {
    if (clock() > end) throw new OutOfTime(`The search stopped at its time limit of ${seconds} s.`);
  };
}
