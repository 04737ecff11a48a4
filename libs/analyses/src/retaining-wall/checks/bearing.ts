import { given, governing, type Verdict, type WorkingInput } from '@berm/analysis';
import {
  bearingCapacity,
  type BearingTerm,
  effectiveStress,
  effectiveWeight,
  type Stratum,
  totalStress,
} from '@berm/ground';
import { clamp, DEGREE } from '@berm/numerics';
import { factorIn } from '../forces/arrangements.ts';
import type { DesignCase } from '../forces/loaded-wall.ts';
import { type Resultant, resultantOf } from '../forces/resultant.ts';
import type { BuiltWall } from '../prepare-wall.ts';
import type { BearingSoil } from '../site/foundation.ts';
import { floatingVerdict } from './equilibrium.ts';
import { baseGrip, conditionsOf, designStratum } from './sliding.ts';
import { ratioOf } from './trial.ts';

export type BearingVerdict = Verdict & { ratio?: number };

/** The worst of the soils under the base in one condition, if any has that condition. */
export function bearingVerdict(
  wall: BuiltWall,
  designCase: DesignCase,
  condition: 'drained' | 'undrained',
): BearingVerdict | undefined {
  const verdicts = wall.foundation.soils.flatMap((soil) =>
    conditionsOf(soil.stratum)
      .filter(({ behaviour }) => behaviour === condition)
      .map((stratum) =>
        bearingOn(wall, designCase, { ...soil, stratum: designStratum(stratum, designCase) }),
      ),
  );
  return governing(verdicts);
}

