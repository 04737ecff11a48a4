import { hasErrors, type Message } from '@berm/analysis';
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

/** `known` is the tiling of the same regions, if they have been tiled before. */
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
  ];
  return hasErrors(messages) ? { messages } : { messages, tiling };
}
