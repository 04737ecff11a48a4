import { describe, expect, test } from 'vitest';
import EXAMPLE from '../../docs/examples/geogrid-slope.json' with { type: 'json' };
import { designed, proposed, reinforcedSlope, sheets } from '../support/reinforced.ts';
import { seededRandom } from '../support/seeded-random.ts';
import { clay, codesOf, polyline, rowsOf, soil, solveFile, valuesOf } from '../support/slopes.ts';
import { checkIn, strip } from '../support/walls.ts';
import { availableForce, mechanismGrid, type PlainSlope, requiredForce } from '../support/wedge-oracle.ts';
import { HA68_ROWS, solveRow } from './ha68-tables.cases.ts';
import { CUTTING, CUTTING_SOIL, NAILS } from './reinforced-slopes.cases.ts';

const SEEDS = Array.from({ length: Number(process.env.BERM_SEEDS ?? 12) }, (_, index) => index + 1);
const GRID = { height: 8, angle: 70, reinforcement: sheets(27, 0.8) };
const FILL = soil(20, 0, 30);

/** A steep slope of sheets, as the oracle and as Berm take it. */
function randomSlope(seed: number, isFaced = true) {
  const { int, pick } = seededRandom(seed);
  const height = int(3, 15);
  const plain: PlainSlope = {
    height,
    angle: int(45, 85),
    weight: int(17, 22),
    friction: int(18, 33),
    cohesion: pick([0, 0, height / 5]),
    ru: pick([0, 0.1, 0.3]),
    dip: pick([0, 0, 10, 20]),
    interaction: int(6, 10) / 10,
    strength: (height ** 2 * int(4, 9)) / 10,
    isFaced,
  };
  const material = soil(plain.weight, plain.cohesion, plain.friction, {
    porePressure: { model: 'ru', ru: plain.ru },
  });
  const reinforcement = sheets(plain.strength, plain.interaction, plain.dip);
  return {
    plain,
    material,
    analysis: {
      height,
      angle: plain.angle,
      reinforcement,
      facing: { kind: isFaced ? 'structural' : 'none' },
    },
  };
}

/** A slope with any of the options. */
function randomDesign(seed: number) {
  const { int, pick } = seededRandom(seed + 1000);
  const maybe = (fields: object) => pick([fields, {}, {}]);
  const { material, analysis } = randomSlope(seed);
  const { height } = analysis;
  const { kind, spacing, slidingFactor, ...nail } = NAILS;
  const kinds = [
    maybe({ hybrid: { ...nail, barDiameter: 0.04, angle: 30 }, reinforcement: sheets(height ** 2 / 2, 0.8) }),
    {
      reinforcement: { ...NAILS, barDiameter: height / 300 },
      ...maybe({ nailChecks: {} }),
      ...maybe({ layout: { kind: 'automatic', shortTopNail: true } }),
    },
    {
      reinforcement: {
        kind: 'strip',
        strength: height ** 2 / 4,
        width: 0.06,
        spacing: 0.5,
        interaction: 0.9,
      },
    },
  ];
  const options = {
    ...maybe({ surcharge: int(1, 30), surchargeAs: pick(['height', 'load']) }),
    ...maybe({ upperSlope: { angle: int(10, 30), height: height * 1.5 } }),
    ...maybe({ kh: 0.1 }),
    ...maybe({ forceOn: 'lower', interwedgeFriction: int(0, 8) }),
    ...maybe({
      layout: pick([
        { kind: 'automatic', lift: height / 200 },
        { kind: 'regular', spacing: height / 12 },
      ]),
    }),
    ...maybe({ facing: { kind: 'none' } }),
    ...maybe({ stiffness: { initial: 800, final: 400, limit: 0.2 } }),
    ...pick(kinds),
  };
  return reinforcedSlope(material, { ...analysis, ...options });
}

const withAnalysis = (file, fields: object) => ({
  ...file,
  analyses: { main: { ...file.analyses.main, ...fields } },
});

