import { newId } from '../core/project/create.ts';
import type { Source } from '../core/project/document.ts';
import { checkFileSize } from '../formats/check-limits.ts';
import { FileError } from '../formats/file-error.ts';
import { fileTypeOf } from '../formats/file-type.ts';
import { digitizerOf } from '../formats/other-projects.ts';

export function sourceOf(name: string, bytes: Source['bytes']): Source {
  checkFileSize(bytes.length);
  const type = fileTypeOf(bytes);
  if (type?.name === 'ZIP') throw new FileError('It is an archive, not a chart. “plotsnap export” reads projects.');
  const digitizer = digitizerOf(bytes)?.name;
  if (digitizer) throw new FileError(`It is a project of ${digitizer}, not a chart. “plotsnap export” reads projects.`);
  return { id: newId(), name, mediaType: type?.mediaType ?? '', bytes };
}
