import { boxOf, type Point } from '@berm/drawing';
import { clamp } from '@berm/numerics';
import { type AreaCoordinates, type ElementShape, mapElements, type Mesh, nodesOf, shapeOf } from './mesh.ts';

export interface Place {
  readonly element: number;
  readonly at: AreaCoordinates;
}

/** A point this far outside the mesh still counts as on it. Drawn points are rounded to a millimetre. Metres. */
const REACH = 2e-3;

/** Finds the element that holds a point, through a grid of buckets. */
export class Locator {
  readonly #mesh: Mesh;
  readonly #shapes: readonly ElementShape[];
  readonly #origin: Point;
  readonly #cell: number;
  readonly #columns: number;
  readonly #rows: number;
  readonly #buckets: number[][];

  constructor(mesh: Mesh) {
    const { left, right, bottom, top } = boxOf(mesh.outline.map(({ from }) => from))!;
    this.#mesh = mesh;
    this.#shapes = mapElements(mesh, (element) => shapeOf(mesh, element));
    this.#origin = [left, bottom];
    this.#cell = Math.sqrt(((right - left) * (top - bottom)) / mesh.elementCount);
    this.#columns = Math.ceil((right - left) / this.#cell);
    this.#rows = Math.ceil((top - bottom) / this.#cell);
    this.#buckets = Array.from({ length: this.#columns * this.#rows }, () => []);
    for (let element = 0; element < mesh.elementCount; element++) {
      const box = boxOf(Array.from(nodesOf(mesh, element), (node) => [mesh.x[node]!, mesh.y[node]!]))!;
      for (let row = this.#rowOf(box.bottom - REACH); row <= this.#rowOf(box.top + REACH); row++)
        for (
          let column = this.#columnOf(box.left - REACH);
          column <= this.#columnOf(box.right + REACH);
          column++
        )
          this.#buckets[row * this.#columns + column]!.push(element);
    }
  }

  /** Nothing outside the mesh. */
  find([x, y]: Point): Place | undefined {
    const mesh = this.#mesh;
    let nearest: Place | undefined;
    let leastOutside = REACH;
    for (const element of this.#buckets[this.#rowOf(y) * this.#columns + this.#columnOf(x)]!) {
      const { dx, dy } = this.#shapes[element]!;
      const first = mesh.nodes[6 * element]!;
      const [across, up] = [x - mesh.x[first]!, y - mesh.y[first]!];
      const [second, third] = [dx[1] * across + dy[1] * up, dx[2] * across + dy[2] * up];
      const at = [1 - second - third, second, third] as const;
      if (at[0] >= 0 && second >= 0 && third >= 0) return { element, at };
      const outside = Math.max(...at.map((share, i) => -share / Math.sqrt(dx[i]! ** 2 + dy[i]! ** 2)));
      if (outside < leastOutside) [nearest, leastOutside] = [{ element, at }, outside];
    }
    return nearest && { element: nearest.element, at: broughtInside(nearest.at) };
  }

  #columnOf(x: number): number {
    return clamp(Math.floor((x - this.#origin[0]) / this.#cell), 0, this.#columns - 1);
  }

  #rowOf(y: number): number {
    return clamp(Math.floor((y - this.#origin[1]) / this.#cell), 0, this.#rows - 1);
  }
}

function broughtInside(at: AreaCoordinates): AreaCoordinates {
  const [a, b, c] = [Math.max(at[0], 0), Math.max(at[1], 0), Math.max(at[2], 0)];
  return [a / (a + b + c), b / (a + b + c), c / (a + b + c)];
}
