import { evenlySpaced } from '@berm/numerics';
import { arrow, type DrawnShape, note, pointsOf, polygon, polyline } from './annotations.ts';
import type { Point } from './figure.ts';
import type { Bearings, ConvexBody, SpacePoint } from './space-figure.ts';
import { type Box, boxOf, distance } from './plane.ts';
import { cross, dot, eyeOf, middleOf, minus, plus } from './space.ts';

/** A parallel view of a solid, with the middle of the body at the origin. Edges at the back are drawn as hidden. */
export function viewSolid(solid: ConvexBody, view: Bearings = solid.view): DrawnShape[] {
  const { towardsEye, flat: onPage } = eyeOf(view);
  const middle = middleOfSolid(solid);
  const flat = (point: SpacePoint): Point => onPage(minus(point, middle));

  const isSeen = ({ corners }: ConvexBody['faces'][number]): boolean => {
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
export function solidBox(solid: ConvexBody): Box {
  const bearings = evenlySpaced(0, 345, 24);
  return boxOf(bearings.flatMap((bearing) => pointsOf(viewSolid(solid, { ...solid.view, bearing }))))!;
}

function middleOfSolid({ faces }: ConvexBody): SpacePoint {
  return middleOf(faces.flatMap(({ corners }) => corners));
}
