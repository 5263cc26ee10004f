import { ChevronUp, Copy, Download } from 'lucide-react';
import { unitChoices, unitsIn } from '../../../core/project/data-set/mixed-units.ts';
import { AXIS_NAMES } from '../../../core/project/document.ts';
import { countRows } from '../../../core/project/table/table.ts';
import type { ExportFormatName } from '../../../formats/export/formats.ts';
import { pooledGroups, remarksBeyondUnits } from '../../../formats/export/table-forms.ts';
import { useSession } from '../../store/editor.ts';
import { Button } from '../../ui/Button.tsx';
import { Menu, MenuItem } from '../../ui/Menu.tsx';
import { Message } from '../../ui/Message.tsx';
import { ScrollList } from '../../ui/ScrollList.tsx';
import { QueueCount } from '../checking/QueueCount.tsx';
import { copyTable, downloadExport, exportObstacle, exportPicture } from './actions.ts';
import { scopeCaution } from './coverage.ts';
import { showDataSet } from './data-set-page.ts';
import { useCovered, useExportOptions } from './use-export.ts';

const OTHER_FORMATS: readonly (readonly [ExportFormatName, string, string])[] = [
  ['xlsx', 'Excel workbook', 'Typed cells, and a sheet for each figure'],
  ['tsv', 'TSV', 'Tab-separated text'],
  ['json', 'JSON', 'Full precision, with pixels and axes'],
  ['wpd', 'WebPlotDigitizer JSON', 'Load it there over the same image'],
  ['report', 'Report', 'One HTML file of evidence, for a supplement'],
];

/** Stays in sight however far the steps are scrolled. */
export function ExportButtons() {
  const [covered, options] = [useCovered(), useExportOptions()];
  const { tables } = covered;
  const groups = pooledGroups(covered, options);
  const mixed = AXIS_NAMES.filter((column) => unitsIn(groups, column).length > 1);
  const leftOut = useSession((session) => scopeCaution(session, options.scope));
  // One line stands for the sentences about units, which the dialog has in full.
  const cautions = [...remarksBeyondUnits(covered, options), ...(leftOut ? [leftOut] : [])];
  const hasMeasurements = useSession(({ figure }) => Boolean(figure.measurements?.length));
  const obstacle = exportObstacle(tables);
  const hasHidden = tables.some((table) => table.series.some(({ series, rows }) => !series.visible && rows.length > 0));
  return (
    <div className="export-buttons stack">
      <div className="export-checks stack" role="region" aria-label="Before you export">
        <QueueCount />
        <ScrollList className="export-cautions stack" tabIndex={0}>
          {obstacle && tables.length > 1 && tables.some(countRows) && <Message kind="warning">{obstacle}</Message>}
          {covered.unset.map((caution) => (
            <Message key={caution} kind="warning">
              {caution}
            </Message>
          ))}
          {mixed.length > 0 && (
            <Message kind="warning">
              The units of {mixed.join(' and ')} differ.{' '}
              <button type="button" className="link" onClick={() => showDataSet('units')}>
                {unitChoices(groups).some(({ chosen }) => !chosen) ? 'Convert…' : 'Show…'}
              </button>
            </Message>
          )}
          {cautions.map((caution, k) => (
            <Message key={k} kind="warning">
              {caution}
            </Message>
          ))}
          {hasHidden && <Message kind="note">Hidden series are exported too.</Message>}
        </ScrollList>
      </div>
      <div className="row">
        <Button
          look="primary"
          icon={Download}
          disabled={obstacle !== undefined}
          title={obstacle}
          aria-keyshortcuts="Control+E"
          onClick={() => void downloadExport('csv')}
        >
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
        <Menu icon={ChevronUp} aria-label="Other formats" title="Other formats">
          {OTHER_FORMATS.map(([name, title, detail]) => (
            <MenuItem
              key={name}
              detail={detail}
              disabled={obstacle !== undefined}
              onClick={() => void downloadExport(name)}
            >
              {title}
            </MenuItem>
          ))}
          <MenuItem detail="A row for each comparison with a control" onClick={() => showDataSet('metafor')}>
            For metafor…
          </MenuItem>
          <MenuItem detail="ID, TIME and DV" onClick={() => showDataSet('nonmem')}>
            For NONMEM…
          </MenuItem>
          <MenuItem detail="The figure with the points over it" onClick={() => void exportPicture()}>
            PNG picture
          </MenuItem>
          {hasMeasurements && (
            <MenuItem detail="Distances, angles and areas, as CSV" onClick={() => void downloadExport('measurements')}>
              Measurements
            </MenuItem>
          )}
        </Menu>
      </div>
    </div>
  );
}
