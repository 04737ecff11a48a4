import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  formatEntry,
  formatMeasure,
  fromDisplay,
  MODEL_UNITS,
  parseMeasure,
  parseNumber,
  type Quantity,
  unitOf,
} from './index.ts';

const QUANTITIES = Object.keys(MODEL_UNITS) as Quantity[];
const SYSTEMS = ['si', 'us', 'technical'] as const;

function read(text: string, quantity: Quantity, system: (typeof SYSTEMS)[number] = 'si') {
  const parsed = parseMeasure(text, quantity, system);
  return 'value' in parsed ? parsed.value : parsed.error;
}

describe('the sizes of units', () => {
  // The usual seven-figure factors, which follow from 1 ft = 0.3048 m, 1 lbf = 4.448222 N and 1 kgf = 9.80665 N.
  it.each([
    ['1 psf', 'pressure', 0.04788026],
    ['1 psi', 'pressure', 6.894757],
    ['1 tsf', 'pressure', 95.76052],
    ['1 kg/cm2', 'pressure', 98.0665],
    ['1 t/m2', 'pressure', 9.80665],
    ['0.2 MPa', 'pressure', 200],
    ['1 pcf', 'unitWeight', 0.1570875],
    ['1 lb/ft^3', 'unitWeight', 0.1570875],
    ['1900 kg/m³', 'unitWeight', 18.632635],
    ['19 KN/M3', 'unitWeight', 19],
    ['1 psf/ft', 'pressureGradient', 0.1570875],
    ['2 kips', 'force', 8.896443],
    ['1 lb/ft', 'forcePerLength', 0.0145939],
    ['1 klf', 'forcePerLength', 14.5939],
    ['1 kip-ft/ft', 'momentPerLength', 4.448222],
    ['1 ft2', 'area', 0.09290304],
    ['4.903325 m/s2', 'acceleration', 0.5],
    ['30 deg', 'angle', 30],
    ['2H:1V', 'angle', 26.56505],
    ['1v : 1,5h', 'angle', 33.69007],
    ['25 %', 'ratio', 0.25],
  ] as const)('reads %s', (text, quantity, expected) => {
    expect(Number(read(text, quantity)) / expected).toBeCloseTo(1, 6);
  });

  it('stores a converted length without the noise of arithmetic', () => {
    expect(['12 ft', "12'", `12' 6"`, `-1'-6"`, '150mm'].map((text) => read(text, 'length'))).toEqual([
      3.6576, 3.6576, 3.81, -0.4572, 0.15,
    ]);
  });

  it('takes a bare number in the units on display', () => {
    expect([
      read('10', 'length', 'us'),
      read('10 m', 'length', 'us'),
      read('2', 'force', 'technical'),
    ]).toEqual([3.048, 10, 19.6133]);
  });
});

describe('reading numbers', () => {
  it.each([
    ['1,5', 1.5],
    ['0,125', 0.125],
    ['1234,567', 1234.567],
    ['1.500', 1.5],
    ['1 234,5', 1234.5],
    ['1\u202f234,5', 1234.5],
    ['1.234,5', 1234.5],
    ['1,234.5', 1234.5],
    ['1,234,567', 1234567],
    ["1'234.5", 1234.5],
    ['−2,5e3', -2500],
    ['.5', 0.5],
    ['+5.', 5],
    ['-0', 0],
  ])('reads %s', (text, value) => {
    expect(parseNumber(text)).toEqual({ value });
  });

  it('refuses 1,500 unless told the decimal mark', () => {
    expect(read('1,500', 'pressure')).toMatch(/could be 1.500 or 1500/);
    expect([parseNumber('1,500', ','), parseNumber('1,500', '.')]).toEqual([{ value: 1.5 }, { value: 1500 }]);
  });

  it.each([
    '',
    '-',
    '1..2',
    '1,2,3',
    '1 2',
    '12 5',
    '1.2.3',
    '1,23.4',
    '0x10',
    '1e999',
    'NaN',
    '1/2',
    '2+3',
    '5-',
  ])('refuses "%s"', (text) => {
    expect(read(text, 'length')).toBeTypeOf('string');
  });

  it('refuses a unit of another quantity, or one with two meanings', () => {
    expect(read('12 kPa', 'length')).toMatch(/“kPa” is not a unit for this value. Use m, mm/);
    expect(read('5 mPa', 'pressure')).toMatch(/not a unit/);
    expect(read('5 tons', 'force')).toMatch(/not a unit/);
    expect(read('1:2', 'angle')).toMatch(/2H:1V/);
  });
});

describe('showing numbers', () => {
  it('keeps about the same precision in every system', () => {
    expect(SYSTEMS.map((system) => formatMeasure(12.3, 'pressure', system))).toEqual([
      '12.3 kPa',
      '257 psf',
      '1.25 tf/m²',
    ]);
    expect([formatMeasure(24, 'angle', 'us'), formatMeasure(-0.001, 'length', 'si')]).toEqual([
      '24.0°',
      '0.00 m',
    ]);
  });

  it('shortens a value that was typed in other units, but not a survey coordinate', () => {
    expect([formatEntry(19, 'unitWeight', 'us'), formatEntry(512345.678, 'length', 'us')]).toEqual([
      '120.952',
      '1680924.14',
    ]);
  });

  it('shows what was typed as it was typed, and reads that back as the same value', () => {
    const typed = fc
      .tuple(fc.integer({ min: -1e9, max: 1e9 }), fc.nat(5))
      .map(([digits, places]) => Number(`${digits}e-${places}`));
    const property = fc.property(
      typed,
      fc.constantFrom(...QUANTITIES),
      fc.constantFrom(...SYSTEMS),
      (number, quantity, system) => {
        const stored = fromDisplay(number, quantity, system);
        const text = formatEntry(stored, quantity, system);
        expect(text).toBe(String(number));
        expect(read(`${text} ${unitOf(quantity, system).symbol}`, quantity)).toBe(stored);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });
});
