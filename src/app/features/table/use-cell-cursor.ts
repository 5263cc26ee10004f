// The cell in hand, and the text being typed into it, as in a spreadsheet.
import { max, min, range } from 'd3-array';
import { useMemo, useState, type KeyboardEvent, type MouseEvent } from 'react';
import type { Column } from '../../../core/project/table/column.ts';
import { updateSession, useSession } from '../../store/editor.ts';
import { inform } from '../../store/notices.ts';
import { selectingOnly, selectPoints, togglePoint } from '../../store/selection.ts';
import { reveal } from '../../store/viewport.ts';
import type { Lines } from './table-lines.ts';
import { typableField, typeInto } from './typing.ts';

type Modifiers = Partial<Pick<MouseEvent | KeyboardEvent, 'shiftKey' | 'ctrlKey' | 'metaKey'>>;

interface Draft {
  /** Without it, only the error shows: the cell takes no value. */
  readonly text?: string;
  readonly error?: string;
  /** It was opened with the cell's own text, and closing it so changes nothing. */
  readonly isUntouched?: boolean;
}

export function useCellCursor(lines: Lines, columns: readonly Column[]) {
  const selection = useSession(({ selection }) => selection);
  const selected = useMemo(() => lines.positionsOf(selection), [lines, selection]);
  // Rows of a curve may share their nearest vertex, so the selection alone does not tell which is in hand.
  const [picked, setPicked] = useState(-1);
  const [key, setKey] = useState('y');
  const [kept, setKept] = useState<Draft & { readonly cell: string }>();
  const [first, last] = [min(selected) ?? -1, max(selected) ?? -1];
  const position = selected.includes(picked) ? picked : first;
  const column = columns.find((each) => each.key === key) ?? columns.at(-1);
  const line = position >= 0 ? lines.at(position) : undefined;
  const cell = `${line?.seriesId ?? ''} ${position} ${column?.key ?? ''}`;
  const draft = kept?.cell === cell ? kept : undefined;
  const setDraft = (next?: Draft) => setKept(next && { ...next, cell });

  function pick(next: number, { shiftKey, ctrlKey, metaKey }: Modifiers = {}): void {
    const own = lines.at(next);
    const from = position === first && last > first ? last : first;
    if (shiftKey && from >= 0)
      selectPoints(range(Math.min(from, next), Math.max(from, next) + 1).map((n) => lines.at(n)));
    else if (ctrlKey || metaKey) togglePoint(own);
    else updateSession(selectingOnly(own));
    setPicked(next);
    if (next !== position) setDraft(undefined);
    reveal(own.row.landing);
  }

  /** Gives the row that it has moved to, if there is one. */
  function stepRow(by: number, modifiers?: Modifiers): number | undefined {
    const next = position + by;
    if (next < 0 || next >= lines.count) return undefined;
    pick(next, modifiers);
    return next;
  }

  function stepColumn(by: number): void {
    const next = columns.findIndex((each) => each === column) + by;
    if (next in columns) setKey(columns[next].key);
  }

  function open(text?: string): void {
    if (!line || !column) return;
    const { error } = typableField(column, line.row);
    setDraft(error ? { error } : { text: text ?? column.text(line.row), isUntouched: text === undefined });
  }

  /** False where the text is refused. It then stays, to be corrected. */
  function commit(): boolean {
    if (!line || !column || draft?.text === undefined) return true;
    const error = draft.isUntouched ? undefined : typeInto(line, column, draft.text);
    setDraft(error ? { text: draft.text, error } : undefined);
    return !error;
  }

  /** On a click elsewhere. Refused text cannot wait there, so it is named as it goes. */
  function leave(): void {
    if (!line || !column || draft?.text === undefined) return;
    const error = draft.isUntouched ? undefined : typeInto(line, column, draft.text);
    if (error) inform(`${error} The value stays as it was.`);
    setDraft(undefined);
  }

  return { position, line, column, draft, setDraft, setKey, pick, stepRow, stepColumn, open, commit, leave };
}
