import { describe, expect, test } from 'vitest';
import { reduce, reducedFactor, seep, withSeepage } from '../support/elements.ts';
import { embeddedProject, springs } from '../support/embedded.ts';
import {
  circle,
  clay,
  codesOf,
  factor,
  line,
  projectOf,
  soil,
  solveFile,
  uniformSlope,
  valuesOf,
} from '../support/slopes.ts';
import { foundedSlope, table } from './element-models.ts';

const WATER = 9.81;
const layer = (material: string, top: number, bottom: number, left = 0, right = 20) => ({
  material,
  polygon: line(left, top, right, top, right, bottom, left, bottom),
});

describe('seepage', () => {
  const lining = line(-14, 10, -12, 6, 4, 6, 6, 10);

  test.each([
    ['a membrane', { cutOffs: { lining: { points: lining } } }],
    ['a boundary of no flow', { boundaries: { lining: { kind: 'no-flow', points: lining } } }],
  ])('leaves the weight of a pond on %s', (_, sealing) => {
    // Undrained clay takes no notice of pore pressure, so the factor is that of the section as it is drawn.
    const canal = uniformSlope(
      [[-20, 10], ...lining, ...line(8, 10, 18, 0, 40, 0)],
      -3,
      clay(18, 40),
      table(-20, -1, -13.9, -1, -13.9, 9.8, 5.9, 9.8, 5.9, -1, 40, -1),
    );
    const analysis = { method: 'bishop', surface: circle(12, 16, 18.5) };
    const lined = solveFile(withSeepage(projectOf(canal, analysis), { ...sealing, mesh: { size: 2 } }));
    expect(valuesOf(lined).factorOfSafety).toBeCloseTo(factor(canal, analysis), 2);
  });

  test.each([
    { cover: 0.6, thickness: 1, head: 3 },
    { cover: 0, thickness: 0.2, head: 0.25 },
  ])('lifts $thickness m of clay under $cover m of sand', ({ cover, thickness, head }) => {
    const regions = {
      ...(cover > 0 && { cover: layer('sand', 0, -cover) }),
      blanket: layer('clay', -cover, -cover - thickness),
      aquifer: layer('sand', -cover - thickness, -8),
    };
    const materials = {
      sand: soil(20, 0, 35, { permeability: 1e-4 }),
      clay: soil(18, 5, 25, { permeability: 1e-9 }),
    };
    const boundaries = { base: { kind: 'head', level: head, points: line(0, -8, 20, -8) } };
    const result = seep(
      { materials, section: { regions, ...table(0, 0, 20, 0) } },
      { ends: 'sealed', requiredFactor: 1.5, mesh: { size: 1 }, boundaries },
    );
    // By hand: all of the head is lost in the clay.
    const weight = cover * (20 - WATER) + thickness * (18 - WATER);
    expect(valuesOf(result).upliftFactor).toBeCloseTo(weight / (WATER * head), 2);
    expect(result.checks.find(({ id }) => id === 'uplift').effect).toBeCloseTo(1.5 * WATER * head, 1);
    expect(codesOf(result)).toContain('layer-lifts');
  });
});

