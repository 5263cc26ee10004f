import { currentSession } from './editor.ts';

/** Named after the open project. */
export function download(bytes: Uint8Array<ArrayBuffer> | Blob, extension: string, type: string): void {
  const link = document.createElement('a');
  link.download = (currentSession().history.present.name.trim() || 'plotsnap') + extension;
  link.href = URL.createObjectURL(new Blob([bytes], { type }));
  link.click();
  // Some browsers only start to read the blob once the user has picked a folder.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
