import { type AnalysisKind, valueMeta } from '@berm/analysis';
import type { Model } from '../../model.ts';
import { resolveSeepage, type SeepageInput } from './seepage-input.ts';
import { type SeepageDefinition, seepageSchema } from './seepage-schema.ts';
import { seepageWorks } from './seepage-works.ts';

export const SEEPAGE_VALUES = {
  discharge: valueMeta('Discharge', 'q', 'discharge', 2),
  pipingFactor: valueMeta('Factor against piping', 'Fp', 'ratio', 2),
  upliftFactor: valueMeta('Factor against uplift of a tight layer', 'Fu', 'ratio', 2),
  exitGradient: valueMeta('Greatest exit gradient', 'ie', 'ratio', 3),
  criticalGradient: valueMeta('Critical gradient where piping is nearest', 'ic', 'ratio', 3),
  exitX: valueMeta('Top of the seepage face, x', 'xe', 'length', 2),
  exitY: valueMeta('Top of the seepage face, y', 'ye', 'length', 2),
  greatestPorePressure: valueMeta('Greatest pore pressure', 'u', 'pressure', 1),
  imbalance: valueMeta('Flow out of balance, as a share of the discharge', 'Δq', 'utilisation', 4),
  nodes: valueMeta('Nodes', 'n', 'count', 0),
  elements: valueMeta('Elements', 'ne', 'count', 0),
};

/** Steady flow by finite elements, confined or with a free surface. */
export const seepageKind: AnalysisKind<Model, SeepageDefinition, SeepageInput> = {
  kind: 'seepage',
  title: 'Seepage',
  engineVersion: 1,
  schema: seepageSchema,
  values: SEEPAGE_VALUES,
  resolve: resolveSeepage,
  works: seepageWorks,
  isLong: () => true,
};
