import { describe, expect, test } from 'vitest';
import { mirrored } from '../support/move-project.ts';
import { randomSlope } from '../support/random-slopes.ts';
import { slopeModel } from '../support/slope-models.ts';
import {
  BASE_CIRCLE,
  BASE_GROUND,
  BASE_SLOPE,
  BASE_SOIL,
  circle,
  clay,
  codesOf,
  factor,
  line,
  polyline,
  projectOf,
  rowsOf,
  soil,
  solve,
  solveFile,
  uniformSlope,
  valuesOf,
  withSection,
} from '../support/slopes.ts';

const BISHOP = { method: 'bishop' };

describe('the default search', () => {
  test.each(Array.from({ length: 12 }, (_, i) => 2001 + i))(
    'is not beaten by 50,000 evenly spread circles on random slope %i',
    (seed) => {
      const slope = randomSlope(seed);
      const whole = [slope.ground[0][0], slope.ground.at(-1)[0]];
      const surface = {
        kind: 'search-entry-exit',
        entry: whole,
        exit: whole,
        entryPoints: 64,
        exitPoints: 64,
        arcs: 12,
      };
      const analysis = { ...BISHOP, seismic: slope.seismic };
      expect(factor(slope, analysis)).toBeLessThan(1.001 * factor(slope, { ...analysis, surface }));
    },
  );

  test('finds the worse face of an embankment, and reports the other as a mode', () => {
    const result = solve(
      uniformSlope(line(-30, 0, 0, 0, 25, 10, 60, 10, 80, 0, 110, 0), -20, BASE_SOIL),
      BISHOP,
    );
    const modes = rowsOf(result, 'modes');
    // The right face is the 2:1 slope whose minimum, 1.646, was computed separately.
    expect(modes[0]).toMatchObject({ direction: 'Right', factor: expect.closeTo(1.646, 2) });
    expect(modes.map(({ direction }) => direction)).toContain('Left');
  });

  test('finds a bench 2 m high in a slope 400 m long', () => {
    const bench = (ground: number[][]) => uniformSlope(ground, -40, soil(19, 3, 30));
    const alone = factor(bench(line(-8, -0.8, 0, 0, 0.7, 2, 8.7, 2.8)), BISHOP);
    const { factorOfSafety, exitX } = valuesOf(
      solve(bench(line(-263, -26.3, 0, 0, 0.7, 2, 137.7, 15.7)), BISHOP),
    );
    expect(factorOfSafety).toBeCloseTo(alone, 2);
    expect(exitX).toBeCloseTo(0, 1);
  });

  test.each(['spencer', 'morgenstern-price'])(
    'by %s is no worse than Culmann’s plane at a vertical face, where curved surfaces have no root',
    (method) => {
      // Culmann: a vertical face fails on a plane when γH = 4c·tan(45° + φ/2).
      const cohesion = (20 * 10) / (4 * Math.tan(Math.PI / 3));
      const slope = uniformSlope(line(-20, 0, 0, 0, 0, 10, 50, 10), -10, soil(20, cohesion, 30));
      expect(factor(slope, { method })).toBeLessThan(1.001);
    },
  );

  test.each([47, 300])('takes no false root with tension for its minimum on random slope %i', (seed) => {
    const slope = randomSlope(seed);
    const by = (method: string) => factor(slope, { method, seismic: slope.seismic });
    for (const method of ['spencer', 'morgenstern-price'])
      expect(by(method) / by('bishop')).toBeGreaterThan(0.95);
  });

  test('warns of a small circle that only Bishop’s method can solve', () => {
    expect(codesOf(solve(randomSlope(262), {}))).toContain('unsolved-surface-lower');
  });

  test('does not let water in a crack push off a slab of no width', () => {
    const slope = uniformSlope(line(-20, 0, 0, 0, 0, 3, 30, 3), -10, soil(19, 15, 25), {
      tensionCrack: { depth: 1.2, waterFill: 1 },
    });
    const result = solve(slope, BISHOP);
    expect(result.values.entryX - result.values.exitX).toBeGreaterThan(0.299);
    expect(result.values.factorOfSafety).toBeGreaterThan(0.3);
    expect(codesOf(result)).toContain('search-at-limit');
  });

  test('keeps to the entry and exit ranges, and warns when the minimum lies on one', () => {
    const result = solve(BASE_SLOPE, {
      ...BISHOP,
      surface: { kind: 'search-circular', entry: [30, 40], exit: [-10, 10] },
    });
    expect(result.values.entryX).toBeCloseTo(30, 2);
    expect(codesOf(result)).toContain('search-at-limit');
    expect(codesOf(solve(BASE_SLOPE, BISHOP))).not.toContain('search-at-limit');
  });

  test('warns when uniform clay sends the circle to the bottom of the section, but not when that is bedrock', () => {
    const ground = line(-80, 0, 0, 0, 20, 10, 100, 10);
    const open = uniformSlope(ground, -8, clay(19, 40));
    const onRock = {
      materials: { ...open.materials, rock: { unitWeight: 24, strength: { model: 'bedrock' } } },
      section: {
        regions: {
          ...(open.section.regions as object),
          rock: { material: 'rock', polygon: line(-80, -8, 100, -8, 100, -12, -80, -12) },
        },
      },
    };
    expect(codesOf(solve(open, BISHOP))).toContain('search-at-limit');
    expect(codesOf(solve(onRock, BISHOP))).not.toContain('search-at-limit');
    expect(factor(onRock, BISHOP)).toBeCloseTo(factor(open, BISHOP), 4);
  });

  test('quotes the infinite slope beside a skin of sand', () => {
    const { messages } = solve(uniformSlope(BASE_GROUND, -20, soil(19, 0, 35)), BISHOP);
    // tan 35° / 0.5
    expect(messages.find(({ code }) => code === 'shallow-surface').text).toContain('1.400');
  });

  test.each([
    ['least depth', { minDepth: 8 }, 'depth', 8],
    ['least weight', { minWeight: 4000 }, 'weight', 4000],
  ])('respects a %s', (_name, filter, value, least) => {
    const result = solve(BASE_SLOPE, { ...BISHOP, surface: { kind: 'search-circular', ...filter } });
    expect(result.values[value]).toBeGreaterThanOrEqual(least);
    expect(result.values[value]).toBeLessThan(1.02 * least);
    expect(codesOf(result)).toContain('search-at-limit');
  });

  test('passes below a point that it must enclose, and above a hard stratum', () => {
    const surface = { kind: 'search-circular', enclose: [5, -4], lowestLevel: -4.5 };
    const { centerX, centerY, radius } = valuesOf(solve(BASE_SLOPE, { ...BISHOP, surface }));
    expect(Math.hypot(centerX - 5, centerY + 4)).toBeLessThan(radius + 0.002);
    expect(centerY - radius).toBeGreaterThan(-4.502);
  });

  test.each(['search-circular', 'search-noncircular'])(
    '%s tries at least as many surfaces as asked',
    (kind) => {
      const { stats } = solve(BASE_SLOPE, { surface: { kind, trials: 30_000 } });
      expect(stats.surfacesSolved).toBeGreaterThanOrEqual(30_000);
    },
  );

  test('counts every rejected surface under a reason', () => {
    const result = solve(uniformSlope(line(-20, 0, 0, 0, 4, 12, 50, 12), -10, soil(20, 20, 33)), {});
    const rejected = rowsOf(result, 'rejections').reduce((sum, { count }) => sum + count, 0);
    expect(rejected).toBeGreaterThan(0);
    expect(rejected).toBe(result.stats.surfacesTried - result.stats.surfacesSolved);
  });

  test('says that nothing can slide on level ground with no load', () => {
    const result = solve(uniformSlope(line(0, 0, 50, 0), -10, BASE_SOIL), { requiredFactor: 1.3 });
    expect(result).toMatchObject({ status: 'no-solution', values: {}, checks: [] });
    expect(codesOf(result)).toEqual(['no-valid-surface']);
  });
});

