import { create } from 'zustand';

export interface Notice {
  readonly kind: 'info' | 'error';
  readonly text: string;
  readonly action?: { readonly label: string; readonly run: () => void };
}

const INFO_MILLISECONDS = 5000;

export const useNotice = create<{ notice?: Notice }>(() => ({}));

export const dismissNotice = () => useNotice.setState({ notice: undefined });

/** Goes away by itself. */
export function inform(text: string): void {
  const notice: Notice = { kind: 'info', text };
  useNotice.setState({ notice });
  setTimeout(() => {
    if (useNotice.getState().notice === notice) dismissNotice();
  }, INFO_MILLISECONDS);
}

/** Stays until dismissed or replaced. */
export const complain = (text: string, action?: Notice['action']) =>
  useNotice.setState({ notice: { kind: 'error', text, action } });

/** Stays until taken up, dismissed or replaced. */
export const offer = (text: string, action: Notice['action']) =>
  useNotice.setState({ notice: { kind: 'info', text, action } });

export const messageOf = (error: unknown) => (error instanceof Error ? error.message || error.name : String(error));
