// Small conveniences only. A browser may deny Web Storage, and then they are simply not remembered.
type Area = 'localStorage' | 'sessionStorage';

export function recall(area: Area, key: string): string | null {
  try {
    return window[area].getItem(`plotsnap.${key}`);
  } catch {
    return null;
  }
}

export function keysStartingWith(area: Area, start: string): string[] {
  try {
    const keys = Object.keys(window[area]).filter((key) => key.startsWith(`plotsnap.${start}`));
    return keys.map((key) => key.slice('plotsnap.'.length));
  } catch {
    return [];
  }
}

export function forget(area: Area, key: string): void {
  try {
    window[area].removeItem(`plotsnap.${key}`);
  } catch {
    // See above.
  }
}

export function remember(area: Area, key: string, value: string): void {
  try {
    window[area].setItem(`plotsnap.${key}`, value);
  } catch {
    // See above.
  }
}
