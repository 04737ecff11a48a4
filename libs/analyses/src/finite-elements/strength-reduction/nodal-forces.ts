import type { SlopeCombination } from '@berm/codes';
import { between, type Point } from '@berm/drawing';
import { entityOf, sortedEntries } from '@berm/fields';
import { groundLevel, levelAt, type Load, stripAt, surfaceLoad, valueOn } from '@berm/ground';
import type { ElasticModel } from './elastic-model.ts';
import { GAUSS_POINTS, shapeFunctions } from './six-node-triangle.ts';
import type { Strengths } from './soil-points.ts';

/** Gauss's three points along a side, with their weights. */
const ALONG_SIDE = [
  [0.5 - Math.sqrt(0.15), 5 / 18],
  [0.5, 8 / 18],
  [0.5 + Math.sqrt(0.15), 5 / 18],
] as const;
const HAIR = 1e-4;

/** Pseudo-static coefficients, towards the frame's +x and downward. */
export interface Shaking {
  readonly across: number;
  readonly down: number;
}

/** One load of the section at its characteristic value, with its two factors. */
export interface LoadForces {
  readonly forces: Float64Array;
  readonly unfavourable: number;
  readonly favourable: number;
}

/**
 * Total weight and its inertia, ∫Bᵀ·m·u, and the pressure of ponds. Effective stresses balance these, so a submerged
 * slope is loaded exactly as a dry one of buoyant weight.
 */
export function groundForces(
  model: ElasticModel,
  { points }: Strengths,
  onWeight: number,
  shaking: Shaking,
): Float64Array {
  const { mesh, compiled, gradients, weights, cells } = model;
  const forces = new Float64Array(2 * mesh.nodeCount);
  const shares = GAUSS_POINTS.map(shapeFunctions);
  points.forEach(({ porePressure }, point) => {
    const element = Math.floor(point / 3);
    const weight = onWeight * compiled.cells.unitWeight[cells[point]!]!;
    shares[point % 3]!.forEach((share, rank) => {
      const [node, at] = [mesh.nodes[6 * element + rank]!, 12 * point + 2 * rank];
      forces[2 * node]! +=
        weights[element]! * (porePressure * gradients[at]! + share * weight * shaking.across);
      forces[2 * node + 1]! +=
        weights[element]! * (porePressure * gradients[at + 1]! - share * weight * (1 + shaking.down));
    });
  });
  addOnGround(model, forces, ([x, y], [dx, dy]) => {
    // The water that presses on an upright face stands over the strip in front of it.
    const strip = stripAt(compiled, x + Math.sign(dy) * HAIR);
    const depth = valueOn(compiled.pond, strip, x - compiled.x[strip]!) - y;
    return depth > 0 ? [-dy * depth * compiled.pondUnitWeight, dx * depth * compiled.pondUnitWeight] : [0, 0];
  });
  return forces;
}

export function loadForces(
  model: ElasticModel,
  combination: SlopeCombination,
  shaking: Shaking,
): LoadForces[] {
  return sortedEntries(model.ground.section.loads).flatMap(([, load]) => {
    const factors =
      load.loadCase === undefined ? combination.permanent : entityOf(combination.loadCases, load.loadCase);
    if (!factors) return [];
    const { across, down } = load.inertia ? shaking : { across: 0, down: 0 };
    const shaken = (weight: number, push: number): Point => [push + across * weight, -weight * (1 + down)];
    const forces = new Float64Array(2 * model.mesh.nodeCount);
    if (load.kind === 'point')
      addAtPoint(model, forces, load.at, shaken(load.vertical, model.mesh.frame.sign * load.horizontal));
    else addSpread(model, forces, load, shaken);
    return { ...factors, forces };
  });
}

function addSpread(
  model: ElasticModel,
  forces: Float64Array,
  load: Exclude<Load, { kind: 'point' }>,
  shaken: (weight: number, push: number) => Point,
): void {
  const spread = surfaceLoad(load, model.mesh.frame);
  addOnGround(model, forces, ([x, y], [dx, dy]) => {
    if (x <= spread.left || x >= spread.right || dx > -HAIR / 100) return [0, 0];
    const { vertical, horizontal } = spread.tractionOn(x, x, { y, slope: dy / dx });
    return shaken(-dx * levelAt(vertical, 0), -dx * levelAt(horizontal, 0));
  });
}

/** A load that is drawn above the ground acts on the ground under it. */
function addAtPoint(
  { mesh, locator, compiled }: ElasticModel,
  forces: Float64Array,
  at: Point,
  force: Point,
): void {
  const [x, y] = mesh.frame.local(at);
  const place =
    locator.find([x, Math.min(y, groundLevel(compiled, stripAt(compiled, x), x))]) ?? locator.find([x, y]);
  if (!place) return;
  shapeFunctions(place.at).forEach((share, rank) => {
    const node = mesh.nodes[6 * place.element + rank]!;
    forces[2 * node]! += share * force[0];
    forces[2 * node + 1]! += share * force[1];
  });
}

/** `forceAt` gives what a whole side, from its start to its end, would carry at the traction of one of its points. */
function addOnGround(
  { mesh }: ElasticModel,
  forces: Float64Array,
  forceAt: (point: Point, side: Point) => Point,
): void {
  for (const { part, nodes, from, to } of mesh.outline) {
    if (part !== 'ground') continue;
    for (const [along, weight] of ALONG_SIDE) {
      const [x, y] = forceAt(between(from, to, along), [to[0] - from[0], to[1] - from[1]]);
      const shares = [(1 - along) * (1 - 2 * along), 4 * along * (1 - along), along * (2 * along - 1)];
      nodes.forEach((node, rank) => {
        forces[2 * node]! += weight * shares[rank]! * x;
        forces[2 * node + 1]! += weight * shares[rank]! * y;
      });
    }
  }
}
