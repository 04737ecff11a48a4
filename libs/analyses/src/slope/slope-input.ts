import { error, type Message, type Resolution } from '@berm/analysis';
import type { DesignCode, LoadCase, LoadCases } from '@berm/codes';
import { entityOf, sortedEntries } from '@berm/fields';
import { type Ground, resolveGround, undescribed } from '@berm/ground';
import type { Model } from '../model.ts';
import type { SlopeDefinition } from './schema/slope-schema.ts';

/** All that a slope analysis reads. */
export interface SlopeInput {
  /** With only the loads that act in this analysis. */
  readonly ground: Ground;
  /** With the design code that applies, whether its own or the project's. */
  readonly options: SlopeDefinition;
  readonly loadCases: LoadCases;
}

export function resolveSlope(definition: SlopeDefinition, model: Model): Resolution<SlopeInput> {
  const resolved = resolveGround(definition.section, model);
  if ('errors' in resolved) return resolved;
  const ground = resolved.input;

  const errors: Message[] = [...(definition.loadCases ?? []), ...(definition.loadFactor?.loadCases ?? [])]
    .filter((id) => !entityOf(model.loadCases, id))
    .map((id) =>
      error('missing-load-case', `The analysis uses the load case "${id}", which does not exist. Remove it.`),
    );
  const chosen = definition.loadCases?.length ? definition.loadCases : undefined;
  const acting = sortedEntries(ground.section.loads).filter(
    ([, { loadCase }]) => loadCase === undefined || !chosen || chosen.includes(loadCase),
  );
  const loadCases: Record<string, LoadCase> = {};
  for (const [id, { loadCase: caseId }] of acting) {
    if (caseId === undefined) continue;
    const loadCase = entityOf(model.loadCases, caseId);
    const text = `"${id}" is in the load case "${caseId}", which does not exist. Choose another.`;
    if (loadCase) loadCases[caseId] = undescribed(loadCase);
    else
      errors.push(
        error('missing-load-case', text, { path: ['sections', ground.sectionId, 'loads', id, 'loadCase'] }),
      );
  }
  if (errors.length > 0) return { errors };

  const { designCode = model.designCode, ...own } = undescribed(definition);
  const code = designCode && designCode.kind !== 'none' && { designCode: undescribedCode(designCode) };
  return {
    input: {
      ground: { ...ground, section: { ...ground.section, loads: Object.fromEntries(acting) } },
      options: { ...own, ...code },
      loadCases,
    },
  };
}

function undescribedCode(code: Exclude<DesignCode, { kind: 'none' }>): DesignCode {
  const combinations = Object.entries(code.combinations).map(
    ([id, combination]) => [id, undescribed(combination)] as const,
  );
  return { ...code, combinations: Object.fromEntries(combinations) };
}
