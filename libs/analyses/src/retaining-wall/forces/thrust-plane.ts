import type { Combination, FactorPair } from '@berm/codes';
import { above, clipPolygon, levelOf, type Point, stretchOf } from '@berm/drawing';
import { sortedEntries } from '@berm/fields';
import {
  breaksOf,
  type Column,
  columnAlong,
  designAngle,
  designColumn,
  type Diagram,
  EarthPressure,
  elasticDiagram,
  type GroundLoad,
  isUniformBeyond,
  LayeredGround,
  loadBetween,
  ordinateAt,
  patchDiagram,
  piecesWithin,
  poreWaterShaking,
  type Pressures,
  scaleDiagram,
  scaleLoad,
  type Shaking,
  spreadThrust,
  STILL,
  thrustOf,
  unitWeights,
  waterDiagram,
  whenUndrained,
} from '@berm/ground';
import { tanDegrees } from '@berm/numerics';
import type { WallDefinition } from '../schema/wall-schema.ts';
import { GAP, type LoadGroup, type WallSite } from '../site/wall-site.ts';
import { isShortTerm } from './short-term.ts';
import { isAtRest } from './wall-combinations.ts';

/** One part of the pressure on a plane, before its factor. */
export interface Term {
  readonly kind: 'soil' | 'load' | 'water' | 'earthquake';
  readonly title: string;
  readonly diagram: Diagram;
  readonly factors: FactorPair;
}

export interface PlanePressures {
  readonly terms: readonly Term[];
  /** With every load, and in an earthquake with its shaking. */
  readonly pressures: Pressures;
  /** Of the soil alone, at rest from any earthquake. */
  readonly soil: Pressures;
  /** Where the critical wedge comes out. */
  exit(): Point | undefined;
}

/** A shelf over the plane: the level of its underside, and how far it reaches past. */
export interface Relief {
  readonly level: number;
  readonly length: number;
}

export function factorsOf({ actions }: Combination, loadCase: string | undefined): FactorPair {
  return loadCase === undefined ? actions.permanent : actions.loadCases[loadCase]!;
}

export function loadsTitle(loadCase: string | undefined): string {
  return loadCase === undefined ? 'permanent loads' : `"${loadCase}"`;
}

/** A plane on which the retained ground pushes: the back of the wall, or a vertical in the soil. */
export class ThrustPlane {
  readonly top: Point;
  readonly foot: Point;
  readonly isVirtual: boolean;
  readonly column: Column;
  readonly beyond: LayeredGround;
  readonly #site: WallSite;
  readonly #options: WallDefinition;
  readonly #relief: Relief | undefined;
  readonly #ground: readonly Point[];
  readonly #bankWeight: number;
  /** What lies beyond the plane, as it acts through the soil's strength and by elasticity. */
  readonly #plastic: readonly LoadGroup[];
  readonly #elastic: readonly { loadCase: string | undefined; diagram: Diagram }[];
  readonly #byCombination = new Map<Combination, PlanePressures>();
  readonly #earths = new Map<string, EarthPressure>();
  readonly #diagrams = new Map<string, Pressures>();

  constructor(site: WallSite, options: WallDefinition, foot: Point, isVirtual: boolean, relief?: Relief) {
    const level = isVirtual ? levelOf(site.surface, foot[0] + 1e-7) : site.groundBehind;
    const top: Point = [isVirtual ? foot[0] : (foot[0] * level) / foot[1], level];
    const end = site.surface.at(-1)![0];
    this.top = top;
    this.foot = foot;
    this.isVirtual = isVirtual;
    this.#site = site;
    this.#options = options;
    this.#relief = relief;
    this.#ground = [top, ...stretchOf(site.surface, Math.max(0, top[0]) + 1e-7, end).slice(1)];
    this.column = columnAlong(site.tiling, site.ground, [top, foot], site.waterBehind);
    this.beyond = new LayeredGround(site.tiling, site.ground, [top, foot], site.waterBehind);
    this.#bankWeight = this.#heaviestAbove();

    const { finiteLoads } = options.thrust;
    const atRest = isAtRest(options);
    const isPlastic = (load: GroundLoad): boolean =>
      (finiteLoads === 'usual' && !atRest) || isUniformBeyond(load, top[0]);
    const beyond = site.groups.map(({ loadCase, loads }) => ({
      loadCase,
      loads: loads.flatMap((load) => loadBetween(load, top[0], Infinity)),
    }));
    this.#plastic = beyond
      .map((group) => ({ ...group, loads: group.loads.filter(isPlastic) }))
      .filter(({ loads }) => loads.length > 0);
    const spread = beyond.map(({ loadCase, loads }) => ({
      loadCase,
      diagram: elasticDiagram(
        loads.filter((load) => !isPlastic(load)),
        top[0],
        level,
        foot[1],
      ),
    }));
    const images = finiteLoads === 'doubled' || (finiteLoads === 'usual' && atRest) ? 2 : 1;
    this.#elastic = [...spread, ...this.#patches()]
      .filter(({ diagram }) => diagram.length > 0)
      .map(({ loadCase, diagram }) => ({ loadCase, diagram: scaleDiagram(diagram, images) }));
  }

