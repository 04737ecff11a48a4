import { numberColumn, type Table, tabulate, textColumn } from '@berm/analysis';
import { ordinateAt } from '@berm/ground';
import type { CulvertAnalysis } from '../analyse-culvert.ts';
import { footingLoad } from '../checks/footing-load.ts';
import { peakPressure } from '../checks/ground-checks.ts';
import { soilStateOf } from '../loads/arrangement.ts';
import type { Tally } from '../loads/culvert-actions.ts';
import type { CulvertCombination } from '../loads/culvert-combinations.ts';
import type { SolvedCase } from '../solve/solve-cases.ts';

/** The matrix of combinations by load cases. Each factor is γ ψ, where the action harms. */
export function combinationTable({ combinations, cases, input }: CulvertAnalysis): Table {
  const counts = new Map<number, number>();
  for (const { number } of cases) counts.set(number, (counts.get(number) ?? 0) + 1);
  return tabulate<CulvertCombination>('combinations', 'Combinations', combinations.list, [
    numberColumn('number', 'No.', 'count', 0, ({ number }) => number),
    textColumn('combination', 'Combination', ({ combination }) => combination.title),
    textColumn('purpose', 'Checks', ({ purposes }) => purposes.join(', ')),
    numberColumn(
      'high',
      'γG, high',
      'ratio',
      2,
      ({ combination }) => combination.structuralActions.roles.structure.unfavourable,
    ),
    numberColumn(
      'low',
      'γG, low',
      'ratio',
      2,
      ({ combination }) => combination.structuralActions.roles.structure.favourable,
    ),
    ...Object.keys(input.loadCases)
      .sort()
      .map((id, index) =>
        numberColumn<CulvertCombination>(
          `case-${index}`,
          `"${id}"`,
          'ratio',
          2,
          ({ combination }) => combination.structuralActions.loadCases[id]!.unfavourable,
        ),
      ),
    numberColumn('kh', 'kh', 'ratio', 3, ({ combination }) => combination.kh || undefined),
    numberColumn('kv', 'kv', 'ratio', 3, ({ combination }) => combination.kv || undefined),
    numberColumn('cases', 'Cases solved', 'count', 0, ({ number }) => counts.get(number) ?? 0),
  ]);
}

/** The soil's own pressure beside each wall, before its factor. */
export function pressureTable({ input, site, actions }: CulvertAnalysis, shown: SolvedCase): Table[] {
  const states = [true, false].map((isSqueezed) =>
    soilStateOf(input, shown.combination, { ...shown.arrangement, isSqueezed }),
  );
  const rows = states.slice(0, states[0]!.pressure === states[1]!.pressure ? 1 : 2).flatMap((state) =>
    site.sides.flatMap((side) => {
      const found = actions.earth.onSide(side, state);
      return (found?.pressures.strata ?? []).map((each) => ({
        ...each,
        side,
        state,
        diagram: found!.diagram,
      }));
    }),
  );
  if (rows.length === 0) return [];
  const level = input.options.at[1];
  type Row = (typeof rows)[number];
  return [
    tabulate<Row>(
      'earth-pressure',
      `Earth pressure over and above the water, with the strengths of ${shown.combination.design}`,
      rows,
      [
        textColumn(
          'side',
          'Side',
          ({ side, state }) =>
            `${side.name === 'left' ? 'Left' : 'Right'}, ${state.pressure.replace('-', ' ')}`,
        ),
        textColumn('soil', 'Soil', ({ stratum }) => ({ entity: ['materials', stratum.material] })),
        numberColumn('top', 'Top', 'length', 2, ({ stratum }) => level + stratum.top),
        numberColumn('bottom', 'Bottom', 'length', 2, ({ stratum }) => level + stratum.bottom),
        numberColumn('friction', 'φd', 'angle', 1, ({ stratum }) => stratum.friction),
        numberColumn('wallFriction', 'δ', 'angle', 1, ({ angles }) => angles.wallFriction),
        numberColumn('coefficient', 'K', 'ratio', 4, ({ coefficient }) => coefficient),
        numberColumn('atTop', 'σh, top', 'pressure', 1, ({ diagram, stratum }) =>
          ordinateAt(diagram, stratum.top, 'below'),
        ),
        numberColumn('atBottom', 'σh, bottom', 'pressure', 1, ({ diagram, stratum }) =>
          ordinateAt(diagram, stratum.bottom, 'above'),
        ),
      ],
    ),
  ];
}

