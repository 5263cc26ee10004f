import { fileTypeOf, PREAMBLE_BYTES } from '../../../formats/file-type.ts';

const names = new Intl.Collator(undefined, { numeric: true });

async function entriesIn(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const [reader, all] = [folder.createReader(), [] as FileSystemEntry[]];
  // The browser gives a hundred at a time.
  for (let count = -1; count < all.length;) {
    count = all.length;
    all.push(...(await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject))));
  }
  return all;
}

/** The images, PDFs and SVGs among dropped files and in dropped folders, by name. Hidden files are passed over. */
export async function chartsAmong(entries: readonly FileSystemEntry[]): Promise<File[]> {
  const charts: File[] = [];
  for (const entry of entries
    .filter(({ name }) => !name.startsWith('.'))
    .sort((a, b) => names.compare(a.name, b.name))) {
    if (entry.isDirectory) charts.push(...(await chartsAmong(await entriesIn(entry as FileSystemDirectoryEntry))));
    else {
      const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
      const type = fileTypeOf(new Uint8Array(await file.slice(0, PREAMBLE_BYTES).arrayBuffer()));
      if (type && type.name !== 'ZIP') charts.push(file);
    }
  }
  return charts;
}
