import { type DetailFigure, type DrawnShape, polygon, type ShapeRole, type SpacePoint } from '@berm/drawing';
import { DEGREE, evenlySpaced, tanDegrees } from '@berm/numerics';
import { ticks } from 'd3-array';
import { apparentDip, directionOf } from '../orientations.ts';
import type { SurveyDefinition } from '../schema/survey-schema.ts';
import { Net } from './net.ts';
import { densityContours } from './pole-density.ts';
import type { Screening } from './screening.ts';
import type { Survey } from './survey.ts';

/** Fewer poles than this have no density worth contouring. */
const LEAST_CONTOURED = 20;
const MOST_POLES_DRAWN = 2000;
const ZONE_POINTS = 41;

type Key = [ShapeRole, string][];

/** The poles with their density, and the great circles of the sets. */
export function surveyNets(survey: Survey, options: SurveyDefinition): DetailFigure[] {
  const net = new Net(options.projection);
  const every = Math.ceil(survey.joints.length / MOST_POLES_DRAWN);
  const thinned: Key = every > 1 ? [['dimension', `One pole in ${every} is drawn`]] : [];
  const { screening } = survey.screened ?? {};
  const face = options.face ? net.plane('ground', options.face, 'Face') : [];
  const poles = survey.joints.flatMap((joint, index) => {
    if (index % every !== 0) return [];
    const role = screening?.slides(joint) ? 'critical' : screening?.topples(joint) ? 'force' : 'dimension';
    return net.point(role, survey.normals[index]!);
  });

  const levels =
    survey.joints.length < LEAST_CONTOURED
      ? []
      : ticks(0, survey.peakDensity, 5).filter((level) => level > 0);
  const contours = densityContours(survey.normals, levels).flatMap((lines, rank) =>
    // The scale colours low values as dangerous, and is finest among them.
    lines.map((line) => ({
      ...net.curve('tendon', line),
      value: (1 - rank / Math.max(levels.length - 1, 1)) ** 2,
    })),
  );
  const listed = levels.map((level) => Number((100 * level).toPrecision(3))).join(', ');
  const contoured: Key =
    levels.length > 0 ? [['dimension', `Blue to red: ${listed} % of the poles in 1 % of the net`]] : [];
  const zones: Key = screening
    ? [
        ['critical', 'Poles that could slide'],
        ['force', 'Poles that could topple'],
        ['dimension', 'Dashed: friction circle, daylight envelope'],
      ]
    : [];
  const ofPoles = net.figure(
    options.grid,
    [...(screening ? poleZones(net, screening) : []), ...poles, ...contours, ...face],
    [...contoured, ...zones, ...thinned],
  );

  const sets = survey.sets.flatMap((set, index) => net.plane('reaction', set, `Set ${index + 1}`));
  const meetings = survey.setPairs.flatMap(({ line, numbers }) =>
    net.point(screening?.slidesAsWedge(line) ? 'critical' : 'dimension', line, numbers.join('×')),
  );
  const wedgeKey: Key = screening
    ? [
        ['critical', 'Intersections that could slide'],
        ['dimension', 'Dashed: friction circle'],
      ]
    : [];
  const ofSets = net.figure(
    options.grid,
    [...(screening ? wedgeZone(net, screening) : []), ...face, ...sets, ...meetings],
    wedgeKey,
  );
  return [
    { ...ofPoles, scale: { title: 'Rank of the contour', min: 0, max: 1 } },
    { ...ofSets, id: 'stereonet-sets', title: 'Sets and their intersections' },
  ];
}

/** The band between two plunges over some bearings, where the first is the lesser. */
function zone(
  net: Net,
  role: ShapeRole,
  asides: readonly number[],
  edges: (aside: number) => [SpacePoint, SpacePoint] | undefined,
): DrawnShape[] {
  const pairs = asides.map(edges).filter((pair) => pair !== undefined);
  const outline = [...pairs.map(([near]) => near), ...pairs.map(([, far]) => far).reverse()];
  return pairs.length > 1
    ? [
        polygon(
          role,
          outline.map((line) => net.place(line)),
        ),
      ]
    : [];
}

function poleZones(net: Net, screening: Screening): DrawnShape[] {
  const { face, frictionAngle, lateralLimit } = screening;
  const poleOf = (dip: number, aside: number): SpacePoint =>
    directionOf(90 - dip, face.dipDirection + aside + 180);
  const within = evenlySpaced(-lateralLimit, lateralLimit, ZONE_POINTS);
  const leastToppling = 90 - face.dip + frictionAngle;
  return [
    ...zone(net, 'sliding-mass', within, (aside) => {
      const steepest = apparentDip(face.dip, aside);
      return steepest > frictionAngle ? [poleOf(frictionAngle, aside), poleOf(steepest, aside)] : undefined;
    }),
    ...zone(net, 'earth-pressure', within, (aside) =>
      leastToppling < 90 ? [poleOf(leastToppling, aside + 180), poleOf(90, aside + 180)] : undefined,
    ),
    net.circle('thrust', 90 - frictionAngle),
    net.curve(
      'thrust',
      evenlySpaced(-90, 90, 4 * ZONE_POINTS).map((aside) => poleOf(apparentDip(face.dip, aside), aside)),
    ),
  ];
}

function wedgeZone(net: Net, screening: Screening): DrawnShape[] {
  const { face, frictionAngle } = screening;
  const widest = Math.acos(Math.min(1, tanDegrees(frictionAngle) / tanDegrees(face.dip))) / DEGREE;
  return [
    ...zone(net, 'sliding-mass', evenlySpaced(-widest, widest, 2 * ZONE_POINTS), (aside) => [
      directionOf(frictionAngle, face.dipDirection + aside),
      directionOf(apparentDip(face.dip, aside), face.dipDirection + aside),
    ]),
    net.circle('thrust', frictionAngle),
  ];
}
