import { given } from '@berm/analysis';
import { pipingCheck } from '@berm/codes';
import { strataBetween } from '@berm/ground';
import type { BuiltWall } from '../prepare-wall.ts';
import { ratioOf, type Trial } from './trial.ts';

/** Half the difference in head is left at the toe, and is lost on the way up through the soil in front. */
export function pipingTrials({ loaded: { site, geometry, combinations } }: BuiltWall): Trial[] {
  const { waterBehind, waterInFront, groundInFront, front } = site;
  const head = (waterBehind - Math.max(waterInFront, groundInFront)) / 2;
  const level = geometry.toe[1];
  const under = front.strata.find(({ bottom }) => bottom < level);
  if (!(head > 1e-6) || !under || under.behaviour === 'rock' || under.buoyantWeight === undefined) return [];

  const depth = Math.max(0, groundInFront - level);
  const weights = [under, ...strataBetween(front, Infinity, level)].flatMap(
    ({ buoyantWeight }) => buoyantWeight ?? [],
  );
  const buoyantUnitWeight = Math.min(...weights);
  return combinations.piping.map((combination): Trial => {
    // Both sides are multiplied by the depth, which may be nothing.
    const { effect, resistance, criticalGradient } = pipingCheck(combination, {
      gradient: head,
      at: 'mean',
      buoyantUnitWeight,
      waterUnitWeight: front.waterUnitWeight,
    });
    return {
      id: 'piping',
      title: 'Piping at the toe',
      clause: combination.clause,
      caseTitle: combination.title,
      effect,
      resistance: resistance * depth,
      quantity: 'length',
      ratio: ratioOf(criticalGradient * depth, head),
      working: () => ({
        formula: 'γdst h ≤ k ic D',
        inputs: [
          given('h', 'Excess head at the toe, half the difference', head, 'length'),
          given('D', 'Depth of the toe', depth, 'length'),
          given('ic', 'Critical gradient, γ′/γw', criticalGradient, 'ratio'),
          given('γdst', 'Factor on the seepage', effect / head, 'ratio'),
          given(
            'k',
            'Factor on the weight, over that on the resistance',
            resistance / criticalGradient,
            'ratio',
          ),
        ],
      }),
    };
  });
}
