import { ENGINES, loadEngine, settingChanges, studyInputAt, studyInputs } from '@berm/analyses';
import { applyEdits } from '@berm/editing';
import { namedResult } from '@berm/presentation';
import { parseProject, planProject, runJob, runJobWith } from '@berm/project';
import { describe, expect, test } from 'vitest';
import {
  mainFactor,
  MANUAL_PLANE,
  MANUAL_WEDGE,
  manualBlocks,
  plane,
  rockProject,
  withMain,
} from '../support/rock.ts';
import {
  BASE_CIRCLE,
  BASE_GROUND,
  BASE_SLOPE,
  codesOf,
  line,
  projectOf,
  rowsOf,
  soil,
  solveFile,
  uniformSlope,
  valuesOf,
  withSection,
} from '../support/slopes.ts';
import {
  flat,
  listed,
  normal,
  ofMain,
  sampling,
  solveStudy,
  strengthOf,
  type Uncertain,
  weightOf,
  withStudy,
} from '../support/studies.ts';
import { wallProject } from '../support/walls.ts';
import { CLAY_CIRCLE, LI_LUMB, LI_LUMB_INPUTS, THREE_PLANES, WEDGE_INPUTS } from './study-models.ts';
import { JRC_WALL } from './wall-models.ts';

const WATER_LEVEL = ['sections', 'main', 'waterTable', 'points', 'y'];
const WET = withSection(BASE_SLOPE, { waterTable: { points: line(-30, -2, 0, -2, 60, 6) } });
const WET_CIRCLE = projectOf(WET, { method: 'bishop', surface: BASE_CIRCLE });
const [COHESION, FRICTION] = [strengthOf('soil', 'cohesion'), strengthOf('soil', 'frictionAngle')];

const plannedOf = (file: object): any => planProject(parseProject(file)).get('study');

function applied(file: object, settings) {
  const project = parseProject(file);
  return applyEdits(project, settingChanges({ of: 'main' }, project, settings));
}

describe('a study of a retaining wall', () => {
  const file = wallProject(JRC_WALL);
  const heel = ofMain('wall', 'heel');

  test('seeks the heel that gives a factor against sliding, and the wall then has it', () => {
    const found = solveStudy(file, {
      kind: 'goal-seek',
      input: heel,
      from: 2,
      to: 6,
      value: 'slidingFactor',
      target: 1.8,
    });
    expect(found.values.modelled).toBe(file.analyses.main.wall.heel);
    expect(valuesOf(solveFile(applied(file, found.tables[0].settings[0]))).slidingFactor).toBeCloseTo(1.8, 5);
  });

  test('counts the samples whose utilisation is above 1', () => {
    const result = solveStudy(file, sampling(40, [[heel, flat(1.5, 6)]]));
    const samples = rowsOf(result, 'samples');
    expect(result.values.failures).toBe(samples.filter(({ value }) => value > 1).length);
    const [first] = samples;
    expect(first.value).toBeCloseTo(
      solveFile(applied(file, [{ input: heel, value: first['input-1'] }])).values.utilisation,
      4,
    );
  });

  test('says why a run has no value', () => {
    const runs = rowsOf(
      solveStudy(file, { kind: 'sweep', first: listed(ofMain('wall', 'baseThickness'), [0.8, 9]) }),
      'runs',
    );
    expect(runs).toMatchObject([
      { value: expect.any(Number), reason: null },
      { value: null, reason: expect.stringMatching(/base/) },
    ]);
  });
});

test.each([
  ['a wall', wallProject(JRC_WALL)],
  ['a slope', WET_CIRCLE],
  ['a wedge', MANUAL_WEDGE],
])('every input that is offered for %s has a name of its own, and can be studied', (_name, file) => {
  const project = parseProject(file);
  const inputs = studyInputs({ of: 'main' }, project);
  const names = inputs.map((input) =>
    JSON.stringify([studyInputAt(project, input).owner, studyInputAt(project, input).name]),
  );
  expect(inputs.length).toBeGreaterThan(15);
  expect(new Set(names).size).toBe(inputs.length);
  for (const input of inputs)
    expect(plannedOf(withStudy(file, { kind: 'sweep', first: { input } })).result?.messages).toBeUndefined();
});

