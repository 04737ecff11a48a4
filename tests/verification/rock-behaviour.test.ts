import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SEEDED } from '../support/arbitrary-project.ts';
import { imported, refusal } from '../support/importing.ts';
import {
  anchored,
  blocks,
  crackAt,
  crackWater,
  mainFactor,
  mainValues,
  MANUAL_PLANE,
  MANUAL_STEPS,
  manualBlocks,
  oriented,
  plane,
  rockProject,
  wedge,
  withMain,
} from '../support/rock.ts';
import { codesOf, factor, line, polyline, rowsOf, soil, solveFile, uniformSlope } from '../support/slopes.ts';
import { normal, sampling, solveStudy } from '../support/studies.ts';
import { HOEK_BRAY_WEDGE, MANUAL_PATHS, SMALL_WEDGE } from './rock-blocks.cases.ts';

const DEGREE = Math.PI / 180;
const whole = (min: number, max: number) => fc.integer({ min, max });
const outcomeOf = (file: object, changes: object = {}) => {
  const { status, messages } = solveFile(withMain(file, changes));
  return `${status}: ${messages[0]?.code}`;
};

/** JSON would turn what is not finite into null, which a figure never holds. */
function expectWhole(result) {
  expect(Object.values(result.values).every(Number.isFinite)).toBe(true);
  expect(JSON.stringify(result.figures)).not.toContain('null');
  if (result.status === 'solved') expect(result.values.factorOfSafety).toBeGreaterThanOrEqual(0);
  else expect([result.values, result.messages.length > 0]).toEqual([{}, true]);
}

describe('plane sliding', () => {
  test('agrees with the method of slices on the same plane, water and earthquake', () => {
    const water = line(0, 0, 8, 8, 40, 14);
    const exit = 20 / Math.tan(30 * DEGREE);
    const slope = uniformSlope(line(-20, 0, 0, 0, 10, 20, 60, 20), -10, soil(26, 40, 32), {
      waterTable: { points: [[-20, 0], ...water, [60, 14]] },
    });
    const file = rockProject(
      26,
      { joint: [40, 32] },
      plane(20, Math.atan(2) / DEGREE, 30, { kh: 0.1, water: { kind: 'line', line: water } }),
    );
    expect(mainFactor(file)).toBeCloseTo(
      factor(slope, { method: 'janbu', seismic: { kh: 0.1 }, surface: polyline(0, 0, exit, 20) }),
      4,
    );
  });

  test('takes Barton’s strength at the mean normal stress', () => {
    const file = rockProject(26, { joint: [0, 30] }, plane(20, 70, 40));
    file.materials.joint.strength = {
      model: 'barton-bandis',
      residualFrictionAngle: 28,
      jrc: 8,
      jcs: 50_000,
    };
    const weight = 13 * 400 * (1 / Math.tan(40 * DEGREE) - 1 / Math.tan(70 * DEGREE));
    const stress = (weight * Math.cos(40 * DEGREE) * Math.sin(40 * DEGREE)) / 20;
    expect(mainFactor(file)).toBeCloseTo(
      Math.tan((28 + 8 * Math.log10(50_000 / stress)) * DEGREE) / Math.tan(40 * DEGREE),
      8,
    );

    const { anchorNeeded, anchorDip } = mainValues(file, { requiredFactor: 2.5 });
    expect(mainFactor(file, anchored(anchorNeeded, anchorDip))).toBeCloseTo(2.5, 6);
    for (const turn of [-3, 3])
      expect(mainFactor(file, anchored(anchorNeeded, anchorDip + turn))).toBeLessThan(2.5);
  });

  test('finds a crack that is worse when wet than the worst dry one', () => {
    const wet = (crack: object) =>
      mainFactor(MANUAL_PLANE, { crack, water: { kind: 'crack-fill', fill: 1 } });
    const others = [-10, -2, 0, 5, 20, 40].map((distance) => wet({ kind: 'distance', distance }));
    expect(wet({ kind: 'worst' }) - 1e-6).toBeLessThanOrEqual(
      Math.min(...others, wet({ kind: 'worst-dry' }) - 0.01),
    );
  });

  test('gives a lifted block no friction, and says what it has capped', () => {
    const lifted = solveFile(withMain(MANUAL_PLANE, anchored(60_000, -140)));
    expect(codesOf(lifted)).toContain('uplift');
    expect(lifted.values.resistingForce).toBeCloseTo(
      MANUAL_PLANE.materials.joint.strength.cohesion * lifted.values.planeLength,
      6,
    );
    expect(outcomeOf(MANUAL_PLANE, crackWater(100))).toBe('solved: crack-overfull');
    expect(outcomeOf(MANUAL_PLANE, crackAt(500))).toBe('solved: crack-beyond-block');
    expect(outcomeOf(MANUAL_PLANE, { water: { kind: 'line', line: [[0, 500]] } })).toBe(
      'solved: water-above-ground',
    );
  });

  test('scales the crack and the water with the height only when told to', () => {
    const smooth = rockProject(
      26,
      { joint: [0, 40] },
      plane(20, 70, 30, { crack: { kind: 'share', share: 0.3 } }),
    );
    const at = (height: number, more: object) =>
      mainFactor(smooth, { height, water: { kind: 'line', line: line(0, 0, 10, 12), ...more } });
    expect(at(60, { drawnFor: 20 })).toBeCloseTo(at(20, {}), 10);
    expect(at(60, {})).toBeGreaterThan(at(20, {}) + 0.1);
  });

  test('is a stepped path with no steps', () => {
    const { joint, ...block } = MANUAL_PLANE.analyses.main;
    const { planeLength, factorOfSafety } = mainValues(MANUAL_PLANE);
    const path = {
      kind: 'given',
      meanDip: joint.dip,
      jointDip: joint.dip,
      slidingLength: planeLength,
      openingLength: 0,
    };
    const steps = {
      ...MANUAL_PLANE,
      analyses: { main: { ...block, kind: 'rock-steps', joint: { material: 'joint' }, path } },
    };
    expect(mainFactor(steps)).toBeCloseTo(factorOfSafety, 10);
  });
});

