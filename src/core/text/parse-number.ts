import { quoted, type Parsed } from './parsed.ts';

const SUPERSCRIPTS = /[⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+/g;

/** Evens out the many ways to write a digit or a sign. Not all of NFKC, which would turn 10² into 102. */
export function plainCharacters(text: string): string {
  return text
    .replace(SUPERSCRIPTS, (raised) => `^${raised.normalize('NFKC')}`)
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replace(/[\ufeff\u200b\u200e\u200f]/g, '')
    .replace(/’/g, "'");
}

/** Reads one number as people type it. Text with two sensible readings is refused, never guessed. */
export function parseNumber(typed: string): Parsed<number> {
  const text = plainCharacters(typed).trim();
  if (!text) return { error: 'Type a number.' };
  const unsigned = text.replace(/^[+-]\s*/, '').replace(/\s*[%°]$/, '');
  const parsed = parseMagnitude(unsigned) ?? { error: `${quoted(typed.trim())} is not a number.` };
  if (parsed.error !== undefined) return parsed;
  if (!Number.isFinite(parsed.value)) return { error: `${quoted(typed.trim())} is too large or too small to use.` };
  return { value: text.startsWith('-') && parsed.value ? -parsed.value : parsed.value };
}

/** Undefined where the text has the shape of no number. */
function parseMagnitude(text: string): Parsed<number> | undefined {
  const turns = /^([\d.]+)? ?[*×·]? ?(?:π|pi)(?: ?\/ ?([\d.]+))?$/i.exec(text);
  if (turns) return { value: (Number(turns.at(1) ?? 1) * Math.PI) / Number(turns.at(2) ?? 1) };
  const fraction = /^([^/]+)\/([^/]+)$/.exec(text);
  if (fraction) {
    const [top, bottom] = [fraction[1], fraction[2]].map((part) => parseDecimal(part.trim(), 0)?.value);
    if (top === undefined || bottom === undefined) return undefined;
    return bottom ? { value: top / bottom } : { error: `${quoted(text)} divides by zero.` };
  }
  const scientific =
    /^(.+?)[eE]([+-]?\d+)$/.exec(text) ??
    /^(?:([^x×*·⋅]+)[x×*·⋅]\s*)?10\s*(?:\^|\*\*)\s*[({]?([+-]?\d+)[)}]?$/i.exec(text);
  if (scientific) return parseDecimal(scientific.at(1)?.trim() ?? '1', Number(scientific[2]));
  const power = /^(\d+)\s*\^\s*[({]?([+-]?\d+(?:\.\d+)?)[)}]?$/.exec(text);
  if (power) return { value: Number(power[1]) ** Number(power[2]) || NaN };
  return text.endsWith('k') ? parseDecimal(text.slice(0, -1).trim(), 3) : parseDecimal(text, 0);
}

/** The exponent joins the digits as text, so that 1.1×10^2 is exactly 110. */
function parseDecimal(text: string, exponent: number): Parsed<number> | undefined {
  if (/^[1-9]\d{0,2},\d{3}$/.test(text)) {
    const [whole, rest] = text.split(',');
    const fraction = Number(`${whole}.${rest}`);
    return { error: `${quoted(text)} could be ${whole}${rest} or ${fraction}. Type the one you mean.` };
  }
  const digits = ungrouped(text);
  if (digits === undefined) return undefined;
  const value = Number(`${digits}e${exponent}`);
  const underflows = value === 0 && /[1-9]/.test(digits);
  return { value: underflows ? NaN : value };
}

function ungrouped(text: string): string | undefined {
  if (/^(\d+([.,]\d*)?|[.,]\d+)$/.test(text)) return text.replace(',', '.');
  const grouped = /^([1-9]\d{0,2}([.,'\s])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?$/.exec(text);
  return grouped ? `${grouped[1].replace(/\D/g, '')}.${grouped.at(3) ?? ''}` : undefined;
}
