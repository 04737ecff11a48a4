import { MODEL_UNITS, type Quantity } from './quantity.ts';
import { UNIT_SIZES, type UnitOf } from './unit-sizes.ts';

export const UNIT_SYSTEMS = { si: 'SI', us: 'US customary', technical: 'Technical' } as const;

export type UnitSystem = keyof typeof UNIT_SYSTEMS;

export interface Unit {
  readonly symbol: string;
  /** In the model's unit. */
  readonly size: number;
}

const METRIC_SECTIONS = {
  inertia: 'cm⁴',
  inertiaPerLength: 'cm⁴/m',
  sectionModulus: 'cm³',
  sectionModulusPerLength: 'cm³/m',
} as const;

const SYMBOLS: Record<UnitSystem, { readonly [Of in Quantity]?: UnitOf<Of> }> = {
  si: {
    utilisation: '%',
    detail: 'mm',
    displacement: 'mm',
    crackWidth: 'mm',
    steelArea: 'mm²',
    steelAreaPerLength: 'mm²/m',
    strength: 'MPa',
    ...METRIC_SECTIONS,
  },
  us: {
    utilisation: '%',
    length: 'ft',
    area: 'ft²',
    pressure: 'psf',
    unitWeight: 'pcf',
    pressureGradient: 'psf/ft',
    force: 'kip',
    forcePerLength: 'lbf/ft',
    momentPerLength: 'lbf·ft/ft',
    velocity: 'ft/s',
    permeability: 'ft/s',
    discharge: 'ft³/s/ft',
    temperatureChange: '°F',
    moment: 'kip·ft',
    volume: 'yd³',
    mass: 'lb',
    density: 'lb/yd³',
    detail: 'in',
    displacement: 'in',
    crackWidth: 'in',
    steelArea: 'in²',
    steelAreaPerLength: 'in²/ft',
    strength: 'psi',
    inertia: 'in⁴',
    inertiaPerLength: 'in⁴/ft',
    sectionModulus: 'in³',
    sectionModulusPerLength: 'in³/ft',
    bendingStiffness: 'kip·ft²/ft',
    lineStiffness: 'kip/in/ft',
  },
  technical: {
    utilisation: '%',
    pressure: 'tf/m²',
    unitWeight: 'tf/m³',
    pressureGradient: 'tf/m²/m',
    force: 'tf',
    forcePerLength: 'tf/m',
    momentPerLength: 'tf·m/m',
    moment: 'tf·m',
    detail: 'mm',
    displacement: 'mm',
    crackWidth: 'mm',
    steelArea: 'cm²',
    steelAreaPerLength: 'cm²/m',
    strength: 'kgf/cm²',
    ...METRIC_SECTIONS,
    bendingStiffness: 'tf·m²/m',
    lineStiffness: 'tf/m/m',
  },
};

export function unitOf(quantity: Quantity, system: UnitSystem): Unit {
  const symbol: string = SYMBOLS[system][quantity] ?? MODEL_UNITS[quantity];
  const sizes: Record<string, number> = UNIT_SIZES[quantity];
  return { symbol, size: sizes[symbol] ?? 1 };
}

export function toDisplay(value: number, quantity: Quantity, system: UnitSystem): number {
  return value / unitOf(quantity, system).size;
}

export function fromDisplay(value: number, quantity: Quantity, system: UnitSystem): number {
  return scaled(value, unitOf(quantity, system).size);
}

/** A product without the noise in its last bits, so that 12 ft is stored as 3.6576 m. */
export function scaled(value: number, size: number): number {
  return size === 1 ? value : Number((value * size).toPrecision(15));
}
