import { suspectSnap } from '../../../core/project/cautions/cautions.ts';
import { changeSeries } from '../../../core/project/edits/series.ts';
import type { SeriesTable } from '../../../core/project/table/table.ts';
import { namedValues } from '../../../core/snap/snap-list.ts';
import { snapsByMoving } from '../../../core/project/series/kinds.ts';
import { applyEdit, useSession } from '../../store/editor.ts';
import { Checkbox } from '../../ui/choices.tsx';
import { Message } from '../../ui/Message.tsx';

/** One series' switch, and how well its points meet the list. */
export function SnapCoverage({ table }: { table: SeriesTable }) {
  const { series, rowsAt, missing, missingY } = table;
  const figure = useSession(({ figure }) => figure);
  const whole = useSession(({ table }) => table);
  const notation = whole.notations.x;
  const doubled = snapsByMoving(series) ? [...rowsAt].filter(([, count]) => count > 1).map(([value]) => value) : [];
  const furthest = suspectSnap(table, whole, figure);
  const lacking = [
    missing.length > 0 && namedValues(missing, notation),
    missingY.length > 0 && `Y = ${namedValues(missingY, whole.notations.y)}`,
  ].filter(Boolean);
  const status = !series.snaps ? 'not snapped' : lacking.length ? `lacks ${lacking.join('; ')}` : 'has every value';
  return (
    <div className="coverage">
      <div className="row spread">
        <Checkbox
          label={`Snap ${series.name}`}
          value={series.snaps}
          onChange={(snaps) => applyEdit(changeSeries(series.id, { snaps }))}
        />
        {whole.calibration && <span className="muted">{status}</span>}
      </div>
      {doubled.length > 0 && (
        <Message kind="warning">More than one point at {namedValues(doubled, notation)}. All are kept.</Message>
      )}
      {furthest !== undefined && (
        <Message kind="warning">Snapping moves a point by {furthest.toFixed(0)} px. Is its X in the list?</Message>
      )}
    </div>
  );
}
