import { type ConcreteRules, rectangle } from '@berm/structures';
import type { LoadedWall } from '../forces/loaded-wall.ts';
import { centralMoment } from '../forces/resultant.ts';
import { loadPoint } from '../geometry/wall-geometry.ts';
import type { ReinforcedShape } from '../schema/shape-schema.ts';
import { MemberCases, type WallMember } from './wall-member.ts';

/** Bars from the stem turn on top of the bottom layer of the base, which is about this thick. */
export const BOTTOM_LAYER = 0.04;
const JUST = 1e-6;

/** Positions run up from the base. A positive moment stretches the back. */
export function stemMember(wall: LoadedWall, shape: ReinforcedShape, { cover }: ConcreteRules): WallMember {
  const { geometry, options, bodies } = wall;
  const { foot, frontAt, backAt } = geometry.stem!;
  const cases = new MemberCases(wall);
  // The forces jump at a load, a tieback and a shelf, so each has a section just above it and one just below.
  const jumps = [
    ...Object.values(options.tiebacks ?? {}).map(({ depth }) => -depth),
    ...Object.values(options.loads ?? {}).map((load) => loadPoint(geometry, load)[1]),
    ...(geometry.shelf ? [geometry.shelf.bottom] : []),
  ].filter((level) => level < -JUST && level > foot + JUST);
  const beside = [...new Set(jumps)].flatMap((level) =>
    [level + JUST, level - JUST].map((each) => bodies.aboveLevel(each)),
  );
  const stations = [...wall.stemBodies, ...beside]
    .map((body) => {
      const [[front, level], [back]] = body.cut;
      return cases.station(level - foot, 'Stem', rectangle(1, back - front), (designCase) => {
        const resultant = wall.resultantOn(body, designCase);
        return { axial: resultant.normal, moment: centralMoment(resultant), shear: resultant.shear };
      });
    })
    .sort((a, b) => a.at - b.at);

  const leg = Math.min(backAt(foot) - geometry.toe[0], geometry.heel[0] - frontAt(foot)) - 2 * cover;
  const runOn = [
    Math.max(0, shape.baseThickness - cover - BOTTOM_LAYER) + leg,
    shape.topWidth - 2 * cover,
  ] as const;
  const { stemBack, stemFront, others } = shape.bars;
  return {
    names: {
      id: 'stem',
      title: 'Stem',
      position: 'Height above the base',
      faces: { positive: 'back', negative: 'front' },
    },
    member: { length: -foot, width: 1, form: 'slab', stations, ...cases.titles, runOn },
    own: { positive: stemBack, negative: stemFront, links: others.stemLinks },
  };
}
