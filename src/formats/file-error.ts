/** A file that cannot be read. The message names the cause and is meant for the user. */
export class FileError extends Error {
  override readonly name = 'FileError';
}

/** It may open once Plotsnap is updated, so it must be kept. */
export class NewerFormatError extends FileError {}
