import { runOf } from '../face-works.ts';
import type { Mechanism } from '../wedge/search-mechanisms.ts';
import type { WedgeSlope } from '../wedge/wedge-slope.ts';
import { type DesignReinforcement, designReinforcement } from './design-reinforcement.ts';
import { anchorageLength, distanceTo, type Layer, layerAt } from './layer.ts';

/** What sets out the layers of one slope. */
export interface Zone {
  readonly slope: WedgeSlope;
  readonly tMax: Mechanism;
  readonly tOb: Mechanism | undefined;
  readonly reinforcement: DesignReinforcement;
}

export interface BoundedLayers {
  /** From the top down. */
  readonly layers: readonly Layer[];
  /** Le1. */
  readonly topAnchorage: number;
  /** Whether LB had to go past the heel of Tob, to anchor the lowest layer. */
  readonly isBaseExtended: boolean;
}

/**
 * Runs layers at some levels, the last at the toe, from the face to line AB. A lies a pull-out length behind the Tmax
 * surface on the top layer, but never nearer than B; B is the heel of Tob.
 */
export function layersToBoundary(zone: Zone, levels: readonly number[], isTopShort: boolean): BoundedLayers {
  const { slope, tMax, tOb, reinforcement } = zone;
  const heads = levels.map((level) => layerAt(runOf(level, slope.problem.angle), level, 0, reinforcement));
  const force = Math.min(reinforcement.strength, tMax.force);

  const toTob = (tOb ?? tMax).x / reinforcement.cos;
  const toHeel = tMax.x / reinforcement.cos;
  const baseLength =
    tMax.isSliding || !tOb
      ? Math.max(toTob, toHeel + anchorageLength(slope, heads.at(-1)!, toHeel, force))
      : toTob;
  const isBaseExtended = baseLength > toTob;

  const through = (head: Layer): { anchorage: number; layers: Layer[] } => {
    const inside = head.y > 0 ? distanceTo(head, tMax) : toHeel;
    const anchorage = anchorageLength(slope, head, inside, force);
    const length = Math.max(inside + anchorage, baseLength - head.x / reinforcement.cos);
    const share = (y: number): number => (head.y > 0 ? y / head.y : 1);
    return {
      anchorage,
      layers: heads.map((each) => ({ ...each, length: baseLength + (length - baseLength) * share(each.y) })),
    };
  };
  const standard = through(heads[0]!);
  const plain = { layers: standard.layers, topAnchorage: standard.anchorage, isBaseExtended };
  const { given } = reinforcement;
  if (!isTopShort || given.kind !== 'nail' || heads.length < 3) return plain;

  const [top, ...rest] = through(heads[1]!).layers;
  const topAnchorage = top!.length - distanceTo(top!, tMax);
  const share = topAnchorage / standard.anchorage;
  if (share >= 1 || share * given.spacing < given.holeDiameter) return plain;
  // Closer nails need less steel each, but keep their bar, so the row is credited only with Pdes.
  const closer = designReinforcement({ ...given, spacing: share * given.spacing }, slope.problem.friction);
  return {
    layers: [{ ...top!, reinforcement: { ...closer, strength: reinforcement.strength } }, ...rest],
    topAnchorage,
    isBaseExtended,
  };
}
