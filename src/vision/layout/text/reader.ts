// Reads the lines of text on a page, each once. docs/model.md describes the network.
import { greatest, rollups, sort, sum } from 'd3-array';
import type { Drawing } from '../../../core/drawing/drawing.ts';
import type { Network } from '../../recognise/network.ts';
import type { Page } from '../page.ts';
import { readingsOf, type Reading } from './decode.ts';
import { printedOn } from './printed.ts';
import { endsLow, STRIP_HEIGHT, stripOf, type TextLine } from './strip.ts';

/** The likelihood for each character, below which a name is left out as unread. */
const LEAST_LEGIBLE = 0.78;

const [PLAINLY_SEEN, CONTRADICTED] = [0.9, 0.1];

/** In most fonts without serifs, I and l are one shape. Within a word it is mostly an l. */
const ODD_CAPITAL = /\p{L}I\p{Ll}/u;
const ODD_CAPITAL_ODDS = 0.1;

/** The reader may take a last small letter for the capital of its shape. */
const LAST_CAPITAL = /(?<=\p{Ll})[COSUVWXZ]$/u;

/** Doubled letters that are closely set run into one, and come apart in a strip that is so much longer. */
const STRETCH = 1.25;

const pooled = (...looks: (readonly Reading[])[]): Reading[] =>
  sort(
    rollups(
      looks.flat(),
      (same) => sum(same, ({ likelihood }) => likelihood) / looks.length,
      ({ text }) => text,
    ).map(([text, likelihood]) => ({ text, likelihood })),
    ({ likelihood }) => -likelihood,
  );

const folded = (text: string) => text.replaceAll('I', 'l');

export class Reader {
  readonly page: Page;
  readonly #network?: Network;
  readonly #drawing?: Drawing;
  readonly #known = new Map<string, Reading[]>();

  constructor(page: Page, network?: Network, drawing?: Drawing) {
    [this.page, this.#network, this.#drawing] = [page, network, drawing];
  }

  /** What it may say, the likeliest first. */
  async readings(line: TextLine): Promise<readonly Reading[]> {
    const key = [line.centre.px, line.centre.py, line.length, line.height, line.angle].join();
    let readings = this.#known.get(key);
    if (!readings) this.#known.set(key, (readings = withPrinted(await this.#seenOn(line), this.#printedOn(line))));
    return readings;
  }

  async #seenOn(line: TextLine, stretch?: number): Promise<Reading[]> {
    if (!this.#network) return [{ text: '', likelihood: 1 }];
    const strip = stripOf(this.page, line, stretch);
    const [likelihoods] = await this.#network(strip, [1, 1, STRIP_HEIGHT, strip.length / STRIP_HEIGHT]);
    return readingsOf(likelihoods);
  }

  /** A title or a name, from the file's own text where it has any there. Empty where it cannot be read. */
  async phrase(line: TextLine): Promise<string> {
    const printed = this.#printedOn(line);
    if (printed) return printed;
    const first = await this.readings(line);
    const readings = first[0].likelihood > PLAINLY_SEEN ? first : pooled(first, await this.#seenOn(line, STRETCH));
    const [best] = readings;
    const cased = readings.filter(({ text }) => folded(text) === folded(best.text));
    const weightOf = ({ text, likelihood }: Reading) => likelihood * (ODD_CAPITAL.test(text) ? ODD_CAPITAL_ODDS : 1);
    const { text } = greatest(cased, weightOf) ?? best;
    if (!isLegible(best)) return '';
    return text.replace(LAST_CAPITAL, (letter) => (endsLow(stripOf(this.page, line)) ? letter.toLowerCase() : letter));
  }

  #printedOn = (line: TextLine) => (this.#drawing ? printedOn(this.#drawing, this.page, line) : '');
}

/** The file's own text comes first, unless the page plainly shows something else: a font may map its minus to a digit. */
function withPrinted(seen: Reading[], printed: string): Reading[] {
  if (!printed) return seen;
  // Only thousands are parted by a space within one number.
  const text = printed.replace(/[−–]/g, '-').replace(/(?<=\d) (?=\d)(?!\d{3}\b)/g, '; ');
  const others = seen.filter((reading) => reading.text.replaceAll(' ', '') !== text.replaceAll(' ', ''));
  if (others[0] === seen[0] && seen[0].likelihood > PLAINLY_SEEN && seen[0].text.length >= text.length)
    return [...others, { text, likelihood: CONTRADICTED }].sort((a, b) => b.likelihood - a.likelihood);
  return [
    { text, likelihood: 1 },
    ...others.map((other) => ({ ...other, likelihood: CONTRADICTED * other.likelihood })),
  ];
}

export const isLegible = ({ text, likelihood }: Reading) =>
  text !== '' && likelihood > LEAST_LEGIBLE ** (text.length + 3);
