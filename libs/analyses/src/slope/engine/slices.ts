import type { CompiledSection } from '@berm/ground';

/** The known forces on each slice, per metre run, reduced to the middle of its base. */
export class LoadSet {
  /** Downward. */
  vertical = new Float64Array(0);
  /** Towards +x, which resists sliding. */
  horizontal = new Float64Array(0);
  /** Anticlockwise. */
  moment = new Float64Array(0);
  /** False while every entry is zero. */
  inUse = false;

  allocate(capacity: number): void {
    this.vertical = new Float64Array(capacity);
    this.horizontal = new Float64Array(capacity);
    this.moment = new Float64Array(capacity);
    this.inUse = false;
  }

  clear(count: number): void {
    if (!this.inUse) return;
    this.vertical.fill(0, 0, count);
    this.horizontal.fill(0, 0, count);
    this.moment.fill(0, 0, count);
    this.inUse = false;
  }

  /** Adds the force (fx, fy), y up, acting at (x, y), to one slice. */
  addForce(slices: Slices, slice: number, fx: number, fy: number, x: number, y: number): void {
    this.vertical[slice]! -= fy;
    this.horizontal[slice]! += fx;
    this.moment[slice]! += (x - slices.baseX(slice)) * fy - (y - slices.baseY(slice)) * fx;
    this.inUse = true;
  }

  addMultiple(other: LoadSet, multiple: number, count: number): void {
    for (let i = 0; i < count; i++) {
      this.vertical[i]! += multiple * other.vertical[i]!;
      this.horizontal[i]! += multiple * other.horizontal[i]!;
      this.moment[i]! += multiple * other.moment[i]!;
    }
  }
}

/**
 * A sliding mass as vertical slices, numbered from the toe. Each base is straight and lies in one cell.
 * The arrays are reused from surface to surface.
 */
export class Slices {
  count = 0;
  /** The foot of each side: one more than there are slices. */
  x = new Float64Array(0);
  y = new Float64Array(0);
  width = new Float64Array(0);
  /** tan α of the base, positive where it rises towards the crest. */
  slope = new Float64Array(0);
  cell = new Int32Array(0);
  cohesion = new Float64Array(0);
  /** tan φ. */
  friction = new Float64Array(0);
  porePressure = new Float64Array(0);
  /** The soil's weight, and its centroid's height over the middle of the base. Filled by `weighSlices`. */
  weight = new Float64Array(0);
  centroidHeight = new Float64Array(0);

  readonly loads = new LoadSet();
  /** Forces that are divided by the factor of safety. */
  readonly passive = new LoadSet();
  /** Loads whose multiple at failure is sought. */
  readonly multiplied = new LoadSet();

  /** The slices whose envelope is curved, and the material of each. */
  readonly curved: number[] = [];
  readonly curvedMaterial: number[] = [];

  /** The material of each base that lies along a weak line, in place of its cell's. */
  readonly seamMaterial = new Map<number, number>();

  /** The slices whose base lies in a wall that stands on its own. They carry nothing, and pass forces on. */
  readonly withinWall = new Set<number>();

  totalWeight = NaN;
  /** The greatest height of ground above the surface. */
  depth = NaN;
  /** The centre of a circle, or whichever point moments are taken about. */
  axisX = NaN;
  axisY = NaN;
  isCircle = false;

  /** Empties the slices and makes room for `most` of them. */
  reset(most: number): void {
    this.passive.clear(this.count);
    this.multiplied.clear(this.count);
    if (this.curved.length > 0) this.curved.length = this.curvedMaterial.length = 0;
    if (this.seamMaterial.size > 0) this.seamMaterial.clear();
    if (this.withinWall.size > 0) this.withinWall.clear();
    this.count = 0;
    if (most < this.x.length) return;

    const capacity = 2 * most + 2;
    this.cell = new Int32Array(capacity);
    this.x = new Float64Array(capacity);
    this.y = new Float64Array(capacity);
    this.width = new Float64Array(capacity);
    this.slope = new Float64Array(capacity);
    this.cohesion = new Float64Array(capacity);
    this.friction = new Float64Array(capacity);
    this.porePressure = new Float64Array(capacity);
    this.weight = new Float64Array(capacity);
    this.centroidHeight = new Float64Array(capacity);
    for (const set of [this.loads, this.passive, this.multiplied]) set.allocate(capacity);
  }

  get span(): number {
    return this.x[this.count]! - this.x[0]!;
  }

  get chordSlope(): number {
    return (this.y[this.count]! - this.y[0]!) / this.span;
  }

  baseX(slice: number): number {
    return (this.x[slice]! + this.x[slice + 1]!) / 2;
  }

  baseY(slice: number): number {
    return (this.y[slice]! + this.y[slice + 1]!) / 2;
  }

  /** The index, in the compiled section, of the material that a base lies in. */
  materialOf(slice: number, { cells }: CompiledSection): number {
    return this.seamMaterial.get(slice) ?? cells.material[this.cell[slice]!]!;
  }

  /** Stops a base's strength from following a curved envelope. */
  straighten(slice: number): void {
    const listed = this.curved.indexOf(slice);
    if (listed < 0) return;
    this.curved.splice(listed, 1);
    this.curvedMaterial.splice(listed, 1);
  }

  /** The mean slope of the bases that meet at a side. */
  slopeAtSide(side: number): number {
    return (this.slope[Math.max(side - 1, 0)]! + this.slope[Math.min(side, this.count - 1)]!) / 2;
  }

  /** The array itself if it has a place for every side of these slices; otherwise a new one that has. */
  fit(array: Float64Array): Float64Array {
    return array.length >= this.x.length ? array : new Float64Array(this.x.length);
  }
}
