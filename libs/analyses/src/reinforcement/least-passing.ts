/** The least whole number from `least` to `most` that passes, by bisection. `most` is taken to pass, and is not tried. */
export function leastPassing(least: number, most: number, passes: (steps: number) => boolean): number {
  let [fails, enough] = [least - 1, most];
  while (enough - fails > 1) {
    const middle = Math.floor((fails + enough) / 2);
    if (passes(middle)) enough = middle;
    else fails = middle;
  }
  return enough;
}
