import { numberColumn, type Table, tabulate, textColumn, utilisationOf } from '@berm/analysis';
import { basePressure } from '@berm/ground';
import type { WallAnalysis } from '../analyse-wall.ts';
import type { JointTrial } from '../checks/joints.ts';
import { governingTrials, type Trial } from '../checks/trial.ts';
import type { Action } from '../forces/actions.ts';
import { factorIn } from '../forces/arrangements.ts';
import type { DesignCase } from '../forces/loaded-wall.ts';
import { momentsOf } from '../forces/resultant.ts';

/** The checks whose governing case has its forces set out, and that have a column in the table of cases. */
const ON_THE_GROUND: Readonly<Record<string, string>> = {
  sliding: 'Sliding',
  'sliding-under-key': 'Sliding under the key',
  overturning: 'Overturning',
  bearing: 'Bearing',
  'bearing-undrained': 'Undrained bearing',
  'pile-compression': 'Pile bearing',
  'pile-lateral': 'Pile side resistance',
};

/** One table for each case that governs a check on the ground. Its columns add up to its last row. */
export function forceTables({ trials, input, loaded }: WallAnalysis, shown: DesignCase): Table[] {
  const governed = new Map<DesignCase, string[]>([[shown, []]]);
  for (const { id, designCase } of governingTrials(trials))
    if (designCase && id in ON_THE_GROUND)
      governed.set(designCase, [...(governed.get(designCase) ?? []), ON_THE_GROUND[id]!.toLowerCase()]);

  const { toe } = loaded.geometry;
  return [...governed].map(([{ actions, arrangement, resultant, title }, checks], index) => {
    const design =
      (part: (action: Action) => number, total: number) =>
      (action: Action | undefined): number | undefined =>
        action ? factorIn(arrangement, action) * part(action) || undefined : total;
    const moments = (action: Action): ReturnType<typeof momentsOf> =>
      momentsOf(action, toe, input.options.foundation.overturning);
    const name = checks.length > 0 ? `Forces for ${checks.join(' and ')}` : 'Forces';
    return tabulate<Action | undefined>(
      index === 0 ? 'forces' : `forces-${index + 1}`,
      name,
      [...actions, undefined],
      [
        textColumn('action', 'Action', (action) => action?.title ?? `Total: ${title}`),
        numberColumn('outward', 'H', 'forcePerLength', 1, (action) => action?.outward || undefined),
        numberColumn('downward', 'V', 'forcePerLength', 1, (action) => action?.downward || undefined),
        numberColumn('x', 'x from the toe', 'length', 3, (action) =>
          action?.downward ? action.x - toe[0] : undefined,
        ),
        numberColumn('y', 'y above it', 'length', 3, (action) =>
          action?.outward ? action.y - toe[1] : undefined,
        ),
        numberColumn('couple', 'M', 'momentPerLength', 1, (action) => action?.couple || undefined),
        numberColumn('factor', 'Factor', 'ratio', 2, (action) => action && factorIn(arrangement, action)),
        numberColumn(
          'designOutward',
          'Hd',
          'forcePerLength',
          1,
          design((action) => action.outward, resultant.outward),
        ),
        numberColumn(
          'designDownward',
          'Vd',
          'forcePerLength',
          1,
          design((action) => action.downward, resultant.downward),
        ),
        numberColumn(
          'stabilising',
          'Mstb',
          'momentPerLength',
          1,
          design((action) => moments(action).stabilising, resultant.stabilising),
        ),
        numberColumn(
          'overturning',
          'Mdst',
          'momentPerLength',
          1,
          design((action) => moments(action).overturning, resultant.overturning),
        ),
      ],
    );
  });
}

