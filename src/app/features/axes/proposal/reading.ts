// Reads the axes of the figure in hand, in the background.
import { axesFromFound } from '../../../../core/axes/create-axes.ts';
import type { FoundAxes, FoundAxis } from '../../../../core/project/found.ts';
import { plotOf } from '../../../../core/project/panels.ts';
import type { Plot } from '../../../../vision/digitize.ts';
import { viewKey } from '../../../picture/pictures.ts';
import { checkAgainstLabels, currentSession, useEditor } from '../../../store/editor.ts';
import { messageOf } from '../../../store/notices.ts';
import { settleInPanels } from '../../../store/panels.ts';
import { forgetFailure, isRecognised } from '../../../worker/recognitions.ts';
import { Cancelled } from '../../../worker/running.ts';
import { pointerSearcher, wholeSearcher } from '../../../worker/searcher.ts';
import { UNREAD, useReading, type Reading } from './state.ts';

const READING = 'Reading the axes…';
const MOST_REMEMBERED = 20;

/** By view, so that coming back to a figure reads nothing again. */
const finished = new Map<string, Reading>();
let round = 0;

/** Shows what is known of the figure in hand, and if asked to reads what is not. */
export function followFigure(reads: boolean): void {
  const { session } = useEditor.getState();
  if (useReading.getState().progress) wholeSearcher.cancel();
  round++;
  const known = session && finished.get(viewKey(session.figure));
  useReading.setState(known ?? UNREAD, true);
  if (session) checkAgainstLabels(known?.plots ?? []);
  if (session && !known && reads) void readAxes();
}

export async function readAxes(): Promise<void> {
  const { figure } = currentSession();
  const [own, key] = [++round, viewKey(figure)];
  function show(changes: Partial<Reading>): void {
    if (own !== round) throw new Cancelled();
    useReading.setState(changes);
  }

  try {
    show({ ...UNREAD, progress: READING, failure: undefined });
    forgetFailure();
    const glimpsed = isRecognised(key) ? undefined : await glance();
    if (glimpsed) show({ offers: [glimpsed], ticks: ticksOf([glimpsed]) });
    const read = await wholeSearcher.run((vision) => vision.plots());
    const corrected = useReading.getState().offers.find((offer) => offer !== glimpsed);
    const plots = corrected ? withCorrected(read, corrected) : read;
    const offers = plots.map((plot) => ({ ...plot, x: trusted(plot.x), y: trusted(plot.y) }));
    const failure = plots.length ? undefined : 'No X and Y axes were found in this figure.';
    show({ ticks: ticksOf(plots), plots, offers, progress: undefined, failure });
    finished.set(key, useReading.getState());
    for (const old of [...finished.keys()].slice(0, -MOST_REMEMBERED)) finished.delete(old);
    checkAgainstLabels(useReading.getState().plots);
    settleInPanels({ settled: figure });
  } catch (error) {
    const failure = error instanceof Cancelled ? undefined : `Could not read the axes. ${messageOf(error)}`;
    if (own === round) useReading.setState({ progress: undefined, failure });
  }
}

/** What goes wrong here goes wrong in the close reading too, and is reported there. */
const glance = () =>
  wholeSearcher
    .run((vision) => vision.glance())
    .catch((error: unknown) => (error instanceof Cancelled ? Promise.reject(error) : undefined));

/** The values that the user has typed meanwhile stay. */
function withCorrected(plots: readonly Plot[], offer: FoundAxes): Plot[] {
  const own = plotOf(axesFromFound(offer, ''), plots);
  return plots.map((plot) => (plot === own ? { ...plot, x: offer.x, y: offer.y } : plot));
}

/** Marks are drawn to ticks even where no labels are read. */
export async function findTicks(): Promise<void> {
  const own = round;
  const ticks = ticksOf(await pointerSearcher.run((vision) => vision.plots()));
  if (own === round) useReading.setState({ ticks });
}

export const warmUp = () => wholeSearcher.warmUp();

export const stopReading = () => wholeSearcher.cancel();

const ticksOf = (plots: readonly Plot[]) => ({
  x: plots.flatMap(({ allTicks }) => allTicks.x),
  y: plots.flatMap(({ allTicks }) => allTicks.y),
});

function trusted(axis: FoundAxis): FoundAxis {
  if (!axis.doubt || axis.scale === 'category') return axis;
  return { ...axis, ticks: axis.ticks.map((tick) => ({ ...tick, text: '', value: null })) };
}
