import {
  anchored,
  blocks,
  crackAt,
  crackWater,
  FT,
  LB,
  LB_FT,
  mainFactor,
  mainValues,
  MANUAL_PLANE,
  MANUAL_STEPS,
  MANUAL_WEDGE,
  manualBlocks,
  oriented,
  plane,
  PSF,
  rockProject,
  usProject,
  wedge,
  withMain,
} from '../support/rock.ts';
import { rowsOf, solveFile, valuesOf } from '../support/slopes.ts';
import { classes, flat, normal } from '../support/studies.ts';
import { type VerificationCase, within, withinPercent } from './verification-case.ts';

export const MANUAL = 'CANMET Pit Slope Manual, supplement 5-1 (1977)';
export const APART = 'A separate calculation, apart from Berm';

const factor = (label: string, expected: number, actual: number, tolerance = 0.002) =>
  within(label, expected, actual, tolerance);
const size = (label: string, expected: number, actual: number) => withinPercent(label, expected, actual, 0.1);
const angle = (label: string, expected: number, actual: number) =>
  within(`${label} (°)`, expected, actual, 0.02);

function givesNoNumber(label: string, file: object) {
  const { status, values, messages } = solveFile(file);
  const isSaid =
    status === 'no-solution' && Object.keys(values).length === 0 && messages[0].code === 'does-not-daylight';
  return within(`${label} does not daylight, and has no factor (1 if so)`, 1, Number(isSaid), 0);
}

const SAU_MAU_PING = rockProject(
  26,
  { joint: [100, 35] },
  plane(60, 50, 35, { kh: 0.08, crack: { kind: 'worst-dry' } }),
  10,
);
const TEXTBOOK_CUT = rockProject(26, { joint: [25, 37] }, plane(12, 60, 35, crackAt(4)));
const SMOOTH_CUT = rockProject(26, { joint: [0, 37] }, plane(12, 60, 35, crackAt(4)));
const filled = (fill: number) => ({ water: { kind: 'crack-fill', fill } });

