import {
  type AnalysisEngine,
  type Draw,
  error,
  type Message,
  type NoValue,
  type Progress,
  type Reading,
  type Repeater,
} from '@berm/analysis';
import { type Path, valueAt } from '@berm/fields';
import { readingOf } from '../../named-values.ts';
import { breachOf } from '../inputs/describe-input.ts';
import { changed, restingValue, type Slot } from '../inputs/slots.ts';
import type { StudyInput, Variable } from '../study-input.ts';
import type { StudyDefinition } from '../study-schema.ts';

export type EngineOf = (kind: string) => AnalysisEngine<unknown>;

export const NOT_SPATIAL = error(
  'no-spatial-variation',
  'Only a slope’s strength can vary from place to place. Clear the scale of fluctuation.',
);

interface Place {
  readonly variable: number;
  readonly how: Slot['how'];
  readonly holder: Record<string | number, number>;
  readonly key: string | number;
  readonly original: number;
}

/** The analysis under study, on a copy of its input in which the study's variables can be set. */
export class Subject {
  readonly engine: AnalysisEngine<unknown>;
  /** The values of the variables that leave the model as it is. */
  readonly resting: readonly number[];
  readonly #variables: readonly Variable[];
  readonly #repeater: Repeater | Message;
  /** Those that are set come first, so that a shift or a divisor acts on them. */
  readonly #places: readonly Place[];
  readonly #adjusted: readonly Place[];
  readonly #input: unknown;
  readonly #modelled: unknown;
  #standing: ReadonlySet<string> | undefined;

  /** `alongSurface` holds the places of the variables that vary along the slip surface. */
  constructor(study: StudyInput<StudyDefinition>, engineOf: EngineOf, alongSurface: readonly Path[] = []) {
    const { subject, variables, value, options } = study;
    // Through JSON, so that no object is shared between two places, whichever thread the input came by.
    const input: unknown = JSON.parse(JSON.stringify(subject.input));
    this.engine = engineOf(subject.kind);
    this.#variables = variables;
    this.#input = input;
    this.#modelled = subject.input;
    this.resting = restingValues(study);
    const places = variables.flatMap(({ slots }, variable) =>
      slots.map(({ path, how }): Place => {
        const [holder, key] = [valueAt(input, path.slice(0, -1)) as Place['holder'], path.at(-1)!];
        return { variable, how, holder, key, original: holder[key]! };
      }),
    );
    this.#adjusted = places.filter(({ how }) => how !== 'set');
    this.#places = [...places.filter(({ how }) => how === 'set'), ...this.#adjusted];
    const changing = variables.flatMap(({ slots }) => slots.map(({ path }) => path));
    const repetition = {
      value: value.key,
      changing,
      holdsSurface: options.surface === 'fixed',
      alongSurface,
    };
    this.#repeater =
      this.engine.repeat?.(input, repetition) ??
      (alongSurface.length > 0 ? NOT_SPATIAL : plainRepeater(this.engine, input, value.key));
  }

  /** Why the analysis cannot be run as the study asks. */
  get refusal(): Message | undefined {
    return 'read' in this.#repeater ? undefined : this.#repeater;
  }

  get repeater(): Omit<Repeater, 'read'> {
    return 'read' in this.#repeater ? this.#repeater : {};
  }

  /** What must be said beside the number last read: a warning, say, that the model as it stands does not raise. */
  get doubt(): NoValue | undefined {
    if (this.repeater.doubt) return this.repeater.doubt;
    const standing = (this.#standing ??= new Set(
      this.engine.diagnose(this.#modelled).map(({ code }) => code),
    ));
    const fresh = this.engine
      .diagnose(this.#input)
      .find(({ code, severity }) => severity === 'warning' && !standing.has(code));
    return fresh && { code: fresh.code, text: fresh.text, isSafe: false, isDoubt: true };
  }

  read(values: ArrayLike<number>, progress?: Progress, draw?: Draw): Reading {
    const repeater = this.#repeater;
    if (!('read' in repeater)) return { code: repeater.code, text: repeater.text, isSafe: false };
    for (let index = 0; index < values.length; index++) {
      const breach = outOfRange(this.#variables[index]!, index, values[index]!);
      if (breach) return breach;
    }
    for (const { holder, key, original } of this.#adjusted) holder[key] = original;
    for (const { holder, key, how, variable } of this.#places)
      holder[key] = changed(how, holder[key]!, values[variable]!);
    return repeater.read(progress, draw);
  }
}

export function restingValues({ variables, subject }: StudyInput<unknown>): number[] {
  return variables.map(({ slots }) => restingValue(slots[0]!, subject.input));
}

export function outOfRange(variable: Variable, index: number, value: number): NoValue | undefined {
  const breach = breachOf(variable, value);
  return breach === undefined
    ? undefined
    : { code: `input-${index + 1} ${breach}`, text: `${variable.title} ${breach}.`, isSafe: false };
}

/** Serves any kind of analysis. A run that is not solved is neither safe nor failed, unless it collapses. */
function plainRepeater(engine: AnalysisEngine<unknown>, input: unknown, key: string): Repeater {
  return {
    read(progress) {
      const { status, values } = engine.compute(input, progress);
      const reading = readingOf(values, key);
      if (status === 'solved' && (typeof reading === 'number' || !engine.collapses)) return reading;
      const { messages } = engine.solve(input, progress);
      const collapse = messages.find(({ code }) => engine.collapses?.includes(code));
      if (collapse) return { code: collapse.code, text: collapse.text, isSafe: false, isFailure: true };
      return status === 'solved' ? reading : reasonOf(status, messages);
    },
  };
}

export function reasonOf(status: string, messages: readonly Message[]): NoValue {
  const { code = status, text = 'The analysis has no solution.' } =
    messages.find(({ severity }) => severity === 'error') ?? messages[0] ?? {};
  return { code, text, isSafe: false };
}
