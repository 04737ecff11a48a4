import { utilisationOf } from '@berm/analysis';
import type { Point } from '@berm/drawing';
import { evenlySpaced, nelderMead } from '@berm/numerics';
import { runOf } from '../face-works.ts';
import {
  angleRange,
  criticalMechanism,
  EFFORT,
  isPressed,
  type Mechanism,
} from '../wedge/search-mechanisms.ts';
import type { WedgeSlope } from '../wedge/wedge-slope.ts';
import { type Facing, headCapacity } from './face.ts';
import { availableForce, cutOf, SAME_LEVEL } from './layer-force.ts';
import { type Layer, shifted, tipOf } from './layer.ts';
import type { Zone } from './rear-boundary.ts';

const HEELS = 8;
const HEEL_SHARES = [0, 0.02, 0.15, 0.35, 0.6];
const ANGLE_SHARES = [0.25, 0.45, 0.65, 0.85, 1];
/** A plane just behind the end of a layer gets nothing from it. The outermost ends are tried, and about so many between. */
const MOST_TIPS = 5;
/** Heels are tried at these shares of the way to the end of a layer, since the worst lie close to the rear boundary. */
const TOWARDS_TIPS = [0.9, 0.98, 1, 1.08];
/** Past this share of the way to the end of the lowest layer, a heel is at the rear. */
const REAR = 0.8;
const MOST_CLIMBS = 12;
/** A force under this share of Tmax needs no layer. */
const NEGLIGIBLE = 1e-4;

/** A mechanism that leaves the face at a level, against the layers that it cuts. */
export interface ExitCheck {
  readonly exit: Point;
  /** The slope above the exit, in whose frame the mechanism lies. */
  readonly slope: WedgeSlope;
  readonly mechanism: Mechanism;
  /** The required force, and the available one. */
  readonly effect: number;
  readonly resistance: number;
  readonly utilisation: number;
}

export interface MechanismChecks {
  /** The worst mechanism from each exit that needs any force, from the top down. */
  readonly exits: readonly ExitCheck[];
  /** Of an unfaced slope, the worst that passes between the heads of the layers. */
  readonly bare: ExitCheck | undefined;
}

/**
 * Compares the available force with the required one on mechanisms from every layer's head: with heels on the layer
 * and above it, and planes at any angle and past the ends of the layers (HA 68/94, Appendix G). A structural facing
 * carries the soil between two heads to the lower one, so that layer counts and stands for every exit just above it.
 * `onlyAt` keeps to the exit at one level.
 */
export function checkMechanisms(
  zone: Zone,
  layers: readonly Layer[],
  facing: Facing,
  faceHeight: number,
  onlyAt?: number,
): MechanismChecks {
  const heads = [...new Set([...layers.map(({ y }) => y).filter((y) => y < faceHeight - SAME_LEVEL), 0])];
  const searches = (onlyAt === undefined ? heads : [onlyAt]).map(
    (level) => new ExitSearch(zone, layers, facing, level),
  );
  for (const search of searches) search.scan();
  const starts = searches.flatMap((search) =>
    [...search.families.values()].map((start) => ({ search, start })),
  );
  for (const { search, start } of starts
    .sort((a, b) => b.start.utilisation - a.start.utilisation)
    .slice(0, MOST_CLIMBS))
    search.climb(start);
  const [bare] = searches.flatMap((search) => search.bare ?? []).sort((a, b) => b.effect - a.effect);
  return {
    exits: searches.flatMap((search) => search.worst ?? []),
    bare: facing.kind === 'structural' ? undefined : bare,
  };
}

class ExitSearch {
  worst: ExitCheck | undefined;
  bare: ExitCheck | undefined;
  /** The worst that slides on a layer and the worst that does not, at the front and at the rear. Each is a hill of its own. */
  readonly families = new Map<number, ExitCheck>();

  readonly #zone: Zone;
  readonly #exit: Point;
  readonly #slope: WedgeSlope;
  readonly #layers: readonly Layer[];
  readonly #atHeads: readonly number[];
  readonly #tips: readonly Point[];

