import type { ChartFigure } from '@berm/drawing';
import { linearCurve } from '@berm/numerics';
import {
  BASE_CIRCLE,
  BASE_GROUND,
  BASE_SLOPE,
  circle,
  circleThrough,
  clay,
  line,
  polyline,
  rowsOf,
  type Slope,
  soil,
  solve,
  uniformSlope,
  withSection,
} from '../support/slopes.ts';
import { factorAnywhere, solveAnywhere, valuesAnywhere } from './anywhere.ts';
import { between, type VerificationCase, within, withinPercent } from './verification-case.ts';

const SEPARATE_PROGRAM = 'A separately written method of slices, at 400 to 800 slices';
const ON_FACTOR = 0.004;
const ON_LAMBDA = 0.01;

type Expected = Record<string, number | readonly [factor: number, lambda: number]>;

/** One row for each method's factor, and one for each λ that is given. */
function byMethods(label: string, slope: Slope, analysis: object, expected: Expected, tolerance = ON_FACTOR) {
  return Object.entries(expected).flatMap(([method, figures]) => {
    const [factor, lambda] = typeof figures === 'number' ? [figures] : figures;
    const values = valuesAnywhere(slope, { ...analysis, method });
    const allowed = /corps|lowe/.test(method) && tolerance === ON_FACTOR ? 0.01 : tolerance;
    return [
      within(`${label}, ${method}`, factor, values.factorOfSafety, allowed),
      ...(lambda === undefined ? [] : [within(`${label}, ${method}: λ`, lambda, values.lambda, ON_LAMBDA)]),
    ];
  });
}

const ALL = [
  'ordinary',
  'bishop',
  'janbu',
  'corps-1',
  'corps-2',
  'lowe-karafiath',
  'spencer',
  'morgenstern-price',
];

/** Figures in the order of `ALL`, with 0 for a method that has none. */
function inOrder(...figures: Expected[string][]): Expected {
  return Object.fromEntries(
    ALL.map((method, i) => [method, figures[i]]).filter(([, figure]) => figure !== 0),
  );
}

const SLOPING_WATER = withSection(BASE_SLOPE, { waterTable: { points: line(-30, 0, 0, 0, 20, 6, 60, 6) } });
const onCircle = { surface: BASE_CIRCLE };

function underWater(level: number): Slope {
  return withSection(BASE_SLOPE, { waterTable: { points: line(-30, level, 60, level) } });
}

function cracked(waterFill: number): Slope {
  return withSection(BASE_SLOPE, { tensionCrack: { depth: 2, waterFill } });
}

