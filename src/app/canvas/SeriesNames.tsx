import { Tag } from 'lucide-react';
import { useMemo } from 'react';
import { Shape } from 'react-konva/lib/ReactKonvaCore';
import { create } from 'zustand';
import type { Proposed } from '../store/proposal/state.ts';
import { useSession } from '../store/editor.ts';
import { useProposal } from '../store/proposal/store.ts';
import { useSpotlight } from '../store/spotlight.ts';
import { IconButton } from '../ui/Button.tsx';
import { fitted, type View } from '../ui/view.ts';
import { drawNames, namesOn } from './draw/names.ts';

const useShowsNames = create(() => true);

export function NamesButton() {
  const isOn = useShowsNames();
  const filled = useSession(({ figure }) => figure.series.filter(({ points }) => points.size()).length);
  if (filled + useProposal(({ series }) => (series.stage === 'accepted' ? 0 : series.proposed.length)) < 2) return null;
  return (
    <IconButton
      icon={Tag}
      label="Show the names of the series"
      aria-pressed={isOn}
      onClick={() => useShowsNames.setState(!isOn, true)}
    />
  );
}

interface Props {
  readonly view: View;
  readonly proposed: readonly Proposed[];
}

/** Of the figure's series and of those on offer. They would only jump about during a drag. */
export function SeriesNames({ view, proposed }: Props) {
  const isOn = useShowsNames();
  const isDragging = useSession(({ history }) => history.gesture === 'drag');
  const showsLeftOver = useSpotlight(({ showsLeftOver }) => showsLeftOver);
  return isOn && !isDragging && !showsLeftOver && view.width > 0 && <Names view={view} proposed={proposed} />;
}

function Names({ view, proposed }: Props) {
  const [image, figure] = [useSession(({ image }) => image), useSession(({ figure }) => figure)];
  const litId = useSpotlight(({ litId }) => litId);
  // Zooming in moves no name to another point.
  const scale = Math.min(view.scale, fitted(figure, view).scale);
  const names = useMemo(() => {
    const shown = figure.series.filter(({ visible }) => visible);
    return namesOn(figure, image, [...shown, ...proposed.map(({ series }) => series)], scale);
  }, [figure, image, proposed, scale]);
  const lit = names.filter(({ series }) => series.id === litId);
  const taken = names.filter((name) => proposed.every(({ series, isTicked }) => isTicked || series !== name.series));
  return <Shape sceneFunc={(pen) => drawNames(pen, view, lit.length ? lit : taken, scale)} />;
}
