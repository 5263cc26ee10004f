// Cells from a spreadsheet, laid over the grid of the user's own columns.
import { counted } from '../../text/format-number.ts';
import type { Parsed } from '../../text/parsed.ts';
import { together, type Edit } from '../edits/edit.ts';
import { addColumns, setCells } from './edits.ts';
import { isSameName, nameRefusal } from './names.ts';

type Block = readonly (readonly string[])[];

/** `ownerIds` and `columns` are those from the cell in hand on. What does not fit is refused whole. */
export function pastedCells(block: Block, ownerIds: readonly string[], columns: readonly string[]): Parsed<Edit> {
  if (block.length > ownerIds.length) {
    return { error: `That is ${counted(block.length, 'row')}, and there is room for ${ownerIds.length} from here.` };
  }
  const width = block.reduce((most, { length }) => Math.max(most, length), 0);
  if (width > columns.length) {
    return { error: `That is ${counted(width, 'column')}, and there is room for ${columns.length} from here.` };
  }
  const changes = block.flatMap((line, row) =>
    line.map((text, k) => ({ ownerId: ownerIds[row], column: columns[k], text: text.trim() })),
  );
  return { value: setCells(changes) };
}

/** Its first line names its columns, which are added unless they are among `columns`. */
export function pastedTable(
  [titles, ...block]: Block,
  ownerIds: readonly string[],
  columns: readonly string[],
): Parsed<Edit> {
  const names = titles.map((title) => title.trim());
  const error = names.map((name, k) => nameRefusal(name, names.slice(0, k))).find(Boolean);
  const cells: Parsed<Edit> = error ? { error } : pastedCells(block, ownerIds, names);
  if (cells.error !== undefined) return cells;
  const added = names.filter((name) => !columns.some((column) => isSameName(column, name)));
  return { value: together('paste cells', addColumns(added), cells.value) };
}
