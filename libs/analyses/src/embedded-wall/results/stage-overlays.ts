import {
  arrow,
  type DrawnShape,
  note,
  type OverlayFigure,
  type Point,
  pointsOf,
  polygon,
  polyline,
  ponds,
} from '@berm/drawing';
import { piecesWithin } from '@berm/ground';
import { tanDegrees } from '@berm/numerics';
import { inSection } from '../../placed-works.ts';
import { slipOverlay } from '../../slip-overlay.ts';
import { focusOn, worksFigures } from '../../works-figures.ts';
import type { EmbeddedAnalysis } from '../analyse-embedded.ts';
import { anchorageOf, freeLengthOf, wedgeWidth } from '../checks/anchorage.ts';
import { rowsOf } from '../checks/rows.ts';
import { alongAnchor, embeddedWorks, halfThickness, supportLine, wallOutline } from '../embedded-works.ts';
import { StageGround } from '../ground/stage-ground.ts';
import type { StandingStep, Step } from '../solve/response.ts';
import { designSteps } from '../solve/solved-wall.ts';
import { describeStage } from '../stages/describe-stage.ts';
import type { StageState } from '../stages/stage-states.ts';
import { netShapes } from './net-results.ts';
import { RunDiagrams } from './run-diagrams.ts';
import { shownRuns, shownSteps } from './shown-steps.ts';
import { diagramsBeside, peakOf, pressureTrace, type Trace } from './wall-diagrams.ts';

/** The greatest pressure is drawn this share of the wall's length. */
const PRESSURE_SIZE = 0.25;

/** For each stage, its ground and works; and for each run through it, the pressures and the diagrams. */
export function stageOverlays(analysis: EmbeddedAnalysis): OverlayFigure[] {
  const {
    input: { options, ground },
    loader: { site },
    states,
    length,
    solutions,
  } = analysis;
  const { frame } = site.tilings.behind;
  const works = embeddedWorks(options);
  const titleOf = ({ stage }: StageState): string =>
    solutions ? 'The finished wall' : describeStage(stage, options);
  const overlay = (
    layer: string,
    title: string,
    own: readonly DrawnShape[],
    state?: StageState,
    run?: string,
  ): OverlayFigure => {
    const shapes = inSection(frame, own);
    const id = [layer, state?.number, run].filter((part) => part !== undefined).join(' ');
    const step = state && {
      layer,
      stage: state.number,
      title: titleOf(state),
      ...(run !== undefined && { run }),
    };
    return {
      kind: 'overlay',
      id,
      title,
      section: ground.sectionId,
      shown: true,
      shapes,
      focus: focusOn(works, pointsOf(shapes)),
      ...(step && { step }),
    };
  };
  const steps = shownSteps(analysis);
  const reached = states.filter((state) => steps.some((step) => step.state === state));
  const design = analysis.collapse ? [] : designSteps(analysis);
  return [
    ...worksFigures(works, ground.sectionId),
    ...reached.flatMap((state): OverlayFigure[] => [
      {
        ...overlay(
          'earthworks',
          'Ground that is dug',
          earthworks(analysis, StageGround.in(analysis, state)),
          state,
        ),
        ...waterIn(analysis, StageGround.in(analysis, state)),
        backdrop: 'ground',
        focus: undefined,
      },
      {
        ...overlay('in-place', 'Wall and supports in place', inPlace(analysis, state), state),
        backdrop: 'works',
      },
    ]),
    ...shownRuns(analysis).flatMap((run) => {
      const own = steps.filter((step) => step.run === run);
      const diagrams = new RunDiagrams(analysis.mesh, own);
      return own.map((step) =>
        overlay(
          'diagrams',
          'Pressures and diagrams',
          stepShapes(analysis, step, diagrams),
          step.state,
          run.combination.title,
        ),
      );
    }),
    ...reached
      .map((state) => ({
        ...overlay('flow-net', 'Flow net', [], state),
        shown: false,
        focus: undefined,
        shapes: netShapes(analysis, state),
      }))
      .filter(({ shapes }) => shapes.length > 0),
    { ...overlay('wedges', 'Wedges and stable ground', wedgeShapes(analysis)), shown: false },
    ...analysis.overall.flatMap(({ stage, outcome }) =>
      slipOverlay(outcome.figures, frame.sign).map((slip) => ({
        ...slip,
        id: `overall ${stage}`,
        shown: false,
        step: { layer: 'overall', stage, title: titleOf(states[stage - 1]!) },
      })),
    ),
    ...(design.length > 1
      ? [
          {
            ...overlay(
              'envelopes',
              'Design envelopes',
              diagramsBeside(length, new RunDiagrams(analysis.mesh, design).envelopes),
            ),
            shown: false,
          },
        ]
      : []),
  ].filter(({ shapes }) => shapes.length > 0);
}

function stepShapes(analysis: EmbeddedAnalysis, step: Step, diagrams: RunDiagrams): DrawnShape[] {
  const { length } = analysis;
  const { response, mechanism } = step;
  if (!response) {
    const pivot = mechanism && mechanism.driving >= mechanism.resisting ? mechanism.pivot : undefined;
    return [
      note('critical', [-0.3 * length, 0.06 * length], 'The wall collapses'),
      ...(pivot === undefined
        ? []
        : [
            note('critical', [0.2 * length, -pivot], 'Pivot'),
            arrow('force', [0.13 * length, -pivot], [0, -pivot], length / 40),
          ]),
    ];
  }
  const standing = { ...step, response };
  return [
    ...pressureShapes(analysis, standing, diagrams.pressure),
    ...forceNotes(analysis, standing),
    ...diagramsBeside(length, diagrams.of(standing)),
  ];
}

