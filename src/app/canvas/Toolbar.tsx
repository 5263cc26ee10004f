import { Suspense } from 'react';
import { useSession } from '../store/editor.ts';
import { chooseTool } from '../store/selection.ts';
import { Button } from '../ui/Button.tsx';
import { toolButtons, toolNamed } from './tools.ts';

export function Toolbar() {
  const session = useSession((session) => session);
  const current = session.tool;
  const buttons = toolButtons().filter(({ tool, applies }) => tool === current || (applies?.(session) ?? true));
  return (
    <div className="toolbar" role="group" aria-label="Tools" data-figure-keys>
      {buttons.map(({ tool, label, icon, key, purpose, isMinor }) => (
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
          {!isMinor && <span>{label}</span>}
        </Button>
      ))}
    </div>
  );
}

export function ToolOptions() {
  const { Options } = toolNamed(useSession(({ tool }) => tool));
  if (!Options) return null;
  return (
    <div className="tool-options inline-fields" role="group" aria-label="Tool options" data-figure-keys>
      <Suspense>
        <Options />
      </Suspense>
    </div>
  );
}
