import type { AnalysisKind, Works } from '@berm/analysis';
import { type Path, valueAt } from '@berm/fields';
import * as z from 'zod';
import { culvertKind } from './culvert/culvert-kind.ts';
import { culvertSchema } from './culvert/schema/culvert-schema.ts';
import { embeddedKind } from './embedded-wall/embedded-kind.ts';
import { embeddedSchema } from './embedded-wall/schema/embedded-schema.ts';
import { seepageKind } from './finite-elements/seepage/seepage-kind.ts';
import { seepageSchema } from './finite-elements/seepage/seepage-schema.ts';
import { reductionKind } from './finite-elements/strength-reduction/reduction-kind.ts';
import { reductionSchema } from './finite-elements/strength-reduction/reduction-schema.ts';
import type { Model } from './model.ts';
import { newmarkKind } from './newmark/newmark-kind.ts';
import { newmarkSchema } from './newmark/newmark-schema.ts';
import { reinforcedSlopeKind } from './reinforced-slope/reinforced-slope-kind.ts';
import { reinforcedSlopeSchema } from './reinforced-slope/schema/reinforced-slope-schema.ts';
import { reinforcedWallKind } from './reinforced-wall/reinforced-wall-kind.ts';
import { reinforcedWallSchema } from './reinforced-wall/reinforced-wall-schema.ts';
import { wallSchema } from './retaining-wall/schema/wall-schema.ts';
import { wallKind } from './retaining-wall/wall-kind.ts';
import { ROCK_KINDS, ROCK_SCHEMAS } from './rock/rock-kinds.ts';
import { slope3dSchema } from './slope-3d/schema/slope-3d-schema.ts';
import { slope3dKind } from './slope-3d/slope-3d-kind.ts';
import { slopeSchema } from './slope/schema/slope-schema.ts';
import type { Surface } from './slope/schema/surface-schema.ts';
import { slopeKind } from './slope/slope-kind.ts';
import type { Catalogue } from './study/catalogue.ts';
import { studyKinds } from './study/study-kinds.ts';
import { STUDY_SCHEMAS } from './study/study-schema.ts';
import { trenchKind, trenchSchema } from './trenches/trench-kind.ts';

export const analysisSchema = z
  .discriminatedUnion('kind', [
    slopeSchema,
    newmarkSchema,
    trenchSchema,
    wallSchema,
    embeddedSchema,
    reinforcedSlopeSchema,
    reinforcedWallSchema,
    seepageSchema,
    reductionSchema,
    slope3dSchema,
    culvertSchema,
    ...ROCK_SCHEMAS,
    ...STUDY_SCHEMAS,
  ])
  .meta({ title: 'Analysis' });

export type Analysis = z.output<typeof analysisSchema>;

export type RegisteredKind = AnalysisKind<Model, Analysis, unknown>;

export const CATALOGUE: Catalogue = {
  analysisSchema,
  kindOf: ({ kind }) => ANALYSIS_KINDS[kind as Analysis['kind']],
};

export const ANALYSIS_KINDS: Readonly<Record<Analysis['kind'], RegisteredKind>> = {
  slope: slopeKind,
  newmark: newmarkKind,
  'drainage-trenches': trenchKind,
  'retaining-wall': wallKind,
  'embedded-wall': embeddedKind,
  'reinforced-slope': reinforcedSlopeKind,
  'reinforced-wall': reinforcedWallKind,
  seepage: seepageKind,
  'strength-reduction': reductionKind,
  'slope-3d': slope3dKind,
  culvert: culvertKind,
  ...ROCK_KINDS,
  ...studyKinds(CATALOGUE),
};

/** What an analysis builds in its section, if anything. */
export function worksOf(analysis: Analysis): Works | undefined {
  return ANALYSIS_KINDS[analysis.kind].works?.(analysis);
}

/** The slip surface or search that an analysis uses, with the keys under which it lies. */
export function slipSurfaceOf(analysis: Analysis): { keys: Path; surface: Surface } | undefined {
  const keys = ANALYSIS_KINDS[analysis.kind].surfaceKeys;
  return keys && { keys, surface: valueAt(analysis, keys) as Surface };
}
