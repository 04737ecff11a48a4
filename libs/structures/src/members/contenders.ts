import type { ConcreteRules } from '../concrete/concrete-rules.ts';
import type { Forces, Member, Station } from './member.ts';

/** Up to this share of Ac fcd, compression only helps a section. */
const LIGHT_COMPRESSION = 0.2;

/**
 * The member with the cases that can govern listed at each station. Of two cases that stretch one face, that with no
 * more moment, or shear, and no less compression is the milder. Stresses are also sought under the most compression.
 */
export function withContenders(member: Member, { fcd }: ConcreteRules): Member {
  const states = [...new Set(member.serviceCases.map(({ state }) => state))].map((state) =>
    member.serviceCases.flatMap((each, index) => (each.state === state ? index : [])),
  );
  const all = member.ultimateCases.map((_, index) => index);
  const stations = member.stations.map((station): Station => {
    const { ultimate, service, outline } = station;
    const light = LIGHT_COMPRESSION * outline.area * fcd;
    // Past light compression, and in tension on unequal steel, the milder case is not known.
    const isDoubtful = ({ axial, moment }: Forces): boolean =>
      axial > light || (axial < 0 && Math.abs(moment) < (-axial * outline.depth) / 2);
    const doubtful = all.filter((index) => isDoubtful(ultimate[index]!));
    const leastEccentricity = Math.max(outline.depth / 30, 0.02);
    const bent = ({ axial, moment }: Forces): number => Math.max(Math.abs(moment), axial * leastEccentricity);
    const moment = (forces: Forces): number => Math.abs(forces.moment);
    const cracking = states.flatMap((places) => [
      ...front(service, places, moment, 1),
      ...places.filter((index) => service[index]!.axial < 0 && isDoubtful(service[index]!)),
    ]);
    const contenders = {
      bending: inOrder(doubtful, front(ultimate, all, bent, 1), front(ultimate, all, moment, 1)),
      shear: inOrder(
        doubtful,
        front(ultimate, all, ({ shear }) => Math.abs(shear), 1),
      ),
      stress: inOrder(cracking, ...states.map((places) => front(service, places, moment, -1))),
      cracking: inOrder(cracking),
    };
    return { ...station, contenders };
  });
  return { ...member, stations };
}

/** On each face, the cases that no other outdoes in size with an axial force as low, or as high if `way` is −1. */
function front(
  cases: readonly Forces[],
  places: readonly number[],
  sizeOf: (forces: Forces) => number,
  way: 1 | -1,
): number[] {
  const kept: { place: number; isPositive: boolean; size: number; axial: number }[] = [];
  next: for (const place of places) {
    const forces = cases[place]!;
    const isPositive = forces.moment >= 0;
    const size = sizeOf(forces);
    const axial = way * forces.axial;
    for (let index = kept.length - 1; index >= 0; index--) {
      const other = kept[index]!;
      if (other.isPositive !== isPositive) continue;
      if (other.size >= size && other.axial <= axial) continue next;
      if (other.size > size || other.axial < axial) continue;
      kept[index] = kept.at(-1)!;
      kept.pop();
    }
    kept.push({ place, isPositive, size, axial });
  }
  return kept.map(({ place }) => place);
}

function inOrder(...lists: readonly number[][]): number[] {
  return [...new Set(lists.flat())].sort((a, b) => a - b);
}
