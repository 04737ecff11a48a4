import {
  arrow,
  between,
  type DrawnShape,
  note,
  type OverlayFigure,
  type Point,
  pointsOf,
  polygon,
  polyline,
} from '@berm/drawing';
import { type Diagram, ordinateAt, scaleDiagram } from '@berm/ground';
import type { ScheduledBar } from '@berm/structures';
import { inSection } from '../../placed-works.ts';
import { focusOn, worksFigures } from '../../works-figures.ts';
import type { WallAnalysis } from '../analyse-wall.ts';
import { factorIn } from '../forces/arrangements.ts';
import type { DesignCase, LoadedWall } from '../forces/loaded-wall.ts';
import type { Term } from '../forces/thrust-plane.ts';
import { wallWorks } from '../geometry/wall-works.ts';
import { slipOverlay } from '../../slip-overlay.ts';
import { basePressureLine, ordinatesOf } from './pressure-results.ts';

/** The greatest pressure behind, the greatest under the base, and the greatest force are drawn these shares of the wall's height. */
const SIZES = { behind: 0.4, under: 0.2, force: 0.4 };
const MOST_ORDINATES_NOTED = 8;

/** What is drawn over the section. Pressures and forces are the design values of the case that is `shown`. */
export function wallOverlays(
  analysis: WallAnalysis,
  shown: DesignCase,
  bars: readonly ScheduledBar[],
): OverlayFigure[] {
  const { loaded, input, overall, piles } = analysis;
  const { frame } = loaded.site.tiling;
  const works = wallWorks(input.options);
  const section = input.ground.sectionId;
  const overlay = (
    id: string,
    title: string,
    isShown: boolean,
    own: readonly DrawnShape[],
  ): OverlayFigure[] => {
    const shapes = inSection(frame, own);
    return shapes.length === 0
      ? []
      : [
          {
            kind: 'overlay',
            id,
            title,
            section,
            shown: isShown,
            shapes,
            focus: focusOn(works, pointsOf(shapes)),
          },
        ];
  };
  const design = shown.combination.design;
  const pressures = [...pressureShapes(loaded, shown), ...(piles ? [] : reactionShapes(loaded, shown))];
  return [
    ...worksFigures(works, section),
    ...overlay('earthworks', 'Cut and fill', true, loaded.site.earthworks()).map((figure) => ({
      ...figure,
      backdrop: 'ground' as const,
      focus: undefined,
    })),
    ...overlay('design-pressures', `Design pressures, ${design}`, true, pressures),
    ...overlay('forces', `Design forces, ${design}`, false, forceShapes(loaded, shown)),
    ...overlay('wedges', 'Critical wedges', false, wedgeShapes(loaded)),
    ...overlay(
      'bars',
      'Bars',
      false,
      bars.flatMap(({ points }) => (points ? polyline('bar', ...points) : [])),
    ),
    ...slipOverlay(overall?.outcome.figures, frame.sign),
  ];
}

/** Earth and water side by side, drawn out from each plane into the soil. */
function pressureShapes(
  { bodies, geometry }: LoadedWall,
  { combination, arrangement }: DesignCase,
): DrawnShape[] {
  const faces = bodies.whole.faces.map(({ plane, top, bottom }) => {
    const sum = (keep: (term: Term) => boolean): Diagram =>
      plane
        .under(combination)
        .terms.filter(keep)
        .flatMap(({ diagram, factors }) =>
          scaleDiagram(diagram, factorIn(arrangement, { role: 'thrust', factors })),
        );
    const [earth, all] = [sum(({ kind }) => kind !== 'water'), sum(() => true)];
    const span = { top: Math.min(top, plane.top[1]), bottom, atTop: 0, atBottom: 0, tangent: 0 };
    const inside = ordinatesOf([earth, all]).filter(
      ([level]) => level < span.top - 1e-6 && level > bottom + 1e-6,
    );
    return {
      plane,
      earth,
      all,
      ordinates: [[span.top, 'below'] as const, ...inside, [bottom, 'above'] as const],
    };
  });
  const greatest = Math.max(
    ...faces.flatMap(({ all, ordinates }) => ordinates.map((at) => ordinateAt(all, ...at))),
  );
  const scale = greatest > 1e-6 ? (SIZES.behind * -geometry.toe[1]) / greatest : 0;

  return faces.flatMap(({ plane, earth, all, ordinates }) => {
    const edge = (diagram: Diagram): Point[] =>
      ordinates.map((at) => [plane.xAt(at[0]) + scale * ordinateAt(diagram, ...at), at[0]]);
    const [wall, ofEarth, ofAll] = [edge([]), edge(earth), edge(all)];
    const noted =
      ordinates.length <= MOST_ORDINATES_NOTED ? [...ordinates.keys()] : [0, ordinates.length - 1];
    const notes = noted.toReversed().flatMap((index) => {
      const value = ordinateAt(all, ...ordinates[index]!);
      const [x, y] = ofAll[index]!;
      return value > 0.05
        ? note('earth-pressure', [x + 0.1 * -geometry.toe[1], y], { value, quantity: 'pressure' })
        : [];
    });
    return [
      polyline('hidden', wall[0]!, wall.at(-1)!),
      ...(scale > 0 ? [polygon('earth-pressure', [wall[0]!, ...ofEarth, wall.at(-1)!])] : []),
      ...(all.length > earth.length ? [polygon('water-pressure', [...ofEarth, ...ofAll.toReversed()])] : []),
      ...notes,
    ];
  });
}

