import { X } from 'lucide-react';
import { useState, type SubmitEvent } from 'react';
import type { Axes } from '../../../core/project/document.ts';
import { addSnapValues, removeSnapValue, setSnapText } from '../../../core/project/edits/snap.ts';
import { parseSnapList } from '../../../core/snap/snap-list.ts';
import { MAX_LIST_VALUES, TOO_MANY_VALUES } from '../../../core/text/parse-range.ts';
import { useSession } from '../../store/editor.ts';
import { Button } from '../../ui/Button.tsx';
import { Message } from '../../ui/Message.tsx';
import { TextInput } from '../../ui/TextInput.tsx';
import { editLists } from './scope.ts';

const FIRST_SHOWN = 12;
const MORE_SHOWN = 500;

/** The list as understood. */
export function SnapValues({ axes }: { axes: Axes }) {
  const { snap } = axes;
  const notation = useSession(({ table }) => table.notations.x);
  const [shown, setShown] = useState(FIRST_SHOWN);
  const hidden = snap.values.length - shown;

  return (
    <ul className="chips" aria-label="Values as understood">
      {snap.values.slice(0, shown).map((value) => (
        <li key={value}>
          <button
            type="button"
            aria-label={`Remove ${notation.exact(value)}`}
            title="Remove"
            onClick={() => editLists(({ id }) => removeSnapValue(id, value))}
          >
            {notation.exact(value)}
            <X size={11} aria-hidden />
          </button>
        </li>
      ))}
      {hidden > 0 && (
        <li>
          <button type="button" onClick={() => setShown(shown + MORE_SHOWN)}>
            {hidden.toLocaleString('en')} more, up to {notation.exact(snap.values[snap.values.length - 1])}
          </button>
        </li>
      )}
    </ul>
  );
}

export function AddSnapValues({ axes }: { axes: Axes }) {
  const { snap } = axes;
  const [draft, setDraft] = useState<{ text: string; error?: string }>({ text: '' });

  function add(event: SubmitEvent): void {
    event.preventDefault();
    const { value, error } = parseSnapList(draft.text, axes.x.scale);
    if (!value) {
      setDraft({ ...draft, error });
      return;
    }
    if (snap.values.length + value.values.length > MAX_LIST_VALUES) {
      setDraft({ ...draft, error: TOO_MANY_VALUES });
      return;
    }
    editLists(({ id }) => addSnapValues(id, value.values));
    setDraft({ text: '' });
  }

  return (
    <>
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
        <Button onClick={() => editLists(({ id }) => setSnapText(id, ''))}>Clear</Button>
      </form>
      {draft.error && <Message kind="error">{draft.error}</Message>}
    </>
  );
}
