import { groups } from 'd3-array';
import { Check } from 'lucide-react';
import { Fragment, type MouseEvent } from 'react';
import { type Series } from '../../../core/project/document.ts';
import { Y_AXIS_DOUBTS } from '../../../core/project/finds/found.ts';
import { counted } from '../../../core/text/format-number.ts';
import { described } from '../../../core/project/series/kinds.ts';
import { SeriesSymbol } from '../../canvas/SeriesSymbol.tsx';
import type { Proposed } from '../../store/proposal/state.ts';
import { send, useProposal } from '../../store/proposal/store.ts';
import { useLighting } from '../../store/spotlight.ts';
import { Button } from '../../ui/Button.tsx';
import { Segmented } from '../../ui/choices.tsx';
import { Message } from '../../ui/Message.tsx';
import { acceptProposal, chooseYAxis } from './accepting.ts';

const SIDES = [
  ['left', 'Left Y'],
  ['right', 'Right Y'],
] as const;

export function SeriesProposal({ proposed }: { readonly proposed: readonly Proposed[] }) {
  const gaps = useProposal(({ series }) => series.gaps);
  const ticked = proposed.filter(({ isTicked }) => isTicked).length;
  const panels = groups(proposed, ({ panel }) => panel);
  function accept({ currentTarget }: MouseEvent): void {
    // The list goes, and what took its place would be out of sight above.
    currentTarget.closest('.scroller')?.scrollTo(0, 0);
    acceptProposal(proposed);
  }
  return (
    <section className="series-proposal stack" aria-label="Series found">
      <div className="row">
        <Button look="primary" className="wide" icon={Check} disabled={!ticked} onClick={accept}>
          Accept {ticked < proposed.length && `${ticked} of `}
          {proposed.length} series
        </Button>
        <Button onClick={() => send({ type: 'dismissed' })}>Dismiss</Button>
      </div>
      {panels.map(([{ name }, own], key) => (
        <Fragment key={key}>
          {panels.length > 1 && <h3 title={name}>{name}</h3>}
          <ul>
            {own.map((each) => (
              <Row key={each.series.id} proposed={each} />
            ))}
          </ul>
        </Fragment>
      ))}
      {gaps.map((gap) => (
        <Message key={gap} kind="warning">
          {gap}
        </Message>
      ))}
    </section>
  );
}

const confidenceInWords = ({ confidence }: Series) =>
  confidence === undefined
    ? undefined
    : `About ${Math.round(100 * confidence)}% of series like this are right as found.`;

function Row({ proposed }: { readonly proposed: Proposed }) {
  const { series, panel, isTicked, isOnSecondY } = proposed;
  const reasons = [...new Set(series.doubts?.map(({ reason }) => reason))];
  const side = reasons.includes(Y_AXIS_DOUBTS.undecided) ? undefined : isOnSecondY ? 'right' : 'left';
  return (
    <li {...useLighting(series.id)}>
      <label className="checkbox">
        <input
          type="checkbox"
          checked={isTicked}
          onChange={({ target }) =>
            send({ type: 'series changed', which: proposed, changes: { isTicked: target.checked } })
          }
        />
        <SeriesSymbol series={series} />
        <span className="name">{series.name}</span>
        <span className="muted" title={confidenceInWords(series)}>
          {described(series)}
        </span>
      </label>
      {reasons.length > 0 && (
        <p className="reasons" title={reasons.join('\n')}>
          {reasons[0]} {reasons.length > 1 && `And ${counted(reasons.length - 1, 'more doubt')}.`}
        </p>
      )}
      {panel.hasSecondY && (
        <Segmented
          label={`Y axis of ${series.name}`}
          value={side}
          options={SIDES}
          onChange={(chosen) => chooseYAxis(proposed, chosen === 'right')}
        />
      )}
    </li>
  );
}
