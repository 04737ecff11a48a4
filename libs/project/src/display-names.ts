import type { Message } from '@berm/analysis';
import { isRecord, type Path, valueAt } from '@berm/fields';
import type { ProjectFile } from './project-schema.ts';

/** Today's name of the entity at a path, or its id when it has none. */
export function entityName(project: ProjectFile, path: Path): string {
  return givenName(project, path) ?? String(path.at(-1));
}

/** A message's text with names in place of the ids that it quotes. */
export function displayText(
  project: ProjectFile,
  message: Message,
  nameOf: (project: ProjectFile, path: Path) => string | undefined = givenName,
): string {
  const names = new Map<string, string>();
  for (const path of [message.path ?? [], ...(message.related ?? [])]) {
    // Collections and ids alternate, so every second key is an id.
    for (let depth = 2; depth <= path.length; depth += 2) {
      const name = nameOf(project, path.slice(0, depth));
      if (name !== undefined) names.set(String(path[depth - 1]), name);
    }
  }
  return message.text.replace(/"([^"]*)"/g, (quoted, id: string) =>
    names.has(id) ? `"${names.get(id)}"` : quoted,
  );
}

function givenName(project: ProjectFile, path: Path): string | undefined {
  const entity = valueAt(project, path);
  return isRecord(entity) && typeof entity.name === 'string' && entity.name.trim() !== ''
    ? entity.name
    : undefined;
}
