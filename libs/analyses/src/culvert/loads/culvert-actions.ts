import type { Point } from '@berm/drawing';
import { type Column, type Diagram, hydrodynamicDiagram, scaleDiagram, type Shaking } from '@berm/ground';
import type { FrameLoading } from '@berm/structures';
import type { CulvertInput } from '../culvert-input.ts';
import type { CulvertGeometry } from '../geometry/culvert-geometry.ts';
import type { Facet } from '../geometry/skin.ts';
import type { MemberLoad } from '../schema/loads-schema.ts';
import type { CulvertSite, Side } from '../site/culvert-site.ts';
import type { CulvertFrame } from '../solve/culvert-frame.ts';
import { EarthLoads, keyOf, type SoilState } from './earth-loads.ts';
import { applyMemberLoad } from './member-loads.ts';
import { forceBetween, type RoofLoad, type RoofLoads } from './roof-loads.ts';
import { looksDown, looksUp, SkinLoading } from './skin-loading.ts';

/** The totals that the tables give for each case. */
export type Tally = 'weight' | 'roof' | 'left' | 'right' | 'water' | 'increment' | 'other';

/** One unfactored load on the frame. */
export interface Action {
  readonly index: number;
  readonly tally: Tally;
  readonly loading: FrameLoading;
  /** Its resultant: x, y and the moment about the middle of the underside. */
  readonly force: readonly [number, number, number];
  /** What loading the centre lines leaves out of the force in x and y. */
  readonly omitted: Point;
  readonly isNothing: boolean;
}

/** Those that hold water. */
export type Cells = 'both' | 'left' | 'right';

/** Along x, or along y. */
type Axis = 0 | 1;

/** Every action on a culvert, each made once, when it is first asked for. */
export class CulvertActions {
  readonly earth: EarthLoads;
  readonly roofLoads: RoofLoads;
  readonly sides: CulvertSite['sides'];
  /** The facets that soil lies on. */
  readonly tops: readonly Facet[];
  readonly #input: CulvertInput;
  readonly #geometry: CulvertGeometry;
  readonly #site: CulvertSite;
  readonly #frame: CulvertFrame;
  readonly #outer: readonly Facet[];
  readonly #made = new Map<string, Action>();

  constructor(
    input: CulvertInput,
    geometry: CulvertGeometry,
    site: CulvertSite,
    frame: CulvertFrame,
    roofLoads: RoofLoads,
  ) {
    this.earth = new EarthLoads(input, geometry, site);
    this.roofLoads = roofLoads;
    this.sides = site.sides;
    this.#input = input;
    this.#geometry = geometry;
    this.#site = site;
    this.#frame = frame;
    this.#outer = frame.skin.facets.filter(({ isInner }) => !isInner);
    this.tops = this.#outer.filter(looksUp);
  }

