// Any source as pages, so that opening and showing a figure need not tell images from PDFs.
import type { Drawing } from '../../core/drawing/drawing.ts';
import { framingOf, type VectorDocument } from '../../core/drawing/vector-document.ts';
import { cropping } from '../../core/geometry/framing.ts';
import { IDENTITY } from '../../core/geometry/matrix.ts';
import type { Box } from '../../core/image/region.ts';
import type { FigureView, PageView } from '../../core/project/create.ts';
import type { Source } from '../../core/project/document.ts';
import { fileTypeOf, isVector } from '../../formats/file-type.ts';
import { decodePicture } from './decode.ts';
import { blankPicture, pictureOf, placedPicture, rasterOf, type Picture } from './picture.ts';

export interface Pages extends Pick<VectorDocument, 'pageCount' | 'pageSize' | 'render' | 'citation'> {
  readonly mediaType: string;
  /** Of a whole page, or of a box in the page's units. */
  viewOf(page: number, box?: Box): Promise<FigureView>;
  /** The figures on a page. That of an image is one. */
  viewsOn(page: number): Promise<PageView[]>;
  picture(view: FigureView): Promise<Picture>;
  /** Only of a PDF or an SVG. */
  drawing?(view: FigureView): Promise<Drawing>;
  close?(): Promise<void>;
}

const MOST_OPEN = 3;
const open = new Map<Source['bytes'], Promise<Pages>>();

/** Throws a FileError that names the cause. */
export function pagesOf(bytes: Source['bytes']): Promise<Pages> {
  const pages = open.get(bytes) ?? (isVector(bytes) ? vectorPages(bytes) : imagePages(bytes));
  open.delete(bytes);
  open.set(bytes, pages);
  pages.catch(() => open.delete(bytes));
  for (const [key, old] of [...open].slice(0, -MOST_OPEN)) {
    open.delete(key);
    void old.then((each) => each.close?.(), noop);
  }
  return pages;
}

const noop = () => undefined;

export async function pictureIn({ bytes }: Source, view: FigureView): Promise<Picture> {
  return bytes.length ? (await pagesOf(bytes)).picture(view) : blankPicture(view);
}

export async function drawingIn({ bytes }: Source, view: FigureView): Promise<Drawing | undefined> {
  return isVector(bytes) ? (await pagesOf(bytes)).drawing?.(view) : undefined;
}

async function vectorPages(bytes: Source['bytes']): Promise<Pages> {
  const { openVectorDocument } = await import('./open-vector.ts');
  const file = await openVectorDocument(bytes);
  const placing = ({ page = 1, placement = IDENTITY, width, height }: FigureView) =>
    [page, placement, { width, height }] as const;
  return {
    mediaType: fileTypeOf(bytes)?.mediaType ?? '',
    pageCount: file.pageCount,
    pageSize: (page) => file.pageSize(page),
    render: (...where) => file.render(...where),
    viewOf: async (page, box) => ({ page, ...framingOf(box ?? (await file.pageSize(page))) }),
    viewsOn: async (page) => (await import('../../core/drawing/page-views.ts')).viewsOn(file, page),
    picture: async (view) => pictureOf(await file.render(...placing(view))),
    drawing: (view) => file.drawing(...placing(view)),
    citation: file.citation?.bind(file),
    close: () => file.close(),
  };
}

async function imagePages(bytes: Source['bytes']): Promise<Pages> {
  let last = { page: 1, decoded: decodePicture(bytes) };
  const { mediaType, pages: pageCount } = await last.decoded;

  async function whole(page: number): Promise<Picture> {
    if (last.page !== page) last = { page, decoded: decodePicture(bytes, page) };
    return (await last.decoded).picture;
  }

  async function picture({ page = 1, placement, width, height }: FigureView): Promise<Picture> {
    return placement ? placedPicture(await whole(page), placement, { width, height }) : whole(page);
  }

  async function viewOf(page: number, box?: Box): Promise<FigureView> {
    const { matrix, width, height } = box ? cropping(box) : { matrix: undefined, ...(await whole(page)) };
    return { page: pageCount > 1 ? page : undefined, placement: matrix, width, height };
  }

  return {
    mediaType,
    pageCount,
    pageSize: whole,
    render: async (page, placement, { width, height }) => rasterOf(await picture({ page, placement, width, height })),
    viewOf,
    viewsOn: async (page) => [{ view: await viewOf(page) }],
    picture,
  };
}
