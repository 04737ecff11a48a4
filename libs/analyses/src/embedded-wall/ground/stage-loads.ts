import { overExcavation } from '@berm/codes';
import { sortedEntries } from '@berm/fields';
import {
  breaksOf,
  type Diagram,
  ordinateAt,
  type Piece,
  scaleDiagram,
  scaleLoad,
  thrustOf,
} from '@berm/ground';
import type { EmbeddedInput } from '../embedded-input.ts';
import { loadScale, type Run, wallScale } from '../embedded-runs.ts';
import type { StageState } from '../stages/stage-states.ts';
import type { Segment } from '../wall-elements.ts';
import type { EmbeddedSite, Side } from './embedded-site.ts';
import { FlowNets } from './flow-nets.ts';
import { seepageRound } from './seepage.ts';
import { type SidePressures, sidePressures } from './side-pressures.ts';

export interface PointLoad {
  readonly depth: number;
  readonly outward: number;
  readonly downward: number;
  readonly moment: number;
}

/** All that acts on the wall in one stage of one run, before γG. */
export interface StageLoads {
  /** Two stages with the same key have the same loads. */
  readonly key: string;
  readonly behind: SidePressures;
  readonly front: SidePressures;
  /** The depth of the ground in front, with any over-excavation. */
  readonly floor: number;
  /** Both are positive towards the excavation. */
  readonly water: Diagram;
  readonly applied: Diagram;
  readonly points: readonly PointLoad[];
}

/** Works out the loads of each stage, and keeps those of each side for as long as nothing on it changes. */
export class StageLoader {
  readonly site: EmbeddedSite;
  /** Of a wall that takes its pore pressures from a seepage analysis. */
  readonly nets: FlowNets | undefined;
  readonly #input: EmbeddedInput;
  readonly #states: readonly StageState[];
  readonly #pressures = new Map<string, SidePressures>();

  constructor(input: EmbeddedInput, site: EmbeddedSite, states: readonly StageState[]) {
    this.site = site;
    this.nets = input.seepage && new FlowNets(input, input.seepage, site);
    this.#input = input;
    this.#states = states;
  }

  /** The ground in front, with the deepest over-excavation of any stage so far. */
  frontIn(state: StageState, { overExcavates }: Pick<Run, 'overExcavates'>): Side {
    const { supports = {} } = this.#input.options;
    const deepest = (overExcavates ? this.#states.slice(0, state.number) : []).reduce(
      (most, { dig = 0, present }) => {
        const lowest = Math.max(
          0,
          ...[...present].map((id) => supports[id]!.depth).filter((depth) => depth <= dig),
        );
        return Math.max(most, dig + overExcavation(dig - lowest));
      },
      0,
    );
    return this.site.front(state, Math.max(0, deepest - (state.dig ?? 0)));
  }

  /** `toe` is the depth round which water seeps, and `reach` that down to which pressures are wanted. */
  loadsIn(
    state: StageState,
    run: Run,
    segments: readonly Segment[],
    isShaken: boolean,
    toe: number,
    reach = toe,
  ): StageLoads {
    const { options, ground } = this.#input;
    const { materials, kh, kv, actions } = run.combination;
    const sides = [this.site.behind(state), this.frontIn(state, run)] as const;
    const floor = sides[1].surface[0]![1];
    const isLinear = options.water.flow === 'seepage' && !this.nets;
    const seepage = isLinear
      ? seepageRound(sides[0].column, sides[1].column, -toe, ground)
      : this.nets?.between(...sides);
    const isSmooth = options.designCode?.kind === 'eurocode-7';
    const earthquake = isShaken
      ? { kh, kv, amax: kh > 0 ? run.amax : 0, passiveKh: run.passiveKh, floor, isSmooth }
      : undefined;
    const isOff = (loadCase: string | undefined): boolean =>
      loadCase !== undefined && state.unloaded.has(loadCase);

    const keys: string[] = [];
    const [behind, front] = sides.map((side) => {
      const scales = side.loads.map(({ loadCase }) =>
        isOff(loadCase) ? 0 : loadScale(run, loadCase, side.name),
      );
      const flow = seepage && `${sides[0].key} ${sides[1].key} ${isLinear && toe}`;
      const key = [
        side.key,
        materials.friction,
        materials.cohesion,
        materials.undrained,
        scales,
        reach,
        flow,
        earthquake && Object.values(earthquake),
      ].join(' ');
      keys.push(key);
      if (!this.#pressures.has(key)) {
        const loads = side.loads.flatMap(({ load }, index) =>
          scales[index] === 0 ? [] : scaleLoad(load, scales[index]!),
        );
        this.#pressures.set(
          key,
          sidePressures(side, { options, materials, loads, lowest: -reach, seepage, earthquake }),
        );
      }
      return this.#pressures.get(key)!;
    }) as [SidePressures, SidePressures];

