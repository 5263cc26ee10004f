import type { Citation } from '../../drawing/citation.ts';
import type { FigureCells } from './parts.ts';

/** The cells with which a figure of that paper starts. */
export function cellsCiting({ study, doi }: Citation = {}): FigureCells {
  const cells = Object.entries({ study, doi }).flatMap(([column, text]) => (text ? { column, text } : []));
  return cells.length ? { cells } : {};
}
