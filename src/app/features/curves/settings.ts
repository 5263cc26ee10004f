import { create } from 'zustand';

/** Lengths are in image pixels. None of this is saved. */
interface CurveSettings {
  readonly shape: 'straight' | 'smooth';
  /** How near the ends of two strokes must come to be joined. */
  readonly joinTolerance: number;
  /** How far cleaning up, simplifying and snapping may move a curve. */
  readonly tolerance: number;
  readonly spacing: number;
  readonly repairMode: 'pieces' | 'cut' | 'insert';
}

export const useCurveSettings = create<CurveSettings>(() => ({
  shape: 'straight',
  joinTolerance: 6,
  tolerance: 2,
  spacing: 5,
  repairMode: 'pieces',
}));
