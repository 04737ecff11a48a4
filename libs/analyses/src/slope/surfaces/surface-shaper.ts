import type { Profile } from '@berm/ground';
import { DEGREE, tanDegrees } from '@berm/numerics';
import { Arc, Path, type SlipSurface } from '../engine/slip-surface.ts';
import { buriedStretches, partOf } from './buried-stretches.ts';
import { rideOn } from './ride-on.ts';

/** Of a circle's radius. */
const LEAST_ARM = 0.5;

/** Alters trial surfaces as an analysis asks: a flatter exit, and running along bedrock and weak lines. */
export class SurfaceShaper {
  readonly #ground: Profile;
  readonly #guides: readonly Profile[];
  readonly #exitAngle: number | undefined;
  readonly #chords: number;

  constructor(ground: Profile, guides: readonly Profile[], exitAngle: number | undefined, chords: number) {
    this.#ground = ground;
    this.#guides = guides;
    this.#exitAngle = exitAngle;
    this.#chords = chords;
  }

  get altersSurfaces(): boolean {
    return this.#guides.length > 0 || this.#exitAngle !== undefined;
  }

  /** The surface itself if nothing alters it, or why it cannot be made. */
  shape(trial: SlipSurface): SlipSurface | 'stair-step' | 'leaves-section' {
    const surface = this.#exitAngle === undefined ? trial : this.#flattenExit(trial, this.#exitAngle);
    if (!surface) return 'leaves-section';
    if (this.#guides.length === 0) return surface;

    let path = surface instanceof Arc ? this.#chordsOf(surface, surface.left, new Path()) : surface;
    let isRaised = false;
    for (const guide of this.#guides) {
      const ridden = new Path();
      if (!rideOn(path, guide, this.#ground, ridden)) return 'stair-step';
      isRaised ||=
        ridden.count !== path.count || ridden.y.some((y, i) => i < ridden.count && y > path.y[i]! + 1e-6);
      path = ridden;
    }
    if (!isRaised) return surface;
    // Shear on a base that has been raised nearly to the centre has no lever arm there, so another axis is found.
    if (trial instanceof Arc && trial.centerY - path.lowestLevel < LEAST_ARM * trial.radius)
      path.axisX = path.axisY = NaN;
    return path;
  }

  #chordsOf(arc: Arc, left: number, path: Path): Path {
    path.axisX = arc.centerX;
    path.axisY = arc.centerY;
    path.appendArc(arc, left, this.#chords);
    return path;
  }

  #flattenExit(surface: SlipSurface, angle: number): SlipSurface | undefined {
    const slope = tanDegrees(angle);
    let first = 0;
    while (surface instanceof Path && first < surface.count - 2 && surface.slopeOf(first) < -slope - 1e-9)
      first++;
    const x =
      surface instanceof Arc
        ? surface.centerX - surface.radius * Math.sin(angle * DEGREE)
        : surface.x[first]!;
    if (x <= surface.left + 1e-6 || x >= surface.right) return surface;

    const edge = this.#ground.left - 1;
    const path = new Path();
    if (surface instanceof Path) path.clear(surface.axisX, surface.axisY);
    path.add(edge, surface.levelAt(x) + slope * (x - edge));
    if (surface instanceof Arc) this.#chordsOf(surface, x, path);
    else for (let i = first; i < surface.count; i++) path.add(surface.x[i]!, surface.y[i]!);
    const stretch = buriedStretches(path, this.#ground).findLast(({ left, right }) => left < x && right > x);
    return stretch && stretch.left > this.#ground.left
      ? partOf(path, { left: stretch.left, right: surface.right })
      : undefined;
  }
}
