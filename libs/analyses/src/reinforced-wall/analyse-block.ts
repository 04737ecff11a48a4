import type { Progress } from '@berm/analysis';
import type { Trial } from '../retaining-wall/checks/trial.ts';
import { type BlockSlip, blockSlips } from './block-slips.ts';
import { externalTrials } from './external-checks.ts';
import { facingTrials } from './facing-checks.ts';
import { type LayerTrial, layerTrials, loadLayers } from './layer-checks.ts';
import type { BuiltBlock } from './prepare-block.ts';

export interface BlockAnalysis extends BuiltBlock {
  readonly internal: readonly LayerTrial[];
  readonly external: readonly Trial[];
  readonly slips: readonly BlockSlip[];
  /** Every check under every case. */
  readonly trials: readonly Trial[];
}

export function analyseBlock(built: BuiltBlock, withSlips: boolean, progress?: Progress): BlockAnalysis {
  const loaded = built.rigid.loaded.combinations.stability.map((combination) => ({
    combination,
    layers: loadLayers(built, combination),
  }));
  const internal = loaded.flatMap(({ layers }) => layers.flatMap((layer) => layerTrials(built, layer)));
  const facing = loaded.flatMap(({ combination, layers }) => facingTrials(built, layers, combination));
  const external = externalTrials(built);
  const slips = withSlips ? blockSlips(built, progress) : [];
  return {
    ...built,
    internal,
    external,
    slips,
    trials: [...internal, ...facing, ...external, ...slips.flatMap(({ trials }) => trials)],
  };
}
