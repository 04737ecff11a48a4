import type { Quantity } from './quantity.ts';

// Exact by definition: the international foot and pound of 1959, and standard gravity.
export const FOOT = 0.3048;
export const INCH = 0.0254;
const DAY = 86_400;
const GRAVITY = 9.80665;
const POUND = 0.45359237;
const POUND_FORCE = (POUND * GRAVITY) / 1000;
const KIP = 1000 * POUND_FORCE;
const TONNE_FORCE = GRAVITY;
const KILOGRAM_FORCE = GRAVITY / 1000;

const LENGTHS = { m: 1, mm: 0.001, cm: 0.01, km: 1000, ft: FOOT, in: INCH, yd: 3 * FOOT } as const;
const AREAS = { 'm²': 1, 'mm²': 1e-6, 'cm²': 1e-4, 'ft²': FOOT ** 2, 'in²': INCH ** 2 } as const;
const PRESSURES = {
  kPa: 1,
  Pa: 0.001,
  MPa: 1000,
  GPa: 1e6,
  'kN/m²': 1,
  'MN/m²': 1000,
  'N/mm²': 1000,
  bar: 100,
  psf: POUND_FORCE / FOOT ** 2,
  ksf: KIP / FOOT ** 2,
  tsf: (2 * KIP) / FOOT ** 2,
  psi: POUND_FORCE / INCH ** 2,
  ksi: KIP / INCH ** 2,
  'tf/m²': TONNE_FORCE,
  'kgf/m²': KILOGRAM_FORCE,
  'kgf/cm²': KILOGRAM_FORCE * 1e4,
} as const;

/**
 * Every unit that can be typed, with its size in the model's unit. A bare "ton" is left out: it has three
 * sizes. `tsf` is the short ton per square foot, as in American soil reports.
 */
