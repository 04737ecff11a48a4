import { type Message, warning } from '@berm/analysis';
import { choice, sortedEntries } from '@berm/fields';
import { type Ground, isGivenBySu, type Material } from '@berm/ground';
import type * as z from 'zod';

export const drainageSchema = choice(
  {
    title: 'Drainage',
    whenEmpty: 'As each soil',
    description:
      'A soil that is “Drained, capped by su” then takes c′ and φ′ alone, or su alone. Left empty, it takes the lesser at each point.',
  },
  { drained: 'Drained', undrained: 'Undrained' },
).optional();

type Drainage = z.output<typeof drainageSchema>;
type Strength = Material['strength'];

/** The ground with each soil that has both c′ and φ′, and su, left with the one that is asked for. */
export function withDrainage(ground: Ground, drainage: Drainage): Ground {
  if (!drainage) return ground;
  const chosen = (strength: Strength): Strength => {
    if (strength.model !== 'frictional-undrained') return strength;
    const { cohesion, frictionAngle, su } = strength;
    return drainage === 'drained'
      ? { model: 'mohr-coulomb', cohesion, frictionAngle }
      : { model: 'undrained', su, gradient: 0 };
  };
  const materials = Object.entries(ground.materials).map(([id, material]): [string, Material] => [
    id,
    {
      ...material,
      strength: chosen(material.strength),
      ...(material.strengthAboveWater && { strengthAboveWater: chosen(material.strengthAboveWater) }),
    },
  ]);
  return { ...ground, materials: Object.fromEntries(materials) };
}

/** Says where the ground that `withDrainage` gave is not in the state that the analysis names. */
export function diagnoseDrainage({ materials }: Ground, drainage: Drainage): Message[] {
  if (!drainage) return [];
  const undrained = sortedEntries(materials).filter(([, { strength, strengthAboveWater = strength }]) =>
    [strength, strengthAboveWater].some(isGivenBySu),
  );
  if (drainage === 'undrained') {
    const text =
      'The analysis is undrained, but no soil has an su, so all of them are drained. Give the clays one.';
    return undrained.length > 0 ? [] : [warning('no-undrained-soil', text)];
  }
  return undrained.map(([id]) =>
    warning(
      'soil-stays-undrained',
      `The analysis is drained, but "${id}" has only an su, and stays undrained. Give it c′ and φ′ too.`,
      { path: ['materials', id, 'strength'] },
    ),
  );
}
