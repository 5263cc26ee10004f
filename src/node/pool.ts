// Runs jobs in other processes, one to a core. Unlike a thread, a process can be stopped safely inside a native decoder.
import { fork, type ChildProcess } from 'node:child_process';
import { availableParallelism } from 'node:os';
import pLimit from 'p-limit';
import type { Digitized, DigitizedPage, Job } from './job.ts';
import { EXIT, Failure } from './failure.ts';
import { received, type Message } from './messages.ts';
import type { Reporter } from './report.ts';

export interface Listener extends Reporter {
  /** Of a job for a project. */
  readonly takePage?: (page: DigitizedPage) => void;
}

/** Each takes half a gigabyte or more. */
const MOST_PROCESSES = 4;
const IDLE_MILLISECONDS = 10_000;

const inTurn = pLimit(Math.min(availableParallelism(), MOST_PROCESSES));
/** They have their networks loaded, and each has a timer that ends it. */
const idle = new Map<ChildProcess, NodeJS.Timeout>();

/** `jobOf` is called once a core is free, so that a batch holds few files at a time. */
export function digitizeInPool(
  jobOf: () => Promise<Job>,
  listener: Listener,
  signal?: AbortSignal,
): Promise<Digitized> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const abort = () => reject(signal?.reason as Error);
    signal?.addEventListener('abort', abort);
    void inTurn(async () => run(await jobOf(), listener, signal))
      .then(resolve, reject)
      .finally(() => signal?.removeEventListener('abort', abort));
  });
}

async function run(job: Job, listener: Listener, signal?: AbortSignal): Promise<Digitized> {
  signal?.throwIfAborted();
  const child = taken();
  const stop = () => child.kill('SIGKILL');
  signal?.addEventListener('abort', stop);
  try {
    const answer = await answerOf(child, job, listener);
    release(child);
    if (answer.kind === 'failed') throw new Failure(answer.exitCode, answer.text);
    return received(answer.result);
  } finally {
    signal?.removeEventListener('abort', stop);
  }
}

function answerOf(child: ChildProcess, job: Job, listener: Listener) {
  return new Promise<Extract<Message, { kind: 'done' | 'failed' }>>((resolve, reject) => {
    const fail = (error: Error) => {
      child.kill('SIGKILL');
      reject(error);
    };
    child.on('message', (message: Message) => {
      if (message.kind === 'done' || message.kind === 'failed') resolve(message);
      else if (!child.killed)
        try {
          if (message.kind === 'page') listener.takePage?.(received(message.result));
          else listener[message.kind](message.text);
        } catch (error) {
          fail(error as Error);
        }
    });
    child.on('error', fail);
    child.on('exit', (code, cause) =>
      fail(
        new Failure(
          EXIT.unreadable,
          `${job.label}: Reading it ended with ${cause ?? code}, perhaps for lack of memory.`,
        ),
      ),
    );
    child.send(job);
  });
}

function taken(): ChildProcess {
  for (const [child, timer] of idle) {
    idle.delete(child);
    clearTimeout(timer);
    if (!child.connected || child.killed) continue;
    child.ref();
    child.channel?.ref();
    return child;
  }
  // The build puts the process's file beside this one. The host's flags, such as --inspect, are not for it.
  return fork(new URL(/* @vite-ignore */ './digitizer.js', import.meta.url), [String(process.pid)], {
    serialization: 'advanced',
    execArgv: [],
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  });
}

/** An idle process keeps no program from ending. */
function release(child: ChildProcess): void {
  for (const event of ['message', 'error', 'exit']) child.removeAllListeners(event);
  child.unref();
  child.channel?.unref();
  const end = () => idle.delete(child) && child.kill();
  idle.set(child, setTimeout(end, IDLE_MILLISECONDS).unref());
}
