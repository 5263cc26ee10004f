import { useId, useState } from 'react';
import { parseValue } from '../../../core/axes/notation.ts';
import type { Table } from '../../../core/project/table/table.ts';
import { Message } from '../../ui/Message.tsx';
import { TextInput } from '../../ui/TextInput.tsx';

interface Props {
  readonly label: string;
  readonly value?: number;
  readonly table: Table;
  readonly onChange: (value?: number) => void;
}

/** One end of the X values that are fitted. Text that is no value sets no limit. */
export function LimitField({ label, value, table: { axes, notations }, onChange }: Props) {
  const id = useId();
  const [text, setText] = useState(value === undefined ? '' : notations.x.exact(value));
  const error = text.trim() && parseValue(text, axes.x.scale).error;
  function type(typed: string): void {
    setText(typed);
    onChange(parseValue(typed, axes.x.scale).value);
  }
  return (
    <div className="limit">
      <div className="field">
        <label htmlFor={id}>{label}</label>
        <TextInput id={id} placeholder="any" aria-invalid={Boolean(error)} value={text} onText={type} />
      </div>
      {error && <Message kind="error">{error}</Message>}
    </div>
  );
}