const planeCases: VerificationCase[] = [
  {
    id: 'RK-P1',
    title: 'A block on a plane, wet, drained and anchored',
    source: `${MANUAL}, examples 1 to 3. Feet and pounds`,
    basis: 'published',
    rows() {
      const wet = mainValues(MANUAL_PLANE, { requiredFactor: 1.26, anchorDip: 0 });
      return [
        size('Length of the plane', 199.5, wet.planeLength / FT),
        size('Weight', 3_077_000, wet.weight / LB_FT),
        withinPercent('Uplift', 372_000, wet.uplift / LB_FT, 0.5),
        withinPercent('Thrust in the crack', 112_000, wet.crackThrust / LB_FT, 0.5),
        factor('F', 1.06, wet.factorOfSafety, 0.005),
        factor('F, drained', 1.26, wet.drainedFactor, 0.005),
        withinPercent('Level anchor for F = 1.26', 242_000, wet.anchorNeeded / LB_FT, 0.5),
      ];
    },
  },
  {
    id: 'RK-P2',
    title: 'The critical dip of that block',
    source: `${MANUAL} scales 33° from a drawing, for a probability of 22.7 %. These are the exact values of its construction`,
    basis: 'independently computed',
    rows() {
      const found = mainValues(MANUAL_PLANE, { joint: { dip: 30, material: 'joint', dipDeviation: 4 } });
      return [
        size('Normal stress (psf)', 11_210, found.normalStress / PSF),
        angle('Secant friction angle', 37.9, found.secantFrictionAngle),
        angle('Critical dip by the secant angle', 31.71, found.secantCriticalDip),
        within('Critical dip, with cohesion as a force (°)', 32.24, found.criticalDip, 0.05),
        within('Probability (%)', 28.8, 100 * found.criticalDipProbability, 0.3),
      ];
    },
  },
  {
    id: 'RK-P3',
    title: 'The empirical critical angle and height',
    source: MANUAL,
    basis: 'published',
    rows() {
      const water = {
        kind: 'line',
        line: [
          [0, 0],
          [420 * FT, 400 * FT],
        ],
      };
      const found = mainValues(
        usProject(172.8, { joint: [1440, 35] }, plane(500 * FT, 45.54, 40, { water })),
      );
      return [
        within('Critical angle (°)', 45.6, found.empiricalAngle, 0.1),
        within('Critical height at that angle (ft)', 500, found.empiricalHeight / FT, 1),
      ];
    },
  },
  {
    id: 'RK-P4',
    title: 'Sau Mau Ping',
    source: 'Hoek, Practical Rock Engineering',
    basis: 'recalled',
    rows() {
      const half = mainValues(SAU_MAU_PING, filled(0.5));
      return [
        within('Depth of the worst dry crack (m)', 14.01, half.crackDepth, 0.005),
        factor('F, half full', 1.22, half.factorOfSafety, 0.005),
      ];
    },
  },
  {
    id: 'RK-P5',
    title: 'A rock cut with a crack and anchors',
    source: 'Wyllie and Mah, Rock Slope Engineering',
    basis: 'recalled',
    rows: () => [
      factor('3 m of water', 1.25, mainFactor(TEXTBOOK_CUT, crackWater(3)), 0.005),
      factor('Crack full', 1.07, mainFactor(TEXTBOOK_CUT, filled(1)), 0.005),
      factor('Dry', 1.54, mainFactor(TEXTBOOK_CUT), 0.005),
      factor('No cohesion', 1.08, mainFactor(SMOOTH_CUT), 0.005),
      factor('Anchor at 55°', 1.5, mainFactor(SMOOTH_CUT, anchored(400, 55)), 0.005),
      factor('Anchor at 20°', 2.1, mainFactor(SMOOTH_CUT, anchored(400, 20)), 0.005),
    ],
  },
  {
    id: 'RK-P4, RK-P5, RK-P6',
    title: 'Further cases of plane sliding',
    source: APART,
    basis: 'independently computed',
    rows() {
      const inFace = mainValues(
        rockProject(26, { joint: [40, 30] }, plane(30, 60, 30, { ...crackAt(-5), ...crackWater(8) })),
      );
      const water = {
        kind: 'line',
        line: [
          [0, 0],
          [8, 10],
          [20, 21],
          [40, 24],
        ],
      };
      const all = mainValues(
        rockProject(
          26,
          { joint: [60, 32] },
          plane(30, 65, 35, { ...crackAt(10), water, kh: 0.1, ...anchored(800, 15) }),
        ),
      );
      const rising = mainValues(
        rockProject(
          26,
          { joint: [50, 33] },
          plane(20, 70, 35, { topDip: 10, ...crackAt(8), ...crackWater(5) }),
        ),
      );
      return [
        factor('Sau Mau Ping, dry', 1.3716, mainFactor(SAU_MAU_PING)),
        factor('Crack full', 1.0343, mainFactor(SAU_MAU_PING, filled(1))),
        factor('Dry, with no earthquake', 1.5843, mainFactor(SAU_MAU_PING, { kh: 0 })),
        factor('The same with no crack', 1.6616, mainFactor(SAU_MAU_PING, { kh: 0, crack: undefined })),
        factor(
          'Saturated, with no crack',
          0.8173,
          mainFactor(SAU_MAU_PING, { crack: undefined, water: { kind: 'saturated' } }),
        ),
        within(
          'Worst crack by search (m)',
          15.34,
          mainValues(SAU_MAU_PING, { kh: 0, crack: { kind: 'worst' } }).crackDistance,
          0.05,
        ),
        factor(
          'The cut, with a passive anchor at 20°',
          1.745,
          mainFactor(SMOOTH_CUT, anchored(400, 20, 'passive')),
        ),
        factor('The cut, wet and shaken', 1.0344, mainFactor(TEXTBOOK_CUT, { ...crackWater(3), kh: 0.1 })),
        size('Crack in the face: depth', 14.227, inFace.crackDepth),
        size('Crack in the face: weight', 2278.6, inFace.weight),
        factor('Crack in the face: F', 0.918, inFace.factorOfSafety),
        size('Water line, earthquake and anchor: uplift', 1311.2, all.uplift),
        size('Water line, earthquake and anchor: thrust', 113.06, all.crackThrust),
        factor('Water line, earthquake and anchor: F', 1.0544, all.factorOfSafety),
        size('Rising top: weight', 4074.2, rising.weight),
        factor('Rising top: F', 1.1312, rising.factorOfSafety),
        factor(
          'At Culmann’s critical height',
          1,
          mainFactor(rockProject(26, { joint: [50, 30] }, plane(26.757, 70, 50))),
        ),
        givesNoNumber(
          'A plane as steep as the face',
          rockProject(26, { joint: [50, 30] }, plane(20, 50, 50)),
        ),
      ];
    },
  },
];

