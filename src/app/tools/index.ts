import { currentSession, useEditor, type ToolName } from '../store/editor.ts';
import { addPoints } from './add-points.ts';
import { calibrate } from './calibrate.ts';
import { crop } from './crop.ts';
import { draw } from './draw.ts';
import { extract } from './extract.ts';
import { measure } from './measure.ts';
import { pan } from './pan.ts';
import { repair } from './repair.ts';
import { select } from './select.ts';
import type { Tool } from './tool.ts';

export const TOOLS: Record<ToolName, Tool> = {
  calibrate,
  extract,
  add: addPoints,
  draw,
  repair,
  select,
  measure,
  crop,
  pan,
};

export const currentTool = () => TOOLS[currentSession().tool];

/** Tells each tool when it is put down, or the axes under it change. */
export function watchTools(): () => void {
  return useEditor.subscribe(({ session }, { session: before }) => {
    if (!before || (session?.tool === before.tool && session.table.axes.id === before.table.axes.id)) return;
    TOOLS[before.tool].leave?.();
  });
}
