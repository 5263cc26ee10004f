import { basename } from 'node:path';
import type { Project } from '../core/project/document.ts';
import { FileError } from '../formats/file-error.ts';
import { fileTypeOf } from '../formats/file-type.ts';
import { readProjectFile } from '../formats/project-file.ts';
import { isWpdProject } from '../formats/wpd/detect.ts';
import { readWpdProject } from '../formats/wpd/read.ts';
import { about, say } from './failure.ts';
import { readInput } from './files.ts';
import type { OutputOptions } from './options.ts';
import { destinationFor, sayCautions } from './output.ts';
import { withSnapLists } from './snap-lists.ts';
import { withGivenSpread } from './spread.ts';
import { withSureOnly } from './sure-only.ts';

export async function exportProject(path: string, options: OutputOptions): Promise<void> {
  const destination = await destinationFor([path], options);
  const read = await about(path, async () => withSureOnly(await readProject(path), options));
  const project = withGivenSpread(withSnapLists(read, options), options);
  sayCautions(project);
  await destination.write(project, destination.files?.[0]);
}

async function readProject(path: string): Promise<Project> {
  const bytes = await readInput(path);
  if (isWpdProject(bytes)) {
    const { project, leftOut } = readWpdProject(bytes, basename(path));
    leftOut.forEach(say);
    return project;
  }
  const type = fileTypeOf(bytes)?.name;
  if (type === 'ZIP') return readProjectFile(bytes);
  throw new FileError(
    type
      ? `It is a ${type} file, not a project. “plotsnap digitize” reads charts.`
      : 'It is neither a Plotsnap project nor one of WebPlotDigitizer.',
  );
}
