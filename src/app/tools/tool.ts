import type { ImagePoint } from '../../core/geometry/points.ts';

export interface Drag {
  move(to: ImagePoint): void;
  end?(): void;
}

/** What the pointer does on the canvas. `extend` is true while Shift, Ctrl or Cmd is held. */
export interface Tool {
  cursor(at: ImagePoint): string;
  click(at: ImagePoint, extend: boolean): void;
  /** Undefined leaves the drag to pan the view. */
  drag(from: ImagePoint, extend: boolean): Drag | undefined;
}
