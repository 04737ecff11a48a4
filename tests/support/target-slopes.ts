import { GENERIC_PRODUCTS } from '@berm/ground';
import { clay, line, projectOf, type Slope, soil, uniformSlope } from './slopes.ts';

function toTarget(slope: Slope, products: object, analysis: object = {}): any {
  return { ...projectOf(slope, { requiredFactor: 1.3, ...analysis }), products };
}

const GRIDS = GENERIC_PRODUCTS.Geogrids;
const STEEP = line(-25, 0, 0, 0, 4, 8, 40, 8);

const LAYERED: Slope = {
  materials: { upper: soil(19, 6, 28), lower: soil(20, 9, 30) },
  section: {
    regions: {
      upper: { material: 'upper', polygon: line(2, 5, 4, 10, 45, 12, 45, 6) },
      lower: { material: 'lower', polygon: line(-25, 0, 0, 0, 2, 5, 45, 6, 45, -12, -25, -12) },
    },
    waterTable: { points: line(-25, -1, 0, -0.5, 12, 3, 45, 4) },
    loads: { road: { kind: 'strip', from: 7, to: 20, pressure: 15 } },
  },
};

/** Sections that fail without reinforcement, each with a library and a target. */
export const TARGET_SLOPES: Record<string, any> = {
  'geogrids in a cohesive fill': toTarget(uniformSlope(STEEP, -12, soil(19, 5, 30)), GRIDS),
  'geogrids in sand': toTarget(uniformSlope(STEEP, -12, soil(19, 0, 34)), GRIDS),
  'nails in layers, with water and a load': toTarget(LAYERED, GENERIC_PRODUCTS['Soil nails'], {
    requiredFactor: 1.4,
  }),
  'both faces of an embankment, to Eurocode 7': toTarget(
    uniformSlope(line(-25, 0, 0, 0, 4, 6, 24, 6, 27, 0, 50, 0), -10, soil(19, 4, 32)),
    GRIDS,
    { requiredFactor: undefined, method: 'bishop', designCode: { kind: 'eurocode-7', approach: 'DA1' } },
  ),
};

/** It fails through soft clay, far below any layer. */
export const ON_SOFT_CLAY = toTarget(
  {
    materials: { fill: soil(20, 5, 32), clay: clay(16, 12) },
    section: {
      regions: {
        fill: { material: 'fill', polygon: line(0, 0, 4, 6, 60, 6, 60, 0) },
        clay: { material: 'clay', polygon: line(-40, 0, 60, 0, 60, -20, -40, -20) },
      },
    },
  },
  GRIDS,
);
