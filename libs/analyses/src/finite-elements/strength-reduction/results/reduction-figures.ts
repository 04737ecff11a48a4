import {
  type ChartFigure,
  type Figure,
  type OverlayFigure,
  type Point,
  polygon,
  type Shape,
} from '@berm/drawing';
import { roundTo } from '@berm/numerics';
import type { AreaCoordinates } from '../../mesh/mesh.ts';
import { type CornerValue, drawnPoint, MeshFigures } from '../../mesh/mesh-figures.ts';
import { boxOfTiling } from '../../mesh/mesh-section.ts';
import { drawnWater } from '../../seepage/drawn-water.ts';
import type { ReductionAnalysis, ReductionRun } from '../analyse-reduction.ts';
import { greatestMovement, type Stresses, stressesIn } from '../plastic-state.ts';
import { ReducedSoil } from '../reduced-soil.ts';
import { fromGaussPoints } from '../six-node-triangle.ts';
import type { SurfaceStress } from '../stress-field-factor.ts';
import type { FactorTrial } from '../try-factor.ts';
import { extremeStresses, mobilisedShare } from '../yield-surface.ts';

const CORNERS: readonly AreaCoordinates[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];
/** The greatest movement is drawn as this share of the section's height. */
const DRAWN_MOVEMENT = 0.1;
/** The colours of strain end at the value that this share of the yielding soil is under, so that one hot spot does not hide the band. */
const STRAIN_PERCENTILE = 0.98;
const CHART_POINTS = 100;

export function reductionFigures(
  analysis: ReductionAnalysis,
  run: ReductionRun,
  working: Stresses,
  along: readonly SurfaceStress[],
): Figure[] {
  const { model, input, tiling } = analysis;
  const figures = new MeshFigures(model.mesh, model.ground.sectionId);
  const shown = [
    ...run.trials.filter(({ outcome }) => outcome === 'stable'),
    ...(run.failed ? [run.failed] : []),
  ];
  const table =
    input.seepage && model.ground.section.waterTable!.points.map((point) => tiling.frame.local(point));
  const water =
    table &&
    figures.overlay(
      { id: 'seepage', title: 'Water from seepage', shown: true },
      { water: drawnWater(tiling, table), shapes: [] },
    );
  return [
    ...shown.flatMap((trial, index) =>
      trialOverlays(analysis, run, figures, trial, index + 1, trial === shown.at(-1)),
    ),
    ...stressOverlays(run, figures, working),
    figures.edges(restraints(analysis)),
    ...(water ? [water] : []),
    ...slipOverlay(run, figures),
    displacementChart(run),
    ...surfaceChart(analysis, along),
  ];
}

/** Movement and strain are those since the last state that stood, or settlement would hide the mechanism. */
function trialOverlays(
  { model, tiling }: ReductionAnalysis,
  { loaded }: ReductionRun,
  figures: MeshFigures,
  { factor, outcome, state, start }: FactorTrial,
  stage: number,
  isLast: boolean,
): OverlayFigure[] {
  const soil = new ReducedSoil(model, loaded.strengths, factor);
  const stresses = stressesIn(model, state, soil).soil;
  const mobilised: CornerValue = (element, corner) => {
    const point = 3 * element + corner;
    return mobilisedShare(stresses.subarray(4 * point, 4 * point + 4), soil.surfaces[point]!);
  };
  const strains = Float64Array.from(model.points, (_, point) => {
    const gained = (part: number): number =>
      state.offsets[4 * point + part]! - start.offsets[4 * point + part]!;
    return (
      Math.hypot((gained(0) - gained(1)) / 2, gained(2)) / model.elasticities[Math.floor(point / 3)]!.shear
    );
  });
  const yielding = strains.filter((strain) => strain > 0).sort();
  const peak = yielding[Math.floor(STRAIN_PERCENTILE * yielding.length)] ?? 1;
  const isFirst = start === loaded.elastic && outcome === 'stable';
  const movement = state.displacements.map((now, at) => now - (isFirst ? 0 : start.displacements[at]!));
  const { bottom, top } = boxOfTiling(tiling);
  const vectors = figures.vectors(
    figures.ofNodes(movement, 2, 0),
    figures.ofNodes(movement, 2, 1),
    DRAWN_MOVEMENT * (top - bottom),
  );

  const title = `F = ${written(factor)}, ${outcome === 'stable' ? 'stands' : 'fails'}`;
  return [
    figures.colours(
      { id: 'shear-strain', title: 'Plastic shear strain', shown: true },
      { title: 'Plastic shear strain, of its peak', min: 1, max: 0 },
      (element, corner) => strains[3 * element + corner]! / peak,
    ),
    figures.colours(
      { id: 'yield', title: 'Yield' },
      { title: 'Share of the strength in use', min: 1, max: 0.6 },
      mobilised,
    ),
    figures.overlay(
      { id: 'deformed-mesh', title: 'Deformed mesh' },
      { onMesh: { ...vectors, draw: 'deformed' } },
    ),
    figures.overlay({ id: 'displacement-vectors', title: 'Displacement vectors' }, { onMesh: vectors }),
  ].map((overlay) => ({
    ...overlay,
    id: isLast ? overlay.id : `${overlay.id}-${stage}`,
    step: { layer: overlay.id, stage, title, trial: stage === 1 && overlay.id === 'yield' ? 'key' : 'other' },
  }));
}

