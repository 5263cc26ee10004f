import type { CSSProperties } from 'react';
import type { FoundAxes } from '../../../../core/project/finds/found.ts';
import { toScreen } from '../../../ui/view.ts';
import { useSession } from '../../../store/editor.ts';
import { offersFor } from '../../../store/proposal/state.ts';
import { send, useProposal } from '../../../store/proposal/store.ts';
import { useViewport } from '../../../store/viewport.ts';
import { TextInput } from '../../../ui/TextInput.tsx';
import { tickFields, type TickField } from './tick-fields.ts';

/** Outlines the plot on offer, and shows each value inside it, across the axis from the label that it was read from. */
export function OfferedTicks() {
  const session = useSession((session) => session);
  const axes = useProposal(({ axes }) => axes);
  const { shown } = offersFor(session, axes);
  const view = useViewport(({ view }) => view);
  if (!shown || session.tool !== 'select') return null;
  const outline = shown.corners.map((corner) => toScreen(view, corner)).map(({ sx, sy }) => `${sx},${sy}`);
  return (
    <div className="offered-ticks" role="group" aria-label="Values read">
      <svg aria-hidden>
        <polygon points={outline.join(' ')} />
      </svg>
      {tickFields(shown, view).map((field) => (
        <Tick key={`${field.name} ${field.index}`} offer={shown} field={field} />
      ))}
    </div>
  );
}

function Tick({ offer, field }: { offer: FoundAxes; field: TickField }) {
  const { name, index, sx, sy, indent } = field;
  return (
    <label
      className={`tick ink-${name}${field.isFolded ? ' folded' : ''}`}
      style={{ left: sx, top: sy, '--indent': `${indent}px` } as CSSProperties}
    >
      <TextInput
        aria-label={`${name.toUpperCase()} tick ${index + 1}`}
        aria-invalid={field.isInvalid}
        placeholder={field.implied ?? '?'}
        data-draft
        value={field.text}
        onText={(text) => send({ type: 'tick typed', offer, axis: name, index, text })}
      />
    </label>
  );
}
