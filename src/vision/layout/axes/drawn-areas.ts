// The boxes that a file's own paths offer as plot areas: panels, frames, clips, and the spread of a grid or of bars.
import { cross, groups, least } from 'd3-array';
import { areaOf, heightOf, longSideOf, meets, transformedBox, unionOf, widthOf } from '../../../core/drawing/boxes.ts';
import type { Drawing } from '../../../core/drawing/drawing.ts';
import { isLevel, isRectangle, isUpright, shapesOf, type Shape } from '../../../core/drawing/shapes.ts';
import { inverted } from '../../../core/geometry/matrix.ts';
import type { Box } from '../../../core/image/region.ts';
import type { Page } from '../page.ts';
import { alongOf } from './side.ts';

/** In font sizes. */
const SHORTEST_SIDE = 3;
/** In pixels: grid lines whose ends are this near are one family. */
const ALIKE = 8;
const [MOST_AREAS, FEWEST_GRID_LINES] = [60, 3];

export function drawnAreasOf(page: Page, drawing?: Drawing): Box[] {
  if (!drawing || page.isTurned) return [];
  const shortest = SHORTEST_SIDE * page.fontSize * page.toImage[0];
  const long = shapesOf(drawing).filter(({ box }) => longSideOf(box) > shortest);
  const [level, upright] = (
    [
      ['x', isLevel],
      ['y', isUpright],
    ] as const
  ).map(([name, runs]) => {
    const extentOf = ({ box }: Shape) =>
      [alongOf({ name }, box).from, alongOf({ name }, box).to].map((at) => Math.round(at / ALIKE)).join();
    const families = groups(long.filter(runs), extentOf).flatMap(([, lines]) => [
      lines,
      ...groups(lines, ({ path }) => path.clip).map(([, own]) => own),
    ]);
    return families
      .filter(({ length }) => length >= FEWEST_GRID_LINES)
      .map((lines) => unionOf(lines.map(({ box }) => box)));
  });
  const grids = cross(level, upright, (a, b) => (meets(a, b) ? { ...a, top: b.top, bottom: b.bottom } : [])).flat();
  const boxes = [
    ...long.filter(isRectangle).map(({ box }) => box),
    ...new Set(drawing.paths.map(({ clip }) => clip)),
    ...grids,
    ...barRowsOf(drawing, shortest),
    ...level,
    ...upright,
  ];
  const large = boxes.filter((box) => Math.min(widthOf(box), heightOf(box)) > shortest);
  return groups(large, ({ left, top, right, bottom }) => [left, top, right, bottom].map(Math.round).join())
    .map(([, [box]]) => transformedBox(box, inverted(page.toImage)))
    .sort((a, b) => areaOf(b) - areaOf(a))
    .slice(0, MOST_AREAS);
}

/** The box round each row of rectangles that share a bottom or a left side, with the nearest line that could be its axis. */
function barRowsOf(drawing: Drawing, shortest: number): Box[] {
  const shapes = shapesOf(drawing);
  const rectangles = shapes.filter(isRectangle).map(({ box }) => box);
  return (
    [
      ['bottom', isUpright],
      ['left', isLevel],
    ] as const
  ).flatMap(([side, runs]) => {
    const lines = shapes.filter((shape) => runs(shape) && longSideOf(shape.box) > shortest).map(({ box }) => box);
    return groups(rectangles, (box) => Math.round(box[side])).flatMap(([, bars]) => {
      const row = unionOf(bars);
      const gapTo = (line: Box) => (side === 'bottom' ? row.left - line.left : line.top - row.bottom);
      const axis =
        bars.length > 1
          ? least(
              lines.filter((line) => Math.abs(line[side] - row[side]) < 2 && gapTo(line) > 1),
              gapTo,
            )
          : undefined;
      return axis ? unionOf([row, axis]) : [];
    });
  });
}