describe('the input of a study', () => {
  const file = withStudy(LI_LUMB, sampling(100, LI_LUMB_INPUTS));
  const hashAfter = (path: string[], value: unknown) =>
    plannedOf(applyEdits(file, [{ path, value }])).inputHash;

  test('changes with its analysis, and not with names, other soils or the analysis being switched off', () => {
    const { inputHash } = plannedOf(file);
    expect(hashAfter(['analyses', 'main', 'slices'], 30)).not.toBe(inputHash);
    expect(hashAfter(['materials', 'soil', 'name'], 'Clay')).toBe(inputHash);
    expect(hashAfter(['materials', 'spare'], soil(20, 1, 30))).toBe(inputHash);
    expect(hashAfter(['analyses', 'main', 'enabled'], false)).toBe(inputHash);
  });

  test('is left as it was by a run, which an engine fetched by itself repeats', async () => {
    const { job } = plannedOf(file);
    const before = JSON.stringify(job);
    const { values } = runJob(job);
    expect(JSON.stringify(job)).toBe(before);
    expect(runJobWith(await loadEngine('probability'), job).values).toEqual(values);
  });
});

describe('however its parts are shared out', () => {
  const spencer = withMain(LI_LUMB, { method: 'spencer' });
  const correlations = { both: { first: COHESION, second: FRICTION, coefficient: -0.4 } };
  const fields = LI_LUMB_INPUTS.map(([input, spread], i): Uncertain => [
    input,
    spread,
    i < 2 ? { fluctuation: 6 } : {},
  ]);
  const schedule = {
    kind: 'sweep',
    of: 'chance',
    first: listed(ofMain('face', 'dip'), [30, 45, 60]),
    second: listed(ofMain('height'), [50, 90]),
  };

  test.each([
    [
      'a wedge that may not daylight',
      withStudy(withMain(MANUAL_WEDGE, { face: { dip: 33, dipDirection: 0 } }), sampling(500, WEDGE_INPUTS)),
    ],
    [
      'correlated fields by Spencer’s method',
      withStudy(spencer, sampling(200, fields, { correlations, sampling: 'monte-carlo' })),
    ],
    ['a new search each time', withStudy(LI_LUMB, sampling(12, LI_LUMB_INPUTS, { surface: 'search' }))],
    ['a schedule', withStudy(MANUAL_WEDGE, schedule, { chance: sampling(200, WEDGE_INPUTS) })],
  ])('%s gives the same result to the last bit', (_name, file) => {
    const { job } = plannedOf(file);
    const engine = ENGINES[job.kind];
    const edges = [0, 1, Math.floor(job.parts * 0.4), job.parts - 1, job.parts];
    const shares = edges
      .slice(1)
      .map((to, i) => structuredClone(engine.division.solveParts(structuredClone(job.input), edges[i], to)));
    const whole = engine.solve(job.input);
    expect(whole.status).toBe('solved');
    expect(engine.division.assemble(job.input, shares)).toEqual(whole);
  });
});

