import type { Result } from '@berm/analysis';
import { parseProject, planProject, runJob } from '@berm/project';
import { describe, expect, test } from 'vitest';
import {
  reduce,
  reducedFactor,
  reductionProject,
  seep,
  seepageProject,
  withSeepage,
} from '../support/elements.ts';
import { chartAt, embeddedProject, springs, tie } from '../support/embedded.ts';
import { mirrored, shifted } from '../support/move-project.ts';
import { randomSlope } from '../support/random-slopes.ts';
import {
  codesOf,
  line,
  rowsOf,
  soil,
  solveFile,
  uniformSlope,
  valuesOf,
  withSection,
} from '../support/slopes.ts';
import {
  EXCAVATION,
  EXCAVATION_FLOW,
  foundedSlope,
  pervious,
  plainSlope,
  rectangularDam,
  sheetPile,
  table,
} from './element-models.ts';
import { listed, solveStudy } from '../support/studies.ts';
import { cofferdam } from './seepage.cases.ts';

const ROUGH = { mesh: { size: 2 } };
const planned = (file: object): any => planProject(parseProject(file)).get('main');
const errorOf = ({ status, messages }: Result) => [
  status,
  messages.find(({ severity }) => severity === 'error')?.code,
];

function isFinite(value: unknown): boolean {
  if (typeof value === 'number') return Number.isFinite(value);
  return typeof value !== 'object' || value === null || Object.values(value).every(isFinite);
}

describe('seepage', () => {
  const wetSlope = withSection(foundedSlope(pervious(1e-6)), table(0, 8, 44, 1));

  test('gives the same flow facing the other way, and anywhere on the survey grid', () => {
    const file = seepageProject(wetSlope, { cutOffs: { wall: { points: line(20, 6, 20, -2) } } });
    const [drawn, ...others] = [file, mirrored(file), shifted(file, 512_345.678, 1234.5)].map((each) =>
      valuesOf(solveFile(each)),
    );
    for (const other of others) {
      expect(other.discharge / drawn.discharge).toBeCloseTo(1, 6);
      expect(other.exitGradient).toBeCloseTo(drawn.exitGradient, 6);
    }
  });

  test('leaves still water still and hydrostatic', () => {
    const values = valuesOf(seep(withSection(wetSlope, table(0, 4, 44, 4))));
    expect([values.discharge, values.exitGradient]).toEqual([0, 0]);
    expect(values.greatestPorePressure).toBeCloseTo(9 * 9.81, 6);
  });

  test('passes nothing through a cut-off that reaches the base', () => {
    expect(valuesOf(seep(...sheetPile(10, 10, [4, 0], pervious(1)))).discharge).toBe(0);
  });

  test('can be swept by a study, whose table keeps its small numbers', () => {
    const file = seepageProject({ ...rectangularDam(10, 2), materials: { soil: pervious(1e-8) } });
    const first = listed(['materials', 'soil', 'permeability'], [1e-8, 2e-8, 3e-8]);
    const [{ rows }] = solveStudy(file, { kind: 'sweep', first }).tables;
    expect(rows.map(([k, q]: any) => Number((q / k).toFixed(1)))).toEqual([4.8, 4.8, 4.8]);
  });

  test('keeps a face dry that a cut-off lines', () => {
    const lined = seep(rectangularDam(10, 2), { cutOffs: { liner: { points: line(10, 0, 10, 10) } } });
    expect(valuesOf(lined).discharge).toBe(0);
  });

  test('a drain takes water away, and one above the water gives none', () => {
    const withDrain = (level: number) =>
      seep(wetSlope, { boundaries: { pipe: { kind: 'drain', points: line(14, level, 16, level) } } });
    const drained = (result: Result) => rowsOf(result, 'flows').find((row: any) => row.boundary === 'Drain');
    expect(drained(withDrain(2)).outflow).toBeGreaterThan(1e-6);
    expect(drained(withDrain(7.5))).toMatchObject({ inflow: 0, outflow: 0 });
  });

  test('of random layers and rain is finite and in balance, or says that it did not settle', () => {
    const outcomes = Array.from({ length: 30 }, (_, seed) => [seed, randomSlope(seed)] as const)
      .filter(([, { section }]) => section.waterTable)
      .map(([seed, slope]) => {
        const materials = Object.entries(slope.materials).map(([id, material], rank) => [
          id,
          {
            ...material,
            permeability: 10 ** -(4 + ((7 * seed + 3 * rank) % 5)),
            permeabilityAnisotropy: { ratio: seed % 3 ? 1 : 0.2 },
          },
        ]);
        const result = seep(
          { ...slope, materials: Object.fromEntries(materials) },
          { mesh: { density: 'coarse' }, rainfall: seed % 4 ? 0 : 1e-8 },
        );
        expect(isFinite(result), `seed ${seed}`).toBe(true);
        if (result.status !== 'solved') expect(errorOf(result)).toEqual(['no-solution', 'seepage-unsettled']);
        else {
          const net = rowsOf(result, 'flows').reduce((sum, { inflow, outflow }) => sum + inflow - outflow, 0);
          expect(Math.abs(net), `seed ${seed}`).toBeLessThanOrEqual(0.02 * result.values.discharge + 1e-13);
        }
        return result.status;
      });
    expect(outcomes.filter((status) => status === 'solved').length / outcomes.length).toBeGreaterThan(0.9);
  });

  test.each([
    ['no-fixed-head', foundedSlope(), {}],
    [
      'boundary-astray',
      wetSlope,
      { boundaries: { b: { kind: 'head', points: line(5, 2, 9, 2), level: 3 } } },
    ],
    ['line-without-points', wetSlope, { cutOffs: { c: {} } }],
    [
      'ground-cut-off',
      rectangularDam(10, 2),
      { cutOffs: { a: { points: line(3, 0, 3, 10) }, b: { points: line(6, 0, 6, 10) } } },
    ],
    ['mesh-too-large', wetSlope, { mesh: { size: 0.005 } }],
  ])('refuses with %s', (code, slope, analysis) => {
    expect(errorOf(seep(slope, analysis))).toEqual(['invalid', code]);
  });

  test('warns where two water levels meet with nothing between them', () => {
    const [slope, analysis] = sheetPile(10, 5, [4, 0], pervious(1));
    expect(codesOf(seep(slope, analysis))).not.toContain('heads-meet');
    expect(codesOf(seep(slope))).toContain('heads-meet');
  });
});

