import type { AnalysisKind } from '@berm/analysis';
import type { GroundModel } from '@berm/ground';
import * as z from 'zod';
import { slopeSchema } from './slope/schema/slope-schema.ts';
import { slopeKind } from './slope/slope-kind.ts';

export const analysisSchema = z.discriminatedUnion('kind', [slopeSchema]).meta({ title: 'Analysis' });

export type Analysis = z.output<typeof analysisSchema>;

/** What an analysis may read of its project. */
export type Model = GroundModel;

export type RegisteredKind = AnalysisKind<Model, Analysis, unknown>;

export const ANALYSIS_KINDS: Readonly<Record<Analysis['kind'], RegisteredKind>> = {
  slope: slopeKind,
};
