/** The indices of the vertices that keep a polyline within `tolerance` of itself (Douglas and Peucker 1973). */
export function simplify(xs: ArrayLike<number>, ys: ArrayLike<number>, tolerance: number): number[] {
  const kept = [0];
  const pending = [xs.length - 1];
  while (pending.length > 0) {
    const from = kept.at(-1)!;
    const to = pending.at(-1)!;
    const dx = xs[to]! - xs[from]!;
    const dy = ys[to]! - ys[from]!;
    let farthest = -1;
    let greatest = tolerance * Math.hypot(dx, dy);
    for (let i = from + 1; i < to; i++) {
      const offset = Math.abs((xs[i]! - xs[from]!) * dy - (ys[i]! - ys[from]!) * dx);
      // The margin settles ties, as along a flight of equal benches, whatever the rounding.
      if (offset > greatest * (1 + 1e-9)) [farthest, greatest] = [i, offset];
    }
    if (farthest < 0) kept.push(pending.pop()!);
    else pending.push(farthest);
  }
  return kept;
}
