import { nanoid } from 'nanoid/non-secure';
import { AffineCoordinateSequence } from '../geometry/affine-coordinate-sequence.ts';
import { MARKER_SHAPES, type Axes, type Axis, type Project, type Series, type Source } from './document.ts';

/** Strong colours that charts seldom use, so that points stand out from the ink under them. */
const SERIES_COLOURS = ['#e6197f', '#00a3a3', '#7c3aed', '#e07000', '#1f7ae0', '#3f9c1a', '#a8552b'];

export const newId = () => nanoid(14);

function createAxes(name: string): Axes {
  const axis: Axis = { scale: 'linear', title: '', unit: '', marks: [] };
  const snap = { text: '', values: [], mode: 'nearest', tolerance: 0.02 } as const;
  return { id: newId(), name, kind: 'xy', x: axis, y: axis, alignment: 'auto', snap };
}

/** An empty series whose name and look differ from those of its `siblings`. */
export function createSeries(axesId: string, siblings: readonly Series[]): Series {
  let number = siblings.length + 1;
  while (siblings.some(({ name }) => name === `Series ${number}`)) number++;
  const unused = <T>(choices: readonly T[], of: (series: Series) => T) =>
    choices.find((choice) => !siblings.map(of).includes(choice)) ?? choices[(number - 1) % choices.length];
  return {
    id: newId(),
    axesId,
    name: `Series ${number}`,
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

/** A project of one figure, with blank axes and one empty series. */
export function createProject(image: Omit<Source, 'id'>, size: { width: number; height: number }): Project {
  const source = { ...image, id: newId() };
  const name = image.name.replace(/\.\w{2,5}$/, '') || 'Untitled';
  const axes = createAxes('Axes 1');
  const { width, height } = size;
  const series = [createSeries(axes.id, [])];
  return {
    name,
    sources: [source],
    figures: [{ id: newId(), name, sourceId: source.id, width, height, axes: [axes], series }],
  };
}
