import { RotateCcw, Ruler } from 'lucide-react';
import type { Calibration } from '../../core/axes/xy.ts';
import { AXIS_NAMES, type Axes } from '../../core/project/document.ts';
import { setAlignment } from '../../core/project/edits/axes.ts';
import { axisShortOfMarks, marksOf, restartCalibration, startPlacingMarks } from '../actions/marks.ts';
import { applyEdit, useSession } from '../store/editor.ts';
import { Button } from '../ui/Button.tsx';
import { Dropdown } from '../ui/choices.tsx';
import { Message } from '../ui/Message.tsx';
import { AxisFields } from './AxisFields.tsx';
import { Step } from './Step.tsx';

const ALIGNMENTS: readonly (readonly [Axes['alignment'], string])[] = [
  ['auto', 'Automatic'],
  ['square', 'Square to image'],
  ['free', 'Follow the marks'],
];

export function AxesPanel() {
  const { axes, calibration, problems } = useSession(({ table }) => table);
  const isPlacing = useSession(({ tool }) => tool === 'calibrate');
  const hasMarks = marksOf(axes).length > 0;
  const status = calibration ? `${axes.x.scale} × ${axes.y.scale}` : problems.length ? 'needs a fix' : 'not set';
  return (
    <Step number={1} title="Axes" status={status} isDone={calibration !== undefined}>
      {axisShortOfMarks(axes) && !isPlacing && (
        <>
          <p className="muted">Click two ticks on each axis, then type their values.</p>
          <Button look="primary" icon={Ruler} onClick={() => startPlacingMarks()}>
            Set axes by hand
          </Button>
        </>
      )}
      {(hasMarks || isPlacing) && AXIS_NAMES.map((name) => <AxisFields key={name} name={name} />)}
      {hasMarks && (
        <div className="row spread inline-fields">
          <Dropdown
            label="Tilt"
            value={axes.alignment}
            options={ALIGNMENTS}
            onChange={(value) => applyEdit(setAlignment(axes.id, value))}
          />
          <Button
            look="quiet"
            icon={RotateCcw}
            title="Place the marks anew. Points are kept."
            onClick={restartCalibration}
          >
            Start over
          </Button>
        </div>
      )}
      {calibration && <TiltNote calibration={calibration} />}
    </Step>
  );
}

/** Less than this, in degrees, is not worth a word. */
const NOTABLE_TILT = 0.2;
/** Axes whose tilts differ by more than this are skewed, which a misplaced mark explains more often than the chart. */
const NOTABLE_SKEW = 1.5;

function TiltNote({ calibration: { tilts, followsTilt } }: { calibration: Calibration }) {
  const largest = Math.max(Math.abs(tilts.x), Math.abs(tilts.y));
  const skew = Math.abs(tilts.x - tilts.y);
  if (largest < NOTABLE_TILT) return null;
  if (!followsTilt)
    return <Message kind="note">The marks are {largest.toFixed(1)}° off square; the axes are kept square.</Message>;
  if (skew < NOTABLE_SKEW) return <Message kind="note">Following the chart’s tilt of {largest.toFixed(1)}°.</Message>;
  return (
    <Message kind="warning">
      The axes are skewed by {skew.toFixed(1)}°. If the chart is upright, set Tilt to “Square to image”.
    </Message>
  );
}
