// A process of the pool. It does one job at a time, and ends with its parent.
import { Worker } from 'node:worker_threads';
import { digitizeFile } from './digitize-file.ts';
import { causeOf, exitCodeOf } from './failure.ts';
import type { DigitizedPage, Job } from './job.ts';
import { sendable, type Message } from './messages.ts';
import { reportingTo, type Reporter } from './report.ts';
import { tuneForShortRuns } from './short-run.ts';

// With a callback, a parent that has gone is no uncaught error.
const send = (message: Message) => void process.send?.(message, () => undefined);

const PARENT: Reporter = {
  say: (text) => send({ kind: 'say', text }),
  showProgress: (text) => send({ kind: 'showProgress', text }),
};

const sendPage = (page: DigitizedPage) => send({ kind: 'page', result: sendable(page) });

// A search keeps this thread from hearing that its parent has gone, so another one watches.
const WATCH = `setInterval(() => process.ppid === ${Number(process.argv[2])} || process.kill(process.pid, 'SIGKILL'), 200)`;
new Worker(WATCH, { eval: true, execArgv: [] }).unref();
tuneForShortRuns();

process.on('disconnect', () => process.exit());
process.on('message', (job: Job) => {
  reportingTo(PARENT, async () => send({ kind: 'done', result: sendable(await digitizeFile(job, sendPage)) })).catch(
    (error: unknown) => send({ kind: 'failed', text: causeOf(error), exitCode: exitCodeOf(error) }),
  );
});