test('the heel and θ1 of Tmax are those of the tables of HA 68/94, wherever the maximum is sharp', () => {
  expect(HA68_ROWS).toHaveLength(335);
  const astray = HA68_ROWS.filter((row) => {
    const { x, y, theta } = solveRow(row);
    return (
      !row.isFlat &&
      (Math.abs(x - row.x) > 0.05 || Math.abs(y - row.y) > 0.05 || Math.abs(theta - row.theta) > 2.5)
    );
  });
  expect(astray).toEqual([]);
});

describe.each(SEEDS)('random slope %i', (seed) => {
  test('Tmax is the greatest force on a dense grid of mechanisms', () => {
    const { plain, material, analysis } = randomSlope(seed);
    const { tMax, heelX, heelY, wedgeAngle } = designed(material, analysis).values;
    let greatest = 0;
    for (const mechanism of mechanismGrid(plain, 0, 2 * plain.height, 60))
      greatest = Math.max(greatest, requiredForce(plain, 0, ...mechanism) || 0);
    expect(tMax).toBeGreaterThan(0.999 * greatest);
    expect(requiredForce(plain, 0, heelX, heelY, (wedgeAngle * Math.PI) / 180) / tMax).toBeCloseTo(1, 6);
  });

  test.each(['automatic', 'too short', 'unfaced'])(
    'no mechanism on a dense grid is worse than the one reported: %s',
    (variant) => {
      const { plain, material, analysis } = randomSlope(seed, variant !== 'unfaced');
      const short = { kind: 'regular', spacing: plain.height / 8, length: 0.6 * plain.height };
      const result = designed(material, { ...analysis, ...(variant === 'too short' && { layout: short }) });
      const layers = rowsOf(result, 'layers').map(({ level, length }) => [level, length]);
      let worst = 0;
      for (const [level] of layers) {
        for (const mechanism of mechanismGrid(plain, level, 2 * (plain.height - level), 24)) {
          const required = requiredForce(plain, level, ...mechanism);
          const available =
            required > 0.01 * result.values.tMax ? availableForce(plain, layers, level, ...mechanism) : 0;
          if (available > 0) worst = Math.max(worst, required / available);
        }
      }
      expect(worst).toBeGreaterThan(0);
      // How badly a layout fails matters less than that it does.
      expect(checkIn(result, 'mechanisms').utilisation).toBeGreaterThan(Math.min(0.995 * worst, 1.2));
    },
  );

  test('any options give finite numbers and wedges in balance, the same wherever the slope stands', () => {
    const file = randomDesign(seed);
    const result = solveFile(file);
    const values = valuesOf(result);
    JSON.stringify(result, (key, value) => {
      if (typeof value === 'number') expect(Number.isFinite(value), key).toBe(true);
      return value;
    });
    for (const { forces } of result.figures.find((figure) => figure.kind === 'free-bodies').bodies)
      for (const axis of [0, 1])
        expect(forces.reduce((sum, { force }) => sum + force[axis], 0)).toBeCloseTo(0, 4);
    for (const { normal, reaction, share } of rowsOf(result, 'wedges').filter(({ normal }) => normal > 1))
      expect(Math.sqrt(reaction ** 2 - normal ** 2) / normal).toBeCloseTo(
        share * Math.tan((values.designFriction * Math.PI) / 180),
        2,
      );

    const moved = structuredClone(withAnalysis(file, { at: [5000, 100], rises: 'left' }));
    const { soil: region } = moved.sections.main.regions;
    region.polygon = region.polygon.map(([x, y]) => [5000 - x, 100 + y]);
    const mirrored = solveFile(moved);
    expect(mirrored.values).toEqual(values);
    expect(codesOf(mirrored)).toEqual(codesOf(result));
    expect(codesOf(result)).not.toContain('ground-differs');
  });
});