/** Each on the side from which it pushes, with the net water outside the soil behind. */
function pressureShapes(
  { mesh, length, input }: EmbeddedAnalysis,
  { response, run: { factor } }: StandingStep,
  peak: number,
): DrawnShape[] {
  const [scale, face] = [(PRESSURE_SIZE * length) / (peak || 1), halfThickness(input.options.wall, length)];
  const edge = (trace: Trace, sign: number): Point[] =>
    trace.map(([depth, value]) => [sign * (face + scale * value), -depth]);
  const soil = mesh.each((half) => response.behind.pressure[half]! + response.applied[half]!);
  const [behind, wet, front] = [
    soil,
    mesh.each((half) => soil[half]! + response.water[half]!),
    response.front.pressure,
  ].map((values) => pressureTrace(mesh, values, factor)) as [Trace, Trace, Trace];
  const area = (trace: Trace, sign: number): DrawnShape =>
    polygon('earth-pressure', [[sign * face, 0], ...edge(trace, sign), [sign * face, -trace.at(-1)![0]]]);
  const letter = (trace: Trace, sign: number): DrawnShape[] => {
    const most = peakOf([trace]);
    const top = trace.find((point) => point[1] === most && most > 0.05);
    return top
      ? [
          note('earth-pressure', [sign * (face + scale * top[1] + 0.06 * length), -top[0]], {
            value: top[1],
            quantity: 'pressure',
          }),
        ]
      : [];
  };
  return [
    area(behind, 1),
    area(front, -1),
    ...(response.water.some((value) => Math.abs(value) > 1e-6)
      ? [polygon('water-pressure', [...edge(behind, 1), ...edge(wet, 1).reverse()])]
      : []),
    ...letter(wet, 1),
    ...letter(front, -1),
  ];
}

function forceNotes(analysis: EmbeddedAnalysis, { response, run }: StandingStep): DrawnShape[] {
  return rowsOf(analysis).flatMap(({ id, support }) => {
    const force = response.reactions.get(id);
    const at: Point = [-0.14 * analysis.length, 0.025 * analysis.length - support.depth];
    return force === undefined
      ? []
      : note('reaction', at, { value: run.factor * force, quantity: 'forcePerLength' });
  });
}

function earthworks({ loader }: EmbeddedAnalysis, { spoil, surface }: StageGround): DrawnShape[] {
  const cuts = spoil.flatMap((outline) => piecesWithin(loader.site.tilings.behind, outline));
  return [...cuts.map(({ piece }) => polygon('cut', piece)), polyline('ground', ...surface)];
}

function waterIn(
  { loader }: EmbeddedAnalysis,
  { waterTable, surface }: StageGround,
): Pick<OverlayFigure, 'water'> {
  const placed = (line: readonly Point[]): Point[] =>
    pointsOf(inSection(loader.site.tilings.behind.frame, [polyline('water', ...line)]));
  return waterTable
    ? { water: { table: placed(waterTable), ponds: ponds(waterTable, surface).map(placed) } }
    : {};
}

function inPlace(analysis: EmbeddedAnalysis, { present }: StageState): DrawnShape[] {
  const {
    length,
    anchors,
    input: { options },
  } = analysis;
  const supports = rowsOf(analysis).filter(({ id }) => present.has(id));
  return [
    polygon('structure', wallOutline(halfThickness(options.wall, length), length)),
    ...supports.flatMap(({ id, support }) => {
      if (support.kind !== 'anchor')
        return [
          polyline('support', ...supportLine(support, length)),
          polyline('tendon', ...supportLine(support, length)),
        ];
      const free = freeLengthOf(support, analysis, length);
      const bond = anchors.find(({ row }) => row.id === id)?.bondLength ?? support.bondLength ?? 0;
      const tip = alongAnchor(support, free + bond);
      return [
        polyline('tendon', alongAnchor(support, 0), tip),
        polyline('support', alongAnchor(support, free), tip),
      ];
    }),
  ];
}

/** Rankine's wedges from the toe, and the plane beyond which anchors must be bonded. */
function wedgeShapes(analysis: EmbeddedAnalysis): DrawnShape[] {
  const {
    length,
    states,
    loader: { site },
  } = analysis;
  const [behind, front] = [site.behind(states.at(-1)!), site.front(states.at(-1)!)];
  const [top, floor] = [behind.surface[0]![1], front.surface[0]![1]];
  const { depth, angle } = anchorageOf(analysis, length);
  const exit: Point = [(depth + top) / tanDegrees(angle), top];
  const passive = (length + floor) ** 2 / (wedgeWidth(front.column, length) || 1);
  return [
    polyline('alternative', [-passive, floor], [0, -length], [wedgeWidth(behind.column, length), top]),
    ...(analysis.anchors.length > 0
      ? [
          polyline('construction', [0, -depth], exit),
          note('critical', [exit[0] + 0.2 * length, top - 0.04 * length], 'Stable ground'),
        ]
      : []),
  ];
}
