import { error, type Message, warning } from '@berm/analysis';
import { sortedEntries } from '@berm/fields';
import { atanDegrees, cholesky, type Distribution, tanDegrees } from '@berm/numerics';
import { followsModel } from '../../chance/distribution-schema.ts';
import { makeDistribution } from '../../chance/make-distribution.ts';
import { faultOf, wholeNumberFaults } from '../running/range-faults.ts';
import { restingValues } from '../running/subject.ts';
import { isSameInput, type StudyInput, type Variable } from '../study-input.ts';
import type { ProbabilityDefinition } from '../study-schema.ts';

export type ProbabilityStudy = StudyInput<ProbabilityDefinition>;

/** A distribution may put this share of its draws out of its input's range. They are counted as impossible. */
const MOST_STRAY = 0.01;
/** A mean further than this share of its 10–90 % spread from the model's value is pointed out. */
const NOTABLE_SHIFT = 0.1;

export interface RandomInput {
  readonly variable: Variable;
  /** Of the input itself, even where it was given for the input's tangent. */
  readonly distribution: Distribution;
  readonly fluctuation: number | undefined;
}

export interface RandomInputs {
  readonly inputs: readonly RandomInput[];
  /** Turns independent normal scores into correlated ones. Nothing where no correlation is given. */
  readonly mixing: readonly (readonly number[])[] | undefined;
  readonly messages: readonly Message[];
}

/** `inputs` and `mixing` may be used only if no message is an error. */
export function randomInputs(study: ProbabilityStudy): RandomInputs {
  const resting = restingValues(study);
  const messages: Message[] = [];
  const inputs = sortedEntries(study.options.variables).flatMap(
    ([, { distribution: given, ofTangent, fluctuation }], index): RandomInput[] => {
      const [variable, modelled] = [study.variables[index]!, resting[index]!];
      const made = makeDistribution(given, ofTangent ? tanDegrees(modelled) : modelled);
      if (typeof made === 'string') {
        messages.push(
          error('bad-distribution', `The distribution of ${variable.title} ${made}.`, {
            related: [variable.owner],
          }),
        );
        return [];
      }
      if (ofTangent && variable.quantity !== 'angle')
        messages.push(faultOf(variable, 'not-an-angle', 'is no angle, and has no tangent.'));
      const distribution = ofTangent ? ofAngle(made) : made;
      messages.push(...wholeNumberFaults(variable), ...strayFaults(variable, distribution));
      const spread = distribution.quantile(0.9) - distribution.quantile(0.1);
      if (
        !followsModel(given) &&
        !('mode' in given && given.mode === modelled) &&
        Math.abs(distribution.mean - modelled) > NOTABLE_SHIFT * spread + 1e-9
      ) {
        const [mean, held] = [distribution.mean, modelled].map((value) => Number(value.toPrecision(4)));
        const text = `${variable.title} is sampled about a mean of ${mean}, but the model has ${held}.`;
        messages.push(warning('mean-differs', text, { related: [variable.owner] }));
      }
      return [{ variable, distribution, fluctuation }];
    },
  );
  if (inputs.length < study.variables.length || Object.keys(study.options.correlations).length === 0)
    return { inputs, mixing: undefined, messages };
  const mixing = mixingOf(study.options, inputs);
  return 'severity' in mixing
    ? { inputs, mixing: undefined, messages: [...messages, mixing] }
    : { inputs, mixing, messages };
}

/** The angle whose tangent has a distribution. Its `mean` is the angle of the mean tangent. */
function ofAngle({ mean, quantile, cdf }: Distribution): Distribution {
  return {
    mean: atanDegrees(mean),
    quantile: (share) => atanDegrees(quantile(share)),
    cdf: (angle) => (Math.abs(angle) >= 90 ? Number(angle > 0) : cdf(tanDegrees(angle))),
  };
}

function strayFaults(variable: Variable, distribution: Distribution): Message[] {
  const [least, most] = [variable.least ?? variable.above, variable.most];
  const below = least === undefined ? 0 : distribution.cdf(least);
  const above =
    most === undefined || distribution.quantile(1 - 1e-9) <= most ? 0 : 1 - distribution.cdf(most);
  if (below + above <= MOST_STRAY) return [];
  const where = below > above ? `below ${least}` : `above ${most}`;
  const text = `would be ${where} in ${(100 * (below + above)).toPrecision(2)} % of the samples. Truncate its distribution, or choose another.`;
  return [faultOf(variable, 'distribution-out-of-bounds', text)];
}

function mixingOf(
  { correlations }: ProbabilityDefinition,
  inputs: readonly RandomInput[],
): number[][] | Message {
  const matrix = inputs.map((_, row) => inputs.map((__, column) => Number(row === column)));
  const pairs = new Set<string>();
  for (const [, { first, second, coefficient }] of sortedEntries(correlations)) {
    const [i, j] = [first, second]
      .map((path) => inputs.findIndex(({ variable }) => isSameInput(variable.input, path)))
      .sort((a, b) => a - b) as [number, number];
    if (i < 0 || i === j)
      return error(
        'bad-correlation',
        'A correlation must be between two different inputs of this study. Change or remove it.',
      );
    const [a, b] = [inputs[i]!, inputs[j]!];
    const refusal = (text: string): Message =>
      error('bad-correlation', `${a.variable.title} and ${b.variable.title} ${text}`, {
        related: [a.variable.owner, b.variable.owner],
      });
    if (pairs.has(`${i} ${j}`)) return refusal('are correlated twice. Remove one.');
    if (a.fluctuation !== b.fluctuation)
      return refusal('are correlated, and so need the same scale of fluctuation.');
    pairs.add(`${i} ${j}`);
    matrix[i]![j] = matrix[j]![i] = coefficient;
  }
  return (
    cholesky(matrix) ??
    error(
      'impossible-correlations',
      'No inputs can have all these correlations at once. Weaken some of them.',
    )
  );
}
