import { type ColumnOf, numberColumn, type Table, tabulate, textColumn } from '@berm/analysis';
import type { EmbeddedAnalysis } from '../analyse-embedded.ts';
import { mobilised } from '../checks/passive.ts';
import { rowsOf } from '../checks/rows.ts';
import type { SidePressures } from '../ground/side-pressures.ts';
import { depthOf } from '../sections/envelope.ts';
import type { LimitSolution } from '../solve/limit-equilibrium.ts';
import type { StandingStep, Step } from '../solve/response.ts';
import { forceOf, greatest, titleOf } from '../solve/solved-wall.ts';
import { describeStage } from '../stages/describe-stage.ts';
import type { StageState } from '../stages/stage-states.ts';
import { envelopeTable } from './depth-tables.ts';
import { governingStep, shownRuns, shownSteps } from './shown-steps.ts';

/** From the stages and their pressures to the forces in the wall. */
export function stageTables(analysis: EmbeddedAnalysis): Table[] {
  const step = governingStep(analysis);
  return [
    ...(analysis.solutions ? [] : [stageList(analysis)]),
    coefficientTable(analysis),
    ...(analysis.solutions ? [limitTable(analysis.solutions)] : []),
    summaryTable(analysis),
    ...(step ? [resultantTable(analysis, step)] : []),
    ...(step && !analysis.collapse ? [envelopeTable(analysis)] : []),
  ];
}

function stageList({ states, input: { options }, loader: { site } }: EmbeddedAnalysis): Table {
  return tabulate<StageState>('stages', 'Stages', states, [
    numberColumn('stage', 'Stage', 'count', 0, ({ number }) => number),
    textColumn('work', 'Work', ({ stage }) => describeStage(stage, options)),
    numberColumn('floor', 'Ground in front', 'length', 2, (state) => -site.front(state).surface[0]![1]),
    numberColumn(
      'waterInFront',
      'Water in front',
      'length',
      2,
      (state) => -site.front(state).column.waterLevel,
    ),
    numberColumn(
      'waterBehind',
      'Water behind',
      'length',
      2,
      (state) => -site.behind(state).column.waterLevel,
    ),
  ]);
}

function coefficientTable(analysis: EmbeddedAnalysis): Table {
  const seen = new Set<string>();
  const rows = shownRuns(analysis).flatMap((run) => {
    const { loads } = analysis.steps.findLast((step) => step.run === run)!;
    const { materials, kh, kv, design } = run.combination;
    const key = [materials.friction, materials.cohesion, materials.undrained, kh, kv].join();
    if (seen.has(key)) return [];
    seen.add(key);
    const ofSide = ({
      side,
      layers,
      coefficients,
    }: SidePressures): {
      design: string;
      side: string;
      layer: (typeof layers)[number];
      found: (typeof coefficients)[number];
    }[] =>
      layers.flatMap((layer, index) =>
        -layer.top < analysis.length ? { design, side: side.name, layer, found: coefficients[index]! } : [],
      );
    return [...ofSide(loads.behind), ...ofSide(loads.front)];
  });
  return tabulate<(typeof rows)[number]>(
    'coefficients',
    'Design soils and level coefficients, at the end',
    rows,
    [
      textColumn('design', 'Factors', ({ design }) => design),
      textColumn('side', 'Side', ({ side }) => (side === 'behind' ? 'Behind' : 'In front')),
      textColumn('soil', 'Soil', ({ layer }) => ({ entity: ['materials', layer.material] })),
      numberColumn('top', 'From', 'length', 2, ({ layer }) => -layer.top),
      numberColumn('stress', 'σv there', 'pressure', 1, ({ layer }) => layer.stress[0]),
      numberColumn('friction', 'φ', 'angle', 1, ({ layer }) => layer.friction),
      numberColumn('cohesion', 'c', 'pressure', 1, ({ layer }) => layer.cohesion),
      numberColumn('wallFriction', 'δ', 'angle', 1, ({ side, layer }) =>
        side === 'behind' ? layer.activeFriction : layer.passiveFriction,
      ),
      numberColumn('active', 'Kah', 'ratio', 3, ({ found }) => found.active),
      numberColumn('atRest', 'K0', 'ratio', 3, ({ layer }) => layer.atRest),
      numberColumn('passive', 'Kph', 'ratio', 3, ({ found }) => found.passive),
    ],
  );
}

function limitTable(solutions: readonly LimitSolution[]): Table {
  const shown = solutions.filter(({ run }) => run.purpose !== 'service');
  return tabulate<LimitSolution>('limit-equilibrium', 'Limit equilibrium', shown, [
    textColumn('combination', 'Combination', ({ run }) => run.combination.title),
    numberColumn('floor', 'Floor', 'length', 2, ({ loads }) => loads.floor),
    numberColumn('turning', 'Net pressure turns', 'length', 3, ({ turning }) => turning),
    numberColumn('embedment', 'd0', 'length', 3, ({ toe, loads }) => toe - loads.floor),
    numberColumn('reversal', 'Reversed over', 'length', 3, ({ reversal }) => reversal?.length),
    numberColumn(
      'support',
      'Support',
      'forcePerLength',
      1,
      ({ support, run }) => run.factor * support || undefined,
    ),
    numberColumn(
      'toeForce',
      'Toe force',
      'forcePerLength',
      1,
      ({ toeForce, run }) => run.factor * toeForce || undefined,
    ),
    numberColumn('neededLength', 'Length needed', 'length', 3, ({ neededLength }) => neededLength),
  ]);
}

