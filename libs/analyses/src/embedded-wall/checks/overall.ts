import { sortedEntries } from '@berm/fields';
import type { Progress } from '@berm/analysis';
import {
  type Load,
  loadSchema,
  type Section,
  sectionSchema,
  type Support,
  supportSchema,
  thrustOf,
} from '@berm/ground';
import { tanDegrees } from '@berm/numerics';
import { slopeAround } from '../../slope-around.ts';
import { type OverallStability, overallOf } from '../../overall-stability.ts';
import { ownId } from '../../own-id.ts';
import { alongAnchor } from '../embedded-works.ts';
import { StageGround } from '../ground/stage-ground.ts';
import { piecesOf } from '../ground/stage-loads.ts';
import type { StandingStep } from '../solve/response.ts';
import { type SolvedWall, standing } from '../solve/solved-wall.ts';
import type { AnchorDesign } from './anchors.ts';
import { rowsOf } from './rows.ts';

/** Forces on the wall are put this far into the soil behind it, in metres. */
const INSIDE = 0.01;

const PLAIN_TABLE = sectionSchema.shape.waterTable.parse({
  points: [
    [0, 0],
    [1, 0],
  ],
})!;

export interface OverallStage extends OverallStability {
  readonly stage: number;
}

/**
 * Surfaces pass under the toe, so the wall's thrust is internal. Anchors count where their bond lies beyond the surface,
 * and props with the force that they have in service.
 */
export function overallByStage(
  wall: SolvedWall,
  anchors: readonly AnchorDesign[],
  inFull: boolean,
  progress?: Progress,
): OverallStage[] {
  const steps = standing(wall, 'service', 'ultimate');
  const own = steps.filter(
    ({ run, state, loads }) =>
      run === steps[0]!.run &&
      ((state.dig ?? 0) > 0 || loads.behind.side.surface[0]![1] + loads.floor > INSIDE),
  );
  return own.map((step, index) => {
    const { state } = step;
    const { site, nets } = wall.loader;
    const net = nets?.between(site.behind(state), site.front(state));
    const dug = StageGround.in(wall, state);
    const { ground, options, loadCases } = slopeAround(wall.input);
    const acting = sortedEntries({
      ...site.loadsOver(site.front(state).surface),
      ...loadsOn(wall, step),
    }).filter(([, { loadCase = '' }]) => !state.unloaded.has(loadCase));
    const section = {
      ...ground.section,
      waterTable: waterTableOf(wall, dug),
      ...(net && { headField: net.headField }),
      loads: Object.fromEntries(acting),
      supports: { ...ground.section.supports, ...anchorsIn(wall, step, anchors) },
    };
    const isShaken = state.stage.earthquake || state === wall.states.at(-1);
    const input = {
      ground: { ...ground, section },
      options: { ...options, seismic: isShaken ? options.seismic : undefined },
      loadCases,
    };
    const toe = site.tilings.behind.frame.world(0, -wall.length);
    const ofStage: Progress | undefined = progress && ((share) => progress((index + share) / own.length));
    const { outcome, trials } = overallOf(input, dug.tiling, toe, inFull, ofStage);
    const named = (title = ''): string =>
      [title, ...(wall.solutions ? [] : [`stage ${state.number}`])].filter(Boolean).join(', ');
    return {
      stage: state.number,
      outcome,
      trials: trials.map((trial) => ({ ...trial, caseTitle: named(trial.caseTitle) })),
    };
  });
}

function waterTableOf({ input, loader }: SolvedWall, { waterTable }: StageGround): Section['waterTable'] {
  const { frame } = loader.site.tilings.behind;
  const points = waterTable?.map(([x, y]): [number, number] => [frame.worldX(x), frame.worldY(y)]);
  return (
    points && {
      ...(input.ground.section.waterTable ?? PLAIN_TABLE),
      points: frame.sign > 0 ? points : points.reverse(),
    }
  );
}

/** No surface can pass under a toe that stands in impenetrable ground. */
export function isToeInRock({ loader: { site }, states, length }: SolvedWall): boolean {
  return (
    site.behind(states.at(-1)!).column.strata.find(({ bottom }) => bottom < -length)?.behaviour === 'rock'
  );
}

function loadsOn(wall: SolvedWall, { response, loads }: StandingStep): Record<string, Load> {
  const { frame } = wall.loader.site.tilings.behind;
  const ground = loads.behind.side.surface[0]![1] - INSIDE;
  const force = (depth: number, outward: number, vertical: number, loadCase?: string): object => ({
    kind: 'point',
    at: frame.world(INSIDE, Math.min(ground, -depth)),
    horizontal: -frame.sign * outward,
    vertical,
    loadCase,
  });
  const typed = sortedEntries(wall.input.options.loads).flatMap(([, load]) => {
    if (load.kind === 'force') return force(load.depth, load.outward, load.downward, load.loadCase);
    const { horizontal, horizontalMoment } = thrustOf(piecesOf(load.diagram));
    return load.replaces || horizontal === 0
      ? []
      : force(-horizontalMoment / horizontal, horizontal, 0, load.loadCase);
  });
  const propped = rowsOf(wall).flatMap(({ id, support }) => {
    const reaction = response.reactions.get(id);
    if (!reaction || support.kind === 'anchor') return [];
    return force(
      support.depth,
      -reaction,
      support.kind === 'prop' ? -reaction * tanDegrees(support.inclination) : 0,
    );
  });
  return Object.fromEntries(
    [...typed, ...propped].map((load, index) => [ownId(`load ${index}`), loadSchema.parse(load)]),
  );
}

function anchorsIn(
  { loader }: SolvedWall,
  { state }: StandingStep,
  anchors: readonly AnchorDesign[],
): Record<string, Support> {
  const { frame } = loader.site.tilings.behind;
  return Object.fromEntries(
    anchors.flatMap(({ row: { id, support }, freeLength, bondLength, worst }, index) => {
      if (!worst || !state.present.has(id)) return [];
      const anchor = supportSchema.parse({
        kind: 'anchor',
        head: frame.world(...alongAnchor(support, INSIDE)),
        tip: frame.world(...alongAnchor(support, freeLength + bondLength)),
        spacing: support.spacing,
        bondLength,
        tensileCapacity: Math.min(worst.pullOut, worst.bond, worst.steel),
        action: 'passive',
      });
      return [[ownId(`anchor ${index}`), anchor]];
    }),
  );
}
