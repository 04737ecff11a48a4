import {
  between,
  type BodyForce,
  type FreeBody,
  type FreeBodyFigure,
  momentsOf,
  type Point,
} from '@berm/drawing';
import { DEGREE } from '@berm/numerics';
import type { SlopeDesign } from '../design-slope.ts';
import { slopeFrame } from '../face-works.ts';
import type { NamedMechanism } from './named-mechanisms.ts';

/** The two wedges of the typed mechanism, or else of Tmax. Only forces balance, so where each acts is nominal. */
export function wedgeBodies(
  { input: { options }, problem }: SlopeDesign,
  [mechanism]: readonly NamedMechanism[],
): FreeBodyFigure[] {
  if (!mechanism) return [];
  const frame = slopeFrame(options);
  const { origin, boundary } = mechanism;
  const place = ([x, y]: Point): Point => frame.world(origin[0] + x, origin[1] + y);
  const onBoundary = between(mechanism.upper.base[0], mechanism.upper.outline.at(-1)!, 1 / 3);

  const bodies = (
    [
      ['upper', 1],
      ['lower', -1],
    ] as const
  ).flatMap(([name, side]): FreeBody[] => {
    const wedge = mechanism[name];
    const moments = momentsOf(wedge.outline);
    if (moments.size < 1e-6) return [];
    const centre: Point = [moments.x / moments.size, moments.y / moments.size];
    const onBase = between(...wedge.base);
    const [cos, sin] = [Math.cos(wedge.angle), Math.sin(wedge.angle)];
    const all: [string, string, Point, Point][] = [
      ['Weight', 'W', centre, [0, -wedge.weight]],
      ['Surcharge', 'Q', centre, [0, -wedge.load]],
      ['Earthquake', 'khW', centre, [-problem.kh * wedge.weight, 0]],
      ['Water on the base', 'U', onBase, [-wedge.water * sin, wedge.water * cos]],
      ['Cohesion', 'K', onBase, [wedge.cohesion * cos, wedge.cohesion * sin]],
      ['Reaction of the base', 'R′', onBase, wedge.reaction],
      ['Water between the wedges', 'U12', onBoundary, [side * boundary.water, 0]],
      ['Reaction between the wedges', 'R′12', onBoundary, [side * boundary.normal, side * boundary.shear]],
      [
        'Reinforcement',
        'T',
        onBase,
        [wedge.tension * Math.cos(problem.dip * DEGREE), -wedge.tension * Math.sin(problem.dip * DEGREE)],
      ],
    ];
    const forces = all
      .filter(([, , , force]) => Math.hypot(...force) > 1e-6)
      .map(([title, symbol, at, [fx, fy]]): BodyForce => ({
        title,
        symbol,
        at: place(at),
        force: [frame.sign * fx + 0, fy + 0],
      }));
    return [
      { title: `${mechanism.title}, wedge ${side === 1 ? 1 : 2}`, outline: wedge.outline.map(place), forces },
    ];
  });
  return [{ kind: 'free-bodies', id: 'wedge-forces', title: 'Wedges', section: options.section, bodies }];
}
