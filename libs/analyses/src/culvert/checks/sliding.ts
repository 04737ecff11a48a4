import { given, type Verdict } from '@berm/analysis';
import type { Combination } from '@berm/codes';
import { designAngle, thrustOf } from '@berm/ground';
import { tanDegrees } from '@berm/numerics';
import { ratioOf } from '../../retaining-wall/checks/trial.ts';
import { soilStateOf } from '../loads/arrangement.ts';
import type { BuiltCulvert } from '../prepare-culvert.ts';
import type { SolvedCase } from '../solve/solve-cases.ts';
import { designConditions, type FootingLoad } from './footing-load.ts';

interface Grip {
  readonly friction: number;
  readonly adhesion: number;
  /** Before the code's factor on it, and after. */
  readonly force: number;
  readonly design: number;
}

/** N tan δb + ca Bc, on the weakest of the soils that touch a footing. */
export function slidingResistance(
  { input, site }: BuiltCulvert,
  combination: Combination,
  footing: number,
  normal: number,
  contact: number,
): Grip {
  const { friction: typed, adhesion: typedAdhesion } = input.options.foundation;
  const { materials, resistances } = combination;
  const grips = site.soilsUnder[footing]!.filter(({ depth }) => depth === 0)
    .flatMap(({ stratum }) => designConditions(stratum, combination))
    .map(({ behaviour, friction: ofSoil, wallFriction, cohesion }): Grip => {
      const isRock = behaviour === 'rock';
      const friction = Math.min(
        typed === undefined ? wallFriction : designAngle(typed, materials),
        isRock ? Infinity : ofSoil,
      );
      const adhesion = Math.min(
        behaviour === 'undrained'
          ? (typedAdhesion ?? Infinity) / materials.undrained
          : (typedAdhesion ?? 0) / materials.cohesion,
        isRock ? Infinity : cohesion,
      );
      const force = normal * tanDegrees(friction) + adhesion * contact;
      return { friction, adhesion, force, design: force / (resistances.footingSliding ?? 1) };
    });
  return grips.reduce((weakest, grip) => (grip.force < weakest.force ? grip : weakest));
}

/** Springs beside the walls share the push, and the soil there may then give all that its passive resistance has left. */
export function slidingVerdict(
  culvert: BuiltCulvert,
  solved: SolvedCase,
  footing: number,
  load: FootingLoad,
): Verdict & { ratio?: number } {
  const { footingSliding = 1, footingSide = 1 } = solved.combination.resistances;
  const grip = slidingResistance(
    culvert,
    solved.combination,
    footing,
    load.normal,
    load.pressed * load.width,
  );
  const beside =
    culvert.geometry.footings.length === 1 ? sideResistance(culvert, solved, load.shear) : undefined;
  const push = Math.abs(load.shear + (beside?.force ?? 0));
  const effect = push > 1e-6 * load.normal ? push : 0;
  const spare = beside ? Math.max(0, beside.passive / footingSide - beside.acting) : 0;
  return {
    effect,
    resistance: grip.design + spare,
    quantity: 'forcePerLength',
    ratio: ratioOf(grip.force + (beside ? Math.max(0, beside.passive - beside.acting) : 0), effect),
    working: () => ({
      formula:
        effect > 0
          ? `H ≤ (N tan δb + ca Bc) / γR${beside ? ' + Pp / γp − P' : ''}`
          : 'Not applicable: the horizontal loads balance',
      inputs: [
        given('H', 'Unbalanced horizontal force', effect, 'forcePerLength'),
        given('N', 'Effective force on the ground', load.normal, 'forcePerLength'),
        given('δb', 'Design base friction', grip.friction, 'angle'),
        given('ca', 'Design adhesion', grip.adhesion, 'pressure'),
        given('Bc', 'Width that is pressed', load.pressed * load.width, 'length'),
        given('γR', 'Factor on the resistance', footingSliding, 'ratio'),
        ...(beside
          ? [
              given('Pp', 'Passive resistance of the far side', beside.passive, 'forcePerLength'),
              given('γp', 'Factor on it', footingSide, 'ratio'),
              given('P', 'Earth pressure already on that side', beside.acting, 'forcePerLength'),
            ]
          : []),
      ],
    }),
  };
}

function sideResistance(
  { input, frame, site, actions }: BuiltCulvert,
  { pressures, terms, combination, arrangement }: SolvedCase,
  shear: number,
): { force: number; passive: number; acting: number } | undefined {
  const force = frame.soil.reduce(
    (sum, { spring, side, length }, index) =>
      sum + (side ? pressures[index]! * length * spring.direction[0] : 0),
    0,
  );
  const side = site.sides[shear + force < 0 ? 0 : 1];
  if (!arrangement.isBackfilled || !frame.soil.some((spring) => spring.side === side)) return undefined;
  const shaking = { kh: Math.abs(combination.kh), kv: combination.kv };
  const diagram = actions.earth.passive(side, soilStateOf(input, combination, arrangement), shaking);
  let acting = 0;
  for (const [action, factor] of terms)
    if (action.tally === side.name) acting -= side.sign * factor * action.force[0];
  return { force, passive: thrustOf(diagram).horizontal, acting };
}
