import { ANALYSIS_KINDS, ENGINES } from '@berm/analyses';
import { parseProject } from '@berm/project';
import { describe, expect, test } from 'vitest';
import {
  BASE_SPOTS,
  cylinder,
  ellipsoid,
  extruded,
  sphere,
  spotsOf,
  surveyed,
  valuesIn,
} from '../support/columns.ts';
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
  rowsOf,
  type Slope,
  soil,
  solve,
  solveFile,
  uniformSlope,
  withSection,
} from '../support/slopes.ts';

const METHODS = ['bishop', 'janbu', 'spencer', 'morgenstern-price'];
const SPHERE = sphere(6, 22, 24);
const WATER = { points: line(-30, 3, 6, 3, 20, 7, 60, 7) };
const BEDROCK = { unitWeight: 22, strength: { model: 'bedrock' } };

const of = (material: object, section: object = {}) => uniformSlope(BASE_GROUND, -20, material, section);
const law = (strength: object, more: object = {}) =>
  of({ unitWeight: 19, strength, ...more }, { waterTable: WATER });
const factorOf = (file: object) => valuesIn(file).factorOfSafety;
const box = (left: number, right: number, bottom: number, top: number) =>
  line(left, bottom, right, bottom, right, top, left, top);

/** The base slope on another soil, whose top is at a level. */
function layered(lower: object, level: number, upper: object = BASE_SOIL): Slope {
  const top = uniformSlope(BASE_GROUND, level, upper).section.regions as object;
  return {
    materials: { soil: upper, lower },
    section: { regions: { ...top, lower: { material: 'lower', polygon: box(-30, 60, -20, level) } } },
  };
}

describe('a cylinder with free ends gives what slices give for its circle', () => {
  const loaded = (load: object) => of(BASE_SOIL, { loads: { load } });
  const cases: [string, Slope, object?][] = [
    ['a pond and a water table', of(soil(18, 10, 25, { saturatedUnitWeight: 21 }), { waterTable: WATER })],
    ['two layers in an earthquake', layered(soil(21, 4, 18), -0.5), { seismic: { kh: 0.12, kv: -0.06 } }],
    [
      'a strip load with mass',
      loaded({ kind: 'strip', from: 21, to: 24.3, pressure: 60, pressureEnd: 90, inertia: true }),
      { seismic: { kh: 0.1 } },
    ],
    [
      'a load normal to the face',
      loaded({ kind: 'strip', from: 3, to: 9, pressure: 40, direction: 'normal' }),
    ],
    ['a fill', loaded({ kind: 'fill', points: line(20, 10, 23, 12, 40, 12), unitWeight: 20 })],
    ['a line load', loaded({ kind: 'point', at: [22, 10], vertical: 150, horizontal: -60 })],
    [
      'su that grows with depth',
      law({ model: 'undrained', su: 25, gradient: 3 }),
      { methods: ['bishop', 'janbu'] },
    ],
    [
      'SHANSEP',
      law({ model: 'shansep', ratio: 0.3, overconsolidation: 3, exponent: 0.8, minimum: 5 }),
      { methods: ['bishop'] },
    ],
    ['a power curve', law({ model: 'power', coefficient: 1.4, exponent: 0.8 })],
    [
      'a bilinear envelope',
      law({ model: 'bilinear', cohesion: 5, frictionAngle: 32, upperFrictionAngle: 20, breakStress: 40 }),
    ],
    ['suction', law(BASE_SOIL.strength, { suction: { maxHead: 2 } })],
    [
      'a design code',
      loaded({ kind: 'strip', from: 21, to: 30, pressure: 20 }),
      { designCode: { kind: 'eurocode-7' } },
    ],
  ];
  test.each(cases)('with %s', (_name, slope, { methods = METHODS, ...analysis }: any = {}) => {
    const rows = rowsOf(solveFile(extruded(slope, { ...analysis, surface: cylinder(6, 22, 24) })), 'methods');
    for (const method of methods) {
      const slices = factor(slope, { ...analysis, method, slices: 200, surface: BASE_CIRCLE });
      expect(rows[METHODS.indexOf(method)].factor / slices, method).toBeCloseTo(1, 2.4);
      expect(rows[METHODS.indexOf(method)].central / slices, method).toBeCloseTo(1, 2.4);
    }
  });

  test('where it leaves through a vertical face under water', () => {
    const wall = uniformSlope(line(-30, 0, 0, 0, 0, 8, 40, 8), -20, soil(20, 25, 25), {
      waterTable: { points: line(-30, 5, 40, 5) },
    });
    const slices = factor(wall, { method: 'bishop', slices: 200, surface: circle(-1, 13, 12) });
    expect(factorOf(extruded(wall, { surface: cylinder(-1, 13, 12) })) / slices).toBeCloseTo(1, 2.4);
  });

  test('where bedrock cuts it off', () => {
    const slope = layered(BEDROCK, -1);
    const slices = factor(slope, {
      method: 'spencer',
      slices: 200,
      surface: circle(6, 22, 24, { composite: true }),
    });
    expect(
      factorOf(extruded(slope, { method: 'spencer', surface: cylinder(6, 22, 24) })) / slices,
    ).toBeCloseTo(1, 2.4);
  });
});

