import type { Combination } from '../combinations/combination.ts';
import { requireNotNegative, requirePositive } from '../require-number.ts';
import type { ResistanceKey } from '../standards/factor-names.ts';

/** The check passes when the effect is at most the resistance. */
export interface DesignPair {
  readonly effect: number;
  readonly resistance: number;
}

export interface Seepage {
  /** Upward. */
  readonly gradient: number;
  /** Whether it is the mean along the flow path or that at the exit. NTC 2018 tells them apart. */
  readonly at: 'mean' | 'exit';
  readonly buoyantUnitWeight: number;
  readonly waterUnitWeight: number;
}

/** Seepage force against buoyant weight, as gradients, for a combination of the work `piping`. */
export function pipingCheck(
  combination: Combination,
  seepage: Seepage,
): DesignPair & { criticalGradient: number } {
  requireNotNegative('The upward gradient', seepage.gradient);
  requirePositive('The buoyant unit weight', seepage.buoyantUnitWeight);
  requirePositive('The unit weight of water', seepage.waterUnitWeight);
  const criticalGradient = seepage.buoyantUnitWeight / seepage.waterUnitWeight;
  const key = seepage.at === 'mean' ? 'pipingMean' : 'pipingExit';
  return { ...factored(combination, key, seepage.gradient, criticalGradient), criticalGradient };
}

/**
 * Pore pressure against vertical stress at the foot of a soil column, for a combination of the work `piping`.
 * Eurocode 7 and NTC 2008 compare totals, which under deep water is far stricter than `pipingCheck`: report both.
 * NTC 2018 and global factors compare the excess pore pressure with the effective stress at no flow.
 */
export function heaveCheck(
  combination: Combination,
  porePressure: number,
  verticalStress: number,
): DesignPair {
  requireNotNegative('The pore pressure', porePressure);
  requireNotNegative('The vertical stress', verticalStress);
  return factored(combination, 'pipingExit', porePressure, verticalStress);
}

/** Water force against permanent weight, for a combination of the work `uplift`. */
export function upliftCheck(
  combination: Combination,
  forces: { readonly uplift: number; readonly structureWeight: number; readonly soilWeight: number },
): DesignPair {
  requireNotNegative('The uplift', forces.uplift);
  requireNotNegative('The weight of the structure', forces.structureWeight);
  requireNotNegative('The weight of soil', forces.soilWeight);
  const { water, structure, coverRigid } = combination.actions.roles;
  const weight = structure.favourable * forces.structureWeight + coverRigid.favourable * forces.soilWeight;
  return { effect: water.unfavourable * forces.uplift, resistance: weight / divisor(combination, 'uplift') };
}

function factored(
  combination: Combination,
  key: ResistanceKey,
  lifting: number,
  holding: number,
): DesignPair {
  const { unfavourable, favourable } = combination.actions.permanent;
  return { effect: unfavourable * lifting, resistance: (favourable * holding) / divisor(combination, key) };
}

function divisor({ resistances, title }: Combination, key: ResistanceKey): number {
  const factor = resistances[key];
  if (factor === undefined)
    throw new RangeError(`The combination ${title} is for another kind of check than ${key}.`);
  return factor;
}
