import { basePressure, designColumn, passiveDiagram, strataBetween, thrustOf } from '@berm/ground';
import { evenlySpaced } from '@berm/numerics';
import { type ConcreteRules, type Forces, rectangle } from '@berm/structures';
import type { DesignCase, LoadedWall } from '../forces/loaded-wall.ts';
import type { ReinforcedShape } from '../schema/shape-schema.ts';
import { cantileverForces } from './base.ts';
import { MemberCases, type WallMember } from './wall-member.ts';

const STATIONS = 5;

/**
 * The key takes the passive pressure of the soil that the base presses on, though never more than the whole force
 * along the base. This gives the forces in it at any level.
 */
export function keyForces(wall: LoadedWall): (level: number, designCase: DesignCase) => Forces {
  const [[x, root], [, tip]] = wall.geometry.key!;
  const whole = wall.site.columnAt(x, wall.site.waterInFront);
  const column = {
    ...whole,
    strata: strataBetween(whole, root, tip),
    waterLevel: Math.min(root, whole.waterLevel),
  };
  return (level, { resultant, combination }) => {
    const pressure =
      resultant.eccentricity === undefined
        ? undefined
        : basePressure(resultant.normal, resultant.eccentricity, resultant.width);
    const options = {
      slope: 0,
      wallFriction: 0,
      shaking: { kh: 0, kv: 0 },
      surcharge: pressure ? resultant.normal / pressure.contact : 0,
    };
    const passive = passiveDiagram(designColumn(column, combination.materials), root, tip, options);
    const isInRock = column.strata.some(({ behaviour }) => behaviour === 'rock');
    const diagram = isInRock ? [{ top: root, bottom: tip, atTop: 1e9, atBottom: 1e9, tangent: 0 }] : passive;
    const share = Math.min(1, Math.max(0, resultant.shear) / thrustOf(diagram).horizontal || 0);
    const { horizontal, horizontalMoment } = thrustOf(diagram, level);
    return { axial: 0, moment: share * (horizontal * level - horizontalMoment), shear: share * horizontal };
  };
}

/** Positions run down from its root. */
export function keyMember(
  wall: LoadedWall,
  shape: ReinforcedShape,
  { cover }: ConcreteRules,
): WallMember | undefined {
  const { key } = wall.geometry;
  if (!key) return undefined;
  const [[x, root], [, tip], [back]] = key;
  const forcesAt = keyForces(wall);
  const cases = new MemberCases(wall);
  const stations = evenlySpaced(root, tip, STATIONS).map((level) =>
    cases.station(root - level, 'Key', rectangle(1, back - x), (designCase) => forcesAt(level, designCase)),
  );
  const embedded = shape.baseThickness - cover;
  return {
    names: {
      id: 'key',
      title: 'Key',
      position: 'Depth below the base',
      faces: { positive: 'front', negative: 'back' },
    },
    member: {
      length: root - tip,
      width: 1,
      form: 'slab',
      stations,
      ...cases.titles,
      runOn: [embedded + keyLeg(wall, cover), back - x - 2 * cover],
      isSymmetric: true,
    },
    own: { positive: shape.bars.others.key },
  };
}

/** How far the key's bars can turn along the top of the base. */
export function keyLeg({ geometry: { key, toe, heel } }: LoadedWall, cover: number): number {
  return Math.max(key![0][0] - toe[0], heel[0] - key![3][0], key![3][0] - key![0][0] - 2 * cover);
}

/** Positions run out from the stem. */
export function shelfMember(
  wall: LoadedWall,
  shape: ReinforcedShape,
  { cover }: ConcreteRules,
): WallMember | undefined {
  const { shelf, stem } = wall.geometry;
  if (!shelf) return undefined;
  const thickness = shelf.top - shelf.bottom;
  const cases = new MemberCases(wall);
  const stations = evenlySpaced(shelf.root, shelf.tip, STATIONS).map((x) => {
    const body = wall.bodies.shelfBeyond(x);
    return cases.station(x - shelf.root, 'Shelf', rectangle(1, thickness), (designCase) => ({
      axial: 0,
      ...cantileverForces(wall, body, designCase, x),
    }));
  });
  const intoStem = shelf.root - stem!.frontAt(shelf.top) - cover + (shelf.top - stem!.foot);
  return {
    names: {
      id: 'shelf',
      title: 'Shelf',
      position: 'Distance from the stem',
      faces: { positive: 'bottom', negative: 'top' },
    },
    member: {
      length: shelf.tip - shelf.root,
      width: 1,
      form: 'slab',
      stations,
      ...cases.titles,
      runOn: [intoStem, thickness - 2 * cover],
      poorBond: 'negative',
    },
    own: { negative: shape.bars.others.shelfTop },
  };
}
