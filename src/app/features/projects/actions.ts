// Opening files. Whatever fails, the open project stays as it was.
import type { Source } from '../../../core/project/document.ts';
import { useEditor } from '../../store/editor.ts';
import { complain, dismissNotice, inform, messageOf, useNotice } from '../../store/notices.ts';
import { isTableFile, type OpenAs } from './file-picker.ts';
import { cannotOpen } from './open-recent.ts';

/** Several charts become the figures of one project. Of several projects, the last stays open. */
export async function openFiles(files: readonly File[], as: OpenAs = 'project'): Promise<void> {
  const before = useEditor.getState().session?.slot.id;
  const [charts, failures] = [[] as Source[], [] as string[]];
  const attempt = (name: string, work: (opening: typeof import('./open-file.ts')) => Promise<unknown>) =>
    import('./open-file.ts').then(work).catch((error: unknown) => failures.push(cannotOpen(name, error)));
  const open = (file: File) => attempt(file.name, async ({ openOrKeep }) => charts.push(...(await openOrKeep(file))));
  // A table lies over a figure, so it comes last.
  const [tables, others] = [files.filter(isTableFile), files.filter((file) => !isTableFile(file))];
  dismissNotice();
  let opened = 0;
  for (const batch of [others, tables]) {
    for (const file of batch) await open(file);
    const kept = charts.splice(0);
    if (kept.length) await attempt(kept[0].name, ({ openCharts }) => openCharts(kept, as, [...failures]));
    if (batch === others) opened = others.length - Math.max(0, kept.length - 1);
  }
  if (failures.length) complain(failures.join(' '));
  else if (useNotice.getState().notice || useEditor.getState().session?.slot.id === before) return;
  else if (opened > 1) inform(`Opened ${opened} projects. The others are under Projects.`);
  else if (before) inform('Opened as a new project. Your previous one is under Projects.');
}

export async function openDropped({ items, files }: DataTransfer): Promise<void> {
  // The browser takes both away once the event is over.
  const [entries, loose] = [Array.from(items, (item) => item.webkitGetAsEntry()), [...files]];
  if (!entries.some((entry) => entry?.isDirectory)) return openFiles(loose);
  try {
    const charts = await (await import('./folders.ts')).chartsAmong(entries.filter((entry) => entry !== null));
    if (charts.length) await openFiles(charts);
    else complain('There is no image, PDF or SVG in that folder.');
  } catch (error) {
    complain(`Could not read the folder. ${messageOf(error)}`);
  }
}

export async function openSample(name: string, url: string): Promise<void> {
  try {
    await openFiles([new File([await (await fetch(url)).blob()], `${name}.png`)]);
  } catch (error) {
    complain(cannotOpen(name, error));
  }
}
