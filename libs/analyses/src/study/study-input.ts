import { error, type Message, type Resolution } from '@berm/analysis';
import { formatPath, type Path, sortedEntries } from '@berm/fields';
import { undescribed } from '@berm/ground';
import { evenlySpaced } from '@berm/numerics';
import { followsModel } from '../chance/distribution-schema.ts';
import type { Model } from '../model.ts';
import {
  type AnyAnalysis,
  type Catalogue,
  type Lineage,
  type LineageFault,
  lineageOf,
  type ReadValue,
  valueRead,
} from './catalogue.ts';
import { describeInput, type InputDescription } from './inputs/describe-input.ts';
import { hasIndivisibleStrength, type Slot, slotsOf } from './inputs/slots.ts';
import { resolveAnalysis, traceSlots } from './inputs/trace-slots.ts';
import { isStudy, STUDY_LIMITS, type StudyDefinition, type SweepDefinition } from './study-schema.ts';

/** A search for a target takes about so many runs. */
const RUNS_PER_GOAL = 20;

export interface Variable extends InputDescription {
  readonly input: Path;
  /** Its name, and its owner's id in quotes unless that is the analysis itself. */
  readonly title: string;
  /** Its numbers within the input of the analysis. */
  readonly slots: readonly Slot[];
}

/** All that a study reads. It holds the whole input of its analysis, so it runs again whenever that changes. */
export interface StudyInput<Definition> {
  readonly options: Definition;
  readonly subject: { readonly kind: string; readonly engineVersion: number; readonly input: unknown };
  readonly value: ReadValue;
  /** In the order of `inputsOf`. */
  readonly variables: readonly Variable[];
  /** About how many times the innermost analysis is solved. */
  readonly runs: number;
}

const LINEAGE_FAULTS: Readonly<Record<LineageFault, string>> = {
  'none-chosen': 'Choose the analysis to study.',
  missing: 'The analysis that this study rests on does not exist. Choose another.',
  'too-deep': `Studies rest on each other in a circle, or more than ${STUDY_LIMITS.depth} deep. Choose another analysis.`,
};

export function resolveStudy<Definition extends StudyDefinition>(
  catalogue: Catalogue,
  study: Definition,
  model: Model,
): Resolution<StudyInput<Definition>> {
  const refusal = (code: string, text: string): { errors: Message[] } => ({ errors: [error(code, text)] });
  const lineage = lineageOf(study, model);
  if (typeof lineage === 'string') return refusal('no-subject', LINEAGE_FAULTS[lineage]);
  const { id, analysis } = lineage[0]!;
  const subject = resolveAnalysis(catalogue, model, id);
  if ('errors' in subject)
    return {
      errors: subject.errors.map((message) => ({ ...message, path: message.path ?? ['analyses', id] })),
    };
  const value = valueRead(catalogue, study, model);
  if (!value)
    return refusal(
      'no-such-value',
      `This kind of analysis gives no value called ${study.value}. Choose another result.`,
    );

  const inputs = inputsOf(study);
  if (inputs.length > STUDY_LIMITS.variables)
    return refusal('too-many-inputs', `A study varies at most ${STUDY_LIMITS.variables} inputs.`);
  if (inputs.includes(undefined))
    return refusal(
      'no-input',
      study.kind === 'back-analysis' ? 'Choose the material.' : 'Choose the input to vary.',
    );
  const slots = slotsInSubject(catalogue, model, id, inputs as Path[]);
  const found = inputs.map((input, index) =>
    variableOf(
      catalogue,
      model,
      lineage,
      subject.input,
      { input: input!, slots: slots[index]! },
      inputs.slice(0, index),
    ),
  );
  const errors = found.filter((each) => 'severity' in each);
  if (errors.length > 0) return { errors };

  const runs = runsOf(study) * (isStudy(analysis) ? (subject.input as StudyInput<unknown>).runs : 1);
  if (runs > STUDY_LIMITS.runs) {
    const [asked, most] = [runs, STUDY_LIMITS.runs].map((count) => count.toLocaleString('en'));
    return refusal(
      'too-many-runs',
      `The study asks for about ${asked} runs; the most allowed is ${most}. Use fewer steps or samples.`,
    );
  }
  const { kind, engineVersion } = catalogue.kindOf(analysis);
  const variables = found as Variable[];
  return {
    input: {
      options: undescribed(study),
      subject: { kind, engineVersion, input: subject.input },
      value,
      variables,
      runs,
    },
  };
}

