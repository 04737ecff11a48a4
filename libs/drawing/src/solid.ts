import { DEGREE, evenlySpaced } from '@berm/numerics';
import { arrow, type DrawnShape, note, pointsOf, polygon, polyline } from './annotations.ts';
import type { Point } from './figure.ts';
import type { Solid, SpacePoint } from './space-figure.ts';
import { type Box, boxOf, distance } from './plane.ts';
import { cross, dot, middleOf, minus, plus } from './space.ts';

/** A parallel view of a solid, with the middle of the body at the origin. Edges at the back are drawn as hidden. */
export function viewSolid(solid: Solid, { bearing, elevation }: Solid['view'] = solid.view): DrawnShape[] {
  const [turn, tilt] = [bearing * DEGREE, elevation * DEGREE];
  const towardsEye: SpacePoint = [
    Math.sin(turn) * Math.cos(tilt),
    Math.cos(turn) * Math.cos(tilt),
    Math.sin(tilt),
  ];
  const right: SpacePoint = [-Math.cos(turn), Math.sin(turn), 0];
  const up = cross(towardsEye, right);
  const middle = middleOfSolid(solid);
  const flat = (point: SpacePoint): Point => [
    dot(minus(point, middle), right),
    dot(minus(point, middle), up),
  ];

  const isSeen = ({ corners }: Solid['faces'][number]): boolean => {
    const normal = corners.reduce<SpacePoint>(
      (sum, corner, i) => plus(sum, cross(corner, corners[(i + 1) % corners.length]!)),
      [0, 0, 0],
    );
    return dot(normal, minus(corners[0]!, middle)) * dot(normal, towardsEye) > 0;
  };
  const seen = solid.faces.filter(isSeen);
  const hidden = solid.faces.filter((face) => !seen.includes(face));
  return [
    ...seen.map(({ role, corners }) => polygon(role, corners.map(flat))),
    ...hidden.map(({ corners }) => polygon('hidden', corners.map(flat))),
    ...solid.lines.map(({ role, points, isArrow }) => {
      const [tail, tip] = [flat(points[0]!), flat(points.at(-1)!)];
      return isArrow ? arrow(role, tail, tip, distance(tail, tip) / 5) : polyline(role, ...points.map(flat));
    }),
    ...seen.map(({ title, corners }) => note('dimension', flat(middleOf(corners)), title)),
    ...solid.notes.map((each) => note(each.role, flat(each.at), ...each.note)),
  ];
}

/** A box that holds the body and its lines from whatever bearing, at the height of its first view. It keeps the scale steady in turning. */
export function solidBox(solid: Solid): Box {
  const bearings = evenlySpaced(0, 345, 24);
  return boxOf(bearings.flatMap((bearing) => pointsOf(viewSolid(solid, { ...solid.view, bearing }))))!;
}

function middleOfSolid({ faces }: Solid): SpacePoint {
  return middleOf(faces.flatMap(({ corners }) => corners));
}
