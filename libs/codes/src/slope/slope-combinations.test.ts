import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { designCodeSchema, loadCaseSchema, siteSchema, slopeCombinations } from '../index.ts';

function run(code: object | undefined, cases: Record<string, object> = {}, rest: object = {}) {
  return slopeCombinations({
    code: code && designCodeSchema.parse(code),
    loadCases: Object.fromEntries(
      Object.entries(cases).map(([id, each]) => [id, loadCaseSchema.parse(each)]),
    ),
    ...rest,
  });
}

type Outcome = ReturnType<typeof run>;
const titles = ({ combinations }: Outcome) => combinations.map(({ title }) => title);
const required = ({ combinations }: Outcome) => combinations.map(({ requiredFactor }) => requiredFactor);
const codes = ({ problems }: Outcome) => problems.map(({ code }) => code);
const onSite = (site: object, kh = 0) => ({ seismic: { kh, kv: 0, site: siteSchema.parse(site) } });

const DA1 = { kind: 'eurocode-7', approach: 'DA1' };
const DA2 = { kind: 'eurocode-7', approach: 'DA2' };
const ROAD = { road: { kind: 'variable', category: 'heavy-vehicles' } };
const SHAKEN = { seismic: { kh: 0.1, kv: 0.05 } };
const NTC_SITE = { kind: 'ntc', ground: 'A', limitStates: { SLV: { ag: 0.15, f0: 2.4 } } };

describe('a slope with no design code', () => {
  it.each([undefined, { kind: 'none' }])('takes every value as it was typed (%j)', (code) => {
    const outcome = run(code, ROAD, { seismic: { kh: 0.1, kv: -0.05 }, requiredFactor: 1.4 });
    expect(outcome.combinations).toMatchObject([
      {
        situation: 'seismic',
        kh: 0.1,
        kv: -0.05,
        requiredFactor: 1.4,
        loadCases: { road: { unfavourable: 1, favourable: 1 } },
      },
    ]);
    expect(outcome.problems).toEqual([]);
  });

  it('has no check unless a factor is required', () => {
    expect(run(undefined).combinations[0]).not.toHaveProperty('requiredFactor');
  });

  it('tries both signs of a derived kv, and says that a typed kh is unused', () => {
    const outcome = run(undefined, {}, onSite({ kind: 'eurocode-8', ag: 0.2, ground: 'A' }, 0.3));
    expect(outcome.combinations.map(({ kh, kv }) => [kh, kv])).toEqual([
      [0.1, 0.05],
      [0.1, -0.05],
    ]);
    expect(codes(outcome)).toEqual(['typed-coefficients-unused']);
  });

  it('warns that exclusion groups act together', () => {
    const cases = { a: { kind: 'variable', group: 1 }, b: { kind: 'variable', group: 2 } };
    expect(codes(run(undefined, cases))).toEqual(['exclusion-groups-mixed']);
  });
});

