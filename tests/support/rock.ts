import { soil, solveFile, valuesOf } from './slopes.ts';

/* One foot, pound per square foot, pound per cubic foot, pound and pound per foot, in the model's units. */
export const FT = 0.3048;
export const PSF = 0.04788026;
export const PCF = PSF / FT;
export const LB = PSF * FT * FT;
export const LB_FT = PSF * FT;

export const feet = (points: number[][]) => points.map((point) => point.map((length) => length * FT));

/** A project whose analysis `main` stands in `rock`. `joints` holds the cohesion and friction angle of other materials. */
export function rockProject(
  unitWeight: number,
  joints: Record<string, number[]>,
  main: object,
  waterUnitWeight = 9.81,
): any {
  const others = Object.entries(joints).map(([id, [cohesion, angle]]) => [id, soil(1, cohesion, angle)]);
  const materials = { rock: soil(unitWeight, 0, 45), ...Object.fromEntries(others) };
  return { format: 1, waterUnitWeight, materials, analyses: { main: { rock: 'rock', ...main } } };
}

/** The same, with the weight in pcf and the cohesions in psf. */
export function usProject(unitWeight: number, joints: Record<string, number[]>, main: object, water = 62.4) {
  const converted = Object.entries(joints).map(([id, [cohesion, angle]]) => [id, [cohesion * PSF, angle]]);
  return rockProject(unitWeight * PCF, Object.fromEntries(converted), main, water * PCF);
}

export function withMain(file: any, changes: object) {
  return { ...file, analyses: { ...file.analyses, main: { ...file.analyses.main, ...changes } } };
}

export const mainValues = (file: any, changes: object = {}) => valuesOf(solveFile(withMain(file, changes)));
export const mainFactor = (file: any, changes: object = {}) => mainValues(file, changes).factorOfSafety;

export const plane = (height: number, faceDip: number, dip: number, more: object = {}) => ({
  kind: 'rock-plane',
  height,
  faceDip,
  joint: { dip, material: 'joint' },
  ...more,
});

export const oriented = (dip: number, dipDirection: number) => ({ dip, dipDirection });

export const wedge = (height: number, face: number[], a: number[], b: number[], more: object = {}) => ({
  kind: 'rock-wedge',
  height,
  face: oriented(face[0], face[1]),
  jointA: { ...oriented(a[0], a[1]), material: 'a' },
  jointB: { ...oriented(b[0], b[1]), material: 'b' },
  ...more,
});

export const blocks = (
  height: number,
  faceDip: number,
  [back, base, divider]: number[],
  junction: object,
  more: object = {},
) => ({
  kind: 'rock-blocks',
  height,
  faceDip,
  back: { dip: back, material: 'back' },
  base: { dip: base, material: 'base' },
  divider: { angle: divider, material: 'divider' },
  junction,
  ...more,
});

export const crackAt = (distance: number, more: object = {}) => ({
  crack: { kind: 'distance', distance, ...more },
});
export const crackWater = (depth: number) => ({ water: { kind: 'crack-depth', depth } });
export const anchored = (force: number, dip: number, action = 'active') => ({
  forces: { anchor: { force, dip, action } },
});

/* The sample problems of the Pit Slope Manual. */

export const MANUAL_PLANE = usProject(
  165,
  { joint: [3500, 25] },
  plane(200 * FT, 70, 30, { ...crackAt(100 * FT), ...crackWater(60 * FT) }),
);

export const MANUAL_STEPS = usProject(
  160,
  { joint: [2000, 30] },
  {
    kind: 'rock-steps',
    height: 300 * FT,
    faceDip: 60,
    joint: { material: 'joint' },
    path: {
      kind: 'given',
      meanDip: 45.979,
      jointDip: 40,
      slidingLength: 357.914 * FT,
      openingLength: 72.62 * FT,
    },
    water: {
      kind: 'line',
      line: feet([
        [0, 0],
        [75, 100],
        [225, 200],
        [400, 250],
      ]),
    },
  },
);

export const manualBlocks = (dividerFriction: number) =>
  usProject(
    160,
    { back: [500, 35], base: [1000, 37], divider: [200, dividerFriction] },
    blocks(
      100 * FT,
      60,
      [60, 30, 143.0233],
      { kind: 'by-back', backExit: 115 * FT },
      {
        water: {
          line: feet([
            [0, 0],
            [105, 80],
          ]),
        },
      },
    ),
  );

export const MANUAL_WEDGE = usProject(
  160,
  { a: [2500, 25], b: [1000, 32] },
  wedge(250 * FT, [50, 0], [44.0573, 320], [40, 50], {
    crack: { kind: 'share', share: 1 - 0.71377 },
    water: { kind: 'crack', fill: 1 },
  }),
);
