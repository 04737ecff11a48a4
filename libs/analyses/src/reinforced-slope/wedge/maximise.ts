const GOLDEN = (3 - Math.sqrt(5)) / 2;

export interface Peak {
  readonly at: number;
  readonly value: number;
}

/** The greatest value at some points, which are in order, refined between its neighbours by golden sections. */
export function maximise(f: (x: number) => number, points: readonly number[], steps: number): Peak {
  let best = 0;
  let value = -Infinity;
  for (let index = 0; index < points.length; index++) {
    const tried = f(points[index]!);
    if (tried <= value) continue;
    best = index;
    value = tried;
  }
  let at = points[best]!;
  let low = points[best - 1] ?? at;
  let high = points[best + 1] ?? at;
  for (let step = 0; step < steps && value > -Infinity; step++) {
    const next = at + GOLDEN * (high - at > at - low ? high - at : low - at);
    const tried = f(next);
    if (tried > value) {
      if (next > at) low = at;
      else high = at;
      at = next;
      value = tried;
    } else if (next > at) high = next;
    else low = next;
  }
  return { at, value };
}
