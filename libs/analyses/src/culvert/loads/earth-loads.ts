import { error, info, type Message, warning } from '@berm/analysis';
import type { Combination } from '@berm/codes';
import type { Point } from '@berm/drawing';
import {
  activeCoefficient,
  caquotKeriselArching,
  type Column,
  columnAlong,
  type Cover,
  designColumn,
  type Diagram,
  EarthPressure,
  LayeredGround,
  passiveDiagram,
  type Piece,
  poreWaterShaking,
  type Pressures,
  type Shaking,
  spreadThrust,
  STILL,
  strataBetween,
  type Stratum,
  terzaghiArching,
  thrustOf,
  totalStress,
  whenUndrained,
  withoutTension,
} from '@berm/ground';
import { atanDegrees, DEGREE, tanDegrees } from '@berm/numerics';
import type { CulvertInput } from '../culvert-input.ts';
import type { CulvertGeometry } from '../geometry/culvert-geometry.ts';
import { type CulvertSite, LEAST_SOIL, type Side } from '../site/culvert-site.ts';

/** Of undrained clay on a wall, as a share of su. */
const ADHESION = 0.5;

/** All that the soil's own pressure depends on. */
export interface SoilState {
  readonly materials: Combination['materials'];
  readonly pressure: 'at-rest' | 'active';
  readonly isWet: boolean;
  /** Soils that have both strengths take the undrained one. */
  readonly isShortTerm: boolean;
}

export interface SidePressure {
  /** Over and above hydrostatic water. */
  readonly diagram: Diagram;
  /** What a surcharge of 1 kPa adds. */
  readonly perSurcharge: Diagram;
  readonly pressures: Pressures;
}

/** What is left, over the roof, of the effective weight of the cover and of a wide surcharge. */
export interface CoverShare {
  readonly weight: number;
  readonly surcharge: number;
}

export function keyOf({ materials, pressure, isWet, isShortTerm }: SoilState): string {
  return `${materials.friction} ${materials.cohesion} ${materials.undrained} ${pressure} ${isWet} ${isShortTerm}`;
}

/** The stresses that the soil puts on a culvert. */
export class EarthLoads {
  readonly hasTwoStrengths: boolean;
  readonly #input: CulvertInput;
  readonly #geometry: CulvertGeometry;
  readonly #site: CulvertSite;
  readonly #messages = new Map<string, Message>();
  readonly #sides = new Map<string, SidePressure>();
  readonly #shares = new Map<string, CoverShare>();

  constructor(input: CulvertInput, geometry: CulvertGeometry, site: CulvertSite) {
    this.#input = input;
    this.#geometry = geometry;
    this.#site = site;
    this.hasTwoStrengths = site.sides.some(({ column }) =>
      column.strata.some(({ behaviour, su }) => behaviour === 'drained' && su !== undefined),
    );
  }

