import { pilotCases } from '../loads/design-cases.ts';
import type { RoofLoad } from '../loads/roof-loads.ts';
import { designCuts } from '../members/design-cuts.ts';
import type { BuiltCulvert } from '../prepare-culvert.ts';
import type { CulvertFrame } from './culvert-frame.ts';
import { AXIAL, MOMENT, SHEAR } from './end-forces.ts';
import { solveCases, type SolvedCase } from './solve-cases.ts';

/** What may be missed of a force's extremes, and of its envelope along a member, as shares of its peak there. */
const MISSED = { ofExtreme: 0.02, ofMoments: 0.05, ofShears: 0.1 };
/** In kN/m or kN·m/m. Less than this is never sought. */
const NEGLIGIBLE = 0.1;

/** For one effect, whether each group of positions comes near enough to its worst. */
type Need = readonly boolean[];

/**
 * The few positions of the vehicle that every combination is solved for. All are tried in one combination, and those
 * are kept that make its envelopes. Mirrored positions go together, so that a symmetric culvert stays symmetric.
 */
export function governingVehicles(culvert: Omit<BuiltCulvert, 'cases'>): readonly RoofLoad[] {
  const all = culvert.actions.roofLoads.ofVehicle;
  if (all.length <= 2) return all;
  const cases = pilotCases(culvert.input, culvert.combinations, culvert.actions);
  const { solved, failed } = solveCases({ ...culvert, cases });

  const pairs = [...new Set(solved.map(({ arrangement }) => pairOf(arrangement.vehicle!)))].sort();
  const groups = pairs.map((pair) =>
    solved.filter(({ arrangement }) => pairOf(arrangement.vehicle!) === pair),
  );
  const kept = new Set([
    ...fewestMeeting(needsOf(culvert.frame, groups)).map((group) => pairs[group]!),
    ...failed.slice(0, 1).map(({ arrangement }) => pairOf(arrangement.vehicle!)),
  ]);
  return all.filter((vehicle) => kept.has(pairOf(vehicle)));
}

/** The same for a position and its mirror image. */
function pairOf({ offset = 0, braking = 0 }: RoofLoad): string {
  return `${Math.abs(offset)} ${Math.sign(offset) * braking}`;
}

function needsOf(frame: CulvertFrame, groups: readonly (readonly SolvedCase[])[]): Need[] {
  const worstOf = (effectOf: (solved: SolvedCase) => number): number[] =>
    groups.map((cases) => cases.reduce((worst, each) => Math.max(worst, effectOf(each)), -Infinity));
  const needOf = (effects: readonly number[], missed: number): Need => {
    const enough = Math.max(...effects) - Math.max(missed, NEGLIGIBLE);
    return effects.map((effect) => effect >= enough);
  };

  const ofMembers = frame.mesh.members.flatMap((member) => {
    const cuts = designCuts(member);
    return [AXIAL, SHEAR, MOMENT].flatMap((force) => {
      const places = cuts.map((cut) => (force === SHEAR ? cut.forShear : cut).offset + force);
      const ways = [1, -1].map((way) => {
        const along = places.map((place) => worstOf(({ forces }) => way * forces[place]!));
        return { along, extremes: groups.map((_, group) => Math.max(...along.map((each) => each[group]!))) };
      });
      const missed = force === SHEAR ? MISSED.ofShears : MISSED.ofMoments;
      const peak = Math.max(...ways.flatMap(({ extremes }) => extremes));
      return ways.flatMap(({ along, extremes }) => [
        needOf(extremes, MISSED.ofExtreme * peak),
        ...(force === AXIAL ? [] : along.map((effects) => needOf(effects, missed * peak))),
      ]);
    });
  });

  const onGround: ((solved: SolvedCase) => number)[] = [
    ({ applied }) => -applied[1],
    ({ applied }) => Math.abs(applied[0]),
    ({ applied }) => Math.abs(applied[2]),
    // The lean and the eccentricity of the resultant, in hundredths so that they are not negligible.
    ({ applied }) => (100 * Math.abs(applied[0])) / Math.max(1, -applied[1]),
    ({ applied }) => (100 * Math.abs(applied[2])) / Math.max(1, -applied[1]),
    ({ pressures }) => Math.max(0, ...pressures),
    ...frame.grips.map((_, index) => (solved: SolvedCase) => Math.abs(solved.grips[index]!)),
    ...frame.supports.flatMap((_, index) =>
      [1, -1].map((way) => (solved: SolvedCase) => way * solved.reactions[index]!),
    ),
  ];
  const ofGround = onGround
    .map(worstOf)
    .map((effects) => needOf(effects, MISSED.ofExtreme * Math.abs(Math.max(...effects))));
  return [...ofMembers, ...ofGround];
}

/** Takes the group that meets most of the needs that are left, until none is. */
function fewestMeeting(needs: readonly Need[]): number[] {
  const chosen: number[] = [];
  let left = needs.filter((need) => need.includes(true));
  while (left.length > 0) {
    const counts = left[0]!.map((_, group) => left.reduce((sum, need) => sum + Number(need[group]), 0));
    const best = counts.indexOf(Math.max(...counts));
    chosen.push(best);
    left = left.filter((need) => !need[best]);
  }
  return chosen;
}
