// What goes into the proposal's state machine, and what comes out.
import type { AxisName, Figure, Project } from '../../../core/project/document.ts';
import type { FoundAxes } from '../../../core/project/finds/found.ts';
import type { ToolName } from '../editor.ts';
import type { Panel, Proposed } from './state.ts';

export type ProposalEvent =
  // From the editor. `view` is the picture alone, which figures may share.
  | { readonly type: 'figure shown'; readonly place: string; readonly view: string; readonly reads: boolean }
  | { readonly type: 'project closed' }
  | { readonly type: 'tool changed'; readonly from: ToolName }
  // From the user.
  | { readonly type: 'reading asked'; readonly view: string }
  | { readonly type: 'offer picked'; readonly offer?: FoundAxes }
  | {
      readonly type: 'tick typed';
      readonly offer: FoundAxes;
      readonly axis: AxisName;
      readonly index: number;
      readonly text: string;
    }
  | { readonly type: 'series asked'; readonly panels: readonly Panel[] }
  | { readonly type: 'series changed'; readonly which: Proposed; readonly changes: Partial<Proposed> }
  | { readonly type: 'accepted'; readonly before: Project }
  | { readonly type: 'reopened' | 'dismissed' | 'stop asked' }
  // From the workers.
  | { readonly type: 'ticks found'; readonly place?: string; readonly plots: readonly FoundAxes[] }
  | Answer;

export type Answer = { readonly job: number } & (
  | { readonly type: 'glimpsed'; readonly plot: FoundAxes }
  | { readonly type: 'plots read'; readonly plots: readonly FoundAxes[] }
  | { readonly type: 'panel searched'; readonly proposed: readonly Proposed[]; readonly gaps: readonly string[] }
  | { readonly type: 'failed'; readonly reason: string }
  | { readonly type: 'cancelled' }
);

export type Effect =
  | { readonly type: 'read'; readonly job: number }
  | { readonly type: 'search'; readonly job: number; readonly panel: Panel }
  | { readonly type: 'find ticks' | 'cancel' | 'report search' }
  /** Hands the plots to the session. Points placed since the figure was `settled` may lie in other panels. */
  | { readonly type: 'use plots'; readonly plots: readonly FoundAxes[]; readonly settled?: Figure }
  | { readonly type: 'complain'; readonly text: string; readonly retry: ProposalEvent };
