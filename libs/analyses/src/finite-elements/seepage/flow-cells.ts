import type { Point } from '@berm/drawing';
import type { Place } from '../mesh/locator.ts';
import { type ElementShape, mapElements, type Mesh, shapeOf } from '../mesh/mesh.ts';
import type { Permeability } from './permeabilities.ts';

/** The four linear triangles of an element, each with its corners in the order that makes it a copy of the whole. */
const QUARTERS = [0, 3, 5, 3, 1, 4, 5, 4, 2, 4, 5, 3];
/** The middle one is turned through half a circle. */
const MIDDLE = 3;

/** A mesh as linear triangles, which keep heads between their bounds. Cell 4e + q is a quarter of element e. */
export class FlowCells {
  readonly mesh: Mesh;
  readonly count: number;
  /** Three for each cell, anticlockwise. */
  readonly nodes: Int32Array;
  readonly shapes: readonly ElementShape[];
  readonly permeabilities: readonly Permeability[];
  /** ∫∇Nᵀ·k·∇N of a saturated cell, which is the same for the four of an element. */
  readonly #conductances: Float64Array;

  constructor(mesh: Mesh, permeabilities: ReadonlyMap<string, Permeability>) {
    this.mesh = mesh;
    this.count = 4 * mesh.elementCount;
    this.nodes = new Int32Array(3 * this.count).map(
      (_, at) => mesh.nodes[6 * Math.floor(at / 12) + QUARTERS[at % 12]!]!,
    );
    this.shapes = mapElements(mesh, (element) => shapeOf(mesh, element));
    this.permeabilities = mesh.materials.map((id) => permeabilities.get(id)!);
    this.#conductances = new Float64Array(9 * mesh.elementCount).map((_, at) => {
      const [element, i, j] = [Math.floor(at / 9), Math.floor(at / 3) % 3, at % 3];
      const { area, dx, dy } = this.shapes[element]!;
      const { xx, xy, yy } = this.permeabilities[element]!;
      return area * (dx[i]! * (xx * dx[j]! + xy * dy[j]!) + dy[i]! * (xy * dx[j]! + yy * dy[j]!));
    });
  }

  /** An element's 6 by 6 matrix of ∂inflow/∂head, given how far the head at each corner of a cell follows its node's. */
  matrixOf(element: number, follows: Float64Array, matrix: Float64Array): void {
    matrix.fill(0, 0, 36);
    for (let quarter = 0; quarter < 4; quarter++) {
      for (let j = 0; j < 3; j++) {
        const share = follows[12 * element + 3 * quarter + j]!;
        const column = QUARTERS[3 * quarter + j]!;
        for (let i = 0; i < 3; i++)
          matrix[6 * QUARTERS[3 * quarter + i]! + column]! +=
            share * this.#conductances[9 * element + 3 * i + j]!;
      }
    }
  }

  /** What must enter the ground at each node to keep up some heads, which are given for each corner of each cell. */
  inflows(cornerHeads: Float64Array): Float64Array {
    const { nodes } = this;
    const conductances = this.#conductances;
    const inflows = new Float64Array(this.mesh.nodeCount);
    for (let cell = 0; cell < this.count; cell++) {
      // Differences of head keep still water exactly still, at any level.
      const second = cornerHeads[3 * cell + 1]! - cornerHeads[3 * cell]!;
      const third = cornerHeads[3 * cell + 2]! - cornerHeads[3 * cell]!;
      for (let i = 0, row = 9 * (cell >> 2); i < 3; i++, row += 3)
        inflows[nodes[3 * cell + i]!]! += conductances[row + 1]! * second + conductances[row + 2]! * third;
    }
    return inflows;
  }

  gradientIn(cell: number, cornerHeads: Float64Array): Point {
    const { dx, dy } = this.shapes[cell >> 2]!;
    const scale = cell % 4 === MIDDLE ? -2 : 2;
    const rise = (corner: number): number => cornerHeads[3 * cell + corner]! - cornerHeads[3 * cell]!;
    return [scale * (dx[1] * rise(1) + dx[2] * rise(2)), scale * (dy[1] * rise(1) + dy[2] * rise(2))];
  }

  /** Darcy's velocity. */
  velocityIn(cell: number, cornerHeads: Float64Array): Point {
    const [x, y] = this.gradientIn(cell, cornerHeads);
    const { xx, xy, yy } = this.permeabilities[cell >> 2]!;
    return [-(xx * x + xy * y), -(xy * x + yy * y)];
  }

  valueAt({ element, at }: Place, values: Float64Array): number {
    const corner = at.findIndex((share) => share > 0.5);
    const cell = 4 * element + (corner < 0 ? MIDDLE : corner);
    return at.reduce((sum, share, i) => {
      const weight = corner < 0 ? 1 - 2 * share : 2 * share - Number(i === corner);
      return sum + weight * values[this.nodes[3 * cell + i]!]!;
    }, 0);
  }

  pointOf(node: number): Point {
    return [this.mesh.x[node]!, this.mesh.y[node]!];
  }

  cornersOf(cell: number): number[] {
    return [this.nodes[3 * cell]!, this.nodes[3 * cell + 1]!, this.nodes[3 * cell + 2]!];
  }
}
