import { openNetwork } from '../../recognise/network.ts';
import { classesIn, STRIP_HEIGHT, type TextReader } from './read-line.ts';

export async function openTextReader(
  files: Record<'model' | 'dictionary' | 'runtime', Uint8Array>,
): Promise<TextReader> {
  const network = await openNetwork(files.model, files.runtime);
  const classes = classesIn(new TextDecoder().decode(files.dictionary));
  return async (planes, width) => ({ likelihoods: (await network(planes, [1, 3, STRIP_HEIGHT, width]))[0], classes });
}
