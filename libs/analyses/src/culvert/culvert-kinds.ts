import type { AnalysisKind } from '@berm/analysis';
import type { Model } from '../model.ts';
import { type CulvertInput, resolveCulvert } from './culvert-input.ts';
import { culvertWorks } from './geometry/culvert-works.ts';
import { CULVERT_VALUES } from './results/value-titles.ts';
import { type CulvertDefinition, culvertSchema } from './schema/culvert-schema.ts';

/** Each load case multiplies the frames to solve. From this many a run takes seconds. */
const MANY_LOAD_CASES = 5;

/** Boxes, channels, pipes and small tunnels, as frames on springs. */
const culvertKind: AnalysisKind<Model, CulvertDefinition, CulvertInput> = {
  kind: 'culvert',
  title: 'Culvert',
  engineVersion: 1,
  schema: culvertSchema,
  values: CULVERT_VALUES,
  resolve: resolveCulvert,
  isLong: ({ loadCases, options }) =>
    Object.keys(loadCases).length + (options.vehicle ? 2 : 0) >= MANY_LOAD_CASES,
  works: culvertWorks,
};

export const CULVERT_SCHEMAS = [culvertSchema] as const;

export const CULVERT_KINDS = { culvert: culvertKind };
