/** The most that Plotsnap takes on. docs/limits.md states each, and they only ever grow, so that saved files keep opening. */
export const LIMITS = {
  /** An A3 page at 600 dpi has 70 million. */
  imagePixels: 100_000_000,
  imageSide: 250_000,
  pages: 10_000,
  fileBytes: 500_000_000,
  /** Of all that an archive holds. */
  unpackedBytes: 750_000_000,
  /** Of one project's images and PDFs together, so that its file stays within `fileBytes`. */
  sourceBytes: 400_000_000,
  /** In one project. */
  points: 1_000_000,
  snapValues: 100_000,
} as const;
