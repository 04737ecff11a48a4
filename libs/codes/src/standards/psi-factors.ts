import { type Provenance, RECALLED, TRANSCRIBED } from './provenance.ts';

export interface PsiFactors {
  readonly title: string;
  readonly psi0: number;
  readonly psi1: number;
  readonly psi2: number;
  readonly provenance: Provenance;
}

function row(title: string, psi0: number, psi1: number, psi2: number, provenance = TRANSCRIBED): PsiFactors {
  return { title, psi0, psi1, psi2, provenance };
}

/** NTC 2018 Table 2.5.I. EN 1990 is recalled to recommend the same values for these rows. */
export const VARIABLE_CATEGORIES = {
  storage: row('Storage, or use not stated', 1, 0.9, 0.8),
  dwellings: row('Dwellings and offices', 0.7, 0.5, 0.3),
  crowds: row('Crowds and shops', 0.7, 0.7, 0.6),
  'light-vehicles': row('Vehicles up to 30 kN', 0.7, 0.7, 0.6),
  'heavy-vehicles': row('Vehicles over 30 kN', 0.7, 0.5, 0.3),
  wind: row('Wind', 0.6, 0.2, 0),
  snow: row('Snow, up to 1000 m above the sea', 0.5, 0.2, 0),
  'high-snow': row('Snow, over 1000 m above the sea', 0.7, 0.5, 0.2),
};

export const TRAFFIC_CATEGORIES = {
  axles: row('Axle loads', 0.75, 0.75, 0, RECALLED),
  lane: row('Lane load', 0.4, 0.4, 0, RECALLED),
};

export const THERMAL_PSI = row('Temperature', 0.6, 0.5, 0);