describe('a fixed surface', () => {
  const regions = {
    upper: { material: 'soil', polygon: line(8, 4, 20, 10, 60, 10, 60, 4) },
    lower: { material: 'lower', polygon: line(-30, 0, 0, 0, 8, 4, 60, 4, 60, -20, -30, -20) },
  };
  const layered = {
    materials: {
      soil: soil(19, 10, 25, { porePressure: { model: 'ru', ru: 0.2 } }),
      lower: soil(18, 12, 22, { saturatedUnitWeight: 20 }),
    },
    section: {
      ...WET.section,
      regions,
      tensionCrack: { depth: 1, waterFill: 1 },
      loads: { road: { kind: 'strip', from: 21, to: 30, pressure: 20 } },
    },
  };
  const soils: Uncertain[] = [
    [COHESION, normal(10, 2)],
    [weightOf('soil'), normal(19, 2)],
    [['materials', 'soil', 'porePressure', 'ru'], flat(0, 0.4)],
    [['materials', 'lower', 'saturatedUnitWeight'], normal(20, 1)],
    [strengthOf('lower', 'frictionAngle'), normal(22, 3)],
  ];
  const settings = [
    { method: 'bishop' },
    { method: 'spencer', seismic: { kh: 0.1 } },
    { method: 'sarma-vertical' },
    { method: 'janbu-corrected', designCode: { kind: 'eurocode-7', approach: 'DA1' } },
  ];

  test.each(
    settings.flatMap(
      (each) =>
        [
          [each, soils],
          [each, [...soils, [WATER_LEVEL, normal(0, 1)]]],
        ] as const,
    ),
  )('gives each sample the factor of the model with those values: %j', (analysis, inputs) => {
    const file = projectOf(layered, { ...analysis, surface: BASE_CIRCLE });
    for (const sample of rowsOf(solveStudy(file, sampling(5, inputs as Uncertain[])), 'samples')) {
      const model = applied(
        file,
        inputs.map(([input], i) => ({ input, value: sample[`input-${i + 1}`] })),
      );
      expect(sample.value).toBeCloseTo(valuesOf(solveFile(model)).factorOfSafety, 4);
    }
  });

  test('is the critical one whichever way the slope faces, and is never worse than a new search', () => {
    const mirrored = uniformSlope(BASE_GROUND.map(([x, y]) => [-x, y]).reverse(), -20, soil(19, 10, 25));
    const file = projectOf(mirrored, { method: 'bishop' });
    const sweep = (surface: string) =>
      solveStudy(file, { kind: 'sweep', surface, first: listed(COHESION, [1, 10]) });
    const [fixed, searched] = ['fixed', 'search'].map((surface) =>
      rowsOf(sweep(surface), 'runs').map(({ value }) => value),
    );
    expect(fixed[1]).toBeCloseTo(searched[1], 5);
    expect(fixed[0]).toBeGreaterThan(searched[0] + 0.02);
    expect([codesOf(sweep('fixed')), codesOf(sweep('search'))]).toEqual([
      ['surface-fixed'],
      ['surface-searched'],
    ]);
  });
});

describe('goal seek', () => {
  test('finds the water level for a factor, and moves the whole line there', () => {
    const found = solveStudy(WET_CIRCLE, {
      kind: 'goal-seek',
      input: WATER_LEVEL,
      from: -5,
      to: 2,
      target: 1.6,
    });
    const after: any = applied(WET_CIRCLE, found.tables[0].settings[0]);
    expect(after.sections.main.waterTable.points.map(([, y]) => y)).toEqual(
      [-2, -2, 6].map((y) => expect.closeTo(y + found.values.answer, 6)),
    );
    expect(solveFile(after).values.factorOfSafety).toBeCloseTo(1.6, 5);
  });

  test('moves a corner in every region that shares it', () => {
    const regions = {
      left: { material: 'soil', polygon: line(-30, 0, 0, 0, 20, 10, 20, -20, -30, -20) },
      right: { material: 'soil', polygon: line(20, 10, 60, 10, 60, -20, 20, -20) },
    };
    const file = projectOf(withSection(BASE_SLOPE, { regions }), { method: 'bishop' });
    const found = solveStudy(file, {
      kind: 'goal-seek',
      input: ['sections', 'main', 'regions', 'left', 'polygon', 2, 0],
      from: 8,
      to: 25,
      target: 1.3,
    });
    expect(solveFile(applied(file, found.tables[0].settings[0])).values.factorOfSafety).toBeCloseTo(1.3, 3);
  });

  const culmann = rockProject(26, { joint: [50, 30] }, plane(26.757, 70, 44));
  const seekDip = (target: number) =>
    solveStudy(culmann, { kind: 'goal-seek', input: ofMain('joint', 'dip'), from: 20, to: 85, target });

  test('finds both dips that give a factor, though the range runs on to where nothing daylights', () => {
    for (const target of [1.2, 30]) {
      const answers = rowsOf(seekDip(target), 'answers');
      expect(answers).toHaveLength(target < 2 ? 2 : 1);
      for (const { input: dip } of answers)
        expect(mainFactor(culmann, { joint: { dip, material: 'joint' } }) / target).toBeCloseTo(1, 3);
    }
    expect(codesOf(seekDip(1.2))).toEqual(['several-answers']);
  });

  test('gives no number for a target that is out of reach, or that the result jumps across', () => {
    expect(seekDip(0.9)).toMatchObject({
      status: 'no-solution',
      values: {},
      messages: [{ text: expect.stringMatching(/run from 1.0/) }],
    });
    const jumping = solveStudy(THREE_PLANES, {
      kind: 'goal-seek',
      value: 'sliceCount',
      input: ['sections', 'main', 'regions', 'soil', 'polygon', 2, 0],
      from: 22,
      to: 40,
      target: 51.5,
    });
    expect(jumping).toMatchObject({
      status: 'no-solution',
      messages: [{ text: expect.stringMatching(/jumps/) }],
    });
  });
});

