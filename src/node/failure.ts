import { getSystemErrorMap } from 'node:util';
import { OutOfTime } from '../core/time-limit.ts';

export const EXIT = { done: 0, unreadable: 1, usage: 2, unsure: 3 } as const;

export const NO_CHART = 'No chart could be read on any page.';

/** An expected end: the message is for the user. */
export class Failure extends Error {
  readonly exitCode: number;
  /** The message without its advice, which is for the command line alone. */
  readonly reason: string;

  constructor(exitCode: number, reason: string, advice?: string) {
    super(advice ? `${reason} ${advice}` : reason);
    this.exitCode = exitCode;
    this.reason = reason;
  }
}

export const usageFailure = (message: string) => new Failure(EXIT.usage, message);

export const exitCodeOf = (error: unknown) =>
  error instanceof Failure ? error.exitCode : error instanceof OutOfTime ? EXIT.unsure : EXIT.unreadable;

export const codeOf = (error: unknown) => (error as NodeJS.ErrnoException | undefined)?.code;

/** A sentence, also for an error of the operating system, whose own message repeats the call and the path. */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const described = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1];
  return described ? `${described[0].toUpperCase()}${described.slice(1)}.` : error.message;
}

export const reasonOf = (error: unknown) => (error instanceof Failure ? error.reason : causeOf(error));

/** Puts the file's name before whatever goes wrong with it. */
export async function about<Result>(path: string, work: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw new Failure(exitCodeOf(error), `${path}: ${causeOf(error)}`);
  }
}
