import { notationOf } from '../../../core/axes/notation.ts';
import { setSnapValues } from '../../../core/project/edits/snap.ts';
import { namedValues } from '../../../core/snap/snap-list.ts';
import { counted } from '../../../core/text/format-number.ts';
import { MAX_LIST_VALUES, TOO_MANY_VALUES } from '../../../core/text/parse-range.ts';
import { FileError } from '../../../formats/file-error.ts';
import type { TextTable } from '../../../formats/table/read.ts';
import { snapValuesInTable } from '../../../formats/table/series.ts';
import { currentSession } from '../../store/editor.ts';
import { withTextOf } from '../../store/file-text.ts';
import { previewTable } from '../import/request.ts';
import { editLists } from './scope.ts';

function prepare(table: TextTable) {
  const { axes } = currentSession().table;
  const values = [...new Set(snapValuesInTable(table, axes))].sort((a, b) => a - b);
  if (values.length > MAX_LIST_VALUES) throw new FileError(TOO_MANY_VALUES);
  return {
    summary: `${counted(values.length, 'value')}: ${namedValues(values, notationOf(axes.x, values))}.`,
    take: () => editLists(({ id }) => setSnapValues(id, values)),
  };
}

export const importSnapText = (text: string) =>
  previewTable({ title: 'Import X values', text, roles: ['x', 'unused'], prepare });

export const importSnapFile = (file: File) => withTextOf(file, importSnapText);
