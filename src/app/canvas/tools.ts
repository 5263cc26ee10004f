// The tools that features have registered.
import type { LucideIcon } from 'lucide-react';
import type { ImagePoint } from '../../core/geometry/points.ts';
import { currentSession, useEditor, type Session, type ToolName } from '../store/editor.ts';
import { enterPanelAt } from '../store/panels.ts';
import { isOnImage } from '../ui/view.ts';
import type { Tool } from './tool.ts';

interface ToolButton {
  /** From the left of the toolbar. */
  readonly place: number;
  readonly label: string;
  readonly icon: LucideIcon;
  readonly key: string;
  readonly purpose: string;
  /** Shown as its icon alone. */
  readonly isMinor?: boolean;
  /** Without it, the button is always there. */
  readonly applies?: (session: Session) => boolean;
}

const tools = new Map<ToolName, Tool>();
const buttons = new Map<ToolName, ToolButton>();

export function registerTool(name: ToolName, tool: Tool, button?: ToolButton): void {
  tools.set(name, tool);
  if (button) buttons.set(name, button);
}

/** Stands in until the features have loaded. */
const WAITING: Tool = { cursor: () => 'progress', click: () => undefined, drag: () => undefined };

export const toolNamed = (name: ToolName) => tools.get(name) ?? WAITING;

export const currentTool = () => toolNamed(currentSession().tool);

/** The tool in hand, made ready for a click or a drag that starts at a place. */
export function toolForPress(at: ImagePoint): Tool {
  const tool = currentTool();
  if (isOnImage(at, currentSession().figure) && tool.entersPanel?.(at)) enterPanelAt(at);
  return tool;
}

export const toolButtons = () =>
  [...buttons].map(([tool, button]) => ({ ...button, tool })).sort((a, b) => a.place - b.place);

/** Tells each tool when it is put down, or the axes under it change. */
export function watchTools(): () => void {
  return useEditor.subscribe(({ session }, { session: before }) => {
    if (!before || (session?.tool === before.tool && session.table.axes.id === before.table.axes.id)) return;
    toolNamed(before.tool).leave?.();
  });
}
