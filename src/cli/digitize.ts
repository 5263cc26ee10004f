// `plotsnap digitize`: each file becomes a figure, as it would in the app. A batch is spread over the cores.
import { resolve } from 'node:path';
import { usageFailure } from '../node/failure.ts';
import { checkTogether } from '../node/options.ts';
import { digitizeIntoExport } from './batch/into-export.ts';
import { digitizeIntoProject } from './batch/into-project.ts';
import { writeManifest } from './batch/manifest.ts';
import { checkOutputs } from './files.ts';
import { inputsOf } from './folders.ts';
import { readAxes } from './inputs.ts';
import type { DigitizeOptions } from './options.ts';
import { destinationFor, projectNamedBy } from './output.ts';

export async function digitize(paths: readonly string[], options: DigitizeOptions): Promise<void> {
  checkTogether(options);
  const { out, manifest } = options;
  const ownFiles = [out, manifest, options.axes].flatMap((path) => path ?? []);
  const inputs = await inputsOf(paths, ownFiles, (await projectNamedBy(options)) !== undefined);
  const spared = [...inputs.map(({ path }) => path), ...(options.axes ? [options.axes] : [])];
  const destination = await destinationFor(inputs, options, spared);
  if (manifest !== undefined) {
    if ((destination.files ?? [out]).some((file) => file && resolve(file) === resolve(manifest)))
      throw usageFailure(`${manifest} cannot be both the manifest and an output.`);
    await checkOutputs([manifest], spared);
  }
  const axes = options.axes === undefined ? undefined : await readAxes(options.axes);

  const { entries, exitCodes } = await (destination.project === undefined
    ? digitizeIntoExport(inputs, destination, axes, options)
    : digitizeIntoProject(inputs, destination.project, axes, options));
  if (manifest !== undefined) await writeManifest(manifest, entries);
  if (exitCodes.size) process.exitCode = Math.min(...exitCodes);
}
