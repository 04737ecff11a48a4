import {
  type DrawnShape,
  note,
  type OverlayFigure,
  placeShapes,
  type Point,
  polygon,
  polyline,
} from '@berm/drawing';
import { loadBetween, type StripLoad } from '@berm/ground';
import { roundTo } from '@berm/numerics';
import { worksFigures } from '../../works-figures.ts';
import type { CulvertAnalysis } from '../analyse-culvert.ts';
import { beside } from '../geometry/axis.ts';
import { culvertWorks, diagramDepth } from '../geometry/culvert-works.ts';
import { AXIAL, cutsOf, MOMENT, SHEAR } from '../solve/end-forces.ts';
import { Envelope } from '../solve/envelope.ts';
import type { SolvedCase } from '../solve/solve-cases.ts';
import { greatestMovement } from './culvert-values.ts';
import { frameDiagram } from './frame-diagram.ts';
import { crackTraces, forceTraces, loadTraces, pressureTraces, utilisationTraces } from './traces.ts';

/** A deformed member is drawn through about this many points. */
const DEFORMED_POINTS = 14;
const MOST_STRIPS = 50;

/** One case, or an envelope. */
interface View {
  readonly title: string;
  readonly envelope: Envelope;
}

type Draw = (analysis: CulvertAnalysis, envelope: Envelope, depth: number) => DrawnShape[];

const force =
  (which: number, quantity: 'momentPerLength' | 'forcePerLength', way: 1 | -1): Draw =>
  (analysis, envelope, depth) =>
    frameDiagram(forceTraces(analysis, envelope, which), { role: 'earth-pressure', quantity, depth, way });

/** The editor opens at the last. */
const DIAGRAMS: readonly (readonly [id: string, title: string, draw: Draw])[] = [
  ['loads', 'Applied pressure', appliedPressure],
  ['deflection', 'Deflection', deflection],
  [
    'soil',
    'Soil pressure',
    (analysis, { cases }, depth) => {
      const limit = cases[0]!.purposes.includes('service')
        ? analysis.input.options.foundation.allowablePressure
        : undefined;
      return frameDiagram(pressureTraces(analysis, cases), {
        role: 'reaction',
        quantity: 'pressure',
        depth,
        way: -1,
        limit,
      });
    },
  ],
  [
    'utilisation',
    'Utilisation',
    (analysis, { cases }, depth) =>
      frameDiagram(utilisationTraces(analysis, cases), {
        role: 'reaction',
        quantity: 'utilisation',
        depth,
        way: -1,
        full: 1,
        most: 3,
        limit: 1,
      }),
  ],
  ['axial', 'Axial force N', force(AXIAL, 'forcePerLength', -1)],
  ['shear', 'Shear V', force(SHEAR, 'forcePerLength', -1)],
  ['moment', 'Moment M', force(MOMENT, 'momentPerLength', 1)],
];

/** Each diagram is a step of the drawing, and each envelope or case a run through them. */
export function culvertOverlays(
  analysis: CulvertAnalysis,
  envelopes: readonly Envelope[],
  drawn: readonly SolvedCase[],
): OverlayFigure[] {
  const { input, site, geometry } = analysis;
  const section = input.ground.sectionId;
  const built = worksFigures(culvertWorks(input.options), section);
  const depth = diagramDepth(geometry);
  const { frame } = site.tiling;
  const toSection = ([x, y]: Point): Point => [roundTo(frame.worldX(x), 3), roundTo(frame.worldY(y), 3)];
  const overlay = (
    id: string,
    title: string,
    shown: boolean,
    shapes: readonly DrawnShape[],
  ): OverlayFigure => ({
    kind: 'overlay',
    id,
    title,
    section,
    shown,
    focus: built[0]!.focus,
    shapes: placeShapes(shapes, toSection),
  });
  const views: View[] = [
    ...envelopes.map((envelope, index) => ({
      envelope,
      title: index === 0 ? 'Ultimate envelope' : 'Service envelope',
    })),
    ...drawn.map((solved) => ({
      envelope: new Envelope([solved]),
      title: `${solved.number}. ${solved.title}`,
    })),
  ];
  const cracks = frameDiagram(crackTraces(analysis), {
    role: 'water-pressure',
    quantity: 'crackWidth',
    depth,
    way: 1,
  });
  return [
    ...built,
    ...views.flatMap(({ envelope, title: run }, view) =>
      DIAGRAMS.map(([id, title, draw], index) => ({
        ...overlay(`${id}-${view}`, title, true, draw(analysis, envelope, depth)),
        step: { layer: 'diagram', stage: index + 1, title, run, isDiagram: true },
      })),
    ),
    ...(cracks.length > 0 ? [overlay('cracks', 'Crack widths', false, cracks)] : []),
    overlay('model', 'Frame and springs', false, modelShapes(analysis, depth)),
    ...spreadOverlay(analysis, depth).map((shapes) => ({
      ...overlay('spread', 'Loads spread to the roof', false, shapes),
      focus: undefined,
    })),
  ];
}

