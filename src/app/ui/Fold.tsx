import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';

interface Props {
  readonly title: string;
  /** What it holds, in a few words, so that it need not be opened to see. */
  readonly status?: ReactNode;
  readonly startsOpen?: boolean;
  readonly children: ReactNode;
}

/** A part of a step that folds to one line. */
export function Fold({ title, status, startsOpen = false, children }: Props) {
  return (
    <section className="fold" aria-label={title}>
      <details open={startsOpen}>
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
