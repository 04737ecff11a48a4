// Expected values are closed forms, or the same works given in another way.
import { describe, expect, test } from 'vitest';
import { reinforcedWallProject } from '../support/reinforced-walls.ts';
import { proposed, reinforcedSlope, sheets } from '../support/reinforced.ts';
import { clay, codesOf, line, soil, solveFile, valuesOf } from '../support/slopes.ts';
import { checkIn } from '../support/walls.ts';

const CREST = 8 / Math.tan((70 * Math.PI) / 180);
const slopeWith = (analysis: object = {}) =>
  reinforcedSlope(soil(20, 0, 35), { height: 8, angle: 70, reinforcement: sheets(20), ...analysis });
const strip = (from: number, to: number, pressure: number) => ({ kind: 'strip', from, to, pressure });
const withLoads = (file: any, loads: object) => ({
  ...file,
  sections: { main: { ...file.sections.main, loads } },
});

/** The slope on a layer of another soil. */
function foundedOn(material: object, thickness: number, analysis: object = {}) {
  const file = slopeWith(analysis);
  file.materials.under = material;
  file.sections.main.regions = {
    fill: { material: 'soil', polygon: line(0, 0, CREST, 8, 50, 8, 50, 0) },
    under: { material: 'under', polygon: line(-24, 0, 50, 0, 50, -thickness, -24, -thickness) },
    deep: { material: 'soil', polygon: line(-24, -thickness, 50, -thickness, 50, -20, -24, -20) },
  };
  return file;
}

describe('a reinforced slope', () => {
  test('warns of a load as far back as a plane at φ′ from its layers, and no further', () => {
    const codes = (from: number) => codesOf(solveFile(withLoads(slopeWith(), { q: strip(from, 45, 100) })));
    expect(codes(7)).toContain('loads-left-out');
    expect(codes(20)).not.toContain('loads-left-out');
  });

  test('warns of a load on an upper slope, where q does not act', () => {
    const file = slopeWith({ surcharge: 20, upperSlope: { angle: 15, height: 10 } });
    expect(codesOf(solveFile(withLoads(file, { q: strip(CREST, 45, 20) })))).toContain('loads-left-out');
    expect(codesOf(solveFile(withLoads(file, { q: strip(10.4, 45, 20) })))).not.toContain('loads-left-out');
  });

  test('on a weak seam is warned of, and fails once it is placed', () => {
    const file = foundedOn(soil(18, 0, 10), 0.3);
    expect(codesOf(solveFile(file))).toContain('weak-foundation');
    expect(codesOf(solveFile(foundedOn(soil(18, 0, 38), 0.3)))).not.toContain('weak-foundation');
    expect(solveFile(proposed(file).after, 'main.slips').checks[0].passed).toBe(false);
  });

  test('on clay is checked under the project’s code', () => {
    // Taylor's 5.52 su / γ H is 1.24, and so under 1 with γcu = 1.4.
    const file = { ...foundedOn(clay(20, 36), 19), designCode: { kind: 'eurocode-7', approach: 'DA1' } };
    expect(codesOf(solveFile(file))).toContain('code-not-applied');
    expect(solveFile(proposed(file).after, 'main.slips').checks.every(({ passed }) => passed)).toBe(false);
  });

  test('places as much of its surcharge as the section lacks', () => {
    const placed = (loads: object) =>
      proposed(withLoads(slopeWith({ surcharge: 20 }), loads)).placement.loads.map(
        ({ pressure }: any) => pressure,
      );
    expect(placed({ far: strip(30, 35, 5) })).toEqual([20]);
    expect(placed({ some: strip(CREST, 45, 5) })).toEqual([15]);
    expect(placed({ all: strip(CREST, 45, 20) })).toEqual([]);
  });

  test('placed again brings its check up to date', () => {
    const { after } = proposed(slopeWith());
    Object.assign(after.analyses.main, { kh: 0.1, frictionFactor: 1.25 });
    expect(proposed(after).after.analyses['main.slips']).toMatchObject({
      requiredFactor: 1.25,
      seismic: { kh: 0.1 },
    });
  });
});

describe('a reinforced wall', () => {
  test('carries a load that stands on its facing blocks', () => {
    const tension = (loads: object) =>
      valuesOf(solveFile(withLoads(reinforcedWallProject({ facing: { kind: 'blocks', width: 0.3 } }), loads)))
        .totalTension;
    const railing = { kind: 'point', at: [-0.15, 6], vertical: 0, horizontal: -7 };
    expect(tension({ railing }) - tension({})).toBeCloseTo(7, 1);
  });

  test('anchors an upper tier behind the plane from its own foot', () => {
    const block = { kind: 'generated', height: 8, width: 8, tiers: 2, setback: 4.5, rearAngle: 90 };
    const pullOut = (file: object) => checkIn(solveFile(file), 'pull-out').utilisation;
    const alone = reinforcedWallProject({}, { height: 4, width: 3.5, load: 20 });
    const tiered = reinforcedWallProject({ block }, { height: 8, load: 20 });
    for (const file of [alone, tiered]) file.analyses.main.layers.spacing = 0.5;
    expect(pullOut(tiered)).toBeCloseTo(pullOut(alone), 3);
  });

  const withSteel = (element: object, analysis: object = {}) => {
    const file = reinforcedWallProject(analysis);
    file.products.sheet = { element: { yieldStrength: 355_000, spacing: 0.75, ...element }, interaction: 1 };
    return file;
  };

  test('warns of steel that has no factor on its yield', () => {
    const steel = { kind: 'strip', width: 0.05, thickness: 0.004 };
    expect(codesOf(solveFile(withSteel(steel)))).toContain('steel-near-yield');
    expect(codesOf(solveFile(withSteel(steel, { factors: { rupture: 1.8 } })))).not.toContain(
      'steel-near-yield',
    );
  });

  test('is designed to pass its nail checks too', () => {
    const nail = { kind: 'nail', barDiameter: 0.025, holeDiameter: 0.1, bondStress: 150 };
    const designed = (more: object) => solveFile(withSteel(nail, { mode: 'design', ...more }));
    const checked = designed({ nailChecks: {} });
    expect(checkIn(checked, 'nail-ground').passed).toBe(true);
    expect(checked.values.baseWidth).toBeGreaterThan(designed({}).values.baseWidth);
  });
});
