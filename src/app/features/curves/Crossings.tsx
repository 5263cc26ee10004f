import { Download } from 'lucide-react';
import { useState } from 'react';
import { crossingsOf } from '../../../core/curves/crossings.ts';
import { readingColumns } from '../../../core/project/table/columns.ts';
import { counted } from '../../../core/text/format-number.ts';
import { isLine } from '../../../core/project/series/kinds.ts';
import { csvBytes, csvText } from '../../../formats/csv.ts';
import { download } from '../../store/download.ts';
import { useSession } from '../../store/editor.ts';
import { usePreferences } from '../../store/preferences.ts';
import { Button } from '../../ui/Button.tsx';
import { Dropdown } from '../../ui/choices.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { Message } from '../../ui/Message.tsx';
import './curves.css';

const MOST_SHOWN = 200;

/** For two series of the axes in hand, of which there are at least two with points. */
export default function Crossings({ onClose }: { onClose: () => void }) {
  const table = useSession(({ table }) => table);
  const options = usePreferences();
  const all = table.series.map(({ series }) => series).filter(({ points }) => points.size() > 1);
  const [chosen, setChosen] = useState([0, 1]);
  const [first, second] = chosen.map((index) => all[index]);
  const readings = first === second ? [] : crossingsOf(first, second).map((at) => table.read(at, false));
  const columns = readingColumns(table);

  function save(): void {
    const lines = readings.map((reading) =>
      columns.map(({ kind, text }) =>
        kind === 'number' ? { number: text(reading, options.digits) } : { text: text(reading, options.digits) },
      ),
    );
    download(
      csvBytes(csvText([columns.map(({ title }) => ({ text: title })), ...lines], options)),
      '.crossings.csv',
      'text/csv',
    );
  }

  return (
    <Dialog title="Crossings" onClose={onClose}>
      <div className="row fill">
        {['First series', 'Second series'].map((label, k) => (
          <Dropdown
            key={label}
            label={label}
            value={chosen[k]}
            options={all.map(({ name }, index) => [index, name])}
            onChange={(index) => setChosen(chosen.with(k, index))}
          />
        ))}
      </div>
      {![first, second].every(isLine) && (
        <Message kind="note">Points are joined by straight lines, from left to right.</Message>
      )}
      <div className="crossings" role="region" aria-label="Crossings found" tabIndex={0}>
        <table>
          <thead>
            <tr>
              {columns.map(({ key, title }) => (
                <th key={key}>{title}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {readings.slice(0, MOST_SHOWN).map((reading, k) => (
              <tr key={k}>
                {columns.map(({ key, text }) => (
                  <td key={key}>{text(reading)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <div className="row spread">
        <span className="muted">{counted(readings.length, 'crossing')}</span>
        <Button icon={Download} disabled={!readings.length} onClick={save}>
          Export crossings
        </Button>
      </div>
    </Dialog>
  );
}
