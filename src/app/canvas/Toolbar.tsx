import { Suspense } from 'react';
import { chooseTool } from '../actions/selection.ts';
import { useSession } from '../store/editor.ts';
import { TOOL_BUTTONS } from '../tools/buttons.ts';
import { TOOLS } from '../tools/index.ts';
import { Button } from '../ui/Button.tsx';

export function Toolbar() {
  const current = useSession(({ tool }) => tool);
  return (
    <div className="toolbar" role="group" aria-label="Tools">
      {TOOL_BUTTONS.map(({ tool, label, icon, key, purpose, isMinor }) => (
        <Button
          key={tool}
          icon={icon}
          look={isMinor ? 'quiet' : 'plain'}
          className={isMinor ? 'icon minor' : ''}
          aria-label={label}
          aria-keyshortcuts={key}
          aria-pressed={tool === current}
          title={`${purpose} (${key})`}
          onClick={() => chooseTool(tool)}
        >
          {!isMinor && label}
        </Button>
      ))}
    </div>
  );
}

export function ToolOptions() {
  const { Options } = TOOLS[useSession(({ tool }) => tool)];
  if (!Options) return null;
  return (
    <div className="tool-options inline-fields" role="group" aria-label="Tool options">
      <Suspense>
        <Options />
      </Suspense>
    </div>
  );
}
