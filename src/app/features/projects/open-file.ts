// Tells what a file is, and takes it where it belongs.
import { isPaperPage } from '../../../core/drawing/paper-page.ts';
import { createFigure, createProject, newId, withoutExtension, type FigureView } from '../../../core/project/create.ts';
import type { Source } from '../../../core/project/document.ts';
import { together } from '../../../core/project/edits/edit.ts';
import { addFigure, attachImage } from '../../../core/project/edits/figures.ts';
import { addFailedFiles } from '../../../core/project/edits/review.ts';
import type { ProjectReview } from '../../../core/project/review/parts.ts';
import { cellsCiting } from '../../../core/project/own-columns/cited.ts';
import { checkFileSize } from '../../../formats/check-limits.ts';
import { FileError } from '../../../formats/file-error.ts';
import { fileTypeOf } from '../../../formats/file-type.ts';
import { digitizerOf, type Digitizer } from '../../../formats/other-projects.ts';
import { readProjectFile } from '../../../formats/project-file.ts';
import { isAxesFile } from '../../../formats/reopen/detect.ts';
import { pagesOf } from '../../picture/pages.ts';
import { applyEdit, currentSession, lacksImage, NOTHING_SELECTED, useEditor } from '../../store/editor.ts';
import { inform, offer } from '../../store/notices.ts';
import type { Taken } from '../papers/state.ts';
import { isTableFile, showFilePicker, type OpenAs } from './file-picker.ts';
import { offerDraft } from './open-recent.ts';
import { askForPage } from './page-request.ts';
import { showProject } from './show-project.ts';

/** Opens a project or a table at once. A chart is given back, to be opened together with any others. */
export async function openOrKeep(file: File): Promise<Source[]> {
  checkFileSize(file.size);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const [type, digitizer] = [fileTypeOf(bytes), digitizerOf(bytes)];
  if (digitizer) await openFrom(digitizer, bytes, file.name);
  else if (isTableFile(file) && (!type || type.name === 'ZIP')) {
    checkFigureIsOpen(
      'It is a table. Open its figure and set the axes, and then this file, to lay its values over the figure.',
    );
    await (await import('../series/import-series.ts')).importSeriesFile(file);
  } else if (type?.name === 'ZIP') await showProject(readProjectFile(bytes));
  else if (isAxesFile(bytes)) {
    checkFigureIsOpen('It holds axes, and no points. Open their figure first, and then this file.');
    await (await import('../axes/axes-file.ts')).loadAxes(file);
  } else return [{ id: newId(), name: file.name, mediaType: (await pagesOf(bytes)).mediaType, bytes }];
  return [];
}

function checkFigureIsOpen(advice: string): void {
  if (!useEditor.getState().session) throw new FileError(advice);
}

/** `failures` are those of the files that came with these. */
export async function openCharts(sources: readonly Source[], as: OpenAs, failures: readonly string[]): Promise<void> {
  const { session } = useEditor.getState();
  const isImage =
    as === 'image' || (as === 'project' && sources.length === 1 && session !== undefined && lacksImage(session));
  if (isImage && sources.length > 1)
    throw new FileError(`Only one image can lie under the points, and ${sources.length} were chosen.`);
  if (isImage || (sources.length === 1 && !(await isPaper(sources[0])))) return openChart(sources[0], as);
  const siblings = as === 'figure' ? session?.history.present.figures : undefined;
  const name = withoutExtension(sources[0].name) + (sources.length > 1 ? ' and others' : '');
  const [{ askForCharts }, { Draft }] = await Promise.all([import('../papers/queue.ts'), import('../papers/draft.ts')]);
  const draft = new Draft(name);
  const taken = await askForCharts(sources, siblings ?? [], failures, draft);
  if (taken === 'by hand') await openChart(sources[0], as, true);
  if (!taken || taken === 'by hand') return draft.leave().then(offerDraft);
  if (siblings) addAll(taken);
  else
    await showProject({
      name: sources.length > 1 ? `${withoutExtension(taken.sources[0].name)} and others` : name,
      ...taken,
    });
  await draft.discard();
}

async function isPaper({ bytes }: Source): Promise<boolean> {
  const pages = await pagesOf(bytes);
  if (pages.pageCount > 1) return true;
  return fileTypeOf(bytes)?.name === 'PDF' && isPaperPage(pages, (page) => pages.viewsOn(page));
}

async function openChart(source: Source, as: OpenAs, alwaysAsks = false): Promise<void> {
  const view = await chosenView(source, alwaysAsks);
  if (!view) return;
  const { session } = useEditor.getState();
  if (!session || (as === 'project' && !lacksImage(session))) {
    const project = createProject(source, view);
    await showProject({ ...project, figures: [{ ...project.figures[0], ...(await cellsFor(source)) }] });
  } else if (as === 'figure') await addView(source, view);
  else {
    applyEdit(attachImage(session.figure.id, source, view));
    inform(`“${source.name}” now lies under the points. Check that they meet the chart.`);
  }
}

async function openFrom(digitizer: Digitizer, bytes: Uint8Array, name: string): Promise<void> {
  const { project, leftOut } = (await digitizer.reader())(bytes, name);
  await showProject(project);
  const text = [`Opened from ${digitizer.name}.`, ...leftOut].join(' ');
  if (lacksImage(currentSession())) offer(text, { label: 'Choose the image', run: () => showFilePicker('image') });
  else if (leftOut.length) offer(text, undefined);
  else inform(`${text} Every point came along, with its axes.`);
}

/** A further figure from a file that the project holds already. */
export async function addPartOf(source: Source): Promise<void> {
  const view = await chosenView(source, true);
  if (view) await addView(source, view);
}

async function chosenView({ name, bytes }: Source, alwaysAsks = false): Promise<FigureView | undefined> {
  const pages = await pagesOf(bytes);
  const choice = alwaysAsks || pages.pageCount > 1 ? await askForPage(name, pages) : { page: 1 };
  return choice && pages.viewOf(choice.page, choice.box);
}

/** The study and the DOI, where it is a paper. */
const cellsFor = async ({ bytes }: Source) => cellsCiting(await (await pagesOf(bytes)).citation?.());

async function addView(source: Source, view: FigureView): Promise<void> {
  const cells = await cellsFor(source);
  const figure = createFigure(source, view, currentSession().history.present.figures);
  addAll({ sources: [source], figures: [{ ...figure, ...cells }] });
}

function addAll({ sources, figures, failedFiles }: Taken & ProjectReview): void {
  const edits = figures.flatMap((figure) =>
    sources.filter(({ id }) => id === figure.sourceId).map((source) => addFigure(source, figure)),
  );
  applyEdit(together(figures.length > 1 ? 'add figures' : 'add figure', ...edits, addFailedFiles(failedFiles)), {
    axesId: figures[0].axes[0].id,
    also: { ...NOTHING_SELECTED, tool: 'select' },
  });
}
