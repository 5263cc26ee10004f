// What Plotsnap has made of the figure in hand by itself. None of it is in the document until the user accepts it.
import type { ImagePoint } from '../../../core/geometry/points.ts';
import {
  AXIS_NAMES,
  hasNoPoints,
  type Axes,
  type AxisName,
  type Figure,
  type Project,
  type Series,
} from '../../../core/project/document.ts';
import { isOnPlot, type FoundAxes, type PlotFinds, type RoutedSeries } from '../../../core/project/finds/found.ts';
import type { Session, ToolName } from '../editor.ts';

/** The axes and the series each have their stages, since series can be sought with axes that were set by hand. */
export interface Proposal {
  /** Which figure of which project, as it is cropped and turned. Absent on the start screen. */
  readonly place?: string;
  readonly axes: AxesOnOffer;
  readonly series: SeriesOnOffer;
  /** The number of the last job that was started. An answer counts only while a stage waits for its job. */
  readonly lastJob: number;
  /** The latest last, so that coming back to a figure reads nothing again. */
  readonly remembered: readonly { readonly view: string; readonly plots: readonly FoundAxes[] }[];
}

export type AxesOnOffer = {
  /** What marks that are placed by hand are drawn to. */
  readonly ticks: Readonly<Record<AxisName, readonly ImagePoint[]>>;
  /** For the user to correct, without the values that are in doubt. While reading goes on, that of a glance. */
  readonly offers: readonly FoundAxes[];
  readonly picked?: FoundAxes['corners'];
} & (
  | { readonly stage: 'unread'; readonly failure?: string }
  /** `figure` is as it was at the start. */
  | { readonly stage: 'reading'; readonly job: number; readonly view: string; readonly figure: Figure }
  | { readonly stage: 'read' }
);

export type SeriesOnOffer = {
  readonly proposed: readonly Proposed[];
  /** What is known to be missing, as sentences. */
  readonly gaps: readonly string[];
} & (
  | { readonly stage: 'none' }
  | ({ readonly stage: 'searching'; readonly job: number } & Search)
  | { readonly stage: 'offered' }
  /** Undo leads back to the project `before`, and so to the offer. */
  | { readonly stage: 'accepted'; readonly before: Project }
);

export interface Search {
  readonly panels: readonly Panel[];
  /** Of the panel that is being searched. */
  readonly index: number;
  readonly failed: readonly Panel[];
  /** The user asked for it, and is told if it gives nothing. */
  readonly isAsked: boolean;
}

/** A plot with axes in the document, those of its left Y axis, or one whose axes are on offer. */
export type Panel = { readonly name: string; readonly hasSecondY: boolean } & (
  { readonly axes: Axes } | { readonly offer: FoundAxes }
);

export interface Proposed {
  readonly panel: Panel;
  readonly found: RoutedSeries;
  /** All that the search of its panel gave. */
  readonly finds: PlotFinds;
  /** As it would be in the document. */
  readonly series: Series;
  readonly isOnSecondY: boolean;
  readonly isTicked: boolean;
}

export const UNREAD: AxesOnOffer = { stage: 'unread', ticks: { x: [], y: [] }, offers: [] };
export const NO_SERIES: SeriesOnOffer = { stage: 'none', proposed: [], gaps: [] };
export const NO_PROPOSAL: Proposal = { axes: UNREAD, series: NO_SERIES, lastJob: 0, remembered: [] };

/** As much of the session as bears on a proposal. */
export type Situation = Pick<Session, 'figure' | 'tool'> & { readonly table: Pick<Session['table'], 'axes'> };

/** Whoever takes up one of these has chosen to work by hand. */
export const isHandTool = (tool: ToolName) => ['calibrate', 'add', 'draw'].includes(tool);

export const wantsSeries = ({ tool, figure }: Situation) => !isHandTool(tool) && hasNoPoints(figure);

export const awaitsMarks = (axes: Axes) =>
  axes.kind === 'xy' && !axes.sharesXWith && AXIS_NAMES.every((name) => !axes[name].marks.length);

/** The plots that no axes of the figure have taken yet, and the one on show. */
export function offersFor({ figure, table, tool }: Situation, { offers, picked }: AxesOnOffer) {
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

export const showsSeries = (series: SeriesOnOffer, present: Project) =>
  series.stage !== 'accepted' || series.before === present;
