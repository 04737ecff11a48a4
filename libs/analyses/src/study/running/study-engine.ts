import {
  type AnalysisEngine,
  emptyOutcome,
  error,
  hasErrors,
  info,
  type Message,
  type NoValue,
  type Outcome,
  type Progress,
  type Reading,
  type Share,
} from '@berm/analysis';
import type { Path } from '@berm/fields';
import { readingOf } from '../../named-values.ts';
import { partsOf, type StudyInput } from '../study-input.ts';
import type { StudyDefinition } from '../study-schema.ts';
import { joinShares, SAMPLES_LEFT_OUT, takeReadings } from './readings.ts';
import { type EngineOf, NOT_SPATIAL, reasonOf, Subject } from './subject.ts';

export type Findings = Partial<Omit<Outcome, 'stats'>>;

export interface Conclusion<Definition> {
  readonly study: StudyInput<Definition>;
  readonly subject: Subject;
  readonly readings: Share;
  /** Whether tables and figures are wanted. */
  readonly isWhole: boolean;
  readonly progress: Progress | undefined;
}

/** One kind of study. */
export interface StudyMethod<Definition> {
  /** Whether it shows each run, and so can say which are in doubt. */
  readonly listsRuns?: boolean;
  /** Whether it asks what becomes of given works, which therefore may not be redesigned in each run. */
  readonly needsFixedWorks?: boolean;
  diagnose(study: StudyInput<Definition>): Message[];
  alongSurface?(study: StudyInput<Definition>): Path[];
  /** How to take the reading of each part. A study whose runs depend on each other has none, and runs as it concludes. */
  reader?(
    study: StudyInput<Definition>,
    subject: Subject,
  ): ((part: number, progress?: Progress) => Reading) | undefined;
  conclude(conclusion: Conclusion<Definition>): Findings;
}

const SURFACE_NOTES = {
  fixed: info(
    'surface-fixed',
    'Every run uses the surface that is critical for the model as it stands. Another may be worse in some of them.',
  ),
  searched: info('surface-searched', 'Every run searches afresh for its own critical surface.'),
};

export function studyEngine<Definition extends StudyDefinition>(
  method: StudyMethod<Definition>,
  engineOf: EngineOf,
): AnalysisEngine<StudyInput<Definition>> {
  type Study = StudyInput<Definition>;

  function diagnose(study: Study): Message[] {
    const sizing = engineOf(study.subject.kind).selfSizing?.(study.subject.input, study.value.key);
    if (!sizing) return method.diagnose(study);
    return [...method.diagnose(study), method.needsFixedWorks ? sizing : { ...sizing, severity: 'warning' }];
  }

  /** What is doubtful in the analysis is doubtful in its study. */
  const messagesOf = (study: Study): Message[] => [
    ...diagnose(study),
    ...engineOf(study.subject.kind).diagnose(study.subject.input),
  ];
  const subjectOf = (study: Study): Subject => new Subject(study, engineOf, method.alongSurface?.(study));

  function read(
    study: Study,
    subject: Subject | undefined,
    from: number,
    to: number,
    progress?: Progress,
  ): Share {
    const reader = subject && !subject.refusal ? method.reader?.(study, subject) : undefined;
    return reader
      ? takeReadings(from, to, progress, reader, method.listsRuns ? subject : {})
      : takeReadings(0, 0, undefined, () => NaN);
  }

  function run(study: Study, isWhole: boolean, progress?: Progress, shares?: readonly Share[]): Outcome {
    const messages = messagesOf(study);
    if (hasErrors(messages)) return emptyOutcome('invalid', messages);
    const subject = subjectOf(study);
    if (subject.refusal) return emptyOutcome('invalid', [subject.refusal, ...messages]);
    const readings = shares ? joinShares(shares) : read(study, subject, 0, partsOf(study.options), progress);
    const found = method.conclude({ study, subject, readings, isWhole, progress });
    const related = study.variables.map(({ owner }) => owner).filter(({ length }) => length > 0);
    return {
      status: found.status ?? 'solved',
      values: found.values ?? {},
      checks: found.checks ?? [],
      messages: [
        ...(found.messages ?? []).map((message) => ({ ...message, related })),
        ...messages,
        ...(subject.repeater.surface ? [SURFACE_NOTES[subject.repeater.surface]] : []),
      ],
      tables: (found.tables ?? [])
        .filter(({ rows }) => rows.length > 0)
        .map((table) => ({ ...table, related })),
      figures: (found.figures ?? []).map((figure) => ({ ...figure, related })),
      stats: {},
    };
  }

  return {
    diagnose,
    compute: (study, progress) => run(study, false, progress),
    solve: (study, progress) => run(study, true, progress),
    repeat(study, { value, alongSurface }) {
      if (alongSurface.length > 0) return NOT_SPATIAL;
      const repeater = {
        doubt: undefined as NoValue | undefined,
        read(progress?: Progress): Reading {
          const { status, values, messages } = run(study, false, progress);
          const isDoubted = messages.some(
            ({ code, severity }) => code === SAMPLES_LEFT_OUT.code && severity === 'warning',
          );
          repeater.doubt = isDoubted ? SAMPLES_LEFT_OUT : undefined;
          return status === 'solved' ? readingOf(values, value) : reasonOf(status, messages);
        },
      };
      return repeater;
    },
    division: {
      solveParts: (study, from, to, progress) =>
        read(study, hasErrors(messagesOf(study)) ? undefined : subjectOf(study), from, to, progress),
      assemble: (study, shares, progress) => run(study, true, progress, shares),
    },
  };
}

export function noSolution(code: string, text: string, more: Findings = {}): Findings {
  return { ...more, status: 'no-solution', messages: [error(code, text)] };
}
