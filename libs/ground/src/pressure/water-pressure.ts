import { hydrodynamicThrust } from '@berm/codes';
import type { Column } from '../column/strata.ts';
import { porePressure } from '../column/stresses.ts';
import type { Pressures } from './earth-pressure.ts';
import { differentiate, type Piece, withoutTension } from './pressure-diagram.ts';

const WESTERGAARD_STEPS = 16;

/**
 * Water on a plane, normal to it. An undrained soil's total stress holds its water already, so there the water only
 * makes up what the soil falls short of it, as it would by entering the gap.
 */
export function waterDiagram(
  column: Column,
  { strata }: Pressures,
  tanBack: number,
  isCrackFlooded: boolean,
): Piece[] {
  const surface = column.strata[0]?.top ?? 0;
  let isInCrack = isCrackFlooded;
  return strata.flatMap(({ stratum, pieces }) => {
    const whole = { top: stratum.top, bottom: stratum.bottom, atTop: 0, atBottom: 0 };
    const isTotal = stratum.behaviour === 'undrained';
    return ((isInCrack || isTotal) && pieces.length > 0 ? pieces : [whole]).flatMap(
      ({ top, bottom, atTop, atBottom }) => {
        isInCrack &&= stratum.behaviour !== 'rock' && atTop + atBottom < 1e-6;
        const at = (level: number, soil: number): number =>
          (isInCrack ? column.waterUnitWeight * (surface - level) : porePressure(column, stratum, level)) -
          (isTotal ? soil : 0);
        const piece = {
          top,
          bottom,
          atTop: at(top, atTop),
          atBottom: at(bottom, atBottom),
          tangent: tanBack,
        };
        return withoutTension(piece).filter((part) => part.atTop + part.atBottom > 0);
      },
    );
  });
}

/** Westergaard's pressure ⅞ kh γw √(h z) of water that is free between its level and `bed`, on a part of that depth. */
export function hydrodynamicDiagram(
  kh: number,
  { waterLevel, waterUnitWeight }: Column,
  bed: number,
  top = waterLevel,
  bottom = bed,
): Piece[] {
  const depth = waterLevel - bed;
  if (kh === 0 || depth <= 0 || top <= bottom) return [];
  const { thrust } = hydrodynamicThrust(kh, waterUnitWeight, depth);
  const thrustAbove = (level: number): number => thrust * (Math.max(0, waterLevel - level) / depth) ** 1.5;
  return differentiate(thrustAbove, top, bottom, WESTERGAARD_STEPS, 0);
}

/** The same in the pervious strata of a column (EN 1998-5 E.7). */
export function poreWaterShaking(kh: number, column: Column): Piece[] {
  const bed = column.strata.at(-1)?.bottom ?? 0;
  return column.strata
    .filter(({ isSubmerged, isPervious, behaviour }) => isSubmerged && isPervious && behaviour === 'drained')
    .flatMap(({ top, bottom }) => hydrodynamicDiagram(kh, column, bed, top, bottom));
}
