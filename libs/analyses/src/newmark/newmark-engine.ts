import {
  type AnalysisEngine,
  type Check,
  check,
  emptyOutcome,
  error,
  given,
  info,
  lackingContents,
  type Message,
  numberColumn,
  type Outcome,
  type Progress,
  type Table,
  tabulate,
  textColumn,
  warning,
} from '@berm/analysis';
import { applying } from '../named-values.ts';
import { equivalentCycles } from '../slope/quake/cyclic-soil.ts';
import { yieldResults } from '../slope/quake/quake-results.ts';
import { CHECKED_PERIODS, LEAST_SHARE } from './generate-record.ts';
import { historyCharts, type Spectra, spectrumChart } from './newmark-figures.ts';
import type { NewmarkInput } from './newmark-kind.ts';
import { spectralAcceleration } from './response-spectrum.ts';
import { diagnoseNewmark, type Shaken, type ShakenSlope, shakeSlope } from './shake-slope.ts';

const DRAWN_PERIODS = [0, ...CHECKED_PERIODS.filter((_, index) => index % 2 === 0), 3.5, 4];
const LEAST_RECORDS = { 'eurocode-8': 3, ntc: 7, aashto: 3 };

/** Legg and others (1982), by the least displacement of each class in metres. */
const DAMAGE = [
  [5, 'Catastrophic'],
  [0.5, 'Severe'],
  [0.05, 'Heavy'],
  [0.005, 'Moderate'],
  [0, 'Slight'],
] as const;

export const newmarkEngine: AnalysisEngine<NewmarkInput> = {
  diagnose: diagnoseNewmark,
  compute: (input, progress) => outcomeOf(input, progress, false),
  solve: (input, progress) => outcomeOf(input, progress, true),
  collapses: ['fails-at-rest'],
};

function outcomeOf(input: NewmarkInput, progress: Progress | undefined, inFull: boolean): Outcome {
  if (lackingContents(input.files).length > 0) {
    const text =
      'The content of a record is not at hand: the project names it only by its hash. Add the file again.';
    return emptyOutcome('failed', [error('attachment-without-content', text)]);
  }
  const slope = shakeSlope(input, progress);
  if ('status' in slope)
    return {
      ...emptyOutcome(slope.status, slope.messages),
      values: applying({ staticFactor: slope.staticFactor }),
    };
  const { shaken, ky, found, target } = slope;
  const governing = shaken.reduce((worst, each) =>
    each.worse.displacement > worst.worse.displacement ||
    (worst.worse.displacement === 0 && each.measures.peak > worst.measures.peak)
      ? each
      : worst,
  );
  const spectra = inFull || target ? spectraOf(shaken, progress) : undefined;
  const spectrumShare = target && leastShare(spectra!, target);
  const values = applying({
    displacement: governing.worse.displacement,
    meanDisplacement:
      shaken.length > 1
        ? shaken.reduce((sum, { worse }) => sum + worse.displacement, 0) / shaken.length
        : NaN,
    yieldCoefficient: ky,
    staticFactor: found?.staticFactor,
    peakAcceleration: governing.measures.peak,
    ariasIntensity: governing.measures.ariasIntensity,
    significantDuration: governing.measures.duration,
    peakVelocity: governing.worse.peakVelocity,
    stopsAt: governing.worse.stopsAt || NaN,
    spectrumShare,
  });
  const summary = { status: 'solved', values, checks: checksOf(input, governing, ky), stats: {} } as const;
  if (!inFull) return { ...summary, messages: slope.messages, tables: [], figures: [] };

  const yielded = yieldResults(found);
  return {
    ...summary,
    messages: [
      ...slope.messages,
      ...(yielded.messages ?? []),
      ...remarks(input, slope, governing, spectrumShare),
    ],
    tables: recordTables(shaken),
    figures: [
      ...historyCharts(governing, ky),
      spectrumChart(shaken, spectra!, target),
      ...(yielded.figures ?? []),
    ],
  };
}

function spectraOf(shaken: readonly Shaken[], progress: Progress | undefined): Spectra {
  const each = shaken.map(({ record }) =>
    DRAWN_PERIODS.map((period) => {
      progress?.(0.99);
      return spectralAcceleration(record, period);
    }),
  );
  const mean = DRAWN_PERIODS.map(
    (_, i) => each.reduce((sum, spectrum) => sum + spectrum[i]!, 0) / each.length,
  );
  return { periods: DRAWN_PERIODS, each, mean };
}

function leastShare({ periods, mean }: Spectra, target: (period: number) => number): number {
  return Math.min(
    ...periods.flatMap((period, i) => (CHECKED_PERIODS.includes(period) ? mean[i]! / target(period) : [])),
  );
}

