import { hasErrors, type Message, type Progress } from '@berm/analysis';
import type { Spectrum } from '@berm/codes';
import { prepareSlope } from '../slope/prepare-slope.ts';
import { findYield, YIELD_SEARCHES, type YieldFindings } from '../slope/quake/yield-search.ts';
import { expectedTrials } from '../slope/search/expected-trials.ts';
import { ProgressMeter } from '../slope/search/progress-meter.ts';
import { countFaults, generatedRecords, type NamedRecord, readFiles, spectrumOf } from './gather-records.ts';
import type { NewmarkInput } from './newmark-kind.ts';
import { measuresOf, type RecordMeasures } from './record-measures.ts';
import { slideBlock, type Sliding } from './sliding-block.ts';

export interface Shaken {
  readonly record: NamedRecord;
  readonly measures: RecordMeasures;
  readonly forward: Sliding;
  readonly reversed: Sliding;
  /** The one of the two that goes farther. */
  readonly worse: Sliding;
}

export interface ShakenSlope {
  readonly messages: readonly Message[];
  readonly ky: number;
  readonly found: YieldFindings | undefined;
  readonly target: Spectrum | undefined;
  readonly shaken: readonly Shaken[];
}

export interface Unshaken {
  readonly status: 'invalid' | 'no-solution';
  readonly messages: readonly Message[];
  readonly staticFactor?: number;
}

export function diagnoseNewmark(input: NewmarkInput): Message[] {
  return [...countFaults(input), ...spectrumOf(input).messages, ...readFiles(input).messages];
}

/** Finds the yield coefficient, and slides the block under every record both ways. */
export function shakeSlope(input: NewmarkInput, progress?: Progress): ShakenSlope | Unshaken {
  const { options, slope } = input;
  const counted = countFaults(input);
  if (hasErrors(counted)) return { status: 'invalid', messages: counted };
  const { target, messages: ofSpectrum } = spectrumOf(input);
  const files = readFiles(input, progress);
  const prepared = slope && prepareSlope(slope);
  const messages = [...ofSpectrum, ...files.messages, ...(prepared?.messages ?? [])];
  if (hasErrors(messages)) return { status: 'invalid', messages };

  const trials =
    slope &&
    YIELD_SEARCHES * expectedTrials(slope.options.surface, Object.keys(slope.ground.section.supports).length);
  const half = (start: number): Progress | undefined =>
    progress && ((fraction) => progress(start + fraction / 2));
  const found = slope && findYield(slope, prepared!.sections, new ProgressMeter(half(0), trials!));
  if (found && 'refusal' in found)
    return {
      status: 'no-solution',
      messages: [found.refusal, ...messages],
      staticFactor: found.staticFactor,
    };

  const ky =
    options.yield.source === 'given'
      ? options.yield.coefficient
      : Math.max(found!.coefficient, Number.EPSILON);
  const shaken = [...files.records, ...generatedRecords(input, target, half(0.5))].map((record): Shaken => {
    const [forward, reversed] = [slideBlock(record, ky, 1), slideBlock(record, ky, -1)];
    return {
      record,
      measures: measuresOf(record),
      forward,
      reversed,
      worse: reversed.displacement > forward.displacement ? reversed : forward,
    };
  });
  return { messages, ky, found, target, shaken };
}