describe('a wedge', () => {
  const cracked = { ...crackAt(8), kh: 0.05 };

  test('with water below its crack has the pyramids of the part below the crack’s foot', () => {
    const dry = mainValues(SMALL_WEDGE);
    const wet = mainValues(SMALL_WEDGE, { ...crackAt(8), water: { kind: 'joints', fraction: 0.4 } });
    // Under a level top, that part is the whole wedge shrunk to the height of the foot, which a full crack's head gives.
    const foot = 20 - mainValues(SMALL_WEDGE, { ...crackAt(8), water: { kind: 'crack', fill: 1 } }).peakHead;
    expect(wet.upliftA).toBeCloseTo((9.81 * 0.4 * foot * dry.areaA * (foot / 20) ** 2 * 0.8 ** 2) / 3, 6);
    expect(wet.crackThrust).toBe(0);
  });

  test('is the same when it is turned or mirrored, and when its joints change places', () => {
    const { face, jointA, jointB } = SMALL_WEDGE.analyses.main;
    const moved = (move: (bearing: number) => number) => {
      const turned = (given) => ({ ...given, dipDirection: (move(given.dipDirection) + 720) % 360 });
      return mainFactor(SMALL_WEDGE, {
        ...cracked,
        face: turned(face),
        jointA: turned(jointA),
        jointB: turned(jointB),
        water: { kind: 'crack', fill: 0.7 },
      });
    };
    for (const move of [(bearing) => bearing + 200, (bearing) => -bearing])
      expect(moved(move)).toBeCloseTo(
        moved((bearing) => bearing),
        10,
      );
    expect(mainFactor(SMALL_WEDGE, { jointA: jointB, jointB: jointA })).toBeCloseTo(
      mainFactor(SMALL_WEDGE),
      10,
    );
  });

  test('that is lifted off both joints has a factor of nothing', () => {
    const forces = { hoist: { force: 1e6, plunge: -90, trend: 0 } };
    expect(outcomeOf(SMALL_WEDGE, { forces })).toBe('solved: lifts-off');
    expect(mainFactor(SMALL_WEDGE, { forces })).toBe(0);
  });

  test('with friction alone has the critical plunge tan βc = K·tan φ = F·tan(plunge)', () => {
    const file = rockProject(
      26,
      { a: [0, 25], b: [0, 32] },
      wedge(10, [89, 80], [50, 40], [60, 140], { plungeDeviation: 7.87 }),
    );
    // 0.7528 × tan 41.89° is tan 34.02°, one deviation below the plunge.
    expect(mainValues(file)).toMatchObject({
      criticalDip: expect.closeTo(34.02, 1),
      criticalDipProbability: expect.closeTo(0.8413, 2),
    });
  });

  test('has its worst crack sought', () => {
    const at = (crack: object) => mainFactor(HOEK_BRAY_WEDGE, { crack: { ...crack, ...oriented(70, 165) } });
    const scanned = [0.02, 0.1, 0.2, 0.3, 0.5, 0.8].map((share) =>
      solveFile(withMain(HOEK_BRAY_WEDGE, { crack: { kind: 'share', share, ...oriented(70, 165) } })),
    );
    expect(at({ kind: 'worst' })).toBeLessThanOrEqual(
      Math.min(...scanned.map(({ values }) => values.factorOfSafety ?? Infinity)),
    );
  });

  test('of any shape has a whole result, and an anchor that gives the required factor', () => {
    const orientation = fc.tuple(whole(20, 90), whole(90, 270));
    const water = fc.constantFrom(
      {},
      { water: { kind: 'joints', fraction: 0.9 } },
      { crack: { kind: 'share', share: 0.4 }, water: { kind: 'crack', fill: 1 } },
    );
    let anchors = 0;
    fc.assert(
      fc.property(whole(40, 90), orientation, orientation, water, (face, a, b, wet) => {
        const file = rockProject(
          26,
          { a: [10, 25], b: [5, 30] },
          wedge(20, [face, 180], a, b, { ...wet, requiredFactor: 1.5 }),
        );
        const result = solveFile(file);
        expectWhole(result);
        const { anchorNeeded: force, anchorPlunge: plunge, anchorTrend: trend } = result.values;
        if (!force) return;
        anchors++;
        const held = solveFile(
          withMain(file, {
            requiredFactor: undefined,
            forces: { anchor: { force: force * 1.0001, plunge, trend } },
          }),
        );
        expect(held.values.factorOfSafety ?? codesOf(held)[0]).toSatisfy(
          (found) => found === 'no-driving-force' || found >= 1.5,
        );
      }),
      { ...SEEDED, numRuns: 120 },
    );
    expect(anchors).toBeGreaterThan(20);
  });
});

