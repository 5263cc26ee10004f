import type { ComponentType } from 'react';
import type { ImagePoint } from '../../core/geometry/points.ts';
import type { Session } from '../store/editor.ts';
import type { View } from '../ui/view.ts';

export interface Drag {
  move(to: ImagePoint): void;
  /** `isCancelled` after Escape or a second finger. */
  end?(isCancelled: boolean): void;
}

/** What the pointer does on the canvas. `extend` is true while Shift, Ctrl or Cmd is held. */
export interface Tool {
  cursor(at: ImagePoint): string;
  click(at: ImagePoint, extend: boolean): void;
  /** Undefined leaves the drag to pan the view. */
  drag(from: ImagePoint, extend: boolean): Drag | undefined;
  /** True where a press should first take up the axes of the panel that it is in. */
  entersPanel?(at: ImagePoint): boolean;
  /** Gets a key before the shortcuts do, and returns true to keep it. */
  key?(event: KeyboardEvent): boolean;
  /** Another tool, axes or figure takes over: finish or drop what is half done. */
  leave?(): void;
  /** What to do now, in a sentence. Undefined leaves that to the general advice. */
  hint?(session: Session): string | undefined;
  /** The tool's own store, where `hint` reads one. */
  readonly state?: { subscribe(onChange: () => void): () => void };
  /** Konva shapes over the figure while the tool is in hand. */
  readonly Overlay?: ComponentType<{ readonly view: View }>;
  /** Controls in a bar under the toolbar while the tool is in hand. */
  readonly Options?: ComponentType;
}
