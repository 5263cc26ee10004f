import { Plus } from 'lucide-react';
import { countRows } from '../../../core/project/table/table.ts';
import { counted } from '../../../core/text/format-number.ts';
import { cautionsInHand, useSession } from '../../store/editor.ts';
import { Button } from '../../ui/Button.tsx';
import { Slot } from '../../ui/slots.ts';
import { Step } from '../../ui/Step.tsx';
import { startSeries } from './actions.ts';
import { SeriesList } from './SeriesList.tsx';
import { SeriesMenu } from './SeriesMenu.tsx';

export function SeriesPanel() {
  const table = useSession(({ table }) => table);
  const { series, doubts } = useSession(cautionsInHand);
  const hasWarning = series.length + doubts.length > 0;
  const isRead = table.series.some(({ rows, vertices }) => rows !== vertices);
  const points = countRows(table);
  return (
    <Step
      number={2}
      title="Series"
      status={hasWarning ? 'needs a look' : counted(points, isRead ? 'row' : 'point')}
      isDone={points > 0}
      hasWarning={hasWarning}
    >
      <Slot name="above-series" />
      <SeriesList />
      <div className="row series-actions">
        <Slot name="series-actions" />
        <Button className="wide" icon={Plus} aria-keyshortcuts="N" title="New series (N)" onClick={startSeries}>
          New series
        </Button>
        <SeriesMenu />
      </div>
      <Slot name="under-series" />
    </Step>
  );
}