describe('two blocks', () => {
  test('are at their limit once every strength is divided by F', () => {
    const file = withMain(manualBlocks(15), {
      kh: 0.05,
      forces: { anchor: { force: 300, dip: 10, on: 'upper' } },
    });
    const divisor = mainFactor(file);
    for (const { strength } of Object.values<any>(file.materials)) {
      strength.cohesion /= divisor;
      strength.frictionAngle = Math.atan(Math.tan(strength.frictionAngle * DEGREE) / divisor) / DEGREE;
    }
    expect(mainValues(file)).toMatchObject({
      baseFactor: expect.closeTo(1, 8),
      criticalDip: expect.closeTo(30, 6),
      stabilityFactor: expect.closeTo(0, 8),
    });
  });

  test('of any shape have a whole result', () => {
    const kind = fc.constantFrom('by-back', 'by-divider', 'divider-runs-on', 'back-runs-on');
    let solved = 0;
    fc.assert(
      fc.property(
        fc.tuple(whole(40, 90), whole(-10, 40), whole(80, 180)),
        kind,
        whole(20, 70),
        whole(5, 40),
        (dips, kind, backExit, dividerExit) => {
          const junction = {
            kind,
            ...(kind !== 'by-divider' && { backExit }),
            ...(kind !== 'by-back' && { dividerExit }),
          };
          const result = solveFile(
            rockProject(
              26,
              { back: [20, 30], base: [20, 35], divider: [5, 15] },
              blocks(30, 55, dips, junction, { water: { line: line(0, 0, 40, 25) } }),
            ),
          );
          expectWhole(result);
          solved += Number(result.status === 'solved');
        },
      ),
      SEEDED,
    );
    expect(solved).toBeGreaterThan(30);
  });
});

test('a probability study draws a new stepped path for each sample', () => {
  const file = withMain(MANUAL_STEPS, { path: { ...MANUAL_PATHS, paths: 400 } });
  const { probabilityOfFailure, deviation } = solveStudy(file, sampling(400, [])).values;
  expect(deviation).toBeGreaterThan(0.01);
  expect(Math.abs(probabilityOfFailure - mainValues(file).failingPaths)).toBeLessThan(
    4 * Math.sqrt(0.5 / 400),
  );
});

