export interface DecodedText {
  readonly text: string;
  /** The bytes are no Unicode, so only the user can say whether the code page is the right one. */
  readonly isGuessed: boolean;
}

/** Follows a byte-order mark, knows UTF-16 without one by its zero bytes, and takes UTF-8 wherever it is valid. */
export function decodeText(bytes: Uint8Array, codePage = 'windows-1252'): DecodedText {
  const wide = wideEncodingOf(bytes);
  if (wide) return { text: new TextDecoder(wide).decode(bytes), isGuessed: false };
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes), isGuessed: false };
  } catch {
    return { text: new TextDecoder(codePage).decode(bytes), isGuessed: true };
  }
}

const SAMPLED_BYTES = 2048;

function wideEncodingOf(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const start = bytes.subarray(0, SAMPLED_BYTES);
  const [even, odd] = [0, 1].map((parity) => start.filter((byte, k) => !byte && k % 2 === parity).length);
  if (Math.abs(even - odd) <= start.length / 4) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}
