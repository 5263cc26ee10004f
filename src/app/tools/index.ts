import type { ToolName } from '../store/editor.ts';
import { addPoints } from './add-points.ts';
import { calibrate } from './calibrate.ts';
import { pan } from './pan.ts';
import { select } from './select.ts';
import type { Tool } from './tool.ts';

export const TOOLS: Record<ToolName, Tool> = { calibrate, add: addPoints, select, pan };