describe('the non-circular search', () => {
  const FREE = { kind: 'search-noncircular' };

  test.each([3001, 3002, 3003, 3004])(
    'repeats itself, mirrors, and never ends above the best circle on random slope %i',
    (seed) => {
      const slope = randomSlope(seed);
      const file = projectOf(slope, { seismic: slope.seismic, surface: FREE });
      const { values, figures } = solveFile(file);
      expect(solveFile(file)).toMatchObject({ values, figures });
      expect(solveFile(mirrored(file)).values.factorOfSafety / values.factorOfSafety).toBeCloseTo(1, 2);
      expect(values.factorOfSafety).toBeLessThanOrEqual(factor(slope, { seismic: slope.seismic }));
    },
  );

  test('leaves out shapes that the side shear pushes on, on which other methods would disagree by half', () => {
    const slope = randomSlope(20);
    const result = solve(slope, { surface: FREE });
    const [byMethod] = rowsOf(result, 'methods');
    expect(byMethod.spencer).toBeGreaterThan(byMethod.janbu);
    expect(Math.abs(byMethod.spencer / byMethod['morgenstern-price'] - 1)).toBeLessThan(0.05);
  });

  test('warns of a sharp bend in deep clay', () => {
    const slope = uniformSlope(line(-40, 0, 0, 0, 5.77, 10, 60, 10), -10, clay(20, 50));
    expect(codesOf(solve(slope, { surface: FREE }))).toContain('little-side-shear');
    expect(codesOf(solve(BASE_SLOPE, { surface: FREE }))).not.toContain('little-side-shear');
  });

  test('ends within half a percent whatever the seed', () => {
    const { project } = slopeModel('acads-3a');
    const factors = [1, 2, 3, 4].map((seed) => {
      project.analyses = { main: { kind: 'slope', section: 'main', surface: { ...FREE, seed } } };
      return solveFile(project).values.factorOfSafety;
    });
    expect(Math.max(...factors) / Math.min(...factors)).toBeLessThan(1.005);
  });
});

