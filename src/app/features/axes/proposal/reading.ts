// Reads the axes of the figure in hand, in the background.
import { proxy } from 'comlink';
import type { FoundAxis } from '../../../../core/project/found.ts';
import { viewKey } from '../../../picture/pictures.ts';
import { checkAgainstLabels, currentSession, useEditor } from '../../../store/editor.ts';
import { messageOf } from '../../../store/notices.ts';
import { Cancelled } from '../../../worker/running.ts';
import { pointerSearcher, wholeSearcher } from '../../../worker/searcher.ts';
import { UNREAD, useReading, type Reading } from './state.ts';

const READING = { text: 'Reading the axes…' };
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
  const [own, key] = [++round, viewKey(currentSession().figure)];
  function show(changes: Partial<Reading>): void {
    if (own !== round) throw new Cancelled();
    useReading.setState(changes);
  }
  function showLoading(share: number): void {
    if (own === round) show({ progress: share < 1 ? { text: 'Loading the label reader…', share } : READING });
  }

  try {
    show({ ...UNREAD, progress: READING, failure: undefined });
    const { count, ticks } = await wholeSearcher.run((vision) => vision.findPlots());
    show({ ticks });
    for (let index = 0; index < count; index++) {
      const found = await wholeSearcher.run((vision) => vision.readAxes(index, proxy(showLoading)));
      const { plots, offers } = useReading.getState();
      const offer = { ...found, x: trusted(found.x), y: trusted(found.y) };
      const progress = { text: `Reading panel ${index + 2} of ${count}…` };
      show({ plots: [...plots, found], offers: [...offers, offer], progress });
    }
    show({ progress: undefined, failure: count ? undefined : 'No X and Y axes were found in this figure.' });
    finished.set(key, useReading.getState());
    for (const old of [...finished.keys()].slice(0, -MOST_REMEMBERED)) finished.delete(old);
    checkAgainstLabels(useReading.getState().plots);
  } catch (error) {
    const failure = error instanceof Cancelled ? undefined : `Could not read the axes. ${messageOf(error)}`;
    if (own === round) useReading.setState({ progress: undefined, failure });
  }
}

/** Marks are drawn to ticks even where no labels are read. */
export async function findTicks(): Promise<void> {
  const own = round;
  const { ticks } = await pointerSearcher.run((vision) => vision.findPlots());
  if (own === round) useReading.setState({ ticks });
}

export const stopReading = () => wholeSearcher.cancel();

function trusted(axis: FoundAxis): FoundAxis {
  if (!axis.doubt || axis.scale === 'category') return axis;
  return { ...axis, ticks: axis.ticks.map((tick) => ({ ...tick, text: '', value: null })) };
}
