import { Check, CircleSlash, Clock, TriangleAlert } from 'lucide-react';
import { useState } from 'react';
import { reasonToLook, seriesRead } from '../../../core/project/finds/read-figure.ts';
import { counted } from '../../../core/text/format-number.ts';
import { Button } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { Message } from '../../ui/Message.tsx';
import { Spinner } from '../../ui/Spinner.tsx';
import { TextInput } from '../../ui/TextInput.tsx';
import { takeTicked } from './queue.ts';
import { matchesSearch } from './search.ts';
import { changeCharts, changeQueue, isPending, isTicked, type Queue, type QueuedChart } from './state.ts';
import './papers.css';

export default function ChartQueue({ queue }: { readonly queue: Queue }) {
  const { title, charts, progress, failures, hasPages, isAwaited, isKept, answer } = queue;
  const ticked = charts.filter(isTicked);
  const read = ticked.filter((chart) => !isPending(chart)).length;
  const work = progress ?? (read < ticked.length ? `Reading chart ${read + 1} of ${ticked.length}…` : undefined);
  const [search, setSearch] = useState('');
  const shown = charts.filter(({ figure }) => matchesSearch(figure, search));
  const others = charts.filter((chart) => !shown.includes(chart));
  const areAllTicked = ticked.length === charts.length;
  const tickedUnseen = others.filter(isTicked).length;
  function tickOnlyShown(): void {
    changeCharts(others, { isTicked: false });
    changeCharts(shown, { isTicked: true });
  }
  return (
    <Dialog title={title} holdsWork onClose={() => answer()}>
      {(charts.length > 1 || progress) && (
        <div className="chart-search row">
          <TextInput
            aria-label="Search the charts"
            placeholder="Search by name, caption or page"
            data-draft
            value={search}
            onText={setSearch}
          />
          <span className="muted" role="status">
            {others.length > 0 && `${shown.length} of ${counted(charts.length, 'chart')}`}
            {tickedUnseen > 0 && `, and ${tickedUnseen} more ticked`}
          </span>
        </div>
      )}
      <div className="chart-queue stack">
        {failures.map((failure) => (
          <Message key={failure} kind="warning">
            {failure}
          </Message>
        ))}
        <ul aria-label="Charts found">
          {shown.map((chart) => (
            <Card key={chart.figure.id} chart={chart} />
          ))}
        </ul>
        {others.length > 0 && !shown.length && <p className="none muted">No chart matches this search.</p>}
        {!charts.length && !progress && (
          <p className="none muted">No chart was found{hasPages && '. You can still choose a part of a page'}.</p>
        )}
      </div>
      <div className="chart-queue-foot row">
        {others.length > 0 && shown.length > 0 && (
          <Button onClick={tickOnlyShown}>Tick only {shown.length > 1 ? `these ${shown.length}` : 'this one'}</Button>
        )}
        {charts.length > 1 && !others.length && (
          <Button look="quiet" onClick={() => changeCharts(charts, { isTicked: !areAllTicked })}>
            {areAllTicked ? 'Tick none' : 'Tick all'}
          </Button>
        )}
        {hasPages && (
          <Button look="quiet" onClick={() => answer('by hand')}>
            Choose from the pages
          </Button>
        )}
        <span className="work">
          {work && <Spinner text={isAwaited ? `${work} They open when all are read.` : work} />}
        </span>
        {isKept && <span className="muted">Kept in this browser</span>}
        {isAwaited ? (
          <Button onClick={() => takeTicked(queue)}>Open without waiting</Button>
        ) : (
          <Button look="primary" disabled={!ticked.length} onClick={() => changeQueue({ isAwaited: true })}>
            Open {counted(ticked.length, 'chart')}
          </Button>
        )}
      </div>
    </Dialog>
  );
}

function Card({ chart }: { readonly chart: QueuedChart }) {
  const { figure, name, thumbnail } = chart;
  return (
    <li>
      <label>
        <img src={thumbnail} alt="" />
        <span className="checkbox">
          <input
            type="checkbox"
            checked={isTicked(chart)}
            onChange={({ target }) => changeCharts([chart], { isTicked: target.checked })}
          />
          <strong title={figure.name}>{figure.name}</strong>
          {name && <span className="muted">page {figure.page}</span>}
        </span>
      </label>
      <p className="caption muted" title={figure.caption}>
        {figure.caption}
      </p>
      <Status chart={chart} />
    </li>
  );
}

function Status({ chart }: { readonly chart: QueuedChart }) {
  const { readings, failure, isBeingRead } = chart;
  if (isBeingRead) return <Spinner text="Reading…" />;
  const reason = failure ?? (readings && reasonToLook(readings));
  const [look, Icon, text] = reason
    ? ['doubt', TriangleAlert, `Needs a look. ${reason}`]
    : !readings
      ? ['muted', Clock, isTicked(chart) ? 'Waiting' : 'Not read']
      : readings.length
        ? ['done', Check, `Done: ${seriesRead(readings).length} series`]
        : ['muted', CircleSlash, 'No axes found'];
  return (
    <p className={`status row ${look}`} title={text}>
      <Icon size={15} aria-hidden />
      <span>{text}</span>
    </p>
  );
}
