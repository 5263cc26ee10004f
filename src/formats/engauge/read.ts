// Opens an Engauge Digitizer project: one figure, with axes for each of its coordinate systems.
import { parseXml, type XmlElement } from '@rgrove/parse-xml';
import { calibrate } from '../../core/axes/kinds.ts';
import { AffineCoordinateSequence } from '../../core/geometry/affine-coordinate-sequence.ts';
import { createProject, createSeries } from '../../core/project/create.ts';
import type { Axes, Project, Series } from '../../core/project/document.ts';
import { checkFileSize, checkPointCount } from '../check-limits.ts';
import { decodeText } from '../decode-text.ts';
import { FileError } from '../file-error.ts';
import { fileTypeOf } from '../file-type.ts';
import { readImageHeader } from '../images/header.ts';
import { isBinaryEngauge } from './detect.ts';
import { attributeOf, damaged, elementsAt, pixelOf } from './elements.ts';
import { axesFromEngauge } from './read-axes.ts';

/** The default, which scattered points are mostly left with. */
const SMOOTH_FUNCTION = '0';
const BYTES_BEFORE_IMAGE = 4;

/** Throws a FileError. `leftOut` says in sentences what did not come along as it was. */
export function readEngaugeProject(bytes: Uint8Array, fileName: string): { project: Project; leftOut: string[] } {
  const root = documentOf(bytes);
  const image = imageOf(root);
  const { type, width, height } = readImageHeader(image);
  const name = `${fileName.replace(/\.\w{2,5}$/, '')}.${type.extension}`;
  const blank = createProject({ name, mediaType: type.mediaType, bytes: image }, { width, height });
  // Version 6 has one system, without an element of its own.
  const listed = elementsAt(root, 'CoordSystem');
  const leftOut: string[] = [];
  const [axes, series] = [[] as Axes[], [] as Series[]];
  for (const [k, system] of (listed.length ? listed : [root]).entries()) {
    const own = axesFromEngauge(system, attributeOf(root, 'AxesPointsRequired'), `Axes ${k + 1}`, leftOut);
    axes.push(usable(own, leftOut));
    for (const curve of elementsAt(system, 'CurvesGraphs', 'Curve')) series.push(seriesOf(curve, own, series));
  }
  checkPointCount(series.reduce((count, { points }) => count + points.size(), 0));
  if (!series.length) series.push(createSeries(axes[0].id, []));
  return { project: { ...blank, figures: [{ ...blank.figures[0], axes, series }] }, leftOut: [...new Set(leftOut)] };
}

function documentOf(bytes: Uint8Array): XmlElement {
  checkFileSize(bytes.length);
  if (isBinaryEngauge(bytes)) {
    throw new FileError(
      'It is a binary project of Engauge Digitizer 5 or older. Open it in Engauge 6 or later, and save it again.',
    );
  }
  let root;
  try {
    root = parseXml(decodeText(bytes).text.trimStart()).root;
  } catch {
    throw damaged('its XML is cut short or not valid');
  }
  if (root?.name === 'ErrorReport') throw new FileError('It is an error report of Engauge Digitizer, not a project.');
  if (root?.name !== 'Document') throw damaged('it has no document');
  return root;
}

function imageOf(root: XmlElement): Uint8Array<ArrayBuffer> {
  let stored;
  try {
    stored = atob(elementsAt(root, 'Image').at(0)?.text ?? '');
  } catch {
    throw damaged('its image cannot be unpacked');
  }
  const image = Uint8Array.from(stored.slice(BYTES_BEFORE_IMAGE), (character) => character.charCodeAt(0));
  if (!fileTypeOf(image)) throw damaged('its image is missing');
  return image;
}

/** Marks that came out as no number could not be saved. */
function usable(axes: Axes, leftOut: string[]): Axes {
  const { calibration, problems } = calibrate(axes);
  const marks = [...(axes.anchors ?? []), ...axes.x.marks, ...axes.y.marks];
  const areFinite = marks.every(({ px, py, value }) => Number.isFinite(px + py + (value ?? 0)));
  if (calibration && areFinite) return axes;
  const cause = (areFinite && problems.at(0)?.message) || 'Its axis points are missing, or give no scale.';
  leftOut.push(`The axes “${axes.name}” give no values yet. ${cause}`);
  return areFinite ? axes : { ...axes, anchors: [], x: { ...axes.x, marks: [] }, y: { ...axes.y, marks: [] } };
}

function seriesOf(curve: XmlElement, axes: Axes, siblings: readonly Series[]): Series {
  const ordinalOf = (point: XmlElement) => Number(attributeOf(point, 'Ordinal')) || 0;
  const pixels = elementsAt(curve, 'CurvePoints', 'Point')
    .sort((a, b) => ordinalOf(a) - ordinalOf(b))
    .map(pixelOf);
  const line = elementsAt(curve, 'CurveStyle', 'LineStyle').at(0);
  const isJoined =
    (attributeOf(line, 'ConnectAs') ?? SMOOTH_FUNCTION) !== SMOOTH_FUNCTION &&
    attributeOf(line, 'ColorString') !== 'Transparent';
  const blank = createSeries(axes.id, siblings);
  return {
    ...blank,
    name: attributeOf(curve, 'CurveName') ?? blank.name,
    kind: isJoined && pixels.length > 1 ? 'curve' : 'markers',
    points: new AffineCoordinateSequence(pixels.flatMap(({ px, py }) => [px, py])),
  };
}
