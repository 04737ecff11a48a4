import { type AnalysisKind, valueMeta } from '@berm/analysis';
import type { Model } from '../model.ts';
import { faceWorks } from './face-works.ts';
import { type ReinforcedSlopeInput, resolveReinforcedSlope } from './reinforced-slope-input.ts';
import { type ReinforcedSlopeDefinition, reinforcedSlopeSchema } from './schema/reinforced-slope-schema.ts';

const VALUES = {
  tMax: valueMeta('Greatest required force', 'Tmax', 'forcePerLength', 1),
  trialForce: valueMeta('Force for the typed mechanism', 'T', 'forcePerLength', 1),
  layers: valueMeta('Layers', 'n', 'count', 0),
  baseLength: valueMeta('Width of the zone at its base', 'LB', 'length', 2),
  topLength: valueMeta('Width of the zone behind the crest', 'LT', 'length', 2),
  utilisation: valueMeta('Greatest utilisation', 'U', 'utilisation', 3),
  designStrength: valueMeta('Design strength of a layer', 'Pdes', 'forcePerLength', 1),
  coefficient: valueMeta('Coefficient of force, Tmax / ½γH²', 'K', 'ratio', 3),
  heelX: valueMeta('Heel of Tmax, from the toe', 'X', 'length', 2),
  heelY: valueMeta('Heel of Tmax, above the toe', 'Y', 'length', 2),
  wedgeAngle: valueMeta('Angle of its upper wedge', 'θ1', 'angle', 1),
  tobLength: valueMeta('Heel of Tob, from the toe', 'Xob', 'length', 2),
  topAnchorage: valueMeta('Pull-out length of the top layer', 'Le1', 'length', 2),
  totalLength: valueMeta('Length of all layers', 'ΣL', 'length', 1),
  upperTMax: valueMeta('Greatest force for the upper slope alone', 'Tupper', 'forcePerLength', 1),
  upperBaseLength: valueMeta('Width of its zone at its base', 'LBupper', 'length', 2),
  nailSpacing: valueMeta('Spacing of the nails in the old slope', 'Sh', 'length', 2),
  plateSize: valueMeta('Least side of a nail plate', 'a', 'detail', 3),
  faceDisplacement: valueMeta('Displacement of the face, with creep', 'δh', 'displacement', 3),
  failureFriction: valueMeta('Friction angle at failure', 'φf', 'angle', 1),
  designFriction: valueMeta('Design friction angle', 'φdes', 'angle', 1),
};

/** Reinforced and nailed slopes, by the two-part wedge of HA 68/94. */
export const reinforcedSlopeKind: AnalysisKind<Model, ReinforcedSlopeDefinition, ReinforcedSlopeInput> = {
  kind: 'reinforced-slope',
  title: 'Reinforced slope',
  engineVersion: 1,
  schema: reinforcedSlopeSchema,
  values: VALUES,
  resolve: resolveReinforcedSlope,
  isLong: () => false,
  works: faceWorks,
  sizingTitle: 'Place in the section',
  appliesAtOnce: true,
};
