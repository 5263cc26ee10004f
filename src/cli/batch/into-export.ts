// `plotsnap digitize` for any output but a project: one table of all files, or one file for each.
import type { Axes, Figure, Project, Source } from '../../core/project/document.ts';
import { about, causeOf, EXIT, exitCodeOf } from '../../node/failure.ts';
import type { Digitized, Job } from '../../node/job.ts';
import { searchOptionsIn } from '../../node/options.ts';
import { say } from '../../node/report.ts';
import type { Input } from '../folders.ts';
import { openSource } from '../inputs.ts';
import { uniqueNames } from '../names.ts';
import type { DigitizeOptions } from '../options.ts';
import type { Destination } from '../output.ts';
import { progressOf, startedInPool, withoutLabel } from './in-turn.ts';
import { entryOf, type ManifestEntry, type Outcome } from './manifest.ts';

export async function digitizeIntoExport(
  inputs: readonly Input[],
  destination: Destination,
  axes: Axes | undefined,
  given: DigitizeOptions,
): Promise<Outcome> {
  const [figures, sources, names] = [[] as Figure[], new Map<string, Source>(), uniqueNames()];
  const [entries, exitCodes] = [[] as ManifestEntry[], new Set<number>()];
  const [options, isBatch] = [searchOptionsIn(given), inputs.length > 1];

  async function jobOf({ path, name, isFromFolder }: Input): Promise<Job> {
    const source = await about(path, () => openSource(path, name));
    // A batch could not hold them all.
    sources.set(source.id, destination.needsSources ? source : { ...source, bytes: new Uint8Array() });
    return { label: path, source, axes, options, isFromFolder, isOneOfMany: isBatch && !destination.files };
  }

  const projectOf = (own: readonly Figure[]): Project => ({
    name: own[0].name,
    sources: [...new Set(own.map(({ sourceId }) => sourceId))].flatMap((id) => sources.get(id) ?? []),
    figures: own,
  });

  const started = inputs.map((input) => (isBatch ? startedInPool : here)(() => jobOf(input)));
  for (const [index, input] of inputs.entries()) {
    const progress = progressOf(index, inputs);
    try {
      const { figures: found, unread, leftOut } = await started[index](progress);
      if (unread.length) exitCodes.add(EXIT.unsure);
      if (isBatch) say(`${progress}${input.path}: ${found.flatMap(({ series }) => series).length} series`);
      const own = destination.files ? found : found.map((figure) => ({ ...figure, name: names.take(figure.name) }));
      if (destination.files) {
        await destination.write(projectOf(own), destination.files[index]);
        sources.delete(own[0].sourceId);
      } else figures.push(...own);
      if (given.manifest) entries.push(entryOf(input, { figures: own, failures: leftOut }));
    } catch (error) {
      say(progress + causeOf(error));
      exitCodes.add(exitCodeOf(error));
      entries.push(entryOf(input, { figures: [], failures: [{ text: withoutLabel(causeOf(error), input.path) }] }));
    }
  }
  if (figures.length) await destination.write(projectOf(figures));
  return { entries, exitCodes };
}

/** A lone file needs no other process. */
const here = (jobOf: () => Promise<Job>) => async (): Promise<Digitized> =>
  (await import('../../node/digitize-file.ts')).digitizeFile(await jobOf());
