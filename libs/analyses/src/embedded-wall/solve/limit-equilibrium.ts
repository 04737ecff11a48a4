import { error } from '@berm/analysis';
import { breaksOf, type Diagram, ordinateAt, scaleDiagram } from '@berm/ground';
import { brent, roundTo } from '@berm/numerics';
import type { Run } from '../embedded-runs.ts';
import { UNDER_TOE } from '../ground/diagnose-ground.ts';
import { Refusal } from '../../refusal.ts';
import { isUndrainedAt } from '../ground/side-layers.ts';
import type { StageLoads } from '../ground/stage-loads.ts';
import type { BuiltWall } from '../prepare-embedded.ts';
import type { LimitMethod } from '../schema/embedded-schema.ts';
import { supportsOf } from '../stages/generate-stages.ts';
import { type Segment, segmentAt, segmentsOf, sharesOf } from '../wall-elements.ts';
import { type Equilibrium, findEmbedment, zeroPressure } from './find-embedment.ts';
import { Mesh } from './mesh.ts';
import { NetLoad } from './net-load.ts';
import { axialForces, type Face, type Response, type Step } from './response.ts';

const ELEMENT_LENGTH = 0.1;
/** A length that is found is rounded up to this, in metres. */
const LENGTH_STEP = 0.1;

/** The pressures on the wall for one toe. Those of the soil are per metre of wall, and the passive ones are divided by their factor. */
export interface LimitLoads {
  readonly loads: StageLoads;
  readonly active: Diagram;
  readonly passive: Diagram;
  readonly water: Diagram;
  readonly forward: NetLoad;
  readonly backward: NetLoad;
}

/** One run's wall at the point of failure. */
export interface LimitSolution extends Equilibrium, LimitLoads {
  readonly run: Run;
  /** The depth at which the net pressure turns. */
  readonly turning: number;
  /** What is to be built, with the additions for the toe force and for safety. */
  readonly neededLength: number;
  readonly at: (toe: number) => LimitLoads;
}

export interface LimitAnalysis {
  readonly length: number;
  readonly mesh: Mesh;
  readonly steps: readonly Step[];
  readonly solutions: readonly LimitSolution[];
}

export function limitEquilibrium(wall: BuiltWall, method: LimitMethod): LimitAnalysis {
  const { options } = wall.input;
  const [state] = wall.states;
  const deepest = Math.min(
    -wall.loader.site.bottom - UNDER_TOE,
    Math.max(options.length ?? 0, 4 * options.excavation + 5),
  );
  const whole = segmentsOf(options, deepest, wall.runs.standard);
  const solutions = wall.runs.runs.map((run) => solveRun(wall, method, run, whole, deepest));
  const needed = Math.max(...solutions.map(({ neededLength }) => neededLength));
  const length =
    options.length ?? Math.max(0.5, roundTo(Math.ceil(needed / LENGTH_STEP - 1e-6) * LENGTH_STEP, 4));

  const reach = Math.max(length, needed);
  const breaks = [
    length,
    ...solutions.flatMap((solution) => [solution.toe, ...peaksOf(solution, supportOf(wall)?.depth)]),
    ...supportsOf(options).map(([, { depth }]) => depth),
    ...solutions.flatMap(({ loads }) => [loads.floor, ...loads.points.map(({ depth }) => depth)]),
    ...whole.map(({ top }) => top),
  ];
  const mesh = new Mesh(reach, ELEMENT_LENGTH, breaks);
  const steps = solutions.map((solution) => ({
    run: solution.run,
    state: state!,
    isShaken: isShaken(solution.run),
    loads: solution.loads,
    response: responseOf(wall, method, solution, mesh, whole),
  }));
  return { length, mesh, steps, solutions };
}

function isShaken({ combination }: Run): boolean {
  return combination.situation === 'seismic';
}

function supportOf({ input }: BuiltWall): { id: string; depth: number } | undefined {
  const [first] = supportsOf(input.options);
  return first && { id: first[0], depth: first[1].depth };
}

