import { suspectSnap } from '../../../core/project/cautions/cautions.ts';
import { changeSeries } from '../../../core/project/edits/series.ts';
import type { SeriesTable, Table } from '../../../core/project/table/table.ts';
import { namedValues } from '../../../core/snap/snap-list.ts';
import { snapsByMoving } from '../../../core/project/series/kinds.ts';
import { applyEdit, useSession } from '../../store/editor.ts';
import { Checkbox } from '../../ui/choices.tsx';
import { Message } from '../../ui/Message.tsx';

/** In a few words, for all the series that have points. */
export function coverageOf({ series, calibration }: Table): string {
  const filled = series.filter(({ vertices }) => vertices.length);
  const unsnapped = filled.filter((own) => !own.series.snaps);
  const lacking = filled.filter((own) => own.series.snaps && own.missing.length + own.missingY.length > 0);
  if (!calibration || !filled.length) return '';
  if (lacking.length) return `${lacking.length} series ${lacking.length > 1 ? 'lack' : 'lacks'} values`;
  return unsnapped.length ? `${unsnapped.length} series not snapped` : 'no value is missing';
}

/** One series' switch, and how well its points meet the list. */
export function SnapCoverage({ table: { series, missing, missingY } }: { table: SeriesTable }) {
  const { notations, calibration } = useSession(({ table }) => table);
  const lacking = [
    missing.length > 0 && namedValues(missing, notations.x),
    missingY.length > 0 && `Y = ${namedValues(missingY, notations.y)}`,
  ].filter(Boolean);
  const status = !series.snaps ? 'not snapped' : lacking.length ? `lacks ${lacking.join('; ')}` : 'has every value';
  return (
    <div className="coverage row spread">
      <Checkbox
        label={`Snap ${series.name}`}
        value={series.snaps}
        onChange={(snaps) => applyEdit(changeSeries(series.id, { snaps }))}
      />
      {calibration && <span className="muted">{status}</span>}
    </div>
  );
}

export function SnapWarnings({ table }: { table: SeriesTable }) {
  const { series, rowsAt } = table;
  const figure = useSession(({ figure }) => figure);
  const whole = useSession(({ table }) => table);
  const doubled = snapsByMoving(series) ? [...rowsAt].filter(([, count]) => count > 1).map(([value]) => value) : [];
  const furthest = suspectSnap(table, whole, figure);
  const whose = whole.series.length > 1 && `${series.name}: `;
  return (
    <>
      {doubled.length > 0 && (
        <Message kind="warning">
          {whose}More than one point at {namedValues(doubled, whole.notations.x)}. All are kept.
        </Message>
      )}
      {furthest !== undefined && (
        <Message kind="warning">
          {whose}Snapping moves a point by {furthest.toFixed(0)} px. Is its X in the list?
        </Message>
      )}
    </>
  );
}
