import { PROJECT_EXTENSION, writeProjectFile } from '../../../formats/project-file.ts';
import { download } from '../../store/download.ts';
import { currentSession } from '../../store/editor.ts';
import { complain, messageOf } from '../../store/notices.ts';
import { pendingEdits } from '../../store/pending.ts';

export function downloadProject(): void {
  pendingEdits()
    .then(() =>
      download(writeProjectFile(currentSession().history.present), PROJECT_EXTENSION, 'application/octet-stream'),
    )
    .catch((error: unknown) => complain(`Could not save the project. ${messageOf(error)}`));
}
