import { checkFileSize } from '../../formats/check-limits.ts';
import { decodeText } from '../../formats/decode-text.ts';
import { complain, messageOf } from './notices.ts';

/** Hands a file's text to `take`, whatever its encoding, and tells the user why if either fails. */
export async function withTextOf(file: File, take: (text: string) => void): Promise<void> {
  try {
    checkFileSize(file.size);
    take(decodeText(new Uint8Array(await file.arrayBuffer())).text);
  } catch (error) {
    complain(`Could not load “${file.name}”. ${messageOf(error)}`);
  }
}
