import { given, type Verdict } from '@berm/analysis';
import { type Combination, heaveCheck, pipingCheck, upliftCheck } from '@berm/codes';
import { strataBetween, totalStress } from '@berm/ground';
import { ratioOf, type Trial } from '../../retaining-wall/checks/trial.ts';
import type { Side } from '../ground/embedded-site.ts';
import { seepageRound } from '../ground/seepage.ts';
import type { Step } from '../solve/response.ts';
import { type SolvedWall, trialIn } from '../solve/solved-wall.ts';

/** The global factor against heave of a clay floor (Terzaghi 1943). */
const FLOOR_HEAVE_FACTOR = 1.5;

export interface HydraulicTrial extends Trial {
  readonly stage: number;
  /** It is shown beside the form that the code asks for, and is no check. */
  readonly isAside?: boolean;
}

/** Piping, heave and uplift in front of the wall, in every stage. */
export function hydraulicTrials(wall: SolvedWall): HydraulicTrial[] {
  return hydraulicRows(wall).filter(({ isAside }) => !isAside);
}

export function hydraulicRows(wall: SolvedWall): HydraulicTrial[] {
  const { site } = wall.loader;
  const seen = new Set<string>();
  const ofWater = wall.states.flatMap((state) => {
    const [behind, front] = [site.behind(state), site.front(state)];
    const key = `${behind.key} ${front.key}`;
    if (seen.has(key)) return [];
    seen.add(key);
    const trials =
      wall.input.options.water.flow === 'sealed' ? plug(wall, behind, front) : flow(wall, behind, front);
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

type WaterTrial = Omit<HydraulicTrial, 'stage'> & { readonly combination: Combination };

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

/** A seal at the toe has the whole head from behind under it. */
function plug({ runs, length }: SolvedWall, behind: Side, { column }: Side): WaterTrial[] {
  if (behind.column.waterLevel <= Math.max(column.waterLevel, -length)) return [];
  const uplift = column.waterUnitWeight * (behind.column.waterLevel + length);
  const soilWeight = totalStress(column, -length);
  return runs.uplift.map((combination) => ({
    ...upliftCheck(combination, { uplift, structureWeight: 0, soilWeight }),
    combination,
    id: 'uplift',
    title: 'Uplift of the floor',
    quantity: 'pressure',
    ratio: ratioOf(soilWeight, uplift),
    working: () => ({
      formula: 'γdst u ≤ γstb σv / γR',
      inputs: [
        given('u', 'Water pressure under the seal, at the toe', uplift, 'pressure'),
        given('σv', 'Weight of the ground above it', soilWeight, 'pressure'),
      ],
    }),
  }));
}

/** Bjerrum and Eide (1956), with no credit for the embedment. A toe in frictional ground cuts the clay off. */
function floorHeave(
  { input: { options }, runs, length }: SolvedWall,
  { loads, run }: Step,
): (Verdict & { ratio?: number }) | undefined {
  const { behind, front, floor } = loads;
  const { column } = front.side;
  const height = behind.side.surface[0]![1] + floor;
  if (height <= 0 || column.strata.find(({ bottom }) => bottom < -length)?.behaviour !== 'undrained')
    return undefined;
  const width = options.width ?? Infinity;
  const lowest = Math.max(length + 0.1, floor + Math.min(height, 0.7 * width));
  const clay = strataBetween(column, -floor, -lowest).filter(({ behaviour }) => behaviour === 'undrained');
  const thickness = clay.reduce((sum, { top, bottom }) => sum + top - bottom, 0);
  const su =
    clay.reduce((sum, { top, bottom, cohesion }) => sum + (cohesion * (top - bottom)) / thickness, 0) /
    run.combination.materials.undrained;
  const bearingFactor = Math.min(7.5, 5.14 * (1 + (0.2 * height) / width));
  const pressure = Math.max(
    0,
    totalStress(behind.side.column, -floor) + behind.surcharge - totalStress(column, -floor),
  );
  const divisor =
    runs.code?.kind === 'global' ? FLOOR_HEAVE_FACTOR : (run.combination.resistances.embeddedPassive ?? 1);
  return {
    effect: run.factor * pressure,
    resistance: (bearingFactor * su) / divisor,
    quantity: 'pressure',
    ratio: ratioOf(bearingFactor * su, pressure),
    working: () => ({
      formula: 'γG (γ H + q) ≤ Nc su / γR',
      inputs: [
        given('γ H + q', 'Vertical stress behind, at the floor, less that in front', pressure, 'pressure'),
        given('γG', 'Factor on it', run.factor, 'ratio'),
        given('Nc', '5.14 (1 + 0.2 H/B), at most 7.5', bearingFactor, 'ratio'),
        given('su', 'Mean design strength under the floor', su, 'pressure'),
        given('γR', 'Factor on the resistance', divisor, 'ratio'),
      ],
    }),
  };
}
