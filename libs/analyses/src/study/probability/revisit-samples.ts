import { type Message, type Share, warning } from '@berm/analysis';
import { Subject } from '../running/subject.ts';
import { type ProbabilityStudy, randomInputs } from './random-inputs.ts';
import { Sampler } from './sampler.ts';
import { type Criterion, fails } from './tally.ts';

/** So many samples are drawn again: of those that fail, and to try each input by itself. */
const REDRAWN = { failures: 2000, each: 8 };

/** The mean probability of occurrence of the samples that fail. They are the steeper planes, whose joints need not be so long. */
export function occurrenceOfFailures(
  study: ProbabilityStudy,
  { engine }: Subject,
  { values }: Share,
  criterion: Criterion,
): number | undefined {
  const subject = new Subject(
    { ...study, value: { ...study.value, key: 'probabilityOfOccurrence' } },
    () => engine,
  );
  const sampler = new Sampler(study.options, randomInputs(study));
  let [sum, count] = [0, 0];
  for (let sample = 0; sample < values.length && count < REDRAWN.failures; sample++) {
    if (!fails(values[sample]!, criterion)) continue;
    const reading = subject.read(sampler.draw(sample), undefined, sampler);
    if (typeof reading === 'number') [sum, count] = [sum + reading, count + 1];
  }
  return count > 0 ? sum / count : undefined;
}

/** A soil that the fixed surface misses cannot move its factor, though a surface through it might fail. */
export function idleInputs(study: ProbabilityStudy, subject: Subject): Message[] {
  const random = randomInputs(study);
  if (
    subject.repeater.surface !== 'fixed' ||
    random.inputs.some(({ fluctuation }) => fluctuation !== undefined)
  )
    return [];
  const sampler = new Sampler(study.options, random);
  const draws = Array.from({ length: Math.min(REDRAWN.each, study.options.samples) }, (_, sample) => [
    ...sampler.draw(sample),
  ]);
  const modelled = subject.read(subject.resting);
  return study.variables.flatMap(({ title }, index) => {
    const isIdle = draws.every(
      (drawn) => subject.read(subject.resting.with(index, drawn[index]!)) === modelled,
    );
    const text = `${title} has no effect on the fixed surface. Another surface may fail by it, so search each time.`;
    return isIdle ? warning('input-off-surface', text) : [];
  });
}