/** The inputs that a study varies. One that is still to be picked is undefined. */
export function inputsOf(study: StudyDefinition): (Path | undefined)[] {
  switch (study.kind) {
    case 'sweep':
      return axesOf(study).map(({ input }) => input);
    case 'goal-seek':
      return [study.input];
    case 'back-analysis': {
      const { material } = study;
      return material === undefined
        ? [undefined]
        : ['cohesion', 'frictionAngle'].map((key) => ['materials', material, 'strength', key]);
    }
    default:
      return sortedEntries<{ input: Path }>(study.variables).map(([, { input }]) => input);
  }
}

export function isSameInput(a: Path | undefined, b: Path): boolean {
  return a?.length === b.length && b.every((key, depth) => key === a[depth]);
}

/** All are traced at once, since each tracing resolves the subject, which may be a study that does the same. */
function slotsInSubject(catalogue: Catalogue, model: Model, id: string, inputs: readonly Path[]): Slot[][] {
  const inModel = inputs.map((input) =>
    describeInput(catalogue, model, input) ? slotsOf(model, input) : [],
  );
  const traced = traceSlots(catalogue, model, id, inModel.flat());
  return inModel.map(({ length }) => traced.splice(0, length).flat());
}

function variableOf(
  catalogue: Catalogue,
  model: Model,
  lineage: Lineage,
  subjectInput: unknown,
  { input, slots }: Pick<Variable, 'input' | 'slots'>,
  earlier: readonly (Path | undefined)[],
): Variable | Message {
  const innermost = lineage.at(-1)!.id;
  const described = describeInput(catalogue, model, input);
  if (!described || slotsOf(model, input).length === 0)
    return error(
      'missing-input',
      `The model has no number at ${formatPath(input)}. Give it a value there, or choose another input.`,
    );

  const { name, owner } = described;
  const isOwn = owner.length === 0 || isSameInput(owner, ['analyses', innermost]);
  const title = isOwn ? name : `${name} of "${owner.at(-1)}"`;
  const refusal = (code: string, text: string): Message =>
    error(code, `${title} ${text}`, { related: [owner] });
  if (earlier.some((other) => isSameInput(other, input)))
    return refusal('input-twice', 'is varied twice. Remove one.');
  if (lineage.some(({ analysis }) => setsOutright(analysis, input)))
    return refusal(
      'input-overridden',
      'is set by the study that this one rests on, so varying it here would change nothing.',
    );
  if (input[0] === 'strength' && hasIndivisibleStrength(model, subjectInput))
    return refusal(
      'strength-not-divisible',
      'works on Mohr-Coulomb and undrained strengths, and this analysis has others.',
    );
  const isOfStudy = input[0] === 'analyses' && input[1] !== innermost;
  if (isOfStudy || slots.length === 0)
    return refusal(
      'input-not-read',
      'is not read by the analysis, or is switched off. Choose another input.',
    );
  return { ...described, input, title, slots };
}

/** Whether a study gives an input values that owe nothing to the model's. */
function setsOutright(analysis: AnyAnalysis, input: Path): boolean {
  if (!isStudy(analysis) || !inputsOf(analysis).some((own) => isSameInput(own, input))) return false;
  // A shift or a divisor acts on top of another.
  if (input[0] === 'strength' || input.at(-1) === 'x' || input.at(-1) === 'y') return false;
  if (analysis.kind !== 'probability') return true;
  return Object.values(analysis.variables).some(
    (each) => isSameInput(each.input, input) && !followsModel(each.distribution),
  );
}

export type SweepAxis = SweepDefinition['first'];

export function axesOf({ first, second }: SweepDefinition): SweepAxis[] {
  return second ? [first, second] : [first];
}

/** Empty until the axis has a range or a list. */
export function valuesAlong({ from, to, steps, values }: SweepAxis): number[] {
  if (values?.length) return [...new Set(values.map(([value]) => value!))].sort((a, b) => a - b);
  if (from === undefined || to === undefined) return [];
  // Twelve figures keep 0.1 + 0.2 from showing, or from passing a bound that it should only reach.
  return evenlySpaced(Math.min(from, to), Math.max(from, to), steps + 1).map((value) =>
    Number(value.toPrecision(12)),
  );
}

/** The parts into which a study falls, each of which any thread can solve by itself. */
export function partsOf(study: StudyDefinition): number {
  if (study.kind === 'probability') return study.samples;
  if (study.kind === 'sweep')
    return axesOf(study).reduce((cells, axis) => cells * valuesAlong(axis).length, 1);
  return study.kind === 'tornado' ? 1 + Object.keys(study.variables).length * (study.steps + 1) : 1;
}

function runsOf(study: StudyDefinition): number {
  if (study.kind === 'back-analysis') return RUNS_PER_GOAL * Math.ceil(45 / study.angleStep);
  return study.kind === 'goal-seek' ? RUNS_PER_GOAL : partsOf(study);
}
