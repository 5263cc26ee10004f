import { basename } from 'node:path';
import type { Project } from '../core/project/document.ts';
import { readAnyProject } from '../formats/any-project.ts';
import { about, usageFailure } from '../node/failure.ts';
import { say } from '../node/report.ts';
import { readInput, stampOf } from './files.ts';
import type { OutputOptions } from './options.ts';
import { destinationFor } from './output.ts';
import { sayCautions, sayGaps } from '../node/cautions.ts';
import { withSnapLists } from '../node/snap-lists.ts';
import { withGivenSpread } from '../node/spread.ts';
import { withSureOnly } from '../node/sure-only.ts';

export async function exportProject(path: string, options: OutputOptions): Promise<void> {
  const destination = await destinationFor([{ name: basename(path) }], options, [path]);
  const copy = destination.project;
  if (copy !== undefined && (await stampOf(copy)))
    throw usageFailure(`${copy} exists, and a project is never overwritten.`);
  const read = await about(path, async () => withSureOnly(await readProject(path), options));
  const project = withGivenSpread(withSnapLists(read, options), options);
  sayGaps(project);
  sayCautions(project);
  await destination.write(project, destination.files?.[0]);
}

export async function readProject(path: string): Promise<Project> {
  const { project, leftOut } = await readAnyProject(
    await readInput(path),
    basename(path),
    '“plotsnap digitize” reads charts.',
  );
  leftOut.forEach(say);
  return project;
}
