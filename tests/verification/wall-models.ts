import { line, soil } from '../support/slopes.ts';
import { REACH, rising, strip, type Wall } from '../support/walls.ts';

const LIVE = { loadCases: { live: { kind: 'variable', psi2: 0 } } };

/** A plain block whose back is the plane that is pushed. */
export function block(
  height: number,
  layers: Wall['layers'],
  analysis: object = {},
  more: Partial<Wall> = {},
): Wall {
  const wall = { kind: 'gravity', height, topWidth: height };
  return { height, layers, analysis: { wall, ...analysis }, ...more };
}

/** A cantilever 6 m high that weighs 384 kN/m with soil of 19 kN/m³ on its heel. */
export function tWall(layers: Wall['layers']): Wall {
  const wall = { kind: 'cantilever', height: 6, topWidth: 0.5, toe: 1, heel: 2.5, baseThickness: 0.6 };
  return { height: 6, front: 0.8, layers, analysis: { wall } };
}

/** JRC report 85029, annex A.4. Its surcharge pushes, but does not rest on the heel. */
export const JRC_WALL: Wall = {
  height: 6.8,
  front: 0.8,
  layers: [[soil(19, 0, 32.5)]],
  behind: rising(20),
  section: { loads: { live: strip(5, 2.25, REACH, 'live') } },
  project: { ...LIVE, designCode: { kind: 'eurocode-7', approach: 'DA2' } },
  analysis: {
    wall: { kind: 'cantilever', height: 6.8, topWidth: 0.7, toe: 0.95, heel: 2.25, baseThickness: 0.8 },
    theory: 'rankine',
    foundation: { friction: 30, overturning: 'net' },
  },
};

/** Das's cantilever. The fill lies on the base, and the stronger soil is under it and in front, but not on the toe. */
export const DAS_WALL: Wall = {
  height: 6.7,
  front: 1.5,
  layers: [[soil(18, 0, 30)], [soil(19, 40, 20)]],
  section: {
    regions: {
      fill: { material: 'soil-0', polygon: line(0, 0, 0, 0.7, 0, 6.7, 60, 6.7 + rising(10)[0][1], 60, 0) },
      under: {
        material: 'soil-1',
        polygon: line(-60, 1.5, -1.4, 1.5, -1.4, 0.7, 0, 0.7, 0, 0, 60, 0, 60, -30, -60, -30),
      },
    },
  },
  analysis: {
    wall: {
      kind: 'cantilever',
      height: 6.7,
      topWidth: 0.5,
      frontBatter: 0.2,
      toe: 0.7,
      heel: 2.6,
      baseThickness: 0.7,
      unitWeight: 23.58,
    },
    theory: 'rankine',
    foundation: { friction: 40 / 3, adhesion: 80 / 3 },
    front: { passiveShare: 1 },
  },
};

export const GRAVITY_WALL: Wall = {
  height: 4,
  layers: [[soil(18, 0, 30, { saturatedUnitWeight: 20, wallFriction: 20 })]],
  analysis: { wall: { kind: 'gravity', height: 4, topWidth: 0.8, frontBatter: 1.6 } },
};

/** A 4.5 m cantilever with a variable surcharge, under global factors until it is given a code. */
export const SMALL_CANTILEVER: Wall = {
  height: 4.5,
  front: 1,
  layers: [[soil(19, 0, 32, { wallFriction: 0 })]],
  section: { loads: { live: strip(10, 0, REACH, 'live') } },
  project: LIVE,
  analysis: {
    wall: { kind: 'cantilever', height: 4.5, topWidth: 0.4, toe: 0.8, heel: 2, baseThickness: 0.5 },
  },
};

/** The same with 1 m of ground beside its toe, but none on it. */
export const BARE_TOED_CANTILEVER: Wall = {
  ...SMALL_CANTILEVER,
  section: {
    ...SMALL_CANTILEVER.section,
    regions: {
      ground: {
        material: 'soil-0',
        polygon: line(-60, 1, -1.2, 1, -1.2, 0.5, 0, 0.5, 0, 4.5, 60, 4.5, 60, -30, -60, -30),
      },
    },
  },
};

export const GABION_WALL: Wall = {
  height: 3,
  layers: [[soil(18, 0, 30, { wallFriction: 0 }), 0], [soil(18, 0, 35)]],
  section: { loads: { live: strip(10) } },
  analysis: {
    wall: {
      kind: 'gabion',
      stoneWeight: 25,
      porosity: 0.3,
      courses: [1, 1.5, 2].map((width) => [1, width, 0]),
    },
  },
};
