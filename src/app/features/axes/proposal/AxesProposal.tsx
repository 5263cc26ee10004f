import { Check, ChevronLeft, ChevronRight, ScanSearch } from 'lucide-react';
import { AXIS_NAMES } from '../../../../core/project/document.ts';
import type { FoundAxes, FoundAxis } from '../../../../core/project/found.ts';
import { useSession } from '../../../store/editor.ts';
import { Button, IconButton } from '../../../ui/Button.tsx';
import { Message } from '../../../ui/Message.tsx';
import { Spinner } from '../../../ui/Spinner.tsx';
import { UnevenOffer } from '../UnevenOffer.tsx';
import { acceptOffers } from './accepting.ts';
import { awaitsMarks, doubtsIn, offersFor, useReading } from './state.ts';
import { reading } from './watch.ts';

/** Keeps its height from start to finish, so that nothing moves under a pointer that is on its way to a button. */
export function AxesProposal() {
  const session = useSession((session) => session);
  const state = useReading();
  if (!awaitsMarks(session.table.axes) || session.tool === 'calibrate') return null;
  const { open, shown } = offersFor(session, state);
  return (
    <section className="proposal stack" aria-label="Automatic axes">
      {shown ? <Offer shown={shown} open={open} /> : <Waiting />}
    </section>
  );
}

function Waiting() {
  const { progress, failure, plots } = useReading();
  if (progress) {
    return (
      <>
        <Spinner text={progress} />
        <progress aria-label="Progress" />
        <Button onClick={() => void reading().then(({ stopReading }) => stopReading())}>Stop reading</Button>
      </>
    );
  }
  const idle = plots.length ? 'No further panel was found.' : 'Plotsnap can find the ticks and read their labels.';
  return (
    <>
      <Message kind="note">{failure ?? idle}</Message>
      <Button icon={ScanSearch} onClick={() => void reading().then(({ readAxes }) => readAxes())}>
        {(failure ?? plots.length) ? 'Look again' : 'Read the axes'}
      </Button>
    </>
  );
}

function Offer({ shown, open }: { shown: FoundAxes; open: readonly FoundAxes[] }) {
  const doubts = doubtsIn(shown);
  const uneven = AXIS_NAMES.flatMap((name) => shown[name].uneven ?? []);
  const offersUneven = doubts.length > 0 && uneven.length > 0;
  const index = open.indexOf(shown);
  const step = (by: number) => useReading.setState({ picked: open.at((index + by) % open.length)?.corners });
  return (
    <>
      <dl>
        <AxisSummary name="X" axis={shown.x} />
        <AxisSummary name="Y" axis={shown.y} />
        {shown.secondY && <AxisSummary name="Y2" axis={shown.secondY} />}
      </dl>
      {[...new Set(doubts)].map((doubt) => (
        <Message key={doubt} kind="warning">
          {doubt}
        </Message>
      ))}
      {shown.remark && <Message kind="note">{shown.remark}</Message>}
      {offersUneven && <UnevenOffer scales={uneven} onTake={() => acceptOffers([shown], { withUnevenScales: true })} />}
      <Button
        look={doubts.length && !offersUneven ? 'primary' : 'plain'}
        icon={Check}
        onClick={() => acceptOffers([shown])}
      >
        {doubts.length ? 'Use the marks, type the values' : 'Use these axes'}
      </Button>
      {open.length > 1 && (
        <div className="row spread">
          <div className="row tight">
            <IconButton icon={ChevronLeft} label="Previous panel" onClick={() => step(-1)} />
            Panel {index + 1} of {open.length}
            <IconButton icon={ChevronRight} label="Next panel" onClick={() => step(1)} />
          </div>
          <Button onClick={() => acceptOffers(open)}>Use all {open.length}</Button>
        </div>
      )}
    </>
  );
}

function AxisSummary({ name, axis: { scale, title, ticks } }: { name: string; axis: FoundAxis }) {
  const read = ticks.filter(({ text }) => text);
  const range = read.length > 1 ? `${read[0].text} to ${read[read.length - 1].text}` : 'values needed';
  const summary = [scale === 'linear' ? range : `${range}, ${scale === 'category' ? 'categories' : scale}`, title];
  return (
    <div>
      <dt className={`ink-${name[0].toLowerCase()}`}>{name}</dt>
      <dd title={summary.filter(Boolean).join(' · ')}>
        {summary[0]} <span className="muted">{title}</span>
      </dd>
    </div>
  );
}