describe('an analysis that takes its water from seepage', () => {
  const file = withSeepage(reductionProject(EXCAVATION, ROUGH), EXCAVATION_FLOW);
  const edited = (edit: (copy: any) => unknown) => {
    const copy = structuredClone(file);
    edit(copy);
    return copy;
  };

  test('stands on its pore pressures and pond', () => {
    // ACADS problem 5, for which limit equilibrium gives 1.50.
    const { factorOfSafety, limitEquilibriumFactor } = valuesOf(
      solveFile(edited((copy) => (copy.analyses.main.mesh = {}))),
    );
    expect(limitEquilibriumFactor).toBeCloseTo(1.5, 1);
    expect(Math.abs(factorOfSafety / 1.5 - 1)).toBeLessThan(0.05);
  });

  test('is solved again when that changes, and not when it is renamed', () => {
    const { inputHash } = planned(file);
    expect(planned(edited((copy) => (copy.analyses.flow.boundaries.far.level = 33))).inputHash).not.toBe(
      inputHash,
    );
    expect(planned(edited((copy) => (copy.analyses.flow.name = 'Winter'))).inputHash).toBe(inputHash);
  });

  test('whose soil is strengthened leaves the seepage as it was', () => {
    const hashOf = (each: object) => planProject(parseProject(each)).get('flow').inputHash;
    expect(hashOf(edited((copy) => (copy.materials.soil.strength.cohesion = 20)))).toBe(hashOf(file));
  });

  test.each([
    ['missing-seepage', (copy) => delete copy.analyses.flow],
    ['not-seepage', (copy) => (copy.analyses.flow = { kind: 'slope', section: 'main' })],
    [
      'seepage-elsewhere',
      (copy) => (copy.sections[(copy.analyses.flow.section = 'other')] = copy.sections.main),
    ],
    ['no-fixed-head', (copy) => delete copy.analyses.flow.boundaries],
  ])('is refused with %s', (code, edit) => {
    expect(errorOf(solveFile(edited(edit)))).toEqual(['invalid', code]);
  });

  test('is a wall that lets no water through above the floor of its dig', () => {
    const file = embeddedProject({
      layers: [[soil(20, 0, 35, { permeability: 1e-5 }), 22]],
      water: 2,
      analysis: { excavation: 7, length: 12, method: springs(30_000), supports: { a: tie(1.5) } },
    });
    const { discharge } = valuesOf(
      solveFile(withSeepage(JSON.parse(JSON.stringify(file)), { ends: 'sealed' })),
    );
    // Each side is half of Pavlovsky's sheet pile: 10 m into 20 m behind, and 5 m into 15 m in front, for which q/kH is
    // 0.500 and 0.640. They share the section under the toe, so their resistances add, very nearly.
    expect(discharge / (1e-5 * 5)).toBeCloseTo(1 / (0.5 / 0.5 + 0.5 / 0.64), 1);
  });

  test('is a wall whose water pressures balance at the toe, and which needs its length', () => {
    const sand = soil(20, 0, 35, { permeability: 1e-5 });
    const result = solveFile(cofferdam(sand));
    const water = (depth: number) => chartAt(result, 'pressures-behind', 'Water, net', depth);
    // In Pavlovsky's solution the difference in head falls to nothing as the root of the distance from the tip.
    expect(water(4)).toBeCloseTo(4 * 9.81, 0);
    expect(water(8.9)).toBeLessThan(0.2 * 4 * 9.81);
    expect(errorOf(solveFile(cofferdam(sand, { length: undefined })))).toEqual([
      'invalid',
      'net-needs-length',
    ]);

    const fed = withSeepage(cofferdam(sand), {
      boundaries: { b: { kind: 'head', points: line(100, 0, 100, -10), level: 4 } },
    });
    expect(codesOf(solveFile(fed))).toContain('net-keeps-stage-water');
    delete fed.sections.main.waterTable;
    expect(errorOf(solveFile(fed))).toEqual(['invalid', 'net-needs-water-table']);
  });
});

