import { type Outcome, utilisationOf } from '@berm/analysis';
import {
  type ChartFigure,
  type DrawnShape,
  type OverlayFigure,
  type Point,
  pointsOf,
  polygon,
  polyline,
} from '@berm/drawing';
import { roundTo } from '@berm/numerics';
import { inSection } from '../../placed-works.ts';
import type { WallAnalysis } from '../../retaining-wall/analyse-wall.ts';
import type { DesignCase } from '../../retaining-wall/forces/loaded-wall.ts';
import { wallOverlays } from '../../retaining-wall/results/wall-overlays.ts';
import { slipOverlay } from '../../slip-overlay.ts';
import { focusOn, worksFigures } from '../../works-figures.ts';
import type { BlockAnalysis } from '../analyse-block.ts';
import { type BlockSlip, SLIP_TITLES } from '../block-slips.ts';
import { blockWorks, layerShapes, widthShapes } from '../block-works.ts';
import { LAYER_CHECKS, trialsByLayer } from './block-tables.ts';

const OF_A_RIGID_WALL = ['design-pressures', 'forces', 'wedges'];

export function blockOverlays(
  analysis: BlockAnalysis,
  wall: WallAnalysis,
  shown: DesignCase,
  slips: readonly { id: BlockSlip['id']; outcome: Outcome }[],
): OverlayFigure[] {
  const {
    input: { options },
    block,
    earthworks,
    tiling: { frame },
  } = analysis;
  const { section } = options;
  const whole = blockWorks({ ...options, mode: 'check' });
  const overlay = (id: string, title: string, own: readonly DrawnShape[]): OverlayFigure => {
    const shapes = inSection(frame, own);
    return {
      kind: 'overlay',
      id,
      title,
      section,
      shown: true,
      shapes,
      focus: focusOn(whole, pointsOf(shapes)),
    };
  };
  const pulled = trialsByLayer(analysis).map((row) => row['pull-out']!.layer);
  const edge = pulled.map(({ from, active, level }): Point => [from + active, level]);
  const anchorage = [
    polyline('construction', ...edge, block.toe),
    ...pulled.flatMap(({ anchored, to, level }) =>
      anchored > 0 ? polyline('support', [to - anchored, level], [to, level]) : [],
    ),
  ];
  const least = Math.min(...slips.map(({ outcome }) => outcome.values.factorOfSafety ?? Infinity));
  return [
    ...worksFigures(blockWorks(options), section),
    {
      ...overlay('earthworks', 'Cut and fill', [
        ...earthworks.earthworks(),
        { ...polygon('fill', block.outline), material: options.fill },
      ]),
      backdrop: 'ground',
      focus: undefined,
    },
    ...(options.mode === 'design'
      ? [
          overlay('designed-layers', 'Designed layers', [
            ...layerShapes(options, block),
            ...widthShapes(block),
          ]),
        ]
      : []),
    overlay('anchorage', 'Anchored lengths', anchorage),
    ...wallOverlays(wall, shown, [])
      .filter(({ id }) => OF_A_RIGID_WALL.includes(id))
      .map((figure) => ({ ...figure, focus: focusOn(whole, pointsOf(figure.shapes)) })),
    ...slips.flatMap(({ id, outcome }, index) => {
      const isWorst = slips.findIndex((each) => each.outcome.values.factorOfSafety === least) === index;
      return slipOverlay(outcome.figures, frame.sign).map((figure) => ({
        ...figure,
        id: `${id}-slip`,
        title: SLIP_TITLES[id],
        shown: isWorst,
      }));
    }),
  ];
}

export function layerCharts(analysis: BlockAnalysis): ChartFigure[] {
  const rows = trialsByLayer(analysis);
  const x = { title: 'Depth', quantity: 'length' } as const;
  const along = (id: string, value: (trial: NonNullable<(typeof rows)[number][string]>) => number): Point[] =>
    rows.flatMap(({ [id]: trial }): Point[] =>
      trial ? [[roundTo(-trial.layer.level, 3), roundTo(value(trial), 4)]] : [],
    );
  return [
    {
      kind: 'chart',
      id: 'layer-tensions',
      title: 'Tension in the layers',
      x,
      y: { title: 'Force', quantity: 'forcePerLength' },
      series: [
        { title: 'Design tension', style: 'line', points: along('rupture', ({ effect }) => effect) },
        {
          title: 'Design strength',
          style: 'dashed',
          points: along('rupture', ({ resistance }) => resistance),
        },
      ],
    },
    {
      kind: 'chart',
      id: 'layer-utilisations',
      title: 'Utilisation of the layers',
      x,
      y: { title: 'Utilisation', quantity: 'utilisation' },
      series: Object.entries(LAYER_CHECKS)
        // A layer with no anchorage at all has no utilisation that could be drawn.
        .map(([id, title]) => ({
          title,
          style: 'line' as const,
          points: along(id, utilisationOf).filter(([, utilisation]) => utilisation < 100),
        }))
        .filter(({ points }) => points.length > 0),
    },
  ];
}
