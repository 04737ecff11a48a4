import type { Point } from '@berm/drawing';
import type { Frame } from '@berm/ground';

/**
 * Six-node triangles with straight sides. An element's nodes are its corners, anticlockwise, and then the middles of
 * the sides that start at them. Side s of element e is numbered 3e + s.
 */
export interface Mesh {
  readonly frame: Frame;
  readonly nodeCount: number;
  readonly elementCount: number;
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly nodes: Int32Array;
  /** The same side in the neighbouring element; −1 on the outline and along a slit. */
  readonly twin: Int32Array;
  readonly materials: readonly string[];
  readonly outline: readonly OutlineSide[];
}

/** An element's side, with the ground on its left. */
export interface Side {
  readonly element: number;
  /** Its start, middle and end. */
  readonly nodes: readonly [number, number, number];
  readonly from: Point;
  readonly to: Point;
}

export interface OutlineSide extends Side {
  /** `end` is the upright cut at the far left or right of the section. */
  readonly part: 'ground' | 'base' | 'end';
}

export function sideOf({ nodes, x, y }: Pick<Mesh, 'nodes' | 'x' | 'y'>, side: number): Side {
  const [element, rank] = [Math.floor(side / 3), side % 3];
  const [start, end] = [nodes[6 * element + rank]!, nodes[6 * element + ((rank + 1) % 3)]!];
  return {
    element,
    nodes: [start, nodes[6 * element + 3 + rank]!, end],
    from: [x[start]!, y[start]!],
    to: [x[end]!, y[end]!],
  };
}

export function nodesOf({ nodes }: Mesh, element: number): Int32Array {
  return nodes.subarray(6 * element, 6 * element + 6);
}

/** The shares of an element's three corners in a point. */
export type AreaCoordinates = readonly [number, number, number];

export const CENTROID: AreaCoordinates = [1 / 3, 1 / 3, 1 / 3];

export function pointIn(
  { nodes, x, y }: Pick<Mesh, 'nodes' | 'x' | 'y'>,
  element: number,
  [l0, l1, l2]: AreaCoordinates,
): Point {
  const [a, b, c] = [nodes[6 * element]!, nodes[6 * element + 1]!, nodes[6 * element + 2]!];
  return [l0 * x[a]! + l1 * x[b]! + l2 * x[c]!, l0 * y[a]! + l1 * y[b]! + l2 * y[c]!];
}

/** An element's area, and the gradients of its three area coordinates. */
export interface ElementShape {
  readonly area: number;
  readonly dx: AreaCoordinates;
  readonly dy: AreaCoordinates;
}

export function shapeOf({ nodes, x, y }: Mesh, element: number): ElementShape {
  const [a, b, c] = [nodes[6 * element]!, nodes[6 * element + 1]!, nodes[6 * element + 2]!];
  const twice = (x[b]! - x[a]!) * (y[c]! - y[a]!) - (x[c]! - x[a]!) * (y[b]! - y[a]!);
  return {
    area: twice / 2,
    dx: [(y[b]! - y[c]!) / twice, (y[c]! - y[a]!) / twice, (y[a]! - y[b]!) / twice],
    dy: [(x[c]! - x[b]!) / twice, (x[a]! - x[c]!) / twice, (x[b]! - x[a]!) / twice],
  };
}

/** Calls a function for each element, and lists what it gives. */
export function mapElements<Item>({ elementCount }: Mesh, itemOf: (element: number) => Item): Item[] {
  return Array.from({ length: elementCount }, (_, element) => itemOf(element));
}
