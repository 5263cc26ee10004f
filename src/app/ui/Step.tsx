import { Check, ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';

interface Props {
  readonly number: number;
  readonly title: string;
  readonly status: string;
  readonly isDone?: boolean;
  readonly children: ReactNode;
}

/** One step of the side panel. All start open, since they can be taken in any order. */
export function Step({ number, title, status, isDone = false, children }: Props) {
  return (
    <details className="step" open>
      <summary>
        <span className={isDone ? 'badge done' : 'badge'}>
          {isDone ? <Check size={13} strokeWidth={3} aria-hidden /> : number}
        </span>
        <h2>{title}</h2>
        <span className="status">{status}</span>
        <ChevronDown className="chevron" size={16} aria-hidden />
      </summary>
      <div className="stack">{children}</div>
    </details>
  );
}