const everyMethod: VerificationCase = {
  id: 'LE-5',
  title: 'Every classic method on one circle, one change at a time',
  source: SEPARATE_PROGRAM,
  basis: 'independently computed',
  rows() {
    const withRu = uniformSlope(
      BASE_GROUND,
      -20,
      soil(19, 10, 25, { porePressure: { model: 'ru', ru: 0.3 } }),
    );
    const loaded = withSection(BASE_SLOPE, {
      loads: { q: { kind: 'strip', from: 22, to: 32, pressure: 30 } },
    });
    const weakened = uniformSlope(
      BASE_GROUND,
      -20,
      soil(19, 8, (Math.atan(Math.tan((25 * Math.PI) / 180) / 1.25) * 180) / Math.PI),
    );
    // prettier-ignore
    const variants = [
      ['Dry', BASE_SLOPE, {}, inOrder(1.704, 1.848, 1.69, 1.87, 1.938, 1.884, [1.847, 0.29], [1.847, 0.36])],
      ['ru 0.3', withRu, {}, inOrder(1.209, 1.362, 1.239, 1.39, 1.452, 1.397, [1.365, 0.281], [1.365, 0.35])],
      ['Water table', SLOPING_WATER, {}, inOrder(1.227, 1.359, 1.258, 1.392, 1.451, 1.395, [1.362, 0.265], [1.362, 0.327])],
      ['Pond', underWater(4), {}, inOrder(0, 1.642, 1.507, 0, 0, 0, [1.644, 0.203], [1.644, 0.256])],
      ['Strip load', loaded, {}, inOrder(1.561, 1.717, 1.542, 1.717, 1.769, 1.736, [1.714, 0.324], [1.715, 0.415])],
      ['kh 0.15', BASE_SLOPE, { seismic: { kh: 0.15 } }, inOrder(1.199, 1.314, 1.175, 1.276, 1.319, 1.277, [1.32, 0.448], [1.319, 0.56])],
      ['kh 0.15, kv upward', BASE_SLOPE, { seismic: { kh: 0.15, kv: -0.075 } }, inOrder(1.192, 1.305, 1.167, 0, 0, 0, [1.312, 0.456], [1.311, 0.571])],
      ['Dry crack', cracked(0), {}, inOrder(1.71, 1.856, 1.696, 0, 0, 0, [1.855, 0.287], [1.855, 0.366])],
      ['Full crack', cracked(1), {}, inOrder(1.681, 1.832, 1.663, 0, 0, 0, [1.83, 0.298], [1.831, 0.385])],
      ['Strength ÷ 1.25', weakened, {}, inOrder(1.363, 1.479, 1.352, 1.496, 1.55, 1.507, [1.477, 0.29], [1.477, 0.36])],
      ['Water table, cos² form', SLOPING_WATER, { ordinaryForm: 'effective-weight' }, { ordinary: 1.288 }],
    ] as const;
    return variants.flatMap(([label, slope, options, expected]) =>
      byMethods(label, slope, { ...onCircle, ...options }, expected),
    );
  },
};

const insideTheSolution: VerificationCase = {
  id: 'LE-5b',
  title: 'Side forces, thrust line and F against λ on that circle, at 200 slices',
  source: SEPARATE_PROGRAM,
  basis: 'independently computed',
  rows() {
    const spencer = solveAnywhere(BASE_SLOPE, { ...onCircle, slices: 200 });
    const sides = rowsOf(spencer, 'sides').filter((side) => side.thrustHeight !== null);
    const along = (column: string) => linearCurve(sides.map((side) => [side.x, side[column]]));
    const chart = spencer.figures.find(({ id }) => id === 'factor-against-lambda') as ChartFigure;
    const [byForce, byMoment] = chart.series.map(({ points }) => linearCurve(points));
    const corrected = valuesAnywhere(BASE_SLOPE, { ...onCircle, method: 'janbu-corrected' });
    const shaken = (method: string, kh: number) =>
      factorAnywhere(BASE_SLOPE, { ...onCircle, method, seismic: { kh } });
    return [
      withinPercent('Weight, kN/m', 2845.9, spencer.values.weight, 0.2),
      within('Janbu corrected', 1.808, corrected.factorOfSafety, ON_FACTOR),
      within('Janbu’s f0', 1.07, corrected.correctionFactor, 0.001),
      ...line(0, 1.69, 0.2, 1.795, 0.4, 1.915).map(([lambda, expected]) =>
        within(`Force equilibrium at λ = ${lambda}`, expected, byForce(lambda), ON_FACTOR),
      ),
      within('Moment equilibrium at λ = 0, which is Bishop’s', 1.848, byMoment(0), ON_FACTOR),
      within(
        'Given ratio X/E = 0.4',
        1.915,
        factorAnywhere(BASE_SLOPE, { ...onCircle, method: 'given-ratio', interslice: { ratio: 0.4 } }),
        ON_FACTOR,
      ),
      ...line(5, 222.6, 10, 354.1, 15, 361.3, 20, 213.2).map(([x, force]) =>
        withinPercent(`E at x = ${x}, kN/m`, force, along('normal')(x), 1),
      ),
      ...line(5, 1.58, 10, 1.91, 15, 1.9, 20, 1.47).map(([x, height]) =>
        within(`Thrust height at x = ${x}, m`, height, along('thrustHeight')(x), 0.03),
      ),
      within('Bishop at its yield kh of 0.304', 1, shaken('bishop', 0.304), ON_FACTOR),
      within('Spencer at its yield kh of 0.315', 1, shaken('spencer', 0.315), ON_FACTOR),
    ];
  },
};

