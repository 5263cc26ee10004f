import { strFromU8, strToU8, zipSync, type Zippable } from 'fflate';
import type { Project } from '../core/project/document.ts';
import { FileError } from './file-error.ts';
import { fileTypeOf } from './file-type.ts';
import { damaged, projectJson, restoreProject } from './stored-project.ts';
import { unzip } from './zip.ts';

export const PROJECT_EXTENSION = '.plotsnap';

const DOCUMENT = 'project.json';

/** A ZIP archive of the document and the untouched bytes of each source. */
export function writeProjectFile(project: Project): Uint8Array<ArrayBuffer> {
  const members: Zippable = { [DOCUMENT]: strToU8(projectJson(project)) };
  for (const { id, bytes } of project.sources) {
    // Images are compressed already.
    members[`sources/${id}.${fileTypeOf(bytes)?.extension ?? 'bin'}`] = [bytes, { level: 0 }];
  }
  return zipSync(members);
}

export function readProjectFile(bytes: Uint8Array): Project {
  const members = membersOf(bytes);
  const json = members.get(DOCUMENT);
  if (!json) throw new FileError(`It is a ZIP archive without a ${DOCUMENT}, so not a Plotsnap project.`);
  const bytesOf = (id: string) => [...members].find(([name]) => name.startsWith(`sources/${id}.`))?.[1];
  return restoreProject(parseJson(json), bytesOf);
}

function membersOf(bytes: Uint8Array) {
  try {
    return unzip(bytes, (name) => name === DOCUMENT || name.startsWith('sources/'));
  } catch (error) {
    throw error instanceof FileError ? error : damaged('its archive is cut short or corrupt');
  }
}

function parseJson(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(strFromU8(bytes));
  } catch {
    throw damaged(`${DOCUMENT} is not valid JSON`);
  }
}
