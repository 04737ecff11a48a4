import {
  ACCELERATION_UNITS,
  type AccelerationUnit,
  type Accelerogram,
  peakOf,
  RECORD_LIMITS,
  scaledBy,
} from './record.ts';
import { type Columns, columnsOf, RecordFault, tooLong } from './record-columns.ts';
import { otherQuantityNamed, stepNamed, unitsNamed } from './record-header.ts';

/** No earthquake has been recorded beyond about 4 g. */
const GREATEST_PEAK = 5;
const LONGEST_STEP = 0.25;
/** Two steps within this share of each other are the same. */
const SAME_STEP = 0.01;

/** What was typed beside a file, for where it does not say. */
export interface Stated {
  readonly unit?: AccelerationUnit | undefined;
  readonly timeStep?: number | undefined;
}

/** Reads one or two columns of text or CSV, or PEER AT2. It guesses no unit and no step, and throws a `RecordFault`. */
export function readRecord(bytes: Uint8Array, stated: Stated): Accelerogram {
  const columns = columnsOf(decoded(bytes));
  const { header, heading, values } = columns;
  if (values.length > RECORD_LIMITS.points) throw tooLong();
  const other = otherQuantityNamed(heading) ?? otherQuantityNamed(header);
  if (other)
    throw new RecordFault(
      'record-not-acceleration',
      `is a record of ${other}. Use the record of acceleration.`,
    );

  const step = stepOf(columns, stated.timeStep);
  const [name, size] = ACCELERATION_UNITS[unitOf(columns, stated.unit)];
  const record = scaledBy({ step, values }, size);
  const peak = peakOf(record.values);
  if (!(peak <= GREATEST_PEAK))
    throw new RecordFault(
      'record-unit',
      `peaks at ${peak.toPrecision(3)} g when read in ${name}, which no earthquake does. Check its unit.`,
    );
  if (peak === 0) throw new RecordFault('record-empty', 'holds nothing but zeros.');
  return record;
}

/** Only the header can hold more than ASCII, so a wrong guess at a code page changes no number. */
function decoded(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if (first === 0x50 && second === 0x4b)
    throw new RecordFault('record-not-text', 'is a workbook or an archive. Save it as text or CSV.');
  if ((first === 0xff && second === 0xfe) || second === 0) return new TextDecoder('utf-16le').decode(bytes);
  if ((first === 0xfe && second === 0xff) || first === 0) return new TextDecoder('utf-16be').decode(bytes);
  const text = new TextDecoder().decode(bytes);
  return text.includes('\uFFFD') ? new TextDecoder('latin1').decode(bytes) : text;
}

function unitOf({ header, heading }: Columns, typed: AccelerationUnit | undefined): AccelerationUnit {
  const inHeading = unitsNamed(heading);
  const named = inHeading.length > 0 ? inHeading : unitsNamed(header);
  const names = named.map((unit) => ACCELERATION_UNITS[unit][0]).join(' and ');
  if (typed && (named.length === 0 || named.includes(typed))) return typed;
  if (typed)
    throw new RecordFault(
      'record-unit',
      `says that it is in ${names}, but ${ACCELERATION_UNITS[typed][0]} is chosen. Make them agree.`,
    );
  if (named.length === 1) return named[0]!;
  throw new RecordFault(
    'record-unit',
    `${named.length === 0 ? 'states no unit' : `names both ${names}`}. Choose its unit.`,
  );
}

function stepOf({ header, times, step: counted }: Columns, typed: number | undefined): number {
  const own = times ? evenStep(times) : (counted ?? stepNamed(header));
  const step = own ?? typed;
  if (step === undefined)
    throw new RecordFault('record-step', 'has one column and states no time step. Enter it.');
  if (typed !== undefined && Math.abs(typed - step) > SAME_STEP * step)
    throw new RecordFault(
      'record-step',
      `has a time step of ${seconds(step)}, but ${seconds(typed)} is typed. Make them agree.`,
    );
  if (step > 0 && step <= LONGEST_STEP) return step;
  throw new RecordFault(
    'record-step',
    `has a time step of ${seconds(step)}. Times must be in seconds, or be headed (ms).`,
  );
}

/** Times that were rounded when they were written are even. A missing row never passes for that. */
function evenStep({ values, lines, precision }: NonNullable<Columns['times']>): number {
  const steps = values.subarray(1).map((time, i) => time - values[i]!);
  const usual = steps.toSorted()[steps.length >> 1]!;
  const mean = (values.at(-1)! - values[0]!) / steps.length;
  const isRounded = Math.abs(mean - usual) <= precision && precision <= 0.35 * usual;
  const allowed = Math.max(SAME_STEP * usual, isRounded ? 1.001 * precision : 0);
  const span = (i: number): string =>
    `from ${seconds(values[i]!)} to ${seconds(values[i + 1]!)} on line ${lines[i + 1]}`;

  const backward = steps.findIndex((step) => step <= 0);
  if (backward >= 0)
    throw new RecordFault('record-times', `has times that do not increase: they go ${span(backward)}.`);
  const odd = steps.findIndex((step) => Math.abs(step - usual) > allowed);
  if (odd >= 0) {
    const missing = Math.round(steps[odd]! / usual) - 1;
    if (missing > 0 && Math.abs(steps[odd]! - (missing + 1) * usual) <= allowed)
      throw new RecordFault(
        'record-gap',
        `has a gap ${span(odd)}, where its step is ${seconds(usual)}. Fill it, or cut the record there.`,
      );
  }
  const drifted =
    odd >= 0
      ? odd
      : values.findIndex(
          (time, i) => Math.abs(time - values[0]! - i * mean) > Math.max(2 * allowed, mean / 2),
        ) - 1;
  if (drifted < 0) return mean;
  throw new RecordFault(
    'record-times',
    `has uneven time steps: most are ${seconds(usual)}, but they go ${span(drifted)}. Resample it at an even step.`,
  );
}

function seconds(time: number): string {
  return `${Number(time.toPrecision(6))} s`;
}
