import { sortedEntries } from '@berm/fields';
import { roundTo } from '@berm/numerics';
import type { EmbeddedDefinition } from '../schema/embedded-schema.ts';
import type { Stage } from '../schema/stage-schema.ts';
import type { WallSupport } from '../schema/supports-schema.ts';

/** Those that are switched on, from the top down. */
export function supportsOf({
  supports,
}: Pick<EmbeddedDefinition, 'supports'>): [id: string, support: WallSupport][] {
  return sortedEntries(supports)
    .filter(([, { enabled }]) => enabled)
    .sort(([, a], [, b]) => a.depth - b.depth);
}

export function isPrestressed(support: WallSupport): boolean {
  return support.kind !== 'restraint' && support.prestress > 0;
}

/** Dig to just below each row, and install it; dig to the floor; and let the prestress fall to what lasts. */
export function generateStages(definition: EmbeddedDefinition): Stage[] {
  const { excavation, method } = definition;
  const supports = supportsOf(definition);
  const stages: Omit<Stage, 'order'>[] = [];
  let [dug, waiting] = [0, [] as string[]];
  const add = (stage: Omit<Stage, 'order'>): void => {
    stages.push({ ...(waiting.length > 0 && { install: waiting }), ...stage });
    waiting = [];
  };
  const digTo = (depth: number): void => {
    if (Math.min(depth, excavation) <= dug) return;
    dug = Math.min(depth, excavation);
    add(dug === excavation ? { toFloor: true } : { dig: roundTo(dug, 4) });
  };

  // What holds the wall at its head or in the ground is there before any dig.
  const isEarly = ({ kind, depth }: WallSupport): boolean =>
    kind === 'restraint' && (depth === 0 || depth > excavation);
  waiting = supports.filter(([, support]) => isEarly(support)).map(([id]) => id);
  const later = supports.filter(([, support]) => !isEarly(support));
  for (const depth of new Set(later.map(([, support]) => support.depth))) {
    const row = later.filter(([, support]) => support.depth === depth);
    digTo(depth + (method.kind === 'springs' ? method.belowSupports : 0));
    waiting = [...waiting, ...row.map(([id]) => id)];
    const stress = row.filter(([, support]) => isPrestressed(support)).map(([id]) => id);
    if (stress.length > 0) add({ stress });
  }
  digTo(excavation);
  if (waiting.length > 0 || stages.length === 0) add(stages.length === 0 ? { toFloor: true } : {});
  const relax = supports
    .filter(([, each]) => each.kind === 'anchor' && each.prestress > 0 && each.losses > 1)
    .map(([id]) => id);
  if (relax.length > 0) add({ relax });
  return stages.map((stage, index) => ({ order: index + 1, ...stage }));
}

/** The engineer's stages in order, with their ids, or else the automatic ones, which have none. */
export function stagesOf(definition: EmbeddedDefinition): { id?: string; stage: Stage }[] {
  const own = sortedEntries(definition.stages).sort(([, a], [, b]) => a.order - b.order);
  return own.length > 0
    ? own.map(([id, stage]) => ({ id, stage }))
    : generateStages(definition).map((stage) => ({ stage }));
}
