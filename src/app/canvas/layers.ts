// What features draw over the image, whichever tool is in hand.
import { createElement, type ComponentType } from 'react';
import type { Session } from '../store/editor.ts';
import type { View } from '../ui/view.ts';
import type { Pen } from './draw/pen.ts';

export interface SceneState {
  readonly session: Session;
  readonly view: View;
  readonly showsGrid: boolean;
  readonly withLabels: boolean;
}

/** From the bottom up. */
const LAYERS = ['grid', 'guides', 'marks', 'measurements', 'series', 'patients'] as const;

type Paint = (pen: Pen, scene: SceneState) => void;

const paints = new Map<(typeof LAYERS)[number], Paint>();

export function registerLayer(name: (typeof LAYERS)[number], paint: Paint): void {
  paints.set(name, paint);
}

export function paintLayers(pen: Pen, scene: SceneState): void {
  for (const name of LAYERS) {
    pen.save();
    paints.get(name)?.(pen, scene);
    pen.restore();
  }
}

type Overlay = ComponentType<{ readonly view: View }>;

const overlays: Overlay[] = [];

/** For what is not in the document. It shows on the main canvas alone, and in no exported picture. */
export const registerOverlay = (overlay: Overlay) => void overlays.push(overlay);

export const Overlays = ({ view }: { readonly view: View }) =>
  overlays.map((overlay, key) => createElement(overlay, { key, view }));
