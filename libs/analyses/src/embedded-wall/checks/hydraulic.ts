import { given, type Verdict, type WorkingInput } from '@berm/analysis';
import { type Combination, heaveCheck, pipingCheck } from '@berm/codes';
import { strataBetween, totalStress } from '@berm/ground';
import { ratioOf, type Trial } from '../../retaining-wall/checks/trial.ts';
import type { Side } from '../ground/embedded-site.ts';
import type { FlowNet } from '../ground/flow-nets.ts';
import { seepageRound } from '../ground/seepage.ts';
import { type SolvedWall, trialIn } from '../solve/solved-wall.ts';
import { hasGaps } from '../wall-elements.ts';
import { floorHeave, LEAST_HEAD, upliftTrials } from './floor.ts';

export interface HydraulicTrial extends Trial {
  readonly stage: number;
  /** It is shown beside the form that the code asks for, and is no check. */
  readonly isAside?: boolean;
}

/** Piping, heave and uplift in front of the wall, in every stage. A berm holds down only the ground under it, so it is left out. */
export function hydraulicTrials(wall: SolvedWall): HydraulicTrial[] {
  return hydraulicRows(wall).filter(({ isAside }) => !isAside);
}

export function hydraulicRows(wall: SolvedWall): HydraulicTrial[] {
  const { site, nets } = wall.loader;
  const seen = new Set<string>();
  const ofWater = wall.states.flatMap((state) => {
    const [behind, front] = [site.behind(state), site.front({ ...state, berm: undefined })];
    const key = `${behind.key} ${front.key}`;
    if (seen.has(key)) return [];
    seen.add(key);
    const flowsRound = wall.input.options.water.flow !== 'sealed' && !hasGaps(wall.segments);
    const net = flowsRound ? nets?.between(behind, front) : undefined;
    const trials = [
      ...(flowsRound ? flow(wall, behind, front, net) : []),
      ...upliftTrials(wall, behind.column, front.column, net),
    ];
    return trials.map(({ combination, ...trial }) => ({
      ...trial,
      stage: state.number,
      clause: combination.clause || undefined,
      caseTitle: wall.solutions ? combination.title : `${combination.title}, stage ${state.number}`,
    }));
  });
  const ofClay = wall.steps.flatMap((step) => {
    const verdict = step.run.purpose === 'ultimate' && !step.isShaken ? floorHeave(wall, step) : undefined;
    return verdict
      ? {
          ...trialIn(wall, step, 'floor-heave', 'Heave of the clay floor', verdict),
          stage: step.state.number,
        }
      : [];
  });
  return [...ofWater, ...ofClay];
}

export type WaterTrial = Omit<HydraulicTrial, 'stage'> & { readonly combination: Combination };

/** With a flow net, piping takes its exit gradient, and heave the mean head under a block half as wide as it is deep. */
function flow(wall: SolvedWall, behind: Side, { column }: Side, net: FlowNet | undefined): WaterTrial[] {
  const { input, runs, length } = wall;
  const seepage = seepageRound(behind.column, column, -length, input.ground);
  if (!net && (!seepage || seepage.head <= 0)) return [];
  const { waterLevel, waterUnitWeight } = column;
  const comparesTotals = runs.code?.kind === 'eurocode-7' || runs.code?.kind === 'ntc-2008';
  const wet = strataBetween(column, waterLevel, -length).filter(({ isSubmerged }) => isSubmerged);
  let excess = 0;
  const inStrata = wet.flatMap(({ material, top, bottom, behaviour, buoyantWeight }) => {
    const gradient = seepage?.gradientIn(material) ?? 0;
    excess += gradient * (top - bottom);
    const head = net ? net.meanHeadUnder(bottom, (column.strata[0]!.top - bottom) / 2) - waterLevel : excess;
    if (behaviour === 'rock' || (net && head < LEAST_HEAD)) return [];
    const [total, still] = [totalStress(column, bottom), waterUnitWeight * (waterLevel - bottom)];
    const lifted = (
      combination: Combination,
      pore: number,
      stress: number,
      formula: string,
    ): Verdict & { ratio?: number } => ({
      ...heaveCheck(combination, pore, Math.max(0, stress)),
      quantity: 'pressure',
      ratio: ratioOf(stress, pore),
      working: () => ({
        formula,
        inputs: [
          given('z', 'Depth below the head', -bottom, 'length'),
          given('h', 'Excess head there', head, 'length'),
          given('u0', 'Pore pressure with no flow', still, 'pressure'),
          given('σv', 'Total vertical stress', total, 'pressure'),
        ],
      }),
    });
    return runs.piping.flatMap((combination): WaterTrial[] => {
      const lifting = waterUnitWeight * head;
      const upward = { gradient, at: 'mean', buoyantUnitWeight: buoyantWeight!, waterUnitWeight } as const;
      const path = seepage && [
        given('ΔH', 'Difference in head', seepage.head, 'length'),
        given('L', 'Length of the path round the toe', seepage.behind + seepage.front, 'length'),
      ];
      return [
        ...(behaviour === 'drained' && !net ? [piping(combination, upward, path!)] : []),
        {
          combination,
          id: 'heave',
          title: 'Heave',
          ...lifted(combination, lifting, total - still, 'γdst γw h ≤ γstb (σv − u0) / γR'),
        },
        {
          combination,
          id: 'heave-total',
          title: 'Heave, in total stresses',
          isAside: !comparesTotals,
          ...lifted(combination, still + lifting, total, 'γdst (u0 + γw h) ≤ γstb σv / γR'),
        },
      ];
    });
  });

  const exit = net?.exit;
  if (!exit) return inStrata;
  const upward = {
    gradient: exit.gradient,
    at: 'exit',
    buoyantUnitWeight: exit.critical * waterUnitWeight,
    waterUnitWeight,
  } as const;
  const place = [given('x', 'Distance from the wall, in the flow net', -exit.at[0], 'length')];
  return [...runs.piping.map((combination) => piping(combination, upward, place)), ...inStrata];
}

function piping(
  combination: Combination,
  upward: Parameters<typeof pipingCheck>[1],
  inputs: WorkingInput[],
): WaterTrial {
  const checked = pipingCheck(combination, upward);
  return {
    ...checked,
    combination,
    id: 'piping',
    title: 'Piping',
    quantity: 'ratio',
    ratio: ratioOf(checked.criticalGradient, upward.gradient),
    working: () => ({
      formula: 'γdst i ≤ γstb ic / γR',
      inputs: [
        ...inputs,
        given('i', 'Upward gradient', upward.gradient, 'ratio'),
        given('ic', 'Critical gradient, γ′/γw', checked.criticalGradient, 'ratio'),
      ],
    }),
  };
}
