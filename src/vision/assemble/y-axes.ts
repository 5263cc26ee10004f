// Which of two Y axes a series is drawn against.
import { Y_AXIS_DOUBTS, type FoundAxis, type FoundSeries } from '../../core/project/found.ts';
import { hasHue } from '../image/colour.ts';
import { nearestOnLine } from '../image/plane.ts';
import type { Arrow } from '../layout/axes/arrows.ts';
import type { Plot } from '../layout/axes/plot.ts';
import { withDoubt } from './search.ts';

const [SAYS_RIGHT, SAYS_LEFT] = [/\b(right|rhs|secondary)\b|\(r\.?\)|→/i, /\b(left|lhs|primary)\b|\(l\.?\)/i];

const wordsIn = (text = ''): string[] => text.toLowerCase().match(/\p{L}{3,}/gu) ?? [];

/** `side` is 1 for the right. Where nothing decides, the series is on the left and says so. */
export function onItsY<Found extends FoundSeries>(series: Found, plot?: Plot): { series: Found; side: number } {
  const side = plot?.secondY ? yAxisOf(series, [plot.y, plot.secondY], plot.arrows) : 0;
  return { series: side === undefined ? withDoubt(series, Y_AXIS_DOUBTS.undecided) : series, side: side ?? 0 };
}

/** By its name, an arrow, its colour, or the words that it shares with a title. */
function yAxisOf(
  { name = '', colour, points }: FoundSeries,
  axes: readonly [FoundAxis, FoundAxis],
  arrows: readonly Arrow[] = [],
): number | undefined {
  const only = (test: (axis: FoundAxis, index: number) => boolean) =>
    axes.filter(test).length === 1 ? axes.findIndex(test) : undefined;
  const titleWords = axes.map(({ title }) => wordsIn(title));
  const isOwnWord = (word: string, index: number) =>
    titleWords[index].includes(word) && !titleWords[1 - index].includes(word);
  const own = arrows.filter(({ tail, reach }) => points.length > 1 && nearestOnLine(tail, points).away < reach);
  return (
    only((_, index) => [SAYS_LEFT, SAYS_RIGHT][index].test(name)) ??
    only((_, index) => own.some(({ side }) => side === index)) ??
    only(({ hue }) => hue !== undefined && hasHue(colour, hue)) ??
    only((_, index) => wordsIn(name).some((word) => isOwnWord(word, index))) ??
    // Where one axis is coloured to match its series, the others are on the plain one.
    only(({ hue }) => hue === undefined)
  );
}
