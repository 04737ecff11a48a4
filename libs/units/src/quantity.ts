/** The unit in which the model, and every result, holds each quantity. */
export const MODEL_UNITS = {
  ratio: '',
  /** A ratio that is shown in per cent. */
  utilisation: '',
  count: '',
  length: 'm',
  area: 'm²',
  angle: '°',
  pressure: 'kPa',
  unitWeight: 'kN/m³',
  pressureGradient: 'kPa/m',
  force: 'kN',
  forcePerLength: 'kN/m',
  momentPerLength: 'kN·m/m',
  acceleration: 'g',
  velocity: 'm/s',
  /* These two span many powers of ten, and are shown with an exponent. */
  permeability: 'm/s',
  discharge: 'm³/s/m',
  time: 's',
  years: 'years',
  /** A change of temperature, so that no scale needs an offset. */
  temperatureChange: '°C',
  moment: 'kN·m',
  volume: 'm³',
  mass: 'kg',
  density: 'kg/m³',
  /* These are held as any other length, area or pressure, and shown in the units that a detailer uses. */
  detail: 'm',
  displacement: 'm',
  crackWidth: 'm',
  steelArea: 'm²',
  steelAreaPerLength: 'm²/m',
  strength: 'kPa',
  inertia: 'm⁴',
  inertiaPerLength: 'm⁴/m',
  sectionModulus: 'm³',
  sectionModulusPerLength: 'm³/m',
  bendingStiffness: 'kN·m²/m',
  lineStiffness: 'kN/m/m',
} as const;

export type Quantity = keyof typeof MODEL_UNITS;
