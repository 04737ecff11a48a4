import type { Point } from '@berm/drawing';
import { cellAt, stripAt } from '@berm/ground';
import { atanDegrees, evenlySpaced, tanDegrees } from '@berm/numerics';
import { Path } from '../engine/slip-surface.ts';
import type { SurfaceOf } from '../schema/surface-schema.ts';
import { buriedStretches, coverAt, ON_GROUND, partOf } from '../surfaces/buried-stretches.ts';
import { placesOn } from './entry-exit-search.ts';
import { isOpenEnd } from './given-surfaces.ts';
import { anglesOf, gridPoints } from './grid-points.ts';
import type { Trials } from './trials.ts';

export const NODES_PER_SUPPORT = 6;
/** The default planes of a block are tried this far each side of Rankine's. Degrees. */
const ROUND_RANKINE = [-8, 0, 8];

/** Joins each left corner to each right one, and carries planes from them up to the ground. */
export function searchBlocks(trials: Trials, search: SurfaceOf<'search-block'>): void {
  const { frame } = trials.engine.section.compiled;
  const [toeGrid, crestGrid] = frame.sign === 1 ? [search.left, search.right] : [search.right, search.left];
  const crests = gridPoints(crestGrid).map(({ at, row }) => {
    const corner = frame.local(at);
    return {
      corner,
      row,
      angles: search.crestAngles ? anglesOf(search.crestAngles) : rankineAngles(trials, corner, 1),
    };
  });
  for (const toe of gridPoints(toeGrid)) {
    const corner = frame.local(toe.at);
    const toeAngles = search.toeAngles ? anglesOf(search.toeAngles) : rankineAngles(trials, corner, -1);
    for (const crest of crests) {
      if (search.parallel && crest.row !== toe.row) continue;
      for (const toeAngle of toeAngles) {
        const start = farPoint(corner, trials.ground.left - 1, -toeAngle);
        for (const backAngle of crest.angles)
          attemptPlanes(trials, [start, corner, crest.corner], backAngle, 90);
      }
    }
  }
}

/** Wedges from exits on the ground, through a node, and up a back plane. */
export function searchWedges(trials: Trials, search: SurfaceOf<'search-wedge'>): void {
  const { ground, engine } = trials;
  const { frame } = engine.section.compiled;
  const elements = engine.supports.map(({ element }) => element);
  const heads = elements.map(({ headX, headY }) => ground.distanceTo(headX, headY));
  const exits = [
    ...new Set([...placesOn(ground, trials.limits.exit, search.exitPoints), ...(search.nodes ? [] : heads)]),
  ];
  const nodes = search.nodes
    ? gridPoints(search.nodes).map(({ at }) => frame.local(at))
    : elements.flatMap(({ headX, headY, alongX, alongY, length }) =>
        evenlySpaced(length / NODES_PER_SUPPORT, length, NODES_PER_SUPPORT).map((d): Point => [
          headX + d * alongX,
          headY + d * alongY,
        ]),
      );

  for (const place of exits) {
    ground.locate(place);
    const exit: Point = [ground.foundX, ground.foundY];
    const bases = search.parts === 'one' ? [[exit]] : nodes.flatMap((node) => basesTo(exit, node, search));
    for (const base of bases) {
      for (const angle of anglesOf(search.backAngles))
        attemptPlanes(trials, base, angle, search.leastEnclosedAngle);
    }
  }
}

function basesTo(exit: Point, node: Point, search: SurfaceOf<'search-wedge'>): Point[][] {
  if (node[0] <= exit[0] + ON_GROUND) return [];
  if (search.parts === 'two') return [[exit, node]];
  return anglesOf(search.baseAngles).flatMap((baseAngle) =>
    anglesOf(search.toeAngles).map((toeAngle) => {
      const [base, toe] = [tanDegrees(baseAngle), tanDegrees(toeAngle)];
      const x = (exit[1] - node[1] + toe * exit[0] + base * node[0]) / (toe + base);
      return [exit, farPoint(exit, x, -toeAngle), node];
    }),
  );
}

function farPoint([x, y]: Point, toX: number, angle: number): Point {
  return [toX, y + tanDegrees(angle) * (toX - x)];
}

/** Tries the surface through some corners and then up a back plane, as far as it is buried round the last corner. */
function attemptPlanes(
  trials: Trials,
  corners: readonly Point[],
  backAngle: number,
  leastEnclosed: number,
): void {
  const { ground } = trials;
  const node = corners.at(-1)!;
  const path = Path.through([...corners, farPoint(node, ground.right + 1, backAngle)]);
  for (let i = 0; i + 1 < path.count; i++) {
    const turn = i > 0 ? atanDegrees(path.slopeOf(i)) - atanDegrees(path.slopeOf(i - 1)) : 0;
    if (!(path.x[i + 1]! > path.x[i]! + 1e-4) || turn < -1e-6 || 180 - turn < leastEnclosed)
      return void trials.reject('bad-shape');
  }
  const behind = node[0] + 10 * ON_GROUND;
  const stretch = buriedStretches(path, ground).find(({ left, right }) => left < behind && right > behind);
  if (!stretch || coverAt(path, ground, behind) <= 0) return void trials.reject('misses-ground');
  const part = partOf(path, stretch);
  if (isOpenEnd(part, ground, part.left) || isOpenEnd(part, ground, part.right))
    trials.reject('leaves-section', part);
  else trials.attempt(part);
}

/** About 45° + φ/2 for the back plane, and 45° − φ/2 for the toe, in the soil half way up from a corner. */
function rankineAngles({ engine, ground }: Trials, [x, y]: Point, way: 1 | -1): number[] {
  const { probe } = engine;
  const level = (y + ground.at(x)) / 2;
  const cell = cellAt(probe.section, stripAt(probe.section, x), x, level);
  if (cell >= 0) probe.strengthAt(cell, x, level, way);
  const frictionAngle = cell >= 0 ? atanDegrees(probe.friction) : 0;
  return ROUND_RANKINE.map((offset) => Math.min(85, 45 + (way * frictionAngle) / 2 + offset));
}
