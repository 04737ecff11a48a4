import {
  BAND_COLOURS,
  BAND_SCALE,
  type Box,
  boxOf,
  type DetailFigure,
  type DrawnShape,
  note,
  type Point,
  pointsOf,
  polygon,
  polyline,
  ring,
  valueOfBand,
} from '@berm/drawing';
import { evenlySpaced } from '@berm/numerics';
import { toPlan } from '../columns/ellipsoid.ts';
import type { Trial } from '../search/findings.ts';
import { contourRings, stretches, thinned } from './contour-rings.ts';
import { planKey, type PlanView } from './plan-view.ts';
import { withMargin } from './surroundings.ts';
import type { SolvedRun } from './verdict.ts';

const SAMPLES = 70;
const MOST_CONTOURS = 16;
/** Each band of trials ends this share of the least factor above the last. */
const BAND_WIDTH = 0.05;

/** The ground's contours with the slide and the loads in plan; and the same with a search's other slides. */
export function sitePlans(view: PlanView, { solver, trials, critical }: SolvedRun): DetailFigure[] {
  const { origin, bounds } = view.site;
  const shown = trials.filter(
    ({ factor }) => factor < critical.factor * (1 + BAND_COLOURS.length * BAND_WIDTH),
  );
  const footprints = shown.toReversed().map((trial) => footprint(view, trial, critical.factor));
  const around = withMargin(boxOf(pointsOf([...view.slide, ...footprints]))!);
  const box = {
    left: Math.max(around.left, origin[0] + bounds.left),
    right: Math.min(around.right, origin[0] + bounds.right),
    bottom: Math.max(around.bottom, origin[1] + bounds.bottom),
    top: Math.min(around.top, origin[1] + bounds.top),
  };
  const contours = groundContours(view, box);
  const loads = Object.values(solver.input.options.planLoads).map((load) =>
    load.kind === 'area'
      ? polygon(
          'earth-pressure',
          load.outline.map(([east, north]): Point => [east!, north!]),
        )
      : ring('earth-pressure', [load.east, load.north], (box.right - box.left) / 100, 12),
  );
  const outline = view.slide.flatMap((shape, place) =>
    shape.shape === 'marker' || place === view.slide.length - 1
      ? [shape]
      : [polygon('sliding-mass', shape.points), polyline('critical', ...shape.points)],
  );
  const plan = { kind: 'detail', isUnscaled: true } as const;
  const site = {
    ...plan,
    id: 'plan',
    title: 'The slide in plan',
    shapes: [...contours, ...loads, ...outline, ...planKey(box, [])],
  };
  if (footprints.length < 2) return [site];
  const bands = BAND_COLOURS.map((_, band) => ({
    band,
    label: [`F < ${(critical.factor * (1 + (band + 1) * BAND_WIDTH)).toFixed(2)}`],
  }));
  const lines = contours.filter(({ shape }) => shape !== 'marker');
  const shapes = [...lines, ...footprints, ...view.slide, ...planKey(box, bands)];
  return [
    site,
    { ...plan, id: 'trials', title: 'Other slides that were tried, as ovals', scale: BAND_SCALE, shapes },
  ];
}

/** An oval as long and as wide as a trial. */
function footprint(
  view: PlanView,
  { slide: { shape }, toe, crest, width, factor }: Trial,
  least: number,
): DrawnShape {
  const middle = { ...shape, east: (toe[0] + crest[0]) / 2, north: (toe[1] + crest[1]) / 2 };
  const half = Math.hypot(crest[0] - toe[0], crest[1] - toe[1]) / 2;
  const points = evenlySpaced(0, 2 * Math.PI, 29).map((angle) =>
    view.placed(toPlan(middle, [half * Math.cos(angle), (width / 2) * Math.sin(angle)])),
  );
  return {
    ...polyline('alternative', ...points),
    value: valueOfBand(Math.max(0, Math.floor((factor / least - 1) / BAND_WIDTH))),
  };
}

function groundContours(view: PlanView, { left, right, bottom, top }: Box): DrawnShape[] {
  const { site } = view;
  const local = ([i, row]: Point): Point => [
    left - site.origin[0] + ((right - left) * i) / (SAMPLES - 1),
    bottom - site.origin[1] + ((top - bottom) * row) / (SAMPLES - 1),
  ];
  const levels = Array.from(
    { length: SAMPLES ** 2 },
    (_, index) => site.origin[2] + site.groundAt(...local([index % SAMPLES, Math.floor(index / SAMPLES)])),
  );
  const known = levels.filter(Number.isFinite);
  const [least, most] = [Math.min(...known), Math.max(...known)];
  if (!(most - least > 1e-3)) return [];
  const decade = 10 ** Math.floor(Math.log10((most - least) / MOST_CONTOURS));
  const interval =
    decade * [1, 2, 5, 10].find((round) => round * decade * MOST_CONTOURS >= (most - least) * (1 - 1e-9))!;

  // A ring also runs along the edge of the plan and of the ground, where it is no contour.
  const isContour = ([i, row]: Point): boolean =>
    [Math.floor, Math.ceil].every((round) => {
      const [column, line] = [round(i), round(row)];
      return (
        Math.min(column, line) >= 0 &&
        Math.max(column, line) < SAMPLES &&
        !Number.isNaN(levels[line * SAMPLES + column])
      );
    });
  const shapes: DrawnShape[] = [];
  for (let count = Math.floor(least / interval) + 1; count * interval < most; count++) {
    const level = count * interval;
    const lines = contourRings(levels, SAMPLES, level)
      .flat()
      .flatMap((each) => stretches(each.map((node) => (isContour(node) ? node : undefined))))
      .map((line) => thinned(line).map((node) => view.placed(local(node))));
    shapes.push(...lines.map((points) => polyline('dimension', ...points)));
    if (lines[0] && count % 2 === 0)
      shapes.push(note('dimension', lines[0][0]!, { value: level, quantity: 'length', bare: true }));
  }
  return shapes;
}