describe('water and loads in three dimensions', () => {
  test.each([12, 300])(
    'under %d m of water a slope stands as it would dry with its buoyant weight',
    (level) => {
      const drowned = of(soil(19.81, 10, 25), { waterTable: { points: line(-30, level, 60, level) } });
      for (const method of ['bishop', 'janbu']) {
        const [wet, dry] = [drowned, of(soil(10, 10, 25))].map((slope) =>
          factorOf(extruded(slope, { method, surface: SPHERE })),
        );
        expect(wet / dry).toBeCloseTo(1, 2.5);
      }
    },
  );

  test('a force on a cohesive sphere adds its moment, and turns the slide its way', () => {
    // The cap of case 3D-2: F = 2.3161, and its weight has the moment γ·π(R² − d²)²·sin β / 4 about the centre.
    const face = uniformSlope(line(-30, -15, 30, 15), -30, clay(20, 30));
    const weightMoment = (20 * Math.PI * (225 - 11.5 ** 2) ** 2 * Math.sin(Math.atan(0.5))) / 4;
    const pushed = (north: number) =>
      valuesIn(
        extruded(face, {
          surface: sphere(-5.14296, 10.28591, 15),
          planLoads: { p: { kind: 'force', east: 4, north, vertical: 2000 } },
        }),
      );
    expect(pushed(0).factorOfSafety).toBeCloseTo(
      (2.3161 * weightMoment) / (weightMoment + 2000 * 9.14296),
      2,
    );
    // A load to the north of the centre sinks that side, so the base moves south.
    expect(pushed(5).azimuth).toBeLessThan(268);
    expect(pushed(5).azimuth + pushed(-5).azimuth).toBeCloseTo(540, 1);
  });

  test('an area that runs right across the slide acts as a strip load does', () => {
    const strip = of(BASE_SOIL, { loads: { road: { kind: 'strip', from: 20.7, to: 23.1, pressure: 80 } } });
    const planLoads = { road: { kind: 'area', pressure: 80, outline: box(20.7, 23.1, -50, 50) } };
    const [section, plan] = [
      extruded(strip, { surface: SPHERE }),
      extruded(BASE_SLOPE, { surface: SPHERE, planLoads }),
    ].map(factorOf);
    expect(plan).toBeCloseTo(section, 3);
    expect(plan).toBeLessThan(1.85);
  });

  test.each([
    ['ru', { porePressure: { model: 'ru', ru: 0.2, includeSurcharge: true } }],
    ['B-bar', { excessPorePressure: { model: 'b-bar', bBar: 0.5 } }],
    ['su by depth in the layer', { strength: { model: 'undrained', su: 20, gradient: 8 } }],
    [
      'su by stress',
      { strength: { model: 'shansep', ratio: 0.4, overconsolidation: 2, exponent: 0.8, minimum: 5 } },
    ],
  ])(
    'a survey of the section’s shape gives the section’s factor, with a pond, suction and %s',
    (_name, more) => {
      const upper = soil(17, 8, 28, {
        saturatedUnitWeight: 21,
        addedWeight: true,
        suction: { maxHead: 1.5 },
      });
      const slope = withSection(layered(soil(20, 6, 22, more), -0.5, upper), { waterTable: WATER });
      const survey = {
        spots: BASE_SPOTS,
        waterTable: WATER.points.flatMap(([east, level]) => [
          [east, -60, level],
          [east, 60, level],
        ]),
        strata: { lower: { material: 'lower', spots: [[0, 0, -0.5]] } },
      };
      const analysis = { surface: SPHERE, seismic: { kh: 0.1 } };
      expect(factorOf(surveyed(survey, analysis, slope.materials))).toBeCloseTo(
        factorOf(extruded(slope, analysis)),
        2.7,
      );
    },
  );

  test('a piezometric surface replaces the water table for the material that it names', () => {
    const at = (level: number) => [[0, 0, level]];
    const own = {
      spots: BASE_SPOTS,
      waterTable: at(-9),
      piezometricSurfaces: { p: { materials: ['soil'], spots: at(-0.2) } },
    };
    const [named, table] = [own, { spots: BASE_SPOTS, waterTable: at(-0.2) }].map((survey) =>
      factorOf(surveyed(survey, { surface: SPHERE })),
    );
    expect(named).toBeCloseTo(table, 9);
    expect(named).toBeLessThan(1.87);
  });
});