function summaryTable(analysis: EmbeddedAnalysis): Table {
  const { mesh, solutions } = analysis;
  const of = (
    id: string,
    title: string,
    quantity: Parameters<typeof numberColumn>[2],
    decimals: number,
    read: (step: StandingStep) => number | undefined,
  ): ColumnOf<Step> =>
    numberColumn<Step>(
      id,
      title,
      quantity,
      decimals,
      (step) => step.response && read({ ...step, response: step.response }),
    );
  const peak = ({ response: { moment }, run }: StandingStep, sign: number): number =>
    run.factor * moment.reduce((most, value) => Math.max(most, sign * value), 0);
  const depthOfPeak = ({ response: { moment } }: StandingStep, size = greatest(moment)): number =>
    depthOf(
      mesh,
      moment.findIndex((value) => Math.abs(value) === size),
    );
  const yielded = ({ response: { front }, loads }: StandingStep): number =>
    forceOf(
      mesh,
      front.pressure.map((pressure, half) =>
        Number(front.most[half]! > 0 && pressure >= (1 - 1e-6) * front.most[half]!),
      ),
    ) /
    (analysis.length - loads.floor);
  return tabulate<Step>(
    'stage-results',
    solutions ? 'Design forces' : 'Design forces and movements by stage',
    shownSteps(analysis),
    [
      textColumn('combination', 'Combination', ({ run }) => run.combination.title),
      numberColumn('stage', 'Stage', 'count', 0, ({ state }) => (solutions ? undefined : state.number)),
      textColumn('collapse', 'Result', ({ response }) => (response ? null : 'Collapses')),
      of('spanMoment', 'M, span', 'momentPerLength', 1, (step) => peak(step, -1)),
      of('backMoment', 'M, back', 'momentPerLength', 1, (step) => peak(step, 1)),
      of('peakDepth', 'Peak at', 'length', 2, (step) => depthOfPeak(step)),
      of('shear', 'V', 'forcePerLength', 1, ({ response, run }) => run.factor * greatest(response.shear)),
      of('headDeflection', 'u, head', 'displacement', 4, ({ response }) => response.displacement?.[0]),
      of(
        'deflection',
        'u, most',
        'displacement',
        4,
        ({ response: { displacement } }) => displacement && greatest(displacement),
      ),
      of('mobilised', 'Passive in use', 'utilisation', 3, (step) =>
        solutions ? undefined : mobilised(analysis, step),
      ),
      of('yielded', 'Toe yielded', 'utilisation', 3, (step) => (solutions ? undefined : yielded(step))),
    ],
  );
}

/** They sum to nothing, and so do their moments. */
function resultantTable(analysis: EmbeddedAnalysis, step: StandingStep): Table {
  const { mesh, solutions, steps } = analysis;
  const {
    response,
    loads,
    run: { factor },
  } = step;
  const spread = (title: string, pressures: Float64Array, sign = 1): [string, number, number] => [
    title,
    sign * forceOf(mesh, pressures),
    sign *
      forceOf(
        mesh,
        pressures.map((pressure, half) => pressure * (solutions ? mesh.middleOf(half) : depthOf(mesh, half))),
      ),
  ];
  const solution = solutions?.[steps.indexOf(step)];
  const forces: [title: string, force: number, moment: number][] = [
    spread('Soil behind', response.behind.pressure),
    spread('Soil in front', response.front.pressure, -1),
    spread('Water, net', response.water),
    spread('Pressures on the wall', response.applied),
    ...loads.points.map(({ outward, depth, moment }): [string, number, number] => [
      'Load on the wall',
      outward,
      outward * depth - moment,
    ]),
    ...rowsOf(analysis).map(({ id, title, support }): [string, number, number] => {
      const force = response.reactions.get(id) ?? 0;
      return [title, -force, -force * support.depth - (response.couples?.get(id) ?? 0)];
    }),
    ['Toe force', solution?.toeForce ?? 0, solution ? solution.toeForce * solution.toe : 0],
  ];
  const rows = forces.filter(([, force, moment]) => Math.abs(force) + Math.abs(moment) > 1e-6);
  const total = (column: 1 | 2): number => rows.reduce((sum, row) => sum + row[column], 0);
  return tabulate<(typeof rows)[number]>(
    'resultants',
    `Design resultants towards the excavation: ${titleOf(analysis, step)}`,
    [...rows, ['Sum', total(1), total(2)]],
    [
      textColumn('force', 'Force', ([title]) => title),
      numberColumn('value', 'Level force', 'forcePerLength', 1, ([, force]) => factor * force),
      numberColumn('depth', 'Depth', 'length', 2, ([, force, moment], index) =>
        index < rows.length ? moment / force : undefined,
      ),
      numberColumn(
        'moment',
        'Moment about the head',
        'momentPerLength',
        1,
        ([, , moment]) => factor * moment,
      ),
    ],
  );
}
