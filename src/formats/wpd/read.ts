// Opens a WebPlotDigitizer project: a figure for each of its images, or for each page that was worked on.
import { groups, sum } from 'd3-array';
import { newId } from '../../core/project/create.ts';
import type { Figure, Project, Source } from '../../core/project/document.ts';
import { checkFileSize, checkPointCount } from '../check-limits.ts';
import { FileError } from '../file-error.ts';
import { fileTypeOf } from '../file-type.ts';
import { readImageHeader } from '../images/header.ts';
import { figureContents, sizeAround, type Contents } from './read-figure.ts';
import type { WpdDocument } from './schema.ts';
import { unpackWpd, type Member } from './unpack.ts';

const NEWEST_VERSION = 4;

const withoutExtension = (name: string) => name.replace(/\.\w{2,5}$/, '');

/**
 * Takes a .tar or a .json, or throws a FileError. `leftOut` says in sentences what did not come along.
 * A figure whose image is missing gets a source without bytes.
 */
export function readWpdProject(bytes: Uint8Array, fileName: string): { project: Project; leftOut: string[] } {
  checkFileSize(bytes.length);
  const { document, images } = unpackWpd(bytes);
  checkPointCount(sum(document.datasetColl, ({ data }) => data.length));
  const name = withoutExtension(fileName) || 'Untitled';
  const sheets = sheetsOf(document, images.length);
  if (!sheets.length) throw new FileError('The WebPlotDigitizer project is empty: it has no image, axes or data.');

  const leftOut: string[] = [];
  const read = sheets.map(({ file, page, contents }, k) => {
    const image = images.at(file);
    const { source, size = sizeAround(contents) } = sourceOf(image ?? { name, bytes: new Uint8Array() }, leftOut);
    const own = images.length > 1 && image ? withoutExtension(image.name) : `${name} ${k + 1}`;
    const figureName = sheets.length === 1 ? name : page > 1 ? `${own}, page ${page}` : own;
    const figure: Figure = {
      id: newId(),
      name: figureName,
      sourceId: source.id,
      ...size,
      ...figureContents(contents, size, leftOut),
    };
    return { source, figure };
  });
  const project = { name, sources: read.map(({ source }) => source), figures: read.map(({ figure }) => figure) };
  return { project, leftOut: [...new Set([...leftOut, ...generalRemarks(document)])] };
}

interface Place {
  readonly file?: number | null;
  readonly page?: number | null;
  readonly axesName?: string | null;
}

/** Sorts axes, datasets and measurements by image and page. Those that name none follow their axes. */
function sheetsOf({ axesColl, datasetColl, measurementColl }: WpdDocument, imageCount: number) {
  function placeOf({ file, page, axesName }: Place) {
    const axes = axesName ? axesColl.find(({ name }) => name === axesName) : undefined;
    return { file: Math.max(0, file ?? axes?.file ?? 0), page: page ?? axes?.page ?? 1 };
  }
  const measured = measurementColl.filter(({ data }) => data.length);
  const used = [...axesColl, ...datasetColl, ...measured].map(placeOf);
  const bare = Array.from({ length: imageCount }, (_, file) => ({ file, page: 1 })).filter(
    ({ file }) => !used.some((place) => place.file === file),
  );
  return groups([...used, ...bare], ({ file, page }) => `${file} ${page}`)
    .map(([, [place]]) => place)
    .sort((a, b) => a.file - b.file || a.page - b.page)
    .map(({ file, page }) => {
      const isHere = (part: Place) => placeOf(part).file === file && placeOf(part).page === page;
      const datasets = datasetColl.filter(isHere);
      const own = axesColl.filter(isHere);
      // A dataset may lean on axes that were set on another image.
      const borrowed = axesColl.filter(
        ({ name }) => !own.some((axes) => axes.name === name) && datasets.some(({ axesName }) => axesName === name),
      );
      const contents: Contents = {
        axesColl: [...own, ...borrowed],
        datasetColl: datasets,
        measurementColl: measured.filter(isHere),
      };
      return { file, page, contents };
    });
}

function sourceOf(
  { name, bytes }: Member,
  leftOut: string[],
): { source: Source; size?: Pick<Figure, 'width' | 'height'> } {
  const missing = (remark: string) => {
    leftOut.push(remark);
    return { source: { id: newId(), name, mediaType: '', bytes: new Uint8Array() } };
  };
  if (!bytes.length) return missing(`The image of “${name}” is not in the file.`);
  if (fileTypeOf(bytes)?.name === 'PDF') {
    return missing(`“${name}” is left out, because the project does not say at what size its pages were drawn.`);
  }
  try {
    const { type, width, height } = readImageHeader(bytes);
    return { source: { id: newId(), name, mediaType: type.mediaType, bytes }, size: { width, height } };
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    return missing(`The image “${name}” is left out. ${error.message}`);
  }
}

function generalRemarks({ version: [major], datasetColl }: WpdDocument): string[] {
  const masks = datasetColl.map(({ autoDetectionData }) => autoDetectionData?.mask);
  return [
    masks.some((mask) => Array.isArray(mask) && mask.length > 0) &&
      'The masks and settings of automatic extraction are left out.',
    major > NEWEST_VERSION &&
      `The file is of version ${major}. Whatever came after version ${NEWEST_VERSION} is left out.`,
  ].filter((remark) => remark !== false);
}
