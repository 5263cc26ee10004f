import { parseXml, XmlElement, XmlText } from '@rgrove/parse-xml';
import { LIMITS } from '../../core/limits.ts';
import { checkFileSize } from '../check-limits.ts';
import { decodeText } from '../decode-text.ts';
import { FileError } from '../file-error.ts';
import { gunzipped, isGzip } from '../gzip.ts';

export interface SvgElement {
  readonly name: string;
  readonly attributes: Partial<Record<string, string>>;
  readonly parent: SvgElement | undefined;
  readonly children: (SvgElement | string)[];
}

/** What runs, moves, or brings in another document. */
const ACTIVE = /^(script|foreignObject|iframe|handler|listener|animate.*|set|discard|metadata)$/;
const INWARD_LINK = /^\s*(#|data:image\/)/i;
const OUTWARD_URL = /@import[^;]*;?|url\((?!\s*['"]?\s*(#|data:))[^)]*\)/gi;
const MAX_DEPTH = 256;
const MAX_ENTITY_LENGTH = 1000;

/** The file's elements, without scripts, event handlers, links that leave the file, and what other namespaces add. */
export function parseSvg(bytes: Uint8Array): SvgElement {
  const source = decode(bytes);
  // Illustrator names its namespaces and styles with entities. They are replaced once, so they cannot multiply.
  const declared = source.matchAll(/<!ENTITY\s+([\w.-]+)\s+"([^"]*)"/g);
  const entities = new Map([...declared].map(([, name, value]) => [`&${name};`, value.slice(0, MAX_ENTITY_LENGTH)]));
  let root;
  try {
    root = parseXml(source.trimStart(), { resolveUndefinedEntity: (entity) => entities.get(entity) ?? ' ' }).root;
  } catch (error) {
    throw new FileError(`This SVG is damaged or incomplete: ${(error as Error).message.split('\n')[0]}`);
  }
  if (!root || localName(root) !== 'svg')
    throw new FileError('This file is not an SVG: its outermost element is not <svg>.');
  return inert(root, undefined, 0);
}

function decode(stored: Uint8Array): string {
  const bytes = isGzip(stored) ? gunzipped(stored, LIMITS.fileBytes) : stored;
  checkFileSize(bytes.length);
  return decodeText(bytes).text;
}

const localName = ({ name }: XmlElement) => name.replace(/^svg:/, '');

function inert(source: XmlElement, parent: SvgElement | undefined, depth: number): SvgElement {
  if (depth > MAX_DEPTH) throw new FileError(`This SVG nests its elements more than ${MAX_DEPTH} deep.`);
  const attributes: Record<string, string> = {};
  for (const [name, value] of Object.entries(source.attributes)) {
    if (/(^|:)href$/.test(name)) {
      if (INWARD_LINK.test(value)) attributes.href = value.trim();
    } else if (name === 'xml:space' || !/^on|^xmlns|:/i.test(name))
      attributes[name] = value.replace(OUTWARD_URL, 'none');
  }
  const element: SvgElement = { name: localName(source), attributes, parent, children: [] };
  for (const child of source.children) {
    if (child instanceof XmlText)
      element.children.push(element.name === 'style' ? child.text.replace(OUTWARD_URL, '') : child.text);
    else if (child instanceof XmlElement && !localName(child).includes(':') && !ACTIVE.test(localName(child))) {
      element.children.push(inert(child, element, depth + 1));
    }
  }
  return element;
}

export const childElements = ({ children }: SvgElement) => children.filter((child) => typeof child !== 'string');

export const descendants = (element: SvgElement): SvgElement[] => [
  element,
  ...childElements(element).flatMap(descendants),
];

/** Of two with one id, the first counts. */
export const elementsById = (elements: readonly SvgElement[]): ReadonlyMap<string | undefined, SvgElement> =>
  new Map(elements.flatMap((each) => (each.attributes.id ? [[each.attributes.id, each] as const] : [])).reverse());

export const textOf = (node: SvgElement | string): string =>
  typeof node === 'string' ? node : node.children.map(textOf).join('');

const escaped = (text: string) => text.replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);

export function serialised(node: SvgElement | string): string {
  if (typeof node === 'string') return escaped(node);
  const attributes = Object.entries(node.attributes).map(([name, value = '']) => ` ${name}="${escaped(value)}"`);
  return `<${node.name}${attributes.join('')}>${node.children.map(serialised).join('')}</${node.name}>`;
}
