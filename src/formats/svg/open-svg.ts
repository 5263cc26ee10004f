import { boxOfSubpaths, unionOf } from '../../core/drawing/boxes.ts';
import type { Size, VectorDocument } from '../../core/drawing/vector-document.ts';
import { IDENTITY, type Matrix } from '../../core/geometry/matrix.ts';
import type { Raster } from '../../core/image/raster.ts';
import { FileError } from '../file-error.ts';
import { lengthOf, viewBoxOf } from './lengths.ts';
import { parseSvg, serialised, type SvgElement } from './parse-svg.ts';
import { readElements } from './read-elements.ts';
import { flattenTransforms } from './transforms.ts';

/** Renders an SVG of the given size on white. It is handed no script, and no link that leaves the file. */
export type RenderSvg = (svg: string, size: Size) => Promise<Raster>;

const UNBOUNDED: Size = { width: 1e5, height: 1e5 };
/** Round the content of an SVG that states no size. */
const MARGIN = 10;

export function openSvg(bytes: Uint8Array, renderSvg: RenderSvg): VectorDocument {
  const parsed = parseSvg(bytes);
  const pageSize = sizeOf(parsed);
  const root = sized(parsed, pageSize);
  flattenTransforms(root, pageSize);
  const onPage = async <T>(page: number, use: () => T | Promise<T>) => {
    if (page !== 1) throw new FileError(`There is no page ${page}: an SVG has 1 page.`);
    return use();
  };
  return {
    pageCount: 1,
    pageSize: (page) => onPage(page, () => pageSize),
    drawing: (page, placement, size) => onPage(page, () => readElements(root, placement, size)),
    render: (page, placement, size) =>
      onPage(page, () =>
        renderSvg(placed(root, placement, size), size).catch(() => {
          throw new FileError('This SVG cannot be drawn: it is damaged, or too complex.');
        }),
      ),
    close: () => Promise.resolve(),
  };
}

function sizeOf(root: SvgElement): Size {
  const box = viewBoxOf(root);
  // A percentage is of a window that a file does not have.
  const [width, height] = [root.attributes.width, root.attributes.height].map((text) =>
    Math.max(0, lengthOf(text, 0) ?? 0),
  );
  if (width && height) return { width, height };
  if (box) {
    const scale = width / box.width || height / box.height || 1;
    return { width: box.width * scale, height: box.height * scale };
  }
  const { paths, texts, images } = readElements(sized(root, UNBOUNDED), IDENTITY, UNBOUNDED);
  const glyphs = texts.flatMap((run) => run.glyphs.map((glyph) => glyph.box));
  const boxes = [...paths.map(({ subpaths }) => boxOfSubpaths(subpaths)), ...glyphs, ...images];
  const { right, bottom } = unionOf(boxes.filter((content) => content.right < UNBOUNDED.width));
  if (!(right > 0 && bottom > 0)) throw new FileError('This SVG is empty: it states no size and draws nothing.');
  return { width: width || right + MARGIN, height: height || bottom + MARGIN };
}

function sized(root: SvgElement, { width, height }: Size): SvgElement {
  return { ...root, attributes: { ...root.attributes, x: '0', y: '0', width: String(width), height: String(height) } };
}

/** The wrapper's own size is pinned against any rule that the file has for `svg`. */
const placed = (root: SvgElement, placement: Matrix, { width, height }: Size) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" style="width:${width}px;height:${height}px">` +
  `<g transform="matrix(${placement.join(' ')})">${serialised(root)}</g></svg>`;
