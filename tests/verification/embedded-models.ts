import { type Embedded, inOrder, LIMIT, ofStiffness, SAND, springs, tie } from '../support/embedded.ts';
import { soil } from '../support/slopes.ts';
import { strip } from '../support/walls.ts';

export const BLUM_WALL: Embedded = { layers: [[SAND]], analysis: { excavation: 5, method: LIMIT } };

export const FREE_EARTH_WALL: Embedded = {
  layers: [[SAND]],
  analysis: { excavation: 8, method: LIMIT, supports: { a: tie(1.5) } },
};

export const CANTILEVER: Embedded = {
  layers: [[SAND]],
  analysis: { excavation: 4, length: 10, wall: ofStiffness(1e5), method: springs(20_000) },
};

export const ANCHORED_WALL: Embedded = {
  layers: [[SAND]],
  analysis: {
    ...CANTILEVER.analysis,
    excavation: 7,
    length: 12,
    supports: { a: tie(1.5, { stiffness: 5000, prestress: 100 }) },
  },
};

const prop = (depth: number) => ({ kind: 'prop', depth, stiffness: 50_000 });
const given = (modulus: number) => ({ kind: 'given', modulus });

export const PROPPED_WALL: Embedded = {
  layers: [[soil(18, 0, 30, { saturatedUnitWeight: 20 }), 4], [soil(19, 5, 34, { saturatedUnitWeight: 21 })]],
  water: 3,
  section: { loads: { q: strip(10) } },
  analysis: {
    excavation: 9,
    length: 16,
    wall: ofStiffness(5.4e5),
    soils: {
      upper: { material: 'soil-0', springs: given(15_000) },
      lower: { material: 'soil-1', springs: given(40_000), atRest: 0.45 },
    },
    supports: { p1: prop(1.5), p2: prop(5) },
    stages: inOrder(
      { dig: 2 },
      { install: ['p1'], dig: 5.5 },
      { install: ['p2'], toFloor: true },
      { remove: ['p1'] },
    ),
  },
};

/** A beam in linear springs, with no dig and so no earth pressure. */
export const HETENYI_BEAM: Embedded = {
  layers: [[SAND]],
  analysis: {
    excavation: 0,
    length: 20,
    wall: ofStiffness(1e5),
    method: springs(20_000, { model: 'linear' }),
    loads: { head: { kind: 'force', outward: 100 } },
  },
};
