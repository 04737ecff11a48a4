import { describe, expect, it } from 'vitest';
import {
  characteristicResistance,
  characteristicValue,
  type ChosenCode,
  correlationFactors,
  designCodeSchema,
  generateCombinations,
  heaveCheck,
  overExcavation,
  pipingCheck,
  seismicFreeLength,
  upliftCheck,
  woodThrust,
  type Work,
} from '../index.ts';

describe('characteristic values', () => {
  // Expected values from SciPy's t.ppf(0.95, n - 1).
  it.each([
    [2, 6.31375],
    [3, 2.91999],
    [4, 2.35336],
    [10, 1.83311],
    [31, 1.69726],
    [1000, 1.64638],
  ])("finds Student's t for %i tests", (count, t) => {
    expect(characteristicValue(Array.from({ length: count }, (_, i) => i)).t).toBeCloseTo(t, 4);
  });

  it('refuses a single test, and one that is no number', () => {
    expect(() => characteristicValue([30])).toThrow('not 1');
    expect(() => characteristicValue([30, NaN])).toThrow('Test result 2');
  });
});

describe('correlation factors', () => {
  it('uses the lower listed count', () => {
    expect(correlationFactors('ntc-pile-calculated', 6)).toEqual({ mean: 1.5, minimum: 1.34 });
    expect(correlationFactors('eurocode-pile-calculated', 25)).toEqual({ mean: 1.25, minimum: 1.08 });
  });

  it('lets the mean govern uniform ground, and takes typed factors', () => {
    expect(characteristicResistance([1000, 1000], 'ntc-pile-calculated')).toBe(1000 / 1.65);
    expect(characteristicResistance([600, 1000], { mean: 1, minimum: 2 })).toBe(300);
  });

  it('refuses fewer than one profile', () => {
    expect(() => characteristicResistance([], 'pile-load-tested')).toThrow('profiles');
    expect(() => correlationFactors('pile-load-tested', 0)).toThrow('at least one');
  });
});

describe('hydraulic checks', () => {
  const combination = (kind: string, work: Work) =>
    generateCombinations({ code: designCodeSchema.parse({ kind }) as ChosenCode, work, loadCases: {} })
      .combinations[0]!;
  const seepage = { gradient: 0.4, at: 'exit', buoyantUnitWeight: 10, waterUnitWeight: 10 } as const;

  it('allows half the critical gradient at the exit under NTC 2018', () => {
    expect(pipingCheck(combination('ntc-2018', 'piping'), seepage)).toMatchObject({
      effect: 0.4,
      resistance: 0.5,
    });
  });

  it('factors total pore pressure and total stress under Eurocode 7', () => {
    expect(heaveCheck(combination('eurocode-7', 'piping'), 100, 200)).toEqual({
      effect: 135,
      resistance: 180,
    });
  });

  it('sets uplift against 0.9 of the weight under NTC', () => {
    const forces = { uplift: 200, structureWeight: 100, soilWeight: 200 };
    expect(upliftCheck(combination('ntc-2018', 'uplift'), forces)).toEqual({
      effect: expect.closeTo(220, 9),
      resistance: 270,
    });
  });

  it('refuses a combination made for another check', () => {
    expect(() => pipingCheck(combination('ntc-2018', 'footing'), seepage)).toThrow('another kind of check');
  });
});

describe('rules for walls', () => {
  it('digs a tenth deeper, up to half a metre', () => {
    expect([overExcavation(4), overExcavation(8)]).toEqual([0.4, 0.5]);
  });

  it("lengthens an anchor and adds Wood's thrust in an earthquake", () => {
    expect(seismicFreeLength(10, 0.2)).toBeCloseTo(13, 12);
    expect(woodThrust(0.2, 20, 5)).toBeCloseTo(100, 12);
  });
});
