import { basename } from 'node:path';
import { readAxesJson } from '../formats/axes-json.ts';
import { decodeText } from '../formats/decode-text.ts';
import { about } from '../node/failure.ts';
import { sourceOf } from '../node/source.ts';
import { readInput } from './files.ts';

export const openSource = async (path: string, name = basename(path)) => sourceOf(name, await readInput(path));

export const readAxes = (path: string) =>
  about(path, async () => readAxesJson(path === 'pixels' ? path : decodeText(await readInput(path)).text));
