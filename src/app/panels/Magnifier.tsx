import { useMemo, useRef, useState } from 'react';
import { Stage } from 'react-konva/lib/ReactKonvaCore';
import { axisLabel } from '../../core/project/document.ts';
import { formatX, formatY } from '../../core/project/table.ts';
import { Scene } from '../canvas/Scene.tsx';
import { centredOn, type Size } from '../canvas/view.ts';
import { useSession } from '../store/editor.ts';
import { useViewport } from '../store/viewport.ts';
import { useResize } from '../ui/use-resize.ts';

/** Times the zoom of the main canvas. */
const MAGNIFICATION = 5;

export function Magnifier() {
  const session = useSession((session) => session);
  const focus = useViewport(({ focus }) => focus);
  const scale = useViewport(({ view }) => view.scale) * MAGNIFICATION;
  const lens = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState<Size>({ width: 0, height: 0 });
  useResize(lens, setSize);
  const view = useMemo(() => focus && centredOn(focus, scale, size), [focus, scale, size]);
  const { axes, read } = session.table;
  const reading = focus && read(focus, false);

  return (
    <section className="magnifier" aria-label="Magnifier">
      <div ref={lens} className={view ? 'lens crosshair' : 'lens'}>
        {view ? (
          <Stage width={size.width} height={size.height} listening={false}>
            <Scene session={session} view={view} showsGrid={false} withLabels={false} />
          </Stage>
        ) : (
          <p className="placeholder">Point at the chart to magnify it.</p>
        )}
      </div>
      <dl className="readout">
        <Readout name={axisLabel(axes, 'x')} value={reading && formatX(reading)} />
        <Readout name={axisLabel(axes, 'y')} value={reading && formatY(reading)} />
        <Readout name="pixel" value={focus && `${focus.px.toFixed(1)}, ${focus.py.toFixed(1)}`} />
      </dl>
    </section>
  );
}

function Readout({ name, value }: { name: string; value?: string }) {
  return (
    <div>
      <dt>{name}</dt>
      <dd>{value || '–'}</dd>
    </div>
  );
}
