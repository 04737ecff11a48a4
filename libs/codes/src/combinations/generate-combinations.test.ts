import { describe, expect, it } from 'vitest';
import {
  type ChosenCode,
  copyGeneratedCombinations,
  designCodeSchema,
  generateCombinations,
  loadCaseSchema,
  type Work,
} from '../index.ts';
import { WORKS } from '../standards/works.ts';

const parseCode = (code: object) => designCodeSchema.parse(code) as ChosenCode;
const parseCases = (cases: Record<string, object>) =>
  Object.fromEntries(Object.entries(cases).map(([id, each]) => [id, loadCaseSchema.parse(each)]));

function run(code: object, work: Work, cases: Record<string, object> = {}, options: object = {}) {
  return generateCombinations({ code: parseCode(code), work, loadCases: parseCases(cases), ...options });
}

type Outcome = ReturnType<typeof run>;
const titles = ({ combinations }: Outcome) => combinations.map(({ title }) => title);
const codes = ({ problems }: Outcome) => problems.map(({ code }) => code);
const unfavourable = ({ combinations }: Outcome) =>
  combinations.map(({ actions }) =>
    Object.values(actions.loadCases).map((pair) => +pair.unfavourable.toFixed(9)),
  );

const NTC = { kind: 'ntc-2018' };
const OFFICE = { kind: 'variable', category: 'dwellings' };
const earthquake = { kh: 0.1, kv: 0.05 };

describe('generated combinations', () => {
  it('lets each variable case lead in turn, and shakes the sustained share', () => {
    const outcome = run(
      NTC,
      'footing',
      { a: OFFICE, b: { kind: 'traffic' } },
      { earthquake: { kh: 0.1, kv: 0 } },
    );
    expect(unfavourable(outcome)).toEqual([
      [0, 0],
      [1.5, 1.0125],
      [1.05, 1.35],
      [0.3, 0],
    ]);
  });

  it('keeps exclusion groups apart and lets group 0 join each', () => {
    const cases = { a: { ...OFFICE, group: 1 }, b: { ...OFFICE, group: 2 }, c: OFFICE };
    expect(unfavourable(run(NTC, 'footing', cases))).toEqual([
      [0, 0, 0],
      [1.5, 0, 1.05],
      [1.05, 0, 1.5],
      [0, 1.5, 1.05],
      [0, 1.05, 1.5],
    ]);
  });

  it('removes duplicates unless told to keep them', () => {
    const stores = { a: { kind: 'variable' }, b: { kind: 'variable' } };
    expect(titles(run(NTC, 'footing', stores))).toHaveLength(2);
    expect(titles(run(NTC, 'footing', stores, { keepDuplicates: true }))).toHaveLength(3);
  });

  it('shakes in both directions, up and down', () => {
    const { combinations } = run(NTC, 'footing', {}, { earthquake: { ...earthquake, bothDirections: true } });
    expect(combinations.slice(1).map(({ kh, kv }) => [kh, kv])).toEqual([
      [0.1, 0.05],
      [0.1, -0.05],
      [-0.1, 0.05],
      [-0.1, -0.05],
    ]);
  });

  it('credits a favourable non-structural load by edition, and in full in an earthquake', () => {
    const favourable = (kind: string) =>
      run({ kind }, 'anchor', { g2: { kind: 'non-structural' } }, { earthquake }).combinations.map(
        ({ actions }) => actions.loadCases.g2!.favourable,
      );
    expect(favourable('ntc-2018')).toEqual([0.8, 1, 1]);
    expect(favourable('ntc-2008')).toEqual([0, 1, 1]);
  });

  it('takes A1 on structural actions and A2 on geotechnical ones in DA3', () => {
    const combination = run({ kind: 'eurocode-7', approach: 'DA3' }, 'retaining-wall', { q: OFFICE })
      .combinations[1]!;
    expect(combination.structuralActions.loadCases.q!.unfavourable).toBe(1.5);
    expect(combination.actions.loadCases.q!.unfavourable).toBe(1.3);
  });

  it('pairs R4 with unfactored strengths for piles in DA1-2', () => {
    const combination = run({ kind: 'eurocode-7' }, 'pile').combinations[1];
    expect(combination).toMatchObject({
      title: 'DA1-2',
      materials: { friction: 1 },
      resistances: { boredBase: 1.6 },
    });
  });

  it('checks overturning in EQU under NTC 2008 and with R3 under NTC 2018', () => {
    expect(run({ kind: 'ntc-2008', approach: '2' }, 'wall-overturning').combinations).toMatchObject([
      {
        tags: ['EQU'],
        materials: { friction: 1.25 },
        actions: { permanent: { unfavourable: 1.1, favourable: 0.9 } },
      },
    ]);
    expect(run(NTC, 'wall-overturning').combinations[0]!.resistances).toEqual({ wallOverturning: 1.15 });
  });

  it("tells AASHTO's permanent loads apart and applies η", () => {
    const code = { kind: 'aashto-lrfd', overrides: { strengthI: { loadModifier: 1.05 } } };
    const { actions, resistances } = run(code, 'retaining-wall').combinations[0]!;
    expect(actions.roles.structure).toEqual({ unfavourable: 1.25 * 1.05, favourable: 0.9 / 1.05 });
    expect(actions.roles.earthAtRest.unfavourable).toBe(1.35 * 1.05);
    expect(resistances.wallBearing).toBe(1 / 0.55);
  });

  it('covers every work under every code and approach, or says that it does not', () => {
    const everyCode = [
      { kind: 'global' },
      NTC,
      ...['DA1', 'DA2', 'DA3'].map((approach) => ({ kind: 'eurocode-7', approach })),
      ...['1', '2'].map((approach) => ({ kind: 'ntc-2008', approach })),
      ...['I', 'II'].map((approach) => ({ kind: 'aashto-lrfd', approach })),
    ];
    const kinds = [
      'permanent',
      'non-structural',
      'variable',
      'traffic',
      'thermal',
      'prestress',
      'accidental',
    ];
    const cases = Object.fromEntries(kinds.map((kind) => [kind, { kind }]));
    const options = { earthquake, service: true, serviceEarthquake: earthquake };
    const gaps = new Set<string>();
    for (const code of everyCode) {
      for (const work of Object.keys(WORKS) as Work[]) {
        const { combinations, problems } = run(code, work, cases, options);
        expect(new Set(combinations.map(({ id }) => id)).size).toBe(combinations.length);
        for (const { tags, resistances } of combinations) {
          expect(Object.keys(resistances).length > 0).toBe(!tags.includes('SLS'));
        }
        const hydraulic = work === 'uplift' || work === 'piping';
        for (const problem of problems) {
          if (!hydraulic || problem.severity === 'error') gaps.add(`${code.kind} ${work} ${problem.code}`);
        }
      }
    }
    expect([...gaps]).toEqual(['aashto-lrfd pile work-not-covered', 'aashto-lrfd piping work-not-covered']);
  });

  it('refuses too many load cases, and too many subsets', () => {
    const many = (count: number) =>
      Object.fromEntries(Array.from({ length: count }, (_, i) => [`q${i}`, OFFICE]));
    expect(codes(run(NTC, 'footing', many(101)))).toEqual(['too-many-load-cases']);
    expect(codes(run({ ...NTC, generate: 'all-subsets' }, 'footing', many(40)))).toEqual([
      'too-many-combinations',
    ]);
  });
});

