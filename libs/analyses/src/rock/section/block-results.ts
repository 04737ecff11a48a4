import { given, numberColumn, type Table, tabulate, textColumn, type WorkingInput } from '@berm/analysis';
import { sortedEntries } from '@berm/fields';
import { atanDegrees, DEGREE } from '@berm/numerics';
import type { Solved } from '../block-engine.ts';
import { criticalDipValues } from '../critical-dip.ts';
import type { BlockDefinition, BlockForces, PlaneBlock } from './plane-block.ts';

/** A block on a plane or a stepped path, with its balance of forces. */
export interface SlidingBlock extends Solved, BlockForces {
  readonly block: PlaneBlock;
  readonly slidingDip: number;
  /** tan φ. */
  readonly friction: number;
  /** The resistance that does not depend on the normal force, passive forces aside. */
  readonly bond: number;
  readonly resisting: number;
}

export function blockValues(
  sliding: SlidingBlock,
  options: BlockDefinition,
  dipDeviation: number | undefined,
): Record<string, number | undefined> {
  const { block, normal, driving, resisting, slidingDip } = sliding;
  const isCracked = block.crackDepth > 0;
  const frozen = {
    dip: slidingDip,
    normal,
    driving: driving - sliding.dowelled - sliding.bond,
    friction: sliding.friction,
  };
  // The mean plane of a stepped path stops daylighting before its joints do.
  const steepest = options.faceDip - (block.dip - slidingDip);
  return {
    weight: block.weight,
    planeLength: block.length,
    exitX: block.foot[0],
    ...(isCracked && { crackDistance: block.foot[0] - block.face.crestX, crackDepth: block.crackDepth }),
    ...(isCracked &&
      options.water && { crackWaterDepth: block.crackWaterDepth, crackThrust: block.crackThrust }),
    ...(options.water && { uplift: block.uplift }),
    normalForce: normal,
    drivingForce: driving,
    resistingForce: resisting,
    ...criticalDipValues(frozen, steepest, dipDeviation),
  };
}

export function blockWorking({ normal, driving, dowelled, bond, friction }: SlidingBlock): {
  formula: string;
  inputs: WorkingInput[];
} {
  return {
    formula: `F = (C + N′ · tan φ${dowelled === 0 ? '' : ' + P'}) / D`,
    inputs: [
      given('C', 'Cohesion over the whole surface', bond, 'forcePerLength'),
      given('N′', 'Effective normal force', Math.max(normal, 0), 'forcePerLength'),
      given('φ', 'Friction angle', atanDegrees(friction), 'angle'),
      ...(dowelled === 0 ? [] : [given('P', 'Passive forces up the joint', dowelled, 'forcePerLength')]),
      given('D', 'Driving force', driving, 'forcePerLength'),
    ],
  };
}

interface ForceRow {
  readonly title: string;
  readonly size: number;
  /** As the dip of an anchor is measured. */
  readonly dip: number;
}

/** Every force with its parts across and along the joint, for a check by hand. */
export function forceTable({ block, slidingDip }: SlidingBlock, { forces, kh }: BlockDefinition): Table {
  const rows: ForceRow[] = [
    { title: 'Weight W', size: block.weight, dip: 90 },
    { title: 'Earthquake kh·W', size: kh * block.weight, dip: 180 },
    { title: 'Water on the plane U', size: block.uplift, dip: -90 - block.dip },
    { title: 'Water in the crack V', size: block.crackThrust, dip: 180 },
    ...sortedEntries(forces).map(([, { force, dip, action }]) => ({
      title: action === 'passive' ? 'Passive force' : 'Active force',
      size: force,
      dip,
    })),
  ].filter(({ size }) => size > 0);
  const angle = ({ dip }: ForceRow): number => (dip + slidingDip) * DEGREE;
  const table = tabulate('forces', 'Forces on the block', rows, [
    textColumn('force', 'Force', ({ title }) => title),
    numberColumn('size', 'Size', 'forcePerLength', 1, ({ size }) => size),
    numberColumn('dip', 'Dip', 'angle', 1, ({ dip }) => dip),
    numberColumn('normal', 'Onto the joint', 'forcePerLength', 1, (row) => row.size * Math.sin(angle(row))),
    numberColumn('driving', 'Down the joint', 'forcePerLength', 1, (row) => -row.size * Math.cos(angle(row))),
  ]);
  return { ...table, isWorking: true };
}
