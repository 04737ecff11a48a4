import { type Check, check, error, given, info, type Message, warning } from '@berm/analysis';
import { sortedEntries } from '@berm/fields';
import { wilsonInterval } from '@berm/numerics';
import { applying } from '../../named-values.ts';
import { countReasons } from '../running/readings.ts';
import { type Conclusion, type Findings, noSolution, type StudyMethod } from '../running/study-engine.ts';
import { factoredWarnings } from '../running/study-results.ts';
import type { Subject } from '../running/subject.ts';
import type { ProbabilityDefinition } from '../study-schema.ts';
import { inputCharts, resultCharts } from './probability-figures.ts';
import { reasonTable, sampleTables } from './probability-tables.ts';
import { type ProbabilityStudy, randomInputs } from './random-inputs.ts';
import { idleInputs, occurrenceOfFailures } from './revisit-samples.ts';
import { Sampler } from './sampler.ts';
import { type Criterion, statisticsOf, type Tally, tallyOf } from './tally.ts';

/** With fewer failures than this, the probability is known to worse than about a half of itself. */
const FEW_FAILURES = 15;
/** Impossible samples are warned of once they could add this share to the probability. */
const NOTABLE_SHARE = 0.05;

const HOLDS_MARGIN = info(
  'utilisation-holds-margin',
  'A utilisation includes any factor that is required, so a sample fails once it lacks that margin. For collapse, read a factor of safety.',
);

export const probability: StudyMethod<ProbabilityDefinition> = {
  needsFixedWorks: true,
  diagnose(study) {
    const { quantity } = study.value;
    const needsLimit =
      study.options.limit === undefined && quantity !== 'ratio' && quantity !== 'utilisation';
    const needsSide =
      study.options.failsWhen === undefined && quantity !== 'ratio' && quantity !== 'utilisation';
    const text =
      'This result is neither a factor nor a utilisation. Give its limit, and say on which side of that it fails.';
    return [
      ...(needsLimit || needsSide ? [error('no-limit', text)] : []),
      ...randomInputs(study).messages,
      ...factoredWarnings(study),
      ...(study.value.key === 'utilisation' ? [HOLDS_MARGIN] : []),
    ];
  },
  alongSurface: ({ options, variables }) =>
    sortedEntries(options.variables).flatMap(([, { fluctuation }], index) =>
      fluctuation === undefined ? [] : [variables[index]!.slots[0]!.path],
    ),
  reader(study, subject) {
    if (isCertain(study, subject)) return undefined;
    const sampler = new Sampler(study.options, randomInputs(study));
    return (sample, progress) => subject.read(sampler.draw(sample), progress, sampler);
  },
  conclude,
};

function isCertain({ variables }: ProbabilityStudy, { repeater }: Subject): boolean {
  return variables.length === 0 && !repeater.isRandom;
}

