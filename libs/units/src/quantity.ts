/** The unit in which the model, and every result, holds each quantity. */
export const MODEL_UNITS = {
  ratio: '',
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
  years: 'years',
} as const;

export type Quantity = keyof typeof MODEL_UNITS;