/** Of an envelope, the case with the greatest moment. */
function appliedPressure(analysis: CulvertAnalysis, envelope: Envelope, depth: number): DrawnShape[] {
  const cuts = analysis.frame.mesh.members.flatMap(cutsOf);
  const [high, low] = [envelope.extreme(cuts, MOMENT, 1), envelope.extreme(cuts, MOMENT, -1)];
  const { solved } = high.value > -low.value ? high : low;
  return [
    ...frameDiagram(loadTraces(analysis, solved), {
      role: 'earth-pressure',
      quantity: 'pressure',
      depth,
      way: -1,
    }),
    ...caseNote(analysis, envelope, solved, depth),
  ];
}

/** Of an envelope, the case that moves most. The shape is drawn without the mean movement, and the numbers have it. */
function deflection(analysis: CulvertAnalysis, envelope: Envelope, depth: number): DrawnShape[] {
  const { nodes, members } = analysis.frame.mesh;
  const movements = envelope.cases.map(greatestMovement);
  const solved = envelope.cases[movements.indexOf(Math.max(...movements))]!;
  const movementOf = (node: number): Point => [solved.motion[3 * node]!, solved.motion[3 * node + 1]!];
  const [meanX, meanY] = [0, 1].map(
    (axis) => nodes.reduce((sum, _, node) => sum + movementOf(node)[axis]!, 0) / nodes.length,
  ) as [number, number];
  const greatest = nodes.reduce(
    (most, _, node) => Math.max(most, Math.hypot(movementOf(node)[0] - meanX, movementOf(node)[1] - meanY)),
    1e-7,
  );
  const scale = (0.7 * depth) / greatest;
  const moved = (node: number): Point => [
    nodes[node]![0] + scale * (movementOf(node)[0] - meanX),
    nodes[node]![1] + scale * (movementOf(node)[1] - meanY),
  ];
  const shapes = members.flatMap(({ nodes: own, positions, axis, inside, id }): DrawnShape[] => {
    const step = Math.max(1, Math.floor(own.length / DEFORMED_POINTS));
    const line = polyline(
      'force',
      ...own.filter((_, place) => place % step === 0 || place === own.length - 1).map(moved),
    );
    if (id !== 'roof' && id !== 'base' && id !== 'left' && id !== 'right') return [line];
    const sizes = own.map((node) => Math.abs(movementOf(node)[id === 'roof' || id === 'base' ? 1 : 0]));
    const place = sizes.indexOf(Math.max(...sizes));
    return [
      line,
      note('force', beside(axis, positions[place]!, -inside * depth), {
        value: Number(sizes[place]!.toPrecision(4)),
        quantity: 'displacement',
      }),
    ];
  });
  return [...shapes, ...caseNote(analysis, envelope, solved, depth)];
}

function caseNote(
  { geometry }: CulvertAnalysis,
  { cases }: Envelope,
  { number }: SolvedCase,
  depth: number,
): DrawnShape[] {
  return cases.length > 1
    ? [note('dimension', [0, geometry.height + 1.3 * depth], `In combination ${number}`)]
    : [];
}

/** The centre lines, with a stroke for about every third spring. */
function modelShapes({ frame: { mesh, soil } }: CulvertAnalysis, depth: number): DrawnShape[] {
  return [
    ...mesh.members.map(({ nodes, axis }) =>
      polyline(
        'thrust',
        ...(axis.sweep > 0 ? nodes : [nodes[0]!, nodes.at(-1)!]).map((node) => mesh.nodes[node]!),
      ),
    ),
    ...soil
      .filter(({ place }) => place % 3 === 0)
      .map(({ member: { axis, positions, inside, thickness }, place }) =>
        polyline(
          'reaction',
          ...[0, depth / 3].map((more) => beside(axis, positions[place]!, -inside * (thickness / 2 + more))),
        ),
      ),
  ];
}

/** The section's loads as they reach the level of the roof, within a height of the culvert. */
function spreadOverlay(
  { actions, geometry: { width, height } }: CulvertAnalysis,
  depth: number,
): DrawnShape[][] {
  const reach = width / 2 + 2 * height;
  const strips = actions.roofLoads.ofSection.flatMap((load) =>
    load.strips.flatMap((strip) => loadBetween(strip, -reach, reach) as StripLoad[]),
  );
  const greatest = strips.reduce((most, { vertical }) => Math.max(most, ...vertical), 0);
  if (greatest === 0) return [];
  const shapes = strips.slice(0, MOST_STRIPS).flatMap(({ from, to, vertical }) => {
    const [start, end] = vertical.map((pressure) => height + (depth * pressure) / greatest) as [
      number,
      number,
    ];
    return [
      polygon('earth-pressure', [
        [from, height],
        [from, start],
        [to, end],
        [to, height],
      ]),
      note('force', [(from + to) / 2, (start + end) / 2 + depth / 4], {
        value: Math.max(...vertical),
        quantity: 'pressure',
      }),
    ];
  });
  return [shapes];
}
