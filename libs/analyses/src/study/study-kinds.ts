import type { AnalysisKind } from '@berm/analysis';
import type * as z from 'zod';
import type { Model } from '../model.ts';
import { type Catalogue, valueRead } from './catalogue.ts';
import { describeInput } from './inputs/describe-input.ts';
import { partsOf, resolveStudy, type StudyInput } from './study-input.ts';
import { STUDY_SCHEMAS, type StudyDefinition } from './study-schema.ts';
import { STUDY_VALUES, UNKNOWN_MEASURES } from './study-values.ts';

type StudyKind = AnalysisKind<Model, StudyDefinition, StudyInput<StudyDefinition>>;

/** Analyses of other analyses. They know no kind but through the catalogue. */
export function studyKinds(catalogue: Catalogue): Record<StudyDefinition['kind'], StudyKind> {
  const kinds = STUDY_SCHEMAS.map((schema): [string, StudyKind] => {
    const kind = schema.shape.kind.value;
    return [
      kind,
      {
        kind,
        title: schema.meta()!.title!,
        engineVersion: 1,
        schema: schema as z.ZodType<StudyDefinition>,
        values: STUDY_VALUES[kind](UNKNOWN_MEASURES),
        valuesFor(study, model) {
          const input = study.kind === 'goal-seek' ? study.input : undefined;
          return STUDY_VALUES[kind]({
            result: valueRead(catalogue, study, model) ?? UNKNOWN_MEASURES.result,
            input: (input && describeInput(catalogue, model, input)) ?? UNKNOWN_MEASURES.input,
          });
        },
        resolve: (study, model) => resolveStudy(catalogue, study, model),
        // However quick one may be, it must not stand in the way of the result that it is about.
        isLong: () => true,
        parts: ({ options }) => partsOf(options),
      },
    ];
  });
  return Object.fromEntries(kinds) as Record<StudyDefinition['kind'], StudyKind>;
}
