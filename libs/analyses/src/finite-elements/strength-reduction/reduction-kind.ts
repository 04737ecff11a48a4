import { type AnalysisKind, valueMeta } from '@berm/analysis';
import type { Model } from '../../model.ts';
import { refinementLines, worksOfLines } from '../drawn-lines.ts';
import { type ReductionInput, resolveReduction } from './reduction-input.ts';
import { type ReductionDefinition, reductionSchema } from './reduction-schema.ts';

const OTHER_WAY = { either: 'either', left: 'right', right: 'left' };

export const REDUCTION_VALUES = {
  factorOfSafety: valueMeta('Factor of safety', 'F', 'ratio', 3),
  failingFactor: valueMeta('Least factor that fails', 'Ff', 'ratio', 3),
  overDesignFactor: valueMeta('Over-design factor', 'ODF', 'ratio', 3),
  limitEquilibriumFactor: valueMeta('Factor by limit equilibrium', 'Fle', 'ratio', 3),
  stressFieldFactor: valueMeta('Factor of that surface from finite-element stresses', 'Fσ', 'ratio', 3),
  displacement: valueMeta('Greatest displacement at full strength', 'δ', 'displacement', 4),
  nodes: valueMeta('Nodes', 'n', 'count', 0),
  elements: valueMeta('Elements', 'ne', 'count', 0),
  unknowns: valueMeta('Unknowns', 'nu', 'count', 0),
};

/** The factor of safety of a section by elasto-plastic finite elements, with no assumed slip surface. */
export const reductionKind: AnalysisKind<Model, ReductionDefinition, ReductionInput> = {
  kind: 'strength-reduction',
  title: 'Strength reduction',
  engineVersion: 1,
  schema: reductionSchema,
  values: REDUCTION_VALUES,
  surfaceKeys: ['comparison', 'surface'],
  resolve: resolveReduction,
  isLong: () => true,
  works({ mesh, direction }) {
    const works = worksOfLines('Local refinement', refinementLines(mesh));
    return {
      ...works,
      mirror: (turn) => [...works.mirror(turn), { path: ['direction'], value: OTHER_WAY[direction] }],
    };
  },
};
