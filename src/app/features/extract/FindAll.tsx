import { ScanSearch } from 'lucide-react';
import { together } from '../../../core/project/edits/edit.ts';
import { removeSeries } from '../../../core/project/edits/series.ts';
import { activeSeriesOf, applyEdit, NOTHING_SELECTED, useSession } from '../../store/editor.ts';
import { Button } from '../../ui/Button.tsx';
import { Message } from '../../ui/Message.tsx';
import { Spinner } from '../../ui/Spinner.tsx';
import { useExtraction } from './state.ts';

const finding = () => import('./find-all.ts');

const ROUTES = {
  vector: 'Read from the file’s own paths, which are exact.',
  image: 'Traced from the image’s pixels.',
};

export function FindAll() {
  const progress = useExtraction(({ findingAll }) => findingAll);
  const isNext = useSession(
    ({ table }) => table.calibration !== undefined && !table.series.some(({ rows }) => rows.length),
  );
  if (progress) {
    return (
      <div className="row spread finding">
        <Spinner text={progress} />
        <Button onClick={() => void finding().then(({ stopFinding }) => stopFinding())}>Stop</Button>
      </div>
    );
  }
  return (
    <Button
      look={isNext ? 'primary' : 'plain'}
      className="finding"
      icon={ScanSearch}
      onClick={() => void finding().then(({ findAllSeries }) => findAllSeries())}
    >
      Find all series
    </Button>
  );
}

/** Asks for a look at what was just found. Otherwise says where the active series came from. */
export function Review() {
  const ids = useExtraction(({ toReview }) => toReview);
  const all = useSession(({ table }) => table.series);
  const route = useSession((session) => activeSeriesOf(session)?.series.route);
  const found = all.map(({ series }) => series).filter(({ id }) => ids?.includes(id));
  if (!found.length) return route && <Message kind="note">{ROUTES[route]}</Message>;
  const discard = () =>
    applyEdit(together('discard series', ...found.map(({ id }) => removeSeries(id))), { also: NOTHING_SELECTED });
  return (
    <div className="review stack" role="status">
      <p>
        <strong>Found {found.length} series.</strong> {ROUTES[found[0].route ?? 'image']} Check each against the chart,
        and click any that is missing.
      </p>
      <div className="row fill">
        <Button onClick={() => useExtraction.setState({ toReview: undefined })}>Keep</Button>
        <Button onClick={discard}>Discard</Button>
      </div>
    </div>
  );
}