const submerged: VerificationCase = {
  id: 'LE-6',
  title: 'A submerged slope equals a buoyant dry one',
  source: SEPARATE_PROGRAM,
  basis: 'independently computed',
  rows() {
    const buoyant = uniformSlope(BASE_GROUND, -20, soil(9.19, 10, 25));
    const effective = { ...onCircle, interslice: { stresses: 'effective' } };
    const inclined = { spencer: [2.258, 0.267], 'corps-1': 2.303, 'lowe-karafiath': 2.314 } as const;
    return [
      ...byMethods('Buoyant', buoyant, onCircle, { bishop: 2.26, janbu: 2.083, ...inclined }),
      ...byMethods('Water at 15 m', underWater(15), onCircle, {
        bishop: 2.26,
        janbu: 2.083,
        spencer: [2.256, 0.038],
      }),
      ...byMethods('Water at 100 m', underWater(100), onCircle, { bishop: 2.26, janbu: 2.083 }),
      ...byMethods('Effective side forces', underWater(15), effective, inclined),
    ];
  },
};

const block: VerificationCase = {
  id: 'LE-9',
  title: 'A block surface',
  source: SEPARATE_PROGRAM,
  basis: 'independently computed',
  rows() {
    const surface = polyline(-3, 0, 1, -2, 17, -1, 26, 10);
    return [
      ...byMethods(
        'Dry',
        BASE_SLOPE,
        { surface },
        { janbu: 1.767, spencer: [2.122, 0.319], 'morgenstern-price': [2.105, 0.409] },
      ),
      ...byMethods(
        'Wet',
        SLOPING_WATER,
        { surface },
        { janbu: 1.291, spencer: 1.532, 'morgenstern-price': 1.513 },
      ),
      ...byMethods('About (8, 20)', BASE_SLOPE, { surface, momentAxis: [8, 20] }, { bishop: 1.973 }),
      ...byMethods('About (8, 40)', BASE_SLOPE, { surface, momentAxis: [8, 40] }, { bishop: 1.864 }),
    ];
  },
};

const twoRoots: VerificationCase = {
  id: 'LE-10',
  title: 'Two roots, and none',
  source: `${SEPARATE_PROGRAM}. The false roots are 1.119 (Spencer) and 1.114`,
  basis: 'independently computed',
  rows() {
    const steep = uniformSlope(line(0, 0, 5.7735, 10, 40, 10), -10, soil(20, 15, 30));
    const steeper = uniformSlope(line(0, 0, 4, 12, 50, 12), -10, soil(20, 20, 33));
    const rootless = solve(steeper, { surface: circleThrough(-9, 17, [0, 0]) });
    const expected = {
      bishop: 1.133,
      spencer: [1.1325, 0.588],
      'morgenstern-price': [1.131, 0.591],
    } as const;
    return [
      ...byMethods('Two roots', steep, { surface: circle(-4, 14, 14.5602) }, expected),
      within(
        'No root: Bishop’s factor, shown in its own name',
        1.058,
        rootless.values.bishopFactor,
        ON_FACTOR,
      ),
    ];
  },
};

const WEDGE = uniformSlope(line(-20, 0, 0, 0, 5.7735, 10, 40, 10), -10, soil(20, 15, 30));

