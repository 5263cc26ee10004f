import { sum } from 'd3-array';
import { Download } from 'lucide-react';
import { Fragment, type ComponentType, type ReactNode } from 'react';
import { chooseUnit, unitChoices, unitsIn, type UnitChoice } from '../../../core/project/data-set/mixed-units.ts';
import { AXIS_NAMES } from '../../../core/project/document.ts';
import { counted } from '../../../core/text/format-number.ts';
import { inWords } from '../../../core/text/parsed.ts';
import { metaforRemarks, plotsIn } from '../../../formats/data-set/metafor-sheet.ts';
import { nonmemRemarks, nonmemText, timeCoursesIn } from '../../../formats/data-set/nonmem-sheet.ts';
import { unitRemarks } from '../../../formats/data-set/remarks.ts';
import type { ExportFormatName } from '../../../formats/export/formats.ts';
import { firstFewOf } from '../../../formats/export/series-names.ts';
import { pooledGroups } from '../../../formats/export/table-forms.ts';
import { applyEdit } from '../../store/editor.ts';
import { Button } from '../../ui/Button.tsx';
import { Dropdown, Segmented } from '../../ui/choices.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { Message } from '../../ui/Message.tsx';
import { ColumnGrid } from '../columns/ColumnGrid.tsx';
import { downloadExport, exportObstacle } from './actions.ts';
import { showDataSet, type DataSetPage } from './data-set-page.ts';
import { PlotArms } from './PlotArms.tsx';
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
            <h3>{column === 'x' ? 'Column x: times, doses or places' : 'Column y: what was measured'}</h3>
            <dl>
              {unitsIn(groups, column).map(({ unit, figures }) => (
                <Fragment key={unit}>
                  <dt>{unit || 'No unit'}</dt>
                  <dd className="muted">
                    {firstFewOf(
                      figures.map((name) => `“${name}”`),
                      'figures',
                    )}
                  </dd>
                </Fragment>
              ))}
            </dl>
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
      label={`Values in ${inWords(units)}`}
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
  const plots = plotsIn(covered).map((plot) => ({
    ...plot,
    count: sum(plot.compared, (each) => each.comparisons.length),
  }));
  const count = sum(plots, (plot) => plot.count);
  return (
    <>
      <p className="muted">
        Name the control of each plot. Every other group gets a row beside it, with the means, SDs and sizes that{' '}
        <code>escalc</code> takes.
      </p>
      <div className="data-set-list">
        {plots.map(({ name, groups, count }) => (
          <PlotArms key={groups[0].table.axes.id} name={name} groups={groups} comparisons={count} />
        ))}
      </div>
      <div className="data-set-remarks stack" role="region" aria-label="Before you export for metafor" tabIndex={0}>
        <Remarks texts={count ? [...covered.unset, ...metaforRemarks(covered)] : []} />
      </div>
      <ExportRow summary={counted(count, 'comparison')} isEmpty={!count}>
        <Button look="primary" icon={Download} onClick={exporter('metafor')}>
          Export for metafor
        </Button>
      </ExportRow>
    </>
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
        <Remarks texts={[...covered.unset, ...nonmemRemarks(covered)]} />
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
