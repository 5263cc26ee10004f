// Tells what a file is, and takes it where it belongs.
import { createFigure, createProject, newId, type FigureView } from '../../../core/project/create.ts';
import type { Source } from '../../../core/project/document.ts';
import { addFigure, attachImage } from '../../../core/project/edits/figures.ts';
import { checkFileSize } from '../../../formats/check-limits.ts';
import { fileTypeOf } from '../../../formats/file-type.ts';
import { readProjectFile } from '../../../formats/project-file.ts';
import { isWpdProject } from '../../../formats/wpd/detect.ts';
import { pagesOf } from '../../picture/pages.ts';
import { applyEdit, currentSession, lacksImage, NOTHING_SELECTED, useEditor } from '../../store/editor.ts';
import { inform, offer } from '../../store/notices.ts';
import { showFilePicker, type OpenAs } from './file-picker.ts';
import { askForPage } from './page-request.ts';
import { showProject } from './show-project.ts';

export async function openFile(file: File, as: OpenAs): Promise<void> {
  checkFileSize(file.size);
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (isWpdProject(bytes)) return openWpd(bytes, file.name);
  const type = fileTypeOf(bytes);
  if (type?.name === 'ZIP') return showProject(readProjectFile(bytes));
  if (!type && /\.(csv|tsv|txt|dat)$/i.test(file.name) && useEditor.getState().session) {
    return (await import('../series/import-series.ts')).importSeriesFile(file);
  }

  const source = { id: newId(), name: file.name, mediaType: (await pagesOf(bytes)).mediaType, bytes };
  const view = await chosenView(source);
  if (!view) return;
  const { session } = useEditor.getState();
  if (!session) return showProject(createProject(source, view));
  if (as === 'figure') {
    addView(source, view);
    return;
  }
  if (as === 'project' && !lacksImage(session)) return showProject(createProject(source, view));
  applyEdit(attachImage(session.figure.id, source, view));
  inform(`“${file.name}” now lies under the points. Check that they meet the chart.`);
}

async function openWpd(bytes: Uint8Array, name: string): Promise<void> {
  const { project, leftOut } = (await import('../../../formats/wpd/read.ts')).readWpdProject(bytes, name);
  await showProject(project);
  const text = ['Opened from WebPlotDigitizer.', ...leftOut].join(' ');
  if (lacksImage(currentSession())) offer(text, { label: 'Choose the image', run: () => showFilePicker('image') });
  else if (leftOut.length) offer(text, undefined);
  else inform(`${text} Nothing was left out.`);
}

/** A further figure from a file that the project holds already. */
export async function addPartOf(source: Source): Promise<void> {
  const view = await chosenView(source, true);
  if (view) addView(source, view);
}

async function chosenView({ name, bytes }: Source, alwaysAsks = false): Promise<FigureView | undefined> {
  const pages = await pagesOf(bytes);
  const choice = alwaysAsks || pages.pageCount > 1 ? await askForPage(name, pages) : { page: 1 };
  return choice && pages.viewOf(choice.page, choice.box);
}

function addView(source: Source, view: FigureView): void {
  const figure = createFigure(source, view, currentSession().history.present.figures);
  applyEdit(addFigure(source, figure), { axesId: figure.axes[0].id, also: { ...NOTHING_SELECTED, tool: 'select' } });
}
