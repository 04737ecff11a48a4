import { type Field, fieldIn, fieldOf, type Path } from '@berm/fields';
import { projectSchema } from '@berm/project';

export function projectField(): Field {
  return fieldOf(projectSchema);
}

/** The schema of the value at a path. The file decides which variant is followed at each step. */
export function fieldAt(file: unknown, path: Path): Field | undefined {
  return fieldIn(projectField(), file, path);
}
