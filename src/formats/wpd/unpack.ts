// The document and the images of a WebPlotDigitizer project, from a tar archive or from JSON alone.
import { parseTar } from 'nanotar';
import * as z from 'zod/mini';
import { fromBase64 } from '../base64.ts';
import { FileError } from '../file-error.ts';
import { fileTypeOf } from '../file-type.ts';
import { isTar } from './detect.ts';
import { damagedWpd, parseJson, parseWpd, type WpdDocument } from './schema.ts';

export interface Member {
  readonly name: string;
  /** Empty for an image that is named but not there. */
  readonly bytes: Uint8Array<ArrayBuffer>;
}

const info = z.object({
  json: z.nullish(z.string()),
  image: z.nullish(z.string()),
  images: z.nullish(z.array(z.string())),
});

export function unpackWpd(bytes: Uint8Array): { document: WpdDocument; images: Member[] } {
  if (!isTar(bytes)) {
    const document = parseWpd(bytes);
    return { document, images: document.b64im ? [{ name: 'image', bytes: imageIn(document.b64im) }] : [] };
  }
  const members = membersOf(bytes);
  const named = (name?: string | null) => members.find((member) => member.name === baseName(name ?? ''));
  const index = named('info.json');
  const listed = index && info.safeParse(parseJson(index.bytes)).data;
  const json = named(listed?.json) ?? members.find((member) => member !== index && member.name.endsWith('.json'));
  if (!json) throw new FileError('It is a tar archive without a wpd.json, so not a WebPlotDigitizer project.');

  const pictures = members.filter((member) => member !== json && fileTypeOf(member.bytes));
  const names = listed?.images ?? (listed?.image ? [listed.image] : undefined);
  // A tar header can garble or shorten a name, but one image is the image whatever it is called.
  const only = names?.length === 1 && pictures.length === 1 ? pictures[0].bytes : new Uint8Array();
  const images = names?.map((name) => ({ name, bytes: named(name)?.bytes ?? only })) ?? pictures;
  return { document: parseWpd(json.bytes), images };
}

const baseName = (path: string) => path.slice(path.lastIndexOf('/') + 1).normalize();

function membersOf(archive: Uint8Array): Member[] {
  try {
    // The parser reads the whole buffer behind a view, and macOS adds a hidden "._" twin to each file.
    return parseTar(new Uint8Array(archive))
      .flatMap(({ name, data }) => (data ? [{ name: baseName(name), bytes: new Uint8Array(data) }] : []))
      .filter(({ name }) => !name.startsWith('._'));
  } catch {
    throw damagedWpd('its archive is cut short or corrupt');
  }
}

function imageIn(text: string): Uint8Array<ArrayBuffer> {
  try {
    return fromBase64(text.replace(/^data:.*?,/, ''));
  } catch {
    throw damagedWpd('its image is not valid Base64');
  }
}
