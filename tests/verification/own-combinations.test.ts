import { describe, expect, test } from 'vitest';
import { changed, solvedCulvert, STANDARD_BOX } from '../support/culverts.ts';
import { LIMIT, SAND, solved } from '../support/embedded.ts';
import { reinforcedWallProject } from '../support/reinforced-walls.ts';
import { codesOf, rowsOf, soil, solveFile } from '../support/slopes.ts';
import { actionIn, solvedWall } from '../support/walls.ts';
import { block } from './wall-models.ts';

const PLAIN = [[soil(18, 0, 30, { wallFriction: 0 })]] as any;
/** Rankine's Ka for φ′ = 30° with a factor on its tangent. */
const active = (factor: number) => Math.tan(Math.PI / 4 - Math.atan(Math.tan(Math.PI / 6) / factor) / 2) ** 2;
const checkOf = ({ checks }: any, id: string) => checks.find((check) => check.id === id);

describe('an own combination with its own factors on the soil', () => {
  const weak = { soilFactors: { friction: 1.5 } };

  test('pushes a wall as Rankine does with them, beside the code’s combinations', () => {
    const designCode = { kind: 'global', combinations: { weak } };
    const result = solvedWall(block(5, PLAIN, { designCode }));
    expect(actionIn(result, 'Thrust').outward).toBeCloseTo(0.5 * 18 * 25 * active(1.5), 1);
    expect(checkOf(result, 'sliding').clause).toContain('own factors on the soil');
    expect(codesOf(result)).toContain('factors-edited');
  });

  test('divides the cohesion behind a reinforced wall under BS 8006, which has a factor of its own', () => {
    const slidingWith = (cohesion: number, combinations: object) => {
      const file = reinforcedWallProject({ preset: 'bs-8006', designCode: { kind: 'global', combinations } });
      file.materials.retained = soil(18, cohesion, 30);
      return checkOf(solveFile(file), 'sliding').effect;
    };
    const doubtful = { soilFactors: { cohesion: 3.2 }, loads: { a: { loadCase: 'live' } } };
    expect(slidingWith(4, { doubtful })).toBeCloseTo(slidingWith(2, {}), 6);
  });

  test('leaves the section of an embedded wall checked under global factors', () => {
    const designCode = { kind: 'global', generate: 'none', combinations: { weak } };
    const analysis = { excavation: 3, method: LIMIT, wall: { kind: 'sheet-pile' }, designCode };
    const { values } = solved({ layers: [[SAND]], analysis });
    // A cantilever's greatest moment is γ Ka H³ / 6 (1 − √(Ka/Kp))², and the section takes γG = 1.35.
    const ka = active(1.5);
    expect(values.maxMoment).toBeGreaterThan((0.99 * 1.35 * 18 * ka * 27) / 6 / (1 - ka) ** 2);
  });
});

describe('an own combination of a culvert', () => {
  test.each([
    ['active', 'at-rest', 1 / 3],
    ['at-rest', 'active', 0.5],
  ])('takes %s pressure where the culvert has %s', (sidePressure, sides, coefficient) => {
    const designCode = { kind: 'global', generate: 'none', combinations: { mine: { sidePressure } } };
    const result = solvedCulvert(changed(STANDARD_BOX, { designCode, earth: { sides } }, { layers: PLAIN }));
    const rows = rowsOf(result, 'earth-pressure');
    expect(rows).toHaveLength(2);
    for (const { atBottom } of rows) expect(atBottom).toBeCloseTo(coefficient * 18 * 6, 0);
  });

  test.each(['eurocode-7', 'global'])('tagged UPL adds its pull to the uplift under %s', (kind) => {
    const upliftWith = (combinations: object) => {
      const pull = { kind: 'force', member: 'roof', downward: -50, loadCase: 'hoist' };
      const analysis = { designCode: { kind, combinations }, loads: { pull } };
      const project = { loadCases: { hoist: { kind: 'variable' } } };
      return checkOf(solvedCulvert(changed(STANDARD_BOX, analysis, { water: 2, project })), 'flotation');
    };
    const lift = { limitState: 'UPL', loads: { a: { loadCase: 'hoist', share: 2 } } };
    const added = upliftWith({ lift }).effect - upliftWith({}).effect;
    expect(added).toBeCloseTo(kind === 'global' ? 50 : 1.5 * 50, 3);
  });

  test('tagged EQU is said not to be run', () => {
    const designCode = { kind: 'eurocode-7', combinations: { tip: { limitState: 'EQU' } } };
    const result = solvedCulvert(changed(STANDARD_BOX, { designCode }));
    expect(codesOf(result)).toContain('equilibrium-combination-unused');
  });
});

test.each(['ntc-2018', 'global', 'aashto-lrfd', 'eurocode-7'])(
  'a combination tagged EQU overturns a wall under %s, whether or not it has a set for EQU',
  (kind) => {
    const tip = { limitState: 'EQU', loads: { a: { loadCase: 'crane', share: 10 } } };
    const analysis = {
      designCode: { kind, combinations: { tip } },
      loads: { a: { outward: 10, loadCase: 'crane' } },
    };
    const project = { loadCases: { crane: { kind: 'variable' } } };
    const result = solvedWall(block(5, PLAIN, analysis, { project }));
    // 100 kN/m at the crest, 5 m up.
    expect(checkOf(result, 'overturning').effect).toBeGreaterThan(500);
  },
);