const planarWedge: VerificationCase = {
  id: 'LE-15',
  title: 'A planar wedge',
  source: 'Equilibrium of one rigid block',
  basis: 'closed form',
  rows() {
    const surface = polyline(0, 0, 14.2815, 10);
    const along = (distance: number) => [
      7 + distance * Math.cos(Math.PI / 12),
      4.90145 - distance * Math.sin(Math.PI / 12),
    ];
    const anchored = (action: string) =>
      withSection(WEDGE, {
        supports: {
          a: {
            kind: 'anchor',
            head: along(-3.6),
            tip: along(10),
            tensileCapacity: 100,
            bondLength: 0,
            action,
          },
        },
      });
    const variants = [
      ['Plain', WEDGE, {}, 1.3604],
      ['kh 0.1', WEDGE, { seismic: { kh: 0.1 } }, 1.1399],
      ['Full crack', withSection(WEDGE, { tensionCrack: { depth: 2, waterFill: 1 } }), {}, 1.2265],
      ['Active anchor', anchored('active'), {}, 1.6712],
      ['Passive anchor', anchored('passive'), {}, 1.5506],
    ] as const;
    const planes = {
      kind: 'search-wedge',
      parts: 'one',
      exit: [0, 0],
      backAngles: { from: 30, to: 55, count: 126 },
    };
    const worst = valuesAnywhere(WEDGE, { method: 'janbu', surface: planes });
    return [
      ...variants.flatMap(([label, slope, options, factor]) => {
        const expected = Object.fromEntries(ALL.slice(2).map((method) => [method, factor]));
        return byMethods(label, slope, { surface, ...options }, expected, 0.001);
      }),
      within('Spencer’s λ, which is tan 35°', 0.7, valuesAnywhere(WEDGE, { surface }).lambda, 0.001),
      within('The worst plane through the toe', 1.2693, worst.factorOfSafety, 0.001),
      within('Its inclination, degrees', 42.2, (Math.atan2(10, worst.entryX) * 180) / Math.PI, 0.2),
    ];
  },
};

const frictionless: VerificationCase = {
  id: 'LE-16',
  title: 'Undrained slopes',
  source: 'F = su·R²·θ over the driving moment; Taylor’s (1937) stability number 3.83 for a vertical cut',
  basis: 'closed form',
  rows() {
    const slope = uniformSlope(BASE_GROUND, -20, clay(19, 40));
    const cut = uniformSlope(line(-30, 0, 0, 0, 0, 10, 40, 10), -10, clay(20, 50));
    const expected = { ordinary: 1.5422, bishop: 1.5422, spencer: 1.5422, 'morgenstern-price': 1.5422 };
    return [
      ...byMethods('Given circle', slope, onCircle, expected, 0.002),
      withinPercent('Driving moment, kN·m/m', 21786.7, valuesAnywhere(slope, onCircle).drivingMoment, 0.2),
      ...byMethods('Vertical cut', cut, {}, { bishop: 0.958 }, 0.005),
    ];
  },
};

const WEIGHTLESS = clay(20, 20, { weightModel: { model: 'weightless' } });

function footing(pressure: number): Slope {
  return uniformSlope(line(-40, 0, 40, 0), -20, WEIGHTLESS, {
    loads: { q: { kind: 'strip', from: 0, to: 10, pressure } },
  });
}

