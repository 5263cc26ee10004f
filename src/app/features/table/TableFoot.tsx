import { Undo2 } from 'lucide-react';
import { Button } from '../../ui/Button.tsx';
import { Message } from '../../ui/Message.tsx';

interface Props {
  /** Why the cell in hand takes no value, or not the one typed. */
  readonly error?: string;
  readonly errorId: string;
  /** Of a typed cell in hand. */
  readonly measured?: string;
  readonly isTyping: boolean;
  readonly onRestore: () => void;
}

/** One line about the cell in hand. */
export function TableFoot({ error, errorId, measured, isTyping, onRestore }: Props) {
  return (
    <div className="table-foot">
      {error ? (
        <Message kind="error" id={errorId}>
          {error}
        </Message>
      ) : isTyping ? (
        'Enter keeps it, Esc cancels.'
      ) : measured === undefined ? (
        'Double-click a value to type over it.'
      ) : (
        <>
          <span>
            Typed. {measured ? 'Measured: ' : 'Nothing was measured.'}
            <strong>{measured}</strong>
          </span>
          <Button className="small" icon={Undo2} aria-label="Restore the measured value" onClick={onRestore}>
            Restore
          </Button>
        </>
      )}
    </div>
  );
}
