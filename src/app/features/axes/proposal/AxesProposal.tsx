import { Check, ChevronLeft, ChevronRight, ScanSearch } from 'lucide-react';
import { AXIS_NAMES } from '../../../../core/project/document.ts';
import type { FoundAxes, FoundAxis } from '../../../../core/project/finds/found.ts';
import { viewKey } from '../../../picture/pictures.ts';
import { currentSession, useSession } from '../../../store/editor.ts';
import { awaitsMarks, doubtsIn, offersFor } from '../../../store/proposal/state.ts';
import { send, useProposal } from '../../../store/proposal/store.ts';
import { Button, IconButton } from '../../../ui/Button.tsx';
import { Message } from '../../../ui/Message.tsx';
import { Spinner } from '../../../ui/Spinner.tsx';
import { UnevenOffer } from '../UnevenOffer.tsx';
import { acceptOffers } from './accepting.ts';

export function AxesProposal() {
  const session = useSession((session) => session);
  const state = useProposal(({ axes }) => axes);
  if (!awaitsMarks(session.table.axes) || session.tool === 'calibrate') return null;
  const { open, shown } = offersFor(session, state);
  return (
    <section className="proposal stack" aria-label="Automatic axes">
      {shown ? <Offer shown={shown} open={open} /> : <Waiting />}
    </section>
  );
}

function Waiting() {
  const axes = useProposal(({ axes }) => axes);
  if (axes.stage === 'reading') {
    return (
      <>
        <Spinner text="Reading the axes…" />
        <progress aria-label="Progress" />
        <Button onClick={() => send({ type: 'stop asked' })}>Stop reading</Button>
      </>
    );
  }
  const none = axes.offers.length ? 'No further panel was found.' : 'No X and Y axes were found in this figure.';
  const outcome = axes.stage === 'read' ? none : axes.failure && `Could not read the axes. ${axes.failure}`;
  return (
    <>
      <Message kind="note">{outcome ?? 'Plotsnap can find the ticks and read their labels.'}</Message>
      <Button icon={ScanSearch} onClick={() => send({ type: 'reading asked', view: viewKey(currentSession().figure) })}>
        {outcome ? 'Look again' : 'Read the axes'}
      </Button>
    </>
  );
}

function Offer({ shown, open }: { shown: FoundAxes; open: readonly FoundAxes[] }) {
  const doubts = doubtsIn(shown);
  const uneven = AXIS_NAMES.flatMap((name) => shown[name].uneven ?? []);
  const offersUneven = doubts.length > 0 && uneven.length > 0;
  const index = open.indexOf(shown);
  const step = (by: number) => send({ type: 'offer picked', offer: open.at((index + by) % open.length) });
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