describe('a slope under Eurocode 7', () => {
  it('puts γG on the driving effect, leaving soil and water as they are', () => {
    const combination = run(DA2, ROAD).combinations[1]!;
    expect(combination.soilWeight).toEqual({ unfavourable: 1, favourable: 1 });
    expect(combination.permanent).toEqual({ unfavourable: 1, favourable: 1 / 1.35 });
    expect(combination.loadCases.road).toEqual({ unfavourable: 1.5 / 1.35, favourable: 0 });
    expect(combination.requiredParts.map(({ value }) => value)).toEqual([1.35, 1.1]);
    expect(combination.requiredFactor).toBeCloseTo(1.485, 12);
    expect(combination.effectFactor).toBe(1.35);
  });

  it('gives the utilisation of direct factoring on an undrained slope', () => {
    const [soilMoment, loadMoment, resistingMoment] = [900, 150, 2000];
    const { soilWeight, loadCases, materials, requiredFactor } = run(DA2, ROAD).combinations[1]!;
    const driving = soilMoment * soilWeight.unfavourable + loadMoment * loadCases.road!.unfavourable;
    const factor = resistingMoment / materials.undrained / driving;
    expect(requiredFactor! / factor).toBeCloseTo((1.35 * 900 + 1.5 * 150) / (2000 / 1.1), 12);
  });

  it('lightens resisting soil only when asked to go slice by slice', () => {
    const [first, second] = run({ ...DA1, soilWeight: 'by-slice' }).combinations;
    expect(first!.soilWeight).toEqual({ unfavourable: 1, favourable: 1 / 1.35 });
    expect(second!.soilWeight).toEqual({ unfavourable: 1, favourable: 1 });
  });

  it('gives DA3 the loads and strengths of DA1-2', () => {
    const da3 = run({ kind: 'eurocode-7', approach: 'DA3' }, ROAD).combinations[1];
    expect(da3).toMatchObject({
      loadCases: { road: { unfavourable: 1.3, favourable: 0 } },
      materials: { friction: 1.25, cohesion: 1.25, undrained: 1.4, rock: 1.4 },
      requiredFactor: 1,
    });
  });

  it('checks static and seismic combinations together', () => {
    const outcome = run(DA1, ROAD, SHAKEN);
    expect(titles(outcome)).toEqual([
      'DA1-1, permanent only',
      'DA1-1, leading "road"',
      'DA1-2, permanent only',
      'DA1-2, leading "road"',
      'EC8, kv down',
      'EC8, kv up',
    ]);
    expect(outcome.combinations[5]).toMatchObject({
      kh: 0.1,
      kv: -0.05,
      loadCases: { road: { unfavourable: 0.3 } },
      materials: { friction: 1.25 },
      requiredFactor: 1,
    });
  });

  it('leaves out an accidental combination that another outdoes', () => {
    const outcome = run(DA1, { impact: { kind: 'accidental' } });
    expect(titles(outcome)).toEqual(['DA1-1', 'DA1-2', 'DA1-2 accidental, with "impact"']);
    expect(outcome.combinations.map(({ loadCases }) => loadCases.impact!.unfavourable)).toEqual([0, 0, 1]);
  });

  it('never adds a global factor to partial ones', () => {
    const outcome = run(DA1, {}, { requiredFactor: 1.5 });
    expect(required(outcome)).toEqual([1.35, 1]);
    expect(codes(outcome)).toEqual(['required-factor-unused']);
  });

  it('edits static and seismic factors apart, and marks the edit', () => {
    const outcome = run({ ...DA1, overrides: { M2: { undrained: 1.5 } } }, {}, SHAKEN);
    const [, edited, seismic] = outcome.combinations;
    expect(edited).toMatchObject({
      materials: { undrained: 1.5 },
      clause: 'EN 1997-1 11.5.1, edited factors',
    });
    expect(seismic).toMatchObject({ materials: { undrained: 1.4 }, clause: 'EN 1998-5 4.1.3.3' });
    expect(outcome.factors.filter((row) => row.edited)).toMatchObject([
      { set: 'M2 (edited)', symbol: 'γcu', value: 1.5, standardValue: 1.4 },
    ]);
    expect(codes(outcome)).toEqual(['factors-edited']);
  });
});