const exactly = (value: number) => normal(value, 0);
const decaying = (decay: number, most?: number) => ({
  kind: 'exponential',
  decay: decay * FT,
  least: 0.5 * FT,
  most: most && most * FT,
});

export const MANUAL_PATHS = {
  kind: 'generated',
  paths: 2000,
  major: {
    dip: normal(40, 2),
    length: classes(10 * FT, 2 * FT, [22, 3, 17, 66, 8, 300, 1, 0, 3]),
    spacing: decaying(4, 20),
    overlap: flat(0, 1),
    breakable: 20 * FT,
  },
  cross: { dip: normal(80, 2), length: decaying(3), spacing: decaying(3, 20), breakable: 20 * FT },
};

const stepCases: VerificationCase[] = [
  {
    id: 'RK-S1',
    title: 'A stepped path',
    source: `${MANUAL}, sample run of PLAFAM. Feet and pounds`,
    basis: 'published',
    rows() {
      const found = mainValues(MANUAL_STEPS);
      return [
        size('Exit', 289.92, found.exitX / FT),
        size('Weight', 2_801_180, found.weight / LB_FT),
        size('Uplift', 136_562, found.uplift / LB_FT),
        factor('F', 1.03, found.factorOfSafety, 0.005),
      ];
    },
  },
  {
    id: 'RK-S3, RK-S4, RK-S5',
    title: 'Rock bridges, and generated paths',
    source: `${APART}. The manual’s own generator is not fully described, and gave 45.98°, 357.9 ft and 72.6 ft`,
    basis: 'independently computed',
    rows() {
      const path = {
        kind: 'given',
        meanDip: 46,
        jointDip: 40,
        slidingLength: 59,
        openingLength: 12,
        slidingContinuity: 0.95,
        openingContinuity: 0.9,
      };
      const steps = {
        kind: 'rock-steps',
        height: 50,
        faceDip: 60,
        joint: { material: 'joint' },
        path,
        bridges: { material: 'intact', tensileStrength: 200 },
      };
      const file = rockProject(26, { joint: [20, 30], intact: [1000, 45] }, steps);
      const set = (dip: number, length: number) => ({
        dip: exactly(dip),
        length: exactly(length),
        spacing: exactly(2),
        overlap: exactly(1),
      });
      const even = mainValues(file, {
        height: 90.642,
        path: { kind: 'generated', paths: 1, major: set(40, 10), cross: set(80, 5) },
      });
      const drawn = solveFile(withMain(MANUAL_STEPS, { path: MANUAL_PATHS }));
      const [random, [, spread]] = [valuesOf(drawn), rowsOf(drawn, 'path-statistics')];
      const ends = drawn.figures
        .flatMap((figure: any) => figure.shapes ?? [])
        .filter(({ role, points }) => role === 'dimension' && points?.length > 2);
      return [
        size('With bridges: weight', 12_621, mainValues(file).weight),
        factor('With bridges: F', 1.2446, mainFactor(file)),
        size('Even joints: length along major joints', 93.34, even.slidingLength),
        size('Even joints: length along cross joints', 31.11, even.openingLength),
        within('Even joints: mean plane (°)', 48.94, even.meanDip, 0.05),
        within('Even joints: paths with a bridge', 0, even.discontinuousPaths, 0),
        within('Random joints: mean plane (°)', 47.7, random.meanDip, 0.3),
        within('Its standard deviation (°)', 1.85, spread.meanDip, 0.15),
        within('Length along major joints (ft)', 334, random.slidingLength / FT, 4),
        within('Length along cross joints (ft)', 87, random.openingLength / FT, 3),
        within(
          'Drawn paths that end on the top',
          12,
          ends.filter(({ points }) => Math.abs(points.at(-1)[1] - 300 * FT) < 1e-9).length,
          0,
        ),
      ];
    },
  },
];

