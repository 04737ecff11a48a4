import { type SlopeCombination, slopeCombinations } from '@berm/codes';
import type { SlopeDefinition } from '../schema/slope-schema.ts';

/** Whether an analysis under a combination fixes its strengths from an earlier state. */
export function isStaged({ drawdown, seismic }: SlopeDefinition, { situation }: SlopeCombination): boolean {
  return drawdown !== undefined || (seismic?.staged === true && situation === 'seismic');
}

/** The ground consolidates under its real loads, so the first stage has no shaking and no partial factor. */
export function atRest(
  options: SlopeDefinition,
  { loadCases }: SlopeCombination,
): [SlopeDefinition, SlopeCombination] {
  const [unfactored] = slopeCombinations({ code: undefined, loadCases: {} }).combinations;
  const inFull = Object.fromEntries(Object.keys(loadCases).map((id) => [id, unfactored!.permanent]));
  return [
    { ...options, drawdown: undefined, seismic: undefined, works: undefined },
    { ...unfactored!, loadCases: inFull },
  ];
}
