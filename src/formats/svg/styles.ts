// The cascade: presentation attributes, then style sheets by specificity, then the style attribute, then !important.
import { compile, type Options } from 'css-select';
import type { CssNode } from 'css-tree';
import generate from 'css-tree/generator';
import parse from 'css-tree/parser';
import { DEFAULT_FONT_SIZE, lengthOf } from './lengths.ts';
import { textOf, type SvgElement } from './parse-svg.ts';

export type Style = Readonly<Partial<Record<string, string>>>;

interface Declaration {
  readonly property: string;
  readonly value: string;
  readonly important: boolean;
}

type Node = SvgElement | string;

const INHERITED = [
  ...['fill', 'fill-opacity', 'stroke', 'stroke-opacity', 'stroke-width', 'stroke-dasharray', 'color', 'visibility'],
  ...['font-size', 'text-anchor', 'dominant-baseline', 'marker-start', 'marker-mid', 'marker-end', 'clip-rule'],
];
const OWN = [
  'opacity',
  'display',
  'clip-path',
  'mask',
  'mask-type',
  'transform',
  'transform-origin',
  'overflow',
  'vector-effect',
  'baseline-shift',
  'stop-color',
];

const adapter: Options<Node, SvgElement>['adapter'] = {
  isTag: (node) => typeof node !== 'string',
  getName: ({ name }) => name,
  getAttributeValue: ({ attributes }, name) => attributes[name],
  hasAttrib: ({ attributes }, name) => name in attributes,
  getChildren: (node) => (typeof node === 'string' ? [] : node.children),
  getParent: ({ parent }) => parent ?? null,
  getSiblings: (node) => (typeof node !== 'string' && node.parent?.children) || [node],
  getText: textOf,
  removeSubsets: (nodes) => nodes,
};

/** Gives an element's style, from the style of the one that it is drawn in. The font size comes in user units. */
export function cascadeOf(elements: readonly SvgElement[]) {
  const rules = elements
    .filter(({ name }) => name === 'style')
    .flatMap((sheet) => rulesIn(textOf(sheet)))
    .sort((a, b) => a.specificity - b.specificity);
  // Charts repeat a few style attributes thousands of times.
  const inline = new Map<string, Declaration[]>();

  return (element: SvgElement, outer: Style): Style => {
    const { style: text = '' } = element.attributes;
    const own = inline.get(text) ?? declarationsIn(parse(text, { context: 'declarationList', parseValue: false }));
    inline.set(text, own);
    const declarations = [
      ...rules.filter(({ matches }) => matches(element)).flatMap((rule) => rule.declarations),
      ...own,
    ];
    const style: Record<string, string | undefined> = {};
    for (const name of INHERITED) style[name] = element.attributes[name] ?? outer[name];
    for (const name of OWN) style[name] = element.attributes[name];
    for (const { property, value } of declarations.sort((a, b) => +a.important - +b.important)) style[property] = value;
    for (const name of INHERITED) if (style[name] === 'inherit') style[name] = outer[name];
    const outerSize = Number(outer['font-size'] ?? DEFAULT_FONT_SIZE);
    style['font-size'] = String(lengthOf(style['font-size'], outerSize, outerSize) ?? outerSize);
    return style;
  };
}

const childrenOf = (node: CssNode) => ('children' in node ? (node.children?.toArray() ?? []) : []);

function rulesIn(sheet: string) {
  return childrenOf(parse(sheet, { parseValue: false })).flatMap((rule) => {
    if (rule.type !== 'Rule') return [];
    const declarations = declarationsIn(rule.block);
    return childrenOf(rule.prelude).flatMap((selector) => {
      try {
        const matches = compile<Node, SvgElement>(generate(selector), { adapter, xmlMode: true });
        return [{ matches, declarations, specificity: specificityOf(selector) }];
      } catch {
        // As in a browser, a selector that is not understood matches nothing.
        return [];
      }
    });
  });
}

function specificityOf(selector: CssNode) {
  const weightOf = (part: CssNode) => {
    if (part.type === 'TypeSelector') return part.name === '*' ? 0 : 1;
    return part.type === 'IdSelector' ? 1e6 : part.type === 'Combinator' ? 0 : 1e3;
  };
  return childrenOf(selector).reduce((sum, part) => sum + weightOf(part), 0);
}

function declarationsIn(block: CssNode): Declaration[] {
  return childrenOf(block).flatMap((node) => {
    if (node.type !== 'Declaration') return [];
    const [property, value, important] = [
      node.property.toLowerCase(),
      generate(node.value).trim(),
      Boolean(node.important),
    ];
    if (property !== 'font') return [{ property, value, important }];
    const size = /[\d.]+(px|pt|em|%)/.exec(value)?.[0];
    return size ? [{ property: 'font-size', value: size, important }] : [];
  });
}
