import { X } from 'lucide-react';
import { useState, type SubmitEvent } from 'react';
import type { Axes } from '../../core/project/document.ts';
import { addSnapValues, removeSnapValue, setSnapText } from '../../core/project/edits/snap.ts';
import { parseList } from '../../core/text/parse-list.ts';
import { MAX_LIST_VALUES, TOO_MANY_VALUES } from '../../core/text/parse-range.ts';
import { applyEdit } from '../store/editor.ts';
import { Button } from '../ui/Button.tsx';
import { Message } from '../ui/Message.tsx';
import { TextInput } from '../ui/TextInput.tsx';

const FIRST_SHOWN = 24;
const MORE_SHOWN = 500;

/** The list as understood, with ways to change it a value at a time. */
export function SnapValues({ axes: { id, snap } }: { axes: Axes }) {
  const [shown, setShown] = useState(FIRST_SHOWN);
  const [draft, setDraft] = useState<{ text: string; error?: string }>({ text: '' });
  const hidden = snap.values.length - shown;

  function add(event: SubmitEvent): void {
    event.preventDefault();
    const { value, error } = parseList(draft.text);
    if (!value) {
      setDraft({ ...draft, error });
      return;
    }
    if (snap.values.length + value.values.length > MAX_LIST_VALUES) {
      setDraft({ ...draft, error: TOO_MANY_VALUES });
      return;
    }
    applyEdit(addSnapValues(id, value.values));
    setDraft({ text: '' });
  }

  return (
    <>
      <ul className="chips" aria-label="Values as understood">
        {snap.values.slice(0, shown).map((value) => (
          <li key={value}>
            <button
              type="button"
              aria-label={`Remove ${value}`}
              title="Remove"
              onClick={() => applyEdit(removeSnapValue(id, value))}
            >
              {value}
              <X size={11} aria-hidden />
            </button>
          </li>
        ))}
        {hidden > 0 && (
          <li>
            <button type="button" onClick={() => setShown(shown + MORE_SHOWN)}>
              {hidden.toLocaleString('en')} more, up to {snap.values.at(-1)}
            </button>
          </li>
        )}
      </ul>
      <form className="row" onSubmit={add}>
        <TextInput
          data-draft
          aria-label="Another value"
          placeholder="Another value"
          value={draft.text}
          onText={(text) => setDraft({ text })}
        />
        <Button type="submit" disabled={!draft.text.trim()}>
          Add
        </Button>
        <Button onClick={() => applyEdit(setSnapText(id, ''))}>Clear</Button>
      </form>
      {draft.error && <Message kind="error">{draft.error}</Message>}
    </>
  );
}
