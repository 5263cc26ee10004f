import { SERIES_KINDS } from '../../../core/project/document.ts';
import { Button } from '../../ui/Button.tsx';
import { Segmented } from '../../ui/choices.tsx';
import { Spinner } from '../../ui/Spinner.tsx';
import { useLookingText } from '../../worker/looking.ts';
import { MaskOptions } from './MaskOptions.tsx';
import { cancelSearches, dropPreview } from './search.ts';
import { NOTHING_UNDER_WAY, useExtraction } from './state.ts';
import { lookOf } from '../../canvas/looks/looks.ts';

const MODES = [
  ['auto', 'Auto'],
  ...SERIES_KINDS.map((kind) => [kind, lookOf({ kind }).words.title] as const),
  ['guided', 'Guided'],
] as const;

export function ExtractOptions() {
  const { mode, guidedId, awaited } = useExtraction();
  const looking = useLookingText();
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
      <MaskOptions />
      {guidedId && (
        <Button
          className="small"
          title="Start another curve (N)"
          onClick={() => useExtraction.setState(NOTHING_UNDER_WAY)}
        >
          Next curve
        </Button>
      )}
      {(awaited > 0 || looking) && (
        <div className="row after-a-moment">
          <Spinner text={looking ?? 'Searching…'} />
          {awaited > 0 && (
            <Button className="small" onClick={cancelSearches}>
              Cancel
            </Button>
          )}
        </div>
      )}
    </>
  );
}
