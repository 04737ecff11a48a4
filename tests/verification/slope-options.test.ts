import { criticalSurface, wallFromWork } from '@berm/analyses';
import { parseProject } from '@berm/project';
import { describe, expect, test } from 'vitest';
import { slopeModel } from '../support/slope-models.ts';
import {
  BASE_CIRCLE,
  BASE_GROUND,
  BASE_SLOPE,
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
import { FOOTING_WALL, withWorks } from '../support/works.ts';
import { factorAnywhere, solveAnywhere } from './anywhere.ts';

const DEGREE = Math.PI / 180;

describe('a soil with both a drained strength and su', () => {
  const both = {
    unitWeight: 20,
    strength: { model: 'frictional-undrained', cohesion: 10, frictionAngle: 20, su: 25 },
  };
  const ground = line(0, 0, 10, 0, 30, 10, 50, 10);
  const slope = uniformSlope(ground, -10, both);
  const onPlane = { surface: polyline(10, 0, 40, 10), method: 'janbu' };
  // One rigid block of 1,000 kN/m on a plane that rises 10 m in 30 m.
  const [weight, length, dip] = [1000, Math.hypot(30, 10), Math.atan(1 / 3)];
  const drained = (10 * length + weight * Math.cos(dip) * Math.tan(20 * DEGREE)) / (weight * Math.sin(dip));
  const undrained = (25 * length) / (weight * Math.sin(dip));

  test('takes the one that the analysis names, as the statics of a block give it', () => {
    expect(factorAnywhere(slope, { ...onPlane, drainage: 'drained' })).toBeCloseTo(drained, 4);
    expect(factorAnywhere(slope, { ...onPlane, drainage: 'undrained' })).toBeCloseTo(undrained, 4);
    expect(factor(slope, onPlane)).toBeLessThan(Math.min(drained, undrained));
  });

  test('is divided by a study’s divisor of strength', () => {
    const file: any = projectOf(slope, { ...onPlane, drainage: 'undrained' });
    file.analyses.seek = {
      kind: 'goal-seek',
      of: 'main',
      target: 1,
      input: ['strength', 'both'],
      from: 1,
      to: 4,
    };
    expect(Object.values(valuesOf(solveFile(file, 'seek')))[0]).toBeCloseTo(undrained, 3);
  });

  test.each([
    ['slope-3d', { surface: { kind: 'sphere', east: 18, north: 0, level: 18, radius: 20 }, columns: 20 }],
    [
      'strength-reduction',
      { mesh: { size: 5 }, comparison: { enabled: false }, iteration: { precision: 0.05 } },
    ],
  ])('is in %s the same as a soil of that strength alone', (kind, analysis) => {
    const alone = factor(uniformSlope(ground, -10, clay(20, 25)), { kind, ...analysis });
    expect(factor(slope, { kind, ...analysis, drainage: 'undrained' })).toBe(alone);
  });

  test('is warned of where it is missing', () => {
    const warnings = (material: object, drainage: string) =>
      codesOf(solve(uniformSlope(ground, -10, material), { ...onPlane, drainage }));
    expect(warnings(soil(20, 10, 20), 'undrained')).toContain('no-undrained-soil');
    expect(warnings(clay(20, 25), 'drained')).toContain('soil-stays-undrained');
    expect([...warnings(both, 'drained'), ...warnings(both, 'undrained')].join()).not.toMatch(/undrained/);
  });
});

describe('the filters of a search', () => {
  // One circle of radius 10 whose centre is 8 m from a plane face at 3:4. Its chord is 12 m.
  const face = uniformSlope(line(-40, -30, 40, 30), -50, soil(19, 10, 25));
  const centre = [-0.6 * 8, 0.8 * 8];
  const segment = 100 * Math.acos(0.8) - 8 * 6;
  const grid = {
    kind: 'search-grid',
    centers: { from: centre, to: centre, columns: 1, rows: 1 },
    radii: { kind: 'range', between: [10, 10], count: 1 },
  };

  test.each([
    ['minChord', 12],
    ['minVolume', segment],
    ['minChordAngle', Math.atan(0.75) / DEGREE],
  ])('%s keeps a circular segment just above it, and not one just below', (filter, size) => {
    const under = (share: number) =>
      solve(face, { method: 'bishop', surface: { ...grid, [filter]: share * size } });
    expect(under(0.998).status).toBe('solved');
    expect(under(1.002).status).toBe('no-solution');
  });

  test('hold the automatic search at their limit, and say so', () => {
    const result = solveAnywhere(BASE_SLOPE, {
      method: 'bishop',
      surface: { kind: 'search-circular', minChord: 35 },
    });
    const { entryX, entryY, exitX, exitY } = result.values;
    expect(Math.hypot(entryX - exitX, entryY - exitY)).toBeCloseTo(35, 0);
    expect(result.messages.map(({ text }) => text).join()).toMatch(/Check the least chord/);
  });
});

test('no slice is wider than the widest that is asked for, up to the limit on their number', () => {
  const widths = (sliceWidth: number) =>
    rowsOf(
      solve(BASE_SLOPE, { surface: BASE_CIRCLE, method: 'bishop', slices: 5, sliceWidth }),
      'slices',
    ).map(({ width }) => width);
  expect(Math.max(...widths(0.5))).toBeLessThanOrEqual(0.5);
  expect(Math.max(...widths(0.5))).toBeGreaterThan(0.45);
  expect(widths(0.001).length).toBeLessThan(2010);
});

describe('a critical surface that is fixed keeps its factor', () => {
  const cracked = withSection(BASE_SLOPE, { tensionCrack: { depth: 2, waterFill: 1 } });
  const seamed = {
    materials: { ...BASE_SLOPE.materials, seam: soil(19, 0, 10) },
    section: {
      ...BASE_SLOPE.section,
      weakLines: { seam: { material: 'seam', points: line(-30, -3.1234, 60, 1.777) } },
    },
  };
  const layered = slopeModel('acads-3a').project;
  test.each([
    ['a circle', projectOf(BASE_SLOPE, {})],
    ['a shape that ends in a wet crack', projectOf(cracked, { surface: { kind: 'search-noncircular' } })],
    ['a shape along a weak line', projectOf(seamed, { surface: { kind: 'search-noncircular' } })],
    [
      'a circle cut off by a weak line',
      projectOf(seamed, { surface: { kind: 'search-circular', composite: true } }),
    ],
    [
      'a shape along a thin layer',
      {
        ...layered,
        analyses: {
          main: {
            kind: 'slope',
            section: Object.keys(layered.sections)[0],
            surface: { kind: 'search-noncircular' },
          },
        },
      },
    ],
  ])('%s', (_, { format, materials, sections, analyses: { main } }: any) => {
    const under = (analysis: object) =>
      solveFile({ format, materials, sections, analyses: { main: analysis } });
    const searched = under(main);
    const fixed = valuesOf(under({ ...main, surface: criticalSurface(searched) }));
    expect(fixed.factorOfSafety / searched.values.factorOfSafety).toBeCloseTo(1, 2);
  });
});

describe('a wall with a key', () => {
  const key = { depth: 1, width: 0.4, fromHeel: 0.1 };
  const stepped = (material: object, work: object) =>
    withWorks(uniformSlope(line(-10, 0.5, 1.5, 0.5, 1.5, 3.5, 20, 3.5), -5, material), {
      wall: { ...FOOTING_WALL, ...work },
    });

  test('rejects a slip through the key, which passes under the same wall without one', () => {
    const through = { surface: polyline(-2, 0.5, 0, -0.5, 2.5, -0.5, 7, 3.5), method: 'janbu' };
    expect(solve(stepped(soil(18, 0, 30), {}), through).status).toBe('solved');
    expect(solve(stepped(soil(18, 0, 30), { key }), through).messages.at(-1).text).toMatch(/high-strength/);
  });

  test('adds the moment of the key’s weight on a circle under it', () => {
    const under = { surface: circle(0, 5, 7.5), method: 'bishop' };
    const moment = (work: object) => solveAnywhere(stepped(clay(18, 30), work), under).values.drivingMoment;
    // 0.4 m² of concrete in place of soil, 2.2 m from the centre.
    expect(moment({ key }) - moment({})).toBeCloseTo(0.4 * (25 - 18) * 2.2, 0);
  });

  test('gains no resistance from it on a slip through the stem', () => {
    const through = { surface: polyline(1.2, 0.5, 1.5, 0.5, 6, 3.5), method: 'janbu' };
    // The 107.75 kN/m on its base, times tan 30°.
    expect(
      rowsOf(solveAnywhere(stepped(soil(18, 0, 30), { key }), through), 'works')[0].resistance,
    ).toBeCloseTo(62.21, 1);
  });

  test('is refused if the key reaches past the toe or the bottom of the section', () => {
    for (const misplaced of [
      { ...key, fromHeel: 2.3 },
      { ...key, depth: 6 },
    ])
      expect(codesOf(solve(stepped(soil(18, 0, 30), { key: misplaced }), {}))).toContain('work-misplaced');
  });

  test('keeps its share of the base friction as a retaining wall', () => {
    const slidingWith = (baseFriction: number) => {
      const file: any = projectOf(stepped(soil(18, 0, 30), { baseFriction }), {});
      const stored: any = parseProject(file).sections.main.works.wall;
      file.analyses.wall = { ...wallFromWork(stored, 'main'), overall: { enabled: false } };
      return solveFile(file, 'wall').checks.find(({ id }) => id === 'sliding').resistance;
    };
    expect(slidingWith(0.6) / slidingWith(1)).toBeCloseTo(0.6, 6);
  });

  test.each([
    [{ ...FOOTING_WALL, toe: [2, -0.5], key }, 0.3 * 3 + 2.5 * 0.5 + 0.4, [3.5, 3]],
    [
      { kind: 'gabions', toe: [2, -0.5], retains: 'right', backfill: 'soil', courses: 3, baseWidth: 2.5 },
      2.5 + 2 + 1.5,
      [4.5, 2.5],
    ],
  ])('becomes a retaining wall of the same outline, as gabions do', (work, area, at) => {
    const file: any = projectOf(withWorks(uniformSlope(BASE_GROUND, -20, soil(19, 5, 34)), { work }), {});
    const stored: any = parseProject(file).sections.main.works.work;
    file.analyses.wall = wallFromWork(stored, 'main');
    expect(file.analyses.wall.at).toEqual(at);
    expect(valuesOf(solveFile(file, 'wall')).area).toBeCloseTo(area, 6);
  });
});
