// Small conveniences only. A browser may deny Web Storage, and then they are simply not remembered.
type Area = 'localStorage' | 'sessionStorage';

export function recall(area: Area, key: string): string | null {
  try {
    return window[area].getItem(`plotsnap.${key}`);
  } catch {
    return null;
  }
}

export function remember(area: Area, key: string, value: string): void {
  try {
    window[area].setItem(`plotsnap.${key}`, value);
  } catch {
    // See above.
  }
}
