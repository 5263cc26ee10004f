import { Hand } from 'lucide-react';
import type { Tool } from './tool.ts';
import { registerTool } from './tools.ts';

const pan: Tool = { cursor: () => 'grab', click: () => undefined, drag: () => undefined };

export const registerPan = () =>
  registerTool('pan', pan, {
    place: 8,
    label: 'Pan',
    icon: Hand,
    key: 'H',
    purpose: 'Drag the image, or hold Space',
    isMinor: true,
  });
