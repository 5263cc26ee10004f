import { heightOf, widthOf } from '../../../../core/drawing/boxes.ts';
import { boxAround } from '../../../../core/image/region.ts';
import type { FoundAxes } from '../../../../core/project/finds/found.ts';
import { toScreen } from '../../../ui/view.ts';
import { useSession, type ToolName } from '../../../store/editor.ts';
import { offersFor } from '../../../store/proposal/state.ts';
import { send, useProposal } from '../../../store/proposal/store.ts';
import { useViewport } from '../../../store/viewport.ts';
import { TextInput } from '../../../ui/TextInput.tsx';
import { tickFields, type TickField } from './tick-fields.ts';

/** With other tools in hand, the user has chosen to do something else first. */
const TOOLS: readonly ToolName[] = ['select', 'extract', 'pan'];

/** Outlines the plot on offer, and shows each value outside it, in line with the label that it was read from. */
export function OfferedTicks() {
  const session = useSession((session) => session);
  const axes = useProposal(({ axes }) => axes);
  const { shown } = offersFor(session, axes);
  const view = useViewport(({ view }) => view);
  if (!shown || !TOOLS.includes(session.tool)) return null;
  const otherPlots = axes.offers.filter((other) => other !== shown).map(({ corners }) => boxAround(corners));
  const outline = shown.corners.map((corner) => toScreen(view, corner)).map(({ sx, sy }) => `${sx},${sy}`);
  return (
    <div className="offered-ticks" role="group" aria-label="Values read">
      <svg aria-hidden>
        <polygon points={outline.join(' ')} />
      </svg>
      {tickFields(shown, { ...session, otherPlots }, view).map((field) => (
        <Tick key={`${field.name} ${field.index}`} offer={shown} field={field} />
      ))}
    </div>
  );
}

function Tick({ offer, field }: { offer: FoundAxes; field: TickField }) {
  const { name, index, sx, sy, box } = field;
  return (
    <label className={`tick ink-${name}${field.isFolded ? ' folded' : ''}`} style={{ left: sx, top: sy }}>
      <TextInput
        aria-label={`${name.toUpperCase()} tick ${index + 1}`}
        aria-invalid={field.isInvalid}
        placeholder={field.implied ?? '?'}
        style={{ left: box.left - sx, top: box.top - sy, width: widthOf(box), height: heightOf(box) }}
        data-draft
        value={field.text}
        onText={(text) => send({ type: 'tick typed', offer, axis: name, index, text })}
      />
    </label>
  );
}
