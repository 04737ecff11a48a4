import type Delaunator from 'delaunator';

/** Flips the triangles in place until every one of the edges is among theirs. */
export declare const Constrainautor: new (
  delaunay: Delaunator<ArrayLike<number>>,
  edges: readonly (readonly [number, number])[],
) => object;
