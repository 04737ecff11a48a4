import { describe, expect, test } from 'vitest';
import { mirrored } from '../support/move-project.ts';
import {
  BASE_CIRCLE,
  BASE_GROUND,
  BASE_SLOPE,
  BASE_SOIL,
  codesOf,
  factor,
  line,
  polyline,
  projectOf,
  rowsOf,
  type Slope,
  soil,
  solve,
  solveFile,
  uniformSlope,
  withSection,
} from '../support/slopes.ts';

/* Each feature is tried on a plane, where one rigid block gives a closed form, or against a simpler model that it must equal. */

const tan = (degrees: number) => Math.tan((degrees * Math.PI) / 180);
const GROUND = line(0, 0, 10, 0, 30, 10, 50, 10);
const PLANE = { surface: polyline(10, 0, 40, 10), slices: 200 };
const LENGTH = Math.hypot(30, 10);
const [SIN, COS] = [10 / LENGTH, 30 / LENGTH];
const ALPHA = (Math.atan2(10, 30) * 180) / Math.PI;
const WEIGHT = 1000;
/** The block is a triangle, so its mean depth is half its greatest. */
const MEAN_STRESS = (20 * (10 / 3)) / 2;

function block(strength: object, more: object = {}, section: object = {}): Slope {
  return uniformSlope(GROUND, -10, { unitWeight: 20, strength, ...more }, section);
}

function rigidBlock(cohesion: number, angle: number, { down = 0, out = 0, uplift = 0 } = {}): number {
  const normal = (WEIGHT + down) * COS - out * SIN - uplift;
  return (cohesion * LENGTH + normal * tan(angle)) / ((WEIGHT + down) * SIN + out * COS);
}

const SOIL = { model: 'mohr-coulomb', cohesion: 10, frictionAngle: 20 };
const joints = (dip: number, more: object = {}) => ({
  model: 'jointed',
  cohesion: 50,
  frictionAngle: 40,
  jointSets: { j: { dip, cohesion: 10, frictionAngle: 20, ...more } },
});

