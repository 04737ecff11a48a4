import { materialColour } from '@berm/drawing';
import { entityOf, type Path, valueAt } from '@berm/fields';
import type { ProjectFile } from '@berm/project';

/** The colour of a material, or of the material that an entity is made of. */
export function colourOf(file: ProjectFile, path: Path): string | undefined {
  const id = path[0] === 'materials' ? path[1] : valueAt(file, [...path, 'material']);
  const material = typeof id === 'string' ? entityOf(file.materials, id) : undefined;
  return material && materialColour(String(id), material);
}
