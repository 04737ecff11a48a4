import type { AnalysisKind } from '@berm/analysis';
import type { Model } from '../model.ts';
import { type CulvertInput, resolveCulvert } from './culvert-input.ts';
import { culvertWorks } from './geometry/culvert-works.ts';
import { CULVERT_VALUES } from './results/value-titles.ts';
import { type CulvertDefinition, culvertSchema } from './schema/culvert-schema.ts';

/** A run takes seconds from this many load cases, or this many variable ones that act together. A vehicle adds two. */
const MANY = { loadCases: 25, together: 5 };

/** Boxes, channels, pipes and small tunnels, as frames on springs. */
export const culvertKind: AnalysisKind<Model, CulvertDefinition, CulvertInput> = {
  kind: 'culvert',
  title: 'Culvert',
  engineVersion: 2,
  schema: culvertSchema,
  values: CULVERT_VALUES,
  resolve: resolveCulvert,
  isLong,
  works: culvertWorks,
};

function isLong({ loadCases, options }: CulvertInput): boolean {
  const cases = Object.values(loadCases);
  const groups = cases.flatMap((each) =>
    ['variable', 'traffic', 'thermal'].includes(each.kind) ? each.group : [],
  );
  const together = groups.map((own) => groups.filter((group) => group === own || group === 0).length);
  return (
    cases.length >= MANY.loadCases ||
    together.some((count) => count + (options.vehicle ? 2 : 0) >= MANY.together)
  );
}
