import { isRecord } from '@berm/fields';
import { checkShape } from './check-shape.ts';
import { parseWith } from './describe-issues.ts';
import { InputError } from './input-error.ts';
import { FORMAT_VERSION, type Project, type ProjectFile, projectSchema } from './project-schema.ts';
import { readJson } from './read-json.ts';

/**
 * Checks every value of a project file and fills in its defaults. Faults of the model as a whole
 * are left to `diagnoseProject`.
 *
 * @throws InputError with the path and cause of each bad field.
 */
export function parseProject(file: unknown): Project {
  if (!isRecord(file)) throw InputError.at([], 'A project file must be a JSON object with "format": 1.');
  if (typeof file.format === 'number' && file.format > FORMAT_VERSION) {
    const advice = `this Berm reads format ${FORMAT_VERSION}. Upgrade Berm to open it`;
    throw InputError.at(['format'], `the file is in the newer format ${file.format}; ${advice}`);
  }
  checkShape(file);
  const parsed = parseWith(projectSchema, file);
  if ('errors' in parsed) throw new InputError(parsed.errors);
  return parsed.value;
}

/** Reads the bytes or text of a project file, giving it both as written and with its defaults. */
export function readProject(source: Uint8Array | string): { file: ProjectFile; project: Project } {
  const file = readJson(source);
  return { project: parseProject(file), file: file as ProjectFile };
}
