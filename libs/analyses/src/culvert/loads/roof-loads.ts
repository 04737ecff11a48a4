import { type Message, warning } from '@berm/analysis';
import { levelOf } from '@berm/drawing';
import { sortedEntries } from '@berm/fields';
import { type GroundLoad, groundLoads, loadBetween, strataBetween, type StripLoad } from '@berm/ground';
import { roundTo, tanDegrees } from '@berm/numerics';
import type { CulvertInput } from '../culvert-input.ts';
import type { CulvertGeometry } from '../geometry/culvert-geometry.ts';
import type { CulvertSite } from '../site/culvert-site.ts';
import { vehicleOffsets } from './vehicle-offsets.ts';
import { brakingForce, ENDLESS, vehicleStrips } from './vehicles.ts';

/** A line load that does not spread is this wide. */
const KNIFE_EDGE = 1e-3;
/** A load that is narrower than this when it reaches the roof gets a node under it. */
const NARROW = 1;
/** The surcharge on a wall is the greatest mean pressure over these many heights of it. */
const REACHES = [0.5, 1, 2, 4];

/** An axle that overlaps the roof by less than this is not on it. */
const TOUCH = 0.01;
/** A wide strip that spreading thins to less than this share is warned of. */
const THINNED = 0.85;

/** Loads on the ground that act together, as they reach the level of the roof. */
export interface RoofLoad {
  readonly id: string;
  readonly loadCase: string | undefined;
  readonly strips: readonly StripLoad[];
  /** The uniform surcharge that stands for them beside the left wall, and the right. */
  readonly surcharges: readonly [number, number];
  /** Where a vehicle stands. */
  readonly label?: string;
  readonly offset?: number;
  /** The sign of x towards which it brakes. */
  readonly braking?: number;
}

/** Spreads the section's loads, and the vehicle, down through the cover. */
export class RoofLoads {
  readonly ofSection: readonly RoofLoad[];
  /** One for each place in which it may stand, and each way that it brakes. */
  readonly ofVehicle: readonly RoofLoad[];
  readonly messages: Message[] = [];
  readonly #site: CulvertSite;
  readonly #geometry: CulvertGeometry;

  constructor(input: CulvertInput, site: CulvertSite, geometry: CulvertGeometry) {
    this.#site = site;
    this.#geometry = geometry;
    const tangent = tanDegrees(this.#spreadAngle(input));
    const loads = sortedEntries(input.ground.section.loads).map(([, load]) => load);
    this.ofSection = [...new Set(loads.map(({ loadCase }) => loadCase))].map((loadCase, index) => {
      const strips = loads
        .filter((load) => load.loadCase === loadCase)
        .flatMap((load) => groundLoads(load, site.tiling.frame, site.surface))
        .map((load) => this.#spread(load, tangent));
      return { id: `ground ${index}`, loadCase, strips, surcharges: this.#surcharges(strips) };
    });
    this.ofVehicle = this.#vehicle(input);
  }

  /** The x of the middle of each narrow load that stays where it is. */
  narrowLoads(): number[] {
    return this.ofSection.flatMap(({ strips }) =>
      strips.flatMap(({ from, to }) => (to - from < NARROW ? (from + to) / 2 : [])),
    );
  }

  /** That of the weakest soil in the cover, whichever way it depends on φ′, spreads least. */
  #spreadAngle({ options: { earth } }: CulvertInput): number {
    if (earth.spread === 'angle' || earth.spread === 'theory')
      return earth.spread === 'angle' ? earth.spreadAngle : 0;
    const { spread } = earth;
    const angles = strataBetween(this.#site.columnAt(0), Infinity, this.#geometry.height).map(
      ({ friction }) => ({ friction, active: 45 - friction / 2, passive: 45 + friction / 2 })[spread],
    );
    return angles.length > 0 ? Math.min(...angles) : 0;
  }

  #depthAt(x: number): number {
    return Math.max(0, levelOf(this.#site.surface, x) - this.#geometry.height);
  }

  /** It keeps its total and its shape. A uniform strip that reaches the side of the section goes on for ever. */
  #spread(load: GroundLoad, tangent: number): StripLoad {
    if (load.kind === 'line') {
      const [x, y] = load.at;
      const depth = Math.min(this.#depthAt(x), Math.max(0, y - this.#geometry.height));
      const width = Math.max(KNIFE_EDGE, 2 * depth * tangent);
      const [vertical, outward] = [load.vertical / width, load.outward / width];
      return {
        kind: 'strip',
        from: x - width / 2,
        to: x + width / 2,
        vertical: [vertical, vertical],
        outward: [outward, outward],
      };
    }
    const { surface } = this.#site;
    const [start, end] = [load.from, Math.min(load.to, surface.at(-1)![0])];
    const isUniform = load.vertical[0] === load.vertical[1] && load.outward[0] === 0 && load.outward[1] === 0;
    const from = isUniform && start <= surface[0]![0] + 1e-3 ? -ENDLESS : start;
    const to = isUniform && load.to === Infinity ? ENDLESS : end;
    const [left, right] = [
      from - this.#depthAt(start + 1e-6) * tangent,
      to + this.#depthAt(end - 1e-6) * tangent,
    ];
    const share = from === -ENDLESS || to === ENDLESS ? 1 : (to - from) / (right - left);
    // Under the middle of a strip that is twice as wide as its spread, elastic ground keeps about nine tenths of it.
    const isOverhead = this.#geometry.hasRoof && from < 0 && to > 0;
    if (isOverhead && share >= 2 / 3 && share < THINNED && this.messages.length === 0) {
      const text = `Spreading thins a wide load over the roof to ${Math.round(100 * share)} %, but under its middle the ground thins it less. Try an angle of spread of 0 too.`;
      this.messages.push(warning('wide-load-thinned', text));
    }
    const thinned = ([a, b]: readonly [number, number]): [number, number] => [share * a, share * b];
    return {
      kind: 'strip',
      from: left,
      to: right,
      vertical: thinned(load.vertical),
      outward: thinned(load.outward),
    };
  }

  #surcharges(strips: readonly StripLoad[]): [number, number] {
    const { width, height } = this.#geometry;
    return this.#site.sides.map(({ sign, level }) => {
      const loaded = Math.min(level, height);
      if (loaded === 0) return 0;
      const means = REACHES.map((reach) => {
        const ends = [(sign * width) / 2, sign * (width / 2 + reach * loaded)];
        return (
          forceBetween(strips, 'vertical', Math.min(...ends), Math.max(...ends)).force / (reach * loaded)
        );
      });
      return Math.max(...means);
    }) as [number, number];
  }

