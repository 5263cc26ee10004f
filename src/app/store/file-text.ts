import { checkFileSize } from '../../formats/check-limits.ts';
import { decodeText } from '../../formats/decode-text.ts';
import { fileTypeOf } from '../../formats/file-type.ts';
import { complain, messageOf, offer } from './notices.ts';

/** Hands a file's text to `take`, whatever its encoding, or a workbook's first sheet, and tells the user why if either fails. */
export async function withTextOf(file: File, take: (text: string) => void): Promise<void> {
  try {
    checkFileSize(file.size);
    const bytes = new Uint8Array(await file.arrayBuffer());
    take(fileTypeOf(bytes)?.name === 'ZIP' ? await firstSheetIn(bytes) : decodeText(bytes).text);
  } catch (error) {
    complain(`Could not load “${file.name}”. ${messageOf(error)}`);
  }
}

async function firstSheetIn(bytes: Uint8Array): Promise<string> {
  const { text, sheets } = (await import('../../formats/table/workbook.ts')).readWorkbook(bytes);
  // Our own further sheets repeat the first, or hold no points.
  const isOurs = /^Data,(Measurements|Figures)(,|$)/.test(sheets.join());
  if (sheets.length > 1 && !isOurs)
    offer(
      `Only the first of ${sheets.length} sheets is read: “${sheets[0]}”. Copy and paste the cells of another.`,
      undefined,
    );
  return text;
}
