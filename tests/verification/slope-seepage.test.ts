import { parseProject, planProject } from '@berm/project';
import { expect, test } from 'vitest';
import { withSeepage } from '../support/elements.ts';
import {
  BASE_CIRCLE,
  BASE_GROUND,
  codesOf,
  factor,
  line,
  projectOf,
  rowsOf,
  soil,
  solveFile,
  uniformSlope,
  valuesOf,
  withSection,
} from '../support/slopes.ts';
import { listed } from '../support/studies.ts';

const ON_CIRCLE = { method: 'bishop', surface: BASE_CIRCLE };
const pervious = (more: object = {}) => soil(19, 10, 25, { permeability: 1e-6, ...more });
const wet = (table: number[][], material: object = pervious(), section: object = {}) =>
  uniformSlope(BASE_GROUND, -20, material, { waterTable: { points: table }, ...section });
const FLOWING = wet(line(-30, 0, 0, 0, 60, 8));
const STILL = wet(line(-30, 6, 60, 6));

const seeping = (slope, analysis: object = {}, seepage: object = {}) =>
  withSeepage(projectOf(slope, { ...ON_CIRCLE, ...analysis }), seepage);
const factorOf = (file: object, id = 'main') => valuesOf(solveFile(file, id)).factorOfSafety;
const jobOf = (file: object) => (planProject(parseProject(file)).get('main') as any).job;

test('still water gives the factor of the level water table, whatever is drawn inside the ground', () => {
  const sagging = withSection(STILL, { waterTable: { points: line(-30, 6, 12, 6, 20, -5, 59, -5, 60, 6) } });
  expect(factorOf(seeping(sagging))).toBeCloseTo(factor(STILL, ON_CIRCLE), 3);
  expect(factor(sagging, ON_CIRCLE)).toBeGreaterThan(factor(STILL, ON_CIRCLE) + 0.05);
});

test('a drain in the seepage analysis changes the slope’s job and raises its factor', () => {
  const drained = seeping(
    FLOWING,
    {},
    { boundaries: { blanket: { kind: 'drain', points: line(0, 0, 25, 0) } } },
  );
  expect(jobOf(drained).inputHash).not.toBe(jobOf(seeping(FLOWING)).inputHash);
  expect(jobOf(drained).long).toBe(true);
  expect(factorOf(drained)).toBeGreaterThan(factorOf(seeping(FLOWING)) + 0.05);
});

test('a drawdown starts from the seepage', () => {
  const slope = wet(
    line(-30, 6, 60, 6),
    pervious({ rapidLoading: { model: 'd-psi', intercept: 30, angle: 14 } }),
  );
  const drawdown = { level: 0 };
  expect(factorOf(seeping(slope, { drawdown }))).toBeCloseTo(factor(slope, { ...ON_CIRCLE, drawdown }), 2);
});

test.for([
  ['a strength', ['materials', 'soil', 'strength', 'cohesion'], 6, 14],
  ['a weight', ['materials', 'soil', 'unitWeight'], 17, 21],
  ['the level inland', ['sections', 'main', 'waterTable', 'points', 2, 1], 4, 9],
] as const)('a sweep of %s gives what each model gives alone', ([, input, from, to]) => {
  const file: any = JSON.parse(JSON.stringify(seeping(FLOWING)));
  file.analyses.study = {
    kind: 'sweep',
    of: 'main',
    surface: 'fixed',
    first: listed([...input], [from, to]),
  };
  const swept = rowsOf(solveFile(file, 'study'), 'runs').map(({ value }) => value);
  const alone = [from, to].map((value) => {
    input.slice(0, -1).reduce((holder, key) => holder[key], file)[input.at(-1)!] = value;
    return expect.closeTo(factorOf(file), 3);
  });
  expect(swept).toEqual(alone);
});

test('says what the seepage leaves out, and refuses two sources of water', () => {
  const works = {
    steps: { kind: 'benches', toe: [4, 2], retains: 'right', stepHeight: 4, benchWidth: 8, faceAngle: 45 },
  };
  expect(codesOf(solveFile(seeping(withSection(FLOWING, { works }))))).toContain('seepage-without-works');
  expect(codesOf(solveFile(seeping(FLOWING, { piezometers: {} })))).toContain('two-sources-of-water');
});
