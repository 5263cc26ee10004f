import { AXIS_NAMES, type AxisName } from '../../../../core/project/document.ts';
import type { FoundAxes } from '../../../../core/project/found.ts';
import { toScreen, type View } from '../../../ui/view.ts';
import { useSession } from '../../../store/editor.ts';
import { useViewport } from '../../../store/viewport.ts';
import { TextInput } from '../../../ui/TextInput.tsx';
import { correctTick } from './accepting.ts';
import { offersFor, useReading } from './state.ts';

/** Outlines the plot on offer, and shows each value inside it, across the axis from the label that it was read from. */
export function OfferedTicks() {
  const session = useSession((session) => session);
  const { shown } = offersFor(session, useReading());
  const view = useViewport(({ view }) => view);
  if (!shown || session.tool !== 'select') return null;
  const outline = shown.corners.map((corner) => toScreen(view, corner)).map(({ sx, sy }) => `${sx},${sy}`);
  return (
    <div className="offered-ticks" role="group" aria-label="Values read">
      <svg aria-hidden>
        <polygon points={outline.join(' ')} />
      </svg>
      {AXIS_NAMES.map((name) => (
        <Ticks key={name} offer={shown} name={name} view={view} />
      ))}
    </div>
  );
}

function Ticks({ offer, name, view }: { offer: FoundAxes; name: AxisName; view: View }) {
  const { ticks, scale } = offer[name];
  return ticks.map((tick, index) => {
    const { sx, sy } = toScreen(view, tick);
    return (
      <div key={index} className={`tick ink-${name}`} style={{ left: sx, top: sy }}>
        <TextInput
          aria-label={`${name.toUpperCase()} tick ${index + 1}`}
          aria-invalid={scale !== 'category' && tick.text !== '' && tick.value === null}
          placeholder="?"
          data-draft
          value={tick.text}
          onText={(text) => correctTick(offer, name, index, text)}
        />
      </div>
    );
  });
}