  /** Downward, or as inertia towards +x. */
  weight(axis: Axis): Action {
    return this.#action(`weight ${axis}`, axis === 1 ? 'weight' : 'other', (loading) =>
      this.#frame.mesh.elements.forEach(({ member }, element) => {
        const weight = member
          ? this.#input.options.material.unitWeight * this.#frame.sectionOf(member).area
          : 0;
        const load: Point = axis === 1 ? [0, -weight] : [weight, 0];
        loading.along(element, load, load);
      }),
    );
  }

  /** The effective weight of the soil. `share` is of what lies over the crown; soil lower down counts in full. */
  cover(isWet: boolean, share: number): Action {
    const { width, height } = this.#geometry;
    return this.#action(`cover ${isWet} ${share}`, 'roof', (loading) =>
      loading.press(this.tops, 1, ([x, y]) => {
        const change =
          share !== 1 && Math.abs(x) <= width / 2
            ? (share - 1) * this.earth.effectiveAt([x, height], isWet)
            : 0;
        return this.earth.effectiveAt([x, y], isWet) + change;
      }),
    );
  }

  /** The whole weight of the soil on the culvert, downward or towards +x. Free water over the ground is not shaken with it. */
  coverMass(axis: Axis): Action {
    const massAt = ([x, y]: Point): number => {
      const ground = this.#site.columnAt(x).strata[0]?.top ?? y;
      return Math.max(
        0,
        this.earth.totalAt([x, y], true) - this.#site.porePressureAt([x, Math.max(y, ground)]),
      );
    };
    return this.#action(`mass ${axis}`, axis === 1 ? 'roof' : 'other', (loading) =>
      axis === 1 ? loading.press(this.tops, 1, massAt) : loading.drag(this.tops, massAt),
    );
  }

  side(side: Side, state: SoilState, part: 'diagram' | 'perSurcharge'): Action {
    return this.#onSide(
      `${part} ${keyOf(state)}`,
      side.name,
      side,
      () => this.earth.onSide(side, state)?.[part] ?? [],
    );
  }

  increment(side: Side, state: SoilState, shaking: Shaking): Action {
    const key = `increment ${keyOf({ ...state, pressure: 'active' })} ${shaking.kh} ${shaking.kv}`;
    return this.#onSide(key, 'increment', side, () => this.earth.increment(side, state, shaking));
  }

  /** With no base, the groundwater stands inside too. */
  groundwater(axis: Axis): Action {
    const wetted = this.#geometry.hasBase ? this.#outer : this.#frame.skin.facets;
    const isSealed = this.#input.options.groundwater.impervious && axis === 1;
    return this.#action(`water ${axis}`, 'water', (loading) =>
      loading.press(isSealed ? wetted.filter((facet) => !looksDown(facet)) : wetted, axis, (point) =>
        this.#site.porePressureAt(point),
      ),
    );
  }

  contents(cells: Cells): Action {
    const { ground, options } = this.#input;
    const { floor, hasBase } = this.#geometry;
    const level = floor + options.contents!.depth;
    // In a portal the groundwater is inside already, so only what stands above it is added.
    const pressureAt = (point: Point): number =>
      Math.max(
        0,
        ground.waterUnitWeight * (level - point[1]) - (hasBase ? 0 : this.#site.porePressureAt(point)),
      );
    return this.#action(`contents ${cells}`, 'other', (loading) => {
      for (const axis of [0, 1] as const) loading.press(this.#wetInside(cells), axis, pressureAt);
    });
  }

  /** Westergaard's pressure under kh = 1 towards +x, which presses on one wall of a cell and sucks at the other. */
  sloshing(cells: Cells): Action {
    const { ground, options } = this.#input;
    const { floor } = this.#geometry;
    const water: Column = {
      strata: [],
      waterLevel: floor + options.contents!.depth,
      waterUnitWeight: ground.waterUnitWeight,
    };
    return this.#action(`sloshing ${cells}`, 'other', (loading) => {
      const diagram = hydrodynamicDiagram(1, water, floor);
      for (const way of [-1, 1])
        loading.thrust(
          this.#wetInside(cells).filter(({ normal }) => way * normal[0] > 1e-9),
          scaleDiagram(diagram, -way),
        );
    });
  }

  /** The weight of loads on the ground, downward or as inertia towards +x. */
  onRoof({ id, strips }: RoofLoad, axis: Axis): Action {
    return this.#action(`${id} ${axis}`, axis === 1 ? 'roof' : 'other', (loading) =>
      loading.strips(this.tops, strips, 'vertical', axis, axis === 1 ? -1 : 1),
    );
  }

  /** Their horizontal parts: on the roof, and on a wall that they push towards from within twice its depth. */
  alongGround({ id, strips }: RoofLoad): Action {
    const { width, height, hasRoof } = this.#geometry;
    return this.#action(`${id} along`, 'other', (loading) => {
      if (strips.every(({ outward }) => outward[0] === 0 && outward[1] === 0)) return;
      const overRoof = this.tops.filter(({ from, to }) => hasRoof && Math.abs(from[0] + to[0]) <= width);
      loading.strips(overRoof, strips, 'outward', 0, -1);
      for (const side of this.#site.sides) {
        const top = Math.min(side.level, height);
        const ends = [width / 2, width / 2 + 2 * side.level].map((x) => side.sign * x);
        const push = side.sign * forceBetween(strips, 'outward', Math.min(...ends), Math.max(...ends)).force;
        if (push > 0 && top > 0)
          loading.thrust(this.#facing(side), [
            { top, bottom: 0, atTop: (2 * push) / top, atBottom: 0, tangent: 0 },
          ]);
      }
    });
  }

  /** A shear stress of 1 kPa all round the outside, which is a pure couple. */
  ringFriction(): Action {
    return this.#action('ring friction', 'other', (loading) => loading.rub(this.#outer));
  }

  /** As it is, or the inertia of its downward part along an axis. */
  own(id: string, load: MemberLoad, inertia?: Axis): Action {
    const turn = ([, y]: Point): Point => (inertia === 1 ? [0, Math.min(0, y)] : [Math.max(0, -y), 0]);
    const expansion = this.#input.options.material.expansion / 1e6;
    return this.#action(`own ${inertia} ${id}`, 'other', (loading) =>
      applyMemberLoad(loading, this.#frame, load, expansion, inertia === undefined ? undefined : turn),
    );
  }

  /** On centre lines, the water inside reaches those too. */
  #wetInside(cells: Cells): Facet[] {
    const { loadedOn } = this.#input.options;
    const { walls } = this.#geometry;
    const { skin, mesh } = this.#frame;
    const sign = walls.length > 2 ? { both: 0, left: -1, right: 1 }[cells] : 0;
    const facets = skin.facets.filter(
      ({ isInner, from, to }) => isInner && sign * ((from[0] + to[0]) / 2 - walls[1]!) >= 0,
    );
    if (loadedOn === 'outline') return facets;
    const faces = facets.filter(({ element }) => element !== undefined);
    return faces.map((facet) => {
      const [dx, dy] = [
        mesh.nodes[facet.node]![0] - facet.from[0],
        mesh.nodes[facet.node]![1] - facet.from[1],
      ];
      return { ...facet, from: mesh.nodes[facet.node]!, to: [facet.to[0] + dx, facet.to[1] + dy] };
    });
  }

  #facing({ sign }: Side): Facet[] {
    return this.#outer.filter(({ normal }) => sign * normal[0] > 1e-9);
  }

  #onSide(key: string, tally: Tally, side: Side, diagramOf: () => Diagram): Action {
    return this.#action(`${side.name} ${key}`, tally, (loading) =>
      loading.thrust(this.#facing(side), diagramOf()),
    );
  }

  #action(key: string, tally: Tally, fill: (loading: SkinLoading) => void): Action {
    let action = this.#made.get(key);
    if (!action) {
      const loading = new SkinLoading(this.#frame, this.#input.options.loadedOn === 'outline');
      fill(loading);
      const isNothing = [loading.nodal, loading.held].every((values) =>
        values.every((value) => Math.abs(value) < 1e-12),
      );
      action = {
        index: this.#made.size,
        tally,
        loading,
        force: loading.resultant(),
        omitted: loading.omitted,
        isNothing,
      };
      this.#made.set(key, action);
    }
    return action;
  }
}
