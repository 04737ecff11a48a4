import { given, type Verdict } from '@berm/analysis';
import { upliftCheck } from '@berm/codes';
import { type Column, type Ground, strataBetween, type Stratum, totalStress } from '@berm/ground';
import { ratioOf } from '../../retaining-wall/checks/trial.ts';
import type { FlowNet } from '../ground/flow-nets.ts';
import type { Step } from '../solve/response.ts';
import type { SolvedWall } from '../solve/solved-wall.ts';
import type { WaterTrial } from './hydraulic.ts';

/** The global factor against heave of a clay floor (Terzaghi 1943). */
const FLOOR_HEAVE_FACTOR = 1.5;
/** Terzaghi's mechanism is this share of its width deep. */
const MECHANISM_DEPTH = 0.7;
/** It reaches at least this share of the retained height under the toe. */
const UNDER_TOE = 0.25;
const BERM_SAMPLES = 40;
/** A soil holds water down in one that is this many times as permeable. */
const SEALING_RATIO = 100;
/** Less excess head than this is rounding in still water. Metres. */
export const LEAST_HEAD = 1e-6;

/** Whether a soil holds the water of a more pervious one: by their permeabilities, or else by its having an su. */
export function seals(tight: Stratum, pervious: Stratum, { materials }: Ground): boolean {
  if (pervious.behaviour !== 'drained' || tight.behaviour === 'rock') return false;
  const [own, other] = [tight, pervious].map(({ material }) => materials[material]!.permeability);
  return own !== undefined && other !== undefined
    ? own * SEALING_RATIO <= other
    : tight.su !== undefined && pervious.su === undefined;
}

/**
 * The whole head from behind acts under a seal at the toe, and under each tight layer whose aquifer the wall does not
 * cut off. A flow net's head acts there if it is higher, and under any other soil below the toe that lies on a more pervious one.
 */
export function upliftTrials(
  { input: { ground, options }, runs, length }: SolvedWall,
  behind: Column,
  front: Column,
  net?: FlowNet,
): WaterTrial[] {
  const { strata } = front;
  const roofs = strata.filter((roof, index) => {
    const aquifer = strata[index + 1];
    if (!aquifer || !seals(roof, aquifer, ground)) return false;
    return !strata
      .slice(index + 2)
      .some((under) => under.top > -length && (under.behaviour === 'rock' || seals(under, aquifer, ground)));
  });
  const sealed = [
    ...(options.water.flow === 'sealed' ? [-length] : []),
    ...roofs.map(({ bottom }) => bottom),
  ];
  const permeabilityOf = (stratum: Stratum | undefined): number =>
    (stratum && ground.materials[stratum.material]!.permeability) ?? 0;
  const leaky = strata
    .filter(
      (roof, index) =>
        net && roof.bottom < -length && permeabilityOf(roof) < permeabilityOf(strata[index + 1]),
    )
    .map(({ bottom }) => bottom);
  return [...new Set([...sealed, ...leaky])].flatMap((level) => {
    const head = Math.max(
      sealed.includes(level) ? behind.waterLevel : -Infinity,
      net?.greatestHeadUnder(level, length) ?? -Infinity,
    );
    if (head <= Math.max(front.waterLevel, level) + LEAST_HEAD) return [];
    const uplift = front.waterUnitWeight * (head - level);
    const soilWeight = totalStress(front, level);
    return runs.uplift.map((combination) => ({
      ...upliftCheck(combination, { uplift, structureWeight: 0, soilWeight }),
      combination,
      id: 'uplift',
      title: 'Uplift of the floor',
      quantity: 'pressure',
      ratio: ratioOf(soilWeight, uplift),
      working: () => ({
        formula: 'γdst u ≤ γstb σv / γR',
        inputs: [
          given('z', 'Depth of the underside of the seal', -level, 'length'),
          given('u', 'Water pressure under it', uplift, 'pressure'),
          given('σv', 'Weight of the ground above it', soilWeight, 'pressure'),
        ],
      }),
    }));
  });
}

/**
 * Bjerrum and Eide (1956), with no credit for the embedment, if there is clay under the toe within the depth of the
 * mechanism. A berm's weight is spread over the mechanism's width.
 */
export function floorHeave(
  { input: { options }, loader, runs, length }: SolvedWall,
  { loads: { behind, front }, run, state }: Step,
): (Verdict & { ratio?: number }) | undefined {
  const { column, surface } = loader.frontIn({ ...state, berm: undefined }, run);
  const floor = -surface[0]![1];
  const height = behind.side.surface[0]![1] + floor;
  const width = options.width ?? Infinity;
  const depth = Math.min(height, MECHANISM_DEPTH * width);
  const lowest = Math.max(length + UNDER_TOE * depth, floor + depth);
  const clay = strataBetween(column, -floor, -lowest).filter(({ behaviour }) => behaviour === 'undrained');
  if (height <= 0 || !clay.some(({ bottom }) => bottom < -length)) return undefined;

  const thickness = clay.reduce((sum, { top, bottom }) => sum + top - bottom, 0);
  const su =
    clay.reduce((sum, { top, bottom, cohesion }) => sum + (cohesion * (top - bottom)) / thickness, 0) /
    run.combination.materials.undrained;
  const bearingFactor = Math.min(7.5, 5.14 * (1 + (0.2 * height) / width));
  const bare = totalStress(column, -floor);
  const reach = Math.min(width, (lowest - floor) / MECHANISM_DEPTH);
  let berm = 0;
  for (let sample = 0.5; state.berm && sample < BERM_SAMPLES; sample++) {
    const stress = totalStress(front.side.columnAt((reach * sample) / BERM_SAMPLES), -floor);
    berm += Math.max(0, stress - bare) / BERM_SAMPLES;
  }
  const pressure = Math.max(0, totalStress(behind.side.column, -floor) + behind.surcharge - bare - berm);
  const divisor =
    runs.code?.kind === 'global' ? FLOOR_HEAVE_FACTOR : (run.combination.resistances.embeddedPassive ?? 1);
  return {
    effect: run.factor * pressure,
    resistance: (bearingFactor * su) / divisor,
    quantity: 'pressure',
    ratio: ratioOf(bearingFactor * su, pressure),
    working: () => ({
      formula: 'γG (γ H + q) ≤ Nc su / γR',
      inputs: [
        given('γ H + q', 'Vertical stress behind, at the floor, less that in front', pressure, 'pressure'),
        given('γG', 'Factor on it', run.factor, 'ratio'),
        given('Nc', '5.14 (1 + 0.2 H/B), at most 7.5', bearingFactor, 'ratio'),
        given('su', 'Mean design strength under the floor', su, 'pressure'),
        given('γR', 'Factor on the resistance', divisor, 'ratio'),
      ],
    }),
  };
}
