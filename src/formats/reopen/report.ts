// A report carries the document of what it shows, so that its reader can open it as a project over the same pictures.
import { gzipSync, strFromU8, strToU8 } from 'fflate';
import { LIMITS } from '../../core/limits.ts';
import type { Figure, Project } from '../../core/project/document.ts';
import { fromBase64, toBase64 } from '../base64.ts';
import { checkUnpackedSize } from '../check-limits.ts';
import { decodeText } from '../decode-text.ts';
import { measurementsIn, seriesIn, type ExportedFigure } from '../export/exported.ts';
import { markup } from '../export/html.ts';
import { FileError } from '../file-error.ts';
import { gunzipped } from '../gzip.ts';
import { readImageHeader } from '../images/header.ts';
import { projectJson, restoreProject } from '../stored-project.ts';

const DOCUMENT = /<meta name="plotsnap" content="([^"]*)">/;
const PICTURES = /<image [^>]*href="data:image\/png;base64,([^"]*)"/g;

/** Each figure's source is its picture in the report, by number. Series that the report does not show stay out. */
export function documentTag(name: string, parts: readonly ExportedFigure[]) {
  const figures = parts.map((part, k) => ({
    ...part.figure,
    sourceId: `picture-${k}`,
    page: undefined,
    placement: undefined,
    second: undefined,
    series: seriesIn(part).map(({ series }) => series),
    measurements: measurementsIn(part).map(({ measurement }) => measurement),
  }));
  const sources = figures.map(({ sourceId: id, name }) => ({
    id,
    name,
    mediaType: 'image/png',
    bytes: new Uint8Array(),
  }));
  const packed = gzipSync(strToU8(projectJson({ name, sources, figures })), { mtime: 0 });
  return markup`<meta name="plotsnap" content="${toBase64(packed)}">`;
}

/** Throws a FileError. */
export function readReport(bytes: Uint8Array): { project: Project; leftOut: string[] } {
  const { text } = decodeText(bytes);
  const packed = DOCUMENT.exec(text)?.[1];
  if (!packed)
    throw new FileError('It is a report that holds its numbers only for reading. Open the project that it came from.');
  try {
    const json = gunzipped(fromBase64(packed), LIMITS.unpackedBytes);
    checkUnpackedSize(json.length);
    const pictures = new Map(Array.from(text.matchAll(PICTURES), ([, data], k) => [`picture-${k}`, fromBase64(data)]));
    const project = restoreProject(JSON.parse(strFromU8(json)), (id) => pictures.get(id));
    const figures = project.figures.map((figure, k) => over(figure, project.sources[k].bytes));
    return { project: { ...project, figures }, leftOut: [] };
  } catch (error) {
    throw error instanceof FileError ? error : new FileError('The report is damaged or cut short.');
  }
}

/** A large figure's picture is smaller than the figure. */
function over(figure: Figure, png: Uint8Array): Figure {
  const { width, height } = readImageHeader(png);
  const scale = Math.max(figure.width, figure.height) / Math.max(width, height);
  return scale === 1 ? figure : { ...figure, placement: [scale, 0, 0, scale, 0, 0] };
}
