import { error, hasErrors, type Message, warning } from '@berm/analysis';
import { clipPolygon, leftOf, levelOf, type Point, stretchOf } from '@berm/drawing';
import { contactOf, JOIN_DISTANCE, overlayTiling, type StrengthOf, type Tiling } from '@berm/ground';
import { atanDegrees, roundTo, tanDegrees } from '@berm/numerics';
import { MOST_LAYERS } from '../reinforcement/layer-limit.ts';
import { diagnoseLibrary, isGrouted } from '../reinforcement/product-library.ts';
import { diagnoseThrust } from '../retaining-wall/forces/diagnose-thrust.ts';
import { LoadedWall } from '../retaining-wall/forces/loaded-wall.ts';
import type { WallCombinations } from '../retaining-wall/forces/wall-combinations.ts';
import type { WallGeometry } from '../retaining-wall/geometry/wall-geometry.ts';
import { type BuiltWall, type Surroundings, surroundingsOf } from '../retaining-wall/prepare-wall.ts';
import { wallSchema } from '../retaining-wall/schema/wall-schema.ts';
import { diagnoseSite } from '../retaining-wall/site/diagnose-site.ts';
import { diagnoseFoundation, Foundation } from '../retaining-wall/site/foundation.ts';
import { diagnosePlace, GAP, WallSite } from '../retaining-wall/site/wall-site.ts';
import type { WallInput } from '../retaining-wall/wall-input.ts';
import { blockCombinations, diagnoseSteel } from './block-factors.ts';
import { facingOutline } from './block-works.ts';
import { type ReinforcedBlock, reinforcedBlock, type WallLayer, wallLayers } from './reinforced-block.ts';
import type { ReinforcedWallInput } from './reinforced-wall-input.ts';

/** The usual least width, as a share of the height. */
export const LEAST_WIDTH = 0.7;
/** The thrust acts on the vertical through the heel, which must lie this far behind the top of the face. */
export const LEAST_HEEL = 0.1;

const RIGID = wallSchema.parse({
  kind: 'retaining-wall',
  section: 'any',
  at: [0, 0],
  wall: { kind: 'gravity', height: 1, topWidth: 1 },
});

/** A block that is ready to be checked. */
export interface BuiltBlock {
  readonly input: ReinforcedWallInput;
  readonly block: ReinforcedBlock;
  readonly layers: readonly WallLayer[];
  readonly fill: StrengthOf<'mohr-coulomb'>;
  /** The block as a rigid wall, whose heel carries the fill. */
  readonly rigid: BuiltWall;
  /** As the code gives them, before the block's own factors. */
  readonly code: WallCombinations;
  /** The ground once it is dug and filled, and the same with the block in it. */
  readonly earthworks: WallSite;
  readonly tiling: Tiling;
}

export interface PreparedBlock {
  readonly messages: readonly Message[];
  /** It is left out when a message is an error. */
  readonly built?: BuiltBlock;
}

/** What stays the same whatever the block's width and products. */
export function blockSurroundings(input: ReinforcedWallInput): Surroundings {
  return surroundingsOf(rigidInput(input, 1, undefined));
}

/** Checks an input stage by stage, and stands the block in its ground. */
export function prepareBlock(
  input: ReinforcedWallInput,
  surroundings: Surroundings = blockSurroundings(input),
): PreparedBlock {
  const { options, ground, library } = input;
  const { natural, combinations: code } = surroundings;
  const block = reinforcedBlock(options.block);
  const messages = [...surroundings.messages, ...diagnoseLibrary(library)];
  const isSoundAfter = (more: readonly Message[]): boolean => {
    messages.push(...more);
    return !hasErrors(messages);
  };
  if ('severity' in block) return { messages: [...messages, block] };
  const layers = wallLayers(options, block);
  const fill = ground.materials[options.fill]!.strength;
  if (fill.model !== 'mohr-coulomb' || fill.frictionAngle === 0) {
    const text = `The reinforced fill must grip by friction, so give "${options.fill}" a Mohr-Coulomb strength with some.`;
    return {
      messages: [
        ...messages,
        error('fill-without-friction', text, { related: [['materials', options.fill]] }),
      ],
    };
  }
  if (!isSoundAfter(diagnoseBlock(input, block, layers)) || !natural) return { messages };

  const asRigid = rigidInput(input, block.height, baseFriction(input, fill, layers.at(-1)!));
  const bare = rigidGeometry(block, 0, 0);
  const geometry =
    options.facing.kind === 'blocks'
      ? rigidGeometry(block, options.facing.width, options.facing.unitWeight)
      : bare;
  if (
    !isSoundAfter(
      diagnosePlace(asRigid, natural, { ...geometry, outline: [...geometry.outline, ...block.outline] }),
    )
  )
    return { messages };

  const earthworks = new WallSite(asRigid, natural, bare);
  const filled = (polygon: readonly Point[]): Tiling =>
    overlayTiling(earthworks.tiling, { polygon, material: options.fill, only: 'ground' }, GAP);
  // Fill that leans out past the heel is left out here, so that the thrust is wholly that of the retained soil.
  const asBuilt = {
    ...asRigid,
    ground: earthworks.ground,
    options: { ...asRigid.options, front: RIGID.front, backfill: undefined },
  };
  const site = new WallSite(asBuilt, filled(clipPolygon(block.outline, leftOf(block.heel[0]))), bare);
  const foundation = new Foundation(site, geometry);
  const ofFoundation = diagnoseFoundation(asRigid.options, foundation, site, geometry).filter(
    ({ code }) => code !== 'base-friction-too-great' || options.foundation.friction !== undefined,
  );
  const ofSite = diagnoseSite(asRigid, site, geometry).filter(({ code }) => code !== 'supports-not-on-wall');
  if (
    !isSoundAfter([
      ...ofSite,
      ...diagnoseCover(site, layers),
      ...diagnoseFooting(site, block),
      ...ofFoundation,
    ])
  )
    return { messages };

  const loaded = new LoadedWall(
    { options: asRigid.options, site, geometry, tensions: new Map() },
    blockCombinations(input, code),
  );
  if (!isSoundAfter(diagnoseThrust(loaded))) return { messages };
  const rigid = { input: asRigid, loaded, foundation, tiebacks: [] };
  return {
    messages: [...messages, ...diagnoseSteel(input, code)],
    built: { input, block, layers, fill, rigid, code, earthworks, tiling: filled(block.outline) },
  };
}

