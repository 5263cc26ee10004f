import { create } from 'zustand';

export interface Notice {
  readonly kind: 'info' | 'error';
  readonly text: string;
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
export const complain = (text: string) => useNotice.setState({ notice: { kind: 'error', text } });

export const messageOf = (error: unknown) => (error instanceof Error ? error.message || error.name : String(error));
