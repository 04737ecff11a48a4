import {
  type AnalysisEngine,
  type Check,
  check,
  emptyOutcome,
  error,
  given,
  hasErrors,
  info,
  type Message,
  type NoValue,
  type Outcome,
  type Progress,
  warning,
  type WorkingInput,
} from '@berm/analysis';
import type { Figure } from '@berm/drawing';
import type { Path } from '@berm/fields';
import { applying, readingOf } from '../named-values.ts';
import { strengthFaults } from './joint-strength.ts';
import type { RockDefinition, RockInput } from './rock-input.ts';

/** A block with a factor of safety. */
export interface Solved {
  readonly factor: number;
}

/** One way in which a block of rock slides. */
export interface BlockMethod<Definition, Block extends Solved> {
  /** Whether its joints may have curved envelopes. */
  readonly followsCurves: boolean;
  /** Whether it makes use of a seed. */
  isRandom?(options: Definition): boolean;
  /** Settings that contradict each other. */
  faults(options: Definition): Message[];
  /** What is doubtful, whether or not there is a block. */
  doubts?(options: Definition): Message[];
  /** Why a study may not change these places. */
  refusal?(options: Definition, changing: readonly Path[]): Message | undefined;
  /** `seed` is given for one sample of a probability study. */
  analyse(input: RockInput<Definition>, progress?: Progress, seed?: number): Block | NoValue;
  values(block: Block, input: RockInput<Definition>): Record<string, number | undefined>;
  /** The formula of the factor, and what goes into it. */
  working(block: Block): { formula: string; inputs: WorkingInput[] };
  details(block: Block, input: RockInput<Definition>): Pick<Outcome, 'messages' | 'tables' | 'figures'>;
  /** What can still be drawn where there is no block. */
  sketch(input: RockInput<Definition>): Figure[];
}

export function isUnsolved(found: object): found is NoValue {
  return 'isSafe' in found;
}

/** The engine of one method. A block that cannot move, or is not of the method's shape, is given no number. */
export function blockEngine<Definition extends RockDefinition & { water?: unknown }, Block extends Solved>(
  method: BlockMethod<Definition, Block>,
): AnalysisEngine<RockInput<Definition>> {
  type Input = RockInput<Definition>;

  const diagnose = (input: Input): Message[] => [
    ...method.faults(input.options),
    ...strengthFaults(input, method.followsCurves),
    ...(method.doubts?.(input.options) ?? []),
    ...remarks(input),
  ];

  function valuesOf(block: Block, input: Input, seed?: number): Record<string, number> {
    const dry =
      input.options.water &&
      method.analyse({ ...input, options: { ...input.options, water: undefined } }, undefined, seed);
    return applying({
      factorOfSafety: block.factor,
      drainedFactor: dry && !isUnsolved(dry) ? (dry as Block).factor : undefined,
      ...method.values(block, input),
    });
  }

  function run(input: Input, isWhole: boolean, progress?: Progress): Outcome {
    const messages = diagnose(input);
    if (hasErrors(messages)) return emptyOutcome('invalid', messages);
    const block = method.analyse(input, progress);
    if (isUnsolved(block)) {
      const reason = (block.isSafe ? warning : error)(block.code, block.text);
      return {
        ...emptyOutcome('no-solution', [reason, ...messages]),
        figures: isWhole ? method.sketch(input) : [],
      };
    }
    const details = isWhole ? method.details(block, input) : { messages: [], tables: [], figures: [] };
    const { requiredFactor } = input.options;
    return {
      status: 'solved',
      values: valuesOf(block, input),
      checks:
        requiredFactor === undefined ? [] : [slidingCheck(block, requiredFactor, method.working(block))],
      ...details,
      messages: [...messages, ...details.messages],
      stats: {},
    };
  }

  return {
    diagnose,
    compute: (input, progress) => run(input, false, progress),
    solve: (input, progress) => run(input, true, progress),
    repeat(input, { value, changing, alongSurface }) {
      const refusal = method.refusal?.(input.options, changing);
      if (refusal) return refusal;
      if (alongSurface.length > 0)
        return error(
          'no-spatial-variation',
          'A joint has one strength throughout. Clear the scale of fluctuation.',
        );
      return {
        isRandom: method.isRandom?.(input.options),
        read(progress, draw) {
          const [fault] = method.faults(input.options);
          if (fault) return { code: fault.code, text: fault.text, isSafe: false };
          const block = method.analyse(input, progress, draw?.seed);
          if (isUnsolved(block)) return block;
          if (value === 'factorOfSafety') return block.factor;
          // Sizing an anchor takes far longer than the rest.
          const asked = value.startsWith('anchor')
            ? input
            : { ...input, options: { ...input.options, requiredFactor: undefined } };
          return readingOf(valuesOf(block, asked, draw?.seed), value);
        },
      };
    },
  };
}

function slidingCheck(
  { factor }: Solved,
  required: number,
  working: { formula: string; inputs: WorkingInput[] },
): Check {
  return check({
    id: 'sliding',
    title: 'Sliding',
    effect: required,
    resistance: factor,
    quantity: 'ratio',
    working: {
      formula: `Freq ≤ ${working.formula}`,
      inputs: [
        given('F', 'Factor of safety', factor, 'ratio'),
        given('Freq', 'Required factor', required, 'ratio'),
        ...working.inputs,
      ],
    },
  });
}

function remarks({ placeholders, hasDesignCode }: RockInput<unknown>): Message[] {
  const code =
    'The project’s design code is not applied to blocks of rock. Strengths and loads are used as given.';
  return [
    ...placeholders.map((id) =>
      warning(
        'placeholder-soil',
        `"${id}" is only a placeholder, so this result means nothing yet. Give it its real values.`,
        {
          path: ['materials', id, 'placeholder'],
        },
      ),
    ),
    ...(hasDesignCode ? [info('code-not-applied', code)] : []),
  ];
}
