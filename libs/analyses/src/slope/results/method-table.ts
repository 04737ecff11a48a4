import { numberColumn, rankColumn, type Table, tabulate } from '@berm/analysis';
import type { SliceEngine } from '../engine/slice-engine.ts';
import { type Method, METHOD_NAMES } from '../schema/method-names.ts';
import type { Trial } from '../search/trial.ts';
import { factorOf } from './verdict.ts';

const USUAL_METHODS: readonly Method[] = [
  'ordinary',
  'bishop',
  'janbu',
  'janbu-corrected',
  'spencer',
  'morgenstern-price',
];

/** The factor of each surface by each method. A blank is a surface on which that method has no solution. */
export function methodTable(trials: readonly Trial[]): Table {
  const { method: own, compare } = trials[0]!.source.engine.options;
  const methods = [...new Set([own, ...(compare?.length ? compare : USUAL_METHODS)])];
  const columns = methods.map((method) => {
    const engines = new Map<SliceEngine, SliceEngine>();
    const factorBy = ({ source, surface, score }: Trial): number => {
      if (method === own) return factorOf(score);
      const engine = engines.get(source.engine) ?? source.engine.byMethod(method);
      engines.set(source.engine, engine);
      return engine.analyse(surface) ? NaN : factorOf(engine.score);
    };
    return numberColumn(method, METHOD_NAMES[method], 'ratio', 3, factorBy);
  });
  return tabulate('methods', 'Surfaces against methods', trials, [rankColumn('rank', 'Surface'), ...columns]);
}