const bearingAndThrust: VerificationCase = {
  id: 'LE-17',
  title: 'Bearing capacity and earth pressure',
  source:
    'Fellenius’s Nc = 5.52 and Rankine’s thrusts; Prandtl’s surface by a separately written method of slices',
  basis: 'closed form',
  rows() {
    const onLoad = { method: 'bishop', direction: 'left', loadFactor: {} };
    const surface = circleThrough(0, 4.29, [10, 0]);
    const fan = Array.from({ length: 61 }, (_, i) => ((i - 30) * Math.PI) / 120);
    const prandtl = polyline(
      -10,
      0,
      ...fan.flatMap((angle) => [Math.sin(angle), -Math.cos(angle)].map((v) => v * Math.sqrt(50))),
      10,
      0,
    );
    const wall = uniformSlope(line(-10, 0, 0, 0, 0, 5, 30, 5), -5, soil(18, 0, 30), {
      loads: { p: { kind: 'point', at: [0, 1.667], horizontal: 1 } },
    });
    const thrust = (direction: string, seek: string, planes: object) =>
      valuesAnywhere(wall, { method: 'janbu', direction, loadFactor: { seek }, surface: planes }).loadFactor;
    const planes = {
      kind: 'search-wedge',
      parts: 'one',
      exit: [0, 0],
      backAngles: { from: 40, to: 80, count: 41 },
    };
    return [
      ...byMethods('Given circle', footing(100), { surface }, { bishop: 1.104 }, 0.003),
      within(
        'Load factor on that circle',
        1.104,
        valuesAnywhere(footing(100), { ...onLoad, surface }).loadFactor,
        0.003,
      ),
      within(
        'Least load factor of all circles',
        1.104,
        valuesAnywhere(footing(100), onLoad).loadFactor,
        0.003,
      ),
      ...byMethods(
        'Prandtl’s surface',
        footing(102.83),
        { surface: prandtl },
        { spencer: 0.943, 'morgenstern-price': 0.958, janbu: 0.893 },
        0.005,
      ),
      withinPercent(
        'Active thrust, greatest of all planes, kN/m',
        75,
        thrust('left', 'maximum', planes),
        0.5,
      ),
      withinPercent(
        'Passive thrust on the 30° plane, kN/m',
        675,
        thrust('right', 'minimum', polyline(0, 0, 8.66025, 5)),
        0.5,
      ),
      withinPercent(
        'Passive thrust, least of all circles, kN/m',
        675,
        thrust('right', 'minimum', { kind: 'search-circular', entry: [0, 0], enclose: [0, 0] }),
        0.5,
      ),
    ];
  },
};

const TAN_25 = Math.tan((25 * Math.PI) / 180);

const infiniteSlope: VerificationCase = {
  id: 'LE-14',
  title: 'The infinite slope',
  source: 'The infinite-slope formula, against a slip 3 m deep and 200 km long',
  basis: 'closed form',
  rows() {
    const length = 200_000;
    const ground = line(0, 0, length, length * TAN_25);
    const slope = uniformSlope(ground, -10, soil(19, 5, 32));
    const seeping = withSection(slope, { waterTable: { points: ground, seepageCorrection: true } });
    const below = (x: number, depth: number) => [x, x * TAN_25 - depth];
    const surface = polyline(
      ...below(10, 0),
      ...below(20, 3),
      ...below(length - 20, 3),
      ...below(length - 10, 0),
    );
    const sand = uniformSlope(line(-20, 0, 0, 0, 20, 20 * TAN_25, 50, 20 * TAN_25), -10, soil(19, 0, 32));
    return [
      ...byMethods('Dry', slope, { surface }, { janbu: 1.5691, spencer: 1.5691 }, 0.0005),
      ...byMethods(
        'Seepage parallel to the slope',
        seeping,
        { surface },
        { janbu: 0.8772, spencer: 0.8772 },
        0.0005,
      ),
      ...byMethods(
        'kh 0.1',
        slope,
        { surface, seismic: { kh: 0.1 } },
        { janbu: 1.2405, spencer: 1.2405 },
        0.0005,
      ),
      between(
        'Dry sand: circles approach tan φ / tan β from above',
        1.34,
        factorAnywhere(sand, { method: 'bishop' }),
        1.34,
        1.344,
      ),
    ];
  },
};

