import { type AnalysisKind, valueMeta } from '@berm/analysis';
import type { Model } from '../model.ts';
import { slopeAround } from '../slope-around.ts';
import { isLongRun } from '../slope/run-length.ts';
import { type EmbeddedInput, resolveEmbedded } from './embedded-input.ts';
import { embeddedWorks } from './embedded-works.ts';
import { type EmbeddedDefinition, embeddedSchema } from './schema/embedded-schema.ts';
import { stagesOf } from './stages/generate-stages.ts';

/** From so many stages times patterns of load, a run takes seconds. */
const MUCH_WORK = 60;

export const EMBEDDED_VALUES = {
  utilisation: valueMeta('Greatest utilisation', 'U', 'utilisation', 3),
  collapseStage: valueMeta('Stage in which the wall collapses', 'n', 'count', 0),
  embedment: valueMeta('Embedment, before any addition to it', 'd', 'length', 3),
  length: valueMeta('Length of the wall', 'L', 'length', 2),
  maxMoment: valueMeta('Greatest design moment', 'M', 'momentPerLength', 1),
  maxShear: valueMeta('Greatest design shear force', 'V', 'forcePerLength', 1),
  anchorForce: valueMeta('Greatest design force in a row of anchors, level', 'Th', 'forcePerLength', 1),
  propForce: valueMeta('Greatest design force in a row of props or a slab, level', 'Ph', 'forcePerLength', 1),
  toeForce: valueMeta('Design force at the toe', 'C', 'forcePerLength', 1),
  headDeflection: valueMeta('Deflection of the head in service, at the end', 'u0', 'displacement', 5),
  maxDeflection: valueMeta('Greatest deflection in service', 'u', 'displacement', 5),
  settlement: valueMeta('Settlement behind the wall', 's', 'displacement', 4),
  passiveMobilised: valueMeta('Greatest share of the passive resistance in use', 'μ', 'utilisation', 3),
  passiveFactor: valueMeta('Factor on passive resistance, against turning', 'Fr', 'ratio', 3),
  pipingFactor: valueMeta('Factor against piping', 'Fp', 'ratio', 2),
  exitGradient: valueMeta('Greatest exit gradient of the flow net', 'ie', 'ratio', 3),
  heaveFactor: valueMeta('Factor against heave of Terzaghi’s block, in the flow net', 'Fh', 'ratio', 2),
  discharge: valueMeta('Greatest discharge of the flow net', 'q', 'discharge', 2),
  overallFactor: valueMeta('Least factor of overall stability', 'F', 'ratio', 3),
  cost: valueMeta('Cost of what is priced', 'Σ', 'ratio', 0),
};

/** Sheet piles, pile walls and diaphragm walls, by limit equilibrium or as a beam on springs through stages. */
export const embeddedKind: AnalysisKind<Model, EmbeddedDefinition, EmbeddedInput> = {
  kind: 'embedded-wall',
  title: 'Embedded wall',
  engineVersion: 2,
  schema: embeddedSchema,
  values: EMBEDDED_VALUES,
  resolve: resolveEmbedded,
  isLong: (input) =>
    input.seepage !== undefined ||
    stagesOf(input.options).length * (1 + Object.keys(input.loadCases).length) >= MUCH_WORK ||
    (input.options.overall.enabled && isLongRun(slopeAround(input))),
  works: embeddedWorks,
  surfaceKeys: ['overall', 'surface'],
};
