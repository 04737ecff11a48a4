import { error, type Message, type Resolution } from '@berm/analysis';
import type { DesignCode, LoadCase, LoadCases } from '@berm/codes';
import { entityOf, sortedEntries } from '@berm/fields';
import { type Ground, undescribed } from '@berm/ground';
import type { Model } from './model.ts';

export interface CaseChoice {
  /** The cases that act. Left out or empty, all of them do. */
  readonly chosen?: readonly string[] | undefined;
  /** Others that the analysis names, and that must exist. */
  readonly named?: readonly string[] | undefined;
  /** The cases of the analysis's own loads. */
  readonly own?: readonly string[];
}

export function actsIn(chosen: CaseChoice['chosen'], { loadCase }: { readonly loadCase?: string }): boolean {
  return loadCase === undefined || !chosen?.length || chosen.includes(loadCase);
}

/** The ground with only the loads that act, and the cases that those loads are in. */
export function resolveActions(
  ground: Ground,
  model: Model,
  { chosen, named = [], own = [] }: CaseChoice,
): Resolution<{ ground: Ground; loadCases: LoadCases }> {
  const errors: Message[] = [...new Set([...(chosen ?? []), ...named, ...own])]
    .filter((id) => !entityOf(model.loadCases, id))
    .map((id) =>
      error('missing-load-case', `The analysis uses the load case "${id}", which does not exist. Remove it.`),
    );
  const acting = sortedEntries(ground.section.loads).filter(([, load]) => actsIn(chosen, load));
  for (const [id, { loadCase }] of acting) {
    if (loadCase === undefined || entityOf(model.loadCases, loadCase)) continue;
    const text = `"${id}" is in the load case "${loadCase}", which does not exist. Choose another.`;
    errors.push(
      error('missing-load-case', text, { path: ['sections', ground.sectionId, 'loads', id, 'loadCase'] }),
    );
  }
  if (errors.length > 0) return { errors };

  const ids = [...acting.flatMap(([, { loadCase }]) => loadCase ?? []), ...own];
  const loadCases = Object.fromEntries(
    ids.map((id): [string, LoadCase] => [id, undescribed(model.loadCases[id]!)]),
  );
  return {
    input: {
      ground: { ...ground, section: { ...ground.section, loads: Object.fromEntries(acting) } },
      loadCases,
    },
  };
}

/** An analysis without its name and notes, and with the design code that applies, whether its own or the project's. */
export function withCode<Definition extends { name?: string; designCode?: DesignCode }>(
  definition: Definition,
  model: Model,
): Definition {
  const { designCode: code = model.designCode, ...own } = undescribed(definition);
  if (!code || code.kind === 'none') return own as Definition;
  const combinations = Object.entries(code.combinations).map(
    ([id, combination]) => [id, undescribed(combination)] as const,
  );
  return { ...own, designCode: { ...code, combinations: Object.fromEntries(combinations) } } as Definition;
}

/** The ids of the loads that are always there: those of a permanent case, or of none. */
export function lastingLoads({ section }: Ground, loadCases: LoadCases): Set<string> {
  const lasting = sortedEntries(section.loads).filter(
    ([, { loadCase }]) => loadCase === undefined || entityOf(loadCases, loadCase)?.kind === 'permanent',
  );
  return new Set(lasting.map(([id]) => id));
}