const searches: VerificationCase = {
  id: 'LE-4, LE-8',
  title: 'Searches on a uniform slope',
  source:
    'Greco (1996), example 1, for the free shape; a separately written method of slices for the circles',
  basis: 'published',
  rows() {
    const greco = uniformSlope(line(0, 5, 5, 5, 15, 10, 25, 10), 0, soil(17.64, 9.8, 10));
    const free = (algorithm: string) =>
      factorAnywhere(greco, { surface: { kind: 'search-noncircular', algorithm } });
    const bishop = (surface: object) => factorAnywhere(BASE_SLOPE, { method: 'bishop', surface });
    const centers = { from: [-4, 16], to: [10, 30], columns: 15, rows: 15 };
    const radii = { kind: 'through', points: [[0, 0]] };
    const searchesOfBase = {
      automatic: { kind: 'search-circular' },
      'grid of centres': { kind: 'search-grid', centers, radii },
      'self-extending grid': {
        kind: 'search-grid',
        centers: { from: [8, 14], to: [10, 16], columns: 3, rows: 3 },
        radii,
        extend: true,
      },
      'entry and exit': {
        kind: 'search-entry-exit',
        entry: [18, 30],
        exit: [-5, 5],
        exitPoints: 11,
        arcs: 20,
      },
    };
    return [
      between('Greco: Spencer, genetic search', 1.327, free('genetic'), 1.32, 1.335),
      between('Greco: Spencer, cuckoo search', 1.327, free('cuckoo'), 1.32, 1.335),
      ...byMethods('Greco: circles', greco, {}, { bishop: 1.343, spencer: 1.341 }),
      ...Object.entries(searchesOfBase).map(([name, surface]) =>
        between(`2:1 slope, Bishop, ${name}`, 1.646, bishop(surface), 1.642, 1.655),
      ),
    ];
  },
};

const SECTION_A = line(0, 20, 30, 20, 110, 60, 170, 60);
const SECTION_B = line(0, 0, 10, 0, 30, 10, 50, 10);

function withRu(unitWeight: number, cohesion: number, ru: number) {
  return soil(unitWeight, cohesion, 20, { porePressure: { model: 'ru', ru } });
}

const onAPlane: VerificationCase = {
  id: 'SX-01',
  title: 'Bell, Sarma, Maksimovic and Janbu generalized on a plane',
  source: 'Equilibrium of one rigid block',
  basis: 'closed form',
  rows() {
    const slope = uniformSlope(SECTION_B, -10, soil(20, 10, 20));
    const surface = polyline(10, 0, 40, 10);
    const methods = ['bell', 'sarma', 'sarma-vertical', 'maksimovic', 'janbu-generalized'];
    const bell = valuesAnywhere(slope, { surface, method: 'bell' });
    return [
      ...byMethods(
        'Plane',
        slope,
        { surface },
        Object.fromEntries(methods.map((method) => [method, 2.0919])),
        0.001,
      ),
      within(
        'Sarma’s Kc',
        0.3246,
        valuesAnywhere(slope, { surface, method: 'sarma' }).criticalAcceleration,
        0.001,
      ),
      within('Bell’s C1', 1, bell.bellWeightShare, 0.001),
      within('Bell’s C2', 0, bell.bellAmplitude, 0.001),
    ];
  },
};

const fredlundAndKrahn: VerificationCase = {
  id: 'SX-02',
  title: 'Maksimovic, Bell and Sarma on Fredlund and Krahn’s circle',
  source:
    'Fredlund and Krahn (1977) for Morgenstern-Price with constant f, which Maksimovic must match; Bell and Sarma computed separately',
  basis: 'published',
  rows() {
    const table = [
      ['Dry', 0, 2.076, 0.254, 2.06, 2.066, 0.432],
      ['ru 0.25', 0.25, 1.765, 0.244, 1.745, 1.751, 0.307],
    ] as const;
    return table.flatMap(([label, ru, published, lambda, bell, sarma, critical]) => {
      const slope = uniformSlope(SECTION_A, 0, withRu(120, 600, ru));
      const by = (method: string) =>
        valuesAnywhere(slope, { method, surface: circle(50, 90, 80), interslice: { function: 'constant' } });
      return [
        within(`${label}, Maksimovic`, published, by('maksimovic').factorOfSafety, 0.012),
        within(`${label}, Maksimovic: λ`, lambda, by('maksimovic').lambda, 0.015),
        within(`${label}, Bell`, bell, by('bell').factorOfSafety, 0.005),
        ...(ru === 0 ? [within('Dry, Bell’s C1', 1.138, by('bell').bellWeightShare, 0.005)] : []),
        within(`${label}, Sarma`, sarma, by('sarma').factorOfSafety, 0.008),
        within(`${label}, Sarma’s Kc`, critical, by('sarma').criticalAcceleration, 0.01),
      ];
    });
  },
};

