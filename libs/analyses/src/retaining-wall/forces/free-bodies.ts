import {
  addMoments,
  below,
  clipPolygon,
  leftOf,
  type Moments,
  momentsOf,
  type Point,
  rightOf,
  type Side,
} from '@berm/drawing';
import { piecesWithin, strataBetween, unitWeights } from '@berm/ground';
import {
  type Block,
  blockAbove,
  polygonOf,
  type Shelf,
  undersideAt,
  type WallGeometry,
} from '../geometry/wall-geometry.ts';
import type { WallDefinition } from '../schema/wall-schema.ts';
import { GAP, type WallSite } from '../site/wall-site.ts';
import { ThrustPlane } from './thrust-plane.ts';
import { isAtRest } from './wall-combinations.ts';

/** In kN/m. Less soil than this on the toe is a sliver of the drawing. */
const LEAST_WEIGHT = 0.01;

export interface Weight {
  readonly title: string;
  readonly role: 'structure' | 'earthVertical' | 'water';
  readonly moments: Moments;
}

/** The pressure of water under a straight edge, from its front to its back. */
export interface Uplift {
  readonly edge: readonly [Point, Point];
  readonly pressures: readonly [number, number];
}

/** A part of the wall with the soil that moves with it, and all that can act on it. */
export interface FreeBody {
  readonly cut: readonly [Point, Point];
  readonly weights: readonly Weight[];
  /** The stretches of planes on which the ground pushes it. */
  readonly faces: readonly { readonly plane: ThrustPlane; readonly top: number; readonly bottom: number }[];
  /** The loads on the ground between these values of x rest on it. */
  readonly carries: readonly [number, number];
  /** The level down to which water in front presses on it. */
  readonly wetTo: number;
  readonly uplifts: readonly Uplift[];
  /** Whether a load or a tieback at a point is on it. */
  holds(point: Point): boolean;
}

/** Cuts free bodies out of a wall in its ground. */
export class FreeBodies {
  readonly whole: FreeBody;
  /** The whole wall with the soil on its toe, if there is some and it is not counted. */
  readonly buried: FreeBody | undefined;
  /** Every plane that has been needed. */
  readonly planes: ThrustPlane[] = [];
  readonly #site: WallSite;
  readonly #options: WallDefinition;
  readonly #geometry: WallGeometry;
  #stemPlane: ThrustPlane | undefined;
  #deepPlane: ThrustPlane | undefined;

