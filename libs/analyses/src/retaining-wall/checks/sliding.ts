import { given, governing, type Verdict, type WorkingInput } from '@berm/analysis';
import {
  designAngle,
  designColumn,
  ordinateAt,
  passiveDiagram,
  type Stratum,
  thrustOf,
  whenUndrained,
} from '@berm/ground';
import { DEGREE, tanDegrees } from '@berm/numerics';
import { factorIn } from '../forces/arrangements.ts';
import type { DesignCase } from '../forces/loaded-wall.ts';
import type { BuiltWall } from '../prepare-wall.ts';
import { contactWidth, floatingVerdict } from './equilibrium.ts';
import { ratioOf } from './trial.ts';

/** What drives along the base, and what holds it, with the working of both. */
interface Slip {
  readonly driving: number;
  readonly holding: number;
  readonly formula: string;
  inputs(): WorkingInput[];
}

/** A soil with both strengths is checked with each. */
export function conditionsOf(stratum: Stratum): Stratum[] {
  return stratum.behaviour === 'drained' && stratum.su !== undefined
    ? [stratum, whenUndrained(stratum)]
    : [stratum];
}

export function designStratum(stratum: Stratum, { combination }: DesignCase): Stratum {
  return designColumn({ strata: [stratum], waterLevel: 0, waterUnitWeight: 0 }, combination.materials)
    .strata[0]!;
}

/** The design friction angle and adhesion between the base and a soil that already has its design strength. */
export function baseGrip(
  { input }: BuiltWall,
  soil: Stratum,
  { combination: { materials } }: DesignCase,
): { friction: number; adhesion: number } {
  const { friction, adhesion, strengthShare } = input.options.foundation;
  const cohesion = (strengthShare ?? 1) * soil.cohesion;
  const soilFriction =
    strengthShare === undefined
      ? soil.friction
      : Math.atan(strengthShare * tanDegrees(soil.friction)) / DEGREE;
  if (soil.behaviour === 'undrained')
    return { friction: 0, adhesion: Math.min(cohesion, (adhesion ?? Infinity) / materials.undrained) };
  const typed = friction === undefined ? Infinity : designAngle(friction, materials);
  const [mostFriction, mostAdhesion] =
    soil.behaviour === 'rock' ? [Infinity, Infinity] : [soilFriction, cohesion];
  return {
    friction: Math.min(typed, mostFriction),
    adhesion: Math.min((adhesion ?? 0) / materials.cohesion, mostAdhesion),
  };
}

/** On the weakest of the soils that touch the base, and of those that a key passes through. */
export function slidingVerdict(wall: BuiltWall, designCase: DesignCase): Verdict & { ratio?: number } {
  if (designCase.resultant.eccentricity === undefined) return floatingVerdict(designCase.resultant);
  const { wallSliding = 1, wallPassive = 1 } = designCase.combination.resistances;
  const { passiveShare } = wall.input.options.front;
  const passive = passiveShare > 0 ? passiveThrust(wall, designCase) * Math.cos(designCase.resultant.dip) : 0;
  const designed = (strata: readonly Stratum[]): Stratum[] =>
    strata.flatMap(conditionsOf).map((stratum) => designStratum(stratum, designCase));
  const crossed = designed(wall.foundation.byKey).filter(({ behaviour }) => behaviour !== 'rock');
  const slips = designed(wall.foundation.contacts).flatMap((contact) =>
    crossed.length > 0 && contact.behaviour !== 'rock'
      ? crossed.map((soil) => slipWithKey(wall, soil, contact, designCase))
      : slipOnBase(wall, contact, designCase),
  );
  const verdicts = slips.map((slip) => {
    const effect = Math.max(0, slip.driving);
    const working: Verdict['working'] = () => ({
      formula:
        effect > 0
          ? `${slip.formula} / γR${passiveShare > 0 ? ' + η Pp / γp' : ''}`
          : 'Not applicable: nothing tends to slide the wall outward',
      inputs: [
        ...slip.inputs(),
        given('γR', 'Factor on the resistance', wallSliding, 'ratio'),
        ...(passiveShare > 0
          ? [
              given('Pp', 'Passive resistance', passive, 'forcePerLength'),
              given('η', 'Share that is counted', passiveShare, 'ratio'),
              given('γp', 'Factor on it', wallPassive, 'ratio'),
            ]
          : []),
      ],
    });
    const resistance = slip.holding / wallSliding + (passiveShare * passive) / wallPassive;
    return {
      effect,
      resistance,
      quantity: 'forcePerLength' as const,
      working,
      ratio: ratioOf(slip.holding + passiveShare * passive, effect),
    };
  });
  return governing(verdicts)!;
}

function slipOnBase(wall: BuiltWall, soil: Stratum, designCase: DesignCase): Slip {
  const { normal, shear } = designCase.resultant;
  const { friction, adhesion } = baseGrip(wall, soil, designCase);
  const contact = contactWidth(designCase.resultant);
  const isUndrained = soil.behaviour === 'undrained';
  return {
    driving: shear,
    holding: normal * tanDegrees(friction) + adhesion * contact,
    formula: isUndrained ? 'T ≤ su Bc' : adhesion > 0 ? 'T ≤ (N tan δb + ca Bc)' : 'T ≤ N tan δb',
    inputs: () => [
      given('T', 'Force along the base', shear, 'forcePerLength'),
      ...(isUndrained
        ? []
        : [
            given('N', 'Force normal to it', normal, 'forcePerLength'),
            given('δb', 'Design base friction', friction, 'angle'),
          ]),
      ...(isUndrained || adhesion > 0
        ? [
            given(isUndrained ? 'su' : 'ca', 'Design adhesion', adhesion, 'pressure'),
            given('Bc', 'Width that is pressed', contact, 'length'),
          ]
        : []),
    ],
  };
}

