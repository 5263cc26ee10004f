// What the document keeps of the batch that made it. It outlives the figures, so that a rerun brings no deleted one back.

export interface BatchFile {
  /** From the project's folder, with forward slashes. A part of a file that was asked for follows, as "#page=4". */
  readonly path: string;
  readonly sha256: string;
  /** Each reading of a file has its own. */
  readonly sourceId: string;
  /** A fingerprint of those that it was read with. */
  readonly options: string;
  readonly timeLimit: number;
  /** The last page that is done. */
  readonly pagesRead: number;
  readonly pageCount: number;
  /** All that was asked for is read, which may be its first page alone. */
  readonly isFinished: boolean;
  /** Why the last try ended early. */
  readonly failure?: string;
  /** As they were written. One that differs now, or is gone, has been worked on. */
  readonly figures: readonly { readonly id: string; readonly fingerprint: string }[];
}

export interface ProjectBatch {
  readonly batch?: readonly BatchFile[];
}
