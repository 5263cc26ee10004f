import { boxOfSubpaths, transformedBox, unionOf } from '../../core/drawing/boxes.ts';
import type { Size } from '../../core/drawing/vector-document.ts';
import { chained, IDENTITY } from '../../core/geometry/matrix.ts';
import type { Box } from '../../core/image/region.ts';
import { matrixOf, rectangleOf, shift } from './lengths.ts';
import { idIn } from './paints.ts';
import { childElements, type SvgElement } from './parse-svg.ts';
import { subpathsOf } from './shapes.ts';
import type { cascadeOf, Style } from './styles.ts';
import { textRunsOf } from './text.ts';

export interface SvgFile {
  readonly byId: ReadonlyMap<string | undefined, SvgElement>;
  readonly cascade: ReturnType<typeof cascadeOf>;
}

/** An element's bounding box: round its geometry, in its own user space. */
export function extentOf(whole: SvgElement, wholeStyle: Style, viewport: Size, { byId, cascade }: SvgFile): Box {
  // Each element is measured once, however often it is used, and a loop of uses ends.
  const known = new Map<SvgElement, Box>();
  function measured(element: SvgElement, style: Style): Box {
    if (element.name === 'image') return rectangleOf(element, viewport);
    if (element.name === 'text') {
      const runs = textRunsOf(element, style, cascade, IDENTITY, viewport);
      return unionOf(runs.flatMap(({ glyphs }) => glyphs.map(({ box }) => box)));
    }
    if (!/^(g|a|use)$/.test(element.name)) return boxOfSubpaths(subpathsOf(element, IDENTITY, viewport));
    const { left, top } = rectangleOf(element, viewport);
    const parts =
      element.name === 'use' ? [byId.get(idIn(element.attributes.href)) ?? []].flat() : childElements(element);
    return unionOf(
      parts.flatMap((part) => {
        const own = cascade(part, style);
        if (!known.has(part)) known.set(part, unionOf([])).set(part, measured(part, own));
        const box = known.get(part);
        if (!box || box.left > box.right || own.display === 'none') return [];
        return transformedBox(box, chained(matrixOf(own.transform), shift(left, top)));
      }),
    );
  }
  return measured(whole, wholeStyle);
}