test('a tornado ranks its inputs by their swing, under today’s names', () => {
  const variables = {
    a: { input: weightOf('rock'), from: 25, to: 27 },
    b: { input: strengthOf('joint', 'cohesion'), from: 100, to: 200 },
  };
  const file = withStudy(MANUAL_PLANE, { kind: 'tornado', variables });
  const named = applyEdits(file, [{ path: ['materials', 'joint', 'name'], value: 'Bedding' }]);
  const [first] = rowsOf(namedResult(named, solveFile(file, 'study'), 'si'), 'effects');
  const { planeLength, drivingForce } = solveFile(file).values;
  expect(first).toMatchObject({
    input: 'Cohesion c′ of Bedding',
    swing: expect.closeTo((100 * planeLength) / drivingForce, 5),
  });
});

describe('a probability study', () => {
  const su = strengthOf('soil', 'su');

  test('counts samples that are out of range by reason, and never takes them for safe', () => {
    const result = solveStudy(CLAY_CIRCLE, sampling(10_000, [[su, normal(32, 12)]], { acceptable: 0.5 }));
    // Φ(−32/12) = 0.383 %, to within one stratum.
    const { impossibleSamples, failures, probabilityOfFailure } = result.values;
    expect(Math.abs(impossibleSamples - 38.3)).toBeLessThan(1);
    expect(rowsOf(result, 'no-value')).toMatchObject([
      { reason: 'Undrained strength su of "soil" is below 0.', counted: 'Impossible' },
    ]);
    expect(probabilityOfFailure).toBe(failures / (10_000 - impossibleSamples));
    expect(result.checks[0].effect).toBeCloseTo((failures + impossibleSamples) / 10_000, 12);
  });

  test('keeps blocks that do not daylight in the count, and fits no curve to the rest', () => {
    const file = rockProject(26, { joint: [0, 30] }, plane(20, 50, 40));
    const { values } = solveStudy(
      file,
      sampling(1000, [[ofMain('joint', 'dip'), flat(20, 60)]], { sectors: 2, occurrence: 0.4 }),
    );
    expect(values).toMatchObject({
      probabilityOfFailure: 0.5,
      immobileSamples: 250,
      probabilityOfInstability: expect.closeTo(1 - 0.8 ** 2, 12),
    });
    expect(values).not.toHaveProperty('reliabilityIndex');
  });

  test('follows the model where no mean is given, differs by seed, and bounds a probability that it did not see', () => {
    const run = (seed: number) =>
      solveStudy(CLAY_CIRCLE, sampling(100, [[su, { kind: 'lognormal', deviation: 0.5 }]], { seed }));
    expect(run(1).values.mean).toBeCloseTo(1.2338, 2);
    expect(run(1).values.mean).not.toBe(run(2).values.mean);
    expect(run(1).values).toMatchObject({
      probabilityOfFailure: 0,
      probabilityHigh: expect.closeTo(3.8415 / 103.8415, 5),
    });
    expect(codesOf(run(1))).toEqual(['few-failures']);
  });

  test('warns that it is of design values under a code', () => {
    const file = withMain(CLAY_CIRCLE, { designCode: { kind: 'eurocode-7', approach: 'DA3' } });
    expect(codesOf(solveStudy(file, sampling(100, [[su, normal(32, 3)]])))).toContain('study-is-factored');
  });

  test('can have a probability sought, which it reaches to within one sample', () => {
    const chance = sampling(333, [[su, { kind: 'normal', deviation: 6.4 }]]);
    const found = solveStudy(
      CLAY_CIRCLE,
      { kind: 'goal-seek', of: 'chance', input: su, from: 25, to: 60, target: 0.05 },
      { chance },
    );
    // It fails below 32/1.2338 kPa, and 5 % lies 1.645 deviations below the mean. One stratum there is 0.19 kPa wide.
    expect(Math.abs(valuesOf(found).answer - (32 / 1.2338 + 1.645 * 6.4))).toBeLessThan(0.25);
  });

  test('marks the runs of a schedule from which samples are missing', () => {
    const chance = sampling(200, [[ofMain('base', 'dip'), normal(30, 1)]]);
    const result = solveStudy(
      manualBlocks(10),
      { kind: 'sweep', of: 'chance', first: listed(strengthOf('base', 'frictionAngle'), [31, 45]) },
      { chance },
    );
    expect(rowsOf(result, 'runs')).toMatchObject([
      { value: expect.any(Number), reason: expect.stringMatching(/left out/) },
      { reason: null },
    ]);
    expect(result.messages[0].text).toMatch(/^1 of 2 runs are in doubt/);
  });

  test('stops when its progress throws', () => {
    const { job } = plannedOf(withStudy(CLAY_CIRCLE, sampling(5_000_000, [[su, normal(32, 3)]])));
    const stop = (share: number) => {
      if (share > 0) throw new Error('Stopped');
    };
    expect(() => runJob(job, stop)).toThrow('Stopped');
  });
});