function checksOf(
  { options: { allowedDisplacement } }: NewmarkInput,
  { worse, measures }: Shaken,
  ky: number,
): Check[] {
  if (allowedDisplacement === undefined) return [];
  const inputs = [
    given('d', 'Greatest displacement, of any record either way', worse.displacement, 'displacement'),
    given('dlim', 'Displacement allowed', allowedDisplacement, 'displacement'),
    given('ky', 'Yield coefficient', ky, 'ratio'),
    given('amax', 'Peak of that record', measures.peak, 'acceleration'),
  ];
  return [
    check({
      id: 'displacement',
      title: 'Displacement in the earthquake',
      effect: worse.displacement,
      resistance: allowedDisplacement,
      quantity: 'displacement',
      working: { formula: 'd ≤ dlim', inputs },
    }),
  ];
}

function remarks(
  { options, slopeSite }: NewmarkInput,
  { shaken }: ShakenSlope,
  governing: Shaken,
  spectrumShare: number | undefined,
): Message[] {
  const site = options.spectrum?.site ?? slopeSite;
  const { record, worse } = governing;
  const said: [boolean, Message][] = [
    [
      site !== undefined && shaken.length < LEAST_RECORDS[site.kind],
      warning(
        'too-few-records',
        `The code asks for at least ${site && LEAST_RECORDS[site.kind]} records, since the displacement differs widely between them.`,
      ),
    ],
    [
      site?.kind === 'ntc' && shaken.some(({ record: { attachment } }) => !attachment),
      warning('generated-records-barred', 'NTC allows no generated records for slopes. Use real ones.'),
    ],
    [
      spectrumShare !== undefined && spectrumShare < LEAST_SHARE,
      warning(
        'spectrum-short',
        `Between 0.05 and 3 s the records’ mean spectrum falls to ${(100 * spectrumShare!).toFixed(0)} % of the code’s, where 90 % is asked for. Scale them, or choose others.`,
      ),
    ],
    [
      worse.displacement === 0,
      info('never-yields', 'No record reaches the yield coefficient, so the block does not move.'),
    ],
    [
      worse.velocity.at(-1)! > 0,
      warning(
        'sliding-at-end',
        `The block is still sliding when ${record.title} ends, and is run on to rest on still ground. Check that the record is whole.`,
        {
          related: record.attachment && [record.attachment],
        },
      ),
    ],
  ];
  return said.filter(([isSo]) => isSo).map(([, message]) => message);
}

function recordTables(shaken: readonly Shaken[]): Table[] {
  const name = textColumn<Shaken>('record', 'Record', ({ record }) =>
    record.attachment ? { entity: record.attachment } : record.title,
  );
  return [
    tabulate('displacements', 'Displacements', shaken, [
      name,
      numberColumn('forward', 'As recorded', 'displacement', 4, ({ forward }) => forward.displacement),
      numberColumn('reversed', 'Reversed', 'displacement', 4, ({ reversed }) => reversed.displacement),
      numberColumn('peakVelocity', 'Greatest velocity', 'velocity', 3, ({ worse }) => worse.peakVelocity),
      textColumn(
        'damage',
        'Damage, after Legg',
        ({ worse }) => DAMAGE.find(([least]) => worse.displacement >= least)![1],
      ),
    ]),
    tabulate('records', 'Records, as scaled', shaken, [
      name,
      numberColumn('points', 'Values', 'count', 0, ({ record }) => record.values.length),
      numberColumn('step', 'Step', 'time', 4, ({ record }) => record.step),
      numberColumn('peak', 'Peak', 'acceleration', 3, ({ measures }) => measures.peak),
      numberColumn(
        'ariasIntensity',
        'Arias intensity',
        'velocity',
        3,
        ({ measures }) => measures.ariasIntensity,
      ),
      numberColumn('duration', 'Significant duration', 'time', 2, ({ measures }) => measures.duration),
      numberColumn(
        'crossingRate',
        'Zero crossings a second',
        'ratio',
        2,
        ({ measures }) => measures.crossingRate,
      ),
      numberColumn('equivalentCycles', 'Equivalent cycles', 'ratio', 1, ({ measures }) =>
        measures.crossingRate > 0
          ? equivalentCycles({ peakAcceleration: measures.peak, cycles: { kind: 'measures', ...measures } })
          : undefined,
      ),
      numberColumn(
        'bracketedCycles',
        'Cycles above 0.05 g',
        'ratio',
        1,
        ({ measures }) => measures.bracketedCycles,
      ),
    ]),
  ];
}
