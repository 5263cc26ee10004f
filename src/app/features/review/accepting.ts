import { group } from 'd3-array';
import type { Axes } from '../../../core/project/document.ts';
import { editFigures } from '../../../core/project/edits/edit.ts';
import { isUnsure, withDoubts } from '../../../core/project/finds/doubts.ts';
import { Y_AXIS_DOUBTS } from '../../../core/project/finds/found.ts';
import { ownPart, plotOf, yAxesWith } from '../../../core/project/panels/panels.ts';
import { withLeftOut, withReadingDoubts } from '../../../core/project/review/figure-doubts.ts';
import { applyEdit, currentSession, finishGesture, updateSession, type Session } from '../../store/editor.ts';
import { complain, offer } from '../../store/notices.ts';
import type { Panel, Proposed } from '../../store/proposal/state.ts';
import { send, useProposal } from '../../store/proposal/store.ts';
import { acceptOffers } from '../axes/proposal/accepting.ts';
import { takeInPanels } from '../extract/take.ts';

const GESTURE = 'accept the proposal';

const cornersOf = (panel: Panel) => ('offer' in panel ? panel.offer.corners : undefined);

function axesOf(panel: Panel, session: Session): Axes[] {
  const isOwn = (axes: Axes) =>
    'axes' in panel ? axes.id === panel.axes.id : plotOf(axes, session.plots)?.corners === cornersOf(panel);
  const own = session.figure.axes.find(isOwn);
  return own ? yAxesWith(own, session) : [];
}

/** The ticked series, and the axes that they lack, as one step of undo. */
export function acceptProposal(proposed: readonly Proposed[]): void {
  const before = currentSession();
  const ticked = proposed.filter(({ isTicked }) => isTicked);
  const lacking = ticked.map(({ panel }) => panel).filter((panel) => !axesOf(panel, before).length);
  const offers = useProposal
    .getState()
    .axes.offers.filter(({ corners }) => lacking.some((panel) => cornersOf(panel) === corners));
  if (offers.length) acceptOffers(offers, { gesture: GESTURE });

  const session = currentSession();
  const byAxes = group(ticked, ({ panel, isOnSecondY }) => axesOf(panel, session).at(isOnSecondY ? -1 : 0));
  const finds = session.tables.flatMap((table) => {
    const found = (byAxes.get(table.axes) ?? []).flatMap(
      ({ found, series }) => ownPart({ ...session, table }, { ...found, name: series.name }) ?? [],
    );
    return found.length ? { axes: table.axes, found } : [];
  });
  const taken = takeInPanels(finds, GESTURE);
  if (taken.length) keepDoubts(proposed);
  finishGesture();
  updateSession({ tool: 'extract' });
  send({ type: 'accepted', before: before.history.present });

  const reopen = { label: 'Show them', run: () => send({ type: 'reopened' }) };
  if (taken.length < ticked.length) complain(`${ticked.length - taken.length} series have no axes to go on.`, reopen);
  else if (ticked.length < proposed.length)
    offer(`Left out ${proposed.length - ticked.length} unticked series.`, reopen);
}

/** What the proposal knows to be missing outlasts it, in the review queue. */
function keepDoubts(proposed: readonly Proposed[]): void {
  const session = currentSession();
  const searched = [...new Map(proposed.map(({ panel, finds }) => [panel, finds]))].map(([panel, finds]) => {
    const axes = axesOf(panel, session).at(0);
    return { plot: 'offer' in panel ? panel.offer : axes && plotOf(axes, session.plots), finds };
  });
  const others = (session.plots ?? []).filter(({ corners }) => searched.every(({ plot }) => plot?.corners !== corners));
  const readings = [...searched, ...others.map((plot) => ({ plot }))];
  const leftOut = proposed.filter(({ isTicked, series }) => !isTicked && isUnsure(series)).map(({ series }) => series);
  const keep = editFigures(
    'keep doubts',
    ({ id }) => id === session.figure.id,
    (figure) => leftOut.reduce(withLeftOut, withReadingDoubts(figure, readings)),
  );
  applyEdit(keep, { gesture: GESTURE });
}

/** The user's word settles any doubt about the axis. */
export function chooseYAxis(proposed: Proposed, isOnSecondY: boolean): void {
  const doubts = proposed.found.doubts?.filter(({ reason }) => !Object.values(Y_AXIS_DOUBTS).includes(reason)) ?? [];
  const [found, series] = [withDoubts(proposed.found, doubts), withDoubts(proposed.series, doubts)];
  const changes = { found, series, isOnSecondY, isTicked: proposed.isTicked || !isUnsure(found) };
  send({ type: 'series changed', which: proposed, changes });
}
