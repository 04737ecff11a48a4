import { given, type Verdict } from '@berm/analysis';
import { type Combination, correlationFactors } from '@berm/codes';
import {
  bearingFactors,
  designColumn,
  effectiveStress,
  strataBetween,
  type Stratum,
  terzaghiFactor,
} from '@berm/ground';
import { tanDegrees } from '@berm/numerics';
import type { Trial } from '../../retaining-wall/checks/trial.ts';
import { ROCK_PRESSURE } from '../ground/side-layers.ts';
import type { StandingStep } from '../solve/response.ts';
import { type SolvedWall, standing, titleOf } from '../solve/solved-wall.ts';
import { segmentAt } from '../wall-elements.ts';
import { rowsOfKind } from './rows.ts';

const DRIVEN = ['sheet-pile', 'combi', 'timber'];
/** Adhesion over su. */
const ADHESION = 0.5;
const MICROPILE_BASE = 0.15;

/** Whether a run's actions are factored as a combination for piles or anchors would have them. */
export function hasActionsOf({ run }: StandingStep, { situation, actions }: Combination): boolean {
  return (
    run.combination.situation === situation &&
    run.combination.actions.permanent.unfavourable === actions.permanent.unfavourable
  );
}

/** The wall as a row of piles. A combination that no ultimate run matches takes the forces in service. */
export function verticalTrials(wall: SolvedWall): Trial[] {
  const designs = new Map(wall.runs.piles.map((combination) => [combination.design, combination]));
  return [...designs.values()].flatMap((combination) => {
    const matching = standing(wall, 'ultimate').filter((step) => hasActionsOf(step, combination));
    const steps =
      matching.length > 0 || combination.situation !== 'static' ? matching : standing(wall, 'service');
    return steps.flatMap((step) => {
      const named = { clause: combination.clause || undefined, caseTitle: titleOf(wall, step) };
      const lifted = liftVerdict(wall, step, combination);
      return [
        { id: 'vertical', title: 'Vertical capacity', ...named, ...verticalVerdict(wall, step, combination) },
        ...(lifted ? [{ id: 'lifting', title: 'Lifting of the wall', ...named, ...lifted }] : []),
      ];
    });
  });
}

function correlationOf({ runs: { code } }: SolvedWall, { materials }: Combination): number {
  const isPartial = code?.kind === 'eurocode-7' || code?.kind.startsWith('ntc');
  const table = code?.kind === 'eurocode-7' ? 'eurocode-pile-calculated' : 'ntc-pile-calculated';
  return isPartial && materials.friction === 1 ? correlationFactors(table, 1).mean : 1;
}

/** Rakers and upward loads are factored, and what holds the wall down is not. */
function liftVerdict(wall: SolvedWall, step: StandingStep, combination: Combination): Verdict | undefined {
  const { mesh, length } = wall;
  const { response, loads, run } = step;
  const lifts = [
    ...loads.points.map(({ downward }) => Math.max(0, -downward)),
    ...rowsOfKind(wall, 'prop').map(
      ({ id, support }) => (response.reactions.get(id) ?? 0) * tanDegrees(support.inclination),
    ),
  ];
  const lift = lifts.reduce((sum, force) => sum + force, 0);
  if (lift <= 0) return undefined;
  const holding = response.axial[2 * mesh.nodeAt(length) - 1]! + lift;
  const column = designColumn(loads.front.side.column, combination.materials);
  const shaft = shaftOf(wall, step, strataBetween(column, Infinity, -length));
  const [factor, correlation] = [combination.resistances.pileTension ?? 1, correlationOf(wall, combination)];
  return {
    effect: run.factor * lift,
    resistance: holding + shaft / (factor * correlation),
    quantity: 'forcePerLength',
    working: () => ({
      formula: 'U ≤ N + Rs / (γst ξ)',
      inputs: [
        given('U', 'Lift of rakers and loads', run.factor * lift, 'forcePerLength'),
        given('N', 'Weight, loads, anchors, and drag above the floor', holding, 'forcePerLength'),
        given('Rs', 'Shaft resistance below the floor', shaft, 'forcePerLength'),
        given('γst', 'Factor on it in tension', factor, 'ratio'),
        given('ξ', 'Correlation factor, for one profile', correlation, 'ratio'),
      ],
    }),
  };
}

