import { useId, useState, type ReactNode } from 'react';
import { Message } from '../../ui/Message.tsx';

interface Props {
  readonly label: string;
  readonly value: string;
  readonly placeholder: string;
  readonly rows?: number;
  readonly hint?: string;
  /** Gives the reason where the text is refused. */
  readonly onText: (text: string) => string | undefined;
  /** Puts back what the field stands for now. */
  readonly restore: () => void;
  /** What rests on the value. It is hidden while the text is refused. */
  readonly children?: ReactNode;
}

interface Draft {
  readonly text: string;
  readonly error?: string;
  readonly before: Pick<Props, 'value' | 'restore'>;
}

/**
 * What is typed stays as it was typed, even while it cannot be read, until the value changes for another reason.
 * Refused text leaves the value as it was before the typing, and not as some readable start of the text made it.
 */
export function DraftField({ label, value, placeholder, rows, hint, onText, restore, children }: Props) {
  const [id, errorId] = [useId(), useId()];
  const [draft, setDraft] = useState<Draft>();
  const shown = draft && (!draft.error || draft.before.value === value) ? draft : undefined;
  function type(text: string): void {
    const [error, before] = [onText(text), shown?.before ?? { value, restore }];
    if (error && before.value !== value) before.restore();
    setDraft({ text, error, before });
  }
  const Field = rows ? 'textarea' : 'input';
  return (
    <>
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
          title={hint}
          onChange={({ target }) => type(target.value)}
          onBlur={() => setDraft(shown?.error ? shown : undefined)}
        />
        {shown?.error && (
          <Message kind="error" id={errorId}>
            {shown.error}
          </Message>
        )}
      </div>
      {!shown?.error && children}
    </>
  );
}
