import { ScanSearch } from 'lucide-react';
import { useState } from 'react';
import { oneTableAPlot } from '../../../core/project/panels.ts';
import { activeSeriesOf, useSession } from '../../store/editor.ts';
import { Button } from '../../ui/Button.tsx';
import { Checkbox } from '../../ui/choices.tsx';
import { Message } from '../../ui/Message.tsx';
import { Spinner } from '../../ui/Spinner.tsx';
import { useLookingText } from '../../worker/looking.ts';
import { SeriesProposal } from './SeriesProposal.tsx';
import { useProposal } from './state.ts';
import { useLookingClosely } from './use-looking-closely.ts';
import { useProposed } from './use-proposed.ts';
import { searching } from './watch.ts';

const ROUTES = { vector: 'Read from the file’s own paths, which are exact.', image: 'Traced from the image’s pixels.' };

export function FindAll() {
  const progress = useProposal(({ progress }) => progress);
  const proposed = useProposed();
  const looking = useLookingText();
  const isLooking = useLookingClosely();
  const isNext = useSession(
    ({ table }) => table.calibration !== undefined && !table.series.some(({ rows }) => rows.length),
  );
  const hasPanels = useSession((session) => oneTableAPlot(session).length > 1);
  const route = useSession((session) => activeSeriesOf(session)?.series.route);
  const [inEveryPanel, setInEveryPanel] = useState(true);
  if (progress) {
    return (
      <div className="row spread finding">
        <Spinner text={looking ?? progress} />
        <Button onClick={() => void searching().then(({ stopSearching }) => stopSearching())}>Stop</Button>
      </div>
    );
  }
  if (proposed.length) return <SeriesProposal proposed={proposed} />;
  return (
    <>
      <div className="row">
        <Button
          look={isNext ? 'primary' : 'plain'}
          className="finding wide"
          icon={ScanSearch}
          onClick={() => void searching().then(({ findAllSeries }) => findAllSeries(hasPanels && inEveryPanel))}
        >
          Find all series
        </Button>
        {hasPanels && <Checkbox label="In every panel" value={inEveryPanel} onChange={setInEveryPanel} />}
      </div>
      {isLooking && <Spinner text="Looking for the series…" />}
      {route && <Message kind="note">{ROUTES[route]}</Message>}
    </>
  );
}