describe('own combinations', () => {
  const own = (loads: object, rest: object = {}) => ({
    ...NTC,
    generate: 'none',
    combinations: { mine: { loads, ...rest } },
  });

  it("takes the code's factor on each share, with the permanent cases, and warns of what is left out", () => {
    const cases = { a: OFFICE, b: OFFICE, g: { kind: 'permanent' } };
    const outcome = run(own({ x: { loadCase: 'a', share: 0.5 } }), 'footing', cases, { earthquake });
    expect(titles(outcome)).toEqual(['A1+M1+R3, own "mine"']);
    expect(unfavourable(outcome)).toEqual([[0.75, 0, 1.3]]);
    expect(codes(outcome)).toEqual(['load-case-unused', 'earthquake-unused']);
  });

  it.each([
    ['load-case-repeated', own({ x: { loadCase: 'a' }, y: { loadCase: 'a' } })],
    ['accidental-case-misplaced', own({ x: { loadCase: 'blast' } })],
    ['no-combinations', own({}, { enabled: false })],
  ])('refuses with %s', (problem, code) => {
    const outcome = run(code, 'footing', { a: OFFICE, blast: { kind: 'accidental' } });
    expect(codes(outcome)).toEqual([problem]);
    expect(outcome.combinations).toEqual([]);
  });

  it('keeps a tagged one to the sets of its limit state, and warns of a set that none takes', () => {
    // NTC 2018 6.5.3.1.2: an embedded wall takes A1+M1+R1 for the structure and A2+M2+R1 for the ground.
    const tagged = (limitState?: string) => run(own({}, { limitState }), 'embedded-wall');
    expect(titles(tagged())).toEqual(['A1+M1+R1, own "mine"', 'A2+M2+R1, own "mine"']);
    expect(codes(tagged())).toEqual([]);
    expect(titles(tagged('STR'))).toEqual(['A1+M1+R1, own "mine"']);
    expect(titles(tagged('GEO'))).toEqual(['A2+M2+R1, own "mine"']);
    expect(codes(tagged('GEO'))).toEqual(['limit-state-unchecked']);
    expect(codes(tagged('EQU'))).toEqual(['no-combinations']);
  });

  it('copies the service states with their shares, and warns when none is quasi-permanent', () => {
    const cases = { a: OFFICE };
    const { combinations } = copyGeneratedCombinations(parseCode(NTC), parseCases(cases));
    const inService = (kept: object) =>
      run({ ...NTC, generate: 'none', combinations: kept }, 'footing', cases, { service: true });
    const states = inService(combinations)
      .combinations.filter(({ situation }) => situation === 'service')
      .map(({ serviceState, actions }) => [serviceState, actions.loadCases.a.unfavourable]);
    // ψ1 and ψ2 of dwellings, from NTC 2018 Table 2.5.I.
    expect(states).toEqual([
      ['characteristic', 1],
      ['frequent', 0.5],
      ['quasi-permanent', 0.3],
    ]);
    expect(codes(inService(combinations))).toEqual([]);
    const { 'service-3': sustained, ...others } = combinations;
    expect(codes(inService(others))).toEqual(['quasi-permanent-unchecked']);
  });

  it.each([NTC, { kind: 'aashto-lrfd' }])(
    'copies the generated ones without changing a number (%j)',
    (code) => {
      const cases = {
        a: OFFICE,
        b: { kind: 'traffic' },
        blast: { kind: 'accidental' },
        g: { kind: 'permanent' },
      };
      const { combinations } = copyGeneratedCombinations(parseCode(code), parseCases(cases));
      const copied = run({ ...code, generate: 'none', combinations }, 'footing', cases, { earthquake });
      expect(unfavourable(copied)).toEqual(unfavourable(run(code, 'footing', cases, { earthquake })));
    },
  );
});
