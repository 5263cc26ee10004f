// Turns a project into the bytes of an export, and puts them where they were asked for.
import { basename, extname, join } from 'node:path';
import { withDataSetOptions } from '../core/project/data-set/given-options.ts';
import type { Figure, Project } from '../core/project/document.ts';
import { tablesOf } from '../core/project/table/table.ts';
import { counted } from '../core/text/format-number.ts';
import type { Exported } from '../formats/export/exported.ts';
import { DEFAULT_EXPORT_OPTIONS, EXPORT_FORMATS, type ExportFormatName } from '../formats/export/formats.ts';
import { fileTypeOf } from '../formats/file-type.ts';
import { PROJECT_EXTENSION, writeProjectFile } from '../formats/project-file.ts';
import { usageFailure } from '../node/failure.ts';
import { say } from '../node/report.ts';
import { checkOutputs, isFolder, print, readInput, writeOutput } from './files.ts';
import type { Input } from './folders.ts';
import { uniqueNames } from './names.ts';
import type { OutputOptions } from './options.ts';

const PNG = { extension: '.png', isText: false };
const LONGEST_STEM = 80;

const inAnyCase = (name: string) => name.toLowerCase();

export interface Destination {
  /** With a folder for `--out`: the file in it for each input. */
  readonly files?: readonly string[];
  /** With a project for `--out`: its path. */
  readonly project?: string;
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
  const { out } = options;
  const folder = out !== undefined && (await isFolder(out)) ? out : undefined;
  const projectPath = await projectNamedBy(options);
  const name = options.format ?? formatNamedBy(folder ? '' : (out ?? ''));
  checkFlags(projectPath ? 'project' : name, options);
  const { extension, isText } = name === 'png' ? PNG : EXPORT_FORMATS[name];
  if (out === undefined && !isText && process.stdout.isTTY) {
    throw usageFailure('That format is not text. Name a file for it with --out.');
  }
  if (name === 'png' && !folder && inputs.length > 1) throw onePictureEach(counted(inputs.length, 'file'));
  const files = folder ? namesFor(inputs).map((stem) => join(folder, stem + extension)) : undefined;
  await checkOutputs(files ?? (out === undefined ? [] : [out]), spared);
  const pictureNames = uniqueNames(
    files?.map((file) => basename(file, extension)),
    inAnyCase,
  );

  async function writePictures({ figures, sources }: Project, file?: string): Promise<void> {
    if (figures.length > 1 && !folder) throw onePictureEach(counted(figures.length, 'figure'));
    const { overlayPng } = await import('../node/overlay-picture.ts');
    for (const figure of figures) {
      const isOneOfMany = folder && file && figures.length > 1;
      const own = isOneOfMany
        ? join(folder, pictureNames.take(stemOf(figure, basename(file, extension))) + extension)
        : file;
      if (isOneOfMany && own) await checkOutputs([own], spared);
      for (const source of sources.filter(({ id }) => id === figure.sourceId))
        await put(await overlayPng(source, figure), own);
    }
  }

  return {
    files,
    project: projectPath,
    needsSources: name === 'report' || name === 'png',
    async write(project, file = out) {
      if (name === 'png') await writePictures(project, file);
      else await put(projectPath ? writeProjectFile(project) : await exportOf(project, name, options), file);
    },
  };
}

/** Refuses those that the output would take no notice of. */
function checkFlags(name: NonNullable<OutputOptions['format']> | 'project', options: OutputOptions): void {
  const { wide, summary, doubtful, control, xUnit, yUnit } = options;
  const isDataSet = ['tidy', 'metafor', 'nonmem', 'nonmem-key'].includes(name);
  if (wide ?? summary ?? doubtful) {
    const cause = isDataSet
      ? `--format ${name} has its own columns.`
      : `A ${name === 'png' ? 'picture' : name} is no table.`;
    if (isDataSet || name === 'png' || name === 'project')
      throw usageFailure(`${cause} Leave out --wide, --summary and --doubtful.`);
  }
  if (control && name !== 'metafor') throw usageFailure('--control goes with --format metafor.');
  if ((xUnit ?? yUnit) && !isDataSet && !summary)
    throw usageFailure('--x-unit and --y-unit go with --summary, or with --format tidy, metafor or nonmem.');
}

const put = (bytes: Uint8Array, file?: string) => (file === undefined ? print(bytes) : writeOutput(file, bytes));

const onePictureEach = (some: string) =>
  usageFailure(`A PNG shows one figure, and there are ${some}. Give --out a folder, for a picture of each.`);

/** "paper, Figure 2", without what a file's name cannot hold. */
const stemOf = ({ name }: Figure, fileStem: string) =>
  (name.startsWith(fileStem) ? name : `${fileStem}, ${name}`)
    .replace(/[\p{Cc}/\\:*?"<>|]/gu, '-')
    .slice(0, LONGEST_STEM);

function exportOf(given: Project, name: ExportFormatName, options: OutputOptions) {
  const { wide, summary, doubtful = false } = options;
  const project = withDataSetOptions(given, options, say);
  const format = EXPORT_FORMATS[name];
  const settings = { ...DEFAULT_EXPORT_OPTIONS, form: summary ? 'summary' : wide ? 'wide' : 'long', doubtful } as const;
  const exported = { project, tables: tablesOf(project), pictureOf };
  format.omissions?.(exported, settings).forEach(say);
  return format.write(exported, settings);
}

const pictureOf: Exported['pictureOf'] = async (...figure) => (await import('../node/picture.ts')).pictureOf(...figure);

/** The longest extension wins, so that "a.wpd.json" is not plain JSON. "trial.patients.csv" may be anyone's name for a table. */
function formatNamedBy(path: string): ExportFormatName | 'png' {
  if (inAnyCase(path).endsWith(PNG.extension)) return 'png';
  const names = Object.keys(EXPORT_FORMATS) as ExportFormatName[];
  const extensionOf = (name: ExportFormatName) => EXPORT_FORMATS[name].extension;
  const named = names.filter((name) => name !== 'patients' && path.toLowerCase().endsWith(extensionOf(name)));
  return named.sort((a, b) => extensionOf(b).length - extensionOf(a).length).at(0) ?? 'csv';
}

/** Inputs from different folders may share a name, and a file system may ignore case. */
function namesFor(inputs: readonly Pick<Input, 'name'>[]): string[] {
  const names = uniqueNames([], inAnyCase);
  return inputs.map(({ name }) => names.take(name.slice(0, name.length - extname(name).length).replaceAll('/', ', ')));
}
