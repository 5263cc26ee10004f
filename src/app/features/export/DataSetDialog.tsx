import { group } from 'd3-array';
import { Download } from 'lucide-react';
import { useId, type ComponentType, type ReactNode } from 'react';
import { controlsAmong, namedControlOf, setControl, type Control } from '../../../core/project/data-set/comparisons.ts';
import type { Group } from '../../../core/project/data-set/groups.ts';
import { chooseUnit, unitChoices, unitsIn, type UnitChoice } from '../../../core/project/data-set/mixed-units.ts';
import { AXIS_NAMES } from '../../../core/project/document.ts';
import { counted } from '../../../core/text/format-number.ts';
import { comparableIn, comparedIn, metaforRemarks } from '../../../formats/data-set/metafor-sheet.ts';
import { nonmemRemarks, nonmemText, timeCoursesIn } from '../../../formats/data-set/nonmem-sheet.ts';
import { unitRemarks } from '../../../formats/data-set/remarks.ts';
import type { ExportFormatName } from '../../../formats/export/formats.ts';
import { pooledGroups } from '../../../formats/export/table-forms.ts';
import { applyEdit } from '../../store/editor.ts';
import { Button } from '../../ui/Button.tsx';
import { Dropdown, Segmented } from '../../ui/choices.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { Message } from '../../ui/Message.tsx';
import { ColumnGrid } from '../columns/ColumnGrid.tsx';
import { downloadExport, exportObstacle } from './actions.ts';
import { showDataSet, type DataSetPage } from './data-set-page.ts';
import { useCovered, useExportOptions } from './use-export.ts';
import './data-set.css';

const PAGES = [
  ['columns', 'Your columns'],
  ['units', 'Units'],
  ['metafor', 'For metafor'],
  ['nonmem', 'For NONMEM'],
] as const;

const CONTENTS: Record<DataSetPage, ComponentType> = {
  columns: ColumnGrid,
  units: Units,
  metafor: Metafor,
  nonmem: Nonmem,
};

export default function DataSetDialog({ page }: { readonly page: DataSetPage }) {
  const Content = CONTENTS[page];
  return (
    <Dialog title="Data set" onClose={() => showDataSet()}>
      <div className="data-set stack">
        <Segmented label="Part of the data set" value={page} options={PAGES} onChange={showDataSet} />
        <Content />
      </div>
    </Dialog>
  );
}

const Remarks = ({ texts }: { readonly texts: readonly string[] }) =>
  texts.map((text) => (
    <Message key={text} kind="warning">
      {text}
    </Message>
  ));

function Units() {
  const [covered, options] = [useCovered(), useExportOptions()];
  const groups = pooledGroups(covered, { form: options.form === 'summary' ? 'summary' : 'tidy' });
  const [choices, mixtures] = [unitChoices(groups), unitRemarks(groups, { x: 'x', y: 'y' })];
  return (
    <>
      <p className="muted">
        Units that differ only in a prefix or a unit of time can be converted, with their error bars and SDs. This holds
        for the tidy table, the Summary, metafor and NONMEM. The figures keep their own units.
      </p>
      <div className="data-set-list">
        {AXIS_NAMES.map((column) => (
          <section key={column} className="stack">
            <h3>
              Column {column}
              <span className="muted">{unitsIn(groups, column).filter(Boolean).join(', ') || 'no unit'}</span>
            </h3>
            {choices
              .filter((choice) => choice.column === column)
              .map((choice, k) => (
                <UnitDropdown key={k} {...choice} />
              ))}
          </section>
        ))}
      </div>
      <Remarks texts={mixtures} />
      <Message kind="note">
        {mixtures.length
          ? 'Moles are never converted to grams. To correct a unit that was misread, type it in the Axes step of its figure.'
          : 'No column mixes units.'}
      </Message>
    </>
  );
}

function UnitDropdown({ column, units, chosen }: UnitChoice) {
  return (
    <Dropdown
      label={`Values in ${new Intl.ListFormat('en-GB').format(units)}`}
      value={chosen ?? ''}
      options={[['', 'Keep as printed'], ...units.map((unit) => [unit, `Convert to ${unit}`] as const)]}
      onChange={(unit) => applyEdit(chooseUnit(column, unit || units[0], unit !== ''))}
    />
  );
}

