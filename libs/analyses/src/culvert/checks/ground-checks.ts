import { given, type Message, type Verdict, warning } from '@berm/analysis';
import { ordinateAt, STILL } from '@berm/ground';
import { clamp } from '@berm/numerics';
import { ratioOf, type Trial } from '../../retaining-wall/checks/trial.ts';
import { soilStateOf } from '../loads/arrangement.ts';
import type { BuiltCulvert } from '../prepare-culvert.ts';
import type { SolvedCase } from '../solve/solve-cases.ts';
import { bearingVerdict } from './bearing.ts';
import { footingLoad, type FootingLoad } from './footing-load.ts';
import { slidingVerdict } from './sliding.ts';

/** Soil just under the ground always yields. It matters once this share of a side's reaction is past passive. */
const YIELDED = 0.05;

export interface CaseTrial extends Trial {
  readonly solved: SolvedCase;
}

/** Bearing, sliding and overturning of each footing in each ultimate case, and the peak pressure in service. */
export function groundTrials(culvert: BuiltCulvert, cases: readonly SolvedCase[]): CaseTrial[] {
  const { frame, geometry, input } = culvert;
  const { modulus, allowablePressure } = input.options.foundation;
  if (modulus === 0) return [];
  return cases.flatMap((solved) => {
    const trial = (
      id: string,
      title: string,
      verdict: (Verdict & { ratio?: number }) | undefined,
    ): CaseTrial[] =>
      verdict
        ? [{ id, title, clause: solved.combination.clause, caseTitle: solved.title, solved, ...verdict }]
        : [];
    if (solved.purposes.includes('service'))
      return allowablePressure === undefined
        ? []
        : trial(
            'soil-pressure',
            'Pressure on the ground',
            pressureVerdict(peakPressure(culvert, solved), allowablePressure),
          );
    if (!solved.purposes.includes('ground')) return [];
    return geometry.footings.flatMap((footing, index) => {
      const load = withCorners(culvert, solved, footingLoad(frame, footing, index, solved));
      const named = (id: string, title: string): [string, string] =>
        footing.title ? [`${id}-${footing.members[0]}`, `${title}, ${footing.title}`] : [id, title];
      return [
        ...trial(...named('bearing', 'Bearing'), bearingVerdict(culvert, solved, index, load, 'drained')),
        ...trial(
          ...named('bearing-undrained', 'Bearing, undrained'),
          bearingVerdict(culvert, solved, index, load, 'undrained'),
        ),
        ...trial(
          ...named('sliding', 'Sliding'),
          frame.grips[index] && slidingVerdict(culvert, solved, index, load),
        ),
        ...trial(...named('overturning', 'Overturning'), overturningVerdict(load)),
      ];
    });
  });
}

/** The ground carries the load on the true outline, even where the frame is loaded on its centre lines. */
function withCorners(
  { frame, geometry }: BuiltCulvert,
  { terms }: SolvedCase,
  load: FootingLoad,
): FootingLoad {
  if (frame.supports.length > 0) return load;
  let [normal, shear] = [load.normal, load.shear];
  for (const [{ omitted }, factor] of terms) {
    shear += (factor * omitted[0]) / geometry.footings.length;
    normal -= (factor * omitted[1]) / geometry.footings.length;
  }
  return { ...load, normal: Math.max(0, normal), shear };
}

/** Under the footings. */
export function peakPressure({ frame }: BuiltCulvert, { pressures }: SolvedCase): number {
  return frame.soil.reduce((peak, { side }, index) => (side ? peak : Math.max(peak, pressures[index]!)), 0);
}

function pressureVerdict(peak: number, allowable: number): Verdict {
  const inputs = [
    given('σmax', 'Peak effective pressure of the springs', peak, 'pressure'),
    given('qa', 'Allowable pressure', allowable, 'pressure'),
  ];
  return {
    effect: peak,
    resistance: allowable,
    quantity: 'pressure',
    working: () => ({ formula: 'σmax ≤ qa', inputs }),
  };
}

function overturningVerdict({ eccentricity, width, normal }: FootingLoad): Verdict & { ratio?: number } {
  const offset = Math.abs(eccentricity) > 1e-6 ? Math.abs(eccentricity) : 0;
  return {
    effect: offset,
    resistance: width / 3,
    quantity: 'length',
    ratio: ratioOf(width / 2, offset),
    working: () => ({
      formula: '|e| ≤ B / 3',
      inputs: [
        given('N', 'Effective force on the ground', normal, 'forcePerLength'),
        given('e', 'Its eccentricity, towards +x', eccentricity, 'length'),
        given('B', 'Width', width, 'length'),
      ],
    }),
  };
}

/** Springs have no strength, so they may ask more of the soil beside a wall than it has. */
export function passiveWarnings(
  { input, frame, site, actions }: BuiltCulvert,
  cases: readonly SolvedCase[],
): Message[] {
  const exceeds = (solved: SolvedCase): boolean => {
    const state = soilStateOf(input, solved.combination, solved.arrangement);
    const passive = site.sides.map((side) => actions.earth.passive(side, state, STILL));
    const acting = site.sides.map((side) => actions.earth.onSide(side, state)?.diagram ?? []);
    return site.sides.some((side, which) => {
      let [reaction, excess] = [0, 0];
      frame.soil.forEach(({ spring, side: own, length }, index) => {
        const pressure = solved.pressures[index]!;
        if (own !== side || pressure === 0) return;
        const level = frame.mesh.nodes[spring.node]![1];
        const spare =
          ordinateAt(passive[which]!, level, 'below') - ordinateAt(acting[which]!, level, 'below');
        reaction += pressure * length;
        excess += clamp(pressure - spare, 0, pressure) * length;
      });
      return excess > YIELDED * reaction;
    });
  };
  const found = frame.soil.some(({ side }) => side) ? cases.find(exceeds) : undefined;
  return found
    ? [
        warning(
          'passive-exceeded',
          `${found.title}: the springs beside a wall ask for more than the passive pressure, so the soil would yield and the moments be greater. Lower the modulus beside.`,
        ),
      ]
    : [];
}
