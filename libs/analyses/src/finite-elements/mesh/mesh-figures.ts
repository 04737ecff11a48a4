import {
  type ColourScale,
  type DrawnMesh,
  type MeshLayer,
  meshValues,
  type OverlayFigure,
  type Point,
} from '@berm/drawing';
import type { Frame } from '@berm/ground';
import { roundTo } from '@berm/numerics';
import { mapElements, type Mesh, shapeOf } from './mesh.ts';

/** A value at one corner of an element, from 0 to 2. */
export type CornerValue = (element: number, corner: number) => number;

export interface LayerName {
  readonly id: string;
  readonly title: string;
  readonly shown?: boolean;
}

export function drawnPoint(frame: Frame, [x, y]: Point): Point {
  return [roundTo(frame.worldX(x), 3), roundTo(frame.worldY(y), 3)];
}

/** Makes the overlays that are drawn on a mesh. They hold values at corners alone, averaged within each material. */
export class MeshFigures {
  readonly #mesh: Mesh;
  readonly #section: string;
  readonly #drawn: DrawnMesh;
  readonly #areas: readonly number[];

  constructor(mesh: Mesh, section: string) {
    const points: Point[] = [];
    const known = new Map<string, number>();
    const triangles = mapElements(mesh, (element) =>
      [0, 1, 2].map((corner) => {
        const node = mesh.nodes[6 * element + corner]!;
        const key = `${node} ${mesh.materials[element]}`;
        if (!known.has(key))
          known.set(key, points.push(drawnPoint(mesh.frame, [mesh.x[node]!, mesh.y[node]!])) - 1);
        return known.get(key)!;
      }),
    ).flat();
    this.#mesh = mesh;
    this.#section = section;
    this.#drawn = { points, triangles };
    this.#areas = mapElements(mesh, (element) => shapeOf(mesh, element).area);
  }

  overlay({ id, title, shown = false }: LayerName, parts: Partial<OverlayFigure>): OverlayFigure {
    return { kind: 'overlay', id, title, section: this.#section, shown, shapes: [], ...parts };
  }

  /** It holds the mesh for all the others. */
  edges(shapes: OverlayFigure['shapes'], shown = false): OverlayFigure {
    return this.overlay(
      { id: 'mesh', title: 'Mesh', shown },
      { mesh: this.#drawn, onMesh: { draw: 'edges' }, shapes },
    );
  }

  /** Unless the scale says otherwise, it runs from the highest value to the lowest. */
  colours(
    name: LayerName,
    scale: Partial<ColourScale>,
    valueAt: CornerValue,
    within?: CornerValue,
  ): OverlayFigure {
    const values = meshValues(this.#averaged(valueAt));
    const highest = values.offset + values.unit * values.counts.reduce((a, b) => Math.max(a, b));
    return this.overlay(name, {
      scale: { title: name.title, min: highest, max: values.offset, isEven: true, ...scale },
      onMesh: { draw: 'colours', values, ...(within && { within: meshValues(this.#averaged(within)) }) },
    });
  }

  /** `x` is in the mesh's frame. */
  vectors(x: CornerValue, y: CornerValue, length: number): Extract<MeshLayer, { length: number }> {
    const { sign } = this.#mesh.frame;
    return {
      draw: 'vectors',
      x: meshValues(this.#averaged(x).map((value) => sign * value)),
      y: meshValues(this.#averaged(y)),
      length,
    };
  }

  /** Reads a value that is held for each node, or for one of its `stride` freedoms. */
  ofNodes(values: ArrayLike<number>, stride = 1, offset = 0): CornerValue {
    return (element, corner) => values[stride * this.#mesh.nodes[6 * element + corner]! + offset]!;
  }

  #averaged(valueAt: CornerValue): number[] {
    const { points, triangles } = this.#drawn;
    const [sums, weights] = [new Float64Array(points.length), new Float64Array(points.length)];
    triangles.forEach((point, index) => {
      const element = Math.floor(index / 3);
      sums[point]! += this.#areas[element]! * valueAt(element, index % 3);
      weights[point]! += this.#areas[element]!;
    });
    return Array.from(sums, (sum, point) => sum / weights[point]!);
  }
}