export const UNIT_SIZES = {
  ratio: { '': 1, '%': 0.01 },
  utilisation: { '': 1, '%': 0.01 },
  count: { '': 1 },
  length: LENGTHS,
  area: AREAS,
  angle: { '°': 1, rad: 180 / Math.PI, gon: 0.9 },
  pressure: PRESSURES,
  unitWeight: {
    'kN/m³': 1,
    pcf: POUND_FORCE / FOOT ** 3,
    kcf: KIP / FOOT ** 3,
    'tf/m³': TONNE_FORCE,
    'kgf/m³': KILOGRAM_FORCE,
    'g/cm³': TONNE_FORCE,
  },
  pressureGradient: {
    'kPa/m': 1,
    'psf/ft': POUND_FORCE / FOOT ** 3,
    'ksf/ft': KIP / FOOT ** 3,
    'tf/m²/m': TONNE_FORCE,
  },
  force: { kN: 1, N: 0.001, MN: 1000, lbf: POUND_FORCE, kip: KIP, tf: TONNE_FORCE, kgf: KILOGRAM_FORCE },
  forcePerLength: {
    'kN/m': 1,
    'N/m': 0.001,
    'MN/m': 1000,
    'lbf/ft': POUND_FORCE / FOOT,
    'kip/ft': KIP / FOOT,
    'tf/m': TONNE_FORCE,
    'kgf/m': KILOGRAM_FORCE,
  },
  momentPerLength: { 'kN·m/m': 1, 'lbf·ft/ft': POUND_FORCE, 'kip·ft/ft': KIP, 'tf·m/m': TONNE_FORCE },
  acceleration: { g: 1, 'm/s²': 1 / GRAVITY, 'cm/s²': 0.01 / GRAVITY, 'ft/s²': FOOT / GRAVITY },
  velocity: { 'm/s': 1, 'cm/s': 0.01, 'ft/s': FOOT },
  permeability: {
    'm/s': 1,
    'cm/s': 0.01,
    'm/d': 1 / DAY,
    'mm/d': 0.001 / DAY,
    'ft/s': FOOT,
    'ft/d': FOOT / DAY,
  },
  discharge: { 'm³/s/m': 1, 'l/s/m': 0.001, 'm³/d/m': 1 / DAY, 'ft³/s/ft': FOOT ** 2 },
  time: { s: 1, ms: 0.001 },
  years: { years: 1 },
  temperatureChange: { '°C': 1, K: 1, '°F': 5 / 9 },
  moment: { 'kN·m': 1, 'kip·ft': KIP * FOOT, 'tf·m': TONNE_FORCE },
  volume: { 'm³': 1, 'ft³': FOOT ** 3, 'yd³': (3 * FOOT) ** 3 },
  mass: { kg: 1, lb: POUND },
  density: { 'kg/m³': 1, 'lb/yd³': POUND / (3 * FOOT) ** 3 },
  inertia: { 'm⁴': 1, 'cm⁴': 1e-8, 'mm⁴': 1e-12, 'in⁴': INCH ** 4 },
  inertiaPerLength: { 'm⁴/m': 1, 'cm⁴/m': 1e-8, 'in⁴/ft': INCH ** 4 / FOOT },
  sectionModulus: { 'm³': 1, 'cm³': 1e-6, 'mm³': 1e-9, 'in³': INCH ** 3 },
  sectionModulusPerLength: { 'm³/m': 1, 'cm³/m': 1e-6, 'in³/ft': INCH ** 3 / FOOT },
  bendingStiffness: { 'kN·m²/m': 1, 'kip·ft²/ft': KIP * FOOT, 'tf·m²/m': TONNE_FORCE },
  lineStiffness: { 'kN/m/m': 1, 'MN/m/m': 1000, 'kip/in/ft': KIP / INCH / FOOT, 'tf/m/m': TONNE_FORCE },
  detail: LENGTHS,
  displacement: LENGTHS,
  crackWidth: LENGTHS,
  steelArea: AREAS,
  steelAreaPerLength: { 'm²/m': 1, 'mm²/m': 1e-6, 'cm²/m': 1e-4, 'in²/ft': INCH ** 2 / FOOT },
  strength: PRESSURES,
} as const satisfies Record<Quantity, Record<string, number>>;

export type UnitOf<Of extends Quantity> = keyof (typeof UNIT_SIZES)[Of];

const OTHER_WORDS: readonly (readonly [RegExp, string])[] = [
  [/^(feet|foot|['′’])$/, 'ft'],
  [/^(inch|inches|["″”])$/, 'in'],
  [/^(metres?|meters?)$/, 'm'],
  [/^(deg|degrees?|º|˚)$/, '°'],
  [/^(year|yrs?)$/, 'years'],
  [/^plf$/, 'lbf/ft'],
  [/^klf$/, 'kip/ft'],
  [/^kips/, 'kip'],
  [/^lbs?(?!f)/, 'lbf'],
  [/^kg(?!f)/, 'kgf'],
  [/^t(?=\/|m|$)/, 'tf'],
  [/^lbf\/ft2$/, 'psf'],
  [/^lbf\/ft3$/, 'pcf'],
];

/** The size of a unit as someone wrote it, such as `KN/m^3`, or nothing if it is no unit of the quantity. */
export function unitSize(written: string, quantity: Quantity): number | undefined {
  // Case is ignored, except that a millipascal or millinewton must not be read as a million times more.
  if (/^m(Pa|N)/.test(written.trim())) return undefined;
  const wanted = OTHER_WORDS.reduce((unit, [word, symbol]) => unit.replace(word, symbol), plain(written));
  const sizes: Record<string, number> = UNIT_SIZES[quantity];
  return Object.entries(sizes).find(([symbol]) => [wanted, plain(written)].includes(plain(symbol)))?.[1];
}

function plain(unit: string): string {
  return unit
    .toLowerCase()
    .replace(/[\s^·*.-]/g, '')
    .replaceAll('²', '2')
    .replaceAll('³', '3');
}
