import { ChevronUp, Copy, Download } from 'lucide-react';
import { useShallow } from 'zustand/react/shallow';
import { hasNoPoints } from '../../../core/project/document.ts';
import { countRows, type Table } from '../../../core/project/table/table.ts';
import type { ExportFormatName } from '../../../formats/export/formats.ts';
import { sheetOmissions } from '../../../formats/export/omissions.ts';
import { useSession } from '../../store/editor.ts';
import { usePreferences } from '../../store/preferences.ts';
import { Button } from '../../ui/Button.tsx';
import { Menu, MenuItem } from '../../ui/Menu.tsx';
import { Message } from '../../ui/Message.tsx';
import { ScrollList } from '../../ui/ScrollList.tsx';
import { UnsureSeries } from '../doubts/UnsureSeries.tsx';
import { Lacks } from '../snap/Lacks.tsx';
import { copyTable, downloadExport, exportObstacle, exportPicture } from './actions.ts';
import { cautionsInScope } from './coverage.ts';
import { useExportedTables } from './ExportPanel.tsx';

const OTHER_FORMATS: readonly (readonly [ExportFormatName, string, string])[] = [
  ['xlsx', 'Excel workbook', 'Typed cells, and a sheet for each figure'],
  ['tsv', 'TSV', 'Tab-separated text'],
  ['json', 'JSON', 'Full precision, with pixels and axes'],
  ['wpd', 'WebPlotDigitizer JSON', 'Load it there over the same image'],
  ['report', 'Report', 'One HTML file of evidence, for a supplement'],
];

/** Stays in sight however far the steps are scrolled. */
export function ExportButtons() {
  const tables = useExportedTables();
  const options = usePreferences();
  const cautions = [
    ...sheetOmissions(tables, options),
    ...useSession(useShallow((session) => cautionsInScope(session, options.scope))),
  ];
  const hasMeasurements = useSession(({ figure }) => Boolean(figure.measurements?.length));
  const obstacle = exportObstacle(tables);
  const hasHidden = tables.some((table) => table.series.some(({ series, rows }) => !series.visible && rows.length > 0));
  return (
    <div className="export-buttons stack">
      <ScrollList className="export-cautions stack" role="region" aria-label="Before you export" tabIndex={0}>
        {obstacle && tables.length > 1 && tables.some(countRows) && <Message kind="warning">{obstacle}</Message>}
        {cautions.map((caution, k) => (
          <Message key={k} kind="warning">
            {caution}
          </Message>
        ))}
        <BlankFigures tables={tables} />
        <UnsureSeries tables={tables} />
        <Lacks tables={tables} />
        {hasHidden && <Message kind="note">Hidden series are exported too.</Message>}
      </ScrollList>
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
          <MenuItem detail="The figure with the points over it" onClick={() => void exportPicture()}>
            PNG picture
          </MenuItem>
          <MenuItem
            detail="Distances, angles and areas, as CSV"
            disabled={!hasMeasurements}
            onClick={() => void downloadExport('measurements')}
          >
            Measurements
          </MenuItem>
        </Menu>
      </div>
    </div>
  );
}

function BlankFigures({ tables }: { readonly tables: readonly Table[] }) {
  const figures = useSession(({ history }) => history.present.figures);
  const blank = figures.filter(
    (figure) => hasNoPoints(figure) && tables.some(({ axes }) => figure.axes.includes(axes)),
  );
  if (!blank.length || !tables.some(countRows)) return null;
  const names = new Intl.ListFormat('en-GB').format(blank.map(({ name }) => `“${name}”`));
  return <Message kind="warning">No points yet in {names}.</Message>;
}
