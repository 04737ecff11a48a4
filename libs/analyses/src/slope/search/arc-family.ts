import type { Profile } from '@berm/ground';
import { clamp } from '@berm/numerics';
import { Arc } from '../engine/slip-surface.ts';
import { Chord } from '../surfaces/chord.ts';
import type { Interval } from './search-limits.ts';
import type { Trials } from './trials.ts';

/** A half angle of about half a degree: as good as a plane. */
const LEAST_BULGE = 0.004;
/** Keeps a tangent arc from crossing its line by rounding. Metres. */
const CLEARANCE = 1e-5;

/** Where an arc's depth is fixed by a line: it touches the line from above, or just passes under the whole of it. */
export interface Tangency {
  readonly line: Profile;
  readonly passes: 'above' | 'below';
}

/**
 * The arcs between two places on the ground, each given by its distance along it. An arc's `share` runs from 0,
 * the flattest that stays buried and deep enough, to 1, the deepest that neither overhangs nor cuts the floor.
 * So nearly every trial is valid, and a minimum that lies against one of those bounds can be reached exactly.
 */
export class ArcFamily {
  readonly trials: Trials;
  readonly exits: Interval;
  readonly entries: Interval;
  readonly chord = new Chord();
  readonly tangencies: readonly Tangency[];
  /** Whether any ground between the ends is higher than the exit. */
  isDownhill = false;

  readonly #arc = new Arc();
  readonly #leastDepth: number;
  #flattest = NaN;
  #deepest = NaN;

  constructor(trials: Trials) {
    const { ground, limits, guides, engine } = trials;
    const [enclosedX] = limits.enclose ?? [];
    this.trials = trials;
    this.exits = ground.distancesBetween(
      Math.max(limits.exit[0], ground.left),
      Math.min(limits.exit[1], enclosedX ?? ground.right),
    );
    this.entries = ground.distancesBetween(
      Math.max(limits.entry[0], enclosedX ?? ground.left),
      Math.min(limits.entry[1], ground.right),
    );
    this.tangencies = [
      ...guides.weakBottoms.map((line) => ({ line, passes: 'above' as const })),
      ...guides.undersides.map((line) => ({ line, passes: 'below' as const })),
    ];
    this.#leastDepth =
      1.005 * Math.max(limits.minDepth, engine.section.ground.section.tensionCrack?.depth ?? 0);
  }

  /** Chooses the ends, moving them within the limits. False if no arc joins them. */
  join(exit: number, entry: number): boolean {
    const { chord, trials } = this;
    const { ground } = trials;
    ground.locate(clamp(exit, this.exits[0], this.exits[1]));
    chord.leftX = ground.foundX;
    chord.leftY = ground.foundY;
    const firstCorner = ground.foundCorner + 1;
    ground.locate(clamp(entry, this.entries[0], this.entries[1]));
    chord.rightX = ground.foundX;
    chord.rightY = ground.foundY;
    if (!(chord.rightX > chord.leftX + 1e-3)) return false;
    chord.update();

    let flattest = Infinity;
    let cover = 0;
    let highest = chord.rightY;
    for (let corner = firstCorner; corner <= ground.foundCorner; corner++) {
      const x = ground.x[corner]!;
      const y = ground.y[corner]!;
      const height = chord.heightOf(x, y);
      if (height < -1e-6) flattest = Math.min(flattest, chord.offsetThrough(x, y));
      if (height > cover) cover = height;
      if (y > highest) highest = y;
    }
    this.isDownhill = highest > chord.leftY + 1e-6;
    if (cover < this.#leastDepth)
      flattest = Math.min(flattest, chord.offsetTouching(ground, -this.#leastDepth));
    const { enclose } = trials.limits;
    if (enclose && chord.heightOf(...enclose) < -1e-6)
      flattest = Math.min(flattest, chord.offsetThrough(...enclose));

    let deepest = chord.leastOffset;
    if (!trials.isComposite) {
      deepest = Math.max(deepest, chord.offsetTouching(trials.guides.floor, -CLEARANCE));
      if (chord.isCrossed) return false;
    }
    this.#deepest = chord.bulgeAt(deepest);
    this.#flattest = Math.max(chord.bulgeAt(flattest), Math.min(LEAST_BULGE, this.#deepest));
    return flattest >= deepest;
  }

  bulgeOf(share: number): number {
    return this.#flattest + clamp(share, 0, 1) * (this.#deepest - this.#flattest);
  }

  /** Tries an arc between the chosen ends. */
  attempt(share: number): number {
    this.chord.placeArc(this.bulgeOf(share), this.#arc);
    return this.trials.attempt(this.#arc);
  }

  /** The share of the arc between the chosen ends that meets a tangency. It lies outside 0 to 1 if none does. */
  shareAt({ line, passes }: Tangency): number {
    const { chord } = this;
    let offset = passes === 'above' ? chord.offsetTouching(line, CLEARANCE) : Infinity;
    for (let i = 0; passes === 'below' && i < line.x.length; i++) {
      const isBetween = line.x[i]! > chord.leftX && line.x[i]! < chord.rightX;
      if (isBetween) offset = Math.min(offset, chord.offsetThrough(line.x[i]!, line.y[i]! - CLEARANCE));
    }
    if (!Number.isFinite(offset)) return NaN;
    return (chord.bulgeAt(offset) - this.#flattest) / (this.#deepest - this.#flattest);
  }
}