describe('a strength law gives the closed form of a rigid block', () => {
  const [sin2, cos2] = [SIN * SIN, COS * COS];
  const halfWay = (Math.atan((tan(20) + tan(40)) / 2) * 180) / Math.PI;

  test.each([
    [
      'su growing from the top of the layer',
      { model: 'undrained', su: 10, gradient: 3 },
      rigidBlock(10 + 3 * (5 / 3), 0),
    ],
    ['su growing from a datum', { model: 'undrained', su: 10, gradient: 2, datum: 10 }, rigidBlock(20, 0)],
    [
      'su with a cap',
      { model: 'undrained', su: 10, gradient: 2, datum: 10, maximum: 20 },
      rigidBlock(17.5, 0),
    ],
    [
      'SHANSEP',
      { model: 'shansep', ratio: 0.25, overconsolidation: 2 },
      rigidBlock(0.25 * 2 ** 0.8 * MEAN_STRESS, 0),
    ],
    [
      'su as a curve',
      { model: 'undrained-curve', curve: line(0, 5, 100, 35) },
      rigidBlock(5 + 0.3 * MEAN_STRESS, 0),
    ],
    ['a cap that is never reached', { ...SOIL, model: 'frictional-undrained', su: 500 }, rigidBlock(10, 20)],
    ['a cap that is always reached', { ...SOIL, model: 'frictional-undrained', su: 8 }, rigidBlock(8, 0)],
    [
      'a straight shear-normal curve',
      { model: 'shear-normal', curve: line(0, 10, 20, 10 + 20 * tan(20), 40, 10 + 40 * tan(20)) },
      rigidBlock(10, 20),
    ],
    [
      'anisotropy',
      {
        model: 'anisotropic',
        horizontalCohesion: 10,
        verticalCohesion: 30,
        horizontalFrictionAngle: 20,
        verticalFrictionAngle: 30,
      },
      rigidBlock(10 * cos2 + 30 * sin2, 20 * cos2 + 30 * sin2),
    ],
    [
      'anisotropy by a function',
      { ...SOIL, model: 'anisotropic-function', curve: line(-90, 0.5, -10, 0.5, 0, 1, 90, 1) },
      rigidBlock(5, 10),
    ],
    ['joints along the plane', joints(-ALPHA), rigidBlock(10, 20)],
    ['joints across it', joints(40), rigidBlock(50, 40)],
    ['joints half way between', joints(-ALPHA - 17.5), rigidBlock(30, halfWay)],
    [
      'joints whose apparent dip is the plane’s',
      joints(-(Math.atan(2 / 3) * 180) / Math.PI, { strikeAngle: 30 }),
      rigidBlock(10, 20),
    ],
    ['joints that follow a fold', joints(40, { fold: { points: line(0, 0, 60, 20) } }), rigidBlock(10, 20)],
    [
      'cohesion that varies with x',
      {
        model: 'spatial',
        samples: [
          [0, -10, 0, 20],
          [50, -10, 20, 20],
          [50, 10, 20, 20],
          [0, 10, 0, 20],
        ],
      },
      rigidBlock(10, 20),
    ],
  ])('%s', (_name, strength, expected) => {
    expect(factor(block(strength), { ...PLANE, method: 'janbu-corrected' })).toBeCloseTo(expected, 3);
  });

  test('a bilinear envelope changes its angle at the bend', () => {
    // By the Ordinary method the normal stress is spread evenly from 0 to 60 kPa.
    const bilinear = {
      ...SOIL,
      model: 'bilinear',
      frictionAngle: 40,
      breakStress: 30,
      upperFrictionAngle: 20,
    };
    const meanStrength = 10 + 22.5 * tan(40) + 7.5 * tan(20);
    expect(factor(block(bilinear), { ...PLANE, method: 'ordinary' })).toBeCloseTo(
      rigidBlock(meanStrength, 0),
      2,
    );
  });

  test('joints keep their direction in the section when the slope faces the other way', () => {
    expect(solveFile(mirrored(projectOf(block(joints(ALPHA)), PLANE))).values.factorOfSafety).toBeCloseTo(
      rigidBlock(10, 20),
      3,
    );
  });

  test('Hoek-Brown fitted by a line gives the c′ and φ′ of the equations of Hoek and others (2002)', () => {
    const rock = { model: 'hoek-brown-linear', intactStrength: 30_000, mi: 2, gsi: 5, slopeHeight: 10 };
    const [{ cohesion, frictionAngle }] = rowsOf(solve(block(rock, { unitWeight: 25 }), PLANE), 'slices');
    // Hammah and others (2005) give 20 kPa and 20.89° for this rock.
    expect(cohesion).toBeCloseTo(20, 0);
    expect(frictionAngle).toBeCloseTo(20.89, 1);
  });
});

