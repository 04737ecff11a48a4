import { basePressure } from '@berm/ground';
import { evenlySpaced } from '@berm/numerics';
import { type ConcreteRules, type Forces, rectangle } from '@berm/structures';
import type { PileGroup } from '../checks/pile-group.ts';
import { factorIn } from '../forces/arrangements.ts';
import type { FreeBody } from '../forces/free-bodies.ts';
import type { DesignCase, LoadedWall } from '../forces/loaded-wall.ts';
import type { ReinforcedShape } from '../schema/shape-schema.ts';
import { MemberCases, type WallMember } from './wall-member.ts';

const STATIONS = 7;
/** Concrete bonds poorly to the top bars of a slab thicker than this (EN 1992-1-1 8.4.2). */
const GOOD_BOND_DEPTH = 0.25;

/** Whether the ground can carry a case at all. The base is designed for no other, and bearing fails in any other. */
export function isCarried({ resultant: { normal, eccentricity, width } }: DesignCase): boolean {
  return eccentricity !== undefined && basePressure(normal, eccentricity, width) !== undefined;
}

/** The shear and the sagging moment at x, from the vertical forces on a level cantilever that lies to one side of it. */
export function cantileverForces(
  wall: LoadedWall,
  body: FreeBody,
  { combination, arrangement }: DesignCase,
  x: number,
): { moment: number; shear: number } {
  let [moment, shear] = [0, 0];
  for (const action of wall.actionsOn(body, combination)) {
    const upward = -factorIn(arrangement, action) * action.downward;
    shear += upward;
    moment += upward * Math.abs(action.x - x);
  }
  return { moment, shear };
}

/** Positions run from the toe. A positive moment stretches the bottom, and a positive shear lifts the free end. */
export function baseMember(
  wall: LoadedWall,
  shape: ReinforcedShape,
  { cover }: ConcreteRules,
  piles: PileGroup | undefined,
): WallMember | undefined {
  const { toe, heel, stem } = wall.geometry;
  const cases = new MemberCases(wall, (designCase) => piles !== undefined || isCarried(designCase));
  const reactions = new Map(
    [...cases.ultimate, ...cases.service].map((each) => [each, reactionUnder(wall, piles, each)]),
  );
  const parts = [
    ['toe', toe[0], stem!.frontAt(stem!.foot)],
    ['heel', stem!.backAt(stem!.foot), heel[0]],
  ] as const;
  const stations = parts.flatMap(([part, from, to]) => {
    if (to - from < 0.01) return [];
    const atPiles = (piles?.heads ?? [])
      .map(([x]) => x + (part === 'toe' ? 1e-6 : -1e-6))
      .filter((x) => x > from && x < to);
    return [...evenlySpaced(from, to, STATIONS), ...atPiles]
      .sort((a, b) => a - b)
      .map((x) => {
        const body = wall.bodies.baseBeyond(x, part);
        const outline = rectangle(1, stem!.foot - body.cut[0][1]);
        return cases.station(x - toe[0], part === 'toe' ? 'Toe' : 'Heel', outline, (designCase): Forces => {
          const applied = cantileverForces(wall, body, designCase, x);
          const reaction = reactions.get(designCase)!(x, part === 'toe' ? -1 : 1);
          return {
            axial: 0,
            moment: applied.moment + reaction.moment,
            shear: applied.shear + reaction.shear,
          };
        });
      });
  });
  if (stations.length === 0 || cases.ultimate.length === 0) return undefined;

  const { baseBottom, baseTop, others } = shape.bars;
  const leg = shape.baseThickness - 2 * cover;
  return {
    names: {
      id: 'base',
      title: 'Base',
      position: 'Distance from the toe',
      faces: { positive: 'bottom', negative: 'top' },
    },
    member: {
      length: heel[0] - toe[0],
      width: 1,
      form: 'slab',
      stations,
      ...cases.titles,
      runOn: [leg, leg],
      poorBond: shape.baseThickness > GOOD_BOND_DEPTH ? 'negative' : undefined,
    },
    own: { positive: baseBottom, negative: baseTop, links: others.baseLinks },
  };
}

/** What holds up the part of the base that lies one way from x: −1 towards the toe, and 1 towards the heel. */
type Reaction = (x: number, way: 1 | -1) => { moment: number; shear: number };

export function reactionUnder(
  wall: LoadedWall,
  piles: PileGroup | undefined,
  designCase: DesignCase,
): Reaction {
  return piles ? pileReaction(piles, designCase) : groundReaction(wall, designCase);
}

function groundReaction({ geometry: { toe, heel } }: LoadedWall, { resultant }: DesignCase): Reaction {
  const { normal, eccentricity, width, dip, downward } = resultant;
  const { contact, atToe, atHeel } = basePressure(normal, eccentricity!, width)!;
  const run = contact * Math.cos(dip);
  const start = eccentricity! >= 0 ? toe[0] : heel[0] - run;
  // On a sloping underside the friction has a vertical part too, which is taken to be spread as the pressure is.
  const vertical = downward / (normal * Math.cos(dip));
  const pressureAt = (x: number): number => vertical * (atToe + ((atHeel - atToe) * (x - start)) / run);
  return (x, way) => {
    const [from, to] = way < 0 ? [start, Math.min(x, start + run)] : [Math.max(x, start), start + run];
    if (to <= from) return { moment: 0, shear: 0 };
    const [first, second] = [(pressureAt(from) * (to - from)) / 2, (pressureAt(to) * (to - from)) / 2];
    return {
      shear: first + second,
      moment: first * Math.abs((2 * from + to) / 3 - x) + second * Math.abs((from + 2 * to) / 3 - x),
    };
  };
}

/** Each row is spread along the wall. The moment that the cap puts on a pile's head comes back on the cap. */
function pileReaction(group: PileGroup, designCase: DesignCase): Reaction {
  const { vertical, headMoment } = group.loading(designCase);
  const { spacing } = group.piles;
  return (x, way) => {
    let [moment, shear] = [0, 0];
    group.heads.forEach(([at], row) => {
      if (way * (at - x) <= 0) return;
      shear += vertical[row]! / spacing;
      moment += (vertical[row]! * Math.abs(at - x) - way * headMoment) / spacing;
    });
    return { moment, shear };
  };
}
