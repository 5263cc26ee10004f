export interface Grey {
  readonly width: number;
  readonly height: number;
  /** Row by row. Ink is higher than paper, in a dark theme too. */
  readonly dark: Uint8Array;
}
