import { hasErrors, type Message, warning } from '@berm/analysis';
import { sortedEntries } from '@berm/fields';
import { tileRegions } from '../geometry/tile-regions.ts';
import type { Tiling } from '../geometry/tiling.ts';
import type { Ground } from '../resolve-ground.ts';
import { diagnoseMaterial } from './diagnose-material.ts';
import { diagnoseWater } from './diagnose-water.ts';
import { diagnoseWorks } from './diagnose-works.ts';

export interface Inspection {
  readonly messages: readonly Message[];
  /** There only when no message is an error, so that the ground can be compiled. */
  readonly tiling?: Tiling;
}

/**
 * `known` is the tiling of the same regions, if they have been tiled before. An analysis that builds the section's
 * stabilising works takes them out first; any other is told that it leaves them out.
 */
export function inspectGround(ground: Ground, known?: Tiling): Inspection {
  const tiled = known ? { tiling: known } : tileRegions(ground.sectionId, ground.section);
  const tiling = 'tiling' in tiled ? tiled.tiling : undefined;
  const messages = [
    ...('errors' in tiled ? tiled.errors : []),
    ...sortedEntries(ground.materials).flatMap(([id, material]) =>
      diagnoseMaterial(id, material, ground.waterUnitWeight),
    ),
    ...diagnoseWater(ground),
    ...diagnoseWorks(ground, tiling),
    ...uncountedWorks(ground),
  ];
  return hasErrors(messages) ? { messages } : { messages, tiling };
}

function uncountedWorks({ section: { works = {} }, sectionId }: Ground): Message[] {
  return sortedEntries(works).map(([id]) => {
    const text = `Only slope stability counts "${id}". This analysis has neither its weight, its earthworks nor its help.`;
    return warning('work-not-counted', text, { related: [['sections', sectionId, 'works', id]] });
  });
}
