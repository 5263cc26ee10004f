import { pan } from './pan.ts';
import type { Tool } from './tool.ts';

export const repair: Tool = pan;
