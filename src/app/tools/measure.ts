import { pan } from './pan.ts';
import type { Tool } from './tool.ts';

export const measure: Tool = pan;