describe('a weak seam', () => {
  const SEAM = { material: 'seam', points: line(-30, -1, 60, -1) };
  const seamed = {
    materials: { soil: BASE_SOIL, seam: soil(19, 0, 10) },
    section: { ...BASE_SLOPE.section, weakLines: { seam: SEAM } },
  };
  const thinLayer = {
    materials: seamed.materials,
    section: {
      regions: {
        above: { material: 'soil', polygon: [...BASE_GROUND, [60, -0.99], [-30, -0.99]] },
        seam: { material: 'seam', polygon: line(-30, -0.99, 60, -0.99, 60, -1.01, -30, -1.01) },
        below: { material: 'soil', polygon: line(-30, -1.01, 60, -1.01, 60, -20, -30, -20) },
      },
    },
  };

  test('of no thickness acts as a thin layer does', () => {
    const surface = polyline(-2, 0, 0, -1, 15, -1, 24, 10);
    expect(factor(seamed, { surface })).toBeCloseTo(factor(thinLayer, { surface }), 2);
    expect(factor(seamed, { surface })).toBeLessThan(0.7 * factor(BASE_SLOPE, { surface }));
  });

  test('is found by the free, block, wedge and composite searches alike', () => {
    const free = factor(seamed, { surface: { kind: 'search-noncircular' } });
    expect(factor(thinLayer, { surface: { kind: 'search-noncircular' } }) / free).toBeCloseTo(1, 1);
    const along = (from: number, to: number) => ({ from: [from, -1], to: [to, -1], columns: 9, rows: 1 });
    const controlled = [
      { kind: 'search-block', left: along(-2, 6), right: along(10, 22) },
      {
        kind: 'search-wedge',
        parts: 'three',
        exit: [-4, 0],
        nodes: along(10, 22),
        baseAngles: { from: 0, to: 0, count: 1 },
      },
      { kind: 'search-circular', composite: true },
    ];
    for (const surface of controlled) {
      expect(factor(seamed, { surface }) / free).toBeGreaterThan(0.999);
      expect(factor(seamed, { surface }) / free).toBeLessThan(1.08);
    }
    expect(factor(seamed, { surface: { ...controlled[0], optimise: true } })).toBeLessThan(
      factor(seamed, { surface: controlled[0] }),
    );
  });
});