describe('a layout', () => {
  test('in whole lifts passes, and so has no spacing that overloads a layer', () => {
    const result = designed(FILL, { ...GRID, layout: { kind: 'automatic', lift: 0.25 } });
    for (const { level } of rowsOf(result, 'layers')) expect(level % 0.25).toBe(0);
    expect(result.checks.filter(({ passed }) => !passed)).toEqual([]);
  });

  test('is lengthened where the standard’s leaves a mechanism unheld', () => {
    const flat = (lengthen: boolean) =>
      designed(soil(19, 0, 33), {
        height: 12,
        angle: 52,
        reinforcement: sheets(72),
        layout: { kind: 'automatic', lengthen },
      });
    const [standard, longer] = [flat(false), flat(true)];
    expect([standard, longer].map((result) => checkIn(result, 'mechanisms').passed)).toEqual([false, true]);
    expect(longer.values.baseLength).toBeGreaterThan(standard.values.baseLength);
    expect(codesOf(longer)).toContain('layers-lengthened');
  });

  test('in sand fails between its layers if it has no facing', () => {
    expect(checkIn(designed(FILL, { ...GRID, facing: { kind: 'none' } }), 'bare-face').passed).toBe(false);
  });

  test('stretches by P (x1 + x2/2) / J, and creeps as J falls', () => {
    const result = designed(FILL, {
      ...GRID,
      stiffness: { initial: 900, final: 600, mobilised: 0.5, limit: 0.01 },
    });
    const moved = rowsOf(result, 'layer-forces').map(
      ({ inside, outside }) => (13.5 * (inside + outside / 2)) / 600,
    );
    expect(result.values.faceDisplacement).toBeCloseTo(Math.max(...moved), 5);
    expect(checkIn(result, 'displacement').passed).toBe(false);
  });

  test('of nails shares Tmax among its rows, each of which is checked', () => {
    const result = designed(CUTTING_SOIL, { ...CUTTING, nailChecks: {} });
    const rows = rowsOf(result, 'nails');
    expect(rows.reduce((sum, { force }) => sum + force, 0)).toBeCloseTo(result.values.tMax, 2);
    // A 16 mm bar, less 4 mm, at half of 275 MPa.
    expect(checkIn(result, 'nail-bar')).toMatchObject({
      resistance: expect.closeTo(15.55, 2),
      passed: false,
    });
  });
});

describe('placing a layout', () => {
  test('adds its layers and a search for slips, and a second placing replaces the layers', () => {
    const { after } = proposed(EXAMPLE);
    expect(Object.keys(after.sections.main.supports)).toHaveLength(11);
    expect(solveFile(after).inputHash).toBe(solveFile(EXAMPLE).inputHash);
    expect(solveFile(after, 'main.slips').checks).toMatchObject([{ passed: true }]);

    after.analyses.main = { ...after.analyses.main, reinforcement: sheets(54, 0.8) };
    expect(Object.keys(proposed(after).after.sections.main.supports)).toHaveLength(6);
  });

  test('gives the slope engine layers that just hold the Tmax mechanism', () => {
    const bare = withAnalysis(EXAMPLE, { reinforcement: sheets(20) });
    const { tMax, heelX, wedgeAngle } = valuesOf(solveFile(bare));
    // Ten layers, long enough not to pull out, share Tmax.
    const layers = Array.from({ length: 10 }, (_, index) => [0.7 * (index + 1), 15]);
    const { after } = proposed(
      withAnalysis(bare, { reinforcement: sheets(tMax / 10), layout: { kind: 'given', layers } }),
    );
    after.sections.main.regions.gravel.material = 'fill';
    const surface = polyline(0, 0, heelX, 0, heelX + 8 / Math.tan((wedgeAngle * Math.PI) / 180), 8);
    after.analyses.wedge = { kind: 'slope', section: 'main', method: 'janbu', surface };
    expect(valuesOf(solveFile(after, 'wedge')).factorOfSafety).toBeCloseTo(1, 3);
  });

  test('shows a deep slip in a weak foundation, which the two-part wedge cannot see', () => {
    const soft = { ...EXAMPLE, materials: { ...EXAMPLE.materials, gravel: clay(18, 15) } };
    expect(solveFile(soft).checks.every(({ passed }) => passed)).toBe(true);
    expect(solveFile(proposed(soft).after, 'main.slips').checks).toMatchObject([{ passed: false }]);
  });

  test('leaves no slip out of the search where the slope holds what the design does not', () => {
    const loaded = structuredClone(EXAMPLE);
    Object.assign(loaded.sections.main, { loads: { crane: strip(100, 3, 5) } });
    expect(proposed(EXAMPLE).after.analyses['main.slips'].surface.entry).toEqual([
      expect.closeTo(8.19, 2),
      24,
    ]);
    expect(solveFile(proposed(loaded).after, 'main.slips').checks).toMatchObject([{ passed: false }]);
  });

  test('is refused where the ground is not the slope that was designed', () => {
    const { placement, messages } = proposed(withAnalysis(EXAMPLE, { angle: 60 }));
    expect(placement).toBeUndefined();
    expect(messages).toMatchObject([{ severity: 'error', code: 'ground-differs' }]);
  });
});

