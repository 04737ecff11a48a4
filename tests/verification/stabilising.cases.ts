import {
  clay,
  line,
  polyline,
  rowsOf,
  soil,
  solve,
  solveFile,
  uniformSlope,
  valuesOf,
} from '../support/slopes.ts';
import {
  FOOTING_WALL,
  givenRow,
  KINKED_SLIP,
  KINKED_SLOPE,
  pileRow,
  trenchFile,
  withWorks,
} from '../support/works.ts';
import { factorAnywhere, solveAnywhere } from './anywhere.ts';
import { type VerificationCase, within, withinPercent } from './verification-case.ts';

const SEPARATELY = 'The method’s equations, computed separately';

/** The row of the works' table for piles of 0.8 m at 2 m centres, which a slip crosses at a depth under level ground. */
function crossedAt(depth: number, material: object, row: object) {
  const slope = uniformSlope(line(-40, -20, 0, 0, 60, 0), -70, material);
  const piles = pileRow(10, 0, { length: 50, diameter: 0.8, spacing: 2, ...row });
  const surface = polyline(-30, -15, 10, -depth, 30, 0);
  return rowsOf(solveAnywhere(withWorks(slope, { piles }), { surface, method: 'janbu' }), 'works')[0];
}

export const stabilisingCases: VerificationCase[] = [
  {
    id: 'SX-06',
    title: 'A work as base shear, and as a force between slices',
    source: 'The rules of the Aztec STAP manual, computed separately',
    basis: 'independently computed',
    rows: () =>
      [
        [150, 1.294, 314.6, 1.4, 164.6, 1.335],
        [50, 1.168, 271.5, 1.249, 221.5, 1.105],
      ].flatMap(([force, baseShear, above, upslope, below, downslope]) => {
        const slope = withWorks(KINKED_SLOPE, { piles: givenRow(22, 6, force) });
        const analysis = { method: 'janbu', surface: KINKED_SLIP };
        const result = solveAnywhere(slope, { ...analysis, works: { mode: 'interslice', target: 1.4 } });
        const [parts] = rowsOf(result, 'work-parts');
        const label = `R ${force}`;
        return [
          within(`${label}: F without it`, 1.105, parts.factorWithout, 0.005),
          withinPercent(`${label}: thrust without it (kN/m)`, 221.5, parts.thrustWithout, 1),
          within(`${label}: F with it as base shear`, baseShear, factorAnywhere(slope, analysis), 0.005),
          withinPercent(`${label}: thrust upslope (kN/m)`, above, parts.thrustUpslope, 1),
          within(`${label}: F upslope`, upslope, result.values.factorUpslope, 0.005),
          withinPercent(`${label}: thrust downslope (kN/m)`, below, parts.thrustDownslope, 1),
          within(`${label}: F downslope, which governs`, downslope, result.values.factorOfSafety, 0.005),
        ];
      }),
  },
  {
    id: 'SX-07',
    title: 'Piles that the soil arches on, by Zeng and Liang',
    source: SEPARATELY,
    basis: 'independently computed',
    rows() {
      const piles = pileRow(22, 6, { resistance: { model: 'arching', passingShare: 0.4 } });
      const result = solveAnywhere(withWorks(KINKED_SLOPE, { piles }), {
        method: 'zeng-liang',
        surface: KINKED_SLIP,
      });
      const [row] = rowsOf(result, 'works');
      return [
        withinPercent('F', 1.568, result.values.factorOfSafety, 0.5),
        withinPercent('Thrust arriving (kN/m)', 284.1, row.arriving, 0.5),
        withinPercent('On one pile (kN)', 340.9, row.perPile, 0.5),
      ];
    },
  },
  {
    id: 'SX-08',
    title: 'Ito and Matsui’s load on a row of piles',
    source: 'Ito and Matsui (1975), computed separately. The load grows in a straight line with depth',
    basis: 'independently computed',
    rows() {
      const row = {
        resistance: { model: 'ito-matsui' },
        crossSection: { kind: 'given', plasticMoment: 1e5 },
      };
      const perPile = (depth: number, material: object) => 2 * crossedAt(depth, material, row).resistance;
      const loadAt = (depth: number, material: object) =>
        perPile(depth + 0.5, material) - perPile(depth - 0.5, material);
      const frictional = soil(18, 10, 20);
      return [
        withinPercent(
          'c 10, φ 20°: load at the surface (kN/m)',
          39.17,
          2 * loadAt(2.5, frictional) - loadAt(5, frictional),
          0.2,
        ),
        withinPercent('Load at 5 m (kN/m)', 239.48, loadAt(5, frictional), 0.2),
        withinPercent('On one pile, down to 5 m (kN)', 696.6, perPile(5, frictional), 0.2),
        withinPercent('Per metre of slope (kN/m)', 348.3, crossedAt(5, frictional, row).resistance, 0.2),
        withinPercent('su 30: load at 5 m (kN/m)', 132.52, loadAt(5, clay(18, 30)), 0.2),
      ];
    },
  },
  {
    id: 'SX-09',
    title: 'Plastic moments of piles, and Broms’s long pile',
    source: 'Rigid-plastic sections; Broms (1964)',
    basis: 'closed form',
    rows() {
      const momentOf = (crossSection: object) => crossedAt(5, clay(18, 50), { crossSection }).plasticMoment;
      const tube = { kind: 'tube', diameter: 0.1683, thickness: 0.01, steelStrength: 338e3 };
      const concrete = {
        kind: 'concrete',
        bars: 16,
        barDiameter: 0.02,
        cover: 0.06,
        concreteStrength: 14170,
        steelStrength: 391.3e3,
      };
      const broms = (material: object) =>
        2 *
        crossedAt(5, material, {
          resistance: { model: 'broms' },
          crossSection: { kind: 'given', plasticMoment: 600 },
        }).resistance;
      return [
        withinPercent('Tube (kN·m)', 84.81, momentOf(tube), 0.5),
        withinPercent('Concrete (kN·m)', 599, momentOf(concrete), 0.5),
        withinPercent('In clay (kN)', 593, broms(clay(18, 50)), 0.5),
        withinPercent('In sand (kN)', 594.3, broms(soil(18, 0, 30)), 0.5),
      ];
    },
  },
  {
    id: 'PILE-ROW',
    title: 'The computed diagram of a continuous row in clay',
    source:
      'A rigid strip under a net pressure q = 4 su. With the thrust T at e above the slip and L below it, T = q(√((2e + L)² + L²) − 2e − L) when the ground fails, and T = q(√(e² + 2My/q) − e) when the strip does',
    basis: 'closed form',
    rows() {
      const [q, e, embedded] = [4 * 40, 6 / 3, 4];
      const row = (plasticMoment: number, more = {}) =>
        crossedAt(6, clay(18, 40), {
          length: 10,
          diameter: 1,
          spacing: 1,
          crossSection: { kind: 'given', plasticMoment },
          ...more,
        }).resistance;
      const turning = q * (Math.hypot(2 * e + embedded, embedded) - 2 * e - embedded);
      const freeEarth = (q * embedded * (6 + embedded / 2)) / (6 - e);
      return [
        withinPercent('The ground fails (kN/m)', turning, row(1e5), 0.2),
        withinPercent('The strip fails (kN/m)', q * (Math.sqrt(e * e + 600 / q) - e), row(300), 0.2),
        withinPercent(
          'Anchored at its head, by free earth support (kN/m)',
          freeEarth,
          row(1e5, { anchor: { force: 5000 } }),
          0.2,
        ),
      ];
    },
  },
  {
    id: 'SX-10',
    title: 'The resistance of a wall on a footing',
    source: 'Statics of the wall, computed separately',
    basis: 'independently computed',
    rows() {
      const slope = withWorks(
        uniformSlope(line(-10, 0.5, 1.5, 0.5, 1.5, 3.5, 20, 3.5), -5, soil(18, 0, 30)),
        { wall: FOOTING_WALL },
      );
      const at = (level: number) =>
        rowsOf(
          solveAnywhere(slope, {
            method: 'janbu',
            surface: polyline(1.2, level, 1.5, level, 6.5 - level, 3.5),
          }),
          'works',
        )[0].resistance;
      return [
        withinPercent('Slip 3 m below its top: sliding (kN/m)', 62.21, at(0.5), 0.1),
        withinPercent('0.6 m: overturning (kN/m)', 57.24, at(2.9), 0.1),
      ];
    },
  },
  {
    id: 'SX-12',
    title: 'Drainage trenches in an infinite slope',
    source:
      'The Fourier series for thin trenches that reach the base. Berm solves the flow by finite volumes',
    basis: 'independently computed',
    rows() {
      const valuesFor = (more = {}) => valuesOf(solveFile(trenchFile(more)));
      const designed = valuesFor();
      const efficiencies = (slipDepth: number, expected: number[]) =>
        [1, 2, 3, 4, 6].map((ratio, i) =>
          within(
            `Efficiency at ${slipDepth} m, S/Ht ${ratio}`,
            expected[i],
            valuesFor({ slipDepth, spacing: 4 * ratio }).efficiency,
            0.002,
          ),
        );
      // The same slope, long enough for its ends to count for little.
      const rise = 2000 * Math.tan((14 * Math.PI) / 180);
      const ground = line(-10, 0, 0, 0, 2000, rise, 2010, rise);
      const long = uniformSlope(ground, -10, soil(20, 5, 22), { waterTable: { points: ground } });
      const trenches = { kind: 'trenches', from: 0, to: 2000, depth: 4, spacing: 8 };
      const slip = { method: 'janbu', surface: polyline(-4, 0, 0, -4, 2000, rise - 4, 2004, rise) };
      const middle = rowsOf(solve(withWorks(long, { trenches }), slip), 'slices')[25];
      return [
        within('F0', 1.092, designed.presentFactor, 0.002),
        within('Fmax', 1.887, designed.dryFactor, 0.002),
        within('Efficiency needed', 0.388, designed.efficiencyNeeded, 0.002),
        withinPercent('Spacing (m)', 10.9, designed.widestSpacing, 2),
        ...efficiencies(4, [0.73, 0.5, 0.356, 0.27, 0.181]),
        ...efficiencies(2, [0.897, 0.639, 0.458, 0.348, 0.233]),
        within(
          'In a section, S/Ht 2: the share of u that goes',
          0.5,
          1 - middle.porePressure / (4 * 9.81),
          0.002,
        ),
      ];
    },
  },
];