function solveRun(
  wall: BuiltWall,
  method: LimitMethod,
  run: Run,
  segments: readonly Segment[],
  deepest: number,
): LimitSolution {
  const {
    excavation,
    water: { flow },
  } = wall.input.options;
  const known = new Map<string, LimitLoads>();
  const at = (toe: number): LimitLoads => {
    const loads = wall.loader.loadsIn(wall.states[0]!, run, segments, isShaken(run), toe, deepest);
    if (!known.has(loads.key)) known.set(loads.key, limitLoads(loads, run, segments, deepest));
    return known.get(loads.key)!;
  };
  const fixed = flow === 'seepage' ? undefined : at(deepest);
  const pressuresFor = (toe: number): LimitLoads => fixed ?? at(toe);
  const { floor } = pressuresFor(deepest).loads;
  const found = findEmbedment(
    {
      pressuresFor,
      floor,
      deepest,
      supportDepth: supportOf(wall)?.depth,
      stiffnessAt: (depth) => segmentAt(segments, depth).bending,
    },
    method,
  );
  if (typeof found === 'string') {
    const causes = {
      'too-deep': `no embedment down to ${roundTo(deepest, 1)} m below the head gives equilibrium. The ground under the floor is too weak for this wall${deepest < 4 * excavation ? ', or the section too shallow' : ''}.`,
      'turns-backward':
        'the support lies below the middle of the thrust, so the wall would turn about it the other way. Raise it, or use a beam on springs.',
    };
    throw new Refusal(error('no-embedment', `${run.combination.title}: ${causes[found]}`));
  }
  const loads = pressuresFor(found.toe);
  const addition = (found.toeForce > 0 ? method.toeFactor : 1) * run.depthFactor;
  const neededLength = Math.max(
    floor + addition * (found.toe - floor),
    lengthForToeForce(loads.backward, found, deepest),
  );
  if (neededLength > deepest && wall.input.options.length === undefined) {
    const text = `${run.combination.title}: the wall needs to be longer than the ${roundTo(deepest, 1)} m that there is ground for. Extend the section downward, or add a support.`;
    throw new Refusal(error('no-embedment', text));
  }
  return {
    ...found,
    ...loads,
    run,
    at: pressuresFor,
    turning: zeroPressure(loads.forward, floor, found.toe),
    neededLength,
  };
}

/** The ground behind, under the toe that was found, must be able to push back with the toe force. */
function lengthForToeForce(backward: NetLoad, { toe, toeForce }: Equilibrium, deepest: number): number {
  const lacking = (depth: number): number => toeForce - (backward.shear(depth) - backward.shear(toe));
  if (toeForce <= 0) return toe;
  return lacking(deepest) > 0
    ? deepest + LENGTH_STEP
    : brent(lacking, toe, deepest, toeForce, lacking(deepest), 1e-6);
}

function limitLoads(
  loads: StageLoads,
  { passiveDivisor }: Run,
  segments: readonly Segment[],
  reach: number,
): LimitLoads {
  const { behind, front, floor, applied, points } = loads;
  const onWall = (diagram: Diagram, which: 0 | 1): Diagram => {
    if (segments.every(({ shares }) => shares[which] === 1)) return diagram;
    const levels = breaksOf([
      ...diagram,
      ...front.atRest,
      ...segments.map(({ top }) => ({ top: -top, bottom: -floor, atTop: 0, atBottom: 0, tangent: 0 })),
    ]);
    return levels.slice(1).map((bottom, index) => {
      const top = levels[index]!;
      const depth = -(top + bottom) / 2;
      const share =
        depth < floor ? 1 : sharesOf(segmentAt(segments, depth), isUndrainedAt(front.layers, depth))[which];
      return {
        top,
        bottom,
        atTop: share * ordinateAt(diagram, top, 'below'),
        atBottom: share * ordinateAt(diagram, bottom, 'above'),
        tangent: 0,
      };
    });
  };
  const [active, water] = [onWall(behind.active, 0), onWall(loads.water, 0)];
  const passive = scaleDiagram(onWall(front.passive, 1), 1 / passiveDivisor);
  const reversed = [
    ...scaleDiagram(onWall(behind.passive, 1), 1 / passiveDivisor),
    ...scaleDiagram(onWall(front.active, 0), -1),
  ];
  return {
    loads,
    active,
    passive,
    water,
    forward: new NetLoad([...active, ...scaleDiagram(passive, -1), ...water, ...applied], points, reach),
    backward: new NetLoad([...reversed, ...water, ...applied], [], reach),
  };
}

