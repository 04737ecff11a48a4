import { given, governing, type Verdict } from '@berm/analysis';
import type { Forces } from '@berm/structures';
import type { DesignCase, LoadedWall } from '../forces/loaded-wall.ts';
import { cantileverForces, isCarried, reactionUnder } from '../members/base.ts';
import { keyForces } from '../members/key-and-shelf.ts';
import type { PileGroup } from './pile-group.ts';
import { type Trial, trialOf } from './trial.ts';

/** A projection is too stocky for the theory of beams, so only this share of its thickness bends (EN 1992-1-1 12.9.3). */
const BENDING_SHARE = 0.85;
/** αcc,pl / γc and αct,pl / γc of EN 1992-1-1 12.3.1. */
const PLAIN_FACTOR = 0.8 / 1.5;

/** A part with no bars that stands out from the body of a wall. */
interface Projection {
  readonly id: string;
  readonly title: string;
  /** At its root. */
  readonly thickness: number;
  forcesIn(designCase: DesignCase): Omit<Forces, 'axial'>;
}

/** The key, toe and heel of a gravity wall, each at its root, where the tension of bending or of shear would break it off. */
export function projectionTrials(wall: LoadedWall, piles: PileGroup | undefined): Trial[] {
  const shape = wall.options.wall;
  if (shape.kind !== 'gravity') return [];
  const strength = shape.tensileStrength ?? plainTensileStrength(shape.joints.strength);
  const { stability, structural } = wall.combinations;
  const cases = wall
    .cases(piles ? structural : stability)
    .filter((designCase) => piles !== undefined || isCarried(designCase));
  return projectionsOf(wall, piles).flatMap((projection) =>
    cases.map((designCase) =>
      trialOf(
        `plain-${projection.id}`,
        `${projection.title}: tension with no bars`,
        designCase,
        tensionVerdict(projection.forcesIn(designCase), projection.thickness, strength),
      ),
    ),
  );
}

/** fctd,pl of the concrete whose fcd,pl is given, with fctk = 0.21 fck^⅔ in MPa. Both are in kPa. */
function plainTensileStrength(compressive: number): number {
  return 1000 * PLAIN_FACTOR * 0.21 * (compressive / 1000 / PLAIN_FACTOR) ** (2 / 3);
}

function projectionsOf(wall: LoadedWall, piles: PileGroup | undefined): Projection[] {
  const { toe, heel, stem, key } = wall.geometry;
  const roots = [
    ['toe', 'Toe', stem!.frontAt(stem!.foot), toe[0], -1],
    ['heel', 'Heel', stem!.backAt(stem!.foot), heel[0], 1],
  ] as const;
  const ofBase = roots.flatMap(([id, title, root, end, way]): Projection[] => {
    if (way * (end - root) < 0.01) return [];
    const body = wall.bodies.baseBeyond(root, id);
    const forcesIn: Projection['forcesIn'] = (designCase) => {
      const applied = cantileverForces(wall, body, designCase, root);
      const reaction = reactionUnder(wall, piles, designCase)(root, way);
      return { moment: applied.moment + reaction.moment, shear: applied.shear + reaction.shear };
    };
    return [{ id, title, thickness: stem!.foot - body.cut[0][1], forcesIn }];
  });
  if (!key) return ofBase;
  const forcesAt = keyForces(wall);
  const forcesIn: Projection['forcesIn'] = (designCase) => forcesAt(key[0][1], designCase);
  return [...ofBase, { id: 'key', title: 'Key', thickness: key[3][0] - key[0][0], forcesIn }];
}

function tensionVerdict(forces: Omit<Forces, 'axial'>, thickness: number, strength: number): Verdict {
  const [moment, shear] = [Math.abs(forces.moment), Math.abs(forces.shear)];
  const verdictOf = (formula: string, stress: number): Verdict => ({
    effect: stress,
    resistance: strength,
    quantity: 'pressure',
    working: () => ({
      formula,
      inputs: [
        given('M', 'Moment at the root', moment, 'momentPerLength'),
        given('V', 'Shear there', shear, 'forcePerLength'),
        given('h', 'Thickness', thickness, 'length'),
        given('fctd', 'Design tensile strength', strength, 'pressure'),
      ],
    }),
  });
  return governing([
    verdictOf('6 M / (0.85 h)² ≤ fctd', (6 * moment) / (BENDING_SHARE * thickness) ** 2),
    verdictOf('1.5 V / h ≤ fctd', (1.5 * shear) / thickness),
  ])!;
}
