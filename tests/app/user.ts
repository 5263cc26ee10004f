// The app's own store, tools and shortcuts, worked as a user would but without a screen. Places are [x, y] in data.
import { vi } from 'vitest';
import { currentTool, toolForPress, watchTools } from '../../src/app/canvas/tools.ts';
import { useClash } from '../../src/app/features/curves/clash.ts';
import { finishStroke } from '../../src/app/features/curves/drawing.ts';
import { useCurveSettings } from '../../src/app/features/curves/settings.ts';
import { linesOf } from '../../src/app/features/table/table-lines.ts';
import { typeInto } from '../../src/app/features/table/typing.ts';
import '../../src/app/shell/features.ts';
import { pressKey } from '../../src/app/shell/shortcuts.ts';
import { allCautions, currentSession, finishGesture, startSession } from '../../src/app/store/editor.ts';
import { usePreferences } from '../../src/app/store/preferences.ts';
import { columnsOf } from '../../src/core/project/table/columns.ts';
import { newId } from '../../src/core/project/create.ts';
import { projectWith } from '../projects.ts';

vi.stubGlobal('document', { getElementById: () => null, querySelector: () => null });
// Centring needs a worker and a picture.
usePreferences.setState({ drawsToCentres: false });
watchTools();

/** Both axes run from 0 to 10. */
export const at = ([x, y]) => ({ px: 100 + 60 * x, py: 500 - 40 * y });

/** With one empty series. The tools that load on demand are ready when it returns. */
export async function open(snap = '0..10 step 1') {
  const project = projectWith({ x: [0, 10], y: [0, 10], snap, series: { A: [] } });
  startSession(project, { id: newId(), revision: 0 }, {});
  for (const key of ['d', 'r']) {
    press(key);
    currentTool().click({ px: -100, py: -100 }, false);
    await vi.waitUntil(() => currentTool().cursor(at([0, 0])) !== 'progress', { interval: 1, timeout: 60_000 });
  }
  press('v');
  finishStroke();
  useClash.setState({ clash: undefined });
  useCurveSettings.setState(useCurveSettings.getInitialState());
}

/** As in "Control+z". */
export function press(keys, focus = { place: 'figure' }) {
  const [key, ...held] = keys.split('+').reverse();
  const isTaken = pressKey({ key, ctrlKey: held.includes('Control'), shiftKey: held.includes('Shift') }, focus);
  finishGesture();
  return isTaken;
}

export function click(place, extend = false) {
  toolForPress(at(place)).click(at(place), extend);
  finishGesture();
}

export function drag(from, ...path) {
  const gesture = toolForPress(at(from)).drag(at(from), false);
  for (const place of path) gesture?.move(at(place));
  gesture?.end?.(false);
  finishGesture();
}

export function draw(...places) {
  press('d');
  for (const place of places) click(place);
  press('Enter');
}

/** Into a row of the data table, counted over all series. */
export function type(position, key, text) {
  const { table } = currentSession();
  const [lines, column] = [linesOf(table), columnsOf(table).find((each) => each.key === key)];
  if (lines.count) typeInto(lines.at(position % lines.count), column, text);
}

/** For each series, "x=y x=y". */
export const shown = () =>
  currentSession().table.series.map(({ rows }) =>
    rows.map(({ x, y }) => `${+x.toFixed(2)}=${+y.toFixed(2)}`).join(' '),
  );

export const cautions = () => allCautions(currentSession());