const methodsApart: VerificationCase = {
  id: 'SX-03, SX-14',
  title: 'A polyline that tells the methods apart',
  source: 'Each method’s own equations, computed separately; dividing c and tan φ by r divides F by r',
  basis: 'independently computed',
  rows() {
    const slope = uniformSlope(SECTION_B, -10, withRu(20, 10, 0.2));
    const surface = polyline(10, 0, 18, -1, 28, 3, 35, 10);
    const constant = { surface, interslice: { function: 'constant' } };
    const shaken = { seismic: { kh: 0.1 } };
    const divided = (r: number) => {
      const frictionAngle = (Math.atan(Math.tan(Math.PI / 9) / r) * 180) / Math.PI;
      return uniformSlope(SECTION_B, -10, { ...withRu(20, 0, 0.2), ...soil(20, 10 / r, frictionAngle) });
    };
    return [
      ...byMethods(
        'Static',
        slope,
        { surface },
        { janbu: 1.105, maksimovic: [1.221, 0.408], bell: 1.205, sarma: 1.205 },
        0.005,
      ),
      ...byMethods('Static, f = 1', slope, constant, { maksimovic: [1.222, 0.337] }, 0.005),
      ...byMethods(
        'kh 0.1',
        slope,
        { surface, ...shaken },
        { janbu: 0.87, maksimovic: 0.984, bell: 0.957, sarma: 0.967 },
        0.005,
      ),
      ...byMethods('kh 0.1, f = 1', slope, { ...constant, ...shaken }, { maksimovic: 0.983 }, 0.005),
      within(
        'Sarma’s Kc',
        0.0835,
        valuesAnywhere(slope, { surface, method: 'sarma' }).criticalAcceleration,
        0.002,
      ),
      ...byMethods(
        'At its critical kh of 0.0915, f = 1',
        slope,
        { ...constant, seismic: { kh: 0.0915 } },
        { maksimovic: 1 },
        0.005,
      ),
      ...[0.3, 0.5, 0.8].flatMap((r) =>
        byMethods(
          `Strength ÷ ${r}`,
          divided(r),
          { surface },
          { janbu: 1.105 / r, bell: 1.205 / r, sarma: 1.205 / r },
          0.005 / r,
        ),
      ),
    ];
  },
};

const atThePole: VerificationCase = {
  id: 'LE-12',
  title: 'A false answer at the pole of Bishop’s method',
  source:
    'A circle through clay that leaves sand at 60°, where mα ≈ 0. Iteration settles on 1.33 to 1.45, and the Ordinary method gives 0.50',
  basis: 'independently computed',
  rows() {
    const regions = {
      sand: { material: 'sand', polygon: [...BASE_GROUND, [60, -2], [-30, -2]] },
      clay: { material: 'clay', polygon: line(-30, -2, 60, -2, 60, -20, -30, -20) },
    };
    const slope = { materials: { sand: soil(19, 0, 40), clay: clay(17, 15) }, section: { regions } };
    const refused = [30, 800]
      .map((slices) => solve(slope, { method: 'bishop', slices, surface: circle(8, 11, 22) }))
      .filter(({ status, messages }) => status === 'no-solution' && messages[0].code === 'm-alpha');
    return [within('Runs refused for mα, of those with 30 and 800 slices', 2, refused.length, 0.5)];
  },
};

export const slopeMethodCases = [
  everyMethod,
  insideTheSolution,
  submerged,
  block,
  twoRoots,
  atThePole,
  infiniteSlope,
  planarWedge,
  frictionless,
  bearingAndThrust,
  searches,
  onAPlane,
  fredlundAndKrahn,
  methodsApart,
];
