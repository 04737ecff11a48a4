import type { GivenResistance } from '@berm/ground';

export const RESISTANCE_LIMITS = {
  given: 'As given',
  shear: 'Shear of the section',
  bending: 'Plastic moment',
  embedment: 'The ground below the slip',
  flow: 'Soil flows past',
  squeezing: 'Ito and Matsui’s load',
  sliding: 'Sliding',
  overturning: 'Overturning',
  stem: 'Bending of the stem',
  joint: 'A joint between courses',
} as const;

/** In kN per metre of slope. */
export interface Resistance {
  readonly force: number;
  readonly limit: keyof typeof RESISTANCE_LIMITS;
}

/** What a work can hold when a slip crosses it at a depth below its top. */
export type ResistanceAt = (depth: number) => Resistance;

/** A diagram is computed at this many equal steps of the depth, and is straight between them. */
export const DIAGRAM_STEPS = 100;

export function least(...resistances: readonly Resistance[]): Resistance {
  return resistances.reduce((lowest, each) => (each.force < lowest.force ? each : lowest));
}

/** Computes each step of a diagram once, when a slip first comes near it. */
export function sampled(height: number, resistanceAt: ResistanceAt): ResistanceAt {
  const known: Resistance[] = [];
  const atStep = (step: number): Resistance =>
    (known[step] ??= resistanceAt((step * height) / DIAGRAM_STEPS));
  return (depth) => {
    const place = (DIAGRAM_STEPS * depth) / height;
    const step = Math.max(0, Math.min(Math.floor(place), DIAGRAM_STEPS - 1));
    const [upper, lower, share] = [atStep(step), atStep(step + 1), place - step];
    return {
      force: upper.force + share * (lower.force - upper.force),
      limit: (share < 0.5 ? upper : lower).limit,
    };
  };
}

export function givenDiagram(
  { force, shape }: GivenResistance,
  height: number,
  computed: ResistanceAt,
): ResistanceAt {
  if (shape === 'constant') return () => ({ force, limit: 'given' });
  if (shape === 'linear') return (depth) => ({ force: force * (1 - depth / height), limit: 'given' });
  let peak = 0;
  for (let step = 0; step <= DIAGRAM_STEPS; step++)
    peak = Math.max(peak, computed((step * height) / DIAGRAM_STEPS).force);
  return (depth) => ({ force: peak > 0 ? (force * computed(depth).force) / peak : 0, limit: 'given' });
}
