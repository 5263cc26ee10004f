import { max, range } from 'd3-array';
import { Check, ChevronDown, ChevronUp, X } from 'lucide-react';
import { useState, type KeyboardEvent } from 'react';
import type { MarkGuide } from '../../../core/axes/calibration.ts';
import { notationOf } from '../../../core/axes/notation.ts';
import { isSuspectMark } from '../../../core/project/cautions/cautions.ts';
import { marksIn, type Axis, type Mark } from '../../../core/project/document.ts';
import { removeMark } from '../../../core/project/edits/axes.ts';
import { blankMarksOf } from '../../../core/axes/marks.ts';
import { returnToCrosshair } from '../../canvas/crosshair.ts';
import { applyEdit, currentSession, settleScales, updateSession, useSession } from '../../store/editor.ts';
import { chooseTool, selectMark } from '../../store/selection.ts';
import { focusOn } from '../../store/viewport.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { TextInput } from '../../ui/TextInput.tsx';
import { markFieldId, nextMark, typeMarkText } from './marks.ts';

/** A longer list folds up to its first and last mark, and any that need a look. */
const MOST_UNFOLDED = 4;

export function MarkList({ guide: { group, needed, name } }: { guide: MarkGuide }) {
  const { axes, problems, calibration } = useSession(({ table }) => table);
  const awaited = useSession((session) => nextMark(session)?.name);
  const selectedId = useSession(({ selectedMarkId }) => selectedMarkId);
  const [isOpen, setOpen] = useState(false);
  // Folding a field away as it is left would move what the pointer is pressing.
  const [lastSelectedId, setLastSelectedId] = useState(selectedId);
  if (selectedId && selectedId !== lastSelectedId) setLastSelectedId(selectedId);
  const marks = marksIn(axes, group);
  const axis = group === 'anchors' ? undefined : axes[group];
  const isCategory = axis?.scale === 'category';
  const isFolded = marks.length > MOST_UNFOLDED && !isOpen;
  const needsLook = ({ id, text }: Mark) =>
    id === lastSelectedId || !text || isSuspectMark(calibration, id) || problems.some(({ markId }) => markId === id);
  const count = Math.max(needed.length, marks.length + (awaited === name(marks.length) ? 1 : 0));
  const shown = range(count).filter(
    (index) => !isFolded || index === 0 || index >= marks.length - 1 || needsLook(marks[index]),
  );
  const isListed = axis !== undefined && marks.length > needed.length && !isFolded;
  const worst = max(marks, ({ id }) => (axis?.piecewise ? undefined : Math.abs(calibration?.residuals.get(id) ?? NaN)));
  if (!count) return null;
  return (
    <>
      <div className={isListed && !isCategory ? 'marks listed' : 'marks'}>
        {shown.map((index) => {
          const mark = marks.at(index);
          if (!axis) return <Anchor key={index} name={name(index)} mark={mark} isAwaited={awaited === name(index)} />;
          if (!mark) return <Unplaced key={index} name={name(index)} isAwaited={awaited === name(index)} />;
          return <MarkField key={index} name={name(index)} mark={mark} axis={axis} isListed={isListed} />;
        })}
      </div>
      {marks.length > MOST_UNFOLDED && (
        <Button
          look="quiet"
          className="small fold"
          icon={isOpen ? ChevronUp : ChevronDown}
          aria-expanded={isOpen}
          onClick={() => setOpen(!isOpen)}
        >
          {marks.length} {isCategory ? 'categories' : 'marks'}
          {worst !== undefined && `, within ${Math.max(worst, 0.1).toFixed(1)} px`}
        </Button>
      )}
    </>
  );
}

function takeUp(mark: Mark): void {
  selectMark(mark.id);
  focusOn(mark);
}

/** Keys would otherwise go on moving the mark, and every value with it. */
function letGo({ id }: Mark): void {
  if (currentSession().selectedMarkId === id) updateSession({ selectedMarkId: undefined });
}

/** Has no value to type, but can be picked, to be nudged or deleted. */
function Anchor({ name, mark, isAwaited }: { name: string; mark?: Mark; isAwaited: boolean }) {
  const isSelected = useSession(({ selectedMarkId }) => mark !== undefined && selectedMarkId === mark.id);
  return (
    <button
      type="button"
      className={isAwaited ? 'anchor awaited' : 'anchor'}
      disabled={!mark}
      aria-pressed={isSelected}
      data-figure-keys
      onClick={mark && (() => takeUp(mark))}
      onBlur={mark && (() => letGo(mark))}
    >
      <span>{name}</span>
      {mark && <Check size={13} aria-hidden />}
      {mark ? 'placed' : isAwaited && 'click it'}
    </button>
  );
}

function Unplaced({ name, isAwaited }: { name: string; isAwaited: boolean }) {
  return (
    <div className={isAwaited ? 'mark awaited' : 'mark'}>
      <label>
        <span>{name}</span>
        <input type="text" disabled value="" placeholder={isAwaited ? 'click the chart' : ''} />
      </label>
    </div>
  );
}

const PLACEHOLDERS: Partial<Record<Axis['scale'], string>> = { category: 'name', date: 'date or time' };

function MarkField({ name, mark, axis, isListed }: { name: string; mark: Mark; axis: Axis; isListed: boolean }) {
  const { axes, problems, calibration } = useSession(({ table }) => table);
  const isFaulty = problems.some(({ markId }) => markId === mark.id);
  const residual = axis.piecewise ? undefined : calibration?.residuals.get(mark.id);
  return (
    <div className="mark">
      <label>
        <span>{name}</span>
        <TextInput
          id={markFieldId(mark.id)}
          value={mark.text}
          placeholder={PLACEHOLDERS[axis.scale] ?? 'value'}
          title={mark.value === null ? undefined : `Read as ${notationOf(axis).exact(mark.value)}`}
          aria-invalid={isFaulty}
          aria-describedby={isFaulty ? `problem-${mark.id}` : undefined}
          onText={(text) => typeMarkText(mark.id, text)}
          onKeyDown={goOnAtEnter}
          onFocus={() => takeUp(mark)}
          onBlur={() => {
            letGo(mark);
            settleScales();
          }}
        />
      </label>
      {isListed && residual !== undefined && (
        <span className={isSuspectMark(calibration, mark.id) ? 'residual suspect' : 'residual'}>
          {Math.abs(residual).toFixed(1)} px off
        </span>
      )}
      {isListed && (
        <IconButton icon={X} label="Remove this mark" onClick={() => applyEdit(removeMark(axes.id, mark.id))} />
      )}
    </div>
  );
}

/** Enter goes to the next field without a value, and from the last on to adding points. */
function goOnAtEnter(event: KeyboardEvent<HTMLInputElement>): void {
  const { key, currentTarget } = event;
  if (key !== 'Enter') return;
  event.preventDefault();
  const { axes, calibration } = currentSession().table;
  const blank = blankMarksOf(axes).at(0);
  if (blank) document.getElementById(markFieldId(blank.id))?.focus();
  else {
    if (calibration) {
      currentTarget.blur();
      chooseTool('add');
    }
    returnToCrosshair();
  }
}
