// The colours in which series are drawn over their figure. A series' own `colour` is its ink's, and would not show there.
import { colord, extend } from 'colord';
import lab from 'colord/plugins/lab';
import { groups, least } from 'd3-array';
import { isDefaultColour } from '../project/create.ts';
import type { Series } from '../project/document.ts';

extend([lab]);

/** They differ in lightness as well as hue, so as to stay apart under each kind of colour blindness. Amber is kept for doubts. */
const PALETTE = ['#d4146e', '#1463f3', '#ff7a00', '#1cc8f0', '#6a1b9a', '#14b373', '#7d4a00'];

/** In CIEDE2000, over 100: nearer than this, a colour passes for an ink. */
const LIKE_INK = 0.17;

/** What the user chose. Points placed by hand have no ink, so their `colour` is such a choice, unless it is a default. */
const chosenFor = ({ overlayColour, route, colour }: Series) =>
  overlayColour ?? (route || isDefaultColour(colour) ? undefined : colour);

const likeness = new Map<string, readonly string[]>();

function coloursLike(ink: string): readonly string[] {
  const like = likeness.get(ink) ?? PALETTE.filter((colour) => colord(colour).delta(ink) < LIKE_INK);
  likeness.set(ink, like);
  return like;
}

/**
 * By id, for all the series of a figure. None gets the colour of its own ink, and while others are left, none that of
 * another's ink or overlay. Namesakes in different panels get the same. Series choose panel by panel,
 * then any `newcomers` that the figure does not have yet, and last those without points.
 */
export function overlayColours(own: readonly Series[], newcomers: readonly Series[] = []): ReadonlyMap<string, string> {
  const all = [...groups(own, ({ axesId }) => axesId).flatMap(([, series]) => series), ...newcomers];
  const likeInkOf = ({ route, colour }: Series) => (route ? coloursLike(colour) : []);
  const likeAnyInk = new Set(all.flatMap(likeInkOf));
  const given = all.flatMap((series) => [chosenFor(series) ?? []].flat().map((colour) => ({ series, colour })));
  const open = all.filter((series) => !chosenFor(series));
  for (const series of [
    ...open.filter(({ points }) => points.size()),
    ...open.filter(({ points }) => !points.size()),
  ]) {
    const faultsOf = (colour: string) => {
      const users = given.filter((each) => each.colour === colour).map((each) => each.series);
      return [
        Number(likeInkOf(series).includes(colour)),
        users.filter(({ axesId }) => axesId === series.axesId).length,
        users.some(({ name }) => name === series.name) ? -1 : users.length,
        Number(likeAnyInk.has(colour)),
      ];
    };
    const best = least(
      PALETTE.map((colour) => ({ colour, faults: faultsOf(colour) })),
      (a, b) => a.faults.map((fault, k) => fault - b.faults[k]).find(Boolean) ?? 0,
    );
    given.push({ series, colour: best?.colour ?? PALETTE[0] });
  }
  return new Map(given.map(({ series, colour }) => [series.id, colour]));
}

/** Of text on a ground of this colour. */
export const textOn = (ground: string) => (colord(ground).brightness() > 0.44 ? '#111827' : '#ffffff');