describe('other surfaces', () => {
  test('a circle that follows bedrock gives the factor that Fredlund and Krahn (1977) publish for it', () => {
    const { project } = slopeModel('fredlund-krahn-2');
    const surface = circle(120 * 0.3048, 90 * 0.3048, 80 * 0.3048, { composite: true });
    for (const [method, published] of Object.entries({ ordinary: 1.288, bishop: 1.377, spencer: 1.373 })) {
      project.analyses = { main: { kind: 'slope', section: 'main', method, surface } };
      expect(Math.abs(valuesOf(solveFile(project)).factorOfSafety / published - 1)).toBeLessThan(0.015);
    }
  });

  test('circles that bedrock raises nearly to their centres leave the ACADS factor of Talbingo dam alone', () => {
    const { project } = slopeModel('acads-2b-talbingo');
    const surface = { kind: 'search-circular', composite: true };
    const { regions } = project.sections.main;
    const xs = Object.values<any>(regions).flatMap(({ polygon }) => polygon.map(([x]) => x));
    const base = Math.min(...Object.values<any>(regions).flatMap(({ polygon }) => polygon.map(([, y]) => y)));
    const [left, right] = [Math.min(...xs), Math.max(...xs)];
    project.materials.floor = { unitWeight: 24, strength: { model: 'bedrock' } };
    regions.floor = {
      material: 'floor',
      polygon: line(left, base, right, base, right, base - 200, left, base - 200),
    };
    project.analyses = { main: { kind: 'slope', section: 'main', method: 'bishop', surface } };
    // The flatter face gives the referee's 1.95, and the steeper one the infinite slope's tan 45° / tan 30.9°.
    expect(valuesOf(solveFile(project)).factorOfSafety).toBeGreaterThan(1.6);
  });

  test('a surface that starts a hair from the end of a weak line keeps its first corner', () => {
    const weakLines = { seam: { material: 'weak', points: line(2, -1, 22, -1) } };
    const slope = withSection(uniformSlope(BASE_GROUND, -20, soil(19, 20, 28)), { weakLines });
    slope.materials.weak = soil(19, 0, 10);
    for (const method of ['spencer', 'janbu']) {
      const { exitX, exitY } = valuesOf(solve(slope, { method, surface: { kind: 'search-noncircular' } }));
      expect(exitY).toBeCloseTo(Math.max(0, exitX / 2), 3);
    }
  });

  test('a log spiral of no angle is the circle', () => {
    const surface = { kind: 'log-spiral', pole: [6, 22], through: [6, -2], angle: 0 };
    expect(factor(BASE_SLOPE, { surface })).toBeCloseTo(factor(BASE_SLOPE, { surface: BASE_CIRCLE }), 2);
  });

  test('the worst log spiral fails at Chen’s (1975) stability factor of 16.04 for φ = 30° and a 60° face', () => {
    const slope = uniformSlope(line(-20, 0, 0, 0, 5.7735, 10, 40, 10), -10, soil(16.04, 10, 30));
    const worst = factor(slope, { method: 'bishop', surface: { kind: 'search-log-spiral' } });
    expect(Math.abs(worst - 1)).toBeLessThan(0.015);
  });

  test('a steep exit is carried to the ground at the angle asked for', () => {
    const result = solve(BASE_SLOPE, { surface: circle(8, 14, 20, { exitAngle: 30 }) });
    expect(Math.min(...rowsOf(result, 'slices').map(({ angle }) => angle))).toBeCloseTo(-30, 2);
  });

  test('a grid warns when its worst centre is on its edge', () => {
    const centers = { from: [8, 14], to: [12, 18], columns: 3, rows: 3 };
    const surface = { kind: 'search-grid', centers, radii: { kind: 'tangent', between: [-4, 2], count: 7 } };
    expect(codesOf(solve(BASE_SLOPE, { surface }))).toContain('search-at-limit');
  });

  test('a crack by angle opens where the surface reaches that angle', () => {
    const { values } = solve(withSection(BASE_SLOPE, { tensionCrack: { angle: 50 } }), {
      surface: BASE_CIRCLE,
    });
    expect(values.entryX).toBeCloseTo(6 + 24 * Math.sin((50 * Math.PI) / 180), 4);
  });

  test('a crack by line equals one by depth', () => {
    const cracked = (tensionCrack: object) =>
      factor(withSection(BASE_SLOPE, { tensionCrack }), { surface: BASE_CIRCLE });
    expect(cracked({ points: line(16, 8, 60, 8), waterFill: 1 })).toBeCloseTo(
      cracked({ depth: 2, waterFill: 1 }),
      6,
    );
  });
});