/** The resultant and the utilisations in every case, and the worst on each joint. */
export function caseTables({ trials, loaded, piles, joints }: WallAnalysis): Table[] {
  const { stability, overturning, piles: forPiles, service } = loaded.combinations;
  const byTitle = new Map(
    [
      ...(piles ? loaded.cases(stability) : loaded.bearingCases(stability)),
      ...(piles ? loaded.bearingCases(forPiles) : loaded.cases(overturning)),
      ...loaded.bearingCases(service),
    ].map((each) => [keyOf(each), each]),
  );
  const worst = governingTrials(trials);
  const byCase = new Map<string, Trial[]>();
  for (const trial of trials) {
    const key = trial.designCase && trial.id in ON_THE_GROUND ? keyOf(trial.designCase) : undefined;
    if (key !== undefined) byCase.set(key, [...(byCase.get(key) ?? []), trial]);
  }
  const trialsIn = (designCase: DesignCase): Trial[] => byCase.get(keyOf(designCase)) ?? [];
  const pressureIn = ({
    resultant: { normal, eccentricity, width },
  }: DesignCase): ReturnType<typeof basePressure> =>
    piles || eccentricity === undefined ? undefined : basePressure(normal, eccentricity, width);
  const verdictOn = (designCase: DesignCase): string | null => {
    const own = trialsIn(designCase);
    if (own.length === 0) return null;
    const governs = own
      .filter((trial) => worst.includes(trial))
      .map(({ id }) => ON_THE_GROUND[id]!.toLowerCase());
    return (
      (own.every(({ effect, resistance }) => effect <= resistance) ? 'Passes' : 'Fails') +
      (governs.length > 0 ? `; governs ${governs.join(', ')}` : '')
    );
  };

  const cases = tabulate<DesignCase>(
    'combinations',
    'Combinations and their utilisations',
    [...byTitle.values()],
    [
      textColumn('combination', 'Combination', ({ title }) => title),
      numberColumn('normal', 'N', 'forcePerLength', 1, ({ resultant }) => resultant.normal),
      numberColumn('shear', 'T', 'forcePerLength', 1, ({ resultant }) => resultant.shear),
      numberColumn('eccentricity', 'e', 'length', 3, ({ resultant }) => resultant.eccentricity),
      numberColumn('toePressure', 'At the toe', 'pressure', 1, (designCase) => pressureIn(designCase)?.atToe),
      numberColumn(
        'heelPressure',
        'At the heel',
        'pressure',
        1,
        (designCase) => pressureIn(designCase)?.atHeel,
      ),
      ...Object.entries(ON_THE_GROUND).map(([id, title]) =>
        numberColumn<DesignCase>(id, title, 'utilisation', 3, (designCase) => {
          const trial = trialsIn(designCase).find((each) => each.id === id);
          return trial && utilisationOf(trial);
        }),
      ),
      textColumn('verdict', 'Verdict', verdictOn),
    ],
  );
  return joints.length > 0 ? [cases, jointTable(joints)] : [cases];
}

/** Codes that give one combination to several checks make it once for each. */
function keyOf({ title, resultant }: DesignCase): string {
  return `${title} ${resultant.normal} ${resultant.overturning}`;
}

function jointTable(trials: readonly JointTrial[]): Table {
  const depths = [...new Set(trials.map(({ depth }) => depth))];
  const worst = (depth: number, id: string): JointTrial | undefined =>
    governingTrials(trials.filter((trial) => trial.depth === depth && trial.id === id))[0] as
      JointTrial | undefined;
  const crushed = (depth: number): JointTrial['resultant'] => worst(depth, 'joint-crushing')!.resultant;
  const stress = ({ normal, width, eccentricity = Infinity }: JointTrial['resultant']): number | undefined =>
    width > 2 * Math.abs(eccentricity) ? normal / (width - 2 * Math.abs(eccentricity)) : undefined;
  return tabulate<number>('joints', 'Joints, with the forces that govern crushing', depths, [
    numberColumn('depth', 'Depth', 'length', 2, (depth) => depth),
    numberColumn('width', 'B', 'length', 2, (depth) => crushed(depth).width),
    numberColumn('normal', 'N', 'forcePerLength', 1, (depth) => crushed(depth).normal),
    numberColumn('shear', 'T', 'forcePerLength', 1, (depth) => crushed(depth).shear),
    numberColumn('eccentricity', 'e', 'length', 3, (depth) => crushed(depth).eccentricity),
    numberColumn('stress', 'N/(B − 2e)', 'pressure', 1, (depth) => stress(crushed(depth))),
    numberColumn(
      'slidingFactor',
      'R/E in sliding',
      'ratio',
      3,
      (depth) => worst(depth, 'joint-sliding')?.ratio,
    ),
    numberColumn(
      'overturningFactor',
      'R/E in overturning',
      'ratio',
      3,
      (depth) => worst(depth, 'joint-overturning')?.ratio,
    ),
    numberColumn('tension', 'No tension', 'utilisation', 3, (depth) =>
      utilisationOf(worst(depth, 'joint-tension') ?? { effect: NaN, resistance: 1 }),
    ),
  ]);
}
