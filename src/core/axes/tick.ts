export interface Tick {
  readonly value: number;
  readonly major: boolean;
}
