// Reads the lines of text on a page, each once. docs/model.md describes the network.
import type { Drawing } from '../../../core/drawing/drawing.ts';
import type { Network } from '../../recognise/network.ts';
import type { Page } from '../page.ts';
import { readingsOf, type Reading } from './decode.ts';
import { printedOn } from './printed.ts';
import { STRIP_HEIGHT, stripOf, type TextLine } from './strip.ts';

/** The likelihood for each character, below which a name is left out as unread. */
const LEAST_LEGIBLE = 0.78;

export class Reader {
  readonly page: Page;
  readonly #network: Network;
  readonly #drawing?: Drawing;
  readonly #known = new Map<string, Reading[]>();

  constructor(page: Page, network: Network, drawing?: Drawing) {
    [this.page, this.#network, this.#drawing] = [page, network, drawing];
  }

  /** What the pixels may say, the likeliest first. */
  async readings(line: TextLine): Promise<readonly Reading[]> {
    const key = [line.centre.px, line.centre.py, line.length, line.height, line.angle].join();
    let readings = this.#known.get(key);
    if (!readings) {
      const strip = stripOf(this.page, line);
      const [likelihoods] = await this.#network(strip, [1, 1, STRIP_HEIGHT, strip.length / STRIP_HEIGHT]);
      this.#known.set(key, (readings = readingsOf(likelihoods)));
    }
    return readings;
  }

  /** A title or a name, from the file's own text where it has any there. Empty where it cannot be read. */
  async phrase(line: TextLine): Promise<string> {
    const printed = this.#drawing && printedOn(this.#drawing, this.page, line);
    if (printed) return printed;
    const [best] = await this.readings(line);
    return isLegible(best) ? best.text : '';
  }
}

export const isLegible = ({ text, likelihood }: Reading) =>
  text !== '' && likelihood > LEAST_LEGIBLE ** (text.length + 3);
