import { basename } from 'node:path';
import type { Project } from '../core/project/document.ts';
import { FileError } from '../formats/file-error.ts';
import { fileTypeOf } from '../formats/file-type.ts';
import { digitizerOf } from '../formats/other-projects.ts';
import { readProjectFile } from '../formats/project-file.ts';
import { about } from '../node/failure.ts';
import { say } from '../node/report.ts';
import { readInput } from './files.ts';
import type { OutputOptions } from './options.ts';
import { destinationFor } from './output.ts';
import { sayCautions } from '../node/cautions.ts';
import { withSnapLists } from '../node/snap-lists.ts';
import { withGivenSpread } from '../node/spread.ts';
import { withSureOnly } from '../node/sure-only.ts';

export async function exportProject(path: string, options: OutputOptions): Promise<void> {
  const destination = await destinationFor([path], options);
  const read = await about(path, async () => withSureOnly(await readProject(path), options));
  const project = withGivenSpread(withSnapLists(read, options), options);
  sayCautions(project);
  await destination.write(project, destination.files?.[0]);
}

async function readProject(path: string): Promise<Project> {
  const bytes = await readInput(path);
  const digitizer = digitizerOf(bytes);
  if (digitizer) {
    const { project, leftOut } = (await digitizer.reader())(bytes, basename(path));
    leftOut.forEach(say);
    return project;
  }
  const type = fileTypeOf(bytes)?.name;
  if (type === 'ZIP') return readProjectFile(bytes);
  throw new FileError(
    type
      ? `It is a ${type} file, not a project. “plotsnap digitize” reads charts.`
      : 'It is neither a Plotsnap project, JSON export or report, nor a project of WebPlotDigitizer or Engauge Digitizer.',
  );
}
