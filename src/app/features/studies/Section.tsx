import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';

export function Section({ title, status, children }: { title: string; status: string; children: ReactNode }) {
  return (
    <section className="fold study-controls" aria-label={title}>
      <details open>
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