const blockCases: VerificationCase[] = [
  {
    id: 'RK-T1',
    title: 'Two blocks',
    source: `${MANUAL}, sample run of TWOBAM. Feet and pounds`,
    basis: 'published',
    rows() {
      const force = (label: string, expected: number, actual: number) =>
        withinPercent(label, expected, actual / LB_FT, 0.01);
      const [back, base, divider] = rowsOf(solveFile(manualBlocks(10)), 'planes');
      const printed = [
        [10, 157_068.4, 154_119.6, 313_711.5, 362_651.5, -20_143.2, 1.19, 1.19],
        [15, 138_694.9, 166_069.2, 315_312.9, 380_955.1, -100_035.8, 1.43, 1.22],
        [20, 117_054.3, 181_525.3, 317_199.0, 402_513.4, -194_134.9, 1.72, 1.27],
      ];
      return [
        size('Foot of the upper block, x', 85.9, back.fromX / FT),
        size('Top of the divider, y', 79.65, divider.toY / FT),
        force('Water on the back plane', 16_164.3, back.water),
        force('Water on the base', 49_057.9, base.water),
        force('Water on the divider', 6479.2, divider.water),
        ...printed.flatMap(([friction, r1, r3, driving, pressing, limiting, spare, onBase]) => {
          const found = mainValues(manualBlocks(friction));
          const at = `Divider at ${friction}°:`;
          return [
            force(`${at} R1`, r1, found.backReaction),
            force(`${at} R3`, r3, found.dividerReaction),
            force(`${at} D`, driving, found.drivingForce),
            force(`${at} N′`, pressing, found.normalForce),
            force(`${at} limiting weight`, limiting, found.limitingWeight),
            factor(`${at} SF`, spare, found.stabilityFactor, 0.005),
            factor(`${at} FS`, onBase, found.baseFactor, 0.005),
          ];
        }),
        factor('Limiting ratio by friction alone', 1.5, mainValues(manualBlocks(10)).limitingRatio, 0.005),
      ];
    },
  },
  {
    id: 'RK-T1, RK-T3, RK-T4',
    title: 'Two blocks: one factor on all planes, friction alone, and offset junctions',
    source: APART,
    basis: 'independently computed',
    rows() {
      const smooth = mainValues(
        rockProject(
          26,
          { back: [0, 30], base: [0, 32], divider: [0, 25] },
          blocks(30, 50, [60, 20, 120], { kind: 'by-back', backExit: 40 }),
        ),
      );
      const water = {
        line: [
          [0, 0],
          [30, 26],
          [60, 32],
        ],
      };
      const offset = (kind: string, weight: number, gapWater: number, onBase: number) => {
        const junction = { kind, backExit: 50, dividerExit: 27 };
        const result = solveFile(
          rockProject(
            26,
            { back: [20, 32], base: [40, 34], divider: [10, 22] },
            blocks(40, 55, [62, 22, 125], junction, { water }),
          ),
        );
        const name = kind === 'back-runs-on' ? 'Back plane runs on:' : 'Divider runs on:';
        return [
          size(`${name} R3`, 2873.9, result.values.dividerReaction),
          size(`${name} lower weight`, weight, result.values.lowerWeight),
          size(`${name} water in the gap`, gapWater, rowsOf(result, 'planes')[3].water),
          factor(`${name} FS`, onBase, result.values.baseFactor),
        ];
      };
      const byDivider = { junction: { kind: 'by-divider', dividerExit: 45.985 * FT } };
      return [
        ...[
          [10, 1.146],
          [15, 1.1746],
          [20, 1.2064],
        ].map(([friction, all]) =>
          factor(`F with the divider at ${friction}°`, all, mainFactor(manualBlocks(friction))),
        ),
        factor('The first, placed by its divider', 1.146, mainFactor(manualBlocks(10), byDivider)),
        size('Friction alone: upper weight', 5186.1, smooth.upperWeight),
        size('Friction alone: lower weight', 6360.2, smooth.lowerWeight),
        factor('Limiting ratio by formula', 1.0368, smooth.limitingRatio),
        factor('Limiting ratio by forces', 1.0368, smooth.limitingWeight / smooth.upperWeight),
        factor('SF', 0.1896, smooth.stabilityFactor),
        factor('FS', 1.0533, smooth.baseFactor),
        ...offset('divider-runs-on', 15_130.7, 395.2, 1.1647),
        ...offset('back-runs-on', 14_809.2, 634.7, 1.1363),
      ];
    },
  },
];

