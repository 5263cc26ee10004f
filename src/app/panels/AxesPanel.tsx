import { RotateCcw, Ruler } from 'lucide-react';
import { fitsBadly, suspectSkew } from '../../core/project/cautions.ts';
import { AXIS_NAMES, type Axes } from '../../core/project/document.ts';
import { setAlignment } from '../../core/project/edits/axes.ts';
import type { Table } from '../../core/project/table.ts';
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
  const table = useSession(({ table }) => table);
  const { axes, calibration, problems } = table;
  const isPlacing = useSession(({ tool }) => tool === 'calibrate');
  const hasMarks = marksOf(axes).length > 0;
  const needsFix = problems.length > 0 || AXIS_NAMES.some((name) => fitsBadly(calibration, axes[name]));
  const status = needsFix ? 'needs a fix' : calibration ? `${axes.x.scale} × ${axes.y.scale}` : 'not set';
  return (
    <Step number={1} title="Axes" status={status} isDone={calibration !== undefined && !needsFix}>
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
      <TiltNote table={table} />
    </Step>
  );
}

/** Less than this, in degrees, is not worth a word. */
const NOTABLE_TILT = 0.2;

function TiltNote({ table }: { table: Table }) {
  if (!table.calibration) return null;
  const { tilts, followsTilt } = table.calibration;
  const largest = Math.max(Math.abs(tilts.x), Math.abs(tilts.y));
  const skew = suspectSkew(table);
  if (skew !== undefined) {
    return (
      <Message kind="warning">
        The axes are skewed by {skew.toFixed(1)}°. Under Tilt, say whether the chart is square or follows the marks.
      </Message>
    );
  }
  if (largest < NOTABLE_TILT) return null;
  return (
    <Message kind="note">
      The marks are {largest.toFixed(1)}° off square; the axes {followsTilt ? 'follow them' : 'are kept square'}.
    </Message>
  );
}
