import { constants, createReadStream, fstatSync, writeFileSync } from 'node:fs';
import { access, open, readdir, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { checkFileSize } from '../formats/check-limits.ts';
import { FileError } from '../formats/file-error.ts';
import { causeOf, codeOf, EXIT, Failure, usageFailure } from '../node/failure.ts';

const statOf = (path: string) => stat(path, { bigint: true }).catch(() => undefined);

export const isFolder = async (path: string) => (await statOf(path))?.isDirectory() === true;

/** Changes whenever the file is written. One that is missing or empty has none. */
export async function stampOf(path: string): Promise<string | undefined> {
  const found = await statOf(path);
  return found?.size ? [found.ino, found.size, found.mtimeNs].join() : undefined;
}

/** Refuses a file that is too large before reading it, and a pipe as soon as it proves so. */
export async function readInput(path: string): Promise<Uint8Array<ArrayBuffer>> {
  const found = await stat(path);
  if (found.isDirectory()) throw new FileError('It is a folder.');
  if (found.isFile()) checkFileSize(found.size);
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of createReadStream(path, { highWaterMark: 1 << 20 }) as AsyncIterable<Buffer>) {
    checkFileSize((size += chunk.length));
    chunks.push(chunk);
  }
  checkFileSize(size);
  const bytes = new Uint8Array(size);
  chunks.reduce((offset, chunk) => offset + chunk.copy(bytes, offset), 0);
  return bytes;
}

/** Before any work is done. It compares the files themselves, so that no link or other spelling of an input gets past. */
export async function checkOutputs(outputs: readonly string[], inputs: readonly string[]): Promise<void> {
  const identityOf = async (path: string) => {
    const found = await statOf(path);
    return found?.isFile() ? `${found.dev}:${found.ino}` : undefined;
  };
  const taken = new Set(await Promise.all(inputs.map(identityOf)));
  for (const output of outputs) {
    const identity = await identityOf(output);
    if (identity && taken.has(identity)) throw usageFailure(`${output} is an input, and is never overwritten.`);
    await checkWritable(output);
  }
}

async function checkWritable(path: string): Promise<void> {
  try {
    if (!path) throw new FileError('It has no name.');
    const existing = await stat(path).catch((error: unknown) =>
      codeOf(error) === 'ENOENT' ? undefined : Promise.reject(error as Error),
    );
    if (existing?.isDirectory()) throw new FileError('It is a folder.');
    if (!existing && /[/\\]$/.test(path)) throw new FileError('There is no such folder.');
    const isDevice = existing && !existing.isFile();
    await access(isDevice ? path : dirname(existing ? await realpath(path) : path), constants.W_OK);
  } catch (error) {
    throw cannotWrite(path, error);
  }
}

const cannotWrite = (path: string, error: unknown) =>
  new Failure(EXIT.unreadable, `Cannot write ${path}. ${causeOf(error)}`);

/** On standard output. A reader that has seen enough, such as `head`, is no fault. */
export async function print(bytes: Uint8Array | string): Promise<void> {
  try {
    // Node's own stream takes a part of a write to a file for the whole.
    if (fstatSync(1).isFile()) writeFileSync(1, bytes);
    else
      await new Promise<void>((done, fail) => process.stdout.write(bytes, (error) => (error ? fail(error) : done())));
  } catch (error) {
    if (codeOf(error) !== 'EPIPE') throw cannotWrite('the output', error);
  }
}

/** The file is whole or as it was, whenever the program or the machine stops. */
export async function writeOutput(path: string, bytes: Uint8Array): Promise<void> {
  try {
    const existing = await statOf(path);
    // A device or a pipe must not be replaced.
    if (existing && !existing.isFile()) await writeFile(path, bytes);
    else await replace(existing ? await realpath(path) : path, bytes, existing && Number(existing.mode));
  } catch (error) {
    throw cannotWrite(path, error);
  }
}

const draftPrefixOf = (path: string) => `.${basename(path).slice(0, 40)}.`;

/** Those that a run left when it was killed while it wrote `path`. */
export async function removeDeadDrafts(path: string): Promise<void> {
  const prefix = draftPrefixOf(path);
  for (const name of await readdir(dirname(path)).catch(() => [])) {
    const writer = name.startsWith(prefix) && /^(\d+)\.[\da-f-]{36}\.tmp$/.exec(name.slice(prefix.length));
    if (writer && !isRunning(Number(writer[1]))) await rm(join(dirname(path), name), { force: true });
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) !== 'ESRCH';
  }
}

async function replace(path: string, bytes: Uint8Array, mode?: number): Promise<void> {
  const draft = join(dirname(path), `${draftPrefixOf(path)}${process.pid}.${crypto.randomUUID()}.tmp`);
  const file = await open(draft, 'wx', mode);
  try {
    await file.writeFile(bytes);
    await file.sync();
    await file.close();
    await rename(draft, path);
  } finally {
    await file.close();
    await rm(draft, { force: true });
  }
}
