export interface PileRow {
  /** From the centroid of the rows, positive the way that the shear acts. */
  readonly offset: number;
  /** The tangent of its rake, positive where the tip lies that way. */
  readonly rake: number;
}

/** On one repeating bay, about the centroid of the rows. The moment is positive where it presses on positive offsets. */
export interface CapLoads {
  readonly vertical: number;
  readonly shear: number;
  readonly moment: number;
}

export interface PileForces {
  /** For each row, positive in compression. */
  readonly vertical: readonly number[];
  /** What each pile takes in bending. */
  readonly shear: number;
  /** At each head, positive where it turns the pile the way that the shear pushes. */
  readonly headMoment: number;
}

/**
 * A rigid cap: Ni = N/n + M xi/Σxi². The shear is shared equally, less what raked piles take along their length.
 * A fixed head needs the moment `fixity` × shear, which the rows must carry too. A single row takes M in bending.
 */
export function pileForces(
  rows: readonly PileRow[],
  { vertical, shear, moment }: CapLoads,
  fixity: number,
): PileForces {
  const count = rows.length;
  const inertia = rows.reduce((sum, { offset }) => sum + offset ** 2, 0);
  const direct = shear - rows.reduce((sum, { rake }) => sum + (rake * vertical) / count, 0);
  if (count === 1) return { vertical: [vertical], shear: direct, headMoment: moment };

  const raked = rows.reduce((sum, { rake, offset }) => sum + (rake * offset) / inertia, 0);
  const bending = (direct - moment * raked) / (1 + fixity * raked);
  const whole = moment + fixity * bending;
  return {
    vertical: rows.map(({ offset }) => vertical / count + (whole * offset) / inertia),
    shear: bending / count,
    headMoment: (-fixity * bending) / count,
  };
}
