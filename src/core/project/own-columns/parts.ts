// What the document keeps of the user's own columns, such as the study or the dose.

export interface OwnColumn {
  readonly id: string;
  readonly name: string;
}

export interface ProjectColumns {
  readonly columns?: readonly OwnColumn[];
}

export interface FigureCells {
  /** By column id. Its series inherit them. */
  readonly cells?: Readonly<Record<string, string>>;
}

export type SeriesCells = FigureCells;
