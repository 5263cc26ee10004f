import { sum } from 'd3-array';
import { useMemo } from 'react';
import { hasSpread } from '../../../core/project/table/spread-rows.ts';
import { countRows } from '../../../core/project/table/table.ts';
import { counted } from '../../../core/text/format-number.ts';
import { csvText } from '../../../formats/csv.ts';
import { sheetOf } from '../../../formats/sheet.ts';
import { exportObstacle } from './actions.ts';
import { tablesInScope } from './coverage.ts';
import { useSession } from '../../store/editor.ts';
import { prefer, usePreferences } from '../../store/preferences.ts';
import { Checkbox, Dropdown, Segmented } from '../../ui/choices.tsx';
import { Step } from '../../ui/Step.tsx';

const PREVIEW_ROWS = 5;
const MOST_LIVE_POINTS = 2000;

const SCOPES = [
  ['axes', 'These axes'],
  ['figure', 'This figure'],
  ['project', 'All figures'],
] as const;

const FORMS = [
  ['long', 'Long: series, x, y'],
  ['wide', 'Wide: shared X'],
] as const;
const FORMS_WITH_SUMMARY = [
  ['long', 'Long'],
  ['wide', 'Wide'],
  ['summary', 'Summary'],
] as const;

export function useExportedTables() {
  const table = useSession(({ table }) => table);
  const tables = useSession(({ tables }) => tables);
  const figure = useSession(({ figure }) => figure);
  const history = useSession(({ history }) => history);
  const scope = usePreferences(({ scope }) => scope);
  return useMemo(
    () => tablesInScope({ table, tables, figure, history }, scope),
    [table, tables, figure, history, scope],
  );
}

export function ExportPanel() {
  const tables = useExportedTables();
  const hasFigures = useSession(({ history }) => history.present.figures.length > 1);
  const hasSeveral = useSession(({ figure }) => figure.axes.length > 1) || hasFigures;
  const isDragging = useSession(({ history }) => history.gesture === 'drag');
  const options = usePreferences();
  const obstacle = exportObstacle(tables);
  const points = sum(tables, countRows);
  // Sorting, and lining series up, take the whole table: too slow for each step of a drag over many points.
  const isPutOff = isDragging && points > MOST_LIVE_POINTS && (options.form !== 'long' || options.sortByX);
  const sheet = useMemo(
    () => (obstacle || isPutOff ? [] : sheetOf(tables, options, PREVIEW_ROWS + 1)),
    [obstacle, isPutOff, tables, options],
  );
  const offersSummary =
    options.form === 'summary' ||
    tables.some(({ series }) =>
      series.some(({ rows, series: { details, band } }) => (details.size > 0 || band) && hasSpread(rows)),
    );
  const rows = options.form === 'long' ? points : sheet.length - 1;
  return (
    <Step number={4} title="Export" status={sheet.length ? counted(rows, 'row') : ''}>
      {hasSeveral && (
        <Segmented
          label="What to export"
          value={hasFigures || options.scope === 'axes' ? options.scope : 'figure'}
          options={SCOPES.slice(0, hasFigures ? 3 : 2)}
          // With one figure, the widest choice is the whole project, also once it has more.
          onChange={(scope) => prefer({ scope: scope === 'figure' && !hasFigures ? 'project' : scope })}
        />
      )}
      <Segmented
        label="Table form"
        value={options.form}
        options={offersSummary ? FORMS_WITH_SUMMARY : FORMS}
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
      <div className="export-extras" hidden={options.form === 'summary'}>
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
        <Checkbox label="Flag doubtful points" value={options.doubtful} onChange={(doubtful) => prefer({ doubtful })} />
      </div>
    </Step>
  );
}
