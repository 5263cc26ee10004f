// Named places on the screen, which features fill with their panels.
import { createElement, type ComponentType } from 'react';

type SlotName =
  | 'above-steps'
  | 'steps'
  | 'under-steps'
  | 'above-series'
  | 'series-actions'
  | 'under-series'
  | 'series-menu'
  | 'over-figure'
  | 'under-figure'
  | 'view-controls'
  | 'below-stage'
  | 'results';

const panels = new Map<SlotName, readonly ComponentType[]>();

/** Panels show in the order of their registration. */
export function registerPanel(slot: SlotName, Panel: ComponentType): void {
  panels.set(slot, [...(panels.get(slot) ?? []), Panel]);
}

export const Slot = ({ name }: { readonly name: SlotName }) =>
  panels.get(name)?.map((Panel, key) => createElement(Panel, { key }));