  xAt(level: number): number {
    return (
      this.top[0] + ((this.foot[0] - this.top[0]) * (this.top[1] - level)) / (this.top[1] - this.foot[1])
    );
  }

  under(combination: Combination): PlanePressures {
    let found = this.#byCombination.get(combination);
    if (!found) this.#byCombination.set(combination, (found = this.#solve(combination)));
    return found;
  }

  /**
   * A load's share is the diagram with it less the diagram without. Where that is not linear, the load enters at γQ/γG,
   * so that the factored shares add up to the factored whole.
   */
  #solve(combination: Combination): PlanePressures {
    const { materials, kh, kv, actions } = combination;
    const atRest = isAtRest(this.#options);
    const earth = actions.roles[atRest ? 'earthAtRest' : 'earthActive'];
    const strengths = `${materials.friction} ${materials.cohesion} ${materials.undrained} ${isShortTerm(combination)}`;
    const pressure = this.#earthPressure(combination, strengths);
    let [loads, loading, byWedge] = [[] as GroundLoad[], strengths, false];
    const now = (shaking: Shaking): Pressures => {
      const key = `${loading} ${byWedge} ${shaking.kh} ${shaking.kv}`;
      if (!this.#diagrams.has(key)) this.#diagrams.set(key, pressure.under(loads, shaking, byWedge));
      return this.#diagrams.get(key)!;
    };

    const soil = now(STILL);
    const terms: Term[] = [
      { kind: 'soil', title: 'Thrust of the soil', diagram: this.#relieved(soil), factors: earth },
    ];
    this.#plastic.forEach((group, index) => {
      const factors = factorsOf(combination, group.loadCase);
      const scale = factors.unfavourable / (earth.unfavourable || 1);
      if (scale === 0) return;
      byWedge ||= !group.loads.every((load) => isUniformBeyond(load, this.top[0]));
      const without = now(STILL);
      loads = [...loads, ...group.loads.map((load) => scaleLoad(load, scale))];
      loading += ` ${index}×${scale}`;
      const diagram = [
        ...scaleDiagram(now(STILL).diagram, 1 / scale),
        ...scaleDiagram(without.diagram, -1 / scale),
      ];
      const helps = thrustOf(diagram).horizontal < -1e-6;
      const picked = helps ? { unfavourable: factors.favourable, favourable: factors.unfavourable } : factors;
      terms.push({
        kind: 'load',
        title: `Thrust of ${loadsTitle(group.loadCase)}`,
        diagram,
        factors: picked,
      });
    });
    for (const { loadCase, diagram } of this.#elastic) {
      const factors = factorsOf(combination, loadCase);
      if (factors.unfavourable > 0)
        terms.push({ kind: 'load', title: `Elastic thrust of ${loadsTitle(loadCase)}`, diagram, factors });
    }

    const still = now(STILL);
    const { water } = actions.roles;
    terms.push({
      kind: 'water',
      title: 'Water behind',
      diagram: waterDiagram(this.column, still, tanDegrees(pressure.back), this.#options.thrust.floodedCrack),
      factors: water,
    });
    const shaken = (kh === 0 && kv === 0) || atRest ? still : now({ kh, kv });
    if (kh !== 0 || kv !== 0) {
      terms.push(
        {
          kind: 'earthquake',
          title: 'Seismic increment',
          diagram: atRest ? this.#wood(kh) : this.#increment(still, shaken),
          factors: earth,
        },
        {
          kind: 'water',
          title: 'Shaken water behind',
          diagram: poreWaterShaking(kh, this.column),
          factors: water,
        },
      );
    }
    const all = loads;
    return {
      terms: terms.filter(({ diagram }) => diagram.length > 0),
      pressures: shaken,
      soil,
      exit: () => pressure.wedgeExit(all, { kh, kv }),
    };
  }

  #earthPressure(combination: Combination, key: string): EarthPressure {
    const { materials } = combination;
    const design = (column: Column): Column =>
      designColumn(
        isShortTerm(combination) ? { ...column, strata: column.strata.map(whenUndrained) } : column,
        materials,
      );
    const { theory, thrust } = this.#options;
    const onWall = thrust.wallFriction === undefined ? 'wall' : designAngle(thrust.wallFriction, materials);
    const chosen = theory === 'rankine' ? 'slope' : this.isVirtual ? thrust.onVirtualPlane : 'wall';
    const backfill = { top: this.top, foot: this.foot, ground: this.#ground, bankWeight: this.#bankWeight };
    const pressure =
      this.#earths.get(key) ??
      new EarthPressure(
        { ...backfill, column: design(this.column), beyond: { soils: this.beyond, design } },
        {
          theory: isAtRest(this.#options) ? 'at-rest' : theory === 'rankine' ? 'coulomb' : theory,
          friction: chosen === 'wall' ? onWall : chosen,
        },
      );
    this.#earths.set(key, pressure);
    return pressure;
  }

  #increment(still: Pressures, shaken: Pressures): Diagram {
    const [before, after] = [thrustOf(still.diagram), thrustOf(shaken.diagram)];
    const gain = {
      horizontal: after.horizontal - before.horizontal,
      vertical: after.vertical - before.vertical,
    };
    return spreadThrust(this.top[1], this.foot[1], gain, this.#options.seismic!.incrementHeight);
  }

  /** Wood's uniform kh γ H, with γ H the total weight of the column. */
  #wood(kh: number): Diagram {
    const stress = this.column.strata.reduce(
      (sum, { top, bottom, unitWeight, behaviour }) =>
        sum + (behaviour === 'rock' ? 0 : unitWeight * (top - bottom)),
      0,
    );
    return [
      { top: this.top[1], bottom: this.foot[1], atTop: kh * stress, atBottom: kh * stress, tangent: 0 },
    ];
  }

  /** Under a shelf the soil's pressure starts again, and rejoins the full one between lines at φ and 45° + φ/2 from its tip. */
  #relieved({ diagram, strata }: Pressures): Diagram {
    if (!this.#relief) return diagram;
    const { level, length } = this.#relief;
    const friction = strata.find(({ stratum }) => stratum.bottom < level)?.stratum.friction ?? 0;
    const [shaded, rejoined] = [
      level - length * tanDegrees(friction),
      level - length * tanDegrees(45 + friction / 2),
    ];
    const lifted = ordinateAt(diagram, level, 'below');
    const left = (y: number, side: 'above' | 'below'): number => {
      const share =
        y + (side === 'above' ? 1e-7 : -1e-7) > level
          ? 0
          : Math.min(1, Math.max(0, (y - rejoined) / (shaded - rejoined)));
      return Math.max(0, ordinateAt(diagram, y, side) - share * lifted);
    };
    const marks = [level, shaded, rejoined].map((y) => ({
      top: y,
      bottom: y,
      atTop: 0,
      atBottom: 0,
      tangent: 0,
    }));
    const levels = breaksOf([...diagram, ...marks]).filter(
      (y) => y <= this.top[1] + 1e-9 && y >= this.foot[1] - 1e-9,
    );
    return levels.slice(1).map((bottom, index) => {
      const top = levels[index]!;
      const tangent = diagram.find((piece) => piece.bottom < top - 1e-7)?.tangent ?? 0;
      return { top, bottom, atTop: left(top, 'below'), atBottom: left(bottom, 'above'), tangent };
    });
  }

  #patches(): { loadCase: string | undefined; diagram: Diagram }[] {
    const x = Math.max(0, this.top[0]);
    return sortedEntries(this.#options.patches).map(
      ([, { distance, width, length, depth, force, taper = 0, loadCase }]) => {
        const [near, far] = [Math.max(0, distance - x), distance + width - x];
        const share = width > 0 ? Math.max(0, far - near) / width : Number(far > 0);
        const level = levelOf(this.#site.surface, distance + width / 2 + 1e-7) - depth;
        // What lies beyond the plane has a mean pressure and a taper of its own.
        const mean = width > 0 ? 1 + taper * (1 - share) : 1;
        const beyond = { force: force * share * mean, taper: (taper * share) / mean };
        return {
          loadCase,
          diagram:
            share * mean > 0
              ? patchDiagram({ near, far, length, level, ...beyond }, this.top[1], this.foot[1])
              : [],
        };
      },
    );
  }

  /** The unit weight of the heaviest soil that stands above the top of the plane, within the reach of a wedge. */
  #heaviestAbove(): number {
    const { tiling, ground, sky } = this.#site;
    const [x, y] = this.top;
    const far = x + 3 * (y - this.foot[1]);
    const bank = clipPolygon(
      [
        [x, y],
        [far, y],
        [far, sky],
        [x, sky],
      ],
      above(y + 1e-3),
    );
    const weights = piecesWithin(tiling, bank)
      .filter(({ material }) => material !== GAP)
      .map(({ material }) => unitWeights(ground.materials[material]!, ground.waterUnitWeight).moist);
    return Math.max(this.column.strata[0]?.moistWeight ?? 0, ...weights);
  }
}
