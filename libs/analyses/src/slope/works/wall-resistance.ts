import type { SlopeCombination } from '@berm/codes';
import {
  cellAt,
  type CompiledSection,
  heightOf,
  isImpenetrable,
  JOIN_DISTANCE,
  keyCorners,
  type SoilProbe,
  stripAt,
  valueOn,
  type WorkOf,
} from '@berm/ground';
import { tanDegrees } from '@berm/numerics';
import { givenDiagram, least, type Resistance, type ResistanceAt } from './resistance.ts';

type Wall = WorkOf<'wall' | 'gabions'>;

const PIECES_PER_STRIP = 8;
/** Of Gauss's two-point rule, on a piece of unit width. */
const GAUSS_POINTS = [0.5 - 0.5 / Math.sqrt(3), 0.5 + 0.5 / Math.sqrt(3)];

/** A level plane on which a wall could slide, or about whose front edge it could overturn. */
interface Bed {
  readonly height: number;
  readonly sliding: number;
  readonly moment: number;
  /** All that stands on it, which an earthquake shakes, and the height of its centroid above the base. */
  readonly weight: number;
  readonly centroid: number;
}

/**
 * The thrust that a wall can hold, acting a third of the way up from the slip to its top: the least for sliding and
 * overturning on its base, and on each joint below the slip, and for bending of its stem. The wall faces −x.
 */
export function wallResistance(wall: Wall, probe: SoilProbe, combination: SlopeCombination): ResistanceAt {
  const height = heightOf(wall);
  const beds = bedsOf(wall, probe, combination);
  const { force: tie = 0, depth: tieDepth = 0 } = wall.anchor ?? {};
  const computed: ResistanceAt = (depth) => {
    const thrustHeight = height - (2 / 3) * depth;
    // The slices add the inertia of what is above the slip to the thrust. The rest of a bed's is counted here.
    const inThrust = ({ height: level, weight }: Omit<Bed, 'sliding'>): number =>
      combination.kh * weight * Math.min(1, depth / (height - level));
    const against = (bed: Omit<Bed, 'sliding'>): number => {
      const { height: level, moment, weight, centroid } = bed;
      if (thrustHeight <= level) return Infinity;
      const shaken = combination.kh * weight * (centroid - level);
      const tied = tie * Math.max(0, height - tieDepth - level);
      return Math.max(0, (moment + tied - shaken) / (thrustHeight - level) + inThrust(bed));
    };
    const along = (bed: Bed): number => {
      const tied = height - tieDepth > bed.height ? tie : 0;
      return Math.max(0, bed.sliding + tied - combination.kh * bed.weight + inThrust(bed));
    };
    const onBeds = beds
      .filter((bed) => bed.height <= height - depth + JOIN_DISTANCE)
      .flatMap((bed): Resistance[] => [
        { force: along(bed), limit: bed.height > 0 ? 'joint' : 'sliding' },
        { force: against(bed), limit: bed.height > 0 ? 'joint' : 'overturning' },
      ]);
    if (wall.kind === 'gabions' || wall.stemMoment === undefined) return least(...onBeds);
    const stem = {
      height: wall.baseThickness,
      moment: wall.stemMoment,
      weight: wall.unitWeight * wall.stemThickness * wall.stemHeight,
      centroid: height - wall.stemHeight / 2,
    };
    return least(...onBeds, { force: against(stem), limit: 'stem' });
  };
  return wall.resistance.model === 'given' ? givenDiagram(wall.resistance, height, computed) : computed;
}

function bedsOf(wall: Wall, probe: SoilProbe, { materials, soilWeight, kv }: SlopeCombination): Bed[] {
  const { section } = probe;
  const [toe, base] = section.frame.local(wall.toe);
  const back =
    toe + (wall.kind === 'gabions' ? wall.baseWidth : wall.toeWidth + wall.stemThickness + wall.heelWidth);
  const fill = section.materialIds.indexOf(wall.backfill);
  const [, keyBack, keyFront] = keyCorners(wall);
  /** The key adds no strength: the base bears there as on the ground under the key. */
  const bearsOn = (x: number, level: number): number =>
    keyBack && keyFront && x > toe + keyFront[0] && x < toe + keyBack[0] ? level + keyBack[1] : level;

  /** `strengthOf` is asked once the probe is at the point. */
  const bed = (height: number, front: number, strengthOf: (stress: number) => number): Bed => {
    const level = base + height;
    let [sliding, moment, weight, weightMoment] = [0, 0, 0, 0];
    for (
      let strip = stripAt(section, front + 1e-6);
      strip < section.stripCount && section.x[strip]! < back;
      strip++
    ) {
      const left = Math.max(front, section.x[strip]!);
      const width = (Math.min(back, section.x[strip + 1]!) - left) / PIECES_PER_STRIP;
      for (let point = 0; point < 2 * PIECES_PER_STRIP; point++) {
        const x = left + width * ((point >> 1) + GAUSS_POINTS[point % 2]!);
        const cell = cellAt(section, strip, x, level - JOIN_DISTANCE);
        const under = cellAt(section, strip, x, bearsOn(x, level) - JOIN_DISTANCE);
        if (cell < 0 || under < 0) continue;
        // Bedrock has no strength of its own to give a base, and the backfill's stands in.
        probe.moveTo(
          cell,
          x,
          level,
          0,
          isImpenetrable(probe.lawOf(under)) ? fill : section.cells.material[under],
        );
        const stress = soilWeight.favourable * Math.max(0, probe.base.verticalStress + kv * probe.soilStress);
        sliding += (strengthOf(stress) * width) / 2;
        moment += (stress * (x - front) * width) / 2;
        weight += (probe.soilStress * width) / 2;
        weightMoment += (columnMoment(section, cell, x, level) * width) / 2;
      }
    }
    return { height, sliding, moment, weight, centroid: weight > 0 ? weightMoment / weight - base : height };
  };
  const onGround = bed(0, toe, (stress) => {
    probe.readStrength(stress);
    return wall.baseFriction * (probe.cohesion + stress * probe.friction);
  });
  if (wall.kind === 'wall') return [onGround];
  const friction = tanDegrees(wall.jointFriction) / materials.friction;
  const joints = Array.from({ length: wall.courses - 1 }, (_, below) =>
    bed((below + 1) * wall.courseHeight, toe + (below + 1) * wall.setback, (stress) => stress * friction),
  );
  return [onGround, ...joints];
}

/** The weight of the column over a point of a cell, times the level of its centroid. */
function columnMoment({ cells, x: starts }: CompiledSection, cell: number, x: number, y: number): number {
  const dx = x - starts[cells.strip[cell]!]!;
  return (
    valueOn(cells.moment, cell, dx) +
    cells.momentCurvature[cell]! * dx * dx -
    (cells.unitWeight[cell]! * y * y) / 2
  );
}
