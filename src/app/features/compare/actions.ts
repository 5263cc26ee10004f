import { blindCopy } from '../../../core/project/extractions/blind-copy.ts';
import { compareWith } from '../../../core/project/extractions/compare.ts';
import { readAnyProject } from '../../../formats/any-project.ts';
import { checkFileSize } from '../../../formats/check-limits.ts';
import { PROJECT_EXTENSION, writeProjectFile } from '../../../formats/project-file.ts';
import { stampNow } from '../../../formats/stamp.ts';
import { download } from '../../store/download.ts';
import { applyEdit, currentSession } from '../../store/editor.ts';
import { pendingEdits } from '../../store/pending.ts';

export function downloadBlindCopy(): void {
  const copy = blindCopy(currentSession().history.present);
  download(writeProjectFile(copy), `.blind${PROJECT_EXTENSION}`, 'application/octet-stream');
}

/** Gives sentences on what was left out of the file. Where it throws, the project is as it was. */
export async function compareWithFile(file: File, tolerance: number): Promise<readonly string[]> {
  checkFileSize(file.size);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const { project, leftOut } = await readAnyProject(
    bytes,
    file.name,
    'Choose the project that the second person saved.',
  );
  await pendingEdits();
  applyEdit(compareWith(project, tolerance, stampNow()));
  return leftOut;
}
