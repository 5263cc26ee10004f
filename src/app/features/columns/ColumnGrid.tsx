import { Plus, X } from 'lucide-react';
import Papa from 'papaparse';
import { useState, type ClipboardEvent } from 'react';
import type { Figure, Project, Series } from '../../../core/project/document.ts';
import type { Edit } from '../../../core/project/edits/edit.ts';
import { inheritedText, ownColumnsOf, textIn } from '../../../core/project/own-columns/cells.ts';
import { addColumns, removeColumn, renameColumn, setCells } from '../../../core/project/own-columns/edits.ts';
import { isSameName, nameRefusal } from '../../../core/project/own-columns/names.ts';
import { pastedCells, pastedTable } from '../../../core/project/own-columns/pasted.ts';
import { quoted, type Parsed } from '../../../core/text/parsed.ts';
import { applyEdit, finishGesture, useSession } from '../../store/editor.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { Segmented } from '../../ui/choices.tsx';
import { Message } from '../../ui/Message.tsx';
import { TextInput } from '../../ui/TextInput.tsx';
import { focusCell, steerGrid } from './grid-keys.ts';
import './columns.css';

const USUAL_COLUMNS = ['study', 'doi', 'dose', 'outcome'];

const LEVELS = [
  ['series', 'Figures and series'],
  ['figures', 'Figures only'],
] as const;

interface GridRow {
  readonly figure: Figure;
  /** Absent in the figure's own row. */
  readonly series?: Series;
}

const ownerOf = ({ figure, series }: GridRow) => series ?? figure;

const rowsOf = ({ figures }: Project, showsSeries: boolean): GridRow[] =>
  figures.flatMap((figure) => [
    { figure },
    ...figure.series.filter(({ points }) => showsSeries && points.size()).map((series) => ({ figure, series })),
  ]);

/** Undefined for a single cell, which is pasted as any text is. */
function blockIn(event: ClipboardEvent): string[][] | undefined {
  const text = event.clipboardData.getData('text/plain').replace(/\r?\n$/, '');
  if (!/[\t\n]/.test(text)) return undefined;
  event.preventDefault();
  return Papa.parse<string[]>(text, { delimiter: '\t' }).data.map((line) =>
    line.map((cell) => cell.replace(/\s+/g, ' ')),
  );
}

/** A row for each figure and each series, and a column for each of the user's own. */
export function ColumnGrid() {
  const project = useSession(({ history }) => history.present);
  const [level, setLevel] = useState<(typeof LEVELS)[number][0]>('series');
  const [refusal, setRefusal] = useState<string>();
  const [columns, rows] = [ownColumnsOf(project), rowsOf(project, level === 'series')];
  const ownerIds = rows.map((row) => ownerOf(row).id);

  /** Whether it was taken. */
  function attempt({ value, error }: Parsed<Edit>, prefix = ''): boolean {
    setRefusal(error && prefix + error);
    if (value) applyEdit(value);
    return value !== undefined;
  }
  function name(text: string, edit: Edit, former?: string): boolean {
    const error = nameRefusal(
      text,
      columns.filter((column) => column !== former),
    );
    return attempt(error ? { error } : { value: edit });
  }
  function add(text: string): boolean {
    const isAdded = name(text, addColumns([text]));
    if (isAdded) requestAnimationFrame(() => focusCell(0, columns.length));
    return isAdded;
  }
  function paste(event: ClipboardEvent, editOf: (block: string[][]) => Parsed<Edit>): void {
    const block = blockIn(event);
    if (block) attempt(editOf(block), 'Nothing was pasted. ');
  }
  const pasteTable = (event: ClipboardEvent) => paste(event, (block) => pastedTable(block, ownerIds, columns));

  return (
    <>
      <div className="row spread">
        <p className="muted">
          A series takes its figure’s value unless it has its own. You can paste cells from a spreadsheet.
        </p>
        <Segmented label="Rows" value={level} options={LEVELS} onChange={setLevel} />
      </div>
      <div className="column-grid" onKeyDown={steerGrid} onBlur={finishGesture}>
        <table aria-label="Your columns">
          <thead>
            <tr>
              <th scope="col">{level === 'series' ? 'Figure and series' : 'Figure'}</th>
              {columns.map((column, k) => (
                // By place, so that a column keeps the focus when it is renamed.
                <th key={k} scope="col">
                  <div className="row tight">
                    <NameField
                      label={`Name of the column ${column}`}
                      place={k}
                      value={column}
                      onName={(text) => name(text, renameColumn(column, text), column)}
                      onPaste={pasteTable}
                    />
                    <IconButton
                      icon={X}
                      label={`Delete the column ${column}`}
                      onClick={() => {
                        attempt({ value: removeColumn(column) });
                        focusCell(-1, columns.length);
                      }}
                    />
                  </div>
                </th>
              ))}
              <th scope="col" className="new-column">
                <NameField label="New column" place={columns.length} value="" onName={add} onPaste={pasteTable} />
              </th>
            </tr>
          </thead>
          <tbody>
            {rows.map((row, line) => {
              const [{ figure, series }, owner] = [row, ownerOf(row)];
              const panel = figure.axes.length > 1 && figure.axes.find(({ id }) => id === series?.axesId)?.name;
              const title = panel ? `${owner.name} (${panel})` : owner.name;
              return (
                <tr key={owner.id} className={series ? 'of-series' : 'of-figure'}>
                  <th scope="row" title={title}>
                    {title}
                  </th>
                  {columns.map((column, k) => (
                    <td key={k}>
                      <TextInput
                        aria-label={`${column} of ${series ? `${title} in ${figure.name}` : title}`}
                        data-cell={`${line} ${k}`}
                        value={textIn(owner, column)}
                        placeholder={series && inheritedText(project, figure, series, column)}
                        onText={(text) =>
                          applyEdit(setCells([{ ownerId: owner.id, column, text }]), { gesture: `cell ${line} ${k}` })
                        }
                        onPaste={(event) =>
                          paste(event, (block) => pastedCells(block, ownerIds.slice(line), columns.slice(k)))
                        }
                      />
                    </td>
                  ))}
                  <td />
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
      {refusal && <Message kind="error">{refusal}</Message>}
      <div className="row">
        {USUAL_COLUMNS.filter((usual) => !columns.some((column) => isSameName(column, usual))).map((usual) => (
          <Button
            key={usual}
            className="small"
            icon={Plus}
            title={`Add a column ${quoted(usual)}`}
            onClick={() => add(usual)}
          >
            {usual}
          </Button>
        ))}
      </div>
    </>
  );
}

interface NameProps {
  readonly label: string;
  readonly place: number;
  readonly value: string;
  /** Gives whether the name was taken. */
  readonly onName: (name: string) => boolean;
  readonly onPaste: (event: ClipboardEvent) => void;
}

/** A name counts once it is whole: "n" is refused, though it starts "notes". */
function NameField({ label, place, value, onName, onPaste }: NameProps) {
  const [draft, setDraft] = useState<string>();
  function finish(): boolean {
    const isDone = draft === undefined || draft.trim() === value || onName(draft.trim());
    if (isDone) setDraft(undefined);
    return isDone;
  }
  return (
    <TextInput
      aria-label={label}
      data-cell={`-1 ${place}`}
      data-is-draft={draft !== undefined || undefined}
      placeholder={value ? undefined : 'New column…'}
      value={draft ?? value}
      onText={setDraft}
      onBlur={() => !finish() && setDraft(undefined)}
      onKeyDown={(event) => event.key === 'Enter' && draft !== undefined && (event.preventDefault(), finish())}
      onPaste={onPaste}
    />
  );
}
