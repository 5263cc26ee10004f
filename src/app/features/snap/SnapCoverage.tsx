import type { Notation } from '../../../core/axes/notation.ts';
import { suspectSnap } from '../../../core/project/cautions.ts';
import { changeSeries } from '../../../core/project/edits/series.ts';
import type { SeriesTable } from '../../../core/project/table.ts';
import { applyEdit, useSession } from '../../store/editor.ts';
import { Checkbox } from '../../ui/choices.tsx';
import { Message } from '../../ui/Message.tsx';

const MOST_LISTED = 8;

function listed(values: readonly number[], notation: Notation): string {
  const rest = values.length - MOST_LISTED;
  return (
    values
      .slice(0, MOST_LISTED)
      .map((value) => notation.exact(value))
      .join(', ') + (rest > 0 ? ` and ${rest} more` : '')
  );
}

/** One series' switch, and how well its points meet the list. */
export function SnapCoverage({ table }: { table: SeriesTable }) {
  const { series, rowsAt, missing } = table;
  const figure = useSession(({ figure }) => figure);
  const whole = useSession(({ table }) => table);
  const notation = whole.notations.x;
  const isCalibrated = useSession(({ table }) => table.calibration !== undefined);
  const doubled = series.kind === 'curve' ? [] : [...rowsAt].filter(([, count]) => count > 1).map(([value]) => value);
  const furthest = suspectSnap(table, whole, figure);
  const status = !series.snaps
    ? 'not snapped'
    : missing.length
      ? `lacks ${listed(missing, notation)}`
      : 'has every value';
  return (
    <div className="coverage">
      <div className="row spread">
        <Checkbox
          label={`Snap ${series.name}`}
          value={series.snaps}
          onChange={(snaps) => applyEdit(changeSeries(series.id, { snaps }))}
        />
        {isCalibrated && <span className="muted">{status}</span>}
      </div>
      {doubled.length > 0 && (
        <Message kind="warning">More than one point at {listed(doubled, notation)}. All are kept.</Message>
      )}
      {furthest !== undefined && (
        <Message kind="warning">Snapping moves a point by {furthest.toFixed(0)} px. Is its X in the list?</Message>
      )}
    </div>
  );
}
