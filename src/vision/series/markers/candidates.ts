// Weighs what speaks for each sighting. The weights were set on published figures: docs/measurements.md has the result.
import { heightOf } from '../../../core/drawing/boxes.ts';
import { isInBox } from '../../../core/image/region.ts';
import { distance, gridOf, ramp } from '../../image/plane.ts';
import type { FigureAnalysis } from '../../layout/analysis.ts';
import type { Example } from '../../recognise/matches.ts';
import { likelihoodAt } from '../../recognise/recognition.ts';
import { POOR_FIT, type Sighting } from './sightings.ts';
import { otherHueTest } from './tint.ts';

export interface Candidate extends Sighting {
  /** As a logarithm: above 0 it is more likely one of the series than not. */
  readonly odds: number;
  /** The odds if the series' line leads to it, which no line does to a legend's sample. */
  readonly oddsIfLinked: number;
}

/** The likelihood at which a match is as likely right as wrong: where it stands clear, and where others overlap it. */
const EVEN_CLEAR = 0.5;
const EVEN_OVERLAPPED = 0.35;
/** The matcher is never as sure as it says. */
const CEILING = 1.05;
/** The example's misfit up to which the drawing counts in full. */
const EXACT_FIT = 0.01;
/** What it adds to the odds that the drawing has a marker there, clear or overlapped; that it has none; and to lie on text. */
const DRAWN_CLEAR = 0.5;
const DRAWN_OVERLAPPED = 1.1;
const NOT_DRAWN = -1.2;
const ON_TEXT = -0.6;
/** And to be of another hue. */
const OFF_HUE = -4.5;
/** The highest odds of what may be a legend's sample. */
const BY_A_WORD = -0.75;

/** The likelihoods from which a marker is a legend's sample, beside an entry that layout has found and elsewhere. */
const [KEY_BY_ENTRY, KEY_ALONE] = [0.015, 0.5];

const CLEARLY_ALIKE = 0.8;

const logOdds = (alike: number) => Math.log((alike + 0.02) / (CEILING - alike));

/** The sightings that may be a legend's samples. A legend shows a series once, so several lone ones are labelled points. */
function samplesAmong(
  { layout: { legend, notes }, recognition }: FigureAnalysis,
  sightings: readonly Sighting[],
  size: number,
): Set<Sighting> {
  const entryAt = (at: Sighting) => legend.find(({ sample }) => isInBox(at, sample));
  // Or in the next row, whose name was missed.
  const isByEntry = (at: Sighting) =>
    legend.some(({ sample }) =>
      isInBox(at, { ...sample, top: sample.top - heightOf(sample), bottom: sample.bottom + heightOf(sample) }),
    );
  const isByNote = (at: Sighting) =>
    notes.some(({ box }) => isInBox(at, { ...box, left: box.left - 1.5 * heightOf(box), right: box.left }));
  // Samples that all look the same, with no line through them, tell nothing apart: they are points beside words.
  const isOnLine = ({ px, py }: Sighting) =>
    [-size, size].every((by) => likelihoodAt(recognition, 'line', { px: px + by, py }) > 0.3);
  const likes = sightings.filter((at) => at.alike > CLEARLY_ALIKE && !isOnLine(at));
  if (legend.length > 1 && legend.every((entry) => likes.some((at) => entryAt(at) === entry))) return new Set();
  const listed = sightings.filter((at) => entryAt(at)?.isInColumn);
  const lone = sightings.filter(
    (at) =>
      !listed.includes(at) && likelihoodAt(recognition, 'legendKey', at) > (isByEntry(at) ? KEY_BY_ENTRY : KEY_ALONE),
  );
  const named = sightings.filter(
    (at) => at.alike > CLEARLY_ALIKE && (entryAt(at)?.isInColumn === false || isByNote(at)),
  );
  return new Set([...listed, ...lone.filter((at) => named.length < 2 || !named.includes(at))]);
}

export function candidatesAmong(
  analysis: FigureAnalysis,
  sightings: readonly Sighting[],
  example: Example,
  misfit: number,
): Candidate[] {
  const [{ raster, recognition }, { size }] = [analysis, example];
  const otherHueAt = otherHueTest(
    raster,
    example,
    sightings.filter(({ alike }) => alike > EVEN_CLEAR),
  );
  const trust = ramp(misfit, POOR_FIT, EXACT_FIT);
  const samples = samplesAmong(analysis, sightings, size);
  const near = gridOf(sightings, (sighting) => sighting, size);
  return sightings.map((sighting) => {
    const isOverlapped = near(sighting, size).some(
      (other) => distance(other, sighting) > 0 && (other.isDrawn || other.any > 0.4),
    );
    const [even, drawn] = isOverlapped ? [EVEN_OVERLAPPED, DRAWN_OVERLAPPED] : [EVEN_CLEAR, DRAWN_CLEAR];
    const odds =
      logOdds(sighting.alike) -
      logOdds(even) +
      trust * (sighting.isDrawn ? drawn : NOT_DRAWN) +
      OFF_HUE * (isOverlapped ? 0.5 : 1) * otherHueAt(sighting) +
      ON_TEXT * likelihoodAt(recognition, 'text', sighting) ** 2;
    // The matcher takes some crossings for markers.
    return {
      ...sighting,
      odds: samples.has(sighting) ? Math.min(odds, BY_A_WORD) : odds,
      oddsIfLinked: odds,
      any: Math.min(sighting.any, 3 * likelihoodAt(recognition, 'marker', sighting)),
    };
  });
}