  #vehicle({ options: { vehicle, length } }: CulvertInput): RoofLoad[] {
    if (!vehicle) return [];
    const { width, height, hasRoof, members } = this.#geometry;
    const slab = hasRoof ? members[0]!.thickness / 2 : 0;
    const loaded = Math.min(height, Math.max(...this.#site.sides.map(({ level }) => level)));
    const axlesAt = (x: number): StripLoad[] =>
      vehicleStrips(vehicle, x, this.#depthAt(x), slab).filter(({ from }) => from > -ENDLESS);
    const isStepped = vehicle.offset === undefined;
    const offsets = isStepped ? vehicleOffsets(this.#geometry, axlesAt(0)) : [vehicle.offset!];

    return offsets.flatMap((offset) => {
      const isOnRoof =
        hasRoof && axlesAt(offset).some(({ from, to }) => from < width / 2 - TOUCH && to > TOUCH - width / 2);
      const strips = vehicleStrips(vehicle, offset, this.#depthAt(offset), isOnRoof ? slab : 0);
      // Beside a wall the wheels go on spreading along the barrel, and are taken half way down it.
      const surcharges = this.#surcharges(
        vehicleStrips(vehicle, offset, this.#depthAt(offset) + loaded / 2, 0),
      );
      const place = isStepped ? `vehicle at ${roundTo(offset, 2)} m` : undefined;
      const common = { loadCase: vehicle.loadCase, surcharges, offset };
      if (!vehicle.braking || !isOnRoof) return { ...common, id: `vehicle ${offset}`, strips, label: place };
      return [-1, 1].map((way): RoofLoad => {
        const drag = (-way * brakingForce(vehicle, width)) / length / width;
        return {
          ...common,
          id: `vehicle ${offset} ${way}`,
          braking: way,
          strips: [
            ...strips,
            { kind: 'strip', from: -width / 2, to: width / 2, vertical: [0, 0], outward: [drag, drag] },
          ],
          label: [place, `braking to the ${way < 0 ? 'left' : 'right'}`].filter(Boolean).join(', '),
        };
      });
    });
  }
}

/** What some strips put between two values of x, and its first moment about the lesser. */
export function forceBetween(
  strips: readonly StripLoad[],
  part: 'vertical' | 'outward',
  left: number,
  right: number,
): { force: number; moment: number } {
  let [force, moment] = [0, 0];
  for (const strip of strips) {
    if (strip.to <= left || strip.from >= right) continue;
    for (const { from, to, [part]: ends } of loadBetween(strip, left, right) as StripLoad[]) {
      const own = ((ends[0] + ends[1]) * (to - from)) / 2;
      force += own;
      moment += own * (from - left) + ((ends[0] + 2 * ends[1]) * (to - from) ** 2) / 6;
    }
  }
  return { force, moment };
}