describe('water and loads give the closed form of a rigid block', () => {
  const level = (y: number) => ({ points: line(0, y, 50, y) });
  const HEADS = [
    [0, -10],
    [50, -10],
    [0, 10],
    [50, 10],
  ].map(([x, y]) => [x, y, 12]);
  /** With the head at 12 m, the plane lies 7 m below it on average. */
  const ARTESIAN = { uplift: 9.81 * 7 * LENGTH };
  const STRONG = { ...SOIL, cohesion: 100 };
  const load = (each: object) => ({ loads: { each } });

  test.each([
    [
      'an artesian line',
      block(STRONG, {}, { piezometricLines: { p: { materials: ['soil'], ponds: false, ...level(12) } } }),
      rigidBlock(100, 20, ARTESIAN),
    ],
    [
      'a grid of heads',
      block(STRONG, {}, { headField: { model: 'grid', samples: HEADS } }),
      rigidBlock(100, 20, ARTESIAN),
    ],
    [
      'scattered heads',
      block(STRONG, {}, { headField: { model: 'scattered', samples: HEADS } }),
      rigidBlock(100, 20, ARTESIAN),
    ],
    [
      'an excess pressure, partly consolidated',
      block(SOIL, { excessPorePressure: { model: 'constant', pressure: 20, consolidation: 0.75 } }),
      rigidBlock(10, 20, { uplift: 5 * LENGTH }),
    ],
    [
      'capped suction',
      block(SOIL, { suction: { maxHead: 2 } }, { waterTable: level(-5) }),
      rigidBlock(10, 20, { uplift: -2 * 9.81 * LENGTH }),
    ],
    [
      'suction at half saturation',
      block(
        SOIL,
        { suction: { maxHead: 2, saturationCurve: line(0, 0.5, 100, 0.5) } },
        { waterTable: level(-5) },
      ),
      rigidBlock(10, 20, { uplift: -9.81 * LENGTH }),
    ],
    [
      'another law above the water',
      block(STRONG, { strengthAboveWater: SOIL }, { waterTable: level(-5) }),
      rigidBlock(10, 20),
    ],
    [
      'ru that counts the surcharge',
      block(
        SOIL,
        { porePressure: { model: 'ru', ru: 0.2, includeSurcharge: true } },
        load({ kind: 'strip', from: 30, to: 40, pressure: 20 }),
      ),
      rigidBlock(10, 20, { down: 200, uplift: (0.2 * 1200) / COS }),
    ],
    [
      'a load that runs past the mass',
      block(SOIL, {}, load({ kind: 'strip', from: 35, to: 45, pressure: 10, pressureEnd: 30 })),
      rigidBlock(10, 20, { down: 75 }),
    ],
    [
      'a horizontal strip load',
      block(SOIL, {}, load({ kind: 'strip', from: 30, to: 40, pressure: -5, direction: 'horizontal' })),
      rigidBlock(10, 20, { out: 50 }),
    ],
    [
      'a load normal to the face',
      block(SOIL, {}, load({ kind: 'spread', from: 14, to: 24, force: 100, direction: 'normal' })),
      rigidBlock(10, 20, { down: 200 / Math.sqrt(5), out: -100 / Math.sqrt(5) }),
    ],
    [
      'a drawn fill',
      block(SOIL, {}, load({ kind: 'fill', unitWeight: 18, points: line(31, 10, 35, 12, 39, 10) })),
      rigidBlock(10, 20, { down: 144 }),
    ],
    [
      'a point load in the mass',
      block(SOIL, {}, load({ kind: 'point', at: [25, 6], vertical: 40, horizontal: -20 })),
      rigidBlock(10, 20, { down: 40, out: 20 }),
    ],
    [
      'a point load below it',
      block(SOIL, {}, load({ kind: 'point', at: [25, 4], vertical: 40 })),
      rigidBlock(10, 20),
    ],
    [
      'a load that is switched off',
      block(SOIL, {}, load({ kind: 'strip', from: 30, to: 40, pressure: 50, enabled: false })),
      rigidBlock(10, 20),
    ],
  ])('%s', (_name, slope, expected) => {
    expect(factor(slope, { ...PLANE, method: 'janbu' })).toBeCloseTo(expected, 3);
  });

  test.each([
    [false, 100],
    [true, 120],
  ])('an earthquake shakes a load only if it has mass (%s)', (inertia, out) => {
    const slope = block(SOIL, {}, load({ kind: 'strip', from: 30, to: 40, pressure: 20, inertia }));
    expect(factor(slope, { ...PLANE, seismic: { kh: 0.1 } })).toBeCloseTo(
      rigidBlock(10, 20, { down: 200, out }),
      3,
    );
  });

  test('an analysis takes only the load cases that it names', () => {
    const strip = (loadCase: string, pressure: number) => ({
      kind: 'strip',
      from: 30,
      to: 40,
      pressure,
      loadCase,
    });
    const slope = {
      ...block(SOIL, {}, { loads: { a: strip('road', 10), b: strip('crane', 50) } }),
      project: { loadCases: { road: { kind: 'variable' }, crane: { kind: 'variable' } } },
    };
    expect(factor(slope, { ...PLANE, loadCases: ['road'] })).toBeCloseTo(
      rigidBlock(10, 20, { down: 100 }),
      3,
    );
  });

  test('a weight that is sampled evenly equals that unit weight', () => {
    const samples = [
      [-30, -20, 19],
      [60, -20, 19],
      [60, 10, 19],
      [-30, 10, 19],
    ];
    const sampled = uniformSlope(BASE_GROUND, -20, {
      ...BASE_SOIL,
      unitWeight: 1,
      weightModel: { model: 'spatial', samples },
    });
    expect(factor(sampled, { surface: BASE_CIRCLE })).toBeCloseTo(1.847, 2);
  });
});

