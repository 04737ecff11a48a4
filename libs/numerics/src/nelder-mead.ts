export interface Minimum {
  readonly point: readonly number[];
  readonly value: number;
}

export interface NelderMeadOptions {
  /** The size of the first simplex along each axis. */
  readonly steps: readonly number[];
  readonly mostEvaluations: number;
  /** Stops when the simplex has shrunk to this share of its first size. */
  readonly tolerance: number;
}

/** A local minimum by the downhill simplex (Nelder and Mead 1965). Infinity marks a point that is not allowed. */
export function nelderMead(
  objective: (point: readonly number[]) => number,
  start: readonly number[],
  { steps, mostEvaluations, tolerance }: NelderMeadOptions,
): Minimum {
  const size = start.length;
  let evaluations = 0;
  const evaluate = (vertex: Vertex): void => {
    evaluations++;
    vertex.value = objective(vertex.point);
  };
  const vertexAt = (point: readonly number[]): Vertex => ({ point: point.map((x) => x), value: Infinity });

  const simplex = [start, ...steps.map((step, axis) => start.with(axis, start[axis]! + step))].map(vertexAt);
  simplex.forEach(evaluate);
  const centroid = vertexAt(start).point;
  let reflected = vertexAt(start);
  let other = vertexAt(start);

  /** Places a vertex on the line from the centroid towards the worst point. */
  const probe = (vertex: Vertex, share: number): void => {
    const worst = simplex[size]!.point;
    for (let axis = 0; axis < size; axis++)
      vertex.point[axis] = centroid[axis]! + share * (worst[axis]! - centroid[axis]!);
    evaluate(vertex);
  };
  const replaceWorst = (vertex: Vertex): Vertex => {
    const spare = simplex[size]!;
    simplex[size] = vertex;
    return spare;
  };

  for (sortByValue(simplex); evaluations < mostEvaluations; sortByValue(simplex)) {
    if (spread(simplex, steps) < tolerance) break;
    const best = simplex[0]!;
    const worst = simplex[size]!;
    for (let axis = 0; axis < size; axis++) {
      let sum = 0;
      for (let i = 0; i < size; i++) sum += simplex[i]!.point[axis]!;
      centroid[axis] = sum / size;
    }
    probe(reflected, -1);
    if (reflected.value < simplex[size - 1]!.value) {
      other.value = Infinity;
      if (reflected.value < best.value) probe(other, -2);
      if (other.value < reflected.value) other = replaceWorst(other);
      else reflected = replaceWorst(reflected);
      continue;
    }
    probe(other, reflected.value < worst.value ? -0.5 : 0.5);
    if (other.value < Math.min(reflected.value, worst.value)) {
      other = replaceWorst(other);
      continue;
    }
    for (let i = 1; i <= size; i++) {
      const { point } = simplex[i]!;
      for (let axis = 0; axis < size; axis++) point[axis] = (point[axis]! + best.point[axis]!) / 2;
      evaluate(simplex[i]!);
    }
  }
  return simplex[0]!;
}

interface Vertex {
  readonly point: number[];
  value: number;
}

/** An insertion sort: after one step only the last vertex is out of place. */
function sortByValue(simplex: Vertex[]): void {
  for (let i = 1; i < simplex.length; i++) {
    const vertex = simplex[i]!;
    let place = i;
    for (; place > 0 && simplex[place - 1]!.value > vertex.value; place--)
      simplex[place] = simplex[place - 1]!;
    simplex[place] = vertex;
  }
}

function spread(simplex: readonly Vertex[], steps: readonly number[]): number {
  const best = simplex[0]!.point;
  let widest = 0;
  for (let i = 1; i < simplex.length; i++) {
    const { point } = simplex[i]!;
    for (let axis = 0; axis < steps.length; axis++) {
      widest = Math.max(widest, Math.abs((point[axis]! - best[axis]!) / steps[axis]!));
    }
  }
  return widest;
}
