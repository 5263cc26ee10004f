import type { Project } from '../core/project/document.ts';
import { FileError } from './file-error.ts';
import { fileTypeOf } from './file-type.ts';
import { digitizerOf } from './other-projects.ts';
import { readProjectFile } from './project-file.ts';

/** Whatever opens as a project, and sentences on what was left out of it. `advice` is for a chart that is given instead. */
export async function readAnyProject(
  bytes: Uint8Array,
  name: string,
  advice: string,
): Promise<{ project: Project; leftOut: readonly string[] }> {
  const digitizer = digitizerOf(bytes);
  if (digitizer) return (await digitizer.reader())(bytes, name);
  const type = fileTypeOf(bytes)?.name;
  if (type === 'ZIP') return { project: readProjectFile(bytes), leftOut: [] };
  throw new FileError(
    type
      ? `It is a ${type} file, not a project. ${advice}`
      : 'It is neither a Plotsnap project, JSON export or report, nor a project of WebPlotDigitizer or Engauge Digitizer.',
  );
}
