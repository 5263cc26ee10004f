/** One of the app's own files. `what` starts the sentence that says why it did not come. */
export async function fetchFile(url: string, what: string, isAfresh = false): Promise<Uint8Array<ArrayBuffer>> {
  const failure = (cause = 'Check the connection.') => new Error(`${what} could not be loaded. ${cause}`);
  const response = await fetch(url, { cache: isAfresh ? 'reload' : 'default' }).catch(() => undefined);
  if (!response) throw failure();
  if (!response.ok) throw failure(`The server answered with error ${response.status}.`);
  const bytes = await response.arrayBuffer().catch(() => undefined);
  if (!bytes) throw failure();
  return new Uint8Array(bytes);
}
