import { together } from '../../../core/project/edits/edit.ts';
import { addSnapValues, setSnapText } from '../../../core/project/edits/snap.ts';
import { MAX_LIST_VALUES, TOO_MANY_VALUES } from '../../../core/text/parse-range.ts';
import { FileError } from '../../../formats/file-error.ts';
import { snapValuesInTable } from '../../../formats/table-series.ts';
import { readTableText } from '../../../formats/table-text.ts';
import { applyEdit, currentSession } from '../../store/editor.ts';
import { importText } from '../../store/import-text.ts';

function importSnapList(text: string): void {
  const { axes } = currentSession().table;
  const values = new Set(snapValuesInTable(readTableText(text), axes));
  if (values.size > MAX_LIST_VALUES) throw new FileError(TOO_MANY_VALUES);
  applyEdit(together('load snap values', setSnapText(axes.id, ''), addSnapValues(axes.id, [...values])));
}

export const importSnapFile = (file: File) => importText(file, importSnapList);
