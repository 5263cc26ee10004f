// Turns a project into the bytes of an export, and puts them where they were asked for.
import { extname, join } from 'node:path';
import type { Project } from '../core/project/document.ts';
import { tablesOf } from '../core/project/table/table.ts';
import type { Exported } from '../formats/export/exported.ts';
import { DEFAULT_EXPORT_OPTIONS, EXPORT_FORMATS, type ExportFormatName } from '../formats/export/formats.ts';
import { fileTypeOf } from '../formats/file-type.ts';
import { PROJECT_EXTENSION } from '../formats/project-file.ts';
import { usageFailure } from '../node/failure.ts';
import { say } from '../node/report.ts';
import { checkOutputs, isFolder, print, readInput, writeOutput } from './files.ts';
import type { Input } from './folders.ts';
import { uniqueNames } from './names.ts';
import type { OutputOptions } from './options.ts';

export interface Destination {
  /** With a folder for `--out`: the file in it for each input. */
  readonly files?: readonly string[];
  /** Whether the format shows the figures themselves. */
  readonly needsSources: boolean;
  write(project: Project, file?: string): Promise<void>;
}

/** `--out`, where it asks for a project. */
export async function projectNamedBy({ out, format }: OutputOptions): Promise<string | undefined> {
  if (!out?.toLowerCase().endsWith(PROJECT_EXTENSION) || (await isFolder(out))) return undefined;
  if (!format) return out;
  const bytes = await readInput(out).catch(() => new Uint8Array());
  if (fileTypeOf(bytes)?.name !== 'ZIP') return undefined;
  throw usageFailure(`${out} is a project, and --format ${format} would overwrite it. Leave out --format.`);
}

/** Refuses what cannot work before any input is read. `spared` must not be overwritten. */
export async function destinationFor(
  inputs: readonly Pick<Input, 'name'>[],
  options: OutputOptions,
  spared: readonly string[],
): Promise<Destination> {
  const { out, wide, summary, doubtful = false } = options;
  const folder = out !== undefined && (await isFolder(out)) ? out : undefined;
  const format = EXPORT_FORMATS[options.format ?? formatNamedBy(folder ? '' : (out ?? ''))];
  if (out === undefined && !format.isText && process.stdout.isTTY) {
    throw usageFailure('That format is not text. Name a file for it with --out.');
  }
  const files = folder ? namesFor(inputs).map((name) => join(folder, name + format.extension)) : undefined;
  await checkOutputs(files ?? (out === undefined ? [] : [out]), spared);
  return {
    files,
    needsSources: format === EXPORT_FORMATS.report,
    async write(project, file = out) {
      const settings = {
        ...DEFAULT_EXPORT_OPTIONS,
        form: summary ? 'summary' : wide ? 'wide' : 'long',
        doubtful,
      } as const;
      const exported = { project, tables: tablesOf(project), pictureOf };
      format.omissions?.(exported, settings).forEach(say);
      const bytes = await format.write(exported, settings);
      await (file === undefined ? print(bytes) : writeOutput(file, bytes));
    },
  };
}

const pictureOf: Exported['pictureOf'] = async (...figure) => (await import('../node/picture.ts')).pictureOf(...figure);

/** The longest extension wins, so that "a.wpd.json" is not plain JSON. "trial.patients.csv" may be anyone's name for a table. */
function formatNamedBy(path: string): ExportFormatName {
  const names = Object.keys(EXPORT_FORMATS) as ExportFormatName[];
  const extensionOf = (name: ExportFormatName) => EXPORT_FORMATS[name].extension;
  const named = names.filter((name) => name !== 'patients' && path.toLowerCase().endsWith(extensionOf(name)));
  return named.sort((a, b) => extensionOf(b).length - extensionOf(a).length).at(0) ?? 'csv';
}

/** Inputs from different folders may share a name, and a file system may ignore case. */
function namesFor(inputs: readonly Pick<Input, 'name'>[]): string[] {
  const names = uniqueNames([], (name) => name.toLowerCase());
  return inputs.map(({ name }) => names.take(name.slice(0, name.length - extname(name).length).replaceAll('/', ', ')));
}
