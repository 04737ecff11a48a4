import { bytesOf, error, info, type Message, type Progress, warning } from '@berm/analysis';
import { elasticSpectrum, type Spectrum } from '@berm/codes';
import { entityOf, type Path, sortedEntries } from '@berm/fields';
import { checkCurve } from '@berm/ground';
import { linearCurve } from '@berm/numerics';
import { generateRecord } from './generate-record.ts';
import { type NewmarkInput, recordCount } from './newmark-kind.ts';
import type { RecordDefinition } from './newmark-schema.ts';
import { readRecord } from './read-record.ts';
import { type Accelerogram, peakOf, RECORD_LIMITS, scaledBy } from './record.ts';
import { RecordFault } from './record-columns.ts';

/** Weaker than this, in g, a record is more likely in another unit than too slight to matter. */
const FAINT = 0.005;
const COARSE_STEP = 0.025;
/** A mean of this share of the peak is an offset, and not shaking. */
const OFFSET = 0.02;

export interface NamedRecord extends Accelerogram {
  /** A file appears as its id in double quotes. */
  readonly title: string;
  readonly attachment?: Path;
}

/** The spectrum that the records are held to, if there is one. */
export function spectrumOf({ options: { spectrum, records }, slopeSite }: NewmarkInput): {
  target?: Spectrum;
  messages: Message[];
} {
  const isNeeded = Object.values(records).some(({ kind }) => kind === 'generated');
  if (spectrum?.curve?.length) {
    const { curve } = spectrum;
    const faults = checkCurve(curve, 3, 'The spectrum', undefined);
    if (faults.length === 0 && curve.some(([period, value]) => period! < 0 || value! <= 0 || value! > 20))
      faults.push(
        error('bad-curve', 'The spectrum needs periods from 0 up, and accelerations above 0 and below 20 g.'),
      );
    const [[lastPeriod], inTable] = [curve.at(-1) as [number], linearCurve(curve)];
    // Beyond its table a spectrum keeps its velocity.
    return faults.length > 0
      ? { messages: faults }
      : { target: (period) => inTable(period) * Math.min(1, lastPeriod / period), messages: [] };
  }
  const site = spectrum?.site ?? slopeSite;
  if (!site)
    return {
      messages: isNeeded
        ? [error('no-spectrum', 'Generated records need a spectrum. Give a site, or a table.')]
        : [],
    };
  const target = elasticSpectrum(site, spectrum?.cornerPeriod);
  if (typeof target !== 'function')
    return { messages: [{ ...target, severity: isNeeded || spectrum?.site ? 'error' : 'warning' }] };
  return target(0) > 0
    ? { target, messages: [] }
    : { messages: [error('no-spectrum', 'The site has no acceleration. Enter it.')] };
}

export function countFaults({ options }: NewmarkInput): Message[] {
  const count = recordCount(options);
  if (count === 0)
    return [error('no-records', 'There is no record to shake the slope with. Add a file, or generate some.')];
  return count > RECORD_LIMITS.records
    ? [error('too-many-records', `There are ${count} records; the most allowed is ${RECORD_LIMITS.records}.`)]
    : [];
}

/** Reads each file whose content is at hand. */
export function readFiles(
  { options, files }: NewmarkInput,
  progress?: Progress,
): { records: NamedRecord[]; messages: Message[] } {
  const records: NamedRecord[] = [];
  const messages: Message[] = [];
  for (const [, definition] of sortedEntries(options.records)) {
    const data =
      definition.kind === 'file' ? entityOf(files, definition.attachment)!.attached.data : undefined;
    if (definition.kind !== 'file' || data === undefined) continue;
    const [title, attachment] = [`"${definition.attachment}"`, ['attachments', definition.attachment]];
    const said = (say: typeof error, code: string, words: string): Message =>
      say(code, `The record ${title} ${words}`, { related: [attachment] });
    try {
      const read = readRecord(bytesOf(data), definition);
      records.push({ ...scaledAs(definition, read), title, attachment });
      messages.push(...doubtsOf(read, definition).map((doubt) => said(...doubt)));
    } catch (fault) {
      if (!(fault instanceof RecordFault)) throw fault;
      messages.push(said(error, fault.code, fault.message));
    }
    progress?.(0);
  }
  return { records, messages };
}

function scaledAs(
  { scale, peak }: Extract<RecordDefinition, { kind: 'file' }>,
  record: Accelerogram,
): Accelerogram {
  return scaledBy(record, scale * (peak === undefined ? 1 : peak / peakOf(record.values)));
}

function doubtsOf(
  { step, values }: Accelerogram,
  definition: Extract<RecordDefinition, { kind: 'file' }>,
): [typeof error, string, string][] {
  const peak = peakOf(values);
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  const doubts: [boolean, typeof error, string, string][] = [
    [
      peak < FAINT && definition.peak === undefined,
      warning,
      'record-faint',
      `peaks at only ${peak.toPrecision(2)} g. Check its unit.`,
    ],
    [
      step > COARSE_STEP,
      warning,
      'record-coarse',
      'has a time step too long to show the peaks of strong motion.',
    ],
    [
      Math.abs(mean) > OFFSET * peak,
      info,
      'record-offset',
      `has a mean of ${mean.toPrecision(2)} g, so the ground does not come to rest. No baseline is corrected.`,
    ],
  ];
  return doubts.filter(([isSo]) => isSo).map(([, ...doubt]) => doubt);
}

export function generatedRecords(
  { options }: NewmarkInput,
  target: Spectrum | undefined,
  progress?: Progress,
): NamedRecord[] {
  const wanted = sortedEntries(options.records).flatMap(([, definition]) =>
    definition.kind === 'generated'
      ? Array.from({ length: definition.count }, (_, index) => ({ ...definition, index }))
      : [],
  );
  return wanted.map(({ seed, index, plateau }, done) => {
    progress?.(done / wanted.length);
    return {
      ...generateRecord(target!, 31 * seed + index, plateau),
      title: `Generated ${index + 1} of seed ${seed}`,
    };
  });
}
