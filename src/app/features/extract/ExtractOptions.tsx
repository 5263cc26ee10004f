import { Brush, SquareDashed, X } from 'lucide-react';
import { Button, IconButton } from '../../ui/Button.tsx';
import { Segmented } from '../../ui/choices.tsx';
import { Spinner } from '../../ui/Spinner.tsx';
import { cancelSearches, dropPreview } from './search.ts';
import { NOTHING_UNDER_WAY, useExtraction } from './state.ts';

const MODES = [
  ['auto', 'Auto'],
  ['curve', 'Curve'],
  ['markers', 'Markers'],
  ['bars', 'Bars'],
  ['guided', 'Guided'],
] as const;

const LIMITS = [
  { shape: 'box', icon: SquareDashed, label: 'Limit the search to a box' },
  { shape: 'brush', icon: Brush, label: 'Limit the search with a brush' },
] as const;

export function ExtractOptions() {
  const { mode, limiting, region, guidedId, awaited } = useExtraction();
  return (
    <>
      <Segmented
        label="What to extract"
        value={mode}
        options={MODES}
        onChange={(mode) => {
          dropPreview();
          useExtraction.setState({ ...NOTHING_UNDER_WAY, mode });
        }}
      />
      <div className="row tight">
        {LIMITS.map(({ shape, icon, label }) => (
          <IconButton
            key={shape}
            icon={icon}
            label={label}
            aria-pressed={limiting === shape}
            onClick={() => useExtraction.setState({ limiting: limiting === shape ? undefined : shape })}
          />
        ))}
        {region && (
          <Button
            look="quiet"
            icon={X}
            onClick={() => useExtraction.setState({ region: undefined, limiting: undefined })}
          >
            No limit
          </Button>
        )}
      </div>
      {guidedId && (
        <Button
          className="small"
          title="Start another curve (N)"
          onClick={() => useExtraction.setState(NOTHING_UNDER_WAY)}
        >
          Next curve
        </Button>
      )}
      {awaited > 0 && (
        <div className="row after-a-moment">
          <Spinner text="Searching…" />
          <Button className="small" onClick={cancelSearches}>
            Cancel
          </Button>
        </div>
      )}
    </>
  );
}
