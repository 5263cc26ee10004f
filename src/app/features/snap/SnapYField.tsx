import { useId } from 'react';
import { setSnapText } from '../../../core/project/edits/snap.ts';
import { listError } from '../../../core/snap/snap-list.ts';
import { counted } from '../../../core/text/format-number.ts';
import { snapsByMoving } from '../../../core/project/series/kinds.ts';
import { useSession } from '../../store/editor.ts';
import { Message } from '../../ui/Message.tsx';
import { TextInput } from '../../ui/TextInput.tsx';
import { editLists } from './scope.ts';

const EXAMPLES = { number: 'such as 50', date: 'such as 2020-06', time: 'such as 12:00' };

/** On show only where there is a curve to read, or a list left from one. */
export function SnapYField() {
  const { axes, series, listed, notations, calibration } = useSession(({ table }) => table);
  const [id, errorId] = [useId(), useId()];
  const { text = '', values = [] } = axes.snapY ?? {};
  const hasCurve = series.some((own) => !snapsByMoving(own.series) && own.vertices.length);
  if (!text && (!hasCurve || axes.y.scale === 'category')) return null;
  const error = listError(axes, 'y');
  const offAxis = calibration ? values.length - listed.y.length : 0;
  return (
    <>
      <div className="row snap-y">
        <label htmlFor={id}>Read curves at Y</label>
        <TextInput
          id={id}
          aria-invalid={error !== undefined}
          aria-describedby={error && errorId}
          placeholder={EXAMPLES[notations.y.kind]}
          value={text}
          onText={(typed) => editLists(({ id }) => setSnapText(id, typed, 'y'), { name: 'y', gesture: 'snap y text' })}
        />
      </div>
      {error && (
        <Message kind="error" id={errorId}>
          {error}
        </Message>
      )}
      {offAxis > 0 && (
        <Message kind="warning">Not used: {counted(offAxis, 'value')} that the Y axis cannot show.</Message>
      )}
    </>
  );
}
