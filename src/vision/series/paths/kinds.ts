// Sorts the shapes of a plot. Bars come first, then markers, then lines: each kind leaves the next what it does not account for.
import { heightOf, longSideOf, widthOf } from '../../../core/drawing/boxes.ts';
import { isRule, type Shape } from '../../../core/drawing/shapes.ts';
import type { ImagePoint } from '../../../core/geometry/points.ts';
import type { Box } from '../../../core/image/region.ts';
import { gridOf } from '../../image/plane.ts';
import { barSets, type Bar, type Footing } from './bars.ts';
import { isArea } from './curves.ts';
import {
  arrowsAmong,
  isBackground,
  isBlank,
  isLabelBox,
  isWordsFrame,
  withoutHeatMap,
  withoutRules,
} from './furniture.ts';
import { markerSets, type MarkerSet } from './markers.ts';
import { asStroke } from './outlined.ts';
import { withDashesJoined, withOutlines, withPiecesJoined, type Line } from './pieces.ts';

export interface Writing {
  /** Tells letters that are drawn as outlines. */
  readonly isText: (shape: Shape) => boolean;
  readonly notes: readonly Box[];
  /** In the legend. */
  readonly names: readonly Box[];
}

/** Of the plot's shorter side. */
const [LARGEST_MARKER, WIDEST_STROKE] = [0.12, 0.03];

export interface Kinds {
  readonly bars: readonly (readonly Bar[])[];
  readonly markers: readonly MarkerSet[];
  /** Curves, and the stems and caps of error bars. */
  readonly lines: readonly Line[];
  readonly areas: readonly Shape[];
}

function without(shapes: readonly Shape[], used: readonly Shape[]): Shape[] {
  const gone = new Set(used);
  return shapes.filter((shape) => !gone.has(shape));
}

const shapesIn = (sets: readonly MarkerSet[]) => sets.flatMap(({ parts }) => parts.flat());

export function kindsAmong(inPlot: readonly Shape[], footing: Footing, { isText, notes, names }: Writing): Kinds {
  const { plot } = footing;
  const shortSide = Math.min(widthOf(plot), heightOf(plot));
  const isSmall = ({ box }: Shape) => longSideOf(box) < LARGEST_MARKER * shortSide;
  const isLetter = (shape: Shape) => isSmall(shape) && isText(shape);
  const words = [...notes, ...names];

  const joined = withPiecesJoined(withoutHeatMap(inPlot)).filter((shape) => !isBackground(shape, plot));
  const bars = barSets(joined, footing);
  const ofBars = bars.flat().flatMap(({ shapes }) => shapes);
  const stroked = without(joined, ofBars)
    .filter((shape) => !isLabelBox(shape, notes) && !isWordsFrame(shape, words))
    .map((shape) => (isLetter(shape) ? shape : asStroke(shape, WIDEST_STROKE * shortSide)));
  const rest = withOutlines(stroked, isSmall);

  const sets = markerSets(rest.filter(isSmall), isText).filter(({ parts }) => !parts.every(([part]) => isBlank(part)));
  const shafts = arrowsAmong(rest, plot);
  // Triangles that are markers have lines to them too, but those are upright, or lead on to the next.
  const areHeads = ({ parts: [heads] }: MarkerSet) =>
    new Set(heads.flatMap((head) => shafts.get(head) ?? []).filter((shaft) => !isRule(shaft))).size === heads.length;
  const repeated = new Set(shapesIn(sets.filter((set) => set.centres.length > 2 && !areHeads(set))));
  const arrows = new Set([...shafts].filter((arrow) => !arrow.some((shape) => repeated.has(shape))).flat());
  const markers = sets.filter(({ parts }) => !parts[0].every((shape) => arrows.has(shape)));

  const loose = without(rest, [...arrows, ...shapesIn(markers)]).filter((shape) => !isBlank(shape));
  const markerNear = gridOf(loose.length ? markers.flatMap(({ centres }) => centres) : [], (centre) => centre, 16);
  const isMarked = (at: ImagePoint, reach: number) => markerNear(at, reach).length > 0;
  const left = withoutRules(withDashesJoined(loose, widthOf(plot) + heightOf(plot), isMarked), plot);
  return {
    bars,
    markers,
    lines: left.filter((line) => !isArea(line) && (isRule(line) || !isLetter(line))),
    areas: left.filter((shape) => isArea(shape) && !isSmall(shape)),
  };
}
