import type { AnalysisKind } from '@berm/analysis';
import * as z from 'zod';
import type { Model } from './model.ts';
import { slopeSchema } from './slope/schema/slope-schema.ts';
import { slopeKind } from './slope/slope-kind.ts';

export const analysisSchema = z.discriminatedUnion('kind', [slopeSchema]).meta({ title: 'Analysis' });

export type Analysis = z.output<typeof analysisSchema>;

export type RegisteredKind = AnalysisKind<Model, Analysis, unknown>;

export const ANALYSIS_KINDS: Readonly<Record<Analysis['kind'], RegisteredKind>> = {
  slope: slopeKind,
};
