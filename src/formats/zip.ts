import crc32 from 'crc-32';
import { unzipSync } from 'fflate';
import { checkUnpackedSize } from './check-limits.ts';

const END_OF_DIRECTORY = 0x06054b50;
const DIRECTORY_ENTRY = 0x02014b50;
const [END_BYTES, ENTRY_BYTES, LONGEST_COMMENT] = [22, 46, 0xffff];

/**
 * The wanted members, each checked against its CRC, which fflate ignores. Their stated sizes are checked before any
 * is unpacked, and none gets more room than it states. Throws a FileError past the limit, other errors for damage.
 */
export function unzip(bytes: Uint8Array, isWanted: (name: string) => boolean): Map<string, Uint8Array<ArrayBuffer>> {
  const checksums = checksumsOf(bytes);
  const checksumByName = new Map<string, number>();
  let [index, total] = [0, 0];
  unzipSync(bytes, {
    filter({ name, size, originalSize }) {
      if (index === checksums.length) throw new RangeError('The directory is too short.');
      checksumByName.set(name, checksums[index++]);
      if (isWanted(name)) total += Math.max(size, originalSize);
      return false;
    },
  });
  checkUnpackedSize(total);
  const members = new Map(Object.entries(unzipSync(bytes, { filter: ({ name }) => isWanted(name) })));
  for (const [name, content] of members) {
    if (crc32.buf(content) !== checksumByName.get(name)) throw new RangeError(`${name} fails its checksum.`);
  }
  return members;
}

/** In the directory's order. */
function checksumsOf(bytes: Uint8Array): number[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let end = bytes.length - END_BYTES;
  while (view.getUint32(end, true) !== END_OF_DIRECTORY) {
    if (bytes.length - --end > END_BYTES + LONGEST_COMMENT) throw new RangeError('There is no directory.');
  }
  const checksums = [];
  for (let at = view.getUint32(end + 16, true); view.getUint32(at, true) === DIRECTORY_ENTRY;) {
    checksums.push(view.getInt32(at + 16, true));
    const [name, extra, comment] = [28, 30, 32].map((field) => view.getUint16(at + field, true));
    at += ENTRY_BYTES + name + extra + comment;
  }
  return checksums;
}
