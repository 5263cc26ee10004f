import { useEffect, useState } from 'react';
import { openFiles } from '../actions/projects.ts';
import { isTyping } from '../shortcuts.ts';

const PICKER_ID = 'file-picker';

export const showFilePicker = () => document.getElementById(PICKER_ID)?.click();

/** The three ways in for a file: the picker, a drop anywhere, and a paste. */
export function FileIntake() {
  const [isDragging, setDragging] = useState(false);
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
          void openFiles([...(target.files ?? [])]);
          // Lets the same file be picked again.
          target.value = '';
        }}
      />
      {isDragging && <div className="drop-cover">Drop to open</div>}
    </>
  );
}

function listenForFiles(onDragging: (isDragging: boolean) => void): () => void {
  function drag(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    // Moving between elements also fires dragleave, but names the next one.
    onDragging(event.type === 'dragover' || (event.type === 'dragleave' && event.relatedTarget !== null));
    if (event.type === 'drop') void openFiles([...event.dataTransfer.files]);
  }

  function paste(event: ClipboardEvent): void {
    const { clipboardData, target } = event;
    // Spreadsheets copy cells as both text and a picture; in a field, the text is meant.
    if (!clipboardData?.files.length || (isTyping(target) && clipboardData.getData('text/plain'))) return;
    event.preventDefault();
    void openFiles([...clipboardData.files]);
  }

  const listening = new AbortController();
  const { signal } = listening;
  for (const type of ['dragover', 'dragleave', 'drop'] as const) window.addEventListener(type, drag, { signal });
  window.addEventListener('paste', paste, { signal });
  return () => listening.abort();
}
