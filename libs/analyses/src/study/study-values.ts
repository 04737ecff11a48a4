import { type ValueMeta, valueMeta } from '@berm/analysis';
import type { Quantity } from '@berm/units';

type Values = Record<string, ValueMeta>;

/** What a study reads and varies, as far as the titles of its own values depend on that. */
export interface Measures {
  readonly result: ValueMeta;
  readonly input: { readonly name: string; readonly quantity: Quantity };
}

export const UNKNOWN_MEASURES: Measures = {
  result: valueMeta('Result', 'y', 'ratio', 3),
  input: { name: 'Input', quantity: 'ratio' },
};

const INPUT_DECIMALS: Partial<Record<Quantity, number>> = {
  force: 1,
  forcePerLength: 1,
  pressure: 2,
  angle: 2,
  unitWeight: 2,
  displacement: 5,
  detail: 4,
};

export function decimalsOf(quantity: Quantity): number {
  return INPUT_DECIMALS[quantity] ?? 3;
}

function ofResult({ result }: Measures, what: string, mark: string): ValueMeta {
  return { ...result, title: `${result.title}: ${what}`, symbol: `${result.symbol}${mark}` };
}

function probability(title: string, symbol: string): ValueMeta {
  return valueMeta(title, symbol, 'utilisation', 4);
}

function extremes(measures: Measures): Values {
  const [least, greatest] = [ofResult(measures, 'least', 'min'), ofResult(measures, 'greatest', 'max')];
  // The headline is the dangerous end.
  return measures.result.quantity === 'utilisation'
    ? { greatestValue: greatest, leastValue: least }
    : { leastValue: least, greatestValue: greatest };
}

const unsolvedRuns = valueMeta('Runs with no value', 'n0', 'count', 0);

export const STUDY_VALUES = {
  sweep: (measures: Measures): Values => ({
    ...extremes(measures),
    runs: valueMeta('Runs', 'n', 'count', 0),
    unsolvedRuns,
  }),
  tornado: (measures: Measures): Values => ({
    ...extremes(measures),
    baseValue: ofResult(measures, 'as modelled', '0'),
    unsolvedRuns,
  }),
  'goal-seek': (measures: Measures): Values => {
    const { name, quantity } = measures.input;
    return {
      answer: valueMeta(`${name}: needed`, 'x', quantity, decimalsOf(quantity)),
      modelled: valueMeta(`${name}: as modelled`, 'x0', quantity, decimalsOf(quantity)),
      reached: ofResult(measures, 'reached', ''),
    };
  },
  'back-analysis': (): Values => ({
    frictionNeeded: valueMeta('Friction angle needed with the cohesion as modelled', 'φ′', 'angle', 2),
    cohesionNeeded: valueMeta('Cohesion needed with the friction angle as modelled', 'c′', 'pressure', 2),
    frictionAlone: valueMeta('Friction angle needed with no cohesion', 'φ′0', 'angle', 2),
    cohesionAlone: valueMeta('Cohesion needed with no friction', 'c′0', 'pressure', 2),
  }),
  probability: (measures: Measures): Values => ({
    probabilityOfInstability: probability('Probability of instability', 'P'),
    probabilityOfFailure: probability('Probability of failure, by count', 'Pf'),
    probabilityLow: probability('Pf: lower end of its 95 % interval', 'Plow'),
    probabilityHigh: probability('Pf: upper end of its 95 % interval', 'Phigh'),
    probabilityAtWorst: probability('Pf if every impossible sample fails', 'Pfx'),
    probabilityByNormal: probability('Pf by a fitted normal distribution', 'Pfit'),
    probabilityOfOccurrence: probability('Probability of occurrence', 'Pocc'),
    reliabilityIndex: valueMeta('Reliability index, normal', 'β', 'ratio', 3),
    lognormalIndex: valueMeta('Reliability index, lognormal', 'βln', 'ratio', 3),
    countedIndex: valueMeta('Reliability index, from the count', 'βc', 'ratio', 3),
    baseValue: ofResult(measures, 'as modelled', '0'),
    mean: ofResult(measures, 'mean', 'mean'),
    deviation: ofResult(measures, 'standard deviation', 'sd'),
    median: ofResult(measures, 'median', '50'),
    ...extremes(measures),
    skewness: valueMeta('Skewness', 'γ1', 'ratio', 3),
    kurtosis: valueMeta('Kurtosis, which is 3 if normal', 'β2', 'ratio', 3),
    samples: valueMeta('Samples', 'n', 'count', 0),
    failures: valueMeta('Samples that fail', 'nf', 'count', 0),
    immobileSamples: valueMeta('Samples that cannot move, counted as safe', 'ns', 'count', 0),
    impossibleSamples: valueMeta('Impossible samples, left out', 'nx', 'count', 0),
  }),
} as const;
