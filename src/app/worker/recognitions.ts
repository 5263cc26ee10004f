// Recognises the figure in hand, once, in a worker that lives only that long. Both searchers get the result from here.
import { proxy } from 'comlink';
import type { Recognition } from '../../vision/recognise/recognition.ts';
import { viewKey } from '../picture/pictures.ts';
import { useEditor, type Session } from '../store/editor.ts';
import { useLooking } from './looking.ts';
import type { Recogniser } from './recogniser.worker.ts';
import { Cancelled, fullSizePicture, Running } from './running.ts';
import { runtime } from './runtime.ts';

/** Each takes up to 20 MB. */
const MOST_KEPT = 3;

/** By view, the last used last. */
const kept = new Map<string, Recognition>();

/** It stays after a failure, so that a moving pointer does not start one attempt after another. */
let attempt:
  { readonly key: string; readonly running: Running<Recogniser>; readonly result: Promise<Recognition> } | undefined;

function keep(key: string, recognition: Recognition): Recognition {
  kept.delete(key);
  kept.set(key, recognition);
  for (const old of [...kept.keys()].slice(0, -MOST_KEPT)) kept.delete(old);
  return recognition;
}

function abandon(): void {
  attempt?.running.end();
  attempt = undefined;
}

function recognised(session: Session): Promise<Recognition> {
  const key = viewKey(session.figure);
  if (attempt?.key === key) return attempt.result;
  abandon();
  const worker = new Worker(new URL('./recogniser.worker.ts', import.meta.url), { type: 'module' });
  const running = new Running<Recogniser>(worker);
  const result = running
    .call(async (remote) => keep(key, await remote.recognise(await fullSizePicture(session), proxy(runtime))))
    // WebAssembly gives its memory back only with its worker.
    .finally(() => running.end());
  attempt = { key, running, result };
  return result;
}

/** Abandons the work on any other figure, and if asked to starts on the one in hand. */
export function followFigure(starts: boolean): void {
  const { session } = useEditor.getState();
  const key = session && viewKey(session.figure);
  if (attempt?.key !== key) abandon();
  // A failure is reported when a search needs the result.
  if (starts && key && !kept.has(key)) recognised(session).catch(() => undefined);
}

export const isRecognised = (key: string) => kept.has(key);

/** For a search of the view with this key. */
export async function awaitRecognition(key: string): Promise<Recognition> {
  const known = kept.get(key);
  if (known) return keep(key, known);
  const { session } = useEditor.getState();
  if (!session || viewKey(session.figure) !== key) throw new Cancelled();
  const count = (change: number) => useLooking.setState(({ waiting }) => ({ waiting: waiting + change }));
  count(1);
  return recognised(session).finally(() => count(-1));
}

/** Lets the next search try again, if the last attempt failed. For what the user asks for with a click. */
export function forgetFailure(): void {
  if (attempt?.running.hasEnded) attempt = undefined;
}
