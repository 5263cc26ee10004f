export interface Grey {
  readonly width: number;
  readonly height: number;
  /** Row by row. Ink is higher than paper, in a dark theme too. */
  readonly dark: Uint8Array;
}

/** Between pixels it is blended; beyond the edge it is that of the edge. */
export function darkAt({ width, height, dark }: Grey, px: number, py: number): number {
  const x = Math.max(0, Math.min(width - 1, px - 0.5));
  const y = Math.max(0, Math.min(height - 1, py - 0.5));
  const i = (y | 0) * width + (x | 0);
  const right = x - (x | 0);
  const down = y - (y | 0);
  const across = right > 0 ? 1 : 0;
  const below = down > 0 ? i + width : i;
  const upper = dark[i] + (dark[i + across] - dark[i]) * right;
  return upper + (dark[below] + (dark[below + across] - dark[below]) * right - upper) * down;
}
