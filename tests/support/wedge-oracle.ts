/* Two-part wedges under a level crest, worked from their polygons and force polygons. It shares no code with Berm. */

const RADIANS = Math.PI / 180;

export interface PlainSlope {
  height: number;
  angle: number;
  weight: number;
  friction: number;
  cohesion: number;
  ru: number;
  dip: number;
  /** In sliding and in pull-out alike. */
  interaction: number;
  strength: number;
  isFaced: boolean;
}

/** The force on wedge 1, for a heel measured from an exit at `level`. It is NaN where there is no such mechanism. */
export function requiredForce(slope: PlainSlope, level: number, x: number, y: number, theta: number) {
  const { weight, cohesion, ru } = slope;
  const [height, rise, dip] = [slope.height - level, Math.tan(slope.angle * RADIANS), slope.dip * RADIANS];
  const ground = (at: number) => Math.min(height, at * rise);
  const base = x > 0 ? Math.atan2(y, x) : -dip;
  const onCrest = x + (height - y) / Math.tan(theta);
  const end = onCrest * rise >= height ? onCrest : (y - x * Math.tan(theta)) / (rise - Math.tan(theta));
  const under = (from: number, to: number) => {
    const corner = Math.min(to, Math.max(from, height / rise));
    return ((corner - from) * (ground(from) + ground(corner))) / 2 + (to - corner) * height;
  };
  // What the soil leaves out of balance, square to the reaction of its base: along x, and along the layers.
  const unbalanced = (area: number, width: number, angle: number, share: number) => {
    const phi = Math.atan(share * Math.tan(slope.friction * RADIANS));
    const [load, length] = [weight * area, width / Math.cos(angle)];
    const held = share * cohesion * length * Math.cos(phi) - ((ru * load) / Math.cos(angle)) * Math.sin(phi);
    return {
      force: load * Math.sin(angle - phi) - held,
      level: Math.cos(angle - phi),
      along: Math.cos(angle - phi + dip),
    };
  };
  const lower = unbalanced(under(0, x) - (x * y) / 2, x, base, base <= 1e-9 - dip ? slope.interaction : 1);
  const upper = unbalanced(under(x, end) - ((end - x) * (y + ground(end))) / 2, end - x, theta, 1);
  const between = -lower.force / lower.level;
  const isPossible =
    theta >= base && y <= ground(x) && (dip === 0 || (between > -1e-6 && theta < 80.001 * RADIANS));
  return isPossible ? (upper.force - between * upper.level) / upper.along : NaN;
}

/** What layers, each a level and a length, give to the same mechanism. */
export function availableForce(
  slope: PlainSlope,
  layers: number[][],
  level: number,
  x: number,
  y: number,
  theta: number,
) {
  const [rise, dip] = [Math.tan(slope.angle * RADIANS), slope.dip * RADIANS];
  const [cos, sin] = [Math.cos(dip), Math.sin(dip)];
  return layers.reduce((sum, [head, length]) => {
    const up = head - level;
    if (up < (slope.isFaced ? -1e-4 : 1e-4)) return sum;
    const grip = (from: number, to: number) => {
      const middle = (from + to) / 2;
      const cover = Math.min(slope.height, head + middle * cos * rise) - head + middle * sin;
      const stress = slope.weight * cover * (1 - slope.ru);
      return (
        2 *
        slope.interaction *
        Math.max(0, to - from) *
        (stress * Math.tan(slope.friction * RADIANS) + slope.cohesion)
      );
    };
    const toBase = (up * x - (up / rise) * y) / (sin * x + cos * y);
    const toPlane = (up - y - (up / rise - x) * Math.tan(theta)) / (sin + cos * Math.tan(theta));
    const onExit = y <= 1e-9 - x * Math.tan(dip) ? x / cos : 0;
    const cut = up < 1e-4 ? onExit : up / rise + toPlane * cos >= x ? toPlane : toBase;
    if (!(cut >= 0)) return sum;
    return sum + Math.min(slope.strength, grip(cut, length), slope.isFaced ? Infinity : grip(0, cut));
  }, 0);
}

/** A dense grid of heels and angles, from an exit out to `reach`. */
export function* mechanismGrid(
  { height, angle, dip }: PlainSlope,
  level: number,
  reach: number,
  steps: number,
) {
  for (let across = 0; across <= steps; across++) {
    const x = (reach * across) / steps;
    const [base, ground] = [
      -x * Math.tan(dip * RADIANS),
      Math.min(height - level, x * Math.tan(angle * RADIANS)),
    ];
    for (let up = 0; up < (x > 0 ? steps / 2 : 1); up++)
      for (let theta = 15; theta < 88; theta += 40 / steps)
        yield [x, base + ((ground - base) * 2 * up) / steps, theta * RADIANS] as const;
  }
}
