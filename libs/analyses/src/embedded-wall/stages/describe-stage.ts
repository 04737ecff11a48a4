import { entityOf } from '@berm/fields';
import type { EmbeddedDefinition } from '../schema/embedded-schema.ts';
import type { Stage } from '../schema/stage-schema.ts';

const NOUNS = { anchor: 'anchors', prop: 'props', restraint: 'the slab' };

/** What happens in a stage, in the order in which it happens. */
export function describeStage(
  stage: Stage,
  { supports, excavation }: Pick<EmbeddedDefinition, 'supports' | 'excavation'>,
  length = (metres: number): string => `${metres} m`,
): string {
  const acts = (verb: string, ids: readonly string[] = []): string[] =>
    ids.flatMap((id) => {
      const support = entityOf(supports, id);
      return support?.enabled ? `${verb} ${NOUNS[support.kind]} at ${length(support.depth)}` : [];
    });
  const { install = [], stress = [], waterBehind, waterInFront } = stage;
  const dig = stage.toFloor ? excavation : stage.dig;
  const both = install.filter((id) => stress.includes(id));
  const others = (ids: readonly string[]): string[] => ids.filter((id) => !both.includes(id));
  const parts = [
    ...acts('install', others(install)),
    ...acts('install and stress', both),
    ...acts('stress', others(stress)),
    ...acts('lose prestress in', stage.relax),
    dig !== undefined && `dig to ${length(dig)}${stage.berm?.length ? ', leaving a berm' : ''}`,
    stage.cutBehind?.length && 'cut the ground behind',
    waterInFront !== undefined && `water in front at ${length(waterInFront)}`,
    waterBehind !== undefined && `water behind at ${length(waterBehind)}`,
    stage.load?.length && 'apply loads',
    stage.unload?.length && 'take off loads',
    ...acts('remove', stage.remove),
  ].filter(Boolean);
  return (parts.join('; ') || 'no change').replace(/^./, (letter) => letter.toUpperCase());
}
