import type { NoValue, Progress } from '@berm/analysis';
import { SampleStream } from '@berm/numerics';
import { isUnsolved } from '../block-engine.ts';
import { jointStrength } from '../joint-strength.ts';
import { CRACK_IN_AIR, impossible, NOT_DRIVEN } from '../outcomes.ts';
import type { RockInput } from '../rock-input.ts';
import type { GeneratedPaths, PathStatistics, StepsDefinition } from '../schema/steps-schema.ts';
import type { SlidingBlock } from '../section/block-results.ts';
import { forcesOn, givenCrackX, planeBlock } from '../section/plane-block.ts';
import { RockFace } from '../section/rock-face.ts';
import { PathGenerator, type SteppedPath } from './path-generator.ts';

export type StepsInput = RockInput<StepsDefinition>;

/** So many paths keep their corners, to be drawn. */
const PATHS_DRAWN = 12;
const NO_STRENGTH = { cohesion: 0, friction: 0 };

export const PATH_MEASURES = [
  'meanDip',
  'jointDip',
  'slidingLength',
  'openingLength',
  'slidingContinuity',
  'openingContinuity',
] as const;

export interface RatedPath extends SteppedPath {
  /** NaN where the path cuts off no block that could slide. */
  readonly factor: number;
}

export interface SteppedBlock extends SlidingBlock {
  readonly path: PathStatistics;
  readonly bridgeResistance: number;
  /** Empty unless the paths are generated. The block is then the one that has their mean statistics. */
  readonly generated: readonly RatedPath[];
}

/** With a seed, a generated path is one sample of a probability study. */
export function analyseSteps(input: StepsInput, progress?: Progress, seed?: number): SteppedBlock | NoValue {
  const { options } = input;
  const { path, height } = options;
  const face = new RockFace(options);
  const crackX = givenCrackX(options, face);
  if (crackX <= 0) return CRACK_IN_AIR;
  if (path.kind === 'given') {
    const scale = height / (path.measuredFor ?? height);
    const lengths = { slidingLength: scale * path.slidingLength, openingLength: scale * path.openingLength };
    return slideOn({ ...path, ...lengths }, input, face, crackX);
  }
  if (seed !== undefined) {
    const drawn = new PathGenerator(path).generate(seed, height, crackX);
    return isUnsolved(drawn) ? drawn : slideOn(drawn, input, face, crackX);
  }

  const generated = generateAll(path, input, face, crackX, progress);
  if (isUnsolved(generated)) return generated;
  const means = PATH_MEASURES.map((key) => [
    key,
    generated.reduce((sum, each) => sum + each[key], 0) / generated.length,
  ]);
  const typical = slideOn(Object.fromEntries(means) as PathStatistics, input, face, crackX);
  if (!isUnsolved(typical)) return { ...typical, generated };
  const sliding = generated.filter(({ factor }) => !Number.isNaN(factor)).length;
  if (sliding === 0) return typical;
  return impossible(
    'mean-path-stands',
    `The mean path cuts off no block that could slide, but ${sliding} of the ${generated.length} paths do. Run a probability study on this analysis.`,
  );
}

function generateAll(
  path: GeneratedPaths,
  input: StepsInput,
  face: RockFace,
  crackX: number,
  progress?: Progress,
): RatedPath[] | NoValue {
  const generator = new PathGenerator(path);
  const seeds = new SampleStream(path.seed, 0);
  const rated: RatedPath[] = [];
  for (let index = 0; index < path.paths; index++) {
    if (index % 64 === 0) progress?.(index / path.paths);
    const drawn = generator.generate(seeds.bitsAt(index), face.height, crackX);
    if (isUnsolved(drawn)) return drawn;
    const block = slideOn(drawn, input, face, crackX);
    rated.push({
      ...drawn,
      points: index < PATHS_DRAWN ? drawn.points : [],
      factor: isUnsolved(block) ? NaN : block.factor,
    });
  }
  return rated;
}

/**
 * Weight and water come from the mean plane, and forces are resolved along the major joints (Pit Slope Manual,
 * supplement 5-1): F = (N′·tan φa + ca·LM + σt·LC·(1 − KC))/D, where φa and ca mix joint and rock by KM.
 */
function slideOn(
  path: PathStatistics,
  input: StepsInput,
  face: RockFace,
  crackX: number,
): SteppedBlock | NoValue {
  const { options } = input;
  const block = planeBlock(input, face, path.meanDip, crackX);
  if (isUnsolved(block)) return block;
  const forces = forcesOn(block, options, path.jointDip);
  if (!(forces.driving > 0)) return NOT_DRIVEN;

  const joint = jointStrength(input, options.joint.material);
  const rock = options.bridges ? jointStrength(input, options.bridges.material) : NO_STRENGTH;
  const [jointed, intact] = [path.slidingContinuity, 1 - path.slidingContinuity];
  const pressed = Math.max(forces.normal, 0);
  const tension = (options.bridges?.tensileStrength ?? 0) * path.openingLength * (1 - path.openingContinuity);
  const friction = jointed * joint.friction + intact * rock.friction;
  const bond = (jointed * joint.cohesion + intact * rock.cohesion) * path.slidingLength + tension;
  const resisting = Math.max(0, pressed * friction + bond + forces.dowelled);
  return {
    ...forces,
    factor: resisting / forces.driving,
    block,
    slidingDip: path.jointDip,
    friction,
    bond,
    resisting,
    path,
    bridgeResistance: intact * (rock.cohesion * path.slidingLength + pressed * rock.friction) + tension,
    generated: [],
  };
}