test.each([
  ['invalid: water-needs-crack', MANUAL_PLANE, { crack: undefined }],
  ['invalid: missing-material', MANUAL_PLANE, { rock: 'gone' }],
  ['invalid: line-turns-back', MANUAL_PLANE, { water: { kind: 'line', line: line(0, 0, 9, 5, 4, 8) } }],
  ['no-solution: no-driving-force', MANUAL_PLANE, anchored(1e5, -30)],
  ['no-solution: crack-before-toe', MANUAL_PLANE, crackAt(-50)],
  ['no-solution: plane-never-exits', MANUAL_PLANE, { topDip: 35, crack: undefined, water: undefined }],
  ['invalid: steps-go-down', MANUAL_STEPS, { path: { ...MANUAL_STEPS.analyses.main.path, jointDip: 50 } }],
  [
    'invalid: bad-distribution',
    MANUAL_STEPS,
    { path: { ...MANUAL_PATHS, cross: { ...MANUAL_PATHS.cross, spacing: normal(1, 1) } } },
  ],
  [
    'no-solution: too-many-steps',
    MANUAL_STEPS,
    { path: { ...MANUAL_PATHS, cross: { ...MANUAL_PATHS.cross, dip: normal(10, 1) } } },
  ],
  ['no-solution: not-active', manualBlocks(40), {}],
  [
    'no-solution: not-passive-stands',
    manualBlocks(10),
    { base: { dip: 38, material: 'base' }, water: undefined },
  ],
  ['no-solution: back-beyond-base', manualBlocks(10), { junction: { kind: 'by-back', backExit: 80 } }],
  ['no-solution: parallel-joints', SMALL_WEDGE, { jointB: SMALL_WEDGE.analyses.main.jointA }],
  ['no-solution: crack-misses-wedge', SMALL_WEDGE, crackAt(500)],
  ['invalid: water-reaches-crack', SMALL_WEDGE, { ...crackAt(8), water: { kind: 'joints', fraction: 0.6 } }],
])('is %s', (outcome, file, changes) => {
  expect(outcomeOf(file, changes)).toBe(outcome);
});

describe('a survey of joints', () => {
  const about = (dip: number, direction: number) =>
    [-2, 0, 2].flatMap((tilt) => [-3, 0, 3].map((turn) => [dip + tilt, (direction + turn + 360) % 360]));
  const survey = (joints: number[][], more: object = {}) =>
    solveFile({
      format: 1,
      analyses: { main: { kind: 'rock-joints', joints, face: oriented(70, 0), frictionAngle: 30, ...more } },
    });
  const modesOf = (joints: number[][]) =>
    rowsOf(survey(joints), 'modes')
      .filter(({ sets }) => sets)
      .map(({ mode }) => mode);

  test('gathers a steep set from both sides of the net, and one that straddles north', () => {
    const result = survey([...about(87, 90), ...about(87, 270), ...about(40, 0)]);
    expect(rowsOf(result, 'sets').map(({ dip, count }) => [Math.round(dip), count])).toEqual([
      [90, 18],
      [40, 9],
    ]);
    expect(result.values).toMatchObject({ planeShare: 1 / 3, topplingShare: 0 });
    expect(result.figures[0]).toMatchObject({
      shapes: expect.arrayContaining([expect.objectContaining({ role: 'tendon' })]),
    });
  });

  test('names the modes that its sets allow', () => {
    expect(modesOf(about(40, 0))).toEqual(['Plane sliding']);
    expect(modesOf(about(40, 30))).toEqual([]);
    expect(modesOf(about(75, 180))).toEqual(['Toppling']);
    expect(modesOf([...about(40, 0), ...about(82, 0)])).toEqual(['Plane sliding', 'Stepped path']);
    expect(modesOf([...about(20, 0), ...about(82, 0)])).toEqual(['Two blocks']);
    expect(modesOf([...about(55, 45), ...about(55, 315)])).toEqual(['Wedge']);
  });

  test('counts as wedges just the pairs whose wedge daylights and plunges more steeply than φ', () => {
    const joints = [
      [50, 40],
      [62, 310],
      [35, 70],
      [80, 285],
      [28, 350],
      [66, 120],
    ];
    const sliding = joints.flatMap((a, i) =>
      joints
        .slice(0, i)
        .filter(
          (b) =>
            solveFile(rockProject(26, { a: [0, 30], b: [0, 30] }, wedge(10, [70, 0], a, b))).values.plunge >
            30,
        ),
    );
    expect(sliding.length).toBeGreaterThan(0);
    expect(survey(joints).values.wedgeShare).toBe(sliding.length / 15);
  });

  test.each([
    'Dip,Dip direction\n45,120\n60.5,300',
    'No;Dip dir. (°);Dip (°);Roughness\n1;120;45;rough\n2;300;60,5;smooth',
    'Dip/DipDir,Type\n45/120,joint\n60.5/300,fault',
    'Strike,Dip\n030,45\n210,60.5',
  ])('is imported from %j', async (text) => {
    expect((await imported(text)).file.analyses.survey).toMatchObject({
      kind: 'rock-joints',
      joints: [
        [45, 120],
        [60.5, 300],
      ],
    });
  });

  test('is refused with its columns the wrong way round, or one missing', async () => {
    expect((await refusal('Dip,Dip direction\n45,120\n300,60')).fault).toMatch(/^Line 3: a dip of 300°/);
    expect((await refusal('Dip,Spacing\n45,1\n30,2')).fault).toMatch(/no dip direction/);
  });
});
