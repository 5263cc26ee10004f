// What the document keeps of the data set that its figures make: the user's own columns, units and controls.

/** For the columns x and y: each value whose unit converts to one of these is given in it. */
export type ChosenUnits = Readonly<Partial<Record<'x' | 'y', readonly string[]>>>;

export interface ProjectColumns {
  /** The order of the user's own columns. One that only cells name, as those of an added figure may, comes after these. */
  readonly columns?: readonly string[];
  /** Those that follow from the names of series, and that the user has deleted or renamed. */
  readonly dismissedColumns?: readonly string[];
  readonly units?: ChosenUnits;
}

/** It names its column, so that a figure keeps its cells in whatever project it joins. */
export interface OwnCell {
  readonly column: string;
  readonly text: string;
}

export interface FigureCells {
  /** A series inherits those of its figure, where it has none of its own. */
  readonly cells?: readonly OwnCell[];
}

export interface SeriesCells extends FigureCells {
  /** The other series on its axes are compared with it. */
  readonly isControl?: boolean;
  /** Its other points are compared with the one of this category. */
  readonly controlLabel?: string;
}
