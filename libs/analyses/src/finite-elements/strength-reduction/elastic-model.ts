import { error } from '@berm/analysis';
import type { SlopeCombination } from '@berm/codes';
import type { Point } from '@berm/drawing';
import type { CompiledSection, Ground } from '@berm/ground';
import { SparseLdl } from '@berm/numerics';
import { Refusal } from '../../refusal.ts';
import { Locator } from '../mesh/locator.ts';
import { CENTROID, mapElements, nodesOf, pointIn, shapeOf } from '../mesh/mesh.ts';
import { type Bar, type BarSite, placeBars } from './bars.ts';
import { elasticitiesOf } from './elasticity.ts';
import { cellOf, type ReductionMesh } from './reduction-mesh.ts';
import { GAUSS_POINTS, shapeGradients } from './six-node-triangle.ts';

/**
 * A meshed section in plane strain, with its stiffness factorised. Freedom 2n is the x of node n, and 2n + 1 its y.
 * Gauss point 3e + g is in element e. The base is pinned and the ends are on rollers.
 */
export interface ElasticModel extends ReductionMesh, BarSite {
  readonly points: readonly Point[];
  /** The cell of the compiled section that holds each Gauss point. */
  readonly cells: Int32Array;
  /** Twelve for each Gauss point. */
  readonly gradients: Float64Array;
  /** Of each of an element's Gauss points. */
  readonly weights: Float64Array;
  readonly bars: readonly Bar[];
  readonly fixed: Int32Array;
  /** Replaces forces with the displacements that they cause. */
  solve(forces: Float64Array): void;
}

export function elasticModel(
  ground: Ground,
  compiled: CompiledSection,
  meshed: ReductionMesh,
  combination: SlopeCombination,
  pulse: () => void,
): ElasticModel {
  const { mesh } = meshed;
  const byMaterial = elasticitiesOf(ground.materials);
  const elasticities = mesh.materials.map((id) => byMaterial.get(id)!);
  const site = { ...meshed, ground, compiled, elasticities, locator: new Locator(mesh) };
  const bars = placeBars(site, combination);
  pulse();

  const shapes = mapElements(mesh, (element) => shapeOf(mesh, element));
  const points = mapElements(mesh, (element) => GAUSS_POINTS.map((at) => pointIn(mesh, element, at))).flat();
  const gradients = new Float64Array(12 * points.length);
  points.forEach((_, point) =>
    gradients.set(shapeGradients(shapes[Math.floor(point / 3)]!, GAUSS_POINTS[point % 3]!), 12 * point),
  );
  const weights = Float64Array.from(shapes, ({ area }) => area / 3);
  pulse();

  const held = new Set(
    mesh.outline.flatMap(({ part, nodes }) =>
      part === 'ground'
        ? []
        : nodes.flatMap((node) => (part === 'base' ? [2 * node, 2 * node + 1] : 2 * node)),
    ),
  );
  const freedoms = [
    ...mapElements(mesh, (element) =>
      [...nodesOf(mesh, element)].flatMap((node) => [2 * node, 2 * node + 1]),
    ),
    ...bars.map((bar) => [...bar.freedoms]),
  ];
  const solver = new SparseLdl({
    size: 2 * mesh.nodeCount,
    unknowns: freedoms.map((own) => Int32Array.from(own, (freedom) => (held.has(freedom) ? -1 : freedom))),
    centres: [
      ...mapElements(mesh, (element) => pointIn(mesh, element, CENTROID)),
      ...bars.map(({ middle }) => middle),
    ].flat(),
  });
  const isHeld = solver.factorise((element, matrix) => {
    if (element >= mesh.elementCount) return barStiffness(bars[element - mesh.elementCount]!, matrix);
    const { lambda, shear } = elasticities[element]!;
    const weight = weights[element]!;
    soilStiffness(
      gradients.subarray(36 * element, 36 * element + 36),
      weight * lambda,
      weight * shear,
      matrix,
    );
  }, pulse);
  if (!isHeld) {
    const text =
      'Part of the ground is not held by the base, or stiffnesses differ too widely to be solved. Check the regions and moduli.';
    throw new Refusal(error('ground-unsupported', text));
  }

  const fixed = Int32Array.from(held);
  const solve = (forces: Float64Array): void => {
    for (const freedom of fixed) forces[freedom] = 0;
    solver.solve(forces);
  };
  const cells = Int32Array.from(points, (point) => cellOf(compiled, point));
  return { ...site, points, cells, gradients, weights, bars, fixed, solve };
}

/** Σ BᵀDB over three Gauss points, with λ and G already times their weight. */
function soilStiffness(gradients: Float64Array, lambda: number, shear: number, matrix: Float64Array): void {
  matrix.fill(0, 0, 144);
  for (let first = 0; first < 36; first += 12) {
    for (let i = 0; i < 12; i += 2) {
      const [ix, iy] = [gradients[first + i]!, gradients[first + i + 1]!];
      for (let j = 0; j < 12; j += 2) {
        const [jx, jy] = [gradients[first + j]!, gradients[first + j + 1]!];
        matrix[12 * i + j]! += (lambda + 2 * shear) * ix * jx + shear * iy * jy;
        matrix[12 * i + j + 1]! += lambda * ix * jy + shear * iy * jx;
        matrix[12 * i + j + 12]! += lambda * iy * jx + shear * ix * jy;
        matrix[12 * i + j + 13]! += (lambda + 2 * shear) * iy * jy + shear * ix * jx;
      }
    }
  }
}

function barStiffness({ extensions, stiffness }: Bar, matrix: Float64Array): void {
  const size = extensions.length;
  for (let i = 0; i < size; i++)
    for (let j = 0; j < size; j++) matrix[size * i + j] = stiffness * extensions[i]! * extensions[j]!;
}
