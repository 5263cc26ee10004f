// Which paper a file is: its DOI, and the name that a review would give it. Both stay empty where they are in doubt.
import { greatest } from 'd3-array';

export interface TextLine {
  readonly text: string;
  readonly size: number;
}

export interface FrontMatter {
  /** By the names of a PDF's information and of its XMP, in lower case. */
  readonly metadata: Readonly<Partial<Record<string, string>>>;
  /** Of the first page, in the order in which they are set. */
  readonly lines: readonly TextLine[];
}

export interface Citation {
  /** "Okafor 2019". */
  readonly study?: string;
  readonly doi?: string;
}

const DOI = /\b10\.\d{4,9}\/[^\s"]+/g;
/** Crossref's funders, and the data of Zenodo, Figshare, Dryad, OSF and Mendeley. */
const NO_PAPER = /^10\.(13039|5281|6084|5061|17605|17632)\//;
const DOI_FIELDS = ['prism:doi', 'crossmark:doi', 'pdfx:doi', 'doi', 'dc:identifier', 'wps-articledoi', 'subject'];

/** Without the punctuation of the sentence round it. A DOI may hold brackets, but in pairs. */
function trimmed(doi: string): string {
  const bare = doi.replace(/[.,;:]+$/, '');
  const isUnpaired = (open: string, close: string) =>
    bare.endsWith(close) && bare.split(close).length > bare.split(open).length;
  return isUnpaired('(', ')') || isUnpaired('[', ']') ? trimmed(bare.slice(0, -1)) : bare;
}

const doisIn = (text = '') =>
  Array.from(text.matchAll(DOI), ([doi]) => trimmed(doi)).filter((doi) => !NO_PAPER.test(doi));

function soleOf(dois: readonly string[]): string | undefined {
  return new Set(dois.map((doi) => doi.toLowerCase())).size === 1 ? dois[0] : undefined;
}

const REFERENCES = /^(\d+\.? )?(references?|bibliography|literature cited|works cited)( and notes)?:?$/i;
const OWN_CITATION = /\bcitation:|\b(to|please|how to) cite\b|\bcite (this|as)\b|\breference format\b/i;
const OF_ANOTHER = [
  /\b(see|cf|(correction|erratum|corrigendum|reply|response|refers) to|comment(ary)? on)\b/i,
  /\b((original|related|companion) (article|paper)|(adapted|reproduced|data) from)(:| can| is| \p{L}+ et al)/iu,
  // A reference by its number, or by its authors and year.
  /^\[\d+\]|^\d+\.? ?(\p{Lu}[\p{L}'-]+,? \p{Lu}{1,2}\b|\p{Lu}\. )/u,
  /(\bet al|\b\p{Lu})\.?,? \(?\d{4}\)?[.,:)]? \p{Lu}/u,
];
const isOfAnother = (text: string) => OF_ANOTHER.some((pattern) => pattern.test(text));
/** An entry of a list of references takes up to so many lines before that of its DOI. */
const ENTRY_LINES = 2;
/** More words in lower case than this make a line prose. */
const MOST_PLAIN_WORDS = 5;

function doiOnPage(lines: readonly TextLine[]): string | undefined {
  const end = lines.findIndex(({ text }) => REFERENCES.test(text));
  const found = lines.slice(0, end < 0 ? undefined : end).flatMap(({ text, size }, k) => {
    const before = lines.slice(Math.max(0, k - ENTRY_LINES), k).filter((line) => Math.abs(line.size - size) < 0.1);
    const passage = [...before.map((line) => line.text), text];
    const isClaimed = passage.some((line) => OWN_CITATION.test(line));
    const isProse =
      (text.match(/(?<!\S)\p{Ll}{2,}(?!\S)/gu)?.length ?? 0) > MOST_PLAIN_WORDS || /\((doi|https?):/i.test(text);
    const isCited = isProse || passage.some(isOfAnother);
    return isClaimed || !isCited ? doisIn(text).map((doi) => ({ doi, isClaimed })) : [];
  });
  const claimed = found.filter(({ isClaimed }) => isClaimed);
  return soleOf((claimed.length ? claimed : found).map(({ doi }) => doi));
}

const PARTICLE = /^(van|von|de[nr]?|del|della|d[aiu]|dos|l[ae]|te[nr]|al|el|bin)$/i;
const NAME = /^\p{Lu}[\p{L}'’.-]*$/u;
const NO_PERSON =
  /\b(universit|depart|institut|journal|abstract|article|research|review|press\b|stud(y|ies)|trial|analys|ltd|inc\b|the\b|of\b)|\d{4}/i;

/** Of the first in a list of authors: "Ana van der Berg1*, …", "Berg, A.; …" or "Berg AB, …". */
function firstSurname(authors = ''): string | undefined {
  const [first] = authors.split(/[,;&·]|\band\b/i);
  const words = first
    .replace(/[\d*†‡§¶∗].*/u, '')
    .trim()
    .split(/\s+/)
    .filter((word, k) => !k || !/^([a-z]|(\p{Lu}\.?){1,3}|Jr\.?|PhD)$/u.test(word) || PARTICLE.test(word));
  const isName = words.length <= 5 && words.every((word) => NAME.test(word) || PARTICLE.test(word));
  if (!isName || NO_PERSON.test(first)) return undefined;
  const particle = words.findIndex((word, k) => k < words.length - 1 && PARTICLE.test(word) && /^\p{Ll}/u.test(word));
  return words.slice(particle).join(' ');
}

/** Down the margin of a preprint, larger than its title. */
const ARXIV_STAMP = /^arXiv:(\d{4}\.\d{4,5})v\d+ \[/;
const BANNER = /\b(journal|proceedings|transactions)\b|^(\S+ ){2}(article|paper|report)$/i;

/** The line under the title, which is the largest text of several words but for the publisher's own. */
function bylineOf(lines: readonly TextLine[]): string | undefined {
  const title = greatest(
    lines.filter(({ text }) => text.split(' ').length > 2 && !BANNER.test(text) && !ARXIV_STAMP.test(text)),
    ({ size }) => size,
  );
  return title && lines.slice(lines.indexOf(title)).find(({ size }) => size < 0.95 * title.size)?.text;
}

const YEAR = String.raw`\b((?:19|20)\d\d)\b`;
const DATE_FIELDS = ['prism:coverdate', 'prism:publicationdate', 'prism:coverdisplaydate', 'subject'];
/** The surest first. A file's own date is that of a scan or a download. */
const YEAR_SIGNS = [
  String.raw`\bpublished\b[^.;]{0,30}?${YEAR}`,
  String.raw`(?:©|\bcopyright\b)[^\d]{0,30}${YEAR}`,
  String.raw`\d+ \(${YEAR}\) \d+`,
  String.raw`\(${YEAR}\),? \d+ ?[:,] ?\d`,
  String.raw`${YEAR}[;,|\s]+vol(?:ume|\.)? ?\d`,
  String.raw`\bvol(?:ume|\.)? ?\d+[,|\s]+(?:no\.|number|issue) ?\d+[,|\s]+(?:[a-z]+\.? )?${YEAR}`,
  String.raw`${YEAR}[;,] ?\d+ ?[(:,]`,
  String.raw`^arXiv:.* ${YEAR}$`,
].map((source) => new RegExp(source, 'i'));

function yearOf({ metadata, lines }: FrontMatter): string | undefined {
  const stated = DATE_FIELDS.map((field) => new RegExp(YEAR).exec(metadata[field]?.replace(DOI, '') ?? ''));
  const own = lines.filter(({ text }) => !isOfAnother(text));
  const printed = YEAR_SIGNS.flatMap((sign) => own.map(({ text }) => sign.exec(text.replace(DOI, ''))));
  return [...stated, ...printed].find(Boolean)?.[1];
}

/** arXiv gives each preprint a DOI that follows from its number. */
function preprintDoi(lines: readonly TextLine[]): string | undefined {
  const number = lines.map(({ text }) => ARXIV_STAMP.exec(text)?.[1]).find(Boolean);
  return number && `10.48550/arXiv.${number}`;
}

export function citationOf(front: FrontMatter): Citation {
  const { metadata, lines } = front;
  const doi =
    DOI_FIELDS.map((field) => soleOf(doisIn(metadata[field]))).find(Boolean) ?? doiOnPage(lines) ?? preprintDoi(lines);
  if (!doi && !lines.some(({ text }) => /^(abstract|summary)\b/i.test(text))) return {};
  // A file's author may be its typesetter, whom the page does not name.
  const listed = firstSurname(metadata['dc:creator'] ?? metadata.author);
  const isOnPage = listed && lines.some(({ text }) => text.toLowerCase().includes(listed.toLowerCase()));
  const surname = isOnPage ? listed : (firstSurname(bylineOf(lines)) ?? (lines.length ? undefined : listed));
  return { study: surname && [surname, yearOf(front)].filter(Boolean).join(' '), doi };
}
