import { strFromU8, unzipSync } from 'fflate';

const unescaped = (text) => text.replaceAll('&lt;', '<').replaceAll('&gt;', '>').replaceAll('&amp;', '&');

/** The rows of each sheet of a workbook, by its name. */
export function sheetsOf(bytes) {
  const parts = unzipSync(new Uint8Array(bytes));
  const all = (name, pattern) => Array.from(strFromU8(parts[`xl/${name}.xml`]).matchAll(pattern), ([, inner]) => inner);
  const strings = all('sharedStrings', /<t[^>]*>(.*?)<\/t>/g).map(unescaped);
  function cellsOf(row) {
    const cells = [];
    for (const [, kind, value] of row.matchAll(/<c ([^>]*)><v>(.*?)<\/v>/g)) {
      const column = [.../r="([A-Z]+)/.exec(kind)[1]].reduce((k, letter) => 26 * k + letter.charCodeAt(0) - 64, 0);
      cells[column - 1] = kind.includes('t="s"') ? strings[value] : Number(value);
    }
    return Array.from(cells);
  }
  return Object.fromEntries(
    all('workbook', /<sheet [^>]*name="(.*?)"/g).map((name, k) => [
      unescaped(name),
      all(`worksheets/sheet${k + 1}`, /<row[^>]*>(.*?)<\/row>/g).map(cellsOf),
    ]),
  );
}
