import { useMemo, useRef, useState } from 'react';
import { Stage } from 'react-konva/lib/ReactKonvaCore';
import { readingColumns } from '../../core/project/table/columns.ts';
import { useSession } from '../store/editor.ts';
import { tableFor } from '../store/panels.ts';
import { useViewport } from '../store/viewport.ts';
import { useResize } from '../ui/use-resize.ts';
import { centredOn, type Size } from '../ui/view.ts';
import { Scene } from './Scene.tsx';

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
  const table = focus ? tableFor(session, focus) : session.table;
  const reading = focus && table?.read(focus, false);
  const values = readingColumns(table ?? session.table).map(({ title, text }) => [title, reading && text(reading)]);
  if (reading?.label) values.unshift(['category', reading.label]);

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
        {focus && table && session.tables.length > 1 && <p className="panel-name">{table.axes.name}</p>}
      </div>
      <dl className="readout">
        {values.map(([name, value], index) => (
          <Readout key={index} name={name} value={value} />
        ))}
        {focus && <Readout className="pixel" name="pixel" value={`${focus.px.toFixed(1)}, ${focus.py.toFixed(1)}`} />}
      </dl>
    </section>
  );
}

function Readout({ name, value, className }: { name?: string; value?: string; className?: string }) {
  return (
    <div className={className}>
      <dt title={name}>{name}</dt>
      <dd>{value || '–'}</dd>
    </div>
  );
}
