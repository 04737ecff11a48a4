import { numberColumn, rankColumn, type Table, tabulate } from '@berm/analysis';
import type { SliceEngine } from '../engine/slice-engine.ts';
import { balancesEachSlice, type Method, METHOD_NAMES } from '../schema/method-names.ts';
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
  const { engine } = trials[0]!.source;
  const { method: own, compare } = engine.options;
  const others = (compare?.length ? compare : USUAL_METHODS).filter((method) => canCompare(engine, method));
  const methods = [...new Set([own, ...others])];
  const columns = methods.map((method) => {
    const engines = new Map<SliceEngine, SliceEngine>();
    const factorBy = ({ source, surface, score }: Trial): number => {
      if (method === own) return factorOf(score);
      const other = engines.get(source.engine) ?? source.engine.byMethod(method);
      engines.set(source.engine, other);
      return other.analyse(surface) ? NaN : factorOf(other.score);
    };
    return numberColumn(method, METHOD_NAMES[method], 'ratio', 3, factorBy);
  });
  return tabulate('methods', 'Surfaces against methods', trials, [rankColumn('rank', 'Surface'), ...columns]);
}

/** A method that cannot count the works, or be solved in stages, would give the factor of another problem. */
function canCompare({ works, stages }: SliceEngine, method: Method): boolean {
  if (works?.barriers.some(({ isArching }) => isArching)) return false;
  return works?.isInterslice ? balancesEachSlice(method) : !stages || method !== 'discrete-elements';
}
