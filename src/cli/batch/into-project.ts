// `plotsnap digitize --out FILE.plotsnap`: a batch that saves as it goes, and goes on from where it stopped.
import { setMaxListeners } from 'node:events';
import { group } from 'd3-array';
import { LIMITS } from '../../core/limits.ts';
import type { Axes, Project, Source } from '../../core/project/document.ts';
import { reviewItems } from '../../core/project/review/items.ts';
import { counted } from '../../core/text/format-number.ts';
import { projectJson, restoreProject } from '../../formats/stored-project.ts';
import { causeOf, EXIT, exitCodeOf, usageFailure } from '../../node/failure.ts';
import type { DigitizedPage } from '../../node/job.ts';
import { searchOptionsIn } from '../../node/options.ts';
import { say } from '../../node/report.ts';
import type { Input } from '../folders.ts';
import type { DigitizeOptions } from '../options.ts';
import { progressOf, startedInPool, withoutLabel } from './in-turn.ts';
import { entryOf, isIncomplete, type ManifestEntry, type Outcome } from './manifest.ts';
import { pathFrom, plannerFor, projectIsFull, type Plan } from './plan.ts';
import { pointCountOf } from './record.ts';
import { openSaver, type Saver } from './saver.ts';

export async function digitizeIntoProject(
  inputs: readonly Input[],
  out: string,
  axes: Axes | undefined,
  given: DigitizeOptions,
): Promise<Outcome> {
  if (given.sureOnly) throw usageFailure('A project keeps all that is found. Give --sure-only to “plotsnap export”.');
  const options = searchOptionsIn(given);
  const paths = inputs.map((input) => pathFrom(out, input, options));
  const saver = await openSaver(out, paths);
  setMaxListeners(0, saver.signal);
  if (saver.found.figures.length) say(`${out} has ${counted(saver.found.figures.length, 'figure')} already.`);
  const planOf = plannerFor(saver.found, out, options, axes);
  let points = pointCountOf(saver.found.figures);

  /** Gives what to say of the file once it is done. */
  function start(input: Input, plan: Plan): (progress: string) => Promise<string> {
    const { reading } = plan;
    if (plan.action === 'skip') return () => Promise.resolve('done before');
    if (plan.action === 'fail') return () => Promise.reject(plan.error as Error);
    const { source, from: forProject } = plan;
    const { path: label, isFromFolder } = input;
    let series = 0;
    function takePage(page: DigitizedPage): void {
      const added = pointCountOf(page.figures);
      if (points + added > LIMITS.points)
        throw projectIsFull(`it may have ${LIMITS.points.toLocaleString('en')} points`);
      saver.add({ kind: 'page', reading, source, page: asStored(page, source) });
      points += added;
      series += page.figures.flatMap((figure) => figure.series).filter((each) => each.points.size()).length;
    }
    const job = {
      label,
      source,
      axes,
      options,
      isFromFolder,
      isOneOfMany: isFromFolder || inputs.length > 1,
      forProject,
    };
    const finish = startedInPool(() => Promise.resolve(job), { takePage, signal: saver.signal });
    return (progress) => finish(progress).then(() => `${series} series`);
  }

  const exitCodes = new Set<number>();
  await savingOnInterrupt(saver, async () => {
    const started = [];
    for (const input of inputs) {
      const plan = await planOf(input);
      if (plan.foundFrom) saver.add({ kind: 'found', from: plan.foundFrom, path: plan.reading.path });
      started.push({ input, plan, finish: start(input, plan) });
    }
    for (const [index, { input, plan, finish }] of started.entries()) {
      const progress = progressOf(index, inputs);
      if (plan.remark) say(`${input.path}: ${plan.remark}`);
      const summary = await finish(progress).catch((error: unknown) => {
        saver.signal.throwIfAborted();
        const reason = withoutLabel(causeOf(error), input.path);
        saver.add({ kind: 'failed', reading: plan.reading, reason });
        exitCodes.add(exitCodeOf(error));
        return reason;
      });
      await saver.caughtUp();
      say(`${progress}${input.path}: ${summary}`);
    }
  });
  const project = await saver.finish();
  const entries = entriesOf(project, inputs, paths);
  if (entries.some(isIncomplete)) exitCodes.add(EXIT.unsure);
  say(summaryOf(project, out));
  return { entries, exitCodes };
}

/** Through the stored form and back: one figure that cannot be stored must not spoil the file for all. */
function asStored(page: DigitizedPage, source: Source): DigitizedPage {
  if (!page.figures.length) return page;
  const json = projectJson({ name: '', sources: [source], figures: page.figures });
  return { ...page, figures: restoreProject(JSON.parse(json), () => source.bytes).figures };
}

/** Ctrl+C ends the program as ever, once what has been read is saved. */
async function savingOnInterrupt(saver: Saver, work: () => Promise<void>): Promise<void> {
  const signals = ['SIGINT', 'SIGTERM'] as const;
  const stop = (signal: NodeJS.Signals) =>
    void saver
      .finish()
      .catch((error: unknown) => say(causeOf(error)))
      .then(() => process.kill(process.pid, signal));
  for (const signal of signals) process.once(signal, stop);
  await work().finally(() => signals.forEach((signal) => process.off(signal, stop)));
}

function entriesOf(
  { batch = [], figures, failedFiles = [] }: Project,
  inputs: readonly Input[],
  paths: readonly string[],
): ManifestEntry[] {
  const files = new Map(batch.map((file) => [file.path, file]));
  const figuresOf = group(figures, ({ sourceId }) => sourceId);
  const failuresOf = group(failedFiles, ({ file }) => file);
  return inputs.map((input, index) => {
    const file = files.get(paths[index]);
    const failures = failuresOf.get(paths[index]) ?? [];
    // Its failure counts even after a person has taken it off the queue.
    const stop = file?.failure ?? (file?.isFinished ? undefined : 'It was not read to its end. Run the batch again.');
    return entryOf(input, {
      figures: figuresOf.get(file?.sourceId ?? '') ?? [],
      failures: stop && !failures.some(({ text }) => text === stop) ? [...failures, { text: stop }] : failures,
    });
  });
}

function summaryOf(project: Project, out: string): string {
  if (!project.figures.length) return `No file gave a figure, so ${out} is not written.`;
  const items = reviewItems(project);
  const next = items.length ? ` Open it in the app to review ${counted(items.length, 'item')}.` : '';
  return `${out} has ${counted(project.figures.length, 'figure')}.${next}`;
}
