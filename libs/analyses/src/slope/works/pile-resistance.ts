import { bromsInClay, bromsInSand, type StabilisingRow } from '@berm/ground';
import { atanDegrees } from '@berm/numerics';
import { embeddedResistance } from './embedded-row.ts';
import { itoMatsuiLoad } from './ito-matsui.ts';
import { flowPressure, netWallPressure, type PileSoil } from './pile-soil.ts';
import { plasticMoment, shearArea } from './plastic-moment.ts';
import { givenDiagram, least, type Resistance, type ResistanceAt, sampled } from './resistance.ts';

/** The soil that decides Broms's load lies within this many diameters below the slip. */
const BROMS_REACH = 8;

/**
 * A row's resistance against the depth of the slip. No computed one exceeds what the moving soil can press on
 * it, or what the ground below can hold. For arching it is the most that the row can take.
 */
export function pileResistance(row: StabilisingRow, soil: readonly PileSoil[]): ResistanceAt {
  const { resistance, length, diameter, spacing, crossSection } = row;
  const pieceLength = length / soil.length;
  const yieldMoment = crossSection ? plasticMoment(crossSection, diameter) : Infinity;
  const total = (pieces: readonly PileSoil[], loadOf: (soil: PileSoil) => number): number =>
    (pieces.reduce((sum, piece) => sum + loadOf(piece), 0) * pieceLength) / spacing;
  const flowLoad = (piece: PileSoil): number => diameter * flowPressure(piece, piece.effectiveStress);

  const embedded = (depth: number, moving: readonly PileSoil[], fixed: readonly PileSoil[]): Resistance => {
    // The soil above the slip may slide away downhill, so its weight is not relied on.
    const overburden = Math.max(
      0,
      (fixed[0]?.effectiveStress ?? 0) - ((fixed[0]?.effectiveWeight ?? 0) * pieceLength) / 2,
    );
    const reactions = fixed.map((piece) => {
      const stress = Math.max(0, piece.effectiveStress - overburden);
      return (
        pieceLength *
        Math.min(netWallPressure(piece, stress), (flowPressure(piece, stress) * diameter) / spacing)
      );
    });
    const anchor =
      row.anchor && row.anchor.depth < depth
        ? { force: row.anchor.force, height: depth - row.anchor.depth }
        : undefined;
    const loadedLength = moving.filter(({ isGround }) => isGround).length * pieceLength;
    return embeddedResistance({
      reactions,
      pieceLength,
      loadedLength,
      plasticMoment: yieldMoment / spacing,
      anchor,
    });
  };

  const diagram = (model: StabilisingRow['resistance']['model']): ResistanceAt =>
    sampled(length, (depth) => {
      const first = Math.round(depth / pieceLength);
      const [moving, fixed] = [soil.slice(0, first), soil.slice(first)];
      const flow: Resistance = { force: total(moving, flowLoad), limit: 'flow' };
      if (model === 'broms') return least(flow, bromsResistance(row, fixed, pieceLength, yieldMoment));
      if (resistance.model === 'shear') {
        const shear = (resistance.stress * shearArea(crossSection, diameter)) / spacing;
        return least({ force: shear, limit: 'shear' }, flow, {
          force: total(fixed, flowLoad),
          limit: 'embedment',
        });
      }
      const held = embedded(depth, moving, fixed);
      if (model === 'arching') return held;
      if (model !== 'ito-matsui') return least(flow, held);
      const squeezed = total(moving, (piece) =>
        itoMatsuiLoad(piece, piece.friction > 0 ? piece.effectiveStress : piece.totalStress, row),
      );
      return least({ force: squeezed, limit: 'squeezing' }, held);
    });
  return resistance.model === 'given'
    ? givenDiagram(resistance, length, diagram('computed'))
    : diagram(resistance.model);
}

/** Broms's formulas are for one soil, so the weakest near the slip stands for all. Cohesion counts only with no friction. */
function bromsResistance(
  { diameter, spacing }: StabilisingRow,
  fixed: readonly PileSoil[],
  pieceLength: number,
  yieldMoment: number,
): Resistance {
  const buried = fixed.filter(({ isGround }) => isGround);
  const pile = { diameter, length: buried.length * pieceLength, yieldMoment };
  const near = buried.slice(0, Math.ceil((BROMS_REACH * diameter) / pieceLength));
  const distinct = near.filter(
    (soil, i) =>
      i === 0 ||
      (['cohesion', 'friction', 'effectiveWeight'] as const).some((key) => soil[key] < near[i - 1]![key]),
  );
  const found = distinct.map(({ cohesion, friction, effectiveWeight }): Resistance => {
    if (friction > 0 && effectiveWeight === 0) return { force: 0, limit: 'embedment' };
    const { short, intermediate, long } =
      friction > 0 ? bromsInSand(pile, atanDegrees(friction), effectiveWeight) : bromsInClay(pile, cohesion);
    const load = Math.min(short, intermediate, long);
    return { force: load / spacing, limit: load === long ? 'bending' : 'embedment' };
  });
  return found.length > 0 ? least(...found) : { force: 0, limit: 'embedment' };
}