/** It hangs under the dimensions of the base. */
function reactionShapes({ geometry: { toe, heel, key } }: LoadedWall, shown: DesignCase): DrawnShape[] {
  const line = basePressureLine(shown);
  if (!line) return [];
  const height = -toe[1];
  const datum = Math.min(heel[1], key?.[1][1] ?? 0) - 3.2 * Math.max(0.25, height / 14);
  const scale = (SIZES.under * height) / Math.max(...line.map(([, pressure]) => pressure));
  const place = ([along, pressure]: Point): Point => [
    between(toe, heel, along / shown.resultant.width)[0],
    datum - scale * pressure,
  ];
  const notes = line.slice(1, 3).flatMap((at) => {
    const [x, y] = place(at);
    return at[1] > 0.05
      ? note('reaction', [x, y - 0.04 * height], { value: at[1], quantity: 'pressure' })
      : [];
  });
  return [polygon('reaction', line.map(place)), ...notes];
}

/** Each action at its place, and the resultant against the middle third. */
function forceShapes(
  { geometry: { toe, heel } }: LoadedWall,
  { actions, arrangement, resultant }: DesignCase,
): DrawnShape[] {
  const height = -toe[1];
  const forces = actions.map((action) => {
    const factor = factorIn(arrangement, action);
    return { ...action, outward: factor * action.outward, downward: factor * action.downward };
  });
  const greatest = Math.max(...forces.map(({ outward, downward }) => Math.hypot(outward, downward)));
  const drawn = (
    role: 'force' | 'reaction',
    [x, y]: Point,
    outward: number,
    downward: number,
  ): DrawnShape[] => {
    const value = Math.hypot(outward, downward);
    if (value < 1e-3 * greatest) return [];
    const length = SIZES.force * height * Math.min(1, 0.2 + (0.8 * value) / greatest);
    const tail = (reach: number): Point => [x + (reach * outward) / value, y + (reach * downward) / value];
    return [
      arrow(role, tail(length), [x, y], 0.035 * height),
      note(role, tail(length + 0.06 * height), { value, quantity: 'forcePerLength' }),
    ];
  };
  const { eccentricity, width, outward, downward } = resultant;
  const isOnBase = eccentricity !== undefined && Math.abs(eccentricity) < width / 2;
  return [
    polyline('support', between(toe, heel, 1 / 3), between(toe, heel, 2 / 3)),
    ...(isOnBase
      ? drawn('reaction', between(toe, heel, 0.5 - eccentricity / width), -outward, -downward)
      : []),
    ...forces.flatMap((force) => drawn('force', [force.x, force.y], force.outward, force.downward)),
  ];
}

/** The widest wedge with no earthquake, and the widest with one. */
function wedgeShapes({ bodies, combinations }: LoadedWall): DrawnShape[] {
  const { plane } = bodies.whole.faces.at(-1)!;
  const wedges = (['Static', 'Seismic'] as const).flatMap((name, index) => {
    const exits = combinations.stability
      .filter(({ situation }) => (situation === 'seismic') === (name === 'Seismic'))
      .map((each) => plane.under(each).exit())
      .filter((exit) => exit !== undefined);
    const [exit] = exits.sort((a, b) => b[0] - a[0]);
    if (!exit) return [];
    const angle = (Math.atan2(exit[1] - plane.foot[1], exit[0] - plane.foot[0]) * 180) / Math.PI;
    return [
      polyline('alternative', plane.foot, exit),
      note('critical', between(plane.foot, exit, 0.75 - 0.3 * index), `${name}, `, {
        value: angle,
        quantity: 'angle',
      }),
    ];
  });
  return wedges.length > 0 ? [polyline('hidden', plane.top, plane.foot), ...wedges] : [];
}