describe('a support', () => {
  /** Level, from the face at (20, 5). The plane crosses it 5 m in. */
  const at = (length: number) => ({ head: [20, 5], tip: [20 + length, 5] });
  const forceOf = (support: object, project: object = {}) => {
    const result = solve({ ...block(SOIL, {}, { supports: { support } }), project }, PLANE);
    return { ...rowsOf(result, 'supports')[0], factor: result.values.factorOfSafety };
  };
  const GRIP = { model: 'frictional', friction: 0.2 };

  test.each([
    // The cover is half the distance from the face up to the crest, so σ′v is 10 kPa for each metre in.
    [
      'a sheet pulls out on both faces',
      { kind: 'geosynthetic', ...at(7), tensileStrength: 200, bond: GRIP },
      'Pull-out',
      2 * 0.2 * 120,
    ],
    [
      'a sheet with a weak connection strips',
      { kind: 'geosynthetic', ...at(15), tensileStrength: 200, bond: GRIP, connectionStrength: 10 },
      'Stripping',
      10 + 2 * 0.2 * 125,
    ],
    [
      'a strip grips over its width',
      { kind: 'strip', ...at(7), width: 0.05, spacing: 0.5, tensileCapacity: 100, bond: GRIP },
      'Pull-out',
      4.8,
    ],
    [
      'a nail bonds over its hole',
      {
        kind: 'nail',
        ...at(9),
        spacing: 2,
        tensileCapacity: 300,
        holeDiameter: 0.15,
        bond: { model: 'stress', stress: 80 },
        reduction: { pullOut: 2 },
      },
      'Pull-out',
      Math.PI * 0.15 * 80,
    ],
    [
      'a nail ruptures',
      { kind: 'nail', ...at(9), spacing: 2, tensileCapacity: 90, reduction: { rupture: 1.5 } },
      'Rupture',
      30,
    ],
    [
      'an anchor counts only its bonded length',
      {
        kind: 'anchor',
        ...at(20),
        tensileCapacity: 500,
        bondLength: 4,
        bond: { model: 'per-length', force: 25 },
      },
      'Pull-out',
      100,
    ],
    [
      'a curve gives the force at the crossing',
      { kind: 'custom', ...at(20), spacing: 2, curve: line(0, 0, 20, 200) },
      'Its force-distance curve',
      25,
    ],
  ])('%s', (_name, support, limit, tension) => {
    const found = forceOf({ ...support, action: 'active' });
    expect(found).toMatchObject({ limit, tension: expect.closeTo(tension, 1), inside: expect.closeTo(5, 3) });
    expect(found.factor).toBeCloseTo(rigidBlock(10, 20, { out: -tension }), 3);
  });

  test('takes its product’s strength, divided by every reduction factor', () => {
    const products = { grid: { tensileStrength: 120, damage: 1.2, creep: 2, chemical: 1.25 } };
    expect(forceOf({ kind: 'geosynthetic', ...at(15), product: 'grid' }, { products }).tension).toBeCloseTo(
      40,
      6,
    );
  });

  test('turned along the surface, or in shear, adds its whole force to the resistance', () => {
    const expected = rigidBlock(10, 20) + 50 / (WEIGHT * SIN);
    expect(forceOf({ kind: 'nail', ...at(9), tensileCapacity: 50, orientation: 1 }).factor).toBeCloseTo(
      expected,
      3,
    );
    expect(forceOf({ kind: 'pile', head: [25, 7.5], tip: [25, 0], shearCapacity: 50 }).factor).toBeCloseTo(
      expected,
      3,
    );
  });

  test('does nothing when it ends inside the mass', () => {
    expect(forceOf({ kind: 'nail', ...at(4), tensileCapacity: 50 })).toMatchObject({
      limit: 'Not crossed',
      factor: expect.closeTo(rigidBlock(10, 20), 3),
    });
  });

  test('lends a surface that follows it the strength of its interface', () => {
    const sheet = {
      kind: 'geosynthetic',
      head: [10, 0],
      tip: [40, 10],
      tensileStrength: 50,
      sliding: { model: 'soil', interaction: 0.8 },
    };
    expect(forceOf(sheet).factor).toBeCloseTo(0.8 * rigidBlock(10, 20), 3);
  });

  test('is slid along by the non-circular search', () => {
    const sheet = {
      kind: 'geosynthetic',
      head: [0, 0],
      tip: [25, 0],
      tensileStrength: 50,
      sliding: { model: 'frictional', friction: 0.1 },
    };
    const slope = withSection(BASE_SLOPE, { supports: { sheet } });
    expect(factor(slope, { surface: { kind: 'search-noncircular' } })).toBeLessThanOrEqual(
      factor(slope, { surface: polyline(0, 0, 15, 0, 23, 10) }),
    );
  });

  test('with a bond stronger than the soil is flagged, capped or refused, as asked', () => {
    const sheet = (beyondSoilStrength: string) => ({
      kind: 'geosynthetic',
      ...at(7),
      tensileStrength: 900,
      bond: { model: 'frictional', friction: 2, beyondSoilStrength },
    });
    const run = (choice: string) => solve(block(SOIL, {}, { supports: { sheet: sheet(choice) } }), PLANE);
    expect(codesOf(run('permit'))).toContain('bond-exceeds-soil');
    expect(forceOf(sheet('limit')).tension).toBeCloseTo(2 * (20 + 120 * tan(20)), 1);
    expect(run('prohibit').status).toBe('invalid');
  });
});

