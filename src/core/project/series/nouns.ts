import { counted } from '../../text/format-number.ts';
import type { Series } from '../document.ts';

const NOUNS = {
  curve: ['point', 'points'],
  markers: ['marker', 'markers'],
  bars: ['bar', 'bars'],
  boxes: ['box', 'boxes'],
} as const;

/** What one point of a series is called. */
export const nounFor = (kind: Series['kind']) => NOUNS[kind][0];

/** "1 box", "12 markers". */
export const countedAs = (kind: Series['kind'], count: number) => counted(count, NOUNS[kind][0], NOUNS[kind][1]);