export const HOEK_BRAY_WEDGE = usProject(
  160,
  { a: [500, 20], b: [1000, 30] },
  wedge(100 * FT, [65, 185], [45, 105], [70, 235], {
    top: oriented(12, 195),
    ...crackAt(40 * FT, oriented(70, 165)),
    water: { kind: 'crack', fill: 1 },
  }),
  62.5,
);
export const SMALL_WEDGE = rockProject(
  26,
  { a: [30, 30], b: [40, 35] },
  wedge(20, [70, 180], [50, 130], [55, 235]),
);

const wedgeCases: VerificationCase[] = [
  {
    id: 'RK-W1',
    title: 'A wedge with a full crack, in faces from 30° to 80°',
    source: `${MANUAL}, sample run of WINTAM. Feet and pounds`,
    basis: 'published',
    rows() {
      const base = mainValues(MANUAL_WEDGE, crackAt(80 * FT));
      const inFace = (dip: number) => withMain(MANUAL_WEDGE, { face: oriented(dip, 0) });
      const printed = [
        [40, 40.74, 1.925],
        [50, 80, 1.192],
        [60, 109.14, 0.973],
        [70, 132.89, 0.857],
        [80, 153.78, 0.778],
      ];
      return [
        angle('Plunge', 32.37, base.plunge),
        angle('Trend', 9.07, base.trend),
        size('Area of joint A', 50_242 - 11_808, base.areaA / FT ** 2),
        size('Area of joint B', 45_607 - 10_719, base.areaB / FT ** 2),
        size('Area of the crack', 10_719, base.crackArea / FT ** 2),
        size('Weight (million)', 436.99 - 73.31, base.weight / LB / 1e6),
        givesNoNumber('At 30° it', inFace(30)),
        ...printed.flatMap(([dip, distance, expected]) => {
          const found = mainValues(inFace(dip));
          return [
            size(`${dip}°: distance to the crack`, distance, found.crackDistance / FT),
            factor(`${dip}°: F`, expected, found.factorOfSafety, 0.001),
          ];
        }),
      ];
    },
  },
  {
    id: 'RK-W3',
    title: 'Hoek and Bray’s worked wedge',
    source: 'Hoek and Bray, Rock Slope Engineering, appendix 2. Feet and pounds',
    basis: 'recalled',
    rows() {
      const full = mainValues(HOEK_BRAY_WEDGE, { requiredFactor: 1.5 });
      const forces = { load: { force: 8e6 * LB, plunge: -1.62, trend: 173.03 } };
      return [
        angle('Plunge', 31.2, full.plunge),
        angle('Trend', 157.73, full.trend),
        size('Area of joint A', 5565, full.areaA / FT ** 2),
        size('Area of joint B', 6428.1, full.areaB / FT ** 2),
        size('Area of the crack', 1846.6, full.crackArea / FT ** 2),
        size('Weight (million)', 28.272, full.weight / LB / 1e6),
        factor('F, crack full', 1.1378, full.factorOfSafety, 0.001),
        factor('F, dry', 1.736, full.drainedFactor, 0.001),
        size('Least anchor for F = 1.5 (million)', 3.4307, full.anchorNeeded / LB / 1e6),
        angle('Its plunge', -6.98, full.anchorPlunge),
        angle('Its trend', 349.43, full.anchorTrend),
        factor(
          'F, dry, under the worst load',
          1.04,
          mainFactor(HOEK_BRAY_WEDGE, { water: undefined, forces }),
          0.005,
        ),
      ];
    },
  },
  {
    id: 'RK-W3, RK-W4, RK-W5, RK-W6',
    title: 'Wedges: friction alone, water, earthquake and loss of contact',
    source: `${APART}. The manual reads 0.81 from a stereonet for the wedge with friction alone`,
    basis: 'independently computed',
    rows() {
      const smooth = mainValues(
        rockProject(26, { a: [0, 25], b: [0, 32] }, wedge(10, [89, 80], [50, 40], [60, 140])),
      );
      const inJoints = (fraction: number) => ({ water: { kind: 'joints', fraction } });
      const cracked = mainValues(SMALL_WEDGE, { ...crackAt(8), water: { kind: 'crack', fill: 0.6 } });
      const leaning = (a: number, b: number) =>
        mainFactor(rockProject(26, { a: [a, 30], b: [b, 30] }, wedge(20, [70, 180], [40, 195], [80, 130])));
      const { volume, areaA } = mainValues(SMALL_WEDGE);
      return [
        factor(
          'Hoek and Bray’s wedge, with the manual’s depth of crack',
          1.1182,
          mainFactor(HOEK_BRAY_WEDGE, { water: { kind: 'crack', fill: 1, depthFrom: 'corners' } }),
        ),
        factor('Friction alone: F', 0.7528, smooth.factorOfSafety),
        size('Friction alone: NA/W', 0.5637, smooth.normalForceA / smooth.weight),
        size('Friction alone: NB/W', 0.3838, smooth.normalForceB / smooth.weight),
        size('Small wedge: volume', 1673.3, volume),
        size('Area of joint A', 307.74, areaA),
        factor('Dry', 1.7732, mainFactor(SMALL_WEDGE)),
        factor('Water to half its height', 1.7177, mainFactor(SMALL_WEDGE, inJoints(0.25))),
        factor('Saturated', 1.329, mainFactor(SMALL_WEDGE, inJoints(0.5))),
        factor('Frozen face', 0.8847, mainFactor(SMALL_WEDGE, inJoints(1))),
        factor('kh = 0.1', 1.5015, mainFactor(SMALL_WEDGE, { kh: 0.1 })),
        factor('Crack 60 % full', 1.4135, cracked.factorOfSafety),
        size('Its thrust', 575.1, cracked.crackThrust),
        size('Its uplift on joint A', 3917.1, cracked.upliftA),
        factor('On joint A alone: tan 30°/tan 40°', 0.6881, leaning(0, 0)),
        factor('The same with cohesion', 1.0283, leaning(20, 40)),
      ];
    },
  },
];

