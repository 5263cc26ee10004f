import { useMemo, useState } from 'react';
import { notationOf } from '../../../core/axes/notation.ts';
import type { Axes } from '../../../core/project/document.ts';
import { counted } from '../../../core/text/format-number.ts';
import { shortened } from '../../../core/text/parsed.ts';
import type { Separator } from '../../../formats/table/cells.ts';
import type { Destination } from '../../../formats/table/own-exports.ts';
import { readTable, type Corrections, type TextTable } from '../../../formats/table/read.ts';
import type { Role } from '../../../formats/table/roles.ts';
import { useSession } from '../../store/editor.ts';
import { messageOf } from '../../store/notices.ts';
import { Button } from '../../ui/Button.tsx';
import { Dropdown } from '../../ui/choices.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { Message } from '../../ui/Message.tsx';
import { closePreview, type TableRequest } from './request.ts';
import './table-preview.css';

const [SHOWN_ROWS, OFFERED_LINES] = [6, 200];

const SEPARATOR_NAMES = new Map<Separator, string>([
  [',', 'Comma'],
  [';', 'Semicolon'],
  ['\t', 'Tab'],
  ['|', 'Bar'],
  [' ', 'Spaces'],
  ['', 'None'],
]);

const ROLE_NAMES: Record<Role, string> = {
  x: 'X',
  y: 'Y',
  z: 'Z',
  name: 'Series name',
  xLow: 'X low',
  xHigh: 'X high',
  yLow: 'Y low',
  yHigh: 'Y high',
  base: 'Base of a bar',
  q1: 'Lower quartile',
  q3: 'Upper quartile',
  outliers: 'Outliers',
  label: 'Label',
  unused: 'Not used',
};

function attempt({ text, prepare }: TableRequest, destination: Destination, corrections: Corrections) {
  let table: TextTable | undefined;
  try {
    table = readTable(text, destination, corrections);
    return { table, ready: prepare(table) };
  } catch (error) {
    return { table, error: messageOf(error) };
  }
}

export default function TablePreview({ request }: { request: TableRequest }) {
  const destination = useSession(({ table }) => table);
  const { axes } = destination;
  const [corrections, setCorrections] = useState<Corrections>({});
  const { table, ready, error } = useMemo(
    () => attempt(request, destination, corrections),
    [request, destination, corrections],
  );
  const correct = (change: Corrections) => setCorrections({ ...corrections, ...change });
  const firstLine = corrections.firstLine ?? table?.rows[0].line ?? 1;
  const lines = request.text.split(/\r\n?|\n/, Math.max(OFFERED_LINES, firstLine));
  return (
    <Dialog title={request.title} holdsWork onClose={closePreview}>
      <form
        className="table-preview"
        onSubmit={(event) => {
          event.preventDefault();
          ready?.take();
          closePreview();
        }}
      >
        <div className="table-options">
          <Dropdown
            label="Separator"
            value={corrections.separator ?? table?.separator ?? ','}
            options={[...SEPARATOR_NAMES]}
            onChange={(separator) => correct({ separator, roles: {} })}
          />
          <Dropdown
            label="Decimal mark"
            value={corrections.decimalMark ?? ''}
            options={[
              ['', 'Automatic'],
              ['.', 'Point: 1.5'],
              [',', 'Comma: 1,5'],
            ]}
            onChange={(mark) => correct({ decimalMark: mark || undefined })}
          />
          {[axes.x.scale, axes.y.scale].includes('date') && (
            <Dropdown
              label="Order of dates"
              value={corrections.dateOrder ?? ''}
              options={[
                ['', 'Automatic'],
                ['day', 'Day first'],
                ['month', 'Month first'],
              ]}
              onChange={(order) => correct({ dateOrder: order || undefined })}
            />
          )}
          <Dropdown
            label="First row"
            value={firstLine}
            options={lines.flatMap((line, k) =>
              line.trim() ? [[k + 1, `Line ${k + 1}: ${shortened(line, 22)}`]] : [],
            )}
            onChange={(line) => correct({ firstLine: line, roles: {} })}
          />
        </div>
        {table && (
          <Columns
            table={table}
            axes={axes}
            offered={request.roles}
            onRole={(column, role) => correct({ roles: { ...corrections.roles, [column]: role } })}
          />
        )}
        {error && <Message kind="error">{error}</Message>}
        <div className="row spread">
          <p role="status">{ready?.summary}</p>
          <div className="row">
            <Button onClick={closePreview}>Cancel</Button>
            <Button type="submit" look="primary" disabled={!ready} data-autofocus>
              Import
            </Button>
          </div>
        </div>
      </form>
    </Dialog>
  );
}

interface ColumnsProps {
  readonly table: TextTable;
  readonly axes: Axes;
  readonly offered: readonly Role[];
  readonly onRole: (column: number, role: Role) => void;
}

/** The first rows, with each value as it was understood. */
function Columns({ table, axes, offered, onRole }: ColumnsProps) {
  const { titles, headings, rows } = table;
  const roles = table.roles.map((role) => (offered.includes(role) ? role : 'unused'));
  const writers = roles.map((role, k) => {
    const axis = /^[xy]/.test(role) ? axes[role.startsWith('x') ? 'x' : 'y'] : undefined;
    if (!axis || axis.scale === 'category') return (cell: string) => cell;
    const read = table.readerOf(k, axis.scale === 'date' ? 'date' : 'number');
    return (cell: string) => {
      const { value } = read(cell);
      return value === undefined ? cell : notationOf(axis).exact(value);
    };
  });
  return (
    <div className="table-sample" role="region" aria-label="The table as read" tabIndex={0}>
      <table>
        <thead>
          <tr>
            {roles.map((role, k) => (
              <th key={k} className={role}>
                <select
                  aria-label={`Use of column ${k + 1}`}
                  value={role}
                  onChange={({ target }) => onRole(k, offered[target.selectedIndex])}
                >
                  {offered.map((each) => (
                    <option key={each} value={each}>
                      {ROLE_NAMES[each]}
                    </option>
                  ))}
                </select>
                {[headings[k], titles[k]].filter(Boolean).join(': ')}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, SHOWN_ROWS).map(({ line, cells }) => (
            <tr key={line}>
              {cells.map((cell, k) => (
                <td key={k} className={roles[k]}>
                  {writers[k](cell)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {rows.length > SHOWN_ROWS && (
        <p className="muted">
          and {counted(rows.length - SHOWN_ROWS, 'more row')}, to line {rows[rows.length - 1].line}
        </p>
      )}
    </div>
  );
}
