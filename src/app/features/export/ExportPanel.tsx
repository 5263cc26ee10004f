import { sum } from 'd3-array';
import { Table2 } from 'lucide-react';
import { useMemo } from 'react';
import { hasSpread } from '../../../core/project/table/spread-rows.ts';
import { countRows } from '../../../core/project/table/table.ts';
import { counted } from '../../../core/text/format-number.ts';
import { csvText } from '../../../formats/csv.ts';
import { exportSheet } from '../../../formats/export/table-forms.ts';
import { exportObstacle } from './actions.ts';
import { showDataSet } from './data-set-page.ts';
import { useCovered, useExportOptions } from './use-export.ts';
import { useSession } from '../../store/editor.ts';
import { prefer } from '../../store/preferences.ts';
import { Button } from '../../ui/Button.tsx';
import { Checkbox, Dropdown, Segmented } from '../../ui/choices.tsx';
import { Fold } from '../../ui/Fold.tsx';
import { Step } from '../../ui/Step.tsx';

const PREVIEW_ROWS = 5;
const MOST_LIVE_POINTS = 2000;

const SCOPES = [
  ['axes', 'These axes'],
  ['figure', 'This figure'],
  ['project', 'All figures'],
] as const;

const FORMS = [
  ['tidy', 'Tidy'],
  ['long', 'Long'],
  ['wide', 'Wide'],
  ['summary', 'Summary'],
] as const;

const EXTRA_COLUMNS = [
  ['unsnappedX', 'Unsnapped X'],
  ['pixels', 'Pixel positions'],
  ['uncertainty', '1-pixel uncertainty'],
  ['doubtful', 'Flag doubtful points'],
] as const;

export function ExportPanel() {
  const covered = useCovered();
  const { tables } = covered;
  const hasFigures = useSession(({ history }) => history.present.figures.length > 1);
  const hasSeveral = useSession(({ figure }) => figure.axes.length > 1) || hasFigures;
  const isDragging = useSession(({ history }) => history.gesture === 'drag');
  const options = useExportOptions();
  const obstacle = exportObstacle(tables);
  const points = sum(tables, countRows);
  const hasLinePerPoint = options.form === 'long' || options.form === 'tidy';
  // Sorting, and lining series up, take the whole table: too slow for each step of a drag over many points.
  const isPutOff = isDragging && points > MOST_LIVE_POINTS && (!hasLinePerPoint || options.sortByX);
  const sheet = useMemo(
    () => (obstacle || isPutOff ? [] : exportSheet(covered, options, PREVIEW_ROWS + 1)),
    [obstacle, isPutOff, covered, options],
  );
  const offersSummary =
    options.form === 'summary' ||
    tables.some(({ series }) =>
      series.some(({ rows, series: { details, band } }) => (details.size > 0 || band) && hasSpread(rows)),
    );
  const rows = hasLinePerPoint ? points : sheet.length - 1;
  return (
    <Step number={4} title="Export" startsFolded status={sheet.length ? counted(rows, 'row') : ''}>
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
        options={offersSummary ? FORMS : FORMS.slice(0, -1)}
        onChange={(form) => prefer(hasFigures ? { formOfSeveral: form } : { form })}
      />
      {obstacle ? (
        <p className="preview muted">{obstacle}</p>
      ) : (
        <pre className="preview" role="region" aria-label="CSV preview" tabIndex={0}>
          {csvText(sheet.slice(0, PREVIEW_ROWS + 1), options)}
          {sheet.length > PREVIEW_ROWS + 1 && '…'}
        </pre>
      )}
      <Button icon={Table2} onClick={() => showDataSet('columns')}>
        Your columns, units and presets…
      </Button>
      <Fold title="Options">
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
          {hasLinePerPoint && (
            <Checkbox label="Sort by X" value={options.sortByX} onChange={(sortByX) => prefer({ sortByX })} />
          )}
          {(options.form === 'long' || options.form === 'wide') &&
            EXTRA_COLUMNS.map(([name, label]) => (
              <Checkbox
                key={name}
                label={label}
                value={options[name]}
                onChange={(wanted) => prefer({ [name]: wanted })}
              />
            ))}
        </div>
      </Fold>
    </Step>
  );
}
