// The names that a caption gives to symbols: "■, caffeine; □, theobromine", or "caffeine (■) and placebo (open circles)".
import { SYMBOLS } from './symbols.ts';

export interface CaptionKey {
  /** Those that it may mean: "circles" are filled or open. */
  readonly symbols: readonly string[];
  readonly name: string;
}

const [OPEN, FILLED] = ['open|empty|hollow|white|unfilled', 'closed|filled|solid|black'];
const ALL = SYMBOLS.flatMap(({ filled, open }) => [filled, open]).join('');
/** Other characters for the same symbols. */
const VARIANTS: Record<string, string | undefined> = {
  '•': '●',
  '◦': '○',
  '◯': '○',
  '▪': '■',
  '♦': '◆',
  '◊': '◇',
  Δ: '△',
  '∆': '△',
  '∇': '▽',
  o: '○',
  O: '○',
};
const STROKE = '[-–—─]* ?';
/** A letter or a sign of mathematics counts only where it stands alone before a bracket or a comma. */
const SYMBOL = new RegExp(
  `${STROKE}([${ALL}•◦◯▪♦◊]|(?<=[(,;:.][-–—─ ]*)[oOΔ∆∇](?=[-–—─ ]*[),]))(?: ?[-–—─]+)?` +
    `|\\b(?:(${OPEN}|${FILLED}) )?(${SYMBOLS.map(({ word }) => word).join('|')})s\\b`,
  'gu',
);
/** Where a name that stands before its symbol starts. */
const NAME_START =
  /^.*(?:[,;:)]|\.(?= )|\b(?:of|and|or|in|for|from|after|following|receiving|given|vs|versus|with(?= \S))\b)/su;
const NAME_END = /(?:[;:(]|[,.](?!\d)|\band\s*$).*/su;
const MOST_WORDS = 6;

function symbolsOf([, character, fill = '', word]: readonly (string | undefined)[]): string[] {
  if (character) return [VARIANTS[character] ?? character];
  return SYMBOLS.filter((symbol) => symbol.word === word).flatMap(({ filled, open }) =>
    fill ? (OPEN.includes(fill) ? open : filled) : [filled, open],
  );
}

export function keysIn(caption: string): CaptionKey[] {
  const matches = [...caption.matchAll(SYMBOL)];
  const endOf = (match?: RegExpExecArray) => (match ? match.index + match[0].length : 0);
  const texts = matches.map((match, k) => ({
    before: caption.slice(endOf(k ? matches[k - 1] : undefined), match.index),
    after: caption.slice(endOf(match), matches.at(k + 1)?.index),
  }));
  const standsFirst = /(^|[.:;])\s*\(?\s*$/.test(texts.at(0)?.before ?? '');
  return texts.flatMap(({ before, after }, k) => {
    const inBrackets = /\(([^()]+),\s*$/.exec(before)?.[1];
    const words = standsFirst
      ? after.replace(/^[\s),=:]+/, '').replace(NAME_END, '')
      : (inBrackets ?? (/\(\s*$/.test(before) ? before.replace(/\s*\(\s*$/, '').replace(NAME_START, '') : ''));
    const name = words.trim();
    return name && name.split(' ').length <= MOST_WORDS ? { symbols: symbolsOf(matches[k]), name } : [];
  });
}
