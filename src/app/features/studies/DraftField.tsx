import { useId, useState } from 'react';
import { Message } from '../../ui/Message.tsx';

interface Props {
  readonly label: string;
  readonly value: string;
  readonly placeholder: string;
  readonly rows?: number;
  /** Gives the reason where the text is refused. */
  readonly onText: (text: string) => string | undefined;
}

/** What is typed stays as it was typed, even while it cannot be read, until the value changes for another reason. */
export function DraftField({ label, value, placeholder, rows, onText }: Props) {
  const [id, errorId] = [useId(), useId()];
  const [draft, setDraft] = useState<{ text: string; error?: string; over: string }>();
  const shown = draft && (!draft.error || draft.over === value) ? draft : undefined;
  const Field = rows ? 'textarea' : 'input';
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <Field
        id={id}
        {...(rows ? { rows, wrap: 'off' } : { type: 'text' })}
        autoComplete="off"
        spellCheck={false}
        placeholder={placeholder}
        value={shown?.text ?? value}
        aria-invalid={Boolean(shown?.error)}
        aria-describedby={shown?.error && errorId}
        onChange={({ target }) => setDraft({ text: target.value, error: onText(target.value), over: value })}
        onBlur={() => setDraft(shown?.error ? shown : undefined)}
      />
      {shown?.error && (
        <Message kind="error" id={errorId}>
          {shown.error}
        </Message>
      )}
    </div>
  );
}
