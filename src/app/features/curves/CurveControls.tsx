import { ChevronDown } from 'lucide-react';
import { useMemo, useState } from 'react';
import { strokesOf } from '../../../core/curves/strokes.ts';
import { isRing } from '../../../core/geometry/geometry.ts';
import type { Series } from '../../../core/project/document.ts';
import { counted } from '../../../core/text/format-number.ts';
import { isLine } from '../../../core/project/series/kinds.ts';
import { activeSeriesOf, useSession } from '../../store/editor.ts';
import { Button } from '../../ui/Button.tsx';
import { Menu, MenuItem } from '../../ui/Menu.tsx';
import { cleanUp, closeLoop, joinCurve, joinOwnStrokes, resample, simplify, snapToSeries } from './actions.ts';
import { areaText } from './area.ts';
import { Doubts } from './Doubts.tsx';
import { PixelField } from './PixelField.tsx';

export function CurveControls() {
  const series = useSession((session) => activeSeriesOf(session)?.series);
  const all = useSession(({ figure }) => figure.series);
  // In a low window, Snap X needs the room.
  const [startsOpen] = useState(() => matchMedia('(height >= 850px)').matches);
  if (!series?.points.size()) return null;
  const strokes = strokesOf(series);
  const isClosed = strokes.every(isRing);
  const others = all.filter((each) => each !== series && each.points.size());
  const joinable = others.filter((other) => isLine(other) && other.axesId === series.axesId);
  return (
    <section className="fold stack" aria-label="Curve">
      <Doubts key={series.id} series={series} />
      <details open={startsOpen && !series.survival}>
        <summary className="row">
          <h3>Curve</h3>
          <span className="muted">
            {counted(strokes.length, isClosed ? 'loop' : 'part')}
            {isClosed && <Area series={series} />}
          </span>
          <ChevronDown className="chevron" size={14} aria-hidden />
        </summary>
        <div className="curve-actions">
          <Button title="Remove spikes and slivers, and close small gaps" onClick={() => cleanUp(series)}>
            Clean up
          </Button>
          <Button title="Drop the points that the shape does not need" onClick={() => simplify(series)}>
            Simplify
          </Button>
          <Button title="Space the points evenly along the curve" onClick={() => resample(series)}>
            Resample
          </Button>
          {others.length > 0 && (
            <Menu text="Snap to series" title="Follow another series where it runs close">
              {others.map((other) => (
                <MenuItem key={other.id} onClick={() => snapToSeries(series, other)}>
                  {other.name}
                </MenuItem>
              ))}
            </Menu>
          )}
          {(!isClosed || joinable.length > 0) && (
            <Menu text="Join" title="Join parts or curves, or close a loop">
              {strokes.length > 1 && (
                <MenuItem detail="Bridge every gap with a straight line" onClick={() => joinOwnStrokes(series)}>
                  Join parts
                </MenuItem>
              )}
              {!isClosed && (
                <MenuItem detail="Join the end to the start, and show the area" onClick={() => closeLoop(series)}>
                  Close loop
                </MenuItem>
              )}
              {joinable.map((other) => (
                <MenuItem key={other.id} onClick={() => joinCurve(series, other)}>
                  Join with {other.name}
                </MenuItem>
              ))}
            </Menu>
          )}
        </div>
        <div className="row spread">
          <PixelField label="Within" title="How far Clean up, Simplify and Snap to series reach" setting="tolerance" />
          <PixelField label="Resample step" title="The distance between resampled points" setting="spacing" />
        </div>
      </details>
    </section>
  );
}

function Area({ series }: { readonly series: Series }) {
  const axes = useSession(({ table }) => table.axes);
  const calibration = useSession(({ table }) => table.calibration);
  // Noding a long loop at every step of a drag would slow it.
  const isDragging = useSession(({ history }) => history.gesture === 'drag');
  const text = useMemo(
    () => (isDragging ? '…' : areaText(strokesOf(series), axes, calibration)),
    [isDragging, series, axes, calibration],
  );
  return (
    <>
      , area <output aria-label="Area">{text}</output>
    </>
  );
}
