import { setSnapValues } from '../../../core/project/edits/snap.ts';
import { MAX_LIST_VALUES, TOO_MANY_VALUES } from '../../../core/text/parse-range.ts';
import { FileError } from '../../../formats/file-error.ts';
import { snapValuesInTable } from '../../../formats/table-series.ts';
import { readTableText } from '../../../formats/table-text.ts';
import { currentSession } from '../../store/editor.ts';
import { importText } from '../../store/import-text.ts';
import { editLists } from './scope.ts';

function importSnapList(text: string): void {
  const { axes } = currentSession().table;
  const values = new Set(snapValuesInTable(readTableText(text), axes));
  if (values.size > MAX_LIST_VALUES) throw new FileError(TOO_MANY_VALUES);
  editLists(({ id }) => setSnapValues(id, [...values]));
}

export const importSnapFile = (file: File) => importText(file, importSnapList);