/**
 * The soil shears on the plane from the toe to the tip of the key, and the rest of the base slides as it would
 * without. They share the forces by their widths. The thrust on the soil behind the key is added.
 */
function slipWithKey(wall: BuiltWall, soil: Stratum, contact: Stratum, designCase: DesignCase): Slip {
  const { toe, heel, key } = wall.loaded.geometry;
  const { outward, downward } = designCase.resultant;
  const [, , tip, root] = key!;
  const reach = tip[0] - toe[0];
  const share = reach / (heel[0] - toe[0]);
  const depth = root[1] - tip[1];
  const isWet = wall.foundation.waterLevel > tip[1] && soil.buoyantWeight !== undefined;
  const weights = designCase.combination.actions.roles.earthVertical;
  const factor = designCase.arrangement.isHeavy ? weights.unfavourable : weights.favourable;
  const wedge = factor * (isWet ? soil.buoyantWeight : soil.moistWeight) * ((reach * depth) / 2);
  const behind = share * thrustBehindKey(wall, designCase, Math.max(0, heel[1] - tip[1]));
  const plane = slipOnPlane(
    share * downward + wedge,
    share * outward + behind,
    Math.atan2(toe[1] - tip[1], reach),
  );
  const pressed = contactWidth(designCase.resultant) / designCase.resultant.width;
  const length = Math.hypot(reach, toe[1] - tip[1]) * pressed;
  const rest = slipOnBase(wall, contact, designCase);
  return {
    driving: plane.shear + (1 - share) * rest.driving,
    holding: plane.normal * tanDegrees(soil.friction) + soil.cohesion * length + (1 - share) * rest.holding,
    formula: share < 1 - 1e-9 ? 'T′ + T2 ≤ (N′ tan φ + c L + R2)' : 'T′ ≤ (N′ tan φ + c L)',
    inputs: () => [
      given(
        'α',
        'Dip of the plane from the toe to the key',
        Math.atan2(toe[1] - tip[1], reach) / DEGREE,
        'angle',
      ),
      given('W', 'Soil above that plane', wedge, 'forcePerLength'),
      given('ΔH', 'Thrust behind the key', behind, 'forcePerLength'),
      given('T′', 'Force along the plane', plane.shear, 'forcePerLength'),
      given('N′', 'Force normal to it', plane.normal, 'forcePerLength'),
      given('φ', 'Design friction angle', soil.friction, 'angle'),
      given('c', 'Design cohesion', soil.cohesion, 'pressure'),
      given('L', 'Length that is pressed', length, 'length'),
      ...(share < 1 - 1e-9
        ? [
            given('T2', 'Force along the rest of the base', (1 - share) * rest.driving, 'forcePerLength'),
            given('R2', 'Resistance there', (1 - share) * rest.holding, 'forcePerLength'),
          ]
        : []),
    ],
  };
}

/** Forces resolved on a plane that dips towards the heel, in radians. */
export function slipOnPlane(
  downward: number,
  outward: number,
  dip: number,
): { normal: number; shear: number } {
  return {
    normal: downward * Math.cos(dip) + outward * Math.sin(dip),
    shear: outward * Math.cos(dip) - downward * Math.sin(dip),
  };
}

/** The design earth pressure at the heel, carried on down at the rate at which it grew. */
function thrustBehindKey(
  { loaded }: BuiltWall,
  { combination, arrangement }: DesignCase,
  depth: number,
): number {
  const { plane } = loaded.bodies.whole.faces.at(-1)!;
  const height = plane.top[1] - plane.foot[1];
  return plane.under(combination).terms.reduce((sum, { kind, diagram, factors }) => {
    if (kind === 'water') return sum;
    const growth = kind === 'soil' ? 1 + depth / (2 * height) : 1;
    return (
      sum +
      factorIn(arrangement, { role: 'thrust', factors }) *
        ordinateAt(diagram, plane.foot[1], 'above') *
        depth *
        growth
    );
  }, 0);
}

/** On what lies above the underside of the toe. */
export function passiveThrust(
  { loaded: { site, geometry }, input }: BuiltWall,
  { combination }: DesignCase,
): number {
  const { passiveOn, wallFriction } = input.options.front;
  const { materials, kh, kv } = combination;
  const onBase = geometry.front.findLast(([, y]) => y > geometry.toe[1] + 1e-6)?.[1] ?? Infinity;
  const options = {
    slope: -site.frontSlope,
    wallFriction: designAngle(wallFriction, materials),
    shaking: { kh, kv },
  };
  return thrustOf(
    passiveDiagram(
      designColumn(site.front, materials),
      passiveOn === 'base' ? onBase : Infinity,
      geometry.toe[1],
      options,
    ),
  ).horizontal;
}
