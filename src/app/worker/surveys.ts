// Has the figure in hand surveyed, once. Both searchers get the result from here.
import type { Survey } from '../../vision/layout/analysis.ts';
import type { Plot } from '../../vision/digitize.ts';
import { viewKey } from '../picture/pictures.ts';
import { useEditor, type Session } from '../store/editor.ts';
import { useLooking } from './looking.ts';
import { Cancelled } from './running.ts';
import { abandonSurveys, survey } from './surveyor.ts';

interface Results {
  /** The axes, ahead of a slow survey. */
  glance: Plot | undefined;
  stated: Survey | undefined;
  seen: Survey;
}

type Step = keyof Results;

/** Each takes up to 20 MB. */
const MOST_KEPT = 3;

/** By view, the last used last. */
const kept = new Map<string, Partial<Results>>();

/** A failure stays among them, so that a moving pointer does not start one attempt after another. */
let attempts: { readonly key?: string; readonly steps: Map<Step, Promise<unknown>>; hasFailed?: boolean } = {
  steps: new Map(),
};

function resultsOf(key: string): Partial<Results> {
  const results = kept.get(key) ?? {};
  kept.delete(key);
  kept.set(key, results);
  for (const old of [...kept.keys()].slice(0, -MOST_KEPT)) kept.delete(old);
  return results;
}

function attemptsAt(key?: string): typeof attempts {
  if (attempts.key === key) return attempts;
  abandonSurveys();
  return (attempts = { key, steps: new Map() });
}

function taken<Own extends Step>(session: Session, step: Own): Promise<Results[Own]> {
  const key = viewKey(session.figure);
  const [own, results] = [attemptsAt(key), resultsOf(key)];
  if (step in results) return Promise.resolve(results[step] as Results[Own]);
  const attempt =
    own.steps.get(step) ??
    // The glance goes first, since the worker does one thing at a time.
    (step === 'seen' ? taken(session, 'glance') : Promise.resolve())
      .then(() =>
        own === attempts ? survey<unknown>(session, (remote) => remote[step]()) : Promise.reject(new Cancelled()),
      )
      .then((result) => (results[step] = result as Results[Own]));
  own.steps.set(step, attempt);
  attempt.catch(() => (own.hasFailed = true));
  return attempt as Promise<Results[Own]>;
}

/** Abandons the work on any other figure, and if asked to starts on the one in hand. */
export function followFigure(starts: boolean): void {
  const { session } = useEditor.getState();
  attemptsAt(session && viewKey(session.figure));
  if (!starts || !session) return;
  taken(session, 'stated')
    .then((stated) => stated ?? awaited(viewKey(session.figure), 'seen'))
    // A failure is reported when a search needs the result.
    .catch(() => undefined);
}

export const isRecognised = (key: string) => Boolean(kept.get(key)?.stated ?? kept.get(key)?.seen);

function awaited<Own extends Step>(key: string, step: Own): Promise<Results[Own]> {
  const { session } = useEditor.getState();
  return session && viewKey(session.figure) === key ? taken(session, step) : Promise.reject(new Cancelled());
}

/** For a search of the view with this key. */
export function awaitSurvey<Own extends Step>(key: string, step: Own): Promise<Results[Own]> {
  const count = (change: number) => useLooking.setState(({ waiting }) => ({ waiting: waiting + change }));
  count(1);
  return awaited(key, step).finally(() => count(-1));
}

/** Lets the next search try again, if the last attempt failed. For what the user asks for with a click. */
export function forgetFailure(): void {
  if (attempts.hasFailed) attempts = { key: attempts.key, steps: new Map() };
}