describe('a model that is wrong as a whole is invalid, and says where', () => {
  const regions = BASE_SLOPE.section.regions as object;
  const withRegion = (polygon: number[][], material = 'soil') =>
    withSection(BASE_SLOPE, { regions: { ...regions, extra: { material, polygon } } });

  test.each([
    ['a missing material', withRegion(line(60, 10, 70, 10, 70, -20, 60, -20), 'peat'), {}, /"peat"/],
    ['overlapping regions', withRegion(line(30, 0, 40, 0, 40, 5)), {}, /overlap/],
    ['a polygon that crosses itself', withRegion(line(60, 10, 70, -20, 70, 10, 60, -20)), {}, /"extra"/],
    [
      'a region apart from the rest',
      withRegion(line(65, 10, 70, 10, 70, -20, 65, -20)),
      {},
      /gap|apart|join/,
    ],
    [
      'a water table that stops short',
      withSection(BASE_SLOPE, { waterTable: { points: line(0, 0, 20, 5) } }),
      {},
      /water table/i,
    ],
    ['a surface above the ground', BASE_SLOPE, { surface: polyline(0, 20, 30, 25) }, /nowhere under/],
    ['a surface that doubles back', BASE_SLOPE, { surface: polyline(0, 0, 15, -1, 10, 2, 25, 10) }, /back/],
    ['an empty range', BASE_SLOPE, { surface: { kind: 'search-circular', entry: [40, 30] } }, /entry range/],
    [
      'a load factor with no direction',
      withSection(BASE_SLOPE, { loads: { q: { kind: 'strip', from: 22, to: 30, pressure: 5 } } }),
      { loadFactor: {} },
      /direction/,
    ],
  ])('%s', (_name, slope, analysis, words) => {
    const { status, values, messages } = solve(slope, analysis);
    expect({ status, values }).toEqual({ status: 'invalid', values: {} });
    expect(messages.find(({ severity }) => severity === 'error').text).toMatch(words);
  });

  test('soil with no strength is only warned of', () => {
    expect(solve(uniformSlope(BASE_GROUND, -20, soil(19, 0, 0)), {}).messages[0].severity).toBe('warning');
  });
});
