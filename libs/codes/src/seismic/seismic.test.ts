import { describe, expect, it } from 'vitest';
import {
  designCodeSchema,
  groundType,
  hydrodynamicPressure,
  hydrodynamicThrust,
  referenceLife,
  seismicAngle,
  seismicCoefficients,
  type SeismicWork,
  siteSchema,
} from '../index.ts';

const derive = (site: object, work: SeismicWork = { kind: 'natural-slope' }, code?: object) =>
  seismicCoefficients(siteSchema.parse(site), work, code && designCodeSchema.parse(code));
const ntc = (ground: string, SLV: object, others: object = {}) => ({
  kind: 'ntc',
  ground,
  limitStates: { SLV: { f0: 2.5, ...SLV }, ...others },
});
const step = (symbol: string, { chain }: ReturnType<typeof derive>) =>
  chain.find((row) => row.symbol === symbol)?.value;
const codes = ({ problems }: ReturnType<typeof derive>) => problems.map(({ code }) => code);

describe('seismic coefficients', () => {
  it('enters the table of β with ag on rock, not amax', () => {
    expect(step('β', derive(ntc('D', { ag: 0.09 })))).toBe(0.2);
  });

  it('keeps an ag that rounding has nudged past a bound in its band', () => {
    expect(step('β', derive(ntc('B', { ag: 0.1 + 2e-17 })))).toBe(0.2);
    expect(step('β', derive(ntc('B', { ag: 0.1001 })))).toBe(0.24);
  });

  it('holds Ss within its bounds', () => {
    expect(step('Ss', derive(ntc('D', { ag: 0.05 })))).toBe(1.8);
    expect(step('Ss', derive(ntc('D', { ag: 0.4, f0: 3 })))).toBe(0.9);
    expect(step('Ss', derive(ntc('E', { ag: 0.2 })))).toBeCloseTo(1.45, 12);
  });

  it('needs a site study beyond the tables, and accepts its values', () => {
    for (const site of [
      ntc('S2', { ag: 0.1 }),
      ntc('S1', { ag: 0.1, soilFactor: 2 }),
      { kind: 'eurocode-8', ag: 0.1, ground: 'S1' },
    ]) {
      expect(codes(derive(site))).toEqual(['site-study-needed']);
      expect(derive(site).coefficients).toBeUndefined();
    }
    expect(derive(ntc('S2', { ag: 0.5, soilFactor: 2, beta: 0.3 })).coefficients?.kh).toBe(0.3);
  });

  it('minds only the limit state that is checked', () => {
    expect(codes(derive(ntc('B', { ag: 0.3 }, { SLC: { ag: 0.45, f0: 2.5 } })))).toEqual([]);
    expect(codes(derive({ ...ntc('B', { ag: 0.3 }), limitState: 'SLD' }))).toEqual(['limit-state-missing']);
  });

  it('takes α as 1 for the passive side of an embedded wall', () => {
    const wall = { kind: 'embedded-wall', alpha: 0.5, beta: 0.6 } as const;
    expect(step('αβ', derive(ntc('C', { ag: 0.2 }), wall))).toBe(0.3);
    expect(step('αβ', derive(ntc('C', { ag: 0.2 }), { ...wall, passive: true }))).toBe(0.6);
  });

  it("applies Eurocode 8's ST to a slope, and says that a wall has none", () => {
    const ridge = { kind: 'eurocode-8', ag: 0.2, ground: 'A', topography: 'T4' };
    expect(derive(ridge).coefficients?.kh).toBeCloseTo(0.14, 12);
    const wall = derive(ridge, { kind: 'retaining-wall', canMove: false, r: 2 });
    expect(wall.coefficients?.kh).toBe(0.2);
    expect(codes(wall)).toEqual(['topography-unused']);
  });

  it('refuses a kv that would lift the ground', () => {
    const outcome = derive({
      kind: 'eurocode-8',
      ag: 2,
      importanceClass: 'IV',
      ground: 'E',
      topography: 'T4',
    });
    expect(codes(outcome)).toEqual(['kv-too-large']);
    expect(outcome.coefficients).toBeUndefined();
  });

  it("halves AASHTO's kh for work that may move, and warns of a site under another code", () => {
    const outcome = derive(
      { kind: 'aashto', surfaceAcceleration: 0.3, mayMove: true },
      { kind: 'cut' },
      { kind: 'ntc-2018' },
    );
    expect(outcome.coefficients).toMatchObject({ kh: 0.15, kv: 0 });
    expect(codes(outcome)).toEqual(['site-of-another-code']);
  });

  it('puts a floor of 35 years under the reference life in 2008 only', () => {
    expect(referenceLife(10, 'II', '2008')).toBe(35);
    expect(referenceLife(10, 'II', '2018')).toBe(10);
    expect(referenceLife(100, 'III', '2018')).toBe(150);
  });
});

describe('water in an earthquake', () => {
  it('steepens the seismic angle when kv acts upward', () => {
    expect(seismicAngle(0.5, -0.5, { kind: 'dry' })).toBeCloseTo(45, 12);
    expect(() => seismicAngle(0.1, -1, { kind: 'dry' })).toThrow('1 + kv');
  });

  it('has a pressure whose integral is the thrust, at its stated depth', () => {
    const depths = Array.from({ length: 5000 }, (_, i) => (i + 0.5) / 1000);
    const forces = depths.map((z) => hydrodynamicPressure(0.2, 9.81, 5, z) / 1000);
    const total = forces.reduce((sum, force) => sum + force);
    const moment = forces.reduce((sum, force, i) => sum + force * depths[i]!, 0);
    expect(hydrodynamicThrust(0.2, 9.81, 5)).toEqual({
      thrust: expect.closeTo(total, 3),
      depth: expect.closeTo(moment / total, 3),
    });
  });
});

describe('ground type', () => {
  const layers = (...pairs: number[][]) =>
    pairs.map(([thickness, velocity]) => ({ thickness: thickness!, velocity: velocity! }));

  it.each([
    ['rock', layers([40, 900]), 'A', 'A'],
    ['a velocity on a boundary', layers([10, 360], [20, 360]), 'C', 'C'],
    ['5 m of soft soil on rock', layers([5, 150], [30, 1000]), 'E', 'E'],
    ['25 m of soil on rock', layers([25, 200], [30, 1000]), 'C', 'E'],
    ['a hard crust on soft soil', layers([2, 900], [40, 140]), 'D', 'D'],
    ['very soft soil', layers([30, 80]), 'S1', 'S1'],
  ])('classifies %s under Eurocode 8 and NTC 2018', (_what, profile, eurocode, ntc2018) => {
    expect(groundType(profile, 'eurocode-8').ground).toBe(eurocode);
    expect(groundType(profile, 'ntc-2018').ground).toBe(ntc2018);
  });

  it('refuses a profile that stops short', () => {
    expect(() => groundType(layers([12, 200]), 'eurocode-8')).toThrow('reach 12 m');
  });
});
