const TAR_MAGIC = { at: 257, text: 'ustar' };
/** Their keys come first in the files that WebPlotDigitizer saves, and last at worst in those that scripts rewrite. */
const SEARCHED_BYTES = 65_536;

const latin1 = (bytes: Uint8Array) => new TextDecoder('latin1').decode(bytes);

export const isTar = (bytes: Uint8Array) =>
  latin1(bytes.subarray(TAR_MAGIC.at, TAR_MAGIC.at + TAR_MAGIC.text.length)) === TAR_MAGIC.text;

/** Looks only at the ends of the file. Any tar archive counts, since Plotsnap opens no other kind. */
export function isWpdProject(bytes: Uint8Array): boolean {
  if (isTar(bytes)) return true;
  // Without its zero bytes and its byte-order mark, UTF-16 reads like UTF-8 here.
  const [start, end] = [bytes.subarray(0, SEARCHED_BYTES), bytes.subarray(-SEARCHED_BYTES)].map((part) =>
    latin1(part).replaceAll('\0', ''),
  );
  return (
    /^[\u0080-\u00ff]{0,3}\s*\{/.test(start) && /"(axesColl|datasetColl|measurementColl|wpd)"\s*:/.test(start + end)
  );
}
