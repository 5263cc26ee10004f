// What has been read from the figure in hand. None of it is in the document until the user accepts it.
import { create } from 'zustand';
import type { ImagePoint } from '../../../../core/geometry/points.ts';
import { AXIS_NAMES, type Axes, type AxisName } from '../../../../core/project/document.ts';
import { isOnPlot, type FoundAxes } from '../../../../core/project/found.ts';
import type { Session } from '../../../store/editor.ts';

export interface Reading {
  /** Absent before the reading starts and after it ends. */
  readonly progress?: string;
  readonly ticks: Readonly<Record<AxisName, readonly ImagePoint[]>>;
  /** As they were read, one for each plot. */
  readonly plots: readonly FoundAxes[];
  /** The same for the user to correct, without the values that are in doubt. Before there are plots, a glance's. */
  readonly offers: readonly FoundAxes[];
  readonly picked?: FoundAxes['corners'];
  /** Why there is nothing to offer. */
  readonly failure?: string;
}

export const UNREAD: Reading = { ticks: { x: [], y: [] }, plots: [], offers: [] };

export const useReading = create<Reading>(() => UNREAD);

export const awaitsMarks = (axes: Axes) =>
  axes.kind === 'xy' && !axes.sharesXWith && AXIS_NAMES.every((name) => !axes[name].marks.length);

/** The plots that no axes of the figure have taken yet, and the one on show. */
export function offersFor({ figure, table, tool }: Session, { offers, picked }: Reading) {
  const isTaken = ({ corners }: FoundAxes) => figure.axes.some((axes) => isOnPlot(axes, corners));
  const open = awaitsMarks(table.axes) && tool !== 'calibrate' ? offers.filter((offer) => !isTaken(offer)) : [];
  return { open, shown: open.find(({ corners }) => corners === picked) ?? open.at(0) };
}

/** An axis in doubt is settled once the user has typed two of its values. */
export const doubtsIn = (offer: FoundAxes) =>
  AXIS_NAMES.flatMap((name) => {
    const { doubt, ticks } = offer[name];
    return doubt && ticks.filter(({ value }) => value !== null).length < 2 ? [doubt] : [];
  });
