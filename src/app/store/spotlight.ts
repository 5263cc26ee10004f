// What the figure shows for a moment in place of everything: one series, or what no series accounts for.
import { useEffect } from 'react';
import { create } from 'zustand';

export const useSpotlight = create<{ litId?: string; showsLeftOver: boolean }>(() => ({ showsLeftOver: false }));

export const toggleLeftOver = () => useSpotlight.setState(({ showsLeftOver }) => ({ showsLeftOver: !showsLeftOver }));

function unlight(seriesId: string): void {
  if (useSpotlight.getState().litId === seriesId) useSpotlight.setState({ litId: undefined });
}

/** The props of a row that lights its series while it is pointed at. */
export function useLighting(seriesId: string) {
  useEffect(() => () => unlight(seriesId), [seriesId]);
  return {
    onPointerMove: () => useSpotlight.setState({ litId: seriesId }),
    onPointerLeave: () => unlight(seriesId),
  };
}
