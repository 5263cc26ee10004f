import { ChevronDown } from 'lucide-react';
import { useState, type ReactNode } from 'react';

interface Props {
  readonly title: string;
  /** What it holds, in a few words, so that it need not be opened to see. */
  readonly status?: ReactNode;
  readonly startsOpen?: boolean;
  readonly children: ReactNode;
}

/** A part of a step that folds to one line. */
export function Fold({ title, status, startsOpen = false, children }: Props) {
  // Only the user folds it later.
  const [isOpen] = useState(startsOpen);
  return (
    <section className="fold" aria-label={title}>
      <details open={isOpen}>
        <summary className="row">
          <h3>{title}</h3>
          <span className="muted">{status}</span>
          <ChevronDown className="chevron" size={14} aria-hidden />
        </summary>
        <div className="stack">{children}</div>
      </details>
    </section>
  );
}
