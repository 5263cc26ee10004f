import { Check, ChevronDown } from 'lucide-react';
import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { isTyping } from './event-target.ts';

interface Props {
  readonly number: number;
  readonly title: string;
  readonly status: string;
  readonly isDone?: boolean;
  /** Something in it needs a look. It is then not done, whatever `isDone` says. */
  readonly hasWarning?: boolean;
  /** The user has gone on to a later step, so this one folds if it is done. */
  readonly isLeft?: boolean;
  readonly children: ReactNode;
}

/** One step of the side panel. All start open, since they can be taken in any order. */
export function Step({ number, title, status, isDone = false, hasWarning = false, isLeft = false, children }: Props) {
  const step = useRef<HTMLDetailsElement>(null);
  const isFinished = isDone && !hasWarning;
  const hasFolded = useRef(false);
  useLayoutEffect(() => {
    if (!step.current) return;
    const isInUse = step.current.contains(document.activeElement) && isTyping(document.activeElement);
    // Only once: a step that the user opens again stays open.
    if (isFinished && isLeft && !isInUse && !hasFolded.current) [step.current.open, hasFolded.current] = [false, true];
    else if (!isFinished && hasFolded.current) [step.current.open, hasFolded.current] = [true, false];
  });
  return (
    <details ref={step} className="step" open>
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
