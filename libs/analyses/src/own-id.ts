import { LIMITS } from '@berm/fields';

/** An id that no entity of a project can have. */
export function ownId(id: string): string {
  return id.padEnd(LIMITS.idLength + 1);
}
