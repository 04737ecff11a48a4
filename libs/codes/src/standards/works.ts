import type { ResistanceKey } from './factor-names.ts';

const SUPPORTS = ['supportRupture', 'supportPullOut', 'supportSliding', 'supportShear'] as const;

/** The kinds of work and check that a standard tells apart, each with the resistances that it may factor. */
export const WORKS = {
  'natural-slope': { title: 'Natural slope', resistances: ['overall', ...SUPPORTS] },
  'overall-stability': {
    title: 'Cut, embankment or overall stability',
    resistances: ['overall', ...SUPPORTS],
  },
  'retaining-wall': {
    title: 'Retaining wall or reinforced soil',
    resistances: [
      'wallBearing',
      'wallSliding',
      'wallPassive',
      'reinforcedBearing',
      'stripRupture',
      'gridRupture',
      'geosyntheticRupture',
      'reinforcementPullOut',
    ],
  },
  'wall-overturning': { title: 'Overturning of a wall', resistances: ['wallOverturning'] },
  'embedded-wall': {
    title: 'Embedded wall',
    resistances: ['embeddedPassive', 'embeddedDepth', 'embeddedFlexure'],
  },
  footing: {
    title: 'Footing or culvert',
    resistances: ['footingBearing', 'footingBearingWithInertia', 'footingSliding', 'footingSide'],
  },
  pile: {
    title: 'Pile',
    resistances: [
      'drivenBase',
      'drivenShaft',
      'drivenTotal',
      'boredBase',
      'boredShaft',
      'boredTotal',
      'cfaBase',
      'cfaShaft',
      'cfaTotal',
      'pileTension',
      'pileTransverse',
    ],
  },
  anchor: {
    title: 'Anchor',
    resistances: [
      'anchorTemporary',
      'anchorPermanent',
      'anchorGranular',
      'anchorCohesive',
      'anchorRock',
      'anchorProofTested',
      'tendonMildSteel',
      'tendonHighStrength',
    ],
  },
  uplift: { title: 'Uplift', resistances: ['uplift'] },
  piping: { title: 'Piping and heave', resistances: ['pipingMean', 'pipingExit'] },
} as const satisfies Record<string, { title: string; resistances: readonly ResistanceKey[] }>;

export type Work = keyof typeof WORKS;

export const SLOPES: readonly Work[] = ['natural-slope', 'overall-stability'];

/** The works that have service states. */
export const STRUCTURES: readonly Work[] = ['retaining-wall', 'embedded-wall', 'footing', 'pile', 'anchor'];

/** One clause for several works. */
export function clauseFor(works: readonly Work[], clause: string): Partial<Record<Work, string>> {
  return Object.fromEntries(works.map((work) => [work, clause]));
}