const pair = (first, second, coefficient: number) => ({ first, second, coefficient });
const spatial: Uncertain = [COHESION, normal(18, 2), { fluctuation: 5 }];
const weight = weightOf('soil');

test.each([
  ['no-subject', LI_LUMB, { kind: 'sweep', of: 'gone' }],
  ['no-subject', LI_LUMB, { kind: 'sweep', of: 'study' }],
  ['no-input', LI_LUMB, { kind: 'goal-seek' }],
  ['no-input', LI_LUMB, sampling(10, [])],
  ['no-such-value', LI_LUMB, { kind: 'sweep', value: 'constructor' }],
  ['missing-input', LI_LUMB, { kind: 'sweep', first: listed(strengthOf('soil', 'su'), [1]) }],
  ['missing-input', LI_LUMB, { kind: 'sweep', first: listed(['materials', '__proto__', 'unitWeight'], [1]) }],
  ['input-not-read', MANUAL_PLANE, { kind: 'sweep', first: listed(weightOf('joint'), [1]) }],
  ['input-twice', LI_LUMB, { kind: 'sweep', first: listed(COHESION, [1]), second: listed(COHESION, [2]) }],
  ['input-overridden', LI_LUMB, { kind: 'sweep', of: 'chance', first: listed(COHESION, [10]) }],
  ['no-range', LI_LUMB, { kind: 'sweep', first: { input: COHESION, from: 1 } }],
  ['range-out-of-bounds', LI_LUMB, { kind: 'sweep', first: listed(FRICTION, [95]) }],
  ['whole-number', LI_LUMB, sampling(10, [[ofMain('slices'), flat(10, 50)]])],
  [
    'too-many-runs',
    LI_LUMB,
    { kind: 'sweep', of: 'chance', first: { input: ofMain('slices'), from: 10, to: 210, steps: 200 } },
  ],
  ['bad-distribution', LI_LUMB, sampling(10, [[COHESION, flat(5, 5)]])],
  ['bad-distribution', LI_LUMB, sampling(10, [[COHESION, { kind: 'histogram', classes: [[0, 1, 0]] }]])],
  ['distribution-out-of-bounds', LI_LUMB, sampling(10, [[COHESION, normal(18, 12)]])],
  [
    'impossible-correlations',
    LI_LUMB,
    sampling(10, LI_LUMB_INPUTS, {
      correlations: {
        a: pair(COHESION, FRICTION, 0.9),
        b: pair(COHESION, weight, 0.9),
        c: pair(weight, FRICTION, -0.9),
      },
    }),
  ],
  ['no-limit', LI_LUMB, sampling(10, LI_LUMB_INPUTS, { value: 'depth' })],
  ['needs-fixed-surface', LI_LUMB, sampling(10, [spatial], { surface: 'search' })],
  ['no-spatial-variation', LI_LUMB, sampling(10, [[weight, normal(18, 1), { fluctuation: 5 }]])],
  [
    'surface-cannot-be-held',
    LI_LUMB,
    sampling(10, [[['sections', 'main', 'regions', 'soil', 'polygon', 2, 0], normal(15, 0.1)]]),
  ],
  [
    'water-needs-crack',
    withMain(MANUAL_PLANE, { crack: undefined }),
    { kind: 'sweep', first: listed(ofMain('height'), [10]) },
  ],
])('is refused with %s', (code, file, study) => {
  const { status, messages } = solveStudy(file, study, { chance: sampling(1_000_000, LI_LUMB_INPUTS) });
  expect([status, messages[0].code]).toEqual(['invalid', code]);
});