    const loads = sortedEntries(options.loads).flatMap(([, load]) => (isOff(load.loadCase) ? [] : load));
    const diagrams = loads.flatMap((load) => {
      if (load.kind !== 'pressure') return [];
      const pieces = piecesOf(load.diagram);
      const scale = wallScale(run, load.loadCase, thrustOf(pieces).horizontal);
      return { pieces, scale, replaces: load.replaces };
    });
    const points = loads.flatMap((load) => {
      if (load.kind !== 'force') return [];
      const scaled = (size: number): number => size * wallScale(run, load.loadCase, size);
      return {
        depth: load.depth,
        outward: scaled(load.outward),
        downward: scaled(load.downward),
        moment: scaled(load.moment),
      };
    });
    const inertia = (isShaken && options.seismic!.inertia ? segments : []).map(({ top, bottom, weight }) => ({
      top: -top,
      bottom: -bottom,
      atTop: kh * weight,
      atBottom: kh * weight,
      tangent: 0,
    }));
    const waterScale = actions.roles.water.unfavourable / run.factor;
    const replaced = diagrams
      .filter(({ replaces, scale, pieces }) => replaces && scale !== 0 && pieces.length > 0)
      .map(({ pieces }) => [pieces[0]!.top, pieces.at(-1)!.bottom] as const);
    return {
      key: [
        ...keys,
        ...diagrams.map(({ pieces, scale }) => [scale, pieces.map(Object.values)]),
        ...points.map(Object.values),
        waterScale,
      ].join(' '),
      behind:
        replaced.length === 0
          ? behind
          : { ...behind, active: without(behind.active, replaced), atRest: without(behind.atRest, replaced) },
      front,
      floor: -floor,
      water: scaleDiagram([...behind.water, ...scaleDiagram(front.water, -1)], waterScale),
      applied: [...diagrams.flatMap(({ pieces, scale }) => scaleDiagram(pieces, scale)), ...inertia],
      points,
    };
  }
}

export function piecesOf(rows: readonly (readonly number[])[]): Piece[] {
  return rows
    .slice(1)
    .map(([depth, pressure], index) => ({
      top: -rows[index]![0]!,
      bottom: -depth!,
      atTop: rows[index]![1]!,
      atBottom: pressure!,
      tangent: 0,
    }))
    .filter(({ top, bottom }) => top > bottom);
}

/** A diagram with nothing between some pairs of levels. */
function without(diagram: Diagram, gaps: readonly (readonly [number, number])[]): Piece[] {
  const levels = breaksOf([
    ...diagram,
    ...gaps.map(([top, bottom]) => ({ top, bottom, atTop: 0, atBottom: 0, tangent: 0 })),
  ]);
  return levels.slice(1).flatMap((bottom, index) => {
    const top = levels[index]!;
    const isInGap = gaps.some(([from, to]) => (top + bottom) / 2 < from && (top + bottom) / 2 > to);
    return isInGap
      ? []
      : {
          top,
          bottom,
          atTop: ordinateAt(diagram, top, 'below'),
          atBottom: ordinateAt(diagram, bottom, 'above'),
          tangent: 0,
        };
  });
}