function ExportRow({ summary, isEmpty, children }: { summary: string; isEmpty: boolean; children: ReactNode }) {
  const obstacle = exportObstacle(useCovered().tables);
  return (
    <div className="row spread">
      <p role="status">{obstacle ?? summary}</p>
      <fieldset className="row" disabled={isEmpty || obstacle !== undefined}>
        {children}
      </fieldset>
    </div>
  );
}

const exporter = (format: ExportFormatName) => () => void downloadExport(format, `.${format}`);

function Metafor() {
  const covered = useCovered();
  const compared = comparedIn(covered);
  const countAmong = (groups?: readonly Group[]) =>
    compared
      .filter(({ group }) => !groups || group.table === groups[0].table)
      .reduce((count, { comparisons }) => count + comparisons.length, 0);
  return (
    <>
      <p className="muted">
        Name the control of each plot. Every other group gets a row beside it, with the means, SDs and sizes that{' '}
        <code>escalc</code> takes.
      </p>
      <div className="data-set-list">
        {comparableIn(covered).map(([table, groups]) => {
          const hasPanels = covered.tables.some((other) => other !== table && other.figureName === table.figureName);
          const name = hasPanels ? `${table.figureName} (${table.axes.name})` : table.figureName;
          return <ControlChoice key={table.axes.id} name={name} groups={groups} count={countAmong(groups)} />;
        })}
      </div>
      <div className="data-set-remarks stack" role="region" aria-label="Before you export for metafor" tabIndex={0}>
        <Remarks texts={countAmong() ? metaforRemarks(covered) : []} />
      </div>
      <ExportRow summary={counted(countAmong(), 'comparison')} isEmpty={!countAmong()}>
        <Button look="primary" icon={Download} onClick={exporter('metafor')}>
          Export for metafor
        </Button>
      </ExportRow>
    </>
  );
}

function ControlChoice({ name, groups, count }: { name: string; groups: readonly Group[]; count: number }) {
  const id = useId();
  const offers = controlsAmong(groups);
  const kinds = group(offers, ({ control }) => ('label' in control ? 'Categories' : 'Series'));
  const keyOf = (control?: Control) => (control ? JSON.stringify(control) : '');
  const choose = (key: string) =>
    applyEdit(setControl(groups[0].table.axes.id, offers.find(({ control }) => keyOf(control) === key)?.control));
  const named = namedControlOf(groups.map(({ own }) => own.series));
  return (
    <div className="control-choice">
      <label htmlFor={id} title={name}>
        {name}
      </label>
      <select id={id} value={keyOf(named)} onChange={({ target }) => choose(target.value)}>
        <option value="">{offers.length ? 'No control' : 'It has only one group'}</option>
        {[...kinds].map(([kind, own]) => (
          <optgroup key={kind} label={kind}>
            {own.map(({ name, control }) => (
              <option key={keyOf(control)} value={keyOf(control)}>
                {name}
              </option>
            ))}
          </optgroup>
        ))}
      </select>
      <span className="muted">{count > 0 && counted(count, 'comparison')}</span>
    </div>
  );
}

const PREVIEW_RECORDS = 200;

function Nonmem() {
  const [covered, { digits }] = [useCovered(), useExportOptions()];
  const { length } = timeCoursesIn(covered);
  const lines = length ? nonmemText(covered, digits).trimEnd().split('\n') : [];
  return (
    <>
      <p className="muted">
        Each series is one ID, with its records in rising TIME. The file holds only numbers, with −99 for what is
        missing. Its key says which series each ID is. Read it with <code>IGNORE=@</code>, and add your dose records.
      </p>
      <pre className="preview data-set-list" role="region" aria-label="NONMEM preview" tabIndex={0}>
        {lines.slice(0, PREVIEW_RECORDS + 1).join('\n')}
        {lines.length > PREVIEW_RECORDS + 1 && '\n…'}
      </pre>
      <div className="data-set-remarks stack" role="region" aria-label="Before you export for NONMEM" tabIndex={0}>
        <Remarks texts={nonmemRemarks(covered)} />
      </div>
      <ExportRow
        summary={`${counted(Math.max(0, lines.length - 1), 'record')} of ${counted(length, 'ID')}`}
        isEmpty={!length}
      >
        <Button icon={Download} onClick={exporter('nonmem-key')}>
          Export the key
        </Button>
        <Button look="primary" icon={Download} onClick={exporter('nonmem')}>
          Export for NONMEM
        </Button>
      </ExportRow>
    </>
  );
}
