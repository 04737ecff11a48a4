import { chosen, type Provenance } from './provenance.ts';
import { type Design, type Factors, sourced } from './standard.ts';
import { clauseFor, STRUCTURES } from './works.ts';

/** Characteristic actions. A variable action that helps is still left out. */
export function unfactoredActions(provenance: Provenance): Factors {
  return sourced(provenance, {
    permanent: 1,
    permanentFavourable: 1,
    nonStructural: 1,
    nonStructuralFavourable: 1,
    variable: 1,
    variableFavourable: 0,
    traffic: 1,
    thermal: 1,
    prestress: 1,
  });
}

export function accidentalActions(provenance: Provenance): Factors {
  return { ...unfactoredActions(provenance), ...sourced(provenance, { accidental: 1 }) };
}

export function unfactoredMaterials(provenance: Provenance): Factors {
  return sourced(provenance, { friction: 1, cohesion: 1, undrained: 1, rock: 1, unitWeight: 1 });
}

/** The standards give no factors for supports in a slope, so pull-out borrows that of a ground anchor. */
export function supportFactors(pullOut: number): Factors {
  return {
    ...sourced(chosen('enter design capacities'), { supportRupture: 1, supportSliding: 1, supportShear: 1 }),
    ...sourced(chosen('as a permanent anchor'), { supportPullOut: pullOut }),
  };
}

type PileFactors = readonly [base: number, shaft: number, total: number];

export function pileFactors(
  provenance: Provenance,
  kind: 'driven' | 'bored' | 'cfa',
  [base, shaft, total]: PileFactors,
): Factors {
  return sourced(provenance, { [`${kind}Base`]: base, [`${kind}Shaft`]: shaft, [`${kind}Total`]: total });
}

/** One factor on the base, shaft and total resistance of every kind of pile. */
export function everyPile(provenance: Provenance, factor: number): Factors {
  const factors: PileFactors = [factor, factor, factor];
  return {
    ...pileFactors(provenance, 'driven', factors),
    ...pileFactors(provenance, 'bored', factors),
    ...pileFactors(provenance, 'cfa', factors),
  };
}

/** Service states, static and seismic, for a standard with the sets `service` and `M1`. */
export function serviceDesigns(clause: string): Design[] {
  const common = {
    clauses: clauseFor(STRUCTURES, clause),
    tags: ['SLS'],
    actions: 'service',
    materials: 'M1',
  } as const;
  return [
    { ...common, title: 'Service', situation: 'service' },
    { ...common, title: 'Seismic service', situation: 'seismic-service' },
  ];
}

/** An accidental situation takes the set `accidental` on actions, and keeps the static strengths and resistances. */
export function accidentalDesigns(designs: readonly Design[]): Design[] {
  return designs
    .filter(({ situation }) => situation === 'static')
    .map(({ structuralActions, ...design }) => ({
      ...design,
      title: `${design.title} accidental`,
      situation: 'accidental',
      actions: 'accidental',
    }));
}
