// The files that `digitize` is given: those that are named, and the charts in the folders that are.
import { open, readdir, realpath, stat } from 'node:fs/promises';
import { basename, extname, join, relative, resolve, sep } from 'node:path';
import { group } from 'd3-array';
import { withoutExtension } from '../core/project/create.ts';
import { counted } from '../core/text/format-number.ts';
import { fileTypeOf } from '../formats/file-type.ts';
import { about, EXIT, Failure } from '../node/failure.ts';
import { isOverlay } from '../node/overlay-mark.ts';
import { say } from '../node/report.ts';
import { isFolder } from './files.ts';

export interface Input {
  readonly path: string;
  /** What the manifest calls it: its path within the folder, where only a folder was given. */
  readonly file: string;
  /** A file name, which names its figures. */
  readonly name: string;
  readonly isFromFolder: boolean;
}

/** A file with such a name is meant as a chart, so it is a failure if it cannot be read. */
const CHART_NAME = /\.(png|jpe?g|jfif|gif|webp|bmp|avif|tiff?|pdf|svgz?|eps|ps|[ew]mf|hei[cf]|jp2)$/i;
const START_BYTES = 4096;
const MOST_NAMED = 5;

export const withSlashes = (path: string) => path.replaceAll(sep, '/');

/** `outputs` may lie in a folder, and are not worth a remark. A named file keeps its name, unless `namesAll`. */
export async function inputsOf(paths: readonly string[], outputs: readonly string[], namesAll: boolean) {
  const inputs: Input[] = [];
  for (const given of paths) {
    const isFromFolder = await isFolder(given);
    for (const path of isFromFolder ? await chartsIn(given, outputs) : [given]) {
      const file = withSlashes(isFromFolder && paths.length === 1 ? relative(given, path) : path);
      inputs.push({ path, file, name: basename(path), isFromFolder });
    }
  }
  if (!namesAll && !inputs.some(({ isFromFolder }) => isFromFolder)) return inputs;
  return toldApart([...new Map(inputs.map((input) => [resolve(input.path), input])).values()]);
}

/** Namesakes get as many of their folders as it takes, as in "smith/fig1.png", or else their type: "fig1 (png).png". */
function toldApart(inputs: readonly Input[], depth = 2): Input[] {
  const byName = group(inputs, ({ name }) => name);
  if (byName.size < inputs.length) {
    const longer = (input: Input) => ({ ...input, name: resolve(input.path).split(sep).slice(-depth).join('/') });
    return toldApart(
      inputs.map((input) => (byName.get(input.name)?.length === 1 ? input : longer(input))),
      depth + 1,
    );
  }
  const byStem = group(inputs, ({ name }) => withoutExtension(name));
  return inputs.map((input) => {
    const [stem, extension] = [withoutExtension(input.name), extname(input.name)];
    return byStem.get(stem)?.length === 1 || !extension
      ? input
      : { ...input, name: `${stem} (${extension.slice(1)})${extension}` };
  });
}

async function chartsIn(folder: string, outputs: readonly string[]): Promise<string[]> {
  const own = new Set(outputs.map((output) => resolve(output)));
  const [charts, others] = [[] as string[], [] as string[]];
  for await (const path of filesIn(folder, new Set())) {
    if (await isChart(path)) charts.push(path);
    else if (!own.has(resolve(path)) && !own.has(resolve(path, '..'))) others.push(relative(folder, path));
  }
  const named = [...others.slice(0, MOST_NAMED), ...(others.length > MOST_NAMED ? ['…'] : [])].join(', ');
  if (others.length) say(`${folder}: Passed over ${counted(others.length, 'file')} of other kinds: ${named}`);
  if (!charts.length) throw new Failure(EXIT.unreadable, `${folder}: There is no image, PDF or SVG in this folder.`);
  return charts;
}

const inNaturalOrder = new Intl.Collator('en', { numeric: true }).compare;

/** Without hidden ones. `seen` keeps a link from leading round in a circle. */
async function* filesIn(folder: string, seen: Set<string>): AsyncGenerator<string> {
  const real = await realpath(folder);
  if (seen.has(real)) return;
  seen.add(real);
  for (const name of (await about(folder, () => readdir(folder)))
    .filter((each) => !each.startsWith('.'))
    .sort(inNaturalOrder)) {
    const path = join(folder, name);
    const found = await stat(path).catch(() => undefined);
    if (found?.isDirectory()) yield* filesIn(path, seen);
    // A broken link is to be reported, but a pipe would never answer.
    else if (!found || found.isFile()) yield path;
  }
}

async function isChart(path: string): Promise<boolean> {
  const start = await startOf(path).catch(() => new Uint8Array());
  if (CHART_NAME.test(path)) return !isOverlay(start);
  // A web page may hold an SVG, and an archive a PDF.
  const type = fileTypeOf(start);
  return type !== undefined && !type.advice && !['SVG', 'ZIP'].includes(type.name);
}

async function startOf(path: string): Promise<Uint8Array> {
  const file = await open(path);
  const { buffer, bytesRead } = await file.read(new Uint8Array(START_BYTES)).finally(() => file.close());
  return buffer.subarray(0, bytesRead);
}
