import type { NoValue } from '@berm/analysis';
import type { Point } from '@berm/drawing';
import { DEGREE } from '@berm/numerics';
import { impossible, NO_DAYLIGHT } from '../outcomes.ts';
import type { BlocksDefinition } from '../schema/blocks-schema.ts';
import type { RockFace } from '../section/rock-face.ts';

/** The corners of two blocks, with the toe at the origin. */
export interface BlockShapes {
  /** Where the back plane meets the top. */
  readonly backExit: Point;
  /** The foot of the upper block. */
  readonly foot: Point;
  readonly dividerExit: Point;
  /** The inner end of the base. It is the foot too where all three planes meet. */
  readonly heel: Point;
  readonly upper: readonly Point[];
  readonly lower: readonly Point[];
}

const TOE: Point = [0, 0];
const NOTHING = 1e-9;

function misshapen(code: string, fault: string): NoValue {
  return impossible(code, `The planes do not cut two blocks: ${fault}.`);
}

export function blockShapes(options: BlocksDefinition, face: RockFace): BlockShapes | NoValue {
  const { junction, height } = options;
  const [back, base, divider] = [options.back.dip, options.base.dip, options.divider.angle];
  if (back >= 90) return misshapen('back-overhangs', 'the back plane is vertical or overhangs');
  if (back >= divider || divider >= 180)
    return misshapen(
      'divider-out-of-turn',
      'the divider must be inclined more than the back plane, and less than 180°',
    );
  if (base >= options.faceDip) return NO_DAYLIGHT;
  if (base >= back) return misshapen('base-too-steep', 'the base is at least as steep as the back plane');

  const onGround = (x: number): Point => [x, face.levelAt(x)];
  let backExit: Point, dividerExit: Point, foot: Point, heel: Point;
  if (junction.kind === 'by-back') {
    backExit = [junction.backExit, height];
    heel = foot = meeting(backExit, back, TOE, base);
    const onTop = meeting(foot, divider, face.crest, 0);
    dividerExit = onTop[0] >= face.crestX ? onTop : meeting(foot, divider, TOE, options.faceDip);
  } else if (junction.kind === 'by-divider') {
    dividerExit = onGround(junction.dividerExit);
    heel = foot = meeting(dividerExit, divider, TOE, base);
    backExit = meeting(foot, back, face.crest, 0);
  } else {
    backExit = [junction.backExit, height];
    dividerExit = onGround(junction.dividerExit);
    foot = meeting(backExit, back, dividerExit, divider);
    heel = meeting(foot, junction.kind === 'divider-runs-on' ? divider : back, TOE, base);
  }

  const gap = NOTHING * height;
  if (foot[1] < heel[1] - gap)
    return misshapen('foot-below-base', 'the back plane and the divider meet below the base');
  if (backExit[0] * Math.tan(base * DEGREE) >= height)
    return misshapen('back-beyond-base', 'the base reaches the top in front of the back plane');
  if (heel[0] <= 0) return misshapen('no-base', 'the lower block has no base');
  if (backExit[0] < face.crestX)
    return misshapen('back-in-face', 'the back plane comes out in the face, and not on the top');
  const isBuried = foot[1] < face.levelAt(foot[0]) - gap && foot[1] < dividerExit[1];
  if (!isBuried || dividerExit[0] <= 0 || dividerExit[0] >= backExit[0])
    return misshapen(
      'no-upper-block',
      'the divider must reach the ground between the toe and the back plane',
    );

  const isOnFace = dividerExit[0] < face.crestX;
  return {
    backExit,
    foot,
    dividerExit,
    heel,
    upper: [foot, backExit, ...(isOnFace ? [face.crest] : []), dividerExit],
    lower: [TOE, heel, foot, dividerExit, ...(isOnFace ? [] : [face.crest])],
  };
}

/** Where two lines cross, each through a point at an angle from +x. */
function meeting([x, y]: Point, angle: number, [otherX, otherY]: Point, otherAngle: number): Point {
  const [own, other] = [angle * DEGREE, otherAngle * DEGREE];
  const along = ((otherX - x) * Math.sin(other) - (otherY - y) * Math.cos(other)) / Math.sin(other - own);
  return [x + along * Math.cos(own), y + along * Math.sin(own)];
}