describe('a slope under other codes', () => {
  it('follows each edition of NTC for a cut', () => {
    const summary = (kind: string) =>
      run({ kind }, {}, onSite(NTC_SITE))
        .combinations.slice(0, 2)
        .map((c) => [c.materials.friction, c.requiredFactor, c.kh]);
    expect(summary('ntc-2018')).toEqual([
      [1.25, 1.1, 0],
      [1, 1.2, 0.38 * 0.15],
    ]);
    expect(summary('ntc-2008')).toEqual([
      [1.25, 1.1, 0],
      [1.25, 1.1, 0.27 * 0.15],
    ]);
  });

  it("asks for the designer's factor on a natural slope", () => {
    const natural = { kind: 'ntc-2018', slope: 'natural' };
    expect(required(run(natural))).toEqual([undefined]);
    expect(codes(run(natural))).toEqual(['required-factor-missing']);
    const set = { ...natural, naturalSlopeFactor: 1.3, naturalSlopeSeismicFactor: 1.1 };
    expect(required(run(set, {}, SHAKEN))).toEqual([1.3, 1.1, 1.1]);
    expect(required(run(set, {}, { requiredFactor: 1.5 }))).toEqual([1.5]);
  });

  it('gives no combination when the site contradicts the code', () => {
    for (const site of [{ edition: '2008' }, { slope: 'natural' }]) {
      const outcome = run({ kind: 'ntc-2018' }, {}, onSite({ ...NTC_SITE, ...site }));
      expect(outcome.combinations).toEqual([]);
      expect(codes(outcome)).toEqual(['site-disagrees']);
    }
  });

  it("inverts AASHTO's φ for what is known of the ground", () => {
    expect(required(run({ kind: 'aashto-lrfd' }))).toEqual([1 / 0.65]);
    const known = { kind: 'aashto-lrfd', groundKnowledge: 'well-defined' };
    expect(required(run(known, {}, { seismic: { kh: 0.1, kv: 0 } }))).toEqual([1 / 0.75, 1 / 0.9]);
  });

  it("lets an analysis's factor replace the static global one", () => {
    expect(required(run({ kind: 'global' }, {}, SHAKEN))).toEqual([1.3, 1.1, 1.1]);
    expect(required(run({ kind: 'global' }, {}, { ...SHAKEN, requiredFactor: 1.5 }))).toEqual([
      1.5, 1.1, 1.1,
    ]);
  });

  it('refuses more searches than the limit', () => {
    const cases = Object.fromEntries([...'abcdefgh'].map((id) => [id, { kind: 'variable' }]));
    const outcome = run({ ...DA1, generate: 'all-subsets' }, cases);
    expect(outcome.combinations).toEqual([]);
    expect(codes(outcome)).toEqual(['too-many-combinations']);
  });
});

it('gives unique, complete combinations whatever the order of the load cases', () => {
  const code = fc.record({
    kind: fc.constantFrom('global', 'eurocode-7', 'ntc-2018', 'ntc-2008', 'aashto-lrfd'),
    generate: fc.constantFrom('standard', 'all-subsets'),
  });
  const loadCase = fc.record({
    kind: fc.constantFrom(
      'permanent',
      'non-structural',
      'variable',
      'traffic',
      'thermal',
      'prestress',
      'accidental',
    ),
    group: fc.nat(2),
  });
  const cases = fc.dictionary(fc.constantFrom('a', 'b', 'c', '10', '9', 'constructor'), loadCase, {
    maxKeys: 5,
  });
  const property = fc.property(code, cases, (chosen, loadCases) => {
    const outcome = run(chosen, loadCases, SHAKEN);
    const { combinations } = outcome;
    expect(outcome.problems).toEqual([]);
    expect(run(chosen, Object.fromEntries(Object.entries(loadCases).reverse()), SHAKEN)).toEqual(outcome);
    expect(new Set(combinations.map(({ id }) => id)).size).toBe(combinations.length);
    for (const combination of combinations) {
      expect(Object.keys(combination.loadCases).sort()).toEqual(Object.keys(loadCases).sort());
      expect(combination.requiredFactor).toBeGreaterThanOrEqual(1);
      const acting = Object.entries(loadCases).filter(([id]) => combination.loadCases[id]!.unfavourable > 0);
      expect(new Set(acting.map(([, { group }]) => group).filter(Boolean)).size).toBeLessThanOrEqual(1);
    }
  });
  fc.assert(property, { seed: 1997, numRuns: 150 });
});
