import { given, governing, type Verdict } from '@berm/analysis';
import { NTC_PASSIVE_SHARE_IN_SLIDING } from '@berm/codes';
import {
  designColumn,
  passiveDiagram,
  porePressure,
  strataBetween,
  type Stratum,
  thrustOf,
  whenUndrained,
} from '@berm/ground';
import { tanDegrees } from '@berm/numerics';
import { upliftOf } from '../forces/actions.ts';
import { factorIn } from '../forces/arrangements.ts';
import type { DesignCase } from '../forces/loaded-wall.ts';
import type { BuiltWall } from '../prepare-wall.ts';
import { contactWidth } from './equilibrium.ts';
import { conditionsOf, designStratum, passiveThrust } from './sliding.ts';
import { ratioOf } from './trial.ts';

/** The wall with the soil under it, down to the tip of its key. The forces are design values. */
interface KeyedBlock {
  /** Of the plane that it slides on. */
  readonly level: number;
  readonly soilWeight: number;
  /** Of soil and water behind it, below the heel, less that of water in front, below the toe. */
  readonly thrust: number;
  readonly outward: number;
  /** With no water under it. */
  readonly downward: number;
  readonly uplift: number;
}

/**
 * The wall and the soil beside its key slide as one block, on the level plane through the tip. A key works by the
 * passive resistance in front of that soil, so this counts whatever share of the rest is asked for.
 */
export function slidingUnderKeyVerdict(
  wall: BuiltWall,
  designCase: DesignCase,
): (Verdict & { ratio?: number }) | undefined {
  const soils = wall.foundation.underKey
    .filter(({ behaviour }) => behaviour !== 'rock')
    .flatMap(conditionsOf);
  const { resultant, combination } = designCase;
  if (soils.length === 0 || resultant.eccentricity === undefined) return undefined;

  const { geometry, combinations } = wall.loaded;
  const { wallSliding = 1, wallPassive = 1 } = combination.resistances;
  const { passiveShare } = wall.input.options.front;
  const block = keyedBlock(wall, designCase);
  const length = ((geometry.heel[0] - geometry.toe[0]) * contactWidth(resultant)) / resultant.width;
  const keyShare = combinations.code.kind.startsWith('ntc') ? NTC_PASSIVE_SHARE_IN_SLIDING : 1;
  const ofWall = passiveShare > 0 ? passiveShare * passiveThrust(wall, designCase) : 0;
  const effect = Math.max(0, block.outward);

  const verdicts = soils.map((stratum) => {
    const soil = designStratum(stratum, designCase);
    const normal = Math.max(0, block.downward - (soil.buoyantWeight === undefined ? 0 : block.uplift));
    const holding = normal * tanDegrees(soil.friction) + soil.cohesion * length;
    const passive = ofWall + keyShare * passiveUnderToe(wall, designCase, block.level, soil);
    const working: Verdict['working'] = () => ({
      formula:
        effect > 0
          ? 'T ≤ (N tan φ + c L) / γR + Pp / γp, on the level plane through the tip of the key'
          : 'Not applicable: nothing tends to slide the wall outward',
      inputs: [
        given('W', 'Soil between the base and the plane', block.soilWeight, 'forcePerLength'),
        given('ΔH', 'Net thrust on that soil', block.thrust, 'forcePerLength'),
        given('T', 'Force along the plane', block.outward, 'forcePerLength'),
        given('N', 'Force normal to it', normal, 'forcePerLength'),
        given('φ', 'Design friction angle', soil.friction, 'angle'),
        given('c', 'Design cohesion', soil.cohesion, 'pressure'),
        given('L', 'Length that is pressed', length, 'length'),
        given('γR', 'Factor on the resistance', wallSliding, 'ratio'),
        given('Pp', 'Passive resistance that is counted', passive, 'forcePerLength'),
        given('γp', 'Factor on it', wallPassive, 'ratio'),
      ],
    });
    return {
      effect,
      resistance: holding / wallSliding + passive / wallPassive,
      quantity: 'forcePerLength' as const,
      ratio: ratioOf(holding + passive, effect),
      working,
    };
  });
  return governing(verdicts);
}

function keyedBlock(wall: BuiltWall, { combination, arrangement, resultant }: DesignCase): KeyedBlock {
  const { site, geometry, bodies } = wall.loaded;
  const { toe, heel } = geometry;
  const level = bodies.deepPlane.foot[1];
  const { water, earthVertical } = combination.actions.roles;
  const onWater = factorIn(arrangement, { role: 'water', factors: water });
  const soilWeight =
    factorIn(arrangement, { role: 'weight', factors: earthVertical }) * soilAbove(wall, level);

  const behind = bodies.deepPlane
    .under(combination)
    .terms.reduce(
      (sum, { diagram, factors }) =>
        sum + factorIn(arrangement, { role: 'thrust', factors }) * thrustOf(diagram, heel[1]).horizontal,
      0,
    );
  const inFront = strataBetween(site.front, toe[1], level).reduce(
    (sum, stratum) =>
      sum +
      (stratum.top - stratum.bottom) * porePressure(site.front, stratum, (stratum.top + stratum.bottom) / 2),
    0,
  );
  const thrust = behind - onWater * inFront;

  // The water under the base is now inside the block.
  const [onBase = { outward: 0, downward: 0 }] = upliftOf(bodies.whole.uplifts[0]!, water);
  const meanHead = (Math.max(0, site.waterInFront - level) + Math.max(0, site.waterBehind - level)) / 2;
  return {
    level,
    soilWeight,
    thrust,
    outward: resultant.outward - onWater * onBase.outward + thrust + combination.kh * soilWeight,
    downward: resultant.downward - onWater * onBase.downward + (1 + combination.kv) * soilWeight,
    uplift: onWater * site.ground.waterUnitWeight * meanHead * (heel[0] - toe[0]),
  };
}

/** The total weight of the soil between the underside and a level, by Simpson's rule, less that in the key's place. */
function soilAbove({ foundation, loaded: { geometry } }: BuiltWall, level: number): number {
  const { toe, heel, key } = geometry;
  const [atToe, inMiddle, atHeel] = foundation.columns.map((strata) =>
    strata.reduce(
      (sum, each) => sum + each.unitWeight * Math.max(0, each.top - Math.max(each.bottom, level)),
      0,
    ),
  ) as [number, number, number];
  const whole = ((atToe + 4 * inMiddle + atHeel) / 6) * (heel[0] - toe[0]);
  const area = ((toe[1] + heel[1]) / 2 - level) * (heel[0] - toe[0]);
  const [front, tip, , back] = key!;
  return whole * (1 - (((front[1] + back[1]) / 2 - tip[1]) * (back[0] - front[0])) / area);
}

/** Soils with both strengths resist in the same condition as the one that is slid on. */
function passiveUnderToe(
  { loaded: { site, geometry } }: BuiltWall,
  { combination: { materials, kh, kv } }: DesignCase,
  level: number,
  { behaviour }: Stratum,
): number {
  const strata = behaviour === 'undrained' ? site.front.strata.map(whenUndrained) : site.front.strata;
  const column = designColumn({ ...site.front, strata }, materials);
  const options = { slope: -site.frontSlope, wallFriction: 0, shaking: { kh, kv } };
  return thrustOf(passiveDiagram(column, geometry.toe[1], level, options)).horizontal;
}
