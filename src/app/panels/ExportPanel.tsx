import { Copy, Download } from 'lucide-react';
import { useMemo } from 'react';
import { counted } from '../../core/text/format-number.ts';
import { csvText } from '../../formats/csv.ts';
import { sheetOf } from '../../formats/sheet.ts';
import { copyTable, downloadCsv, exportObstacle } from '../actions/export.ts';
import { useSession } from '../store/editor.ts';
import { prefer, usePreferences } from '../store/preferences.ts';
import { Button } from '../ui/Button.tsx';
import { Checkbox, Dropdown, Segmented } from '../ui/choices.tsx';
import { Message } from '../ui/Message.tsx';
import { Step } from './Step.tsx';

const PREVIEW_ROWS = 5;

export function ExportPanel() {
  const table = useSession(({ table }) => table);
  const options = usePreferences();
  const obstacle = exportObstacle(table);
  const sheet = useMemo(() => (obstacle ? [] : sheetOf(table, options)), [obstacle, table, options]);
  return (
    <Step number={4} title="Export" status={obstacle ? '' : counted(sheet.length - 1, 'row')}>
      <Segmented
        label="Table form"
        value={options.form}
        options={[
          ['long', 'Long: series, x, y'],
          ['wide', 'Wide: shared X'],
        ]}
        onChange={(form) => prefer({ form })}
      />
      {obstacle ? (
        <p className="preview muted">{obstacle}</p>
      ) : (
        <pre className="preview" role="region" aria-label="CSV preview" tabIndex={0}>
          {csvText(sheet.slice(0, PREVIEW_ROWS + 1), options)}
          {sheet.length > PREVIEW_ROWS + 1 && '…'}
        </pre>
      )}
      <div className="export-fields">
        <Dropdown
          label="Separator"
          value={options.separator}
          options={[
            [',', 'Comma'],
            [';', 'Semicolon'],
            ['\t', 'Tab'],
          ]}
          onChange={(separator) => prefer({ separator })}
        />
        <Dropdown
          label="Decimal mark"
          value={options.decimalMark}
          options={[
            ['.', 'Point'],
            [',', 'Comma'],
          ]}
          // Spreadsheets that write decimal commas expect semicolons between cells.
          onChange={(decimalMark) =>
            prefer(decimalMark === options.separator ? { decimalMark, separator: ';' } : { decimalMark })
          }
        />
        <Dropdown
          label="Digits"
          value={options.digits}
          options={[
            ['pixel', '0.1 pixel'],
            [3, '3 digits'],
            [4, '4 digits'],
            [6, '6 digits'],
            ['full', 'All'],
          ]}
          onChange={(digits) => prefer({ digits })}
        />
      </div>
      <div className="export-extras">
        {options.form === 'long' && (
          <Checkbox label="Sort by X" value={options.sortByX} onChange={(sortByX) => prefer({ sortByX })} />
        )}
        <Checkbox label="Unsnapped X" value={options.unsnappedX} onChange={(unsnappedX) => prefer({ unsnappedX })} />
        <Checkbox label="Pixel positions" value={options.pixels} onChange={(pixels) => prefer({ pixels })} />
        <Checkbox
          label="1-pixel uncertainty"
          value={options.uncertainty}
          onChange={(uncertainty) => prefer({ uncertainty })}
        />
      </div>
    </Step>
  );
}

/** Stays in sight however far the steps are scrolled. */
export function ExportButtons() {
  const table = useSession(({ table }) => table);
  const cautions = useSession(({ cautions }) => cautions);
  const obstacle = exportObstacle(table);
  const hasHidden = table.series.some(({ series, rows }) => !series.visible && rows.length > 0);
  return (
    <div className="export-buttons stack">
      {cautions.map((caution) => (
        <Message key={caution} kind="warning">
          {caution}
        </Message>
      ))}
      {hasHidden && <Message kind="note">Hidden series are exported too.</Message>}
      <div className="row">
        <Button look="primary" icon={Download} disabled={obstacle !== undefined} title={obstacle} onClick={downloadCsv}>
          Export CSV
        </Button>
        <Button
          icon={Copy}
          disabled={obstacle !== undefined}
          title={obstacle ?? 'Copy for a spreadsheet'}
          onClick={() => void copyTable()}
        >
          Copy
        </Button>
      </div>
    </div>
  );
}
