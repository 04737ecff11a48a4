// Expected values are closed forms, or plain runs of the analysis under study.
import { describe, expect, test } from 'vitest';
import { embeddedProject } from '../support/embedded.ts';
import { reinforcedWallProject } from '../support/reinforced-walls.ts';
import { reinforcedSlope, sheets } from '../support/reinforced.ts';
import {
  blocks,
  mainFactor,
  mainValues,
  MANUAL_STEPS,
  plane,
  rockProject,
  wedge,
  withMain,
} from '../support/rock.ts';
import { clay, codesOf, line, soil, solveFile, valuesOf } from '../support/slopes.ts';
import { flat, listed, ofMain, sampling, solveStudy, strengthOf } from '../support/studies.ts';
import { BLUM_WALL, CANTILEVER, FREE_EARTH_WALL } from './embedded-models.ts';

const plain = (file: object) => JSON.parse(JSON.stringify(file));
const wallOf = (wall, analysis: object = {}) => withMain(plain(embeddedProject(wall)), analysis);
const friction = (material: string) => strengthOf(material, 'frictionAngle');
const tan = (degrees: number) => Math.tan((degrees * Math.PI) / 180);

describe('works that size themselves', () => {
  const slope = reinforcedSlope(soil(20, 0, 30), { height: 8, angle: 70, reinforcement: sheets(20) });

  test.each([
    ['an embedded wall with no length', wallOf(FREE_EARTH_WALL), 'soil-0'],
    ['an automatic layout', slope, 'soil'],
    ['a block in design mode', reinforcedWallProject({ mode: 'design' }), 'fill'],
  ])('%s has no probability of failure', (_, file, material) => {
    const result = solveStudy(
      file,
      sampling(10, [[friction(material), flat(28, 32)]], { value: 'utilisation' }),
    );
    expect(result.status).toBe('invalid');
    expect(codesOf(result)).toContain('redesigned-each-run');
  });

  test('may be swept with a warning, and what they need may be sampled', () => {
    const swept = solveStudy(slope, {
      kind: 'sweep',
      value: 'utilisation',
      first: listed(friction('soil'), [28, 32]),
    });
    expect([
      swept.status,
      swept.messages.find(({ code }) => code === 'redesigned-each-run').severity,
    ]).toEqual(['solved', 'warning']);
    const study = sampling(10, [[friction('soil'), flat(28, 32)]], {
      value: 'tMax',
      limit: 150,
      failsWhen: 'above',
    });
    expect(solveStudy(slope, study).status).toBe('solved');
  });
});

describe('an embedded wall', () => {
  test('that collapses is a failure, whatever value is read', () => {
    const sampled = (more: object) =>
      valuesOf(
        solveStudy(
          wallOf(CANTILEVER, { length: 8 }),
          sampling(20, [[friction('soil-0'), flat(24, 36)]], more),
        ),
      );
    const byFactor = sampled({ value: 'passiveFactor' });
    expect(byFactor.failures).toBeGreaterThan(5);
    expect(byFactor.failures).toBeLessThan(15);
    expect(sampled({ value: 'maxMoment', limit: 1e6, failsWhen: 'above' })).toMatchObject({
      probabilityOfFailure: byFactor.probabilityOfFailure,
      impossibleSamples: 0,
    });
  });

  test('gives the length for a factor of 1.3 on its passive resistance', () => {
    // About the toe, Kp d³ = 1.3 Ka (5 + d)³.
    const study = {
      kind: 'goal-seek',
      value: 'passiveFactor',
      input: ofMain('length'),
      from: 8,
      to: 16,
      target: 1.3,
    };
    const { answer } = valuesOf(solveStudy(wallOf(BLUM_WALL, { length: 12 }), study));
    expect(answer).toBeCloseTo(5 + 5 / (Math.cbrt(9 / 1.3) - 1), 3);
  });
});

test('a sweep passes on the warnings of its runs, and says when nothing changes', () => {
  const file = reinforcedSlope(soil(20, 0, 30), { height: 8, angle: 70, reinforcement: sheets(20) });
  file.sections.main.waterTable = { points: line(-30, -3, 60, -3) };
  const result = solveStudy(file, {
    kind: 'sweep',
    first: listed(['sections', 'main', 'waterTable', 'points', 'y'], [0, 6]),
  });
  expect(codesOf(result)).toEqual(expect.arrayContaining(['water-left-out', 'result-unmoved']));
});

