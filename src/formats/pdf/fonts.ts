import { median } from 'd3-array';
import { OPS, type PDFPageProxy } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { boxOfSubpaths, transformedBox, unionOf } from '../../core/drawing/boxes.ts';
import { chained, IDENTITY, type Matrix } from '../../core/geometry/matrix.ts';
import type { Box } from '../../core/image/region.ts';
import { boxFrom, matrixFrom, subpathsFrom, type Operators } from './operators.ts';

export interface PdfGlyph {
  readonly unicode: string;
  readonly fontChar: string;
  readonly width: number;
  readonly isSpace: boolean;
  readonly operatorListId?: string;
}

/** Lengths are in ems, with y up from the baseline. */
export interface Font {
  /** Its real size, for a size of 1. A Type 3 font may have any units. */
  readonly size: number;
  advance(glyph: PdfGlyph): number;
  ink(glyph: PdfGlyph): Box;
}

interface FontObject {
  readonly loadedName: string;
  readonly fontMatrix?: ArrayLike<number>;
  readonly widths?: Readonly<Record<string, number>>;
  readonly charProcOperatorList?: Readonly<Partial<Record<string, Operators>>>;
}

const USUAL_FONT_MATRIX: Matrix = [0.001, 0, 0, 0.001, 0, 0];
const [CAPITAL_HEIGHT, USUAL_ADVANCE] = [0.7, 0.53];
const UNIT_SQUARE = boxFrom([0, 0, 1, 1]);
/** Outlines are flattened as if an em had this many pixels. */
const EM = 100;

/** The fonts that a page uses, by the names that its operators give them. */
export async function loadFonts(page: PDFPageProxy, { fnArray, argsArray }: Operators) {
  const names = new Set(
    fnArray.flatMap((code, index) => (code === OPS.dependency ? (argsArray[index] as string[]) : [])),
  );
  const fonts = new Map<string, Font>();
  for (const name of [...names].filter((name) => /^g_.*_f\d+$/.test(name))) {
    const loaded = await new Promise<FontObject | string>((resolve) => void page.commonObjs.get(name, resolve));
    // A font that cannot be loaded comes as its error message.
    if (typeof loaded === 'object') fonts.set(name, fontFrom(loaded, page));
  }
  return fonts;
}

function fontFrom(font: FontObject, { commonObjs }: PDFPageProxy): Font {
  const matrix = matrixFrom(font.fontMatrix ?? USUAL_FONT_MATRIX);
  const advance = ({ width }: PdfGlyph) => width * matrix[0];

  function measure({ fontChar, operatorListId = '' }: PdfGlyph) {
    const procedure = font.charProcOperatorList?.[operatorListId];
    if (procedure) return inkOfProcedure(procedure, matrix);
    const id = `${font.loadedName}_path_${fontChar}`;
    if (!commonObjs.has(id)) return undefined;
    const subpaths = subpathsFrom((commonObjs.get(id) as { path: ArrayLike<number> }).path, [EM, 0, 0, EM, 0, 0]);
    return subpaths.length ? transformedBox(boxOfSubpaths(subpaths), [1 / EM, 0, 0, 1 / EM, 0, 0]) : undefined;
  }

  const inks = new Map<string, Box>();
  const usual = median(Object.values(font.widths ?? {}).filter(Boolean));
  return {
    size: font.charProcOperatorList && usual ? Math.abs(usual * matrix[0]) / USUAL_ADVANCE : 1,
    advance,
    ink(glyph) {
      const key = glyph.operatorListId ?? glyph.fontChar;
      const ink = inks.get(key) ?? measure(glyph) ?? boxFrom([0, 0, advance(glyph), CAPITAL_HEIGHT]);
      inks.set(key, ink);
      return ink;
    },
  };
}

/** A Type 3 glyph is a small page of its own, of paths or of one bitmap. */
function inkOfProcedure({ fnArray, argsArray }: Operators, fontMatrix: Matrix) {
  const matrices = [fontMatrix];
  const boxes: Box[] = [];
  fnArray.forEach((code, index) => {
    const matrix = matrices.at(-1) ?? IDENTITY;
    if (code === OPS.save) matrices.push(matrix);
    else if (code === OPS.restore) matrices.pop();
    else if (code === OPS.transform) matrices.splice(-1, 1, chained(matrixFrom(argsArray[index] as number[]), matrix));
    else if (code === OPS.paintImageMaskXObject) boxes.push(transformedBox(UNIT_SQUARE, matrix));
    else if (code === OPS.constructPath) {
      const [paint, , bounds] = argsArray[index] as [number, unknown, ArrayLike<number> | null];
      // A bitmap that pdf.js has traced fills the unit square, though its bounds are in its pixels.
      if (paint === OPS.rawFillPath) boxes.push(transformedBox(UNIT_SQUARE, matrix));
      else if (bounds && paint !== OPS.endPath) boxes.push(transformedBox(boxFrom(bounds), matrix));
    }
  });
  return boxes.length ? unionOf(boxes) : undefined;
}
