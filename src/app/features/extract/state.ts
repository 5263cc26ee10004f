import { create } from 'zustand';
import type { ImagePoint } from '../../../core/geometry/points.ts';
import type { Region } from '../../../core/image/region.ts';
import type { Series } from '../../../core/project/document.ts';

export type MaskTool = 'box' | 'brush' | 'eraser';

export interface Extraction {
  readonly mode: 'auto' | Series['kind'] | 'guided';
  /** What the next drag will do. */
  readonly maskTool?: MaskTool;
  /** The search mask as a drag has it. */
  readonly draftMask?: Region;
  /** What a click, or the end of a drag, would give. */
  readonly preview?: Series;
  /** In guided tracing, the first click while the second is awaited. */
  readonly firstEnd?: ImagePoint;
  /** In guided tracing, the curve that further clicks correct. */
  readonly guidedId?: string;
  readonly lastClick?: ImagePoint;
  /** Where a drag has taken an end or a waypoint. */
  readonly dragged?: ImagePoint;
  /** Clicks and drags whose result is still awaited. */
  readonly awaited: number;
}

export const useExtraction = create<Extraction>(() => ({ mode: 'auto', awaited: 0 }));

export const NOTHING_UNDER_WAY = {
  preview: undefined,
  firstEnd: undefined,
  guidedId: undefined,
  dragged: undefined,
} satisfies Partial<Extraction>;
