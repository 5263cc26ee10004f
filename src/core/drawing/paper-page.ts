import type { PageView } from '../project/create.ts';
import type { VectorDocument } from './vector-document.ts';

/** In points: an upright page this tall is a paper's, and no chart's own. */
const PAPER_HEIGHT = 600;

/** Whether a PDF of one page is out of a paper, with captioned figures on it, rather than a chart by itself. */
export async function isPaperPage(
  pdf: Pick<VectorDocument, 'pageSize'>,
  viewsOn: (page: number) => Promise<readonly PageView[]>,
): Promise<boolean> {
  const { width, height } = await pdf.pageSize(1);
  return height > Math.max(width, PAPER_HEIGHT) && (await viewsOn(1)).some(({ name }) => name);
}
