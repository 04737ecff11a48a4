import type { Progress } from '@berm/analysis';
import type { ChartFigure, Point } from '@berm/drawing';
import { roundTo } from '@berm/numerics';
import type { SlopeDesign } from '../design-slope.ts';
import type { ScheduledLayer } from '../layout/layer-schedule.ts';
import { searchMechanisms } from '../wedge/search-mechanisms.ts';
import { WedgeSlope } from '../wedge/wedge-slope.ts';
import { exitRows } from './design-tables.ts';

const FACE_ANGLES = [20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 80, 90];
const FRICTION_OFFSETS = [-5, 0, 5, 10];
const DEPTH = { title: 'Depth below the crest', quantity: 'length' } as const;

function point(x: number, y: number): Point {
  return [roundTo(x, 3), roundTo(y, 4)];
}

export function forceCharts(design: SlopeDesign, schedule: readonly ScheduledLayer[]): ChartFigure[] {
  if (schedule.length === 0) return [];
  const { height } = design.input.options;
  const exits = exitRows(design);
  return [
    {
      kind: 'chart',
      id: 'force-with-depth',
      title: 'Force on the worst mechanism from each exit',
      x: DEPTH,
      y: { title: 'Force', quantity: 'forcePerLength' },
      series: [
        {
          title: 'Required',
          style: 'line',
          points: exits.map(({ level, effect }) => point(height - level, effect)),
        },
        {
          title: 'Available',
          style: 'dashed',
          points: exits.map(({ level, resistance }) => point(height - level, resistance)),
        },
      ],
    },
    {
      kind: 'chart',
      id: 'layer-forces',
      title: 'Force in each layer',
      x: DEPTH,
      y: { title: 'Force', quantity: 'forcePerLength' },
      series: [
        {
          title: 'Local, K γ z Sv',
          style: 'markers',
          points: schedule.map(({ placed, local }) => point(height - placed.y, local)),
        },
        {
          title: 'Mobilised by Tmax',
          style: 'line',
          points: schedule.map(({ placed, mobilised }) => point(height - placed.y, mobilised)),
        },
        {
          title: 'Design strength',
          style: 'dashed',
          points: schedule.map(({ placed }) => point(height - placed.y, placed.reinforcement.strength)),
        },
      ],
    },
  ];
}

/** K and LB/H against β, for a level crest with this design's height, c′, ru and layers, at friction angles round its own. */
export function designCharts({ problem }: SlopeDesign, progress?: Progress): ChartFigure[] {
  const { height, unitWeight, interwedgeFriction } = problem;
  const frictions = FRICTION_OFFSETS.map((offset) => problem.friction + offset).filter(
    (friction) => friction > interwedgeFriction,
  );
  const curves = frictions.map((friction, index) => {
    progress?.(index / frictions.length);
    const found = FACE_ANGLES.flatMap((angle) => {
      const mechanisms = searchMechanisms(
        new WedgeSlope({ ...problem, top: height, upperAngle: 0, angle, friction }),
      );
      return mechanisms ? { angle, ...mechanisms } : [];
    });
    return {
      title: `φ′ = ${roundTo(friction, 1)}°`,
      style: friction === problem.friction ? ('line' as const) : ('dashed' as const),
      found,
    };
  });
  const common = { kind: 'chart', x: { title: 'Face angle β', quantity: 'angle' } } as const;
  return [
    {
      ...common,
      id: 'force-chart',
      title: 'Design chart: K',
      y: { title: 'K', quantity: 'ratio' },
      series: curves.map(({ found, ...curve }) => ({
        ...curve,
        points: found.map(({ angle, tMax }) =>
          point(angle, (tMax?.force ?? 0) / ((unitWeight * height ** 2) / 2)),
        ),
      })),
    },
    {
      ...common,
      id: 'length-chart',
      title: 'Design chart: LB/H',
      y: { title: 'LB/H', quantity: 'ratio' },
      series: curves.map(({ found, ...curve }) => ({
        ...curve,
        points: found.flatMap(({ angle, tOb }) => (tOb ? [point(angle, tOb.x / height)] : [])),
      })),
    },
  ];
}
