import { JOIN_DISTANCE } from '@berm/ground';
import type { Site } from '../site/site.ts';
import type { Ellipsoid } from './ellipsoid.ts';
import type { Pool } from './pool.ts';

/** What a base lies on, where that is not one of its ellipsoid's guides. */
export const ON_ELLIPSOID = -2;
export const ON_BEDROCK = -1;

/** A surface that only grazes the ground cuts nothing off. Metres. */
const GRAZE = 1e-5;

/** The ground and the slip surface at one place in plan. */
export class Sounding {
  x = NaN;
  z = NaN;
  east = NaN;
  north = NaN;
  /** NaN off the site. */
  ground = NaN;
  base = NaN;
  /** The highest of bedrock and the guides, or −∞. */
  floor = -Infinity;
  /** The place of the guide that is the floor, or `ON_BEDROCK`. */
  floorSource = ON_BEDROCK;
  /** How far the floor lies above the ellipsoid. */
  lift = NaN;
  /** The place of the guide that the base lies on, or one of the two constants. */
  source = ON_ELLIPSOID;
  /** Positive within a mass, and about its depth near the rim. Unlike the depth it is smooth across the rim. */
  clearance = NaN;
}

/** Takes soundings of one slip surface: its ellipsoid, cut off by the uppermost of bedrock and its guides. */
export class Sounder {
  readonly site: Site;
  readonly shape: Ellipsoid;
  readonly cos: number;
  readonly sin: number;
  readonly #pool: Pool<Sounding> | undefined;

  constructor(site: Site, shape: Ellipsoid, pool?: Pool<Sounding>) {
    this.#pool = pool;
    this.site = site;
    this.shape = shape;
    this.cos = Math.cos(shape.turn);
    this.sin = Math.sin(shape.turn);
  }

  at(x: number, z: number): Sounding {
    const { site, shape, cos, sin } = this;
    const { guides, exponent, radiusUp } = shape;
    const spot = this.#pool?.take() ?? new Sounding();
    spot.x = x;
    spot.z = z;
    const across = shape.isPlane ? 0 : z;
    const east = (spot.east = shape.east + x * cos - across * sin);
    const north = (spot.north = shape.north + x * sin + across * cos);
    const ground = (spot.ground = site.groundAt(east, north));
    if (Number.isNaN(ground)) {
      spot.base = spot.lift = NaN;
      spot.floor = -Infinity;
      spot.source = ON_ELLIPSOID;
      spot.clearance = -1;
      return spot;
    }

    let floor = site.bedrockAt(east, north);
    let source = ON_BEDROCK;
    for (let place = 0; place < guides.length; place++) {
      const guide = guides[place]!;
      const level = guide.isPastOutcrop?.(east) ? ground + JOIN_DISTANCE : guide.levelAt(east, north);
      if (level === -Infinity || level < floor - JOIN_DISTANCE) continue;
      floor = Math.max(floor, level);
      source = place;
    }

    const along = x / shape.radius;
    const out = Math.abs(across) / shape.radiusAcross;
    const end = exponent === 2 ? out * out : exponent === Infinity ? 0 : out ** exponent;
    const room = 1 - along * along - end;
    const drop = Math.max(shape.level - ground, 0) / radiusUp;
    const own = shape.level - radiusUp * Math.sqrt(Math.max(room, 0));
    spot.floor = floor;
    spot.floorSource = source;
    spot.lift = floor - own;
    spot.base = Math.max(own, floor);
    spot.source = floor > own ? source : ON_ELLIPSOID;
    spot.clearance = Math.min(((room - drop * drop) * radiusUp) / 2, ground - floor) - GRAZE;
    return spot;
  }
}