  constructor(zone: Zone, layers: readonly Layer[], facing: Facing, level: number) {
    const { problem } = zone.slope;
    const lowest = level + (facing.kind === 'structural' ? -SAME_LEVEL : SAME_LEVEL);
    this.#zone = zone;
    this.#exit = [runOf(level, problem.angle), level];
    this.#slope = zone.slope.above(level);
    this.#layers = layers
      .filter(({ y }) => y > lowest)
      .map((layer) => shifted(layer, -this.#exit[0], -level));
    this.#atHeads = this.#layers.map(({ reinforcement }) => headCapacity(facing, problem, reinforcement));
    const stride = Math.ceil(this.#layers.length / MOST_TIPS);
    this.#tips = this.#layers
      .filter((_, index, { length }) => index < 3 || index >= length - 3 || index % stride === 0)
      .map(tipOf);
  }

  scan(): void {
    const slope = this.#slope;
    const { tMax, tOb, slope: whole } = this.#zone;
    const scale = whole.problem.top === Infinity ? 1 : slope.problem.top / whole.problem.top;
    const reach = scale * Math.max(tOb?.x ?? 0, 2 * tMax.x, whole.crestX);
    for (const x of [...evenlySpaced(0, reach, HEELS + 1), scale * tMax.x]) {
      for (const share of x > 0 ? HEEL_SHARES : [0]) {
        slope.placeHeel(x, share);
        this.#tryPlanes();
      }
    }
    for (const [tipX, tipY] of this.#tips) {
      for (const share of TOWARDS_TIPS) {
        const [x, y] = [share * tipX, share * tipY];
        const isOnBase = y < SAME_LEVEL - x * slope.tanDip;
        slope.setHeel(x, isOnBase ? -x * slope.tanDip : y, isOnBase);
        if (y < slope.groundAt(x)) this.#tryPlanes();
      }
    }
  }

  /** From the heel last set: at even angles, at the one that needs most force, and past the ends of the layers. */
  #tryPlanes(): void {
    const slope = this.#slope;
    const [least, most] = angleRange(slope);
    if (!isPressed(slope) || least > most) return;
    const { angle, force } = criticalMechanism(slope, EFFORT.rough);
    if (!(force > 0)) return;
    this.#attempt(Math.tan(angle));
    for (const along of ANGLE_SHARES) this.#attempt(Math.tan(least + along * (most - least)));
    const [flattest, steepest] = [Math.tan(least), Math.tan(most)];
    for (const [tipX, tipY] of this.#tips) {
      const tanAngle = (tipY - slope.heelY) / (tipX - slope.heelX);
      if (tipX > slope.heelX && tanAngle > flattest && tanAngle < steepest) this.#attempt(tanAngle);
    }
  }

  /** A heel on the base stays there, since the force jumps as it leaves. */
  climb({ mechanism: { x, y, angle, isSliding }, resistance }: ExitCheck): void {
    if (resistance === 0) return;
    const slope = this.#slope;
    const { height } = slope.problem;
    const relief = ([heelX = 0, tried = 0, heelY = -heelX * slope.tanDip]: readonly number[]): number => {
      if (heelX < 0 || heelY < -heelX * slope.tanDip || heelY > slope.groundAt(heelX)) return Infinity;
      slope.setHeel(heelX, heelY, isSliding);
      const [least, most] = angleRange(slope);
      return isPressed(slope) && tried >= least && tried <= most ? -this.#attempt(Math.tan(tried)) : Infinity;
    };
    const size = isSliding ? 2 : 3;
    nelderMead(relief, [x, angle, y].slice(0, size), {
      steps: [height / 15, 0.05, height / 30].slice(0, size),
      mostEvaluations: 120,
      tolerance: 0.003,
    });
  }

  /** The utilisation of the heel last set with a plane of this slope. */
  #attempt(tanAngle: number): number {
    const slope = this.#slope;
    const effect = slope.force(tanAngle);
    if (effect <= NEGLIGIBLE * this.#zone.tMax.force) return 0;
    let resistance = 0;
    let holdsHead = false;
    for (let index = 0; index < this.#layers.length; index++) {
      const layer = this.#layers[index]!;
      const cut = cutOf(slope, layer, tanAngle);
      if (cut < 0) continue;
      holdsHead = true;
      resistance += availableForce(slope, layer, cut, tanAngle, this.#atHeads[index]!);
    }
    if (!holdsHead) {
      if (effect > (this.bare?.effect ?? 0)) this.bare = this.#found(tanAngle, effect, 0);
      return 0;
    }
    const utilisation = utilisationOf({ effect, resistance });
    const family = Number(slope.isSliding) + 2 * Number(slope.heelX > REAR * this.#tips.at(-1)![0]);
    if (isWorse(utilisation, effect, this.families.get(family))) {
      const found = this.#found(tanAngle, effect, resistance);
      this.families.set(family, found);
      if (isWorse(utilisation, effect, this.worst)) this.worst = found;
    }
    return utilisation;
  }

  #found(tanAngle: number, effect: number, resistance: number): ExitCheck {
    const slope = this.#slope;
    const mechanism = {
      x: slope.heelX,
      y: slope.heelY,
      isSliding: slope.isSliding,
      angle: Math.atan(tanAngle),
      force: effect,
    };
    return {
      exit: this.#exit,
      slope,
      mechanism,
      effect,
      resistance,
      utilisation: utilisationOf({ effect, resistance }),
    };
  }
}

/** Of two that nothing holds, the one that needs more force is the worse. */
function isWorse(utilisation: number, effect: number, other: ExitCheck | undefined): boolean {
  return (
    !other || utilisation > other.utilisation || (utilisation === other.utilisation && effect > other.effect)
  );
}
