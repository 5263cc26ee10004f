// What a PDF says of itself, and the text of its first page.
import type { PDFDocumentProxy } from 'pdfjs-dist/legacy/build/pdf.mjs';
import type { FrontMatter, TextLine } from '../../core/drawing/citation.ts';

/** XMP gives a list for the authors, and a PDF's information has a dictionary of further fields. */
function fieldsOf([name, value]: [string, unknown]): [string, string][] {
  if (typeof value === 'string') return value.trim() ? [[name.toLowerCase(), value]] : [];
  if (Array.isArray(value)) return fieldsOf([name, value.join('; ')]);
  return value && typeof value === 'object' ? Object.entries(value).flatMap(fieldsOf) : [];
}

export async function frontMatterOf(pdf: PDFDocumentProxy): Promise<FrontMatter> {
  const [{ info, metadata }, { items }] = await Promise.all([
    pdf.getMetadata(),
    pdf.getPage(1).then((page) => page.getTextContent()),
  ]);
  const lines: TextLine[] = [];
  let [text, size] = ['', 0];
  for (const [k, item] of items.entries()) {
    if (!('str' in item)) continue;
    text += item.str;
    if (item.str.trim()) size = Math.max(size, Math.hypot(Number(item.transform[2]), Number(item.transform[3])));
    if (!item.hasEOL && k < items.length - 1) continue;
    if (text.trim()) lines.push({ text: text.replace(/\s+/g, ' ').trim(), size });
    [text, size] = ['', 0];
  }
  const xmp = (metadata as Iterable<[string, unknown]> | null) ?? [];
  return { metadata: Object.fromEntries([...Object.entries(info), ...xmp].flatMap(fieldsOf)), lines };
}