describe('a wall with a flow net', () => {
  const solveWall = (layers: [object, number][], analysis: object, seepage: object = {}) => {
    const file = embeddedProject({ layers, water: 0.5, analysis: { method: springs(30_000), ...analysis } });
    return solveFile(
      withSeepage(JSON.parse(JSON.stringify(file)), { mesh: { density: 'coarse' }, ...seepage }),
    );
  };

  test('has the gradient of a narrow dig', () => {
    const { exitGradient } = valuesOf(
      solveWall([[soil(20, 0, 38, { permeability: 1e-5 }), 25]], {
        excavation: 6,
        length: 15,
        width: 0.5,
        supports: { prop: { kind: 'restraint', depth: 0 } },
      }),
    );
    // By hand: the slot resists by its length over its half-width, 36, and the ground outside by between 1 and 4.
    const inSlot = (outside: number) => ((5.5 / 9) * 36) / (36 + outside);
    expect(exitGradient).toBeGreaterThan(inSlot(4));
    expect(exitGradient).toBeLessThan(inSlot(1));
  });

  test('feels an artesian head under its toe, in uplift and in overall stability', () => {
    const sand = soil(20, 0, 32, { permeability: 1e-4 });
    const seal = clay(20, 60, { permeability: 1e-11 });
    const surface = circle(0, 3, 16);
    const result = solveWall(
      [
        [sand, 6],
        [seal, 10],
        [sand, 20],
      ],
      { excavation: 2, length: 8, water: { belowDig: 1.5 }, overall: { enabled: true, surface } },
      { ends: 'sealed', boundaries: { base: { kind: 'head', level: 3, points: line(-60, -20, 60, -20) } } },
    );
    expect(result.checks.find(({ id }) => id === 'uplift').effect).toBeCloseTo(13 * WATER, 1);

    // The clay parts three bodies of still water, which a slope can be given as lines.
    const dug = {
      materials: { sand, seal, aquifer: sand },
      section: {
        regions: {
          sand: { material: 'sand', polygon: line(-60, -2, 0, -2, 0, 0, 60, 0, 60, -6, -60, -6) },
          seal: layer('seal', -6, -10, -60, 60),
          aquifer: layer('aquifer', -10, -20, -60, 60),
        },
        ...table(-60, -3.5, 0, -3.5, 0, -0.5, 60, -0.5),
        piezometricLines: { deep: { points: line(-60, 3, 60, 3), materials: ['aquifer'], ponds: false } },
      },
    };
    expect(valuesOf(result).overallFactor / factor(dug, { method: 'bishop', surface })).toBeCloseTo(1, 2);
  });
});

describe('strength reduction', () => {
  test('pulls out a grid at its buried end, whichever end is its head', () => {
    const reinforced = (isReversed: boolean) => {
      const grids = [1, 3, 5, 7].map((y) => {
        const ends = line(20 - y, y, 13 - y, y);
        const [head, tip] = isReversed ? ends.reverse() : ends;
        const bond = { model: 'per-length', force: 8 };
        return [`grid-${y}`, { kind: 'geosynthetic', head, tip, tensileStrength: 80, bond }];
      });
      const supports = Object.fromEntries(grids);
      return uniformSlope(line(-6, 10, 10, 10, 20, 0, 28, 0), -4, soil(20, 12, 22), { supports });
    };
    const analysis = { mesh: { size: 1.5 } };
    const reversed = valuesOf(reduce(reinforced(true), analysis));
    expect(reversed.factorOfSafety).toBeLessThanOrEqual(reducedFactor(reinforced(false), analysis));
    expect(Math.abs(reversed.factorOfSafety / reversed.limitEquilibriumFactor - 1)).toBeLessThan(0.03);
  });

  test('refuses the effects of an earthquake that it cannot take', () => {
    const cyclic = { peakAcceleration: 0.3, cycles: { kind: 'given', count: 10 } };
    expect(() => reduce(foundedSlope(), { seismic: { kh: 0.1, cyclic } })).toThrow('seismic.cyclic');
    expect(() => reduce(foundedSlope(), { seismic: { kh: 0.1, staged: true } })).toThrow('seismic.staged');
  });

  test('warns of a small cut that nothing has checked', () => {
    const analysis = { mesh: { size: 5 }, comparison: { enabled: false } };
    const hillside = (toe: number[][]) =>
      uniformSlope([...line(0, 30, 30, 30, 120, 3), ...toe, [160, 0]], -10, soil(20, 5, 30));
    expect(codesOf(reduce(hillside(line(135, 3, 135.5, 0)), analysis))).toContain('face-unresolved');
    expect(codesOf(reduce(hillside(line(130, 0)), analysis))).not.toContain('face-unresolved');
  });
});
