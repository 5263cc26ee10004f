import { ScanSearch } from 'lucide-react';
import { useState } from 'react';
import { oneTableAPlot } from '../../../core/project/panels/panels.ts';
import { activeSeriesOf, lacksImage, useSession } from '../../store/editor.ts';
import { send, useProposal } from '../../store/proposal/store.ts';
import { Button } from '../../ui/Button.tsx';
import { Checkbox } from '../../ui/choices.tsx';
import { Message } from '../../ui/Message.tsx';
import { Spinner } from '../../ui/Spinner.tsx';
import { useLookingText } from '../../worker/looking.ts';
import { findAllSeries } from './find-all.ts';
import { SeriesProposal } from './SeriesProposal.tsx';
import { useLookingClosely } from './use-looking-closely.ts';
import { useProposed } from './use-proposed.ts';

const ROUTES = { vector: 'Read from the file’s own paths, which are exact.', image: 'Traced from the image’s pixels.' };

/** The search under way, or what it offers. */
export function Finds() {
  const search = useProposal(({ series }) => series);
  const proposed = useProposed();
  const looking = useLookingText();
  const isLooking = useLookingClosely();
  if (search.stage === 'searching') {
    const count = search.panels.length;
    const progress = count > 1 ? `Searching panel ${search.index + 1} of ${count}…` : 'Finding the series…';
    return (
      <div className="row spread finding">
        <Spinner text={looking ?? progress} />
        <Button onClick={() => send({ type: 'stop asked' })}>Stop</Button>
      </div>
    );
  }
  if (proposed.length) return <SeriesProposal proposed={proposed} />;
  return isLooking && <Spinner text="Looking for the series…" />;
}

export function FindAll() {
  const isSearching = useProposal(({ series }) => series.stage === 'searching');
  const proposed = useProposed();
  const isNext = useSession(
    ({ table }) => table.calibration !== undefined && !table.series.some(({ rows }) => rows.length),
  );
  const hasPanels = useSession((session) => oneTableAPlot(session).length > 1);
  const [inEveryPanel, setInEveryPanel] = useState(true);
  if (useSession(lacksImage) || isSearching || proposed.length) return null;
  return (
    <>
      <Button
        look={isNext ? 'primary' : 'plain'}
        className="wide"
        icon={ScanSearch}
        onClick={() => findAllSeries(hasPanels && inEveryPanel)}
      >
        Find all series
      </Button>
      {hasPanels && <Checkbox label="Find in every panel" value={inEveryPanel} onChange={setInEveryPanel} />}
    </>
  );
}

export function RouteNote() {
  const route = useSession((session) => activeSeriesOf(session)?.series.route);
  return route && <Message kind="note">{ROUTES[route]}</Message>;
}