/** The analysis of a retaining wall that stands where the block does. */
function rigidInput(
  { ground, loadCases, options }: ReinforcedWallInput,
  height: number,
  friction: number | undefined,
): WallInput {
  const { section, at, retains, theory, backfill, seismic, designCode, overall } = options;
  return {
    ground,
    loadCases,
    options: {
      ...RIGID,
      ...{ section, at, retains, theory, backfill, seismic, designCode, overall },
      wall: { ...RIGID.wall, height } as typeof RIGID.wall,
      thrust: { ...RIGID.thrust, onVirtualPlane: 'wall' },
      front: { ...RIGID.front, level: options.frontLevel },
      foundation: { ...RIGID.foundation, ...options.foundation, friction },
    },
  };
}

/** A facing, of no width unless it is of blocks, on a heel of no thickness that reaches to the rear of the block. */
function rigidGeometry(block: ReinforcedBlock, width: number, unitWeight: number): WallGeometry {
  const outline = facingOutline(block, width);
  const front = outline.slice(0, block.face.length);
  const [toe, heel] = [front.at(-1)!, block.heel];
  return {
    front,
    back: [...block.face, heel],
    cut: [toe, heel],
    toe,
    heel,
    outline,
    unitWeight,
    hasHeel: true,
    joints: [],
  };
}

/** That of the fill on its lowest layer, unless it is typed. The ground under it may have less. */
function baseFriction(
  { options, library }: ReinforcedWallInput,
  { frictionAngle }: StrengthOf<'mohr-coulomb'>,
  lowest: WallLayer,
): number {
  const product = library[lowest.product]!;
  const { coverage } = contactOf(product);
  const share = coverage * Math.min(1, product.sliding ?? product.interaction ?? 1) + 1 - coverage;
  return Math.min(
    frictionAngle,
    options.foundation.friction ?? atanDegrees(share * tanDegrees(frictionAngle)),
  );
}

function diagnoseBlock(
  { options, library }: ReinforcedWallInput,
  { toe, heel, height }: ReinforcedBlock,
  layers: readonly WallLayer[],
): Message[] {
  const products = layers.map(({ product }) => library[product]!);
  const depths = Object.values(options.zones ?? {}).map(({ depth }) => depth);
  if (layers.length === 0)
    return [error('no-layers', 'The top layer lies below the last one, or below the base. Raise it.')];
  if (layers.length > MOST_LAYERS)
    return [
      error('too-many-layers', `The wall has more than ${MOST_LAYERS} layers. Space them further apart.`),
    ];
  if (new Set(depths).size < depths.length)
    return [error('zones-coincide', 'The product changes twice at one depth. Move or remove one change.')];
  if (heel[0] < LEAST_HEEL)
    return [
      error(
        'block-leans-back',
        'The heel lies in front of the top of the face, so the block is no wall. Widen it, or design it as a reinforced slope.',
      ),
    ];
  if (options.facing.kind === 'wrapped' && products.some(({ element }) => element))
    return [error('cannot-wrap', 'Only sheets and grids can be wrapped round. Choose another facing.')];
  if (options.nailChecks && !products.some(isGrouted))
    return [error('nail-checks-without-nails', 'No layer is of grouted nails. Remove the nail checks.')];

  const messages: Message[] = [];
  if (heel[0] - toe[0] < LEAST_WIDTH * height - 1e-6)
    messages.push(
      warning(
        'block-narrow',
        `The block is narrower than the usual ${LEAST_WIDTH} of its height, ${roundTo(LEAST_WIDTH * height, 2)} m.`,
      ),
    );
  if (
    options.layers.stiffness === 'extensible' &&
    products.some((product) => product.element && !isGrouted(product))
  )
    messages.push(
      warning(
        'steel-taken-as-extensible',
        'The layers are of steel, which draws more load than the active pressure. Under Layers, say that they are steel.',
      ),
    );
  return messages;
}

function diagnoseCover({ surface, tiling }: WallSite, [top]: readonly WallLayer[]): Message[] {
  const low = stretchOf(surface, 1e-3, Math.max(1e-3, top!.to)).find(([, y]) => y <= top!.level);
  if (!low) return [];
  const at = tiling.frame.world(low[0], levelOf(surface, low[0]));
  return [
    error(
      'layer-out-of-ground',
      'The ground behind the wall falls below its top layer. Raise the ground, or narrow the block.',
      { at },
    ),
  ];
}

/** The formulas for bearing take the ground in front to reach the base. */
function diagnoseFooting({ groundInFront, tiling }: WallSite, { toe }: ReinforcedBlock): Message[] {
  if (groundInFront > toe[1] - JOIN_DISTANCE) return [];
  const text =
    'The ground in front is lower than the base of the block. Make the block higher, so that it reaches down.';
  return [error('wall-above-ground', text, { at: tiling.frame.world(...toe) })];
}
