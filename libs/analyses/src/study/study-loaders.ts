import type { AnalysisEngine } from '@berm/analysis';
import { isStudy, STUDY_SCHEMAS, type StudyDefinition } from './study-schema.ts';

type Loader = () => Promise<AnalysisEngine<unknown>>;

/** A study may be of any kind of analysis, so its engine comes with all the others. */
export function studyLoaders(
  loaders: () => Readonly<Record<string, Loader>>,
): Record<StudyDefinition['kind'], Loader> {
  async function load(wanted: StudyDefinition['kind']): Promise<AnalysisEngine<unknown>> {
    const others = Object.entries(loaders()).filter(([kind]) => !isStudy({ kind }));
    const loaded = new Map(
      await Promise.all(others.map(async ([kind, loader]) => [kind, await loader()] as const)),
    );
    const { studyEngines } = await import('./study-engines.ts');
    const studies = studyEngines(
      (kind): AnalysisEngine<unknown> => loaded.get(kind) ?? studies[kind as typeof wanted],
    );
    return studies[wanted];
  }
  const entries = STUDY_SCHEMAS.map(({ shape }) => [shape.kind.value, () => load(shape.kind.value)]);
  return Object.fromEntries(entries) as Record<StudyDefinition['kind'], Loader>;
}