describe('strength reduction', () => {
  const busy = withSection(foundedSlope(), {
    ...table(0, 6, 28, 2, 44, 2),
    loads: {
      road: { kind: 'strip', from: 2, to: 10, pressure: 15 },
      wind: { kind: 'strip', from: 2, to: 10, pressure: 3, direction: 'horizontal' },
    },
    supports: {
      nail: {
        kind: 'nail',
        head: [22, 5],
        tip: [4, 1],
        tensileCapacity: 60,
        bond: { model: 'per-length', force: 15 },
      },
    },
  });

  test('gives the same factor facing the other way, and anywhere on the survey grid', () => {
    const file = reductionProject(busy, { ...ROUGH, seismic: { kh: 0.05, kv: 0.02 } });
    const [drawn, ...others] = [file, mirrored(file), shifted(file, 512_345.678, 1234.5)].map((each) =>
      valuesOf(solveFile(each)),
    );
    for (const other of others) {
      expect(Math.abs(other.factorOfSafety - drawn.factorOfSafety)).toBeLessThan(0.011);
      expect(other.stressFieldFactor).toBeCloseTo(drawn.stressFieldFactor, 2);
    }
    expect(Math.abs(drawn.factorOfSafety / drawn.limitEquilibriumFactor - 1)).toBeLessThan(0.06);
  });

  test('is not fooled by a section far larger than its slope, nor by stiff soil on very soft soil', () => {
    // Griffiths and Lane's slope fails through its toe at 1.36 ± 0.04, whatever lies round it.
    const vast = uniformSlope(line(-100, 10, 12, 10, 32, 0, 130, 0), -70, soil(20, 10, 20));
    const of = (youngsModulus: number) => ({ stiffness: { youngsModulus } });
    const raft = {
      materials: { stiff: soil(20, 10, 20, of(1e7)), soft: soil(20, 100, 35, of(1e4)) },
      section: {
        regions: {
          a: { material: 'stiff', polygon: line(0, 10, 12, 10, 32, 0, 0, 0) },
          b: { material: 'soft', polygon: line(0, 0, 44, 0, 44, -5, 0, -5) },
        },
      },
    };
    const quick = { mesh: { density: 'coarse' }, iteration: { precision: 0.02 } };
    for (const slope of [vast, raft])
      expect(Math.abs(reducedFactor(slope, quick) - 1.36)).toBeLessThanOrEqual(0.04);
  });

  test('divides strength by a code’s factors, and takes away a variable load that helps', () => {
    const code = { ...ROUGH, designCode: { kind: 'eurocode-7', approach: 'DA3' } };
    const bare = reduce(foundedSlope(), code);
    expect(Math.abs(1.25 * bare.values.factorOfSafety - reducedFactor(foundedSlope(), ROUGH))).toBeLessThan(
      0.02,
    );
    expect(bare.checks).toMatchObject([{ id: 'stability', effect: 1, passed: true }]);
    const berm = { kind: 'strip', from: 26, to: 36, pressure: 30, loadCase: 'stock' };
    const helped = {
      ...withSection(foundedSlope(), { loads: { berm } }),
      project: { loadCases: { stock: { kind: 'variable' } } },
    };
    expect(Math.abs(reducedFactor(helped, code) - bare.values.factorOfSafety)).toBeLessThan(0.02);
  });

  test('lowers a steep cut in clay by a tension cut-off, and stops at the greatest factor if nothing is reduced', () => {
    const cut = uniformSlope(line(0, 5, 10, 5, 10, 0, 16, 0), -3, soil(20, 30, 5));
    expect(reducedFactor(cut, { tensileStrength: 0 })).toBeLessThan(0.9 * reducedFactor(cut));
    const kept = reduce(plainSlope(), { ...ROUGH, unreduced: ['soil'] });
    expect([kept.values.factorOfSafety, kept.values.failingFactor]).toEqual([10, undefined]);
    expect(codesOf(kept)).toContain('no-failure');
  });

  test('of random slopes is finite, and near limit equilibrium unless it says otherwise', () => {
    for (let seed = 0; seed < 5; seed++) {
      const slope = randomSlope(seed);
      const result = reduce(slope, {
        seismic: slope.seismic,
        mesh: { density: 'coarse' },
        iteration: { precision: 0.05 },
      });
      expect(isFinite(result), `seed ${seed}`).toBe(true);
      if (result.status !== 'solved')
        expect(errorOf(result), `seed ${seed}`).toEqual(['no-solution', 'never-stands']);
      else if (result.values.factorOfSafety > 1.1 * result.values.limitEquilibriumFactor)
        expect(codesOf(result)).toContain('above-limit-equilibrium');
    }
  });

  test.each([
    ['dilation-too-large', soil(20, 10, 20, { dilationAngle: 25 }), {}],
    ['incompressible', soil(20, 10, 20, { stiffness: { poissonRatio: 0.5 } }), {}],
    ['no-strength', soil(20, 0, 0), {}],
    [
      'directional-strength',
      { unitWeight: 20, strength: { model: 'jointed', cohesion: 9, frictionAngle: 30 } },
      {},
    ],
    ['mesh-too-large', soil(20, 10, 20), { mesh: { size: 0.02 } }],
  ])('refuses with %s', (code, material, analysis) => {
    expect(errorOf(reduce(plainSlope(material), analysis))).toEqual(['invalid', code]);
  });

  test('reports rising progress at every iteration, and ends at once when that throws', () => {
    const { job } = planned(reductionProject(plainSlope(), ROUGH));
    const shares: number[] = [];
    const { stats } = runJob(job, (share) => shares.push(share));
    expect(job.long).toBe(true);
    expect(shares.length).toBeGreaterThan(stats.iterations);
    expect(shares).toEqual(shares.toSorted((a, b) => a - b));
    expect(shares.at(-1)).toBeLessThanOrEqual(1);
    const stop = new Error('superseded');
    expect(() =>
      runJob(job, (share) => {
        if (share > 0.3) throw stop;
      }),
    ).toThrow(stop);
  });
});
