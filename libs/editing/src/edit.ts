import type { Point } from '@berm/drawing';
import type { Path } from '@berm/fields';
import { applyChanges } from '@berm/project';

/** A new value for one place in a project. `undefined` deletes the key. A path may end in the index of a vertex. */
export interface Edit {
  readonly path: Path;
  readonly value: unknown;
}

/** An edit that cannot be made. Its message tells the user why, and what to do. */
export class EditError extends Error {
  override readonly name = 'EditError';
}

export function applyEdits<Model>(model: Model, edits: readonly Edit[]): Model {
  return applyChanges(
    model,
    edits.map(({ path, value }) => ({ path, after: value })),
  );
}

/** Rounds a computed length to a micrometre, so that no table shows the noise of arithmetic. */
export function tidy(metres: number): number {
  return Math.round(metres * 1e6) / 1e6 + 0;
}

export function tidyPoint([x, y]: Point): Point {
  return [tidy(x), tidy(y)];
}