describe('what has no factor says why', () => {
  const weak = (points: number[][]) => ({
    ...withSection(BASE_SLOPE, { weakLines: { w: { material: 'soil', points } } }),
  });
  const CRACKED = withSection(BASE_SLOPE, { tensionCrack: { depth: 2 } });
  const ANISOTROPIC = {
    model: 'anisotropic',
    horizontalCohesion: 5,
    verticalCohesion: 9,
    horizontalFrictionAngle: 20,
    verticalFrictionAngle: 25,
  };
  const gapped = spotsOf((east) => east / 2, [-20, -10, 0, 30, 40], [-30, -20, -10, 0, 10, 20, 30]);
  const cases: [string, string, object][] = [
    ['misses-ground', 'no-solution', extruded(BASE_SLOPE, { surface: sphere(6, 60, 24) })],
    ['reaches-edge', 'no-solution', extruded(BASE_SLOPE, { surface: sphere(50, 22, 24) })],
    ['reaches-edge', 'no-solution', surveyed({ spots: gapped, longestSide: 15 }, { surface: SPHERE })],
    ['overhang', 'no-solution', extruded(BASE_SLOPE, { surface: sphere(12, 7, 12) })],
    ['below-model', 'no-solution', extruded(uniformSlope(BASE_GROUND, -1, BASE_SOIL), { surface: SPHERE })],
    ['stair-step', 'no-solution', extruded(weak(line(6, -1, 60, -1)), { surface: SPHERE })],
    [
      'high-strength',
      'no-solution',
      extruded(layered({ unitWeight: 24, strength: { model: 'high-strength' } }, -1), { surface: SPHERE }),
    ],
    ['no-driving-force', 'no-solution', extruded(BASE_SLOPE, { surface: sphere(40, 15, 8) })],
    ['too-wide', 'no-solution', extruded(BASE_SLOPE, { surface: SPHERE, width: 20 })],
    ['crack-in-3d', 'invalid', extruded(CRACKED, { surface: SPHERE })],
    ['law-not-in-3d', 'invalid', extruded(law(ANISOTROPIC), { surface: SPHERE })],
    ['two-grounds', 'invalid', extruded(BASE_SLOPE, { survey: { material: 'soil', spots: BASE_SPOTS } })],
    ['no-ground', 'invalid', extruded(BASE_SLOPE, { section: undefined })],
    ['no-points', 'invalid', surveyed({}, {})],
    [
      'points-in-line',
      'invalid',
      surveyed(
        {
          spots: [
            [0, 0, 0],
            [1, 1, 1],
            [2, 2, 0],
          ],
        },
        {},
      ),
    ],
    ['two-levels', 'invalid', surveyed({ spots: [...BASE_SPOTS, [0, 0, 4]] }, {})],
    ['missing-material', 'invalid', surveyed({ spots: BASE_SPOTS, material: 'gone' }, {})],
    [
      'bad-outline',
      'invalid',
      extruded(BASE_SLOPE, { planLoads: { a: { kind: 'area', outline: line(0, 0, 5, 5, 5, 0, 0, 6) } } }),
    ],
    [
      'range-on-survey',
      'invalid',
      surveyed({ spots: BASE_SPOTS }, { surface: { kind: 'search', entry: [0, 5] } }),
    ],
  ];
  test.each(cases)('%s', (code, status, file) => {
    const result = solveFile(JSON.parse(JSON.stringify(file)));
    expect([result.status, result.values, codesOf(result)]).toEqual([
      status,
      {},
      expect.arrayContaining([code]),
    ]);
  });

  test('Spencer’s method has no root for a steep cohesive cap, and Bishop’s factor is named as his', () => {
    const face = uniformSlope(line(-30, -15, 30, 15), -30, clay(20, 20));
    const { status, messages } = solveFile(
      extruded(face, { method: 'spencer', surface: sphere(-2.23607, 4.47214, 10) }),
    );
    expect([status, messages[0].text]).toEqual([
      'no-solution',
      expect.stringMatching(/Bishop’s method gives 1\.40/),
    ]);
  });

  test('supports, and a crack that is knowingly left out, are warned of and change nothing', () => {
    const supports = { pile: { kind: 'pile', head: [10, 5], tip: [10, -10], shearCapacity: 500 } };
    const result = solveFile(
      extruded(withSection(CRACKED, { supports }), { surface: SPHERE, ignoresCrack: true }),
    );
    expect(codesOf(result)).toEqual(expect.arrayContaining(['supports-left-out', 'crack-left-out']));
    expect(result.values.factorOfSafety).toBeCloseTo(1.896, 2);
  });
});