function verticalVerdict(wall: SolvedWall, step: StandingStep, combination: Combination): Verdict {
  const { mesh, segments, length } = wall;
  const { resistances, materials } = combination;
  const { section, baseArea, width } = segments.at(-1)!;
  const isDriven = DRIVEN.includes(section.kind);
  const column = designColumn(step.loads.front.side.column, materials);
  const shaft = shaftOf(wall, step, strataBetween(column, Infinity, -length));
  const pressures = strataBetween(column, -length, -length - 2 * width).map((stratum) =>
    basePressureIn(wall, stratum, effectiveStress(column, stratum, -length), isDriven),
  );
  const typed = wall.input.options.vertical.basePressure;
  const base =
    section.kind === 'micropiles' && typed === undefined
      ? MICROPILE_BASE * shaft
      : baseArea * (typed ?? Math.min(...pressures));

  const kind = isDriven ? 'driven' : 'bored';
  const [baseFactor, shaftFactor] = [resistances[`${kind}Base`] ?? 1, resistances[`${kind}Shaft`] ?? 1];
  const correlation = correlationOf(wall, combination);
  const force = step.run.factor * step.response.axial[2 * mesh.nodeAt(length) - 1]!;
  return {
    effect: Math.max(0, force),
    resistance: (base / baseFactor + shaft / shaftFactor) / correlation,
    quantity: 'forcePerLength',
    working: () => ({
      formula: 'N ≤ (Rb / γb + Rs / γs) / ξ',
      inputs: [
        given('N', 'Weight, loads, anchors, and drag above the floor', force, 'forcePerLength'),
        given('Rb', 'Base resistance', base, 'forcePerLength'),
        given('Rs', 'Shaft resistance below the floor', shaft, 'forcePerLength'),
        given('γb', 'Factor on the base', baseFactor, 'ratio'),
        given('γs', 'Factor on the shaft', shaftFactor, 'ratio'),
        given('ξ', 'Correlation factor, for one profile', correlation, 'ratio'),
      ],
    }),
  };
}

/** Each face grips with the pressure that the analysis finds on it, or that of the ground in front at rest. */
function shaftOf(
  { mesh, segments }: SolvedWall,
  { response, loads }: StandingStep,
  strata: readonly Stratum[],
): number {
  const atRest = mesh.sample(loads.front.atRest);
  let [shaft, half] = [0, 0];
  for (const { top, bottom, behaviour, cohesion, wallFriction } of strata) {
    const friction = tanDegrees(wallFriction);
    for (; half < atRest.length && mesh.middleOf(half) < -bottom; half++) {
      if (mesh.middleOf(half) < -top) continue;
      const { perimeter } = segmentAt(segments, mesh.middleOf(half));
      const least = (atRest[half]! * perimeter) / 2;
      const pressure =
        Math.max(least, response.behind.pressure[half]!) + Math.max(least, response.front.pressure[half]!);
      shaft +=
        mesh.halves[half]! *
        (behaviour === 'undrained' ? ADHESION * cohesion * perimeter : friction * pressure);
    }
  }
  return shaft;
}

/** c Nc + σ′v Nq, with φ − 3° under a bored wall, or 9 su. */
function basePressureIn(
  { input }: SolvedWall,
  { behaviour, friction, cohesion }: Stratum,
  stress: number,
  isDriven: boolean,
): number {
  if (behaviour === 'rock') return ROCK_PRESSURE;
  const angle = isDriven ? friction : friction - 3;
  if (behaviour === 'undrained' || angle < 1) return 9 * cohesion;
  const { theory, bearingFactor } = input.options.vertical;
  const Nq =
    bearingFactor ?? (theory === 'terzaghi' ? terzaghiFactor(angle) : bearingFactors('hansen', angle).Nq);
  return (cohesion * (Nq - 1)) / tanDegrees(angle) + stress * Nq;
}
