import { type EmbeddedDefinition, generateStages, stagesOf } from '@berm/analyses';
import type { Edit } from '@berm/editing';
import type { Path } from '@berm/fields';

function idsOf(wall: EmbeddedDefinition): string[] {
  return stagesOf(wall).flatMap(({ id }) => id ?? []);
}

/** Deletes the engineer's stages, which leaves the automatic ones. */
export function clearStages(path: Path, wall: EmbeddedDefinition): Edit[] {
  return idsOf(wall).map((id) => ({ path: [...path, id], value: undefined }));
}

/** Writes out the automatic stages. Their ids are fixed, so that two people who do it at once write the same ones. */
export function writeOutStages(path: Path, wall: EmbeddedDefinition): Edit[] {
  return generateStages(wall).map((stage) => ({ path: [...path, `stage-${stage.order}`], value: stage }));
}

/** Numbers the stages from 1 in a new order, and touches only those whose number changes. */
function reorder(path: Path, wall: EmbeddedDefinition, ids: readonly string[]): Edit[] {
  return ids.flatMap((id, index) => {
    const stage = wall.stages?.[id];
    if (!stage) return { path: [...path, id], value: { order: index + 1 } };
    return stage.order === index + 1 ? [] : { path: [...path, id, 'order'], value: index + 1 };
  });
}

export function moveStage(path: Path, wall: EmbeddedDefinition, id: string, by: number): Edit[] {
  const ids = idsOf(wall);
  const others = ids.filter((other) => other !== id);
  return reorder(path, wall, others.toSpliced(Math.max(0, ids.indexOf(id) + by), 0, id));
}

export function addStageAfter(
  path: Path,
  wall: EmbeddedDefinition,
  after: string | undefined,
  id: string,
): Edit[] {
  const ids = idsOf(wall);
  return reorder(path, wall, ids.toSpliced(after === undefined ? ids.length : ids.indexOf(after) + 1, 0, id));
}
