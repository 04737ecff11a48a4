import { clay, line, type Slope, soil, uniformSlope, withSection } from '../support/slopes.ts';

export function ofPolygon(polygon: number[][], material: object, section: object = {}): Slope {
  return {
    materials: { soil: material },
    section: { regions: { soil: { material: 'soil', polygon } }, ...section },
  };
}

export const table = (...coordinates: number[]) => ({ waterTable: { points: line(...coordinates) } });

/** Griffiths and Lane's first example. */
export const plainSlope = (material: object = soil(20, 10, 20), section: object = {}) =>
  ofPolygon(line(0, 0, 32, 0, 12, 10, 0, 10), material, section);

export const foundedSlope = (material: object = soil(20, 10, 20)) =>
  uniformSlope(line(0, 10, 12, 10, 32, 0, 44, 0), -5, material);

export const steepSlope = (material: object) => uniformSlope(line(0, 10, 10, 10, 20, 0, 28, 0), -4, material);

export function twoClays(lower: number): Slope {
  return {
    materials: { upper: clay(20, 50), lower: clay(20, lower) },
    section: {
      regions: {
        upper: { material: 'upper', polygon: line(0, 10, 20, 10, 40, 0, 0, 0) },
        lower: { material: 'lower', polygon: line(0, 0, 60, 0, 60, -10, 0, -10) },
      },
    },
  };
}

export function thinLayer(su: number): Slope {
  return {
    materials: { clay: clay(20, 50), weak: clay(20, su) },
    section: {
      regions: {
        over: { material: 'clay', polygon: line(8, 10, 20, 10, 40, 0, 52, 0, 48, -4, 36, -4) },
        layer: {
          material: 'weak',
          polygon: line(6, 10, 38, -6, 48, -6, 54, 0, 52, 0, 48, -4, 36, -4, 8, 10),
        },
        under: {
          material: 'clay',
          polygon: line(0, 10, 6, 10, 38, -6, 48, -6, 54, 0, 60, 0, 60, -10, 0, -10),
        },
      },
    },
  };
}

export const DAM = uniformSlope(
  line(0, 0, 33.5, 0, 99.055, 21.3, 106.355, 21.3, 157.9, 0, 191.4, 0),
  -7.3,
  soil(18.2, 13.8, 37),
);

export const FULL_DAM = withSection(DAM, table(0, 17.1, 86.128, 17.1, 157.9, 0, 191.4, 0));

export const pervious = (permeability: number, more: object = {}) =>
  soil(20, 0, 35, { permeability, ...more });

export const rectangularDam = (length: number, tailwater: number) =>
  uniformSlope(line(0, 10, length, 10), 0, pervious(1), table(0, 10, length, tailwater));

/** A level layer under two ponds, with a cut-off between them at x = 0. */
export function sheetPile(
  thickness: number,
  depth: number,
  [upstream, downstream]: number[],
  material: object,
) {
  const reach = 4 * thickness;
  const water = table(-reach, upstream, 0, upstream, 0, downstream, reach, downstream);
  const slope = uniformSlope(line(-reach, 0, reach, 0), -thickness, material, water);
  return [slope, { ends: 'sealed', cutOffs: { pile: { points: line(0, 0, 0, -depth) } } }] as const;
}

/** ACADS problem 5, and the boundaries of its seepage. */
export const EXCAVATION = uniformSlope(
  line(15, 25, 30, 25, 50, 35, 65, 35),
  20,
  soil(20, 11, 28, { permeability: 1e-6 }),
);
export const EXCAVATION_FLOW = {
  ends: 'sealed',
  boundaries: {
    pond: { kind: 'head', points: line(15, 25, 30, 25, 32, 26), level: 26 },
    far: { kind: 'head', points: line(65, 20, 65, 35), level: 32 },
  },
};