test('a fixed surface says nothing of a soil that it misses', () => {
  const file = {
    format: 1,
    materials: { fill: soil(19, 5, 30), deep: clay(18, 150) },
    sections: {
      main: {
        regions: {
          fill: { material: 'fill', polygon: line(-20, 0, 0, 0, 12, 8, 40, 8, 40, -4, -20, -4) },
          deep: { material: 'deep', polygon: line(-20, -4, 40, -4, 40, -15, -20, -15) },
        },
      },
    },
    analyses: { main: { kind: 'slope', section: 'main', method: 'bishop' } },
  };
  const deep: any = [strengthOf('deep', 'su'), flat(10, 200)];
  expect(codesOf(solveStudy(file, sampling(20, [deep])))).toContain('inputs-off-surface');
  const both = solveStudy(file, sampling(20, [deep, [friction('fill'), flat(28, 32)]]));
  expect(codesOf(both).filter((code) => code === 'input-off-surface')).toHaveLength(1);
});

describe('in rock', () => {
  test('a failing plane has the probability of occurrence of its own length', () => {
    const joint = { dip: 27, material: 'joint', occurrence: { joints: 3, meanLength: 12 } };
    const file = rockProject(26, { joint: [0, 35] }, plane(30, 70, 27, { joint }));
    const values = valuesOf(solveStudy(file, sampling(2000, [[ofMain('joint', 'dip'), flat(20, 45)]])));
    let integral = 0;
    for (let dip = 35.05; dip < 45; dip += 0.1)
      integral += (0.1 / 25) * (1 - Math.exp(-3 * Math.exp(-30 / Math.sin((dip * Math.PI) / 180) / 12)));
    expect(values.probabilityOfInstability / integral).toBeCloseTo(1, 2);
  });

  test('the anchor that is needed holds a plane wherever its crack then is', () => {
    const file = rockProject(
      26,
      { joint: [100, 35] },
      plane(60, 60, 38, { crack: { kind: 'worst' }, requiredFactor: 1.6 }),
    );
    const { anchorNeeded: force, anchorDip: dip } = mainValues(file);
    expect(force).toBeGreaterThan(100);
    expect(mainFactor(file, { forces: { anchor: { force, dip } } })).toBeCloseTo(1.6, 4);
  });

  test('and a wedge', () => {
    const more = { crack: { kind: 'worst' }, requiredFactor: 2.5 };
    const file = rockProject(26, { a: [50, 25], b: [50, 30] }, wedge(60, [65, 0], [45, 320], [45, 50], more));
    const { anchorNeeded: force, anchorPlunge: plunge, anchorTrend: trend } = mainValues(file);
    expect(force).toBeGreaterThan(100);
    expect(mainFactor(file, { forces: { anchor: { force, plunge, trend } } })).toBeCloseTo(2.5, 4);
  });

  test('a stepped path grows with the slope, or its height may not be studied', () => {
    const { height, path } = MANUAL_STEPS.analyses.main;
    const file = withMain(MANUAL_STEPS, { water: undefined });
    const sweep = { kind: 'sweep', first: listed(ofMain('height'), [height / 2, height]) };
    expect(codesOf(solveStudy(plain(file), sweep))).toContain('path-not-scaled');
    expect(codesOf(solveFile(plain(withMain(file, { height: 0.7 * height }))))).toContain('path-too-long');
    // Half the height doubles the share of cohesion in F.
    const ofFriction = tan(30) / tan(40);
    const { greatestValue } = valuesOf(
      solveStudy(plain(withMain(file, { path: { ...path, measuredFor: height } })), sweep),
    );
    expect(greatestValue).toBeCloseTo(ofFriction + 2 * (mainFactor(plain(file)) - ofFriction), 6);
  });

  test('an earthquake drives an upper block that friction holds against its weight', () => {
    const withFriction = (back: number, kh: number) =>
      solveFile(
        rockProject(
          26,
          { back: [0, back], base: [0, 35], divider: [0, 35] },
          blocks(30, 60, [33, 20, 90], { kind: 'by-back', backExit: 60 }, { kh }),
        ),
      );
    expect(codesOf(withFriction(33.01, 0))).toContain('not-active');
    expect(valuesOf(withFriction(33.01, 0.25)).factorOfSafety).toBeCloseTo(
      valuesOf(withFriction(32.99, 0.25)).factorOfSafety,
      2,
    );
  });

  test('a wedge that cannot come out warns of a joint that can', () => {
    const file = rockProject(26, { a: [0, 35], b: [0, 35] }, wedge(30, [75, 0], [45, 10], [80, 5]));
    expect(codesOf(solveFile(file))).toEqual(
      expect.arrayContaining(['does-not-daylight', 'joint-daylights']),
    );
  });
});
