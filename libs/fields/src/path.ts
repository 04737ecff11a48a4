/** The keys that lead from the top of a project file to one value. */
export type Path = readonly (string | number)[];

/** Writes a path as people read it: `sections.main.regions.r1.polygon[2]`. */
export function formatPath(path: Path): string {
  return path
    .map((key, depth) => {
      if (typeof key === 'number') return `[${key}]`;
      if (!/^[\p{L}\p{N}_$-]+$/u.test(key)) return `[${JSON.stringify(key)}]`;
      return depth === 0 ? key : `.${key}`;
    })
    .join('');
}

export function valueAt(root: unknown, path: Path): unknown {
  let value = root;
  for (const key of path) {
    if (typeof value !== 'object' || value === null || !Object.hasOwn(value, key)) return undefined;
    value = (value as Record<string | number, unknown>)[key];
  }
  return value;
}

/** Looks an id up without finding what every object inherits, such as `constructor`. */
export function entityOf<Entity>(
  entities: Readonly<Record<string, Entity>> | undefined,
  id: string,
): Entity | undefined {
  return entities && Object.hasOwn(entities, id) ? entities[id] : undefined;
}

/** Entities in the order of their ids, so that nothing depends on the order in which they were written. */
export function sortedEntries<Entity>(
  entities: Readonly<Record<string, Entity>> | undefined,
): [string, Entity][] {
  return Object.entries(entities ?? {}).sort(([a], [b]) => (a < b ? -1 : 1));
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
