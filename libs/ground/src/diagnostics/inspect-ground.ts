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

export function inspectGround(ground: Ground): Inspection {
  const tiled = tileRegions(ground.sectionId, ground.section);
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
