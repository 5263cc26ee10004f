import {
  Crop,
  Crosshair,
  Hand,
  MousePointer2,
  PenLine,
  RulerDimensionLine,
  Scissors,
  WandSparkles,
  type LucideIcon,
} from 'lucide-react';
import type { ToolName } from '../store/editor.ts';

export interface ToolButton {
  readonly tool: ToolName;
  readonly label: string;
  readonly icon: LucideIcon;
  readonly key: string;
  readonly purpose: string;
  /** Shown as its icon alone. */
  readonly isMinor?: boolean;
}

export const TOOL_BUTTONS: readonly ToolButton[] = [
  {
    tool: 'extract',
    label: 'Extract',
    icon: WandSparkles,
    key: 'E',
    purpose: 'One click takes a whole curve, or all markers or bars like it',
  },
  { tool: 'add', label: 'Add points', icon: Crosshair, key: 'A', purpose: 'Click to add a point' },
  { tool: 'draw', label: 'Draw', icon: PenLine, key: 'D', purpose: 'Draw a curve, freehand or click by click' },
  { tool: 'repair', label: 'Repair', icon: Scissors, key: 'R', purpose: 'Cut curves, and mend them where they cross' },
  {
    tool: 'select',
    label: 'Select',
    icon: MousePointer2,
    key: 'V',
    purpose: 'Click a point, or drag a box round several',
  },
  {
    tool: 'measure',
    label: 'Measure',
    icon: RulerDimensionLine,
    key: 'M',
    purpose: 'Measure a distance, angle or area',
    isMinor: true,
  },
  { tool: 'crop', label: 'Crop and turn', icon: Crop, key: 'C', purpose: 'Crop or turn the image', isMinor: true },
  { tool: 'pan', label: 'Pan', icon: Hand, key: 'H', purpose: 'Drag the image, or hold Space', isMinor: true },
];
