import { PROJECT_EXTENSION, writeProjectFile } from '../../../formats/project-file.ts';
import { download } from '../../store/download.ts';
import { currentSession } from '../../store/editor.ts';

export function downloadProject(): void {
  download(writeProjectFile(currentSession().history.present), PROJECT_EXTENSION, 'application/octet-stream');
}
