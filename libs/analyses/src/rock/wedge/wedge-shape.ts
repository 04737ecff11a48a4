import type { NoValue } from '@berm/analysis';
import { cross, dot, lengthOf, minus, plus, type SpacePoint, times, triangleArea } from '@berm/drawing';
import { intersectionOf, normalOf } from '../orientations.ts';
import { cannotMove, impossible } from '../outcomes.ts';
import type { WedgeDefinition } from '../schema/wedge-schema.ts';

export const TOE: SpacePoint = [0, 0, 0];
const NOTHING = 1e-9;

/**
 * The tetrahedron between two joints, the face and the top. Its toe O is the origin. Joints A and B reach the
 * crest at corners A and B, and their line of intersection reaches the top at C.
 */
export interface WholeWedge {
  readonly a: SpacePoint;
  readonly b: SpacePoint;
  readonly c: SpacePoint;
  /** Down the line of intersection. */
  readonly line: SpacePoint;
  /** The joints' normals, pointing into the wedge, so that one joint may overhang the other. */
  readonly normalA: SpacePoint;
  readonly normalB: SpacePoint;
  readonly topNormal: SpacePoint;
  readonly areaA: number;
  readonly areaB: number;
  readonly volume: number;
}

/** A crack cuts AC at T, BC at U and OC at V. */
export interface WedgeCrack {
  readonly t: SpacePoint;
  readonly u: SpacePoint;
  readonly v: SpacePoint;
  /** Into the wedge. */
  readonly normal: SpacePoint;
  readonly area: number;
  /** What is left in front of it. */
  readonly areaA: number;
  readonly areaB: number;
  readonly volume: number;
}

const PARALLEL = impossible(
  'parallel-joints',
  'The two joints are parallel, and form no wedge. Analyse them as a plane.',
);
const NO_DAYLIGHT = cannotMove(
  'does-not-daylight',
  'The wedge does not daylight: its line of intersection does not come out of the face, so it cannot slide out.',
);
const ENDLESS = impossible(
  'wedge-never-exits',
  'The line of intersection never reaches the top, which rises at least as steeply. Flatten the top.',
);
const OPEN_SIDE = impossible(
  'open-wedge',
  'A joint runs parallel to the crest, and closes no wedge. Analyse it as a plane.',
);
const TOP_UNDER_TOE = impossible(
  'top-under-toe',
  'The top passes under the toe of the wedge. Check the dips of the top and the face.',
);
const CRACK_MISSES = impossible(
  'crack-misses-wedge',
  'The crack does not cut across both joints behind the face. Move or turn it.',
);

export function wholeWedge({ height, face, top, jointA, jointB }: WedgeDefinition): WholeWedge | NoValue {
  const faceNormal = normalOf(face.dip, face.dipDirection);
  // A face that is sampled past the vertical overhangs, and still faces the same way.
  const outward = face.dip > 90 ? times(faceNormal, -1) : faceNormal;
  const topNormal = normalOf(top.dip, top.dipDirection ?? face.dipDirection);
  const upA = normalOf(jointA.dip, jointA.dipDirection);
  const upB = normalOf(jointB.dip, jointB.dipDirection);
  if (1 - dot(upA, upB) ** 2 < NOTHING) return PARALLEL;

  let line = intersectionOf(upA, upB);
  // A level line has no lower end, and leaves by the one that is in the face.
  if (line[2] > -NOTHING && dot(line, outward) < 0) line = times(line, -1);
  if (dot(line, outward) <= NOTHING) return NO_DAYLIGHT;
  if (dot(line, topNormal) >= -NOTHING) return ENDLESS;

  const [traceA, traceB] = [cross(upA, outward), cross(upB, outward)];
  if (Math.abs(traceA[2]) < NOTHING || Math.abs(dot(traceB, topNormal)) < NOTHING) return OPEN_SIDE;
  const a = times(traceA, height / traceA[2]);
  const topLevel = dot(a, topNormal);
  if (topLevel <= NOTHING * height) return TOP_UNDER_TOE;
  const b = times(traceB, topLevel / dot(traceB, topNormal));
  const c = times(line, topLevel / dot(line, topNormal));
  return {
    a,
    b,
    c,
    line,
    normalA: dot(upA, b) > 0 ? upA : times(upA, -1),
    normalB: dot(upB, a) > 0 ? upB : times(upB, -1),
    topNormal,
    areaA: triangleArea(TOE, a, c),
    areaB: triangleArea(TOE, b, c),
    volume: Math.abs(dot(cross(a, b), c)) / 6,
  };
}

export function traceLength({ a, c }: WholeWedge): number {
  return lengthOf(minus(c, a));
}

/** The crack through the point a share of the way from A to C. */
export function crackAt(wedge: WholeWedge, normal: SpacePoint, share: number): WedgeCrack | NoValue {
  const { a, b, c } = wedge;
  // Each edge from C is cut at the share of its length that the crack's plane gives.
  const alongA = 1 - share;
  const depth = alongA * dot(minus(a, c), normal);
  const alongB = depth / dot(minus(b, c), normal);
  const alongLine = -depth / dot(c, normal);
  if (!(Math.min(alongA, alongB, alongLine) > 0 && Math.max(alongA, alongB, alongLine) < 1))
    return CRACK_MISSES;
  const [t, u, v] = [plus(c, minus(a, c), alongA), plus(c, minus(b, c), alongB), times(c, 1 - alongLine)];
  return {
    t,
    u,
    v,
    normal: depth > 0 ? normal : times(normal, -1),
    area: triangleArea(t, u, v),
    areaA: wedge.areaA * (1 - alongA * alongLine),
    areaB: wedge.areaB * (1 - alongB * alongLine),
    volume: wedge.volume * (1 - alongA * alongB * alongLine),
  };
}