/** A soil that lies deeper takes the load spread at 2 down to 1 across, with the weight of the soil between. */
function bearingOn(
  wall: BuiltWall,
  designCase: DesignCase,
  { stratum, depth, cover }: BearingSoil,
): BearingVerdict {
  const { site, geometry } = wall.loaded;
  const { resultant } = designCase;
  const leaning = leaningOf(wall, designCase);
  if (resultant.eccentricity === undefined || leaning.eccentricity === undefined)
    return floatingVerdict(resultant);
  const pressed = resultant.width - 2 * Math.abs(leaning.eccentricity);
  if (pressed <= 0) {
    const inputs = [
      given('B', 'Width', resultant.width, 'length'),
      given('e', 'Eccentricity', leaning.eccentricity, 'length'),
    ];
    const formula = '|e| < B/2: the resultant lies outside the base, so the wall overturns';
    return {
      effect: resultant.normal,
      resistance: 0,
      quantity: 'forcePerLength',
      ratio: 0,
      working: () => ({ formula, inputs }),
    };
  }

  const isTotal = stratum.behaviour === 'undrained';
  const level = geometry.toe[1];
  const beside = site.front.strata.find(({ bottom }) => bottom < level) ?? site.front.strata.at(-1)!;
  const between = cover.reduce(
    (sum, each) =>
      sum + (isTotal ? each.unitWeight : effectiveWeight(site.front, each)) * (each.top - each.bottom),
    0,
  );
  const overburden =
    between + (isTotal ? totalStress(site.front, level) : effectiveStress(site.front, beside, level));
  const width = pressed + depth;
  const normalOf = ({ normal, uplift }: Resultant): number =>
    normal + (isTotal ? uplift : 0) + between * width;
  const footing = {
    width: resultant.width + depth,
    effectiveWidth: width,
    depth: Math.max(0, site.groundInFront - level) + depth,
    normal: normalOf(leaning),
    shear: Math.max(0, leaning.shear),
    friction: stratum.friction,
    cohesion: stratum.cohesion,
    adhesion:
      depth > 0 || (!isTotal && wall.input.options.foundation.adhesion === undefined)
        ? stratum.cohesion
        : baseGrip(wall, stratum, designCase).adhesion,
    overburden,
    unitWeight: weightUnder(stratum, wall.foundation.waterLevel, width),
    baseTilt: depth > 0 ? 0 : resultant.dip / DEGREE,
    groundSlope: site.frontSlope,
  };
  const bearing = bearingCapacity(wall.input.options.foundation.bearing, footing);
  const { wallBearing = 1 } = designCase.combination.resistances;
  const effect = normalOf(resultant);
  const isDrained = stratum.friction > 0;
  const working: Verdict['working'] = () => {
    const terms = [
      ...(stratum.cohesion > 0 ? [['c', 'c', 'Cohesion', bearing.cohesion] as const] : []),
      ['q', 'q', 'Overburden', bearing.overburden] as const,
      ...(isDrained ? [['½ γ B′', 'γ', 'Weight', bearing.weight] as const] : []),
    ].map(([lead, suffix, title, term]) => ({ lead, factors: factorsOf(term, suffix, title) }));
    const sum = terms
      .map(({ lead, factors }) => [lead, ...factors.map(({ symbol }) => symbol)].join(' '))
      .join(' + ');
    return {
      formula: `N ≤ qult B′ / γR, with qult = ${sum}${bearing.pressure > 0 ? '' : '. The load leans too far to be carried'}`,
      inputs: [
        ...(depth > 0 ? [given('z', 'Depth of the governing soil under the base', depth, 'length')] : []),
        given('N', isTotal ? 'Total normal force' : 'Normal force', effect, 'forcePerLength'),
        given('T', 'Force along the base', footing.shear, 'forcePerLength'),
        given('e', 'Eccentricity', leaning.eccentricity!, 'length'),
        given(
          'B′',
          depth > 0 ? 'Effective width, B − 2|e| + z' : 'Effective width, B − 2|e|',
          width,
          'length',
        ),
        ...(isDrained
          ? [
              given('φ', 'Design friction angle', stratum.friction, 'angle'),
              given('γ', 'Unit weight under the base', footing.unitWeight, 'unitWeight'),
            ]
          : []),
        ...(stratum.cohesion > 0
          ? [
              given(
                'c',
                isTotal ? 'Design undrained strength' : 'Design cohesion',
                stratum.cohesion,
                'pressure',
              ),
            ]
          : []),
        given('q', 'Overburden at the toe', overburden, 'pressure'),
        ...terms.flatMap(({ factors }) => factors),
        given('qult', 'Bearing capacity', bearing.pressure, 'pressure'),
        given('γR', 'Factor on the resistance', wallBearing, 'ratio'),
      ],
    };
  };
  return {
    effect,
    resistance: (bearing.pressure * width) / wallBearing,
    quantity: 'forcePerLength',
    ratio: ratioOf(bearing.pressure * width, effect),
    working,
  };
}

/** The resultant that gives the eccentricity and the lean. Under DA2* it is that of the characteristic loads that act. */
function leaningOf(
  { loaded, input }: BuiltWall,
  { actions, arrangement, resultant, combination }: DesignCase,
): Resultant {
  const { characteristicLean, overturning } = input.options.foundation;
  if (!characteristicLean || !combination.design.startsWith('DA2')) return resultant;
  return resultantOf(
    actions,
    (action) => Math.min(1, factorIn(arrangement, action)),
    loaded.bodies.whole.cut,
    overturning,
  );
}

/** Water within B′ under the base takes the weight from moist towards buoyant. */
export function weightUnder(
  { top, moistWeight, buoyantWeight = moistWeight }: Stratum,
  waterLevel: number,
  width: number,
): number {
  return buoyantWeight + (moistWeight - buoyantWeight) * clamp((top - waterLevel) / width, 0, 1);
}

/** The bearing factor, and those of the others that are not 1. */
export function factorsOf(term: BearingTerm, suffix: string, title: string): WorkingInput[] {
  const names = {
    N: 'bearing factor',
    d: 'depth',
    i: 'lean of the load',
    b: 'tilt of the base',
    g: 'slope of the ground',
  } as const;
  return (Object.keys(names) as (keyof BearingTerm)[])
    .filter((key) => term[key] !== 1)
    .map((key) => given(key + suffix, `${title}: ${names[key]}`, term[key], 'ratio'));
}
