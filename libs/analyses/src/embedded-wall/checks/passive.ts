import { given, type Verdict } from '@berm/analysis';
import { thrustOf } from '@berm/ground';
import { ratioOf, type Trial } from '../../retaining-wall/checks/trial.ts';
import { isUndrainedAt } from '../ground/side-layers.ts';
import type { LimitSolution } from '../solve/limit-equilibrium.ts';
import type { Mechanism, StandingStep, Step } from '../solve/response.ts';
import { forceOf, type SolvedWall, trialIn } from '../solve/solved-wall.ts';
import { supportsOf } from '../stages/generate-stages.ts';
import { segmentAt, sharesOf } from '../wall-elements.ts';

const TURNING = ['stability', 'Passive resistance to turning'] as const;

/** Whether the ground holds the wall sideways. */
export function passiveTrials(wall: SolvedWall): Trial[] {
  return wall.steps.flatMap((step, index) => {
    const { run, response, mechanism } = step;
    const trial = (id: string, title: string, verdict: Verdict): Trial =>
      trialIn(wall, step, id, title, verdict);
    if (!response)
      return trial(
        ...TURNING,
        mechanism && mechanism.driving >= mechanism.resisting
          ? turning(mechanism, run.passiveDivisor)
          : RUNAWAY,
      );
    if (run.purpose !== 'ultimate') return [];
    const solution = wall.solutions?.[index];
    if (solution)
      return [
        trial('embedment', 'Length of the wall', lengthVerdict(wall, solution)),
        trial(...TURNING, turning(limitMechanism(wall, solution), run.passiveDivisor)),
      ];
    // No spring can pass its limit, so its share is a check only where a factor lowers that limit or there is none.
    const isLimited = run.passiveDivisor > 1 || response.front.most.at(-1) === Infinity;
    return [
      ...(mechanism ? [trial(...TURNING, turning(mechanism, run.passiveDivisor))] : []),
      ...(isLimited
        ? [trial('passive-mobilised', 'Passive resistance in use', mobilisation(wall, { ...step, response }))]
        : []),
    ];
  });
}

const RUNAWAY: Verdict = {
  effect: 1,
  resistance: 0,
  quantity: 'ratio',
  working: () => ({
    formula: 'The wall finds no equilibrium within a movement of a tenth of its length',
    inputs: [],
  }),
};

function turning({ pivot, driving, resisting }: Mechanism, divisor: number): Verdict & { ratio?: number } {
  return {
    ratio: ratioOf(resisting, Math.max(0, driving)),
    effect: Math.max(0, driving),
    resistance: resisting / divisor,
    quantity: 'momentPerLength',
    working: () => ({
      formula: 'Ma ≤ Mp / γ',
      inputs: [
        given('z', 'Depth of the pivot', pivot, 'length'),
        given('Ma', 'Moment of active pressure, water and loads', driving, 'momentPerLength'),
        given('Mp', 'Moment of the whole passive pressure', resisting, 'momentPerLength'),
        given('γ', 'Factor on it, with that on the actions', divisor, 'ratio'),
      ],
    }),
  };
}

/** The share of the passive resistance in front that is in use. */
export function mobilised(wall: SolvedWall, step: StandingStep): number {
  const { effect, resistance } = mobilisation(wall, step);
  return resistance > 0 ? effect / (resistance * step.run.passiveDivisor) : 0;
}

function mobilisation(
  { mesh, segments }: SolvedWall,
  { response: { front }, loads, run }: StandingStep & Step,
): Verdict {
  // Linear springs have no limits of their own.
  const isLinear = front.most.at(-1) === Infinity;
  const most = isLinear ? mesh.sample(loads.front.passive) : front.most;
  const atRest = mesh.sample(loads.front.atRest);
  // The overburden in an undrained soil is there before the wall moves, and is no resistance.
  const resting = mesh.each((half) => {
    const depth = mesh.middleOf(half);
    if (isLinear || !isUndrainedAt(loads.front.layers, depth)) return 0;
    return Math.min(most[half]!, atRest[half]! * sharesOf(segmentAt(segments, depth), true)[0]);
  });
  const [used, available] = [front.pressure, most].map((pressures) =>
    Math.max(0, forceOf(mesh, pressures) - forceOf(mesh, resting)),
  ) as [number, number];
  return {
    effect: used,
    resistance: available / run.passiveDivisor,
    quantity: 'forcePerLength',
    working: () => ({
      formula: 'P ≤ Pp / γ',
      inputs: [
        given('P', 'Thrust of the ground in front, less that of clay at rest', used, 'forcePerLength'),
        given('Pp', 'Its passive thrust, less the same', available, 'forcePerLength'),
        given('γ', 'Factor on it, with that on the actions', run.passiveDivisor, 'ratio'),
      ],
    }),
  };
}

function lengthVerdict(
  { length }: SolvedWall,
  { neededLength, toe, toeForce, loads, run }: LimitSolution,
): Verdict {
  return {
    effect: neededLength - loads.floor - 1e-6,
    resistance: Math.max(0, length - loads.floor),
    quantity: 'length',
    working: () => ({
      formula: 'd0 + Δd ≤ L − H',
      inputs: [
        given('H', 'Depth of the floor, with any over-excavation', loads.floor, 'length'),
        given('d0', 'Embedment at which the pressures balance', toe - loads.floor, 'length'),
        given('C', 'Force at the toe', run.factor * toeForce, 'forcePerLength'),
        given('Δd', 'Addition for that force and for safety', neededLength - toe, 'length'),
        given('L', 'Length of the wall', length, 'length'),
      ],
    }),
  };
}

/** The wall as built, turning about its support or its toe. It shows up weak ground under the depth that was found. */
function limitMechanism({ input, length }: SolvedWall, { at, run }: LimitSolution): Mechanism {
  const { forward, passive } = at(length);
  const support = supportsOf(input.options)[0]?.[1].depth;
  const { horizontal, horizontalMoment } = thrustOf(passive, Infinity, -length);
  const [pivot, sign] = support === undefined ? [length, 1] : [support, -1];
  const resisting = sign * (pivot * horizontal + horizontalMoment);
  const net = sign * (forward.moment(length) - forward.shear(length) * (length - pivot));
  return { pivot, driving: net + resisting - 1e-6, resisting: resisting * run.passiveDivisor };
}
