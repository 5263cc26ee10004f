import { Copy } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { messageOf } from '../../store/notices.ts';
import { Button } from '../../ui/Button.tsx';

interface Props {
  readonly label: string;
  readonly text: string;
  /** Further buttons. */
  readonly children?: ReactNode;
}

/** The foot of a dialog. A notice would lie behind the dialog, so it says itself how copying went. */
export function CopyRow({ label, text, children }: Props) {
  const [last, setLast] = useState<{ text: string; outcome: string }>();
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setLast({ text, outcome: 'Copied.' });
    } catch (error) {
      setLast({
        text,
        outcome: `The browser did not allow copying (${messageOf(error)}). Select the text to copy it.`,
      });
    }
  }
  return (
    <div className="row copy-row">
      {children}
      <span className="muted" role="status">
        {last?.text === text && last.outcome}
      </span>
      <Button look="primary" icon={Copy} data-autofocus onClick={() => void copy()}>
        {label}
      </Button>
    </div>
  );
}