  /** What has been found wrong or doubtful so far. */
  messages(): Message[] {
    return [...this.#messages.values()];
  }

  /** From the soil and the water above a point. A projection on a side that is not filled carries no soil. */
  totalAt([x, y]: Point, isWet: boolean): number {
    const isBare = Math.abs(x) > this.#geometry.width / 2 && this.#site.sides[x < 0 ? 0 : 1].level === 0;
    if (isBare) return isWet ? this.#site.porePressureAt([x, y]) : 0;
    return totalStress(this.#site.columnAt(x, isWet), y);
  }

  /** The same, less the water that presses there. */
  effectiveAt(point: Point, isWet: boolean): number {
    return Math.max(0, this.totalAt(point, isWet) - (isWet ? this.#site.porePressureAt(point) : 0));
  }

  coverShare(state: SoilState): CoverShare {
    const key = keyOf(state);
    if (!this.#shares.has(key)) this.#shares.set(key, this.#arch(state));
    return this.#shares.get(key)!;
  }

  /** Nothing where no soil presses. */
  onSide(side: Side, state: SoilState): SidePressure | undefined {
    if (side.level === 0 || this.#input.options.earth.sides === 'none') return undefined;
    const key = `${side.name} ${keyOf(state)}`;
    if (!this.#sides.has(key)) {
      const { column, pressures } = this.#pressures(side, state, STILL);
      const perSurcharge = pressures.strata.map(({ stratum, angles, coefficient }): Piece => {
        const lean = angles.wallFriction * DEGREE;
        const size =
          stratum.behaviour === 'rock' ? 0 : (coefficient ?? activeCoefficient(angles) ?? 1) * Math.cos(lean);
        return {
          top: stratum.top,
          bottom: stratum.bottom,
          atTop: size,
          atBottom: size,
          tangent: Math.tan(lean),
        };
      });
      this.#sides.set(key, { diagram: overWater(column, pressures), perSurcharge, pressures });
    }
    return this.#sides.get(key);
  }

  /** The most that the soil beside a wall can resist with, over and above hydrostatic water. */
  passive({ column, fall }: Side, state: SoilState, shaking: Shaking): Diagram {
    const options = { slope: -fall, wallFriction: 0, shaking };
    return passiveDiagram(designed(column, state), this.#geometry.height, 0, options);
  }

  /** The most shear that the strongest soil of the cover can pass on, under a vertical force. No cover sets no limit. */
  coverShear(normal: number): number {
    const { width, height } = this.#geometry;
    const strata = strataBetween(this.#site.columnAt(0), Infinity, height);
    if (this.#site.cover < LEAST_SOIL || strata.some(({ behaviour }) => behaviour === 'rock'))
      return Infinity;
    return Math.max(
      ...strata.map(({ friction, cohesion, su = 0 }) =>
        Math.max(normal * tanDegrees(friction) + cohesion * width, su * width),
      ),
    );
  }

  /** The shear stress that the weakest of the soils beside the culvert can put on it, under an effective pressure. */
  skinFriction(state: SoilState, pressure: number): number {
    const strata = this.#site.sides.flatMap(({ column }) =>
      strataBetween(designed(column, state), this.#geometry.height, 0),
    );
    const strengths = strata.map(({ behaviour, wallFriction, cohesion }) =>
      behaviour === 'undrained' ? ADHESION * cohesion : pressure * tanDegrees(wallFriction),
    );
    return strengths.length > 0 ? Math.max(0, Math.min(...strengths)) : 0;
  }

  /** What an earthquake adds on the side that it pushes from. */
  increment(side: Side, state: SoilState, shaking: Shaking): Diagram {
    const top = Math.min(side.level, this.#geometry.height);
    if (top === 0) return [];
    const method = this.#input.options.seismic!.increment;
    const column = this.#columnOf(side, state.isWet);
    const water = poreWaterShaking(shaking.kh, column);
    if (method === 'wood' || method === 'wood-depth') {
      const strata = strataBetween(column, method === 'wood' ? top : side.level, 0);
      const pressure =
        shaking.kh * strata.reduce((sum, each) => sum + each.unitWeight * (each.top - each.bottom), 0);
      return [{ top, bottom: 0, atTop: pressure, atBottom: pressure, tangent: 0 }, ...water];
    }
    const [shaken, still] = [shaking, STILL].map((each) =>
      thrustOf(this.#pressures(side, { ...state, pressure: 'active' }, each).pressures.diagram, top, 0),
    );
    const added = {
      horizontal: Math.max(0, shaken!.horizontal - still!.horizontal),
      vertical: shaken!.vertical - still!.vertical,
    };
    return [...spreadThrust(top, 0, added, method === 'uniform' ? 1 / 2 : 2 / 3), ...water];
  }

  #columnOf(side: Side, isWet: boolean): Column {
    return isWet ? side.column : columnAlong(side.tiling, this.#input.ground, side.plane, -Infinity);
  }

  #pressures(side: Side, state: SoilState, shaking: Shaking): { column: Column; pressures: Pressures } {
    const design = (column: Column): Column => designed(column, state);
    const { weight } = this.coverShare(state);
    const whole = design(this.#columnOf(side, state.isWet));
    const column = weight === 1 ? whole : lightenedAbove(whole, this.#geometry.height, weight);
    const [top, foot] = side.plane;
    const soils =
      weight === 1 && new LayeredGround(side.tiling, this.#input.ground, side.plane, column.waterLevel);
    const pressures = new EarthPressure(
      {
        top,
        foot,
        ground: side.ground,
        column,
        bankWeight: whole.strata[0]?.moistWeight ?? 0,
        ...(soils && { beyond: { soils, design } }),
      },
      { theory: state.pressure === 'active' ? 'coulomb' : 'at-rest', friction: 'wall' },
    ).under([], shaking, false);
    const failing = pressures.strata.find(({ fault }) => fault)?.stratum.material;
    if (failing !== undefined) {
      const text = `"${failing}" cannot stand on the ${side.name} with its design strength${shaking.kh > 0 ? ' in this earthquake, so Mononobe-Okabe has no solution. Use Wood’s pressure' : ', so it has no active pressure. Flatten the ground'}.`;
      this.#messages.set('thrust', error('no-thrust-solution', text, { related: [['materials', failing]] }));
    }
    return { column, pressures };
  }

  /** Only the effective weight arches. Layers count by their thickness. */
  #arch(state: SoilState): CoverShare {
    const { cover: theory, spread } = this.#input.options.earth;
    const { width, height } = this.#geometry;
    const depth = this.#site.cover;
    if (theory === 'overburden' || depth < LEAST_SOIL) return { weight: 1, surcharge: 1 };
    const column = designed(this.#site.columnAt(0, state.isWet), state);
    const overburden = this.effectiveAt([0, height], state.isWet);
    const cover: Cover = {
      depth,
      unitWeight: overburden / depth,
      ...meanStrength(strataBetween(column, Infinity, height)),
    };
    const beside = this.#site.sides.flatMap((side) => strataBetween(designed(side.column, state), height, 0));
    const { pressure, attenuation } =
      theory === 'terzaghi'
        ? terzaghiArching(cover, this.#geometry, meanStrength(beside).friction)
        : caquotKeriselArching(cover, Math.min(width, height) / 2);
    const doubt =
      'Arching needs the roof to settle more than the ground beside it, as in a mined tunnel or a narrow trench.';
    this.#messages.set('arching', info('arching-assumed', doubt));
    if (depth < width && pressure < overburden) {
      const text = `The cover is less than the width of the culvert, which is too little for an arch to be relied on. The theory leaves the roof ${Math.round((100 * Math.max(0, pressure)) / overburden)} % of its weight. Try the full overburden too.`;
      if (!this.#messages.has('shallow')) this.#messages.set('shallow', warning('arching-shallow', text));
    }
    if (pressure <= 0) {
      const text =
        'By this theory the cover’s cohesion holds up all its weight, so the roof takes none. Try the full overburden too.';
      this.#messages.set('cover', warning('cover-holds-itself', text));
    }
    return {
      weight: overburden > 0 ? Math.max(0, pressure) / overburden : 1,
      surcharge: spread === 'theory' ? attenuation : 1,
    };
  }
}

function designed(column: Column, { materials, isShortTerm }: SoilState): Column {
  return designColumn(
    isShortTerm ? { ...column, strata: column.strata.map(whenUndrained) } : column,
    materials,
  );
}

function meanStrength(strata: readonly Stratum[]): Pick<Cover, 'friction' | 'cohesion'> {
  const sum = (valueOf: (stratum: Stratum) => number): number =>
    strata.reduce((total, stratum) => total + valueOf(stratum) * (stratum.top - stratum.bottom), 0);
  const depth = sum(() => 1) || 1;
  return {
    friction: atanDegrees(sum(({ friction }) => tanDegrees(friction)) / depth),
    cohesion: sum(({ cohesion }) => cohesion) / depth,
  };
}

/** The column with a share of its effective weight above a level, so that the sides start from the cover's pressure. */
function lightenedAbove(column: Column, level: number, share: number): Column {
  const above = strataBetween(column, Infinity, level).map((stratum) => {
    const water = stratum.isSubmerged ? column.waterUnitWeight : 0;
    return { ...stratum, unitWeight: water + share * (stratum.unitWeight - water) };
  });
  return { ...column, strata: [...above, ...strataBetween(column, level, -Infinity)] };
}

/** An undrained soil's pressure is total, and the water in it is applied apart. */
function overWater({ waterLevel, waterUnitWeight }: Column, { strata, added = [] }: Pressures): Piece[] {
  const water = (level: number): number => waterUnitWeight * (waterLevel - level);
  const own = strata.flatMap(({ stratum, pieces }) =>
    stratum.behaviour === 'undrained' && stratum.top <= waterLevel + 1e-6
      ? pieces.flatMap((piece) =>
          withoutTension({
            ...piece,
            atTop: piece.atTop - water(piece.top),
            atBottom: piece.atBottom - water(piece.bottom),
          }),
        )
      : pieces,
  );
  return [...own, ...added];
}
