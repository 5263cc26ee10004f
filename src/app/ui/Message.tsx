import { CircleAlert, Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';

const ICONS = { error: CircleAlert, warning: TriangleAlert, note: Info };

export function Message({ kind, id, children }: { kind: keyof typeof ICONS; id?: string; children: ReactNode }) {
  const Icon = ICONS[kind];
  return (
    <p id={id} className={`message ${kind}`} role={kind === 'error' ? 'alert' : undefined}>
      <Icon size={14} aria-hidden />
      <span>{children}</span>
    </p>
  );
}
