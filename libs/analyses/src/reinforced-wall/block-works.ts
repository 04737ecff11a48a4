import type { FieldChange, Works } from '@berm/analysis';
import { dimension, type DrawnShape, type Point, polygon, polyline } from '@berm/drawing';
import { clamp, DEGREE, roundTo } from '@berm/numerics';
import { type Grip, placedWorks } from '../placed-works.ts';
import { type ReinforcedBlock, reinforcedBlock, wallLayers } from './reinforced-block.ts';
import { LARGEST_BLOCK, type ReinforcedWallDefinition } from './reinforced-wall-schema.ts';

/** How thick a facing with no width of its own is drawn. */
const SKIN = 0.06;

/** The facing, which stands in front of the face. It runs anticlockwise. */
export function facingOutline({ face }: ReinforcedBlock, width: number): Point[] {
  return [...face.map(([x, y]): Point => [x - width, y]), ...face.toReversed()];
}

/** The outline of the block, and its layers with any returns. */
export function layerShapes(definition: ReinforcedWallDefinition, block: ReinforcedBlock): DrawnShape[] {
  const { facing, layers } = definition;
  const lines = wallLayers(definition, block).flatMap(({ level, from, to }) => {
    const fold = Math.min(0, level + layers.spacing) - layers.spacing / 6;
    const wrap =
      facing.kind === 'wrapped' && fold > level
        ? [polyline('tendon', [from, level], [from, fold], [from + facing.returnLength, fold])]
        : [];
    return [polyline('tendon', [from, level], [to, level]), ...wrap];
  });
  return [polygon('hidden', block.outline), ...lines];
}

export function widthShapes({ toe, heel, height }: ReinforcedBlock): DrawnShape[] {
  const gap = Math.max(0.25, height / 14);
  return dimension([toe[0], toe[1] - gap], [heel[0], toe[1] - gap], gap / 5, [0, -0.7 * gap]);
}

/** The wall as it is drawn and dragged. In design mode its width is found, so only its face is drawn. */
export function blockWorks(definition: ReinforcedWallDefinition): Works {
  const { facing, mode } = definition;
  const block = reinforcedBlock(definition.block);
  if ('severity' in block)
    return placedWorks(definition, { title: 'Wall', outline: [], shapes: [], dimensions: [], grips: [] });

  const { toe, heel, height } = block;
  const width = facing.kind === 'blocks' ? facing.width : SKIN;
  const beside = toe[0] - width - height / 8;
  const isGiven = mode === 'check';
  return placedWorks(definition, {
    title: 'Wall',
    outline: isGiven ? block.outline : facingOutline(block, width),
    shapes: [
      ...(isGiven ? layerShapes(definition, block) : []),
      polygon('structure', facingOutline(block, width)),
    ],
    dimensions: [
      ...dimension([beside, heel[1]], [beside, 0], height / 70, [-height / 14, 0]),
      ...(isGiven ? widthShapes(block) : []),
    ],
    grips: blockGrips(definition, block).filter(([name]) => isGiven || name !== 'heel'),
  });
}

function blockGrips({ block: shape }: ReinforcedWallDefinition, { toe, heel }: ReinforcedBlock): Grip[] {
  if (shape.kind !== 'generated') return [];
  const set = (key: string, value: number, least: number, most = LARGEST_BLOCK): FieldChange => ({
    path: ['block', key],
    value: roundTo(clamp(value, least, most), 3),
  });
  const steps = (shape.tiers - 1) * shape.setback;
  return [
    [
      'toe',
      toe,
      ([x, y]) => [
        set('height', -y, 0.5),
        set('faceAngle', Math.atan2(Math.max(0.5, -y), -x - steps) / DEGREE, 60, 90),
      ],
    ],
    ['heel', heel, ([x]) => [set('width', x - toe[0], 0.2)]],
  ];
}
