import { nanoid } from 'nanoid/non-secure';
import { blankAxes } from '../axes/create-axes.ts';
import { AffineCoordinateSequence } from '../geometry/affine-coordinate-sequence.ts';
import { MARKER_SHAPES, type Figure, type Project, type Series, type Source } from './document.ts';
import type { FigureCells } from './own-columns/parts.ts';

/** Strong colours that charts seldom use, so that points placed by hand stand out from the ink under them. */
const SERIES_COLOURS = ['#e6197f', '#00a3a3', '#7c3aed', '#e07000', '#1f7ae0', '#3f9c1a', '#a8552b'];

export const isDefaultColour = (colour: string) => SERIES_COLOURS.includes(colour);

export const newId = () => nanoid(14);

/** "Series 3", for the third. */
export function unusedName(stem: string, siblings: readonly { name: string }[]): string {
  let number = siblings.length + 1;
  while (siblings.some(({ name }) => name === `${stem} ${number}`)) number++;
  return `${stem} ${number}`;
}

/** An empty series whose name and look differ from those of its `siblings`. */
export function createSeries(axesId: string, siblings: readonly Series[]): Series {
  const unused = <T>(choices: readonly T[], of: (series: Series) => T) =>
    choices.find((choice) => !siblings.map(of).includes(choice)) ?? choices[siblings.length % choices.length];
  return {
    id: newId(),
    axesId,
    name: unusedName('Series', siblings),
    kind: 'markers',
    colour: unused(SERIES_COLOURS, ({ colour }) => colour),
    shape: unused(MARKER_SHAPES, ({ shape }) => shape),
    visible: true,
    snaps: true,
    points: AffineCoordinateSequence.ofSize(0),
    breaks: [],
    details: new Map(),
  };
}

/** Which part of its source a figure shows. */
export type FigureView = Pick<Figure, 'page' | 'placement' | 'width' | 'height'>;

/** A figure that was found on a page. */
export interface PageView extends FigureCells {
  readonly view: FigureView;
  /** "Figure 3", or "Figure 3B", where it has a caption. */
  readonly name?: string;
  readonly caption?: string;
}

export const withoutExtension = (fileName: string) => fileName.replace(/\.\w{2,5}$/, '') || 'Untitled';

/** With blank axes and one empty series. */
export function createFigure(
  source: Source,
  { page, placement, width, height }: FigureView,
  siblings: readonly Pick<Figure, 'name'>[] = [],
): Figure {
  const stem = withoutExtension(source.name) + (page && page > 1 ? `, page ${page}` : '');
  const namesakes = siblings.filter(({ name }) => name.startsWith(stem));
  const name = namesakes.some(({ name }) => name === stem) ? unusedName(stem, namesakes) : stem;
  const axes = blankAxes('Axes 1');
  const view = { ...(page && { page }), ...(placement && { placement }), width, height };
  return { id: newId(), name, sourceId: source.id, ...view, axes: [axes], series: [createSeries(axes.id, [])] };
}

/** Called as its paper calls it, with the file's name before that where there are several files. */
export function figureFromPaper(
  source: Source,
  { view, name, caption, cells }: PageView,
  siblings: readonly Pick<Figure, 'name'>[],
  isOneOfMany = false,
): Figure {
  const figure = { ...createFigure(source, view, siblings), ...(cells && { cells }) };
  if (!name) return figure;
  const stem = isOneOfMany ? `${withoutExtension(source.name)}, ${name}` : name;
  const namesakes = siblings.filter((other) => other.name === stem || other.name.startsWith(`${stem}, part`));
  return {
    ...figure,
    name: namesakes.length ? unusedName(`${stem}, part`, namesakes) : stem,
    ...(caption && { caption }),
  };
}

/** A project of one new figure. */
export function createProject(image: Omit<Source, 'id'>, view: FigureView): Project {
  const source = { ...image, id: newId() };
  return { name: withoutExtension(image.name), sources: [source], figures: [createFigure(source, view)] };
}
