// Whether the Snap panel works on the axes in hand, or on every panel of the figure.
import { create } from 'zustand';
import { shareX, type Axes, type AxisName } from '../../../core/project/document.ts';
import { textKind } from '../../../core/project/edits/axes.ts';
import { together, type Edit } from '../../../core/project/edits/edit.ts';
import { setSnapRule, setSnapText } from '../../../core/project/edits/snap.ts';
import { plotSame } from '../../../core/project/panels/same-quantity.ts';
import { applyEdit, currentSession, useSession, type Session } from '../../store/editor.ts';

interface Scope {
  /** The `panelsIn` the figure that the choice was made for. With another panel it is open again. */
  readonly panels?: string;
  readonly isOn?: boolean;
  /** Its axes before the list was copied to them, so that undoing that also takes the choice back. */
  readonly before?: readonly Axes[];
}

const useScope = create<Scope>(() => ({}));

const panelsIn = ({ figure }: Session) => figure.axes.flatMap(({ id, sharesXWith }) => (sharesXWith ? [] : id)).join();

function coversAll(session: Session, { panels, isOn = false, before }: Scope): boolean {
  if (panels === panelsIn(session)) return isOn && before !== session.figure.axes;
  // Panels that have one list go on sharing it, and those of one quantity start so.
  const [own, ...others] = panelsLike(session, 'x');
  const listsOf = ({ snap, snapY }: Axes) => `${snap.text}\n${snapY?.text ?? ''}`;
  const shares = (other: Axes) =>
    listsOf(other) === listsOf(own) && (listsOf(own).trim() !== '' || plotSame('x', own, other));
  return others.length > 0 && others.every(shares);
}

export function useCoversAll(): boolean {
  const scope = useScope();
  return useSession((session) => coversAll(session, scope));
}

/** The axes in hand, then one of each other panel that takes the same kind of values. A second Y axis is no panel. */
export function panelsLike({ table: { axes }, figure }: Pick<Session, 'table' | 'figure'>, name: AxisName): Axes[] {
  const others = figure.axes.filter(
    (other, k) =>
      !shareX(other, axes) &&
      figure.axes.findIndex((first) => shareX(first, other)) === k &&
      textKind(other[name].scale) === textKind(axes[name].scale),
  );
  return [axes, ...others];
}

export function coveredAxes(name: AxisName = 'x'): Axes[] {
  const session = currentSession();
  return coversAll(session, useScope.getState()) ? panelsLike(session, name) : [session.table.axes];
}

/** One step of undo, however many panels are covered. */
export function editLists(
  editFor: (axes: Axes) => Edit,
  { name, gesture }: { name?: AxisName; gesture?: string } = {},
) {
  const [session, scope] = [currentSession(), useScope.getState()];
  // The choice must not flip while the lists are being typed.
  if (scope.panels !== panelsIn(session))
    useScope.setState({ panels: panelsIn(session), isOn: coversAll(session, scope), before: undefined });
  const edits = coveredAxes(name).map(editFor);
  applyEdit(together(edits[0].name, ...edits), { gesture });
}

/** Switching it on copies the lists in hand, unless they are empty: that would only wipe the others'. */
export function coverAll(isOn: boolean): void {
  const session = currentSession();
  const { snap, snapY } = session.table.axes;
  const others = (name: AxisName, text?: string) => (isOn && text ? panelsLike(session, name).slice(1) : []);
  const edits = [
    ...others('x', snap.text).flatMap(({ id }) => [
      setSnapText(id, snap.text),
      setSnapRule(id, { mode: snap.mode, tolerance: snap.tolerance }),
    ]),
    ...others('y', snapY?.text).map(({ id }) => setSnapText(id, snapY?.text ?? '', 'y')),
  ];
  if (edits.length) applyEdit(together('snap all panels', ...edits));
  useScope.setState({
    panels: panelsIn(session),
    isOn,
    before: edits.length ? session.figure.axes : undefined,
  });
}
