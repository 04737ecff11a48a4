import { LIMITS } from '@berm/fields';
import { InputError, type ProjectFile, readProject } from '@berm/project';

/**
 * Reads a file that someone chose. One with no title takes the file's name.
 *
 * @throws InputError with the place and cause of each fault.
 */
export async function readProjectFile(chosen: File): Promise<ProjectFile> {
  if (chosen.size > LIMITS.fileBytes) {
    throw InputError.at(
      [],
      `The file is larger than ${LIMITS.fileBytes / 2 ** 20} MB, the most that Berm reads.`,
    );
  }
  const { file } = readProject(new Uint8Array(await chosen.arrayBuffer()));
  const name = chosen.name.replace(/(\.berm)?\.json$/i, '').slice(0, LIMITS.nameLength);
  return file.title?.trim() ? file : { ...file, title: name };
}
