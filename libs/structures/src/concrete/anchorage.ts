import { clamp } from '@berm/numerics';
import type { ConcreteRules } from './concrete-rules.ts';

/**
 * lbd of a straight bar at its design strength (EN 1992-1-1 8.4), or the typed number of diameters. `clearance` is cd,
 * the lesser of the cover and half the gap. Plain bars take twice the length.
 */
export function anchorageLength(
  diameter: number,
  rules: ConcreteRules,
  hasPoorBond: boolean,
  clearance = rules.cover,
): number {
  if (rules.detailing.anchorage !== undefined) return rules.detailing.anchorage * diameter;
  const large = Math.min(1, 1.32 - 10 * diameter);
  const bond = 2.25 * (hasPoorBond ? 0.7 : 1) * large * rules.fctd * (rules.service.plainBars ? 0.5 : 1);
  const basic = (diameter / 4) * (rules.fyd / bond);
  const confinement = clamp(1 - (0.15 * (clearance - diameter)) / diameter, 0.7, 1);
  return Math.max(confinement * basic, 10 * diameter, 0.1);
}

/** Where all the bars lap at one place (EN 1992-1-1 8.7.3). */
export function lapLength(diameter: number, anchorage: number): number {
  return Math.max(1.5 * anchorage, 15 * diameter, 0.2);
}