function conclude({ study, subject, readings, isWhole }: Conclusion<ProbabilityDefinition>): Findings {
  if (isCertain(study, subject))
    return {
      status: 'invalid',
      messages: [error('no-input', 'Nothing is uncertain yet. Add the inputs to sample.')],
    };
  const { options, value } = study;
  const criterion: Criterion = {
    limit: options.limit ?? 1,
    failsWhen: options.failsWhen ?? (value.quantity === 'utilisation' ? 'above' : 'below'),
  };
  const tally = tallyOf(readings, criterion);
  if (tally.impossible === tally.samples)
    return noSolution('no-sample-solved', `No sample gave a value. ${countReasons(readings)[0]!.text}`, {
      tables: [reasonTable(readings)],
    });

  const idle = idleInputs(study, subject);
  if (idle.length > 0 && idle.length === study.variables.length)
    return noSolution(
      'inputs-off-surface',
      'No input has any effect on the fixed surface, so it says nothing of the probability. Search each time.',
    );

  const { status, values } = subject.engine.compute(study.subject.input);
  const modelled = status === 'solved' ? values : {};
  const occurrence =
    options.occurrence ??
    (modelled.probabilityOfOccurrence === undefined
      ? undefined
      : (occurrenceOfFailures(study, subject, readings, criterion) ?? modelled.probabilityOfOccurrence));
  const instability = (failure: number): number => {
    const inOne = (occurrence ?? 1) * failure;
    return options.sectors === 1 ? inOne : 1 - (1 - inOne) ** options.sectors;
  };
  const statistics = statisticsOf(tally, criterion);
  const random = randomInputs(study);
  return {
    values: applying({
      probabilityOfInstability: instability(statistics.probabilityOfFailure),
      ...statistics,
      probabilityOfOccurrence: occurrence,
      baseValue: modelled[value.key],
    }),
    checks: options.acceptable === undefined ? [] : [acceptanceCheck(study, tally, occurrence, instability)],
    messages: [...idle, ...remarks(options, tally, instability)],
    ...(isWhole && {
      tables: [reasonTable(readings), ...sampleTables(study, random, readings)],
      figures: [...resultCharts(readings, tally, criterion, value), ...inputCharts(random.inputs)],
    }),
  };
}

/** An impossible sample is never taken for a safe one, so the check counts it as a failure. */
function acceptanceCheck(
  { options }: ProbabilityStudy,
  tally: Tally,
  occurrence: number | undefined,
  instability: (failure: number) => number,
): Check {
  const failure = (tally.failures + tally.impossible) / tally.samples;
  return check({
    id: 'probability',
    title: 'Probability of instability',
    effect: instability(failure),
    resistance: options.acceptable!,
    quantity: 'utilisation',
    working: {
      formula: '1 − (1 − Pocc · (nf + nx) / n)^m ≤ Pacc',
      inputs: [
        given('nf', 'Samples that fail', tally.failures, 'count'),
        given('nx', 'Impossible samples, taken to fail', tally.impossible, 'count'),
        given('n', 'Samples', tally.samples, 'count'),
        given('Pocc', 'Probability of occurrence', occurrence ?? 1, 'utilisation'),
        given('m', 'Independent sectors', options.sectors, 'count'),
        given('Pacc', 'Acceptable probability', options.acceptable!, 'utilisation'),
      ],
    },
  });
}

function remarks(
  { acceptable }: ProbabilityDefinition,
  { samples, failures, collapses, immobile, impossible }: Tally,
  instability: (failure: number) => number,
): Message[] {
  const percent = (share: number): string => `${Number((100 * share).toPrecision(2))} %`;
  const [low, high] = wilsonInterval(failures, samples - impossible);
  const messages: Message[] = [];
  if (failures < FEW_FAILURES) {
    const counted = failures === 0 ? 'No sample fails' : `Only ${failures} of the samples fail`;
    messages.push(
      warning(
        'few-failures',
        `${counted}, which shows only that the probability of failure is under ${percent(high)}. For more, take more samples.`,
      ),
    );
  }
  if (acceptable !== undefined && instability(low) <= acceptable && acceptable < instability(high))
    messages.push(
      warning(
        'verdict-uncertain',
        'The acceptable probability lies within the 95 % interval, so the check could go either way. Take more samples.',
      ),
    );
  if (impossible > 0) {
    const text = `${impossible} of ${samples} samples are impossible, and are left out. If they all failed, the probability would be ${percent((failures + impossible) / samples)}. A table gives the reasons.`;
    messages.push((impossible > NOTABLE_SHARE * failures ? warning : info)('impossible-samples', text));
  }
  if (collapses > 0) {
    const text = `${collapses} of ${samples} samples collapse. They count as failures, and the moments are those of the rest.`;
    messages.push(info('collapsed-samples', text));
  }
  if (immobile > 0) {
    const text = `In ${immobile} of ${samples} samples nothing can move. They count as safe, and the moments are those of the rest.`;
    messages.push(info('immobile-samples', text));
  }
  return messages;
}
