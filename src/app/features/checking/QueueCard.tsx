import { ChevronDown, ChevronUp, CircleCheck, ListChecks, Trash2, X } from 'lucide-react';
import { useEffect, useState } from 'react';
import type { Series } from '../../../core/project/document.ts';
import { isUnnamed } from '../../../core/project/edits/found.ts';
import { changeSeries } from '../../../core/project/edits/series.ts';
import type { ReviewItem } from '../../../core/project/review/items.ts';
import { awaitsCheck } from '../../../core/project/review/status.ts';
import { SeriesSymbol } from '../../canvas/SeriesSymbol.tsx';
import { applyEdit, useSession } from '../../store/editor.ts';
import { useOpenItem } from '../../store/open-item.ts';
import { useLighting } from '../../store/spotlight.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { TextInput } from '../../ui/TextInput.tsx';
import { choicesFor, type Choice } from './choices.ts';
import { queueOf } from './items.ts';
import { pressInQueue } from './keys.ts';
import {
  accept,
  approveSeries,
  CARD_ID,
  closeQueue,
  discardSeries,
  keyOf,
  NAME_ID,
  openBatch,
  showNext,
  showPrevious,
} from './queue.ts';
import { placeInWords, QueueList } from './QueueList.tsx';

/** The item in hand, and the answers to it. */
export function QueueCard() {
  const { isOpen, item } = useOpenItem();
  const queue = useSession(queueOf);
  const [showsList, setShowsList] = useState(false);
  const projectId = useSession(({ slot }) => slot.id);
  useEffect(() => {
    // Whoever opens a project goes on to choose its tool and its view.
    const waiting = setTimeout(openBatch);
    return () => clearTimeout(waiting);
  }, [projectId]);
  if (!isOpen) return null;
  const position = item ? queue.indexOf(item) : -1;
  return (
    <section
      id={CARD_ID}
      className="queue-card stack"
      aria-label="Review"
      aria-describedby={`${CARD_ID}-text`}
      tabIndex={-1}
      onKeyDown={(event) => event.nativeEvent.isComposing || pressInQueue(event)}
    >
      <div className="row tight">
        <Button
          look="quiet"
          className="small"
          icon={ListChecks}
          title="List them all"
          disabled={!queue.length}
          onClick={() => setShowsList(true)}
        >
          {position < 0 ? `${queue.length} to review` : `${position + 1} of ${queue.length} to review`}
        </Button>
        <IconButton
          icon={ChevronUp}
          label="Previous to review"
          keys="Page Up"
          disabled={!queue.length}
          onClick={showPrevious}
        />
        <IconButton
          icon={ChevronDown}
          label="Next to review"
          keys="Page Down"
          disabled={!queue.length}
          onClick={showNext}
        />
        <IconButton icon={X} label="Close the review" keys="Esc" onClick={closeQueue} />
      </div>
      <div
        id={`${CARD_ID}-text`}
        className={`said ${item?.code === 'settled' ? 'settled' : (item?.harm ?? 'done')}`}
        aria-live="polite"
      >
        {item ? (
          <>
            <h3>{placeInWords(item)}</h3>
            <p>{item.text}</p>
          </>
        ) : (
          <p className="row">
            <CircleCheck size={16} aria-hidden />
            {queue.length ? 'Nothing is left to review in this figure.' : 'Nothing is left to review.'}
          </p>
        )}
      </div>
      {item?.series && !item.choices && <NameField key={item.series.id} item={item} series={item.series} />}
      {item && <Answers key={keyOf(item)} item={item} isQueued={position >= 0} />}
      {showsList && <QueueList queue={queue} onClose={() => setShowsList(false)} />}
    </section>
  );
}

/** A name that was only counted off gives way to the first letter typed, and comes back when the field is emptied. */
function NameField({ item, series }: { readonly item: ReviewItem; readonly series: Series }) {
  const [standIn] = useState(isUnnamed(series) ? series.name : '');
  const { id, name } = series;
  return (
    <div className="row name" {...useLighting(id)}>
      <SeriesSymbol series={series} />
      <TextInput
        id={NAME_ID}
        aria-label="Name of this series"
        placeholder="Type its name"
        value={name === standIn && isUnnamed(series) ? '' : name}
        onText={(text) => applyEdit(changeSeries(id, { name: text || standIn }), { gesture: `name ${id}` })}
      />
      <IconButton
        icon={Trash2}
        label="Delete this series"
        keys="Shift+Delete"
        onClick={() => discardSeries(item, series)}
      />
    </div>
  );
}

const isAboutGap = ({ harm }: ReviewItem) => harm === 'all-missing' || harm === 'series-missing';

function acceptLabel(item: ReviewItem): string {
  if (item.code === 'unchecked') return 'All points are right';
  return isAboutGap(item) ? 'Do without it' : 'Keep as it is';
}

function Answers({ item, isQueued }: { readonly item: ReviewItem; readonly isQueued: boolean }) {
  const { series, code } = item;
  return (
    <div className="answers">
      {(item.accept ?? !isQueued) && (
        <Button
          look={item.accept && isAboutGap(item) ? 'plain' : 'primary'}
          className="small"
          onClick={() => accept(item)}
        >
          {item.accept ? acceptLabel(item) : 'Go on'} <kbd aria-hidden>Enter</kbd>
        </Button>
      )}
      {choicesFor(item).map((choice, k) => (
        <ChoiceButton key={k} choice={choice} number={k + 1} />
      ))}
      {series && awaitsCheck(series) && code !== 'unchecked' && !item.choices && (
        <Button className="small" onClick={() => approveSeries(item, series)}>
          All points are right <kbd aria-hidden>Shift Enter</kbd>
        </Button>
      )}
    </div>
  );
}

function ChoiceButton({
  choice: { label, run, series },
  number,
}: {
  readonly choice: Choice;
  readonly number: number;
}) {
  const lighting = useLighting(series?.id ?? '');
  return (
    <Button className="small" onClick={run} {...(series && lighting)}>
      {series && <SeriesSymbol series={series} />}
      <span>{label}</span> <kbd aria-hidden>{number}</kbd>
    </Button>
  );
}
