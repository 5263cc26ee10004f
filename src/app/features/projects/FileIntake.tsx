import { lazy, Suspense, useEffect, useState } from 'react';
import { useEditor } from '../../store/editor.ts';
import { inform } from '../../store/notices.ts';
import { isTyping } from '../../ui/event-target.ts';
import { useTableRequest } from '../import/request.ts';
import { useQueue } from '../papers/state.ts';
import { openDropped, openFiles } from './actions.ts';
import { PICKER_ID, takePickedPurpose } from './file-picker.ts';
import { usePageRequest } from './page-request.ts';
import './drop-cover.css';

const ChartQueue = lazy(() => import('../papers/ChartQueue.tsx'));
const TablePreview = lazy(() => import('../import/TablePreview.tsx'));
const PagePicker = lazy(() => import('./PagePicker.tsx'));

/** The three ways in for a file: the picker, a drop anywhere, and a paste. */
export function FileIntake() {
  const [isDragging, setDragging] = useState(false);
  const { request } = usePageRequest();
  const { queue } = useQueue();
  const table = useTableRequest(({ requests }) => requests.at(0));
  useEffect(() => listenForFiles(setDragging), []);
  return (
    <>
      <input
        id={PICKER_ID}
        type="file"
        aria-label="Open file"
        hidden
        multiple
        onChange={({ target }) => {
          void openFiles([...(target.files ?? [])], takePickedPurpose());
          // Lets the same file be picked again.
          target.value = '';
        }}
      />
      {isDragging && <div className="drop-cover">Drop to open</div>}
      <Suspense>
        {queue && <ChartQueue queue={queue} />}
        {table && <TablePreview key={table.title + table.text} request={table} />}
        {request && (
          <PagePicker
            document={request.pages}
            name={request.name}
            onPick={(page, box) => request.answer({ page, box })}
            onCancel={() => request.answer()}
          />
        )}
      </Suspense>
    </>
  );
}

function listenForFiles(onDragging: (isDragging: boolean) => void): () => void {
  function drag(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    // Moving between elements also fires dragleave, but names the next one.
    onDragging(event.type === 'dragover' || (event.type === 'dragleave' && event.relatedTarget !== null));
    if (event.type === 'drop') void openDropped(event.dataTransfer);
  }

  function paste(event: ClipboardEvent): void {
    const { clipboardData, target } = event;
    const [text, files] = [clipboardData?.getData('text/plain') ?? '', [...(clipboardData?.files ?? [])]];
    if ((isTyping(target) && text) || useTableRequest.getState().requests.length) return;
    // Spreadsheets copy cells as both text and a picture; over a figure, the text is meant.
    const areCells =
      useEditor.getState().session && /\d[^]*[\t,; ][^]*\d/.test(text) && (!files.length || text.includes('\t'));
    if (!areCells && !files.length) {
      if (!isTyping(target))
        inform('Nothing was pasted. Copy an image, or cells of X and Y to lay over an open figure.');
      return;
    }
    event.preventDefault();
    void (areCells
      ? import('../series/import-series.ts').then(({ importPasted }) => importPasted(text))
      : openFiles(files));
  }

  const listening = new AbortController();
  const { signal } = listening;
  for (const type of ['dragover', 'dragleave', 'drop'] as const) window.addEventListener(type, drag, { signal });
  window.addEventListener('paste', paste, { signal });
  return () => listening.abort();
}
