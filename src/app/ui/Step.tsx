import { Check, ChevronDown } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import { leavesRoom } from './step-room.ts';

interface Props {
  readonly number: number;
  readonly title: string;
  readonly status: string;
  readonly isDone?: boolean;
  /** Something in it needs a look. It is then not done, whatever `isDone` says. */
  readonly hasWarning?: boolean;
  /** The user has gone on to a later step, so this one folds if it is done and the room is needed. */
  readonly isLeft?: boolean;
  /** Most users need nothing that is in it. */
  readonly startsFolded?: boolean;
  readonly children: ReactNode;
}

/** One step of the side panel. They can be taken in any order. */
export function Step({
  number,
  title,
  status,
  isDone = false,
  hasWarning = false,
  isLeft = false,
  startsFolded = false,
  children,
}: Props) {
  const step = useRef<HTMLDetailsElement>(null);
  const isFinished = isDone && !hasWarning;
  const hasFolded = useRef(false);
  useEffect(() => {
    const own = step.current;
    if (!own) return undefined;
    if (!isFinished && hasFolded.current) [own.open, hasFolded.current] = [true, false];
    if (!isFinished || !isLeft) return undefined;
    const watching = new ResizeObserver(() => {
      // Only once: a step that the user opens again stays open.
      if (hasFolded.current || own.contains(document.activeElement) || leavesRoom(own)) return;
      [own.open, hasFolded.current] = [false, true];
    });
    for (const each of [own.parentElement, own.nextElementSibling]) if (each) watching.observe(each);
    return () => watching.disconnect();
  }, [isFinished, isLeft]);
  return (
    <details ref={step} className="step" open={!startsFolded}>
      <summary>
        <span className={hasWarning ? 'badge warned' : isDone ? 'badge done' : 'badge'}>
          {hasWarning ? '!' : isDone ? <Check size={13} strokeWidth={3} aria-hidden /> : number}
        </span>
        <h2>{title}</h2>
        <span className="status">{status}</span>
        <ChevronDown className="chevron" size={16} aria-hidden />
      </summary>
      <div className="stack">{children}</div>
    </details>
  );
}
