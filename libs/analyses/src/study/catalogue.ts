import type { AnalysisKind, ValueMeta } from '@berm/analysis';
import { entityOf } from '@berm/fields';
import type * as z from 'zod';
import type { Model } from '../model.ts';
import { isStudy, STUDY_LIMITS, type StudyDefinition } from './study-schema.ts';

export interface AnyAnalysis {
  readonly kind: string;
}

/** The kinds that a study may be of. The registry hands them in, since it lists the studies too. */
export interface Catalogue {
  readonly analysisSchema: z.ZodType;
  kindOf(analysis: AnyAnalysis): AnalysisKind<Model, AnyAnalysis, unknown>;
}

/** What a study rests on: the analysis that it is of, whatever that is of in turn, and so on to one that is no study. */
export type Lineage = readonly { readonly id: string; readonly analysis: AnyAnalysis }[];

export type LineageFault = 'none-chosen' | 'missing' | 'too-deep';

export function lineageOf(
  study: Pick<StudyDefinition, 'of'>,
  model: Pick<Model, 'analyses'>,
): Lineage | LineageFault {
  const lineage: Lineage[number][] = [];
  for (let id = study.of; lineage.length < STUDY_LIMITS.depth;) {
    if (id === undefined) return lineage.length === 0 ? 'none-chosen' : 'missing';
    const analysis = entityOf(model.analyses, id);
    if (!analysis) return 'missing';
    lineage.push({ id, analysis });
    if (!isStudy(analysis)) return lineage;
    id = analysis.of;
  }
  return 'too-deep';
}

/** The values that a study may read, which are none until it rests on an analysis. */
export function readableValues(
  catalogue: Catalogue,
  study: Pick<StudyDefinition, 'of'>,
  model: Model,
): Readonly<Record<string, ValueMeta>> {
  const lineage = lineageOf(study, model);
  if (typeof lineage === 'string') return {};
  const { analysis } = lineage[0]!;
  const kind = catalogue.kindOf(analysis);
  return kind.valuesFor?.(analysis, model) ?? kind.values;
}

export interface ReadValue extends ValueMeta {
  readonly key: string;
}

export function valueRead(
  catalogue: Catalogue,
  study: Pick<StudyDefinition, 'of' | 'value'>,
  model: Model,
): ReadValue | undefined {
  const values = readableValues(catalogue, study, model);
  const key = study.value ?? Object.keys(values)[0] ?? '';
  const meta = entityOf(values, key);
  return meta && { key, ...meta };
}
