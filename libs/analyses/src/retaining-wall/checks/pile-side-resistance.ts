import { given, governing, type Message, type Verdict, warning } from '@berm/analysis';
import {
  bromsInClay,
  bromsInSand,
  designColumn,
  effectiveWeight,
  passiveCoefficient,
  strataBetween,
  type Stratum,
} from '@berm/ground';
import { roundTo, tanDegrees } from '@berm/numerics';
import type { PileSection } from '@berm/structures';
import type { LoadedWall } from '../forces/loaded-wall.ts';
import type { WallSite } from '../site/wall-site.ts';
import { correlationOf, type PileGroup, type PileLoading } from './pile-group.ts';
import { conditionsOf } from './sliding.ts';

/** The soil within this many diameters of the head gives a pile its side resistance. */
const SIDE_DEPTH = 6;
/** In degrees. Ground in front that falls more steeply is remarked on. */
const NOTABLE_FALL = 5;

/** By Broms, in the weakest of the soils near the head of any row. A single row has a free head. */
export function lateralVerdict(
  wall: LoadedWall,
  group: PileGroup,
  section: PileSection,
  { axial, shear, headMoment, designCase: { combination } }: PileLoading,
): Verdict | undefined {
  const { diameter, length, rows } = group.piles;
  const effect = Math.abs(shear);
  const yieldMoment = Math.min(...axial.map((force) => section.yieldMoment(force)));
  const pile = {
    diameter,
    length,
    yieldMoment,
    freeHeight: rows > 1 ? undefined : Math.max(0, headMoment / shear || 0),
  };
  // EN 1997-1 has no factor of its own for this, so that on the shaft is used.
  const factor = combination.resistances.pileTransverse ?? combination.resistances.boredShaft ?? 1;
  const divisor = factor * correlationOf(wall, group, combination, false);
  const soils = group.rows
    .flatMap(({ column, head }) =>
      strataBetween(
        designColumn(column, combination.materials),
        head,
        head - Math.min(length, SIDE_DEPTH * diameter),
      ),
    )
    .flatMap(conditionsOf);
  const verdicts = soils
    .filter(({ behaviour }) => behaviour !== 'rock' && effect > 1e-9)
    .map((soil): Verdict => {
      const share = shareOnSlope(soil, wall.site.frontSlope);
      const loads =
        soil.friction > 0
          ? bromsInSand(pile, soil.friction, share * effectiveWeight(wall.site.front, soil))
          : bromsInClay(pile, share * soil.cohesion);
      return {
        effect,
        resistance: Math.min(loads.short, loads.intermediate, loads.long) / divisor,
        quantity: 'force',
        working: () => ({
          formula: 'H ≤ the least of Broms’s loads / γR',
          inputs: [
            given('H', 'Shear on one pile', effect, 'force'),
            soil.friction > 0
              ? given('φ', 'Design friction angle', soil.friction, 'angle')
              : given('su', 'Design undrained strength', soil.cohesion, 'pressure'),
            ...(share < 1
              ? [given('g', 'Share of the pressure left by falling ground', share, 'ratio')]
              : []),
            given('My', 'Yield moment', yieldMoment, 'moment'),
            ...Object.entries({ ...loads })
              .filter(([, load]) => Number.isFinite(load))
              .map(([mode, load]) =>
                given('', `As a${mode === 'intermediate' ? 'n' : ''} ${mode} pile`, load, 'force'),
              ),
            given('γR', 'Factor on the resistance, with ξ', divisor, 'ratio'),
          ],
        }),
      };
    });
  return governing(verdicts);
}

/**
 * The share of its side resistance that a soil keeps where the ground falls away at ε: that of Coulomb's Kp in sand,
 * and 1 / (1 + tan ε) for a wedge in clay.
 */
function shareOnSlope({ friction }: Stratum, fall: number): number {
  if (friction === 0) return 1 / (1 + tanDegrees(fall));
  return (
    passiveCoefficient({ friction, slope: -Math.min(fall, friction) })! / passiveCoefficient({ friction })!
  );
}

export function fallingGroundWarnings({ frontSlope }: WallSite): Message[] {
  if (frontSlope <= NOTABLE_FALL) return [];
  const text = `The ground falls away from the piles at ${roundTo(frontSlope, 1)}°. Their side resistance is reduced for it, but their bearing and their springs are not. Give a subgrade modulus that allows for the slope.`;
  return [warning('piles-by-slope', text)];
}
