import type { ValueMeta } from '@berm/analysis';
import type { Model } from './model.ts';
import { type Analysis, ANALYSIS_KINDS } from './registry.ts';

/** The id of the section that an analysis stands in. Blocks of rock and studies have none. */
export function sectionOf(
  analysis: { readonly kind: string; readonly section?: string } | undefined,
): string | undefined {
  return analysis?.section;
}

/** The values that the result of an analysis may hold. */
export function valueMetasOf(analysis: Analysis, model: Model): Readonly<Record<string, ValueMeta>> {
  const kind = ANALYSIS_KINDS[analysis.kind];
  return kind.valuesFor?.(analysis, model) ?? kind.values;
}