/** Compression is positive. */
function stressOverlays(
  { loaded, trials }: ReductionRun,
  figures: MeshFigures,
  { soil }: Stresses,
): OverlayFigure[] {
  const { model, strengths, elastic } = loaded;
  const stands = trials[0]!.outcome === 'stable';
  const when = stands ? 'at full strength' : 'if elastic';
  const map = (
    id: string,
    title: string,
    valueAt: (point: number) => number,
    least = -Infinity,
  ): OverlayFigure =>
    figures.colours({ id, title }, { quantity: 'pressure' }, (element, corner) =>
      Math.max(
        least,
        fromGaussPoints(CORNERS[corner]!, (rank) => valueAt(3 * element + rank)),
      ),
    );
  const principal = (rank: 0 | 1) => (point: number) =>
    -extremeStresses(soil.subarray(4 * point, 4 * point + 4))[rank];
  const { displacements } = stands ? trials[0]!.state : elastic;
  const [x, y] = [figures.ofNodes(displacements, 2, 0), figures.ofNodes(displacements, 2, 1)];
  const isWet = strengths.points.some(({ porePressure }) => porePressure > 0);
  return [
    figures.colours(
      { id: 'displacement', title: `Displacement ${when}` },
      { quantity: 'displacement' },
      (element, corner) => Math.hypot(x(element, corner), y(element, corner)),
    ),
    map('stress-x', `Horizontal stress σ′x ${when}`, (point) => -soil[4 * point]!),
    map('stress-y', `Vertical stress σ′y ${when}`, (point) => -soil[4 * point + 1]!),
    map('stress-xy', `Shear stress τxy ${when}`, (point) => -model.mesh.frame.sign * soil[4 * point + 2]!),
    map('stress-major', `Major stress σ′1 ${when}`, principal(1)),
    map('stress-minor', `Minor stress σ′3 ${when}`, principal(0)),
    ...(isWet
      ? [map('pore-pressure', 'Pore pressure', (point) => strengths.points[point]!.porePressure, 0)]
      : []),
  ];
}

/** A triangle under pinned sides of the outline, and a diamond beside those on rollers. */
function restraints({ model: { mesh }, tiling }: ReductionAnalysis): Shape[] {
  const { left, right } = boxOfTiling(tiling);
  const size = (right - left) / 120;
  const drawn: Point[] = [];
  return mesh.outline.flatMap(({ part, from: [x, y] }) => {
    if (part === 'ground' || drawn.some((other) => Math.hypot(other[0] - x, other[1] - y) < 4 * size))
      return [];
    drawn.push([x, y]);
    const out = Math.sign(x) * size;
    const corners: Point[] =
      part === 'base'
        ? [
            [x, y],
            [x - size / 2, y - size],
            [x + size / 2, y - size],
          ]
        : [
            [x, y],
            [x + out / 2, y - size / 2],
            [x + out, y],
            [x + out / 2, y + size / 2],
          ];
    return polygon(
      'structure',
      corners.map((corner) => drawnPoint(mesh.frame, corner)),
    );
  });
}

function written(factor: number): string {
  return factor.toFixed(roundTo(factor, 2) === factor ? 2 : 3);
}

function slipOverlay({ slip, factor, failed }: ReductionRun, figures: MeshFigures): OverlayFigure[] {
  if (!slip) return [];
  const label = `F ${failed ? '=' : '>'} ${written(factor)} · slices ${slip.factor.toFixed(3)}`;
  const shapes: Shape[] = [
    {
      shape: 'polyline',
      role: 'critical',
      points: slip.points,
      tip: `Limit equilibrium: F = ${slip.factor.toFixed(3)}`,
    },
    { shape: 'marker', role: 'critical', at: slip.points[slip.points.length >> 1]!, label },
  ];
  return [figures.overlay({ id: 'critical', title: 'Limit-equilibrium surface', shown: true }, { shapes })];
}

function displacementChart({ trials, failed, slip }: ReductionRun): ChartFigure {
  const points = trials
    .filter(({ outcome }) => outcome === 'stable')
    .map(({ factor, state }): Point => [factor, roundTo(greatestMovement(state.displacements), 7)]);
  const upright = (factor: number): Point[] => [
    [factor, 0],
    [factor, 1.25 * points.at(-1)![1]],
  ];
  return {
    kind: 'chart',
    id: 'displacement-chart',
    title: 'Displacement against the factor',
    x: { title: 'Trial factor', quantity: 'ratio' },
    y: { title: 'Greatest displacement', quantity: 'displacement' },
    series: [
      { title: 'Greatest displacement', style: 'line', points },
      { title: 'Trials that stand', style: 'markers', points },
      ...(failed ? [{ title: 'Fails', style: 'dashed' as const, points: upright(failed.factor) }] : []),
      ...(slip
        ? [{ title: 'Limit equilibrium', style: 'dashed' as const, points: upright(roundTo(slip.factor, 4)) }]
        : []),
    ],
  };
}

function surfaceChart(
  { model: { mesh } }: ReductionAnalysis,
  along: readonly SurfaceStress[],
): ChartFigure[] {
  if (along.length === 0) return [];
  const kept = along.filter((_, index) => index % Math.ceil(along.length / CHART_POINTS) === 0);
  const line = (key: 'normal' | 'shear' | 'strength'): Point[] =>
    kept.map((stress) => [drawnPoint(mesh.frame, stress.at)[0], roundTo(stress[key], 2)]);
  return [
    {
      kind: 'chart',
      id: 'surface-stresses',
      title: 'Finite-element stresses on the slip surface',
      x: { title: 'x', quantity: 'length' },
      y: { title: 'Stress', quantity: 'pressure' },
      series: [
        { title: 'Shear strength', style: 'line', points: line('strength') },
        { title: 'Shear stress', style: 'line', points: line('shear') },
        { title: 'Effective normal stress', style: 'dashed', points: line('normal') },
      ],
    },
  ];
}
