import { strFromU8, unzipSync } from 'fflate';

const unescaped = (text) => text.replaceAll('&lt;', '<').replaceAll('&gt;', '>').replaceAll('&amp;', '&');

/** The rows of each sheet of a workbook, by its name. */
export function sheetsOf(bytes) {
  const parts = unzipSync(new Uint8Array(bytes));
  const all = (name, pattern) => Array.from(strFromU8(parts[`xl/${name}.xml`]).matchAll(pattern), ([, inner]) => inner);
  const strings = all('sharedStrings', /<t[^>]*>(.*?)<\/t>/g).map(unescaped);
  const cellsOf = (row) =>
    Array.from(row.matchAll(/<c ([^>]*)><v>(.*?)<\/v>/g), ([, kind, value]) =>
      kind.includes('t="s"') ? strings[value] : Number(value),
    );
  return Object.fromEntries(
    all('workbook', /<sheet [^>]*name="(.*?)"/g).map((name, k) => [
      unescaped(name),
      all(`worksheets/sheet${k + 1}`, /<row[^>]*>(.*?)<\/row>/g).map(cellsOf),
    ]),
  );
}
