import { given, type Verdict } from '@berm/analysis';
import { type Combination, heaveCheck, pipingCheck } from '@berm/codes';
import { strataBetween, totalStress } from '@berm/ground';
import { ratioOf, type Trial } from '../../retaining-wall/checks/trial.ts';
import type { Side } from '../ground/embedded-site.ts';
import { seepageRound } from '../ground/seepage.ts';
import { type SolvedWall, trialIn } from '../solve/solved-wall.ts';
import { hasGaps } from '../wall-elements.ts';
import { floorHeave, upliftTrials } from './floor.ts';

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
  const { site } = wall.loader;
  const seen = new Set<string>();
  const ofWater = wall.states.flatMap((state) => {
    const [behind, front] = [site.behind(state), site.front({ ...state, berm: undefined })];
    const key = `${behind.key} ${front.key}`;
    if (seen.has(key)) return [];
    seen.add(key);
    const flowsRound = wall.input.options.water.flow !== 'sealed' && !hasGaps(wall.segments);
    const trials = [
      ...(flowsRound ? flow(wall, behind, front) : []),
      ...upliftTrials(wall, behind.column, front.column),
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

function flow({ input: { ground }, runs, length }: SolvedWall, behind: Side, { column }: Side): WaterTrial[] {
  const seepage = seepageRound(behind.column, column, -length, ground);
  if (!seepage || seepage.head <= 0) return [];
  const { waterLevel, waterUnitWeight } = column;
  const comparesTotals = runs.code?.kind === 'eurocode-7' || runs.code?.kind === 'ntc-2008';
  const wet = strataBetween(column, waterLevel, -length).filter(({ isSubmerged }) => isSubmerged);
  let excess = 0;
  return wet.flatMap(({ material, top, bottom, behaviour, buoyantWeight }) => {
    const gradient = seepage.gradientIn(material);
    const head = (excess += gradient * (top - bottom));
    if (behaviour === 'rock') return [];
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
      const piping = pipingCheck(combination, {
        gradient,
        at: 'mean',
        buoyantUnitWeight: buoyantWeight!,
        waterUnitWeight,
      });
      const boils: WaterTrial = {
        ...piping,
        combination,
        id: 'piping',
        title: 'Piping',
        quantity: 'ratio',
        ratio: ratioOf(piping.criticalGradient, gradient),
        working: () => ({
          formula: 'γdst i ≤ γstb ic / γR',
          inputs: [
            given('ΔH', 'Difference in head', seepage.head, 'length'),
            given('L', 'Length of the path round the toe', seepage.behind + seepage.front, 'length'),
            given('i', 'Upward gradient', gradient, 'ratio'),
            given('ic', 'Critical gradient, γ′/γw', piping.criticalGradient, 'ratio'),
          ],
        }),
      };
      const lifting = waterUnitWeight * head;
      return [
        ...(behaviour === 'drained' ? [boils] : []),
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
}
