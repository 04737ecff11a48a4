import { numberColumn, tabulate, warning } from '@berm/analysis';
import type { ChartFigure, Point, Series } from '@berm/drawing';
import type { SliceEngine } from '../engine/slice-engine.ts';
import { rounded } from '../results/figure-points.ts';
import type { ResultPart } from '../results/result-parts.ts';
import { METHOD_NAMES } from '../schema/method-names.ts';
import { leastFactor, MassParts } from './mass-parts.ts';

const USUAL_SHARES = [0.25, 0.5, 1, 1.5];
const MOST_POSITIONS = 60;
/** Curves are cut off at this multiple of the factor, or of the one required. */
const RUNAWAY = 4;

interface Placing {
  readonly x: number;
  readonly strength: number;
  readonly upslope: number;
  readonly downslope: number;
  readonly least: number;
  /** Weighted by the length of surface under each part. */
  readonly mean: number;
}

/** F with one more work at each side in turn, for an engine that holds a mass divided by its works. */
export function positionResults(engine: SliceEngine | undefined): ResultPart {
  if (!engine) {
    const text =
      'F cannot be charted against a work’s position, since the critical surface has no solution by force equilibrium.';
    return { messages: [warning('no-position-chart', text)] };
  }
  const { slices, options, combination, solution } = engine;
  const { sides } = engine.solver.findForces();
  const parts = new MassParts(slices, sides, solution.equilibriumFactor, engine.probe);
  const thrust = Math.max(...sides.normal.subarray(0, slices.count), 0.05 * slices.totalWeight);
  const given = options.works?.strengths?.map(([force]) => Math.abs(force!));
  const strengths = given?.length
    ? given
    : USUAL_SHARES.map((share) => Number((share * thrust).toPrecision(2)));
  const placings = strengths.map((strength) => placingsOf(engine, parts, strength));

  const marks = [1, combination.requiredFactor ?? options.works?.target].filter((mark) => mark !== undefined);
  const highest = RUNAWAY * Math.max(solution.factor, ...marks);
  const ends = [slices.x[0]!, slices.x[slices.count]!]
    .map((x) => rounded(engine.section.compiled.frame.worldX(x)))
    .sort((a, b) => a - b);
  const chart = (key: 'least' | 'mean', title: string): ChartFigure => ({
    kind: 'chart',
    id: `position-${key}`,
    title: `${title} against a work’s position, by ${METHOD_NAMES[options.method]}`,
    x: { title: 'Position of the work, x', quantity: 'length' },
    y: { title: 'Factor of safety', quantity: 'ratio' },
    series: [
      ...placings.map((curve, index): Series => ({
        title: 'R = ',
        titleValue: { value: strengths[index]!, quantity: 'forcePerLength' },
        style: 'line',
        points: curve
          .filter((placing) => placing[key] < highest)
          .map((placing): Point => [rounded(placing.x), rounded(placing[key])]),
      })),
      ...[...new Set(marks)].map((mark): Series => ({
        title: mark === 1 ? 'F = 1' : 'Required',
        style: 'dashed',
        points: ends.map((x) => [x, mark]),
      })),
    ].filter(({ points }) => points.length > 0),
  });
  const table = tabulate<Placing>('positions', 'F against a work’s position and strength', placings.flat(), [
    numberColumn('strength', 'Resistance', 'forcePerLength', 0, ({ strength }) => strength),
    numberColumn('x', 'x', 'length', 2, ({ x }) => x),
    numberColumn('upslope', 'F upslope', 'ratio', 3, ({ upslope }) => upslope),
    numberColumn('downslope', 'F downslope', 'ratio', 3, ({ downslope }) => downslope),
    numberColumn('least', 'Least F', 'ratio', 3, ({ least }) => least),
    numberColumn('mean', 'Mean F', 'ratio', 3, ({ mean }) => mean),
  ]);
  return { tables: [table], figures: [chart('least', 'Least F'), chart('mean', 'Mean F')] };
}

function placingsOf(
  { slices, works, options, section, combination }: SliceEngine,
  parts: MassParts,
  strength: number,
): Placing[] {
  const { count, x, width, slope } = slices;
  const existing = works?.dividers() ?? [];
  const lengths = [0];
  for (let i = 0; i < count; i++) lengths.push(lengths[i]! + width[i]! * Math.hypot(1, slope[i]!));
  const placings: Placing[] = [];
  for (let side = 1; side < count; side += Math.ceil(count / MOST_POSITIONS)) {
    if (existing.some(({ front, back }) => side >= front && side <= back)) continue;
    const added = { front: side, back: side, resistance: strength / combination.effectFactor };
    const dividers = [...existing, added].sort((a, b) => b.back - a.back);
    const divisions = parts.divide(dividers, options.works?.target);
    const { factorUpslope: upslope, factorDownslope: downslope } = divisions[dividers.indexOf(added)]!;
    const share = lengths[side]! / lengths[count]!;
    const mean = share * downslope + (1 - share) * upslope;
    placings.push({
      x: section.compiled.frame.worldX(x[side]!),
      strength,
      upslope,
      downslope,
      least: leastFactor(divisions),
      mean,
    });
  }
  return placings.sort((a, b) => a.x - b.x);
}
