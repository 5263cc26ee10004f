import { ScanSearch } from 'lucide-react';
import { useState } from 'react';
import { together } from '../../../core/project/edits/edit.ts';
import { removeSeries } from '../../../core/project/edits/series.ts';
import { oneTableAPlot } from '../../../core/project/panels.ts';
import { activeSeriesOf, applyEdit, NOTHING_SELECTED, useSession } from '../../store/editor.ts';
import { inform } from '../../store/notices.ts';
import { Button } from '../../ui/Button.tsx';
import { Checkbox } from '../../ui/choices.tsx';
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
  const hasPanels = useSession((session) => oneTableAPlot(session).length > 1);
  const [inEveryPanel, setInEveryPanel] = useState(true);
  if (progress) {
    return (
      <div className="row spread finding">
        <Spinner text={progress} />
        <Button onClick={() => void finding().then(({ stopFinding }) => stopFinding())}>Stop</Button>
      </div>
    );
  }
  return (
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
  );
}

/** Asks for a look at what was just found. Otherwise says where the active series came from. */
export function Review() {
  const ids = useExtraction(({ toReview }) => toReview);
  const all = useSession(({ figure }) => figure.series);
  const route = useSession((session) => activeSeriesOf(session)?.series.route);
  const found = all.filter(({ id }) => ids?.includes(id));
  if (!found.length) return route && <Message kind="note">{ROUTES[route]}</Message>;
  const discard = () => {
    applyEdit(together('discard series', ...found.map(({ id }) => removeSeries(id))), { also: NOTHING_SELECTED });
    inform(`Discarded ${found.length} series, with any corrections. Undo brings them back.`);
  };
  const panels = new Set(found.map(({ axesId }) => axesId)).size;
  return (
    <div className="review" role="status">
      <strong>Found {found.length} series.</strong>
      <Button className="small" onClick={() => useExtraction.setState({ toReview: undefined })}>
        Keep
      </Button>
      <Button className="small" onClick={discard}>
        Discard
      </Button>
      <p className="muted">
        {ROUTES[found[0].route ?? 'image']} Check each against the chart{panels > 1 && `, in ${panels} panels`}.
      </p>
    </div>
  );
}
