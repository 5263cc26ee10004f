import { Plus, X } from 'lucide-react';
import { range } from 'd3-array';
import type { KeyboardEvent } from 'react';
import { fitsBadly, isSuspectMark, looksLogarithmic } from '../../core/project/cautions.ts';
import { markName, type Axis, type AxisName, type Mark } from '../../core/project/document.ts';
import { changeAxis, removeMark, setMarkText } from '../../core/project/edits/axes.ts';
import { axisShortOfMarks, markFieldId, marksOf, nextMark, startPlacingMarks } from '../actions/marks.ts';
import { chooseTool, selectMark } from '../actions/selection.ts';
import { applyEdit, currentSession, useSession } from '../store/editor.ts';
import { focusOn } from '../store/viewport.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { Segmented } from '../ui/choices.tsx';
import { Message } from '../ui/Message.tsx';
import { TextInput } from '../ui/TextInput.tsx';

export function AxisFields({ name }: { name: AxisName }) {
  const { axes, problems, calibration } = useSession(({ table }) => table);
  const awaited = useSession((session) => nextMark(session)?.name);
  const axis = axes[name];
  const letter = name.toUpperCase();
  const change = (changes: Partial<Axis>, gesture?: string) =>
    applyEdit(changeAxis(axes.id, name, changes), { gesture });
  const fields = Math.max(2, axis.marks.length + (awaited === markName(name, axis.marks.length) ? 1 : 0));
  const hasExtras = axis.marks.length > 2;
  return (
    <div className={`axis axis-${name}`} role="group" aria-label={`${letter} axis`}>
      <div className="row">
        <h3>{letter} axis</h3>
        <Button
          look="quiet"
          className="small"
          icon={Plus}
          aria-label={`Add ${letter} mark`}
          title="More marks give a better fit, and show a wrong value"
          disabled={axisShortOfMarks(axes) !== undefined}
          onClick={() => startPlacingMarks(name)}
        >
          Mark
        </Button>
        <Segmented
          label={`${letter} scale`}
          value={axis.scale}
          options={[
            ['linear', 'Linear'],
            ['log', 'Log'],
          ]}
          onChange={(scale) => change({ scale })}
        />
      </div>
      <div className={hasExtras ? 'marks listed' : 'marks'}>
        {range(fields).map((index) => (
          <MarkField
            key={index}
            name={markName(name, index)}
            mark={axis.marks.at(index)}
            awaited={awaited}
            withResidual={hasExtras}
          />
        ))}
      </div>
      {axis.marks.map(({ id }, index) => {
        const problem = problems.find(({ markId }) => markId === id);
        return (
          problem && (
            <Message key={id} id={`problem-${id}`} kind="error">
              {markName(name, index)}: {problem.message}
            </Message>
          )
        );
      })}
      {looksLogarithmic(axis) && (
        <Message kind="note">These values suggest a log axis. If it is one, choose Log.</Message>
      )}
      {fitsBadly(calibration, axis) && (
        <Message kind="warning">The marks do not fit one {axis.scale} scale. Check their values and the scale.</Message>
      )}
      <div className="title-and-unit">
        <TextInput
          aria-label={`${letter} title`}
          placeholder="Title"
          value={axis.title}
          onText={(title) => change({ title }, 'title')}
        />
        <TextInput
          aria-label={`${letter} unit`}
          placeholder="Unit"
          value={axis.unit}
          onText={(unit) => change({ unit }, 'unit')}
        />
      </div>
    </div>
  );
}

function MarkField({
  name,
  mark,
  awaited,
  withResidual,
}: {
  name: string;
  mark?: Mark;
  awaited?: string;
  withResidual: boolean;
}) {
  const { axes, problems, calibration } = useSession(({ table }) => table);
  if (!mark) {
    return (
      <div className={name === awaited ? 'mark awaited' : 'mark'}>
        <label>
          <span>{name}</span>
          <input type="text" disabled value="" placeholder={name === awaited ? 'click the chart' : ''} />
        </label>
      </div>
    );
  }
  const isFaulty = problems.some(({ markId }) => markId === mark.id);
  const residual = calibration?.residuals.get(mark.id);
  return (
    <div className="mark">
      <label>
        <span>{name}</span>
        <TextInput
          id={markFieldId(mark.id)}
          value={mark.text}
          placeholder="value"
          title={mark.value === null ? undefined : `Read as ${mark.value}`}
          aria-invalid={isFaulty}
          aria-describedby={isFaulty ? `problem-${mark.id}` : undefined}
          onText={(text) => applyEdit(setMarkText(axes.id, mark.id, text), { gesture: mark.id })}
          onKeyDown={goOnAtEnter}
          onFocus={() => {
            selectMark(mark.id);
            focusOn(mark);
          }}
        />
      </label>
      {withResidual && (
        <>
          <span className={isSuspectMark(calibration, mark.id) ? 'residual suspect' : 'residual'}>
            {residual !== undefined && `${Math.abs(residual).toFixed(1)} px off`}
          </span>
          <IconButton icon={X} label="Remove this mark" onClick={() => applyEdit(removeMark(axes.id, mark.id))} />
        </>
      )}
    </div>
  );
}

/** Enter goes to the next field without a value, and from the last on to adding points. */
function goOnAtEnter({ key, currentTarget }: KeyboardEvent<HTMLInputElement>): void {
  if (key !== 'Enter') return;
  const { axes, calibration } = currentSession().table;
  const blank = marksOf(axes).find(({ value }) => value === null);
  if (blank) document.getElementById(markFieldId(blank.id))?.focus();
  else if (calibration) {
    currentTarget.blur();
    chooseTool('add');
  }
}
