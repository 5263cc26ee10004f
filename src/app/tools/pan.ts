import type { Tool } from './tool.ts';

export const pan: Tool = { cursor: () => 'grab', click: () => undefined, drag: () => undefined };
