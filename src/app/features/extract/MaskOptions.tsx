import { Brush, Eraser, SquareDashed, X } from 'lucide-react';
import { useSession } from '../../store/editor.ts';
import { prefer, usePreferences } from '../../store/preferences.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { BRUSH_SIZES, clearMask } from './mask.ts';
import { useExtraction } from './state.ts';

const MASK_TOOLS = [
  { tool: 'box', icon: SquareDashed, label: 'Limit the search to a box' },
  { tool: 'brush', icon: Brush, label: 'Limit the search with a brush' },
  { tool: 'eraser', icon: Eraser, label: 'Erase from the search' },
] as const;

export function MaskOptions() {
  const inHand = useExtraction(({ maskTool }) => maskTool);
  const hasMask = useSession(({ figure }) => figure.searchMask !== undefined);
  const size = usePreferences(({ brushSize }) => brushSize);
  return (
    <div className="row tight">
      {MASK_TOOLS.map(({ tool, icon, label }) => (
        <IconButton
          key={tool}
          icon={icon}
          label={label}
          aria-pressed={inHand === tool}
          onClick={() => useExtraction.setState({ maskTool: inHand === tool ? undefined : tool })}
        />
      ))}
      {inHand && inHand !== 'box' && (
        <label className="brush-size" title="Smaller: [    Larger: ]">
          Size
          <input
            aria-label="Brush size"
            type="range"
            min={BRUSH_SIZES.least}
            max={BRUSH_SIZES.most}
            step={BRUSH_SIZES.step}
            value={size}
            onChange={({ target }) => prefer({ brushSize: target.valueAsNumber })}
          />
        </label>
      )}
      {hasMask && (
        <Button look="quiet" icon={X} onClick={clearMask}>
          No limit
        </Button>
      )}
    </div>
  );
}
