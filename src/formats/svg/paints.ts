import { colord, extend } from 'colord';
import names from 'colord/plugins/names';
import type { Paint, Stroke } from '../../core/drawing/drawing.ts';
import { lengthOf, numbersIn } from './lengths.ts';
import type { Style } from './styles.ts';

extend([names]);

const PATTERN_COLOUR = '#808080';

export const idIn = (reference: string | undefined) => /#([^'")\s]+)/.exec(reference ?? '')?.[1];

export const opacityOf = (text: string | undefined) => Math.min(1, Math.max(0, lengthOf(text, 1) ?? 1));

export function paintOf(style: Style, property: 'fill' | 'stroke', groupOpacity: number): Paint | undefined {
  const value = style[property]?.trim() ?? (property === 'fill' ? 'black' : 'none');
  const opacity = opacityOf(style[`${property}-opacity`]) * groupOpacity;
  if (value.startsWith('url(')) return { colour: PATTERN_COLOUR, opacity, pattern: idIn(value) };
  const colour = colord(/^currentcolor$/i.test(value) ? (style.color ?? 'black') : value);
  return colour.isValid() ? { colour: colour.alpha(1).toHex(), opacity: opacity * colour.alpha() } : undefined;
}

/** `scale` takes user units to pixels. */
export function strokeOf(style: Style, groupOpacity: number, scale: number): Stroke | undefined {
  const paint = paintOf(style, 'stroke', groupOpacity);
  const width = (lengthOf(style['stroke-width'], 0) ?? 1) * scale;
  const dash = numbersIn(style['stroke-dasharray']).map((length) => length * scale);
  return paint && width > 0 ? { ...paint, width, dash: dash.some(Boolean) ? dash : [] } : undefined;
}