const netCase: VerificationCase = {
  id: 'RK-K1',
  title: 'The stereonet',
  source: 'The pole of 60/135, and its intersection with 60/225',
  basis: 'closed form',
  rows() {
    const net = (more: object) =>
      solveFile({
        format: 1,
        analyses: {
          main: {
            kind: 'rock-joints',
            joints: [
              [60, 135],
              [60, 225],
            ],
            frictionAngle: 30,
            ...more,
          },
        },
      });
    const pole = (projection: string) => {
      const { shapes }: any = net({ projection }).figures[0];
      const [x, y] = shapes.find(({ shape, note }) => shape === 'marker' && !note).at;
      const rim = Math.hypot(...shapes.find(({ role }) => role === 'ground').points[0]);
      return { radius: Math.hypot(x, y) / rim, trend: 360 + (Math.atan2(x, y) * 180) / Math.PI };
    };
    const [line] = rowsOf(net({}), 'intersections');
    return [
      within('Radius, equal angle', 0.5774, pole('equal-angle').radius, 1e-4),
      within('Radius, equal area', 0.7071, pole('equal-area').radius, 1e-4),
      angle('Trend of the pole', 315, pole('equal-area').trend),
      angle('Plunge of the intersection', 50.77, line.plunge),
      angle('Trend of the intersection', 180, line.trend),
      within('Wedges in a 55° face', 1, net({ face: oriented(55, 180) }).values.wedgeShare, 0),
      within('Wedges in a 50° face', 0, net({ face: oriented(50, 180) }).values.wedgeShare, 0),
    ];
  },
};

export const rockBlockCases: VerificationCase[] = [
  ...planeCases,
  ...stepCases,
  ...blockCases,
  ...wedgeCases,
  netCase,
];