/** The shear and the moment just above a depth, down to the toe. */
function forcesAt(
  { forward, toe, support, reversal }: LimitSolution,
  supportDepth: number | undefined,
  depth: number,
): [shear: number, moment: number] {
  const start = toe - (reversal?.length ?? 0);
  if (reversal && depth > start) {
    const { from, to, length } = reversal;
    const run = depth - start;
    const gradient = (to - from) / length;
    return [
      forward.shear(start) + run * (from + (gradient * run) / 2),
      forward.moment(start) + run * (forward.shear(start) + run * (from / 2 + (gradient * run) / 6)),
    ];
  }
  const arm = Math.max(0, depth - (supportDepth ?? Infinity));
  return [forward.shear(depth) - (arm > 0 ? support : 0), forward.moment(depth) - support * arm];
}

/** The depths at which the shear passes through nothing, and that at which it is greatest in a reversal. */
function peaksOf(solution: LimitSolution, supportDepth: number | undefined): number[] {
  const { toe, reversal } = solution;
  const shear = (depth: number): number => forcesAt(solution, supportDepth, depth)[0];
  const peaks = reversal ? [toe - (reversal.length * reversal.to) / (reversal.to - reversal.from)] : [];
  for (let from = (supportDepth ?? 0) + 1e-6; from < toe; from += 0.5) {
    const to = Math.min(toe - 1e-6, from + 0.5);
    if (shear(from) * shear(to) < 0) peaks.push(brent(shear, from, to, shear(from), shear(to), 1e-8));
  }
  return peaks;
}

function responseOf(
  wall: BuiltWall,
  method: LimitMethod,
  solution: LimitSolution,
  mesh: Mesh,
  segments: readonly Segment[],
): Response {
  const { toe, loads, reversal } = solution;
  const support = supportOf(wall);
  const spanFactor = support && method.supported === 'free-earth' ? method.rowe : 1;
  const last = 2 * mesh.nodeAt(toe);
  const toToe = (values: Float64Array): Float64Array => values.slice().fill(0, last);
  const [shear, moment] = [new Float64Array(mesh.halves.length), new Float64Array(mesh.halves.length)];
  const [behind, front] = [toToe(mesh.sample(solution.active)), toToe(mesh.sample(solution.passive))];
  const [water, applied] = [toToe(mesh.sample(solution.water)), toToe(mesh.sample(loads.applied))];
  for (let half = 0; half < last; half++) {
    const depth = Math.min(toe, mesh.depths[(half + 1) >> 1]!) + (half % 2 === 0 ? 1e-9 : -1e-9);
    const [force, bending] = forcesAt(solution, support?.depth, depth);
    shear[half] = force;
    moment[half] = bending < 0 ? spanFactor * bending : bending;
    const into = reversal ? (mesh.middleOf(half) - toe) / reversal.length + 1 : 0;
    if (into <= 0) continue;
    // Where the pressure reverses only its net value is known, which is shown on the face that has the more.
    const net = reversal!.from + into * (reversal!.to - reversal!.from) - water[half]! - applied[half]!;
    [behind[half], front[half]] = [Math.max(0, net), Math.max(0, -net)];
  }
  const reactions = new Map(support ? [[support.id, solution.support]] : []);
  const atLimit = (pressure: Float64Array): Face => ({ pressure, least: pressure, most: pressure });
  return {
    moment,
    shear,
    axial: axialForces(mesh, segments, wall.input.options, loads, behind, reactions),
    behind: atLimit(behind),
    front: atLimit(front),
    water,
    applied,
    reactions,
  };
}