/** The factored loads of some cases, and what they do to the ground. */
export function caseTables(analysis: CulvertAnalysis, listed: readonly SolvedCase[]): Table[] {
  const { frame, geometry, onGround, solved } = analysis;
  const rows = solved.filter((each) => listed.includes(each));
  const which =
    rows.length < solved.length
      ? `${rows.length} of the ${solved.length} cases, with those that govern`
      : 'each case';
  const total =
    (tally: Tally, axis: 0 | 1, sign: number) =>
    ({ terms }: SolvedCase): number | undefined => {
      const own = [...terms].filter(([action]) => action.tally === tally);
      return own.length === 0
        ? undefined
        : sign * own.reduce((sum, [{ force }, factor]) => sum + factor * force[axis], 0);
    };
  const named = textColumn<SolvedCase>('case', 'Case', ({ number, title }) => `${number}. ${title}`);
  const loads = tabulate<SolvedCase>('loads', `Design loads in ${which}`, rows, [
    named,
    numberColumn('weight', 'Own weight', 'forcePerLength', 1, total('weight', 1, -1)),
    numberColumn('roof', 'Soil and loads above', 'forcePerLength', 1, total('roof', 1, -1)),
    numberColumn('left', 'Left thrust', 'forcePerLength', 1, total('left', 0, 1)),
    numberColumn('right', 'Right thrust', 'forcePerLength', 1, total('right', 0, -1)),
    numberColumn('increment', 'Seismic thrust', 'forcePerLength', 1, total('increment', 0, 1)),
    numberColumn('uplift', 'Net uplift', 'forcePerLength', 1, total('water', 1, 1)),
    numberColumn('downward', 'All, downward', 'forcePerLength', 1, ({ applied }) => -applied[1]),
    numberColumn('horizontal', 'All, towards +x', 'forcePerLength', 1, ({ applied }) => applied[0]),
  ]);
  if (frame.soil.every(({ side }) => side)) return [loads];

  const footings = rows.flatMap((each) =>
    geometry.footings.map((footing, index) => ({
      each,
      footing,
      ...footingLoad(frame, footing, index, each),
    })),
  );
  type Row = (typeof footings)[number];
  const trialsOf = new Map(rows.map((each) => [each, onGround.filter((trial) => trial.solved === each)]));
  const ratio =
    (id: string) =>
    ({ each, footing }: Row): number =>
      Math.min(
        ...trialsOf
          .get(each)!
          .map((trial) =>
            trial.id.startsWith(id) && trial.title.endsWith(footing.title)
              ? (trial.ratio ?? Infinity)
              : Infinity,
          ),
      );
  return [
    loads,
    tabulate<Row>('ground', `On the ground in ${which}`, footings, [
      textColumn('case', 'Case', ({ each, footing }, index) =>
        [named.cell(each, index) as string, footing.title].filter(Boolean).join(': '),
      ),
      numberColumn('normal', 'N', 'forcePerLength', 1, ({ normal }) => normal),
      numberColumn('shear', 'H', 'forcePerLength', 1, ({ shear }) => shear),
      numberColumn('eccentricity', 'e', 'length', 3, ({ eccentricity }) => eccentricity),
      numberColumn('pressed', 'Pressed', 'utilisation', 2, ({ pressed }) => pressed),
      numberColumn('peak', 'Peak pressure', 'pressure', 1, ({ each }) => peakPressure(analysis, each)),
      numberColumn('bearing', 'Fb', 'ratio', 2, ratio('bearing')),
      numberColumn('sliding', 'Fs', 'ratio', 2, ratio('sliding')),
      numberColumn('overturning', 'Fo', 'ratio', 2, ratio('overturning')),
    ]),
  ];
}
