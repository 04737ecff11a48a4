/** A level or a stress that is linear across one strip: `y + slope·dx`, with dx from the strip's left side. */
export interface Line {
  readonly y: number;
  readonly slope: number;
}

export const ZERO: Line = { y: 0, slope: 0 };

export function levelAt(line: Line, dx: number): number {
  return line.y + line.slope * dx;
}

export function scaled(line: Line, factor: number): Line {
  return { y: line.y * factor, slope: line.slope * factor };
}

export function sum(a: Line, b: Line): Line {
  return { y: a.y + b.y, slope: a.slope + b.slope };
}

export function difference(a: Line, b: Line): Line {
  return { y: a.y - b.y, slope: a.slope - b.slope };
}