test.each([
  ['soil-not-for-wedges', clay(20, 40), {}],
  ['upper-slope-too-steep', FILL, { upperSlope: { angle: 70, height: 10 } }],
  ['upper-slope-too-low', FILL, { upperSlope: { angle: 20, height: 7 } }],
  ['force-without-end', FILL, { upperSlope: { angle: 35 } }],
  ['interwedge-too-great', FILL, { interwedgeFriction: 31 }],
  ['hole-smaller-than-bar', FILL, { reinforcement: { ...NAILS, holeDiameter: 0.01 } }],
  ['elements-overlap', FILL, { reinforcement: { ...NAILS, spacing: 0.1 } }],
  ['corroded-away', FILL, { reinforcement: { ...NAILS, corrosion: 0.008 } }],
  ['too-many-layers', FILL, { reinforcement: sheets(1) }],
  ['lift-too-thick', FILL, { layout: { kind: 'automatic', lift: 2 } }],
  [
    'layers-coincide',
    FILL,
    {
      layout: {
        kind: 'given',
        layers: [
          [4, 5],
          [4, 6],
        ],
      },
    },
  ],
  ['impossible-mechanism', FILL, { mechanism: { x: 1, y: 5 } }],
  ['impossible-mechanism', FILL, { mechanism: { x: 3, y: -1 } }],
  ['missing-material', FILL, { material: 'gone' }],
])('a slope gives no numbers, and says why: %s', (code, material, fields) => {
  const { values, messages } = solveFile(reinforcedSlope(material, { ...GRID, ...fields }));
  expect(values).toEqual({});
  expect(messages).toContainEqual(expect.objectContaining({ severity: 'error', code }));
});

test.each([
  ['angle-outside-scope', FILL, { angle: 80 }, {}],
  ['cohesion-outside-scope', soil(20, 6, 25), {}, {}],
  ['interwedge-unsafe', FILL, { interwedgeFriction: 20 }, {}],
  ['surcharge-above-first-layer', FILL, { surcharge: 80 }, {}],
  ['nails-far-apart', FILL, { reinforcement: { ...NAILS, barDiameter: 0.025 } }, {}],
  [
    'water-left-out',
    FILL,
    {},
    {
      waterTable: {
        points: [
          [-24, -1],
          [0, 0],
          [20, 5],
          [60, 5],
        ],
      },
    },
  ],
  ['peak-strength-unfactored', { ...FILL, classification: { kind: 'custom', class: 'Cust' } }, {}, {}],
  ['loads-left-out', FILL, { surcharge: 5 }, { loads: { road: strip(10, 4, 9) } }],
])('a doubtful slope is solved with a warning: %s', (code, material, fields, section) => {
  const file = reinforcedSlope(material, { ...GRID, ...fields });
  Object.assign(file.sections.main, section);
  expect(solveFile(file)).toMatchObject({
    status: 'solved',
    messages: expect.arrayContaining([expect.objectContaining({ severity: 'warning', code })]),
  });
});
