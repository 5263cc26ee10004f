// `plotsnap digitize`: each file becomes a figure, as it would in the app. A batch is spread over the cores.
import { unusedName } from '../core/project/create.ts';
import type { Figure, Project, Source } from '../core/project/document.ts';
import type { Digitized, Job } from '../node/digitize-file.ts';
import { about, causeOf, EXIT, exitCodeOf } from '../node/failure.ts';
import { checkTogether } from '../node/options.ts';
import { digitizeInPool } from '../node/pool.ts';
import { openSource, readAxes } from './inputs.ts';
import type { DigitizeOptions } from './options.ts';
import { destinationFor } from './output.ts';
import { TERMINAL } from './terminal.ts';

export async function digitize(paths: readonly string[], options: DigitizeOptions): Promise<void> {
  checkTogether(options);
  const destination = await destinationFor(paths, options, options.axes ? [options.axes] : []);
  const axes = options.axes === undefined ? undefined : await readAxes(options.axes);
  const [figures, sources] = [[] as Figure[], [] as Source[]];
  const isBatch = paths.length > 1;

  async function jobOf(path: string): Promise<Job> {
    const source = await about(path, () => openSource(path));
    // A batch could not hold them all.
    sources.push(destination.needsSources ? source : { ...source, bytes: new Uint8Array() });
    return { label: path, source, axes, options, isOneOfMany: isBatch && !destination.files };
  }

  const started = paths.map((path) => (isBatch ? elsewhere : here)(() => jobOf(path)));
  const exitCodes = new Set<number>();
  for (const [index, finish] of started.entries()) {
    const progress = isBatch ? `[${index + 1}/${paths.length}] ` : '';
    try {
      const { figures: own, unread } = await finish(progress);
      if (unread.length) exitCodes.add(EXIT.unsure);
      if (isBatch) TERMINAL.say(`${progress}${paths[index]}: ${own.flatMap(({ series }) => series).length} series`);
      if (destination.files) await destination.write(projectOf(own, sources), destination.files[index]);
      else for (const figure of own) figures.push(namedAmong(figure, figures));
    } catch (error) {
      if (exitCodeOf(error) === EXIT.usage && !isBatch) throw error;
      TERMINAL.say(progress + causeOf(error));
      exitCodes.add(exitCodeOf(error));
    }
  }
  if (figures.length) await destination.write(projectOf(figures, sources));
  if (exitCodes.size) process.exitCode = Math.min(...exitCodes);
}

type Finish = (progress: string) => Promise<Digitized>;

const here =
  (jobOf: () => Promise<Job>): Finish =>
  async () =>
    (await import('../node/digitize-file.ts')).digitizeFile(await jobOf());

/** Starts at once. Its remarks wait for its turn, so that they come in the order of the files. */
function elsewhere(jobOf: () => Promise<Job>): Finish {
  const remarks: string[] = [];
  let prefix: string | undefined;
  const result = digitizeInPool(jobOf, {
    say: (remark) => remarks.push(remark),
    showProgress: (step) => prefix !== undefined && TERMINAL.showProgress(prefix + step),
  });
  result.catch(() => undefined);
  return (progress) => {
    prefix = progress;
    return result.finally(() => remarks.forEach(TERMINAL.say));
  };
}

/** Files from different folders may share a name. */
function namedAmong(figure: Figure, earlier: readonly Figure[]): Figure {
  const namesakes = earlier.filter(({ name }) => name.startsWith(figure.name));
  const isTaken = namesakes.some(({ name }) => name === figure.name);
  return isTaken ? { ...figure, name: unusedName(figure.name, namesakes) } : figure;
}

const projectOf = (figures: readonly Figure[], sources: readonly Source[]): Project => ({
  name: figures[0].name,
  sources: sources.filter(({ id }) => figures.some(({ sourceId }) => sourceId === id)),
  figures,
});