describe('a search', () => {
  test('of a section with no set-up says what width it took, and nears the least factor in 2D from above', () => {
    const result = solveFile(extruded(BASE_SLOPE, { requiredFactor: 1.8 }));
    const plane = factor(BASE_SLOPE, { method: 'bishop' });
    expect(result.values.sectionFactor).toBe(plane);
    const [narrow, blunt] = [{ width: 30 }, { surface: { kind: 'search', exponent: 8 } }].map((each) =>
      factorOf(extruded(BASE_SLOPE, each)),
    );
    const falling = [narrow, result.values.factorOfSafety, blunt, plane];
    expect(falling).toEqual(falling.toSorted((a, b) => b - a));
    expect([codesOf(result), result.checks[0].passed]).toEqual([
      expect.arrayContaining(['width-assumed']),
      false,
    ]);
    expect(JSON.stringify(result).length).toBeLessThan(200_000);
  });

  test('runs along the bottom of a thin weak layer, as it would along a weak line', () => {
    const seam = soil(19, 0, 10);
    const thin = layered(BASE_SOIL, -1.2);
    const regions = thin.section.regions as any;
    regions.soil = (uniformSlope(BASE_GROUND, -1, BASE_SOIL).section.regions as any).soil;
    regions.seam = { material: 'seam', polygon: box(-30, 60, -1.2, -1) };
    const lined = withSection(BASE_SLOPE, {
      weakLines: { w: { material: 'seam', points: line(-30, -1.2, 60, -1.2) } },
    });
    const [layer, weakLine] = [thin, lined].map((slope) =>
      factorOf(extruded({ ...slope, materials: { ...slope.materials, seam } }, { width: 60 })),
    );
    expect(layer).toBeLessThan(1.45);
    expect(layer / weakLine).toSatisfy((ratio) => ratio > 0.95 && ratio < 1.005);
  });

  test('is not led to steep walls by a weak line: no ellipsoid of a grid that fits the width is worse', () => {
    const weakLines = { w: { material: 'seam', points: line(-30, -1.2, 60, -1.2) } };
    const slope = {
      ...withSection(BASE_SLOPE, { weakLines }),
      materials: { soil: soil(19, 28, 20), seam: soil(19, 0, 10) },
    };
    const tried = [6, 9].flatMap((east) =>
      [14, 18, 24].flatMap((level) =>
        [3, 6].map(
          (below) =>
            solveFile(
              extruded(slope, { width: 80, columns: 20, surface: ellipsoid(east, level, level + below, 44) }),
            ).values.factorOfSafety ?? Infinity,
        ),
      ),
    );
    const found = solveFile(extruded(slope, { width: 80 }));
    expect(found.values.factorOfSafety / Math.min(...tried)).toSatisfy(
      (ratio) => ratio < 1.002 && ratio > 0.93,
    );
    expect(codesOf(found)).not.toContain('search-too-coarse');
  });

  test('finds the toe circle of a vertical cut in clay', () => {
    // Taylor (1937): F = 3.83·su/γH in 2D. A slide a hundred heights wide with blunt ends comes close to that.
    const cut = uniformSlope(line(-30, 0, 0, 0, 0, 5, 30, 5), -15, clay(20, 30));
    const found = factorOf(extruded(cut, { width: 500, surface: { kind: 'search', exponent: 20 } }));
    expect(found / 1.149).toSatisfy((ratio) => ratio > 0.995 && ratio < 1.03);
  });

  test('finds the slide under a heavy load in plan, and keeps to its ranges', () => {
    const planLoads = { crane: { kind: 'area', pressure: 400, outline: box(20.5, 24.5, 30, 34) } };
    const free = valuesIn(extruded(BASE_SLOPE, { width: 60, planLoads }));
    expect([free.factorOfSafety < 1.4, Math.abs(free.centreNorth - 32) < 1, free.width < 30]).toEqual([
      true,
      true,
      true,
    ]);
    const held = solveFile(
      extruded(BASE_SLOPE, { width: 40, surface: { kind: 'search', entry: [30, 35], exit: [-8, -4] } }),
    );
    expect(held.values.length).toSatisfy((length) => length > 33.9 && length < 43.1);
    expect(codesOf(held)).toContain('search-at-limit');
  });

  test('keeps to the zones of a survey', () => {
    const surface = { kind: 'search', zone: box(-20, 50, 10, 40), exitZone: box(2, 5, 10, 40) };
    const result = solveFile(surveyed({ spots: BASE_SPOTS }, { surface }));
    const [{ east, north, width }] = rowsOf(result, 'trials');
    expect([east > 1.5 && east < 5, north - width / 2 > 9.5, north + width / 2 < 40.5, width > 25]).toEqual([
      true,
      true,
      true,
      true,
    ]);
  });

  test('checks every combination of a design code, as slices do', () => {
    const analysis = { method: 'bishop', designCode: { kind: 'eurocode-7' }, seismic: { kh: 0.08 } };
    const [columns, slices] = [
      solveFile(extruded(BASE_SLOPE, { ...analysis, surface: cylinder(6, 22, 24) })),
      solve(BASE_SLOPE, { ...analysis, surface: BASE_CIRCLE }),
    ];
    expect(columns.checks.length).toBeGreaterThan(0);
    expect(columns.checks.map(({ id, combination, utilisation }) => [id, combination, utilisation])).toEqual(
      slices.checks.map(({ id, combination, utilisation }) => [
        id,
        combination,
        expect.closeTo(utilisation, 2),
      ]),
    );
  });

  test('reports rising progress hundreds of times, and stops when that throws', () => {
    const project = parseProject(extruded(BASE_SLOPE, { width: 40 }));
    const { input }: any = ANALYSIS_KINDS['slope-3d'].resolve(project.analyses.main, project);
    const shares: number[] = [];
    ENGINES['slope-3d'].solve(input, (share) => shares.push(share));
    expect([shares.length > 100, shares]).toEqual([true, shares.toSorted((a, b) => a - b)]);
    expect(() => ENGINES['slope-3d'].solve(input, () => expect.unreachable('Cancelled'))).toThrow(
      'Cancelled',
    );
  });

  test('gives a surface that has the same factor when it is typed in', () => {
    const found = valuesIn(extruded(BASE_SLOPE, { width: 40, method: 'spencer' }));
    const surface = ellipsoid(found.centreEast, found.centreLevel, found.radius, found.radiusAcross);
    expect(factorOf(extruded(BASE_SLOPE, { surface, method: 'spencer' }))).toBeCloseTo(
      found.factorOfSafety,
      2.7,
    );
  });
});