  constructor(site: WallSite, options: WallDefinition, geometry: WallGeometry) {
    this.#site = site;
    this.#options = options;
    this.#geometry = geometry;
    const bare = this.#wholeWall();
    const withFront = (weighsSoil: boolean): FreeBody => ({
      ...bare,
      weights: [...bare.weights, ...this.#inFront(geometry, [], weighsSoil)],
    });
    this.whole = withFront(options.front.weighsOnToe);
    const buried = options.front.weighsOnToe ? undefined : withFront(true);
    const onToe = buried?.weights[bare.weights.length]!.moments.size ?? 0;
    this.buried = onToe > LEAST_WEIGHT ? buried : undefined;
  }

  /** The ids of the soils that can push on the wall or on its stem. */
  get soilsBehind(): Set<string> {
    const planes = [this.whole.faces.at(-1)!.plane, ...(this.#geometry.stem ? [this.stemPlane] : [])];
    return new Set(planes.flatMap(({ beyond }) => [...beyond.materials]));
  }

  /** The vertical behind the heel, down to the tip of the key or to the heel, whichever is lower. */
  get deepPlane(): ThrustPlane {
    const { heel, key } = this.#geometry;
    return (this.#deepPlane ??= this.#plane([Math.max(0, heel[0]), Math.min(heel[1], key![1][1])], true));
  }

  /** The back of the stem. */
  get stemPlane(): ThrustPlane {
    const { stem, shelf } = this.#geometry;
    const relief = shelf && { level: shelf.bottom, length: shelf.tip - stem!.backAt(shelf.bottom) };
    return (this.#stemPlane ??= this.#plane([stem!.backAt(stem!.foot), stem!.foot], false, relief));
  }

  /** The part of a wall with no bars above one of its joints, which water can enter. */
  aboveJoint(block: Block): FreeBody {
    const foot = block.back.at(-1)!;
    if (foot[1] >= this.#site.groundBehind - 1e-3)
      return { ...this.#bare(block), faces: [], carries: [block.cut[0][0], 0] };
    const isOnStem = this.#geometry.stem && !this.#takesVertical(block);
    const plane = isOnStem ? this.stemPlane : this.#plane(foot, this.#takesVertical(block));
    const bare = this.#bare(block);
    return {
      ...bare,
      weights: [...bare.weights, ...(isOnStem ? [] : [this.#soilBehind(this.#enclosed(block, plane))])],
      faces: [{ plane, top: Infinity, bottom: foot[1] }],
      carries: [block.cut[0][0], plane.top[0]],
      uplifts: [this.#upliftUnder([block.cut[0], foot], true)],
    };
  }

  /** The part of a reinforced stem above a level, with any shelf on it. */
  aboveLevel(level: number): FreeBody {
    const { stem, shelf } = this.#geometry;
    const block = blockAbove(stem!, level);
    const bare = this.#bare(block);
    const carried = shelf && level <= shelf.bottom + 1e-9 ? this.shelfBeyond(shelf.root) : undefined;
    return {
      ...bare,
      weights: [...bare.weights, ...(carried?.weights ?? [])],
      faces: [{ plane: this.stemPlane, top: Infinity, bottom: level }],
      carries: [block.cut[0][0], carried ? shelf!.tip : this.stemPlane.top[0]],
      uplifts: carried?.uplifts ?? [],
      holds: (point) =>
        point[1] >= level - 1e-9 &&
        (carried !== undefined || !this.#isOnShelf(point)) &&
        !this.#isOnBase(point),
    };
  }

  shelfBeyond(x: number): FreeBody {
    const shelf = this.#geometry.shelf!;
    const edge: [Point, Point] = [
      [x, shelf.bottom],
      [shelf.tip, shelf.bottom],
    ];
    return {
      cut: [edge[0], [x, shelf.top]],
      weights: [
        this.#structure('Shelf', clipPolygon(shelf.polygon, rightOf(x))),
        this.#soilBehind([[clipPolygon(this.#overShelf(shelf), rightOf(x)), 1]]),
      ],
      faces: [],
      carries: [x, shelf.tip],
      wetTo: Infinity,
      uplifts: [
        { edge, pressures: [this.#pressureBehind(shelf.bottom), this.#pressureBehind(shelf.bottom)] },
      ],
      holds: (point) => this.#isOnShelf(point) && point[0] >= x,
    };
  }

  /** The toe in front of x, or the heel behind it. Only its vertical forces mean anything. */
  baseBeyond(x: number, part: 'toe' | 'heel'): FreeBody {
    const geometry = this.#geometry;
    const { toe, heel, stem, key, shelf, counterforts } = geometry;
    const side = part === 'toe' ? leftOf(x) : rightOf(x);
    const under = undersideAt(geometry, x);
    const slab = clipPolygon(geometry.outline, below(stem!.foot), side);
    const { edge, pressures } = this.whole.uplifts[0]!;
    const atCut =
      pressures[0] + ((pressures[1] - pressures[0]) * (x - edge[0][0])) / (edge[1][0] - edge[0][0]);
    const common = {
      cut: [under, [x, stem!.foot]] as const,
      wetTo: Infinity,
      holds: (point: Point) => this.#isOnBase(point) && side(point) >= 0,
    };
    const concrete = this.#structure(key ? 'Base and key' : 'Base', slab);
    if (part === 'toe') {
      const uplifts = [{ edge: [toe, under], pressures: [pressures[0], atCut] } as const];
      return {
        ...common,
        weights: [concrete, ...this.#inFront(geometry, [side])],
        faces: [],
        carries: [toe[0], x],
        uplifts,
      };
    }

    // What lies on a shelf is carried by the stem.
    const column: Point[] = [
      [x, stem!.foot],
      [heel[0], stem!.foot],
      [heel[0], this.#site.sky],
      [x, this.#site.sky],
    ];
    const onShelf = shelf
      ? [shelf.polygon, this.#overShelf(shelf)].map((polygon) => clipPolygon(polygon, side, leftOf(heel[0])))
      : [];
    const rib = counterforts ? [[clipPolygon(counterforts.polygon, side), -counterforts.share] as const] : [];
    return {
      ...common,
      weights: [
        concrete,
        this.#soilBehind([[column, 1], ...onShelf.map((polygon) => [polygon, -1] as const), ...rib]),
      ],
      faces: this.whole.faces.slice(-1),
      carries: [Math.max(x, shelf?.tip ?? x), heel[0]],
      uplifts: [{ edge: [under, heel], pressures: [atCut, pressures[1]] }],
    };
  }

  /** Without what lies on its front. */
  #wholeWall(): FreeBody {
    const geometry = this.#geometry;
    const { toe, heel, shelf, counterforts, outline } = geometry;
    const overhang = shelf && shelf.tip > heel[0] ? shelf : undefined;
    const plane = this.#plane(
      heel,
      this.#takesVertical(geometry),
      overhang && { level: overhang.bottom, length: overhang.tip - heel[0] },
    );
    const upper = overhang && {
      plane: this.#plane([overhang.tip, overhang.bottom], true),
      top: Infinity,
      bottom: overhang.bottom,
    };
    const soil = [
      ...this.#enclosed(geometry, plane),
      ...(shelf ? [[clipPolygon(shelf.polygon, leftOf(heel[0])), -1] as const] : []),
      ...(overhang ? [[clipPolygon(this.#overShelf(overhang), rightOf(heel[0])), 1] as const] : []),
      ...(counterforts ? [[counterforts.polygon, -counterforts.share] as const] : []),
    ];
    return {
      cut: geometry.cut,
      weights: [
        this.#structure('Wall', outline),
        ...(counterforts ? [this.#structure('Counterforts', counterforts.polygon, counterforts.share)] : []),
        this.#soilBehind(soil),
      ],
      faces: [...(upper ? [upper] : []), { plane, top: overhang?.bottom ?? Infinity, bottom: heel[1] }],
      carries: [toe[0], overhang?.tip ?? plane.top[0]],
      wetTo: toe[1],
      uplifts: [
        this.#upliftUnder(geometry.cut, false),
        ...(overhang ? this.shelfBeyond(heel[0]).uplifts : []),
      ],
      holds: () => true,
    };
  }

  /** Soil on a heel moves with the wall. Rankine's theory and the state at rest hold only on a vertical. */
  #takesVertical(block: Block): boolean {
    const foot = block.back.at(-1)![0];
    const isWhole = block === this.#geometry;
    const needsIt = this.#options.theory === 'rankine' || isAtRest(this.#options);
    if (isWhole && this.#geometry.shelf) return true;
    return (
      foot > 0 &&
      block.back.every(([x]) => x <= foot + 1e-9) &&
      (needsIt || (isWhole && this.#geometry.hasHeel))
    );
  }

  #plane(
    foot: Point,
    isVirtual: boolean,
    relief?: ConstructorParameters<typeof ThrustPlane>[4],
  ): ThrustPlane {
    const plane = new ThrustPlane(this.#site, this.#options, foot, isVirtual, relief);
    this.planes.push(plane);
    return plane;
  }

  #bare(block: Block): Omit<FreeBody, 'faces' | 'carries'> {
    const level = block.cut[0][1];
    return {
      cut: block.cut,
      weights: [this.#structure('Wall', polygonOf(block)), ...this.#inFront(block)],
      wetTo: level,
      uplifts: [],
      holds: ([, y]) => y >= level - 1e-9,
    };
  }

  /** The soil between the back and its plane. A corner that juts through a sloping plane counts against it. */
  #enclosed({ back }: Block, { isVirtual, foot }: ThrustPlane): [readonly Point[], number][] {
    const { sky } = this.#site;
    return [[isVirtual ? [[0, sky], ...back, [foot[0], sky]] : back, 1]];
  }

  #overShelf({ root, tip, top }: Shelf): Point[] {
    return [
      [root, top],
      [tip, top],
      [tip, this.#site.sky],
      [root, this.#site.sky],
    ];
  }

  #structure(title: string, polygon: readonly Point[], share = 1): Weight {
    const moments = { size: 0, x: 0, y: 0 };
    if (polygon.length > 2) addMoments(moments, momentsOf(polygon), share * this.#geometry.unitWeight);
    return { title, role: 'structure', moments };
  }

  #soilBehind(polygons: readonly (readonly [readonly Point[], number])[]): Weight {
    const moments = { size: 0, x: 0, y: 0 };
    for (const [polygon, times] of polygons)
      addMoments(moments, this.#weigh(polygon, this.#site.waterBehind).soil, times);
    return { title: 'Soil on the wall', role: 'earthVertical', moments };
  }

  /** Soil that is not counted is replaced by the water that would stand there. */
  #inFront({ front }: Block, sides: Side[] = [], weighsOnToe = this.#options.front.weighsOnToe): Weight[] {
    const { waterInFront, sky, ground } = this.#site;
    const foot = front.at(-1)!;
    if (!weighsOnToe && waterInFront <= foot[1]) return [];
    const polygon = clipPolygon(
      [
        [foot[0], Math.max(sky, waterInFront)],
        ...front.toReversed(),
        [front[0]![0], Math.max(sky, waterInFront)],
      ],
      ...sides,
    );
    const water = { size: 0, x: 0, y: 0 };
    const wet = waterInFront > foot[1] ? clipPolygon(polygon, below(waterInFront)) : [];
    if (wet.length > 2) addMoments(water, momentsOf(wet), ground.waterUnitWeight);
    if (!weighsOnToe) return [{ title: 'Water on the toe', role: 'water', moments: water }];
    const { soil, submerged } = this.#weigh(polygon, waterInFront);
    addMoments(water, submerged, -ground.waterUnitWeight);
    return [
      { title: 'Soil on the toe', role: 'earthVertical', moments: soil },
      { title: 'Water on the toe', role: 'water', moments: water },
    ];
  }

  /** The total weight of the soil in a polygon, and the area of it that is under water. */
  #weigh(polygon: readonly Point[], waterLevel: number): { soil: Moments; submerged: Moments } {
    const { tiling, ground } = this.#site;
    const [soil, submerged] = [
      { size: 0, x: 0, y: 0 },
      { size: 0, x: 0, y: 0 },
    ];
    for (const { material, piece } of piecesWithin(tiling, polygon)) {
      if (material === GAP) continue;
      const { moist, saturated } = unitWeights(ground.materials[material]!, ground.waterUnitWeight);
      addMoments(soil, momentsOf(piece), moist);
      const wet = Number.isFinite(waterLevel) ? clipPolygon(piece, below(waterLevel)) : [];
      if (wet.length < 3) continue;
      addMoments(soil, momentsOf(wet), saturated - moist);
      addMoments(submerged, momentsOf(wet), 1);
    }
    return { soil, submerged };
  }

  #pressureBehind(level: number): number {
    return this.#site.ground.waterUnitWeight * Math.max(0, this.#site.waterBehind - level);
  }

  /** It runs evenly from the pressure in front to that behind. There is none on a soil that takes no pore pressure. */
  #upliftUnder(edge: readonly [Point, Point], isJoint: boolean): Uplift {
    const { waterInFront, ground } = this.#site;
    const pressures = [
      ground.waterUnitWeight * Math.max(0, waterInFront - edge[0][1]),
      this.#pressureBehind(edge[1][1]),
    ] as const;
    if (isJoint || pressures[0] + pressures[1] === 0) return { edge, pressures };
    const isDry = edge.every(
      ([x, y]) => strataBetween(this.#site.columnAt(x, Infinity), y, -Infinity)[0]?.isSubmerged === false,
    );
    return { edge, pressures: isDry ? [0, 0] : pressures };
  }

  #isOnBase([x, y]: Point): boolean {
    const { stem } = this.#geometry;
    return (
      y <= stem!.foot + 1e-9 && (x < stem!.frontAt(stem!.foot) - 1e-9 || x > stem!.backAt(stem!.foot) + 1e-9)
    );
  }

  #isOnShelf([x, y]: Point): boolean {
    const { shelf } = this.#geometry;
    return shelf !== undefined && x > shelf.root && y <= shelf.top + 1e-9 && y >= shelf.bottom - 1e-9;
  }
}
