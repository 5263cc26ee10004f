import { ScanSearch } from 'lucide-react';
import { useState } from 'react';
import { oneTableAPlot } from '../../../core/project/panels.ts';
import { activeSeriesOf, useSession } from '../../store/editor.ts';
import { Button } from '../../ui/Button.tsx';
import { Checkbox } from '../../ui/choices.tsx';
import { Message } from '../../ui/Message.tsx';
import { Spinner } from '../../ui/Spinner.tsx';
import { useLookingText } from '../../worker/looking.ts';
import { Review } from './Review.tsx';
import { ROUTES } from './routes.ts';
import { useExtraction } from './state.ts';

const finding = () => import('./find-all.ts');

export function FindAll() {
  const progress = useExtraction(({ findingAll }) => findingAll);
  const looking = useLookingText();
  const isNext = useSession(
    ({ table }) => table.calibration !== undefined && !table.series.some(({ rows }) => rows.length),
  );
  const hasPanels = useSession((session) => oneTableAPlot(session).length > 1);
  const toReview = useExtraction(({ toReview }) => toReview);
  // After an undo, a blank series that the search had filled is still there.
  const found = useSession(({ figure }) => figure.series).filter(({ id, route }) => route && toReview?.includes(id));
  const route = useSession((session) => activeSeriesOf(session)?.series.route);
  const [inEveryPanel, setInEveryPanel] = useState(true);
  if (progress) {
    return (
      <div className="row spread finding">
        <Spinner text={looking ?? progress} />
        <Button onClick={() => void finding().then(({ stopFinding }) => stopFinding())}>Stop</Button>
      </div>
    );
  }
  if (found.length) return <Review found={found} />;
  return (
    <>
      <div className="row">
        <Button
          look={isNext ? 'primary' : 'plain'}
          className="finding wide"
          icon={ScanSearch}
          onClick={() => void finding().then(({ findAllSeries }) => findAllSeries(hasPanels && inEveryPanel))}
        >
          Find all series
        </Button>
        {hasPanels && <Checkbox label="In every panel" value={inEveryPanel} onChange={setInEveryPanel} />}
      </div>
      {route && (
        <Message kind="note">
          {ROUTES[route]}
          {route === 'vector' && ', which are exact'}.
        </Message>
      )}
    </>
  );
}
