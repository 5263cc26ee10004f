// Where the keyboard's focus is, and the jumps that move it.
import { inform } from '../store/notices.ts';
import { isTyping, matches } from '../ui/event-target.ts';

/** What a key may act on. */
export interface Focus {
  /**
   * A `field` edits the document and shares its undo, while a `draft` keeps the browser's own. The `figure` includes the
   * controls marked `data-figure-keys`, after which one goes on working in it.
   */
  readonly place: 'figure' | 'field' | 'draft' | 'elsewhere';
  /** The keys that the focused control needs for itself. */
  readonly keeps?: 'enter' | 'arrows';
}

export function focusOf(target: EventTarget | null): Focus {
  if (isTyping(target)) return { place: matches(target, '[data-draft]') ? 'draft' : 'field' };
  const place = matches(target, '[data-figure-keys], [data-figure-keys] *') ? 'figure' : 'elsewhere';
  if (matches(target, 'input[type=radio], input[type=range]')) return { place, keeps: 'arrows' };
  return matches(target, 'button, summary, a') ? { place, keeps: 'enter' } : { place };
}

/** To the control that names this shortcut as its own. One that is disabled says why instead. */
export function jumpTo(shortcut: string): void {
  const control = document.querySelector<HTMLElement>(`[aria-keyshortcuts="${shortcut}"]`);
  if (!control) return;
  const step = control.closest('details');
  if (step) step.open = true;
  if (control.matches(':disabled')) inform(control.title);
  else control.focus();
}
